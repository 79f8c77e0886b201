//! Variables: global ones, whose changes can be taken back, and a stack of local ones.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::algebra::coefficients::Number;
use crate::algebra::scalar::{RingName, Scalar, Scalars};
use crate::base::sorting::sort_by_key;
use crate::base::symbol::Symbol;
use crate::language::builtins;
use crate::language::value::{Function, Value};

/// Names that have a value until a program gives them another.
pub const CONSTANTS: [&str; 5] = ["I", "im", "ZZ", "QQ", "nothing"];

fn constant(name: Symbol) -> Option<Value> {
    let ring = |rational| Value::Ring(Arc::new(RingName { rational, ..RingName::default() }));
    match name.name() {
        "I" => Some(Value::Identity(Scalars::RATIONAL, Scalar::ONE)),
        "im" => Some(Value::Scalar(Scalars::gaussian(), Number::generator().into())),
        "ZZ" => Some(ring(false)),
        "QQ" => Some(ring(true)),
        "nothing" => Some(Value::Nothing),
        _ => None,
    }
}

pub fn builtin(name: Symbol) -> Option<Value> {
    builtins::find(name.name()).map(|_| Value::Function(Function::Builtin(name.name())))
}

/// The function that a value is, or that it names as an indeterminate.
pub fn as_function(value: &Value) -> Option<Value> {
    match value {
        Value::Function(_) => Some(value.clone()),
        Value::Scalar(_, a) => builtin(a.as_variable()?),
        _ => None,
    }
}

#[derive(Default)]
pub struct Scopes {
    globals: FxHashMap<Symbol, Value>,
    /// What the globals were before the running statement first changed them.
    journal: FxHashMap<Symbol, Option<Value>>,
    /// The one that its last act changed, which is not in the journal.
    assigned_last: Option<Symbol>,
    locals: Vec<(Symbol, Value)>,
    /// Where the locals of the running function start. Outside functions, only loops have locals.
    frame: Option<usize>,
    indeterminates: FxHashSet<Symbol>,
    new_indeterminates: Vec<Symbol>,
}

impl Scopes {
    /// The globals that may have changed since the last time.
    pub fn commit(&mut self) -> Vec<Symbol> {
        let mut changed: Vec<_> = self.journal.drain().map(|(name, _)| name).collect();
        changed.extend(self.assigned_last.take().filter(|name| !changed.contains(name)));
        changed
    }

    pub fn roll_back(&mut self) {
        for (name, old) in self.journal.drain() {
            match old {
                Some(value) => self.globals.insert(name, value),
                None => self.globals.remove(&name),
            };
        }
        self.assigned_last = None;
        self.locals.clear();
        self.frame = None;
        for name in self.new_indeterminates.drain(..) {
            self.indeterminates.remove(&name);
        }
    }

    fn local_index(&self, name: Symbol) -> Option<usize> {
        let start = self.frame.unwrap_or(0);
        self.locals[start..].iter().rposition(|local| local.0 == name).map(|index| start + index)
    }

    pub fn local(&self, name: Symbol) -> Option<&Value> {
        self.local_index(name).map(|index| &self.locals[index].1)
    }

    pub fn get(&self, name: Symbol) -> Option<&Value> {
        self.local(name).or_else(|| self.globals.get(&name))
    }

    /// The value of a variable or a constant.
    pub fn bound(&self, name: Symbol) -> Option<Value> {
        self.get(name).cloned().or_else(|| constant(name))
    }

    /// What a name means in arithmetic, where that of a builtin is an indeterminate like any other.
    pub fn operand(&mut self, name: Symbol) -> Value {
        self.bound(name).unwrap_or_else(|| {
            if self.indeterminates.insert(name) && builtin(name).is_none() {
                self.new_indeterminates.push(name);
            }
            Value::variable(name)
        })
    }

    pub fn value(&mut self, name: Symbol) -> Value {
        match self.get(name) {
            Some(value) => value.clone(),
            None if builtins::is_function_alone(name.name()) => {
                Value::Function(Function::Builtin(name.name()))
            }
            None => self.operand(name),
        }
    }

    /// Whether the name has ever been used without a value.
    pub fn is_indeterminate(&self, name: Symbol) -> bool {
        self.indeterminates.contains(&name)
    }

    /// For a name that turned out to be no indeterminate.
    pub fn withdraw(&mut self, name: Symbol) {
        self.indeterminates.remove(&name);
        self.new_indeterminates.retain(|&new| new != name);
    }

    pub fn take_new_indeterminates(&mut self) -> Vec<Symbol> {
        std::mem::take(&mut self.new_indeterminates)
    }

    fn remember(&mut self, name: Symbol) {
        self.journal.entry(name).or_insert_with(|| self.globals.get(&name).cloned());
    }

    /// The variable that an assignment changes. In a function it is local, and starts as the
    /// global. Remembering a matrix makes the change copy it, which the `last` act of a
    /// statement is spared.
    pub fn slot(&mut self, name: Symbol, last: bool) -> &mut Value {
        if let Some(index) = self.local_index(name) {
            return &mut self.locals[index].1;
        }
        if self.frame.is_some() {
            let index = self.push(name, self.globals.get(&name).cloned().unwrap_or_default());
            return &mut self.locals[index].1;
        }
        if last {
            self.assigned_last = Some(name);
        } else {
            self.remember(name);
        }
        self.globals.entry(name).or_default()
    }

    pub fn set_answer(&mut self, value: Value) {
        let name = Symbol::new("ans");
        self.remember(name);
        self.globals.insert(name, value);
    }

    pub fn forget(&mut self, name: Symbol) {
        self.remember(name);
        self.globals.remove(&name);
    }

    pub fn globals(&self) -> Vec<(Symbol, Value)> {
        let mut all: Vec<_> =
            self.globals.iter().map(|(name, value)| (*name, value.clone())).collect();
        sort_by_key(&mut all, |variable| variable.0);
        all
    }

    /// Between statements, puts other variables in place of all, and returns those.
    pub fn replace_globals(&mut self, others: Vec<(Symbol, Value)>) -> Vec<(Symbol, Value)> {
        std::mem::replace(&mut self.globals, others.into_iter().collect()).into_iter().collect()
    }

    /// Steps out of all functions and loops, until [`Scopes::reveal_locals`].
    pub fn hide_locals(&mut self) -> (Vec<(Symbol, Value)>, Option<usize>) {
        (std::mem::take(&mut self.locals), self.frame.take())
    }

    pub fn reveal_locals(&mut self, hidden: (Vec<(Symbol, Value)>, Option<usize>)) {
        (self.locals, self.frame) = hidden;
    }

    /// Adds a local variable, and returns its place.
    pub fn push(&mut self, name: Symbol, value: Value) -> usize {
        self.locals.push((name, value));
        self.locals.len() - 1
    }

    pub fn set(&mut self, place: usize, value: Value) {
        self.locals[place].1 = value;
    }

    pub fn remove(&mut self, place: usize) {
        self.locals.remove(place);
    }

    /// Starts the locals of a call, and returns what [`Scopes::leave`] needs.
    pub fn enter(&mut self) -> Option<usize> {
        self.frame.replace(self.locals.len())
    }

    pub fn leave(&mut self, outer: Option<usize>) {
        self.locals.truncate(self.frame.unwrap_or(0));
        self.frame = outer;
    }
}
