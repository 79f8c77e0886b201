//! Rings as values: `ZZ[x]`, `QQ(x, y)`, `ZZ[im]`.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::Value;
use crate::algebra::coefficients::Number;
use crate::algebra::scalar::{RingName, Scalar};
use crate::base::context::with_stack_room;
use crate::base::error::{Error, Result};
use crate::base::symbol::Symbol;

/// `R[generators]`.
pub fn adjoin(name: &RingName, generators: &[Value]) -> Result<Value> {
    let mut larger = name.clone();
    for generator in generators {
        match generator {
            Value::Scalar(ring, Scalar::Number(number)) if *number == Number::generator() => {
                larger.coefficients = larger.coefficients.join(&ring.coefficients)?.ring;
            }
            _ if name.functions => {
                return Err(Error::unsupported(format!("{name} cannot take more indeterminates")));
            }
            _ if let Ok(used) = generator.to_variable()
                && name.coefficients.has_number_named(used) =>
            {
                return Err(Error::invalid(format!("{used} is the generator of {name}")));
            }
            _ if let Ok(held) = generator.to_variable()
                && name.coefficients.held_names().any(|other| other == held) => {}
            _ => drop(larger.variables.insert(generator.to_variable()?)),
        }
    }
    Ok(Value::Ring(Arc::new(larger)))
}

pub fn not_polynomial_in(name: Symbol) -> Error {
    Error::invalid(format!(
        "this is no polynomial in {name}, which is under a root or in an exponent"
    ))
}

impl Value {
    /// `R(generators)`: the field of fractions of `R[generators]`.
    pub fn fraction_field(name: &RingName, generators: &[Value]) -> Result<Value> {
        if name.coefficients.is_composite() {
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

    /// Refuses a name that lies inside its numbers: the generator of a finite field, or one that a
    /// closure holds.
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
        if self.held_names().contains(&name) {
            return Err(not_polynomial_in(name));
        }
        if !ring.coefficients.has_number_named(name) {
            return Ok(());
        }
        let message =
            format!("{name} is the generator of {}, not an indeterminate", RingName::of(ring, []));
        Err(Error::invalid(message).with_hint("lift(v) turns it into one"))
    }

    /// Refuses the name of the generator of a finite field. A name that a closure holds may pass.
    pub fn require_variable(&self, name: Symbol) -> Result<()> {
        if self.held_names().contains(&name) { Ok(()) } else { self.require_indeterminate(name) }
    }

    /// The indeterminates under its roots and in its exponents.
    pub fn held_names(&self) -> BTreeSet<Symbol> {
        match self {
            Value::Scalar(ring, _) | Value::Identity(ring, _) => {
                ring.coefficients.held_names().collect()
            }
            Value::Matrix(a) => a.ring().coefficients.held_names().collect(),
            Value::List(items) | Value::Equation(items) => {
                with_stack_room(|| items.iter().flat_map(Value::held_names).collect())
            }
            _ => BTreeSet::new(),
        }
    }

    pub fn to_ring(&self) -> Result<&RingName> {
        match self {
            Value::Ring(name) => Ok(name),
            _ => Err(self.mismatch("a ring such as ZZ, QQ[x] or GF(7)")),
        }
    }
}
