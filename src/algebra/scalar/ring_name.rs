//! Rings as users name them: `ZZ`, `GF(7)[x]`, `QQ(x, y)`.

use std::collections::BTreeSet;
use std::fmt;

use super::{Scalar, Scalars};
use crate::algebra::coefficients::{Coefficients, Kind, Number};
use crate::base::context::paced;
use crate::base::symbol::Symbol;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct RingName {
    pub coefficients: Coefficients,
    /// Whether coefficients may have denominators.
    pub rational: bool,
    pub variables: BTreeSet<Symbol>,
    /// Whether polynomials may be denominators.
    pub functions: bool,
}

impl RingName {
    /// The smallest ring that holds these scalars.
    pub fn of<'a>(ring: &Scalars, items: impl IntoIterator<Item = &'a Scalar>) -> RingName {
        let mut name = RingName { coefficients: ring.coefficients.clone(), ..RingName::default() };
        for item in paced(items).filter(|item| item.as_integer().is_none()) {
            name.functions |= matches!(item, Scalar::Fraction(_));
            name.rational =
                name.rational || item.numbers().any(|number| !Number::denominator(number).is_one());
            let monomials =
                item.polynomials().flat_map(|polynomial| polynomial.terms()).map(|term| &term.0);
            name.variables
                .extend(monomials.flat_map(|monomial| monomial.powers()).map(|power| power.0));
        }
        name.rational = (name.rational || name.functions || name.coefficients.has_residues())
            && name.coefficients.has_characteristic_zero();
        name
    }

    /// The ring that its elements are computed in.
    pub fn scalars(&self) -> Scalars {
        Scalars::over(self.coefficients.clone())
    }

    pub fn has_field_of_coefficients(&self) -> bool {
        (self.rational || self.coefficients.order().is_some()) && !self.coefficients.is_composite()
    }

    pub fn is_field(&self) -> bool {
        self.functions || self.variables.is_empty() && self.has_field_of_coefficients()
    }

    /// Whether the name is that of an indeterminate, or lies inside the numbers.
    pub fn uses(&self, name: Symbol) -> bool {
        self.variables.contains(&name)
            || self.coefficients.has_number_named(name)
            || self.coefficients.held_names().any(|held| held == name)
    }

    /// The first of x, t, s, t1, t2, … that it does not have.
    pub fn free_variable(&self) -> Symbol {
        let numbered = (1..).map(|k| Symbol::new(&format!("t{k}")));
        let mut names = ["x", "t", "s"].map(Symbol::new).into_iter().chain(numbered);
        names.find(|&name| !self.uses(name)).expect("there is no last number")
    }

    /// Its field of fractions. A ring with zero divisors stays as it is.
    pub fn fractions(self) -> RingName {
        let functions = !self.variables.is_empty() && !self.coefficients.is_composite();
        RingName { rational: self.coefficients.has_characteristic_zero(), functions, ..self }
    }
}

impl fmt::Display for RingName {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.coefficients.order() {
            _ if let Some(residues) = self.coefficients.as_polynomial_residues() => {
                match self.variables.is_empty() {
                    true => f.write_str(&residues.description())?,
                    false => write!(f, "({})", residues.description())?,
                }
            }
            Some(_) if let Some(call) = self.coefficients.field_call() => f.write_str(&call)?,
            Some(order) if self.coefficients.is_field() => write!(f, "GF({order})")?,
            Some(order) => write!(f, "Zmod({order})")?,
            None if self.coefficients.is_closure() => {
                let held = Vec::from_iter(self.coefficients.held_names().map(Symbol::name));
                write!(f, "closure({})", held.join(", "))?;
            }
            None => {
                f.write_str(if self.rational { "QQ" } else { "ZZ" })?;
                if let Some(generator) = self.coefficients.generator() {
                    write!(f, "[{generator}]")?;
                }
            }
        }
        let names =
            self.variables.iter().map(|variable| variable.name()).collect::<Vec<_>>().join(", ");
        match (names.is_empty(), self.functions) {
            (true, _) => Ok(()),
            (false, true) => write!(f, "({names})"),
            (false, false) => write!(f, "[{names}]"),
        }
    }
}
