//! Run-time values. This is the only place that moves them between rings.

mod arithmetic;
mod blocks;
mod comparison;
mod conversion;
mod cross;
mod indexing;
mod kinds;
mod range;
mod rings;
mod solutions;
mod substitution;

use std::sync::Arc;

pub use arithmetic::{add, divide, left_divide, multiply, negate, power, subtract, transpose};
pub use arithmetic::{decimal, factorial, operate};
pub use blocks::{bracket, concatenate, gather, stays_a_list};
pub use comparison::{compare, equal, floor};
pub use conversion::{Grid, Vector, common_vector};
pub use cross::{cross, have_cross_product};
pub use kinds::{Closure, Function, List, Look, Record, Trace};
pub use range::Range;
pub use solutions::SolutionSet;
pub use substitution::substitute;

use crate::algebra::coefficients::Number;
use crate::algebra::scalar::{RingName, Scalar, Scalars};
use crate::algebra::solver::{Plan, ScalarMatrix};
use crate::base::error::{Error, Result, quantity};
use crate::base::ring::Integer;
use crate::base::symbol::Symbol;

/// Cloning is cheap, and a shared value is copied before it changes, so values never alias.
#[derive(Clone, Debug, Default)]
pub enum Value {
    /// What a statement such as `print(…)` gives.
    #[default]
    Nothing,
    Boolean(bool),
    Text(Arc<str>),
    Scalar(Scalars, Scalar),
    /// A multiple of `I`, of whatever size fits.
    Identity(Scalars, Scalar),
    Matrix(Scalars, Arc<ScalarMatrix>),
    List(Arc<List>),
    /// Its two sides.
    Equation(Arc<List>),
    Record(Arc<Record>),
    Solutions(Arc<SolutionSet>),
    Function(Function),
    Ring(Arc<RingName>),
}

/// Drops an algebraic generator that none of the items uses, so that another can take its place.
fn smallest<'a>(ring: &Scalars, items: impl IntoIterator<Item = &'a Scalar>) -> Scalars {
    if ring.coefficients.extends_rationals() && !items.into_iter().any(Scalar::uses_generator) {
        return ring.rational();
    }
    ring.clone()
}

impl Value {
    pub fn integer(n: impl Into<Integer>) -> Value {
        Value::Scalar(Scalars::RATIONAL, n.into().into())
    }

    pub fn variable(name: Symbol) -> Value {
        Value::Scalar(Scalars::RATIONAL, Scalar::variable(name))
    }

    pub fn text(text: impl Into<Arc<str>>) -> Value {
        Value::Text(text.into())
    }

    pub fn scalar(ring: &Scalars, a: Scalar) -> Value {
        Value::Scalar(smallest(ring, [&a]), a)
    }

    pub fn identity(ring: &Scalars, c: Scalar) -> Value {
        Value::Identity(smallest(ring, [&c]), c)
    }

    pub fn vector(ring: &Scalars, entries: impl IntoIterator<Item = Scalar>) -> Value {
        let items = entries.into_iter().map(|entry| Value::scalar(ring, entry));
        Value::List(Arc::new(List::flat(items.collect())))
    }

    pub fn matrix(ring: &Scalars, a: ScalarMatrix) -> Value {
        Value::Matrix(smallest(ring, a.entries()), Arc::new(a))
    }

    pub fn list(items: impl IntoIterator<Item = Value>) -> Value {
        Value::List(Arc::new(List::new(items.into_iter().collect())))
    }

    pub fn equation(left: Value, right: Value) -> Value {
        Value::Equation(Arc::new(List::new(vec![left, right])))
    }

    pub fn record<'a>(fields: impl IntoIterator<Item = (&'a str, Value)>) -> Value {
        Value::Record(Arc::new(Record::new(fields)))
    }

    /// What kind of value this is, for messages: "a 2×3 matrix".
    pub fn describe(&self) -> String {
        match self {
            Value::Nothing => "nothing".into(),
            Value::Boolean(truth) => truth.to_string(),
            Value::Text(_) => "text".into(),
            Value::Scalar(ring, a) => match (a, a.as_variable()) {
                (_, Some(name)) => format!("the indeterminate {name}"),
                (Scalar::Number(_), _) if !ring.coefficients.has_characteristic_zero() => {
                    "a residue".into()
                }
                (Scalar::Number(Number::Integer(n)), _) if n.bits() < 64 => {
                    format!("the integer {n}")
                }
                (Scalar::Number(Number::Integer(_)), _) => "a large integer".into(),
                (Scalar::Number(Number::Rational(_)), _) => "a fraction".into(),
                (Scalar::Number(Number::Algebraic(_)), _) => "an algebraic number".into(),
                (Scalar::Polynomial(_), _) => "a polynomial".into(),
                (Scalar::Fraction(_), _) => "a rational function".into(),
            },
            Value::Identity(..) => "I, which has no size".into(),
            Value::Matrix(_, a) => format!("a {} matrix", a.shape()),
            Value::List(list) if list.is_vector() => {
                format!("a vector of {}", quantity(list.len(), "entry"))
            }
            Value::List(list) => format!("a list of {}", quantity(list.len(), "item")),
            Value::Equation(_) => "an equation".into(),
            Value::Record(_) => "a record".into(),
            Value::Solutions(_) => "a solution set".into(),
            Value::Function(_) => "a function".into(),
            Value::Ring(name) => format!("the ring {name}"),
        }
    }

    /// The error for a value that is not what is `wanted`.
    pub fn mismatch(&self, wanted: &str) -> Error {
        let error = Error::invalid(format!("expected {wanted}, but found {}", self.describe()));
        match self {
            Value::Scalar(_, a) if let Some(name) = a.as_variable() => {
                error.with_hint(format!("{name} has no value; give it one with {name} = …"))
            }
            Value::Identity(..) => error.with_hint("eye(n) is the identity of size n"),
            Value::Solutions(_) => error.with_hint("its field .particular is one solution"),
            _ => error,
        }
    }

    /// The product that a factorisation stands for. Any other value stays as it is.
    pub fn expanded(self) -> Result<Value> {
        if !matches!(&self, Value::Record(record) if matches!(record.look, Look::Product)) {
            return Ok(self);
        }
        let mut pairs =
            self.field("factors")?.items()?.into_iter().zip(self.field("powers")?.items()?);
        pairs.try_fold(self.field("unit")?, |product, (factor, k)| {
            multiply(&product, &power(&factor, &k)?, Plan::AUTO)
        })
    }

    /// The names after `.` that this value answers to.
    pub fn field_names(&self) -> Vec<&'static str> {
        match self {
            Value::Record(record) => record.fields().map(|(name, _)| name).collect(),
            Value::Solutions(set) => set.field_names(),
            _ => Vec::new(),
        }
    }

    pub fn field(&self, name: &str) -> Result<Value> {
        let found = match self {
            Value::Record(record) => record.field(name).cloned(),
            Value::Solutions(set) => set.field(name)?,
            _ => None,
        };
        found.ok_or_else(|| {
            let error = Error::invalid(format!("{} has no field .{name}", self.describe()));
            match (self.field_names(), name) {
                (_, "T") => error.with_hint("the transpose is A'"),
                (names, _) if names.is_empty() => {
                    error.with_hint(format!("a function is called as {name}(…)"))
                }
                (names, _) => error.with_hint(format!("its fields are .{}", names.join(", ."))),
            }
        })
    }
}
