//! The rings of residues modulo a polynomial.

use super::Value;
use crate::algebra::coefficients::{Coefficients, polynomial_residues};
use crate::algebra::factoring::scalars::polynomial_factors;
use crate::algebra::scalar::{RingName, Scalar, Scalars, numbers};
use crate::base::context::uncounted;
use crate::base::error::{Error, Result};
use crate::base::ring::exact;
use crate::base::steps::quietly;
use crate::base::symbol::Symbol;
use std::sync::Arc;

/// The indeterminate of a modulus, which must be a polynomial in that alone over the rationals or a finite field.
pub fn indeterminate_of_modulus(ring: &Scalars, f: &Scalar) -> Result<Symbol> {
    let name = RingName::of(ring, [f]);
    let field = &ring.coefficients;
    let is_finite_field =
        field.order().is_some() && field.is_field() && field.as_polynomial_residues().is_none();
    match (f, &Vec::from_iter(&name.variables)[..]) {
        (Scalar::Polynomial(_), [x]) if field.is_rationals() || is_finite_field => Ok(**x),
        _ => Err(Error::invalid(format!(
            "a modulus is an integer, or a polynomial in one indeterminate over QQ or a finite field, but this is in {name}"
        ))),
    }
}

/// For a polynomial of degree 2 or more.
pub fn modulo_polynomial(ring: &Scalars, f: &Scalar) -> Result<Coefficients> {
    let x = indeterminate_of_modulus(ring, f)?;
    if f.degree_in(x) < 2 {
        return Err(Error::invalid(format!(
            "the residues modulo a linear polynomial are those of {}",
            RingName::of(ring, []).fractions()
        )));
    }
    uncounted(|| {
        let leading = f.numbers().next().expect("it has a term").clone().into();
        let monic = exact(ring, f, &leading);
        let is_irreducible = matches!(quietly(|| polynomial_factors(ring, &monic))[..], [(_, 1)]);
        let modulus = numbers(&monic.coefficients_in(x)).expect("there is one indeterminate");
        Ok(polynomial_residues(&ring.coefficients, x, modulus, is_irreducible))
    })
}

/// `R[x]/(f)`.
pub fn quotient_ring(name: &RingName, f: &Value) -> Result<Value> {
    let ring = name.scalars();
    let (own, f) = f.to_scalar()?;
    let f = ring.image(own, f)?;
    let x = indeterminate_of_modulus(&ring, &f)?;
    if name.functions || !name.has_field_of_coefficients() || !name.variables.iter().eq([&x]) {
        let field = RingName::of(&ring, []).fractions();
        return Err(Error::invalid(format!(
            "residues modulo this polynomial are taken in {field}[{x}], not in {name}"
        )));
    }
    let residues = Scalars::over(modulo_polynomial(&ring, &f)?);
    Ok(Value::Ring(Arc::new(RingName::of(&residues, []))))
}
