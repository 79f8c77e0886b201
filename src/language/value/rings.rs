//! Rings as values: `ZZ[x]`, `QQ(x, y)`, `ZZ[im]`.

use std::sync::Arc;

use super::Value;
use crate::algebra::coefficients::Number;
use crate::algebra::scalar::{RingName, Scalar};
use crate::base::context::with_stack_room;
use crate::base::error::{Error, Result};
use crate::base::symbol::Symbol;

/// `R[generators]`.
pub(super) fn adjoin(name: &RingName, generators: &[Value]) -> Result<Value> {
    let mut larger = name.clone();
    for generator in generators {
        match generator {
            Value::Scalar(ring, Scalar::Number(number)) if *number == Number::generator() => {
                larger.coefficients = larger.coefficients.join(&ring.coefficients)?.ring;
            }
            _ if name.functions => {
                return Err(Error::unsupported(format!("{name} cannot take more indeterminates")));
            }
            _ if let Some(used) = name.coefficients.generator_symbol()
                && generator.to_variable()? == used =>
            {
                return Err(Error::invalid(format!("{used} is the generator of {name}")));
            }
            _ => drop(larger.variables.insert(generator.to_variable()?)),
        }
    }
    Ok(Value::Ring(Arc::new(larger)))
}

impl Value {
    /// `R(generators)`: the field of fractions of `R[generators]`.
    pub fn fraction_field(name: &RingName, generators: &[Value]) -> Result<Value> {
        if !name.coefficients.is_field() {
            return Err(Error::undefined(format!(
                "{name} is not a domain, so it has no fractions"
            )));
        }
        let whole = adjoin(&RingName { functions: false, ..name.clone() }, generators)?;
        Ok(Value::Ring(Arc::new(whole.to_ring()?.clone().fractions())))
    }

    /// A ring in whose fractions scalars of the ring `entries` have an image.
    pub fn to_ring_around(&self, entries: &RingName) -> Result<RingName> {
        let over = self.to_ring()?;
        if over.coefficients.embedding_of(&entries.coefficients).is_err()
            || !entries.variables.iter().all(|&name| over.uses(name))
        {
            return Err(Error::invalid(format!(
                "the entries are in {entries}, which {over} does not hold"
            )));
        }
        Ok(over.clone())
    }

    /// Refuses the name of the generator of its finite field, which only looks like an
    /// indeterminate.
    pub fn require_indeterminate(&self, name: Symbol) -> Result<()> {
        let ring = match self {
            Value::Scalar(ring, _) | Value::Identity(ring, _) => ring,
            Value::Matrix(a) => a.ring(),
            Value::List(items) | Value::Equation(items) => {
                return with_stack_room(|| {
                    items.iter().try_for_each(|item| item.require_indeterminate(name))
                });
            }
            _ => return Ok(()),
        };
        if ring.coefficients.generator_symbol() != Some(name) {
            return Ok(());
        }
        let message =
            format!("{name} is the generator of {}, not an indeterminate", RingName::of(ring, []));
        Err(Error::invalid(message).with_hint("lift(v) turns it into one"))
    }

    pub fn to_ring(&self) -> Result<&RingName> {
        match self {
            Value::Ring(name) => Ok(name),
            _ => Err(self.mismatch("a ring such as ZZ, QQ[x] or GF(7)")),
        }
    }
}
