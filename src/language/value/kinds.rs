//! Values that hold other values. Their depth is bounded, so that no walk over one runs out of
//! stack.

use std::ops::Deref;
use std::sync::Arc;

use super::Value;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::{reserve, stop};
use crate::base::error::{Error, Result};
use crate::base::steps::Step;
use crate::base::symbol::Symbol;
use crate::language::syntax::{MAX_NESTING, tree};

#[derive(Clone, Debug)]
pub struct List {
    items: Vec<Value>,
    /// At least the depth of every item, plus 1.
    depth: usize,
}

impl Value {
    /// Makes this the list of its items and then `more`. After an error it is unchanged.
    pub fn append(&mut self, more: Vec<Value>) -> Result<()> {
        let more = List::new(more);
        if let Value::List(list) = self {
            let list = Arc::make_mut(list);
            list.depth = list.depth.max(more.depth);
            list.items.extend(more.items);
        } else {
            *self = Value::list([self.items()?, more.items].concat());
        }
        Ok(())
    }

    fn depth(&self) -> usize {
        match self {
            Value::List(list) | Value::Equation(list) => list.depth,
            Value::Record(record) => record.values.depth,
            Value::Function(Function::Closure(closure)) => closure.captured.values.depth,
            _ => 0,
        }
    }
}

fn holding(depth: usize) -> usize {
    if depth >= MAX_NESTING {
        stop(Error::too_large(format!(
            "the value is nested too deep: the limit is {MAX_NESTING} levels"
        )));
    }
    depth + 1
}

impl List {
    pub fn new(items: Vec<Value>) -> List {
        List { depth: holding(items.iter().map(Value::depth).max().unwrap_or(0)), items }
    }

    /// From items that hold no others.
    pub(super) fn flat(items: Vec<Value>) -> List {
        List { items, depth: 1 }
    }

    /// Stops unless this many items fit the memory limit.
    pub fn reserve(count: f64) {
        reserve(count * size_of::<Value>() as f64);
    }

    pub fn is_vector(&self) -> bool {
        self.items.iter().all(|item| matches!(item, Value::Scalar(..)))
    }

    /// Lends out an item, so that `new` can be put in its place or `levels` further down.
    pub(super) fn slot(&mut self, index: usize, new: &Value, levels: usize) -> &mut Value {
        self.depth = self.depth.max(holding(new.depth() + levels));
        &mut self.items[index]
    }
}

impl Deref for List {
    type Target = [Value];

    fn deref(&self) -> &[Value] {
        &self.items
    }
}

/// How a record is best shown to people. It is no part of its value.
#[derive(Clone, Debug)]
pub enum Look {
    Fields,
    /// Its fields are lists of one length.
    Table,
    /// It has `.unit`, `.factors` and `.powers`, and equals their product.
    Product,
    /// Its `.solution` is not shown.
    Exercise,
    /// Its one field is text, to be shown as it is.
    Picture,
    Latex,
    /// It has the `.value` that these steps led to.
    Steps(Arc<Trace>),
}

#[derive(Debug)]
pub struct Trace {
    pub steps: Vec<(Scalars, Step<Scalar>)>,
    /// The steps after those, which were not kept.
    pub omitted: usize,
}

/// Named values, in a fixed order.
#[derive(Clone, Debug)]
pub struct Record {
    names: Vec<Symbol>,
    values: List,
    pub look: Look,
}

impl Record {
    pub fn new<'a>(fields: impl IntoIterator<Item = (&'a str, Value)>) -> Record {
        Record::of_symbols(fields.into_iter().map(|(name, value)| (Symbol::new(name), value)))
    }

    pub fn of_symbols(fields: impl IntoIterator<Item = (Symbol, Value)>) -> Record {
        let (names, values) = fields.into_iter().unzip();
        Record { names, values: List::new(values), look: Look::Fields }
    }

    pub fn with_look(self, look: Look) -> Record {
        Record { look, ..self }
    }

    pub fn bindings(&self) -> impl Iterator<Item = (Symbol, &Value)> {
        self.names.iter().copied().zip(self.values.iter())
    }

    pub fn fields(&self) -> impl Iterator<Item = (&'static str, &Value)> {
        self.bindings().map(|(name, value)| (name.name(), value))
    }

    pub fn field(&self, name: &str) -> Option<&Value> {
        self.fields().find(|field| field.0 == name).map(|field| field.1)
    }
}

impl From<Record> for Value {
    fn from(record: Record) -> Value {
        Value::Record(Arc::new(record))
    }
}

#[derive(Clone, Debug)]
pub enum Function {
    Builtin(&'static str),
    Closure(Arc<Closure>),
}

#[derive(Debug)]
pub struct Closure {
    pub code: Arc<tree::Function>,
    /// The local variables that it mentions, as they were when it was made.
    pub captured: Record,
}
