//! `Mod` and `lift`: into the residues modulo an integer or a polynomial, and out of them.

use super::digits;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::error::Result;
use crate::base::ring::{Characteristic, Ring};
use crate::language::builtins::Call;
use crate::language::builtins::arguments::fields::finite_ring;
use crate::language::value::{Value, indeterminate_of_modulus, modulo_polynomial, substitute};

pub fn reduce(call: &mut Call) -> Result<Value> {
    let target = match call.value("n")? {
        Value::Scalar(ring, f) if f.as_number().is_none() => {
            return modulo_a_polynomial(call, &ring, &f);
        }
        Value::Ring(name) if name.coefficients.has_residues() => name.scalars(),
        _ => Scalars::over(call.get("n", finite_ring)?),
    };
    if let Some(note) = digits::on_numbered_elements(&call.value("v")?, &target.coefficients) {
        call.advise("v", &note);
    }
    let n = target.coefficients.characteristic();
    // Residues modulo a multiple of n have an image too, and take it as integers do.
    let is_multiple = |from: &Scalars| {
        !n.is_zero()
            && from.coefficients.degree() == 1
            && from.coefficients.modulus().is_some_and(|modulus| modulus.modulo(&n).is_zero())
    };
    call.get("v", |value| match value {
        Value::Matrix(a) if is_multiple(a.ring()) => Ok(a.lifted().within(&target)?.into()),
        Value::Matrix(a) => Ok(a.within(&target)?.into()),
        _ => value.map_scalars(&mut |scalar| {
            let (from, a) = scalar.to_scalar()?;
            let from = if is_multiple(from) { &Scalars::RATIONAL } else { from };

            Ok(Value::scalar(&target, target.image(from, a)?))
        }),
    })
}

fn modulo_a_polynomial(call: &Call, own: &Scalars, f: &Scalar) -> Result<Value> {
    let remainder = &mut |a: &Value| Ok(lifted_residue(a).unwrap_or_else(|| a.clone()));
    let lifted = call.get("v", |v| v.map_scalars(remainder))?;
    // The coefficients of either side may be residues already.
    let of_entries = lifted.entries_without_repeated_zeros().map_or(own.clone(), |all| all.ring);
    let ring = own.common_ring(&of_entries)?;
    let f = ring.image(own, f)?;
    let x = call.get("n", |_| indeterminate_of_modulus(&ring, &f))?;
    if let [constant, leading] = &f.coefficients_in(x)[..] {
        let root = Value::scalar(&ring, ring.quotient(&ring.neg(constant), leading)?);
        return substitute(&within(&lifted, &ring)?, &[(x, root)]);
    }
    let target = Scalars::over(modulo_polynomial(&ring, &f)?);
    // Residues modulo a multiple of f have an image too.
    let is_multiple = |from: &Scalars| {
        let Some(residues) = from.coefficients.as_polynomial_residues() else { return false };
        let modulus = Vec::from_iter(residues.modulus.iter().cloned().map(Scalar::from));
        residues.base == ring.coefficients
            && ring.whole_quotient(&ring.polynomial(residues.name, &modulus), &f).is_some()
    };
    let image = |a: &Value| {
        let remainder =
            lifted_residue(a).filter(|_| a.to_scalar().is_ok_and(|(from, _)| is_multiple(from)));
        within(remainder.as_ref().unwrap_or(a), &target)
    };
    call.get("v", |v| match v {
        Value::Matrix(a) if !is_multiple(a.ring()) => within(v, &target),
        _ => v.map_scalars(&mut |a| image(a)),
    })
}

fn within(value: &Value, ring: &Scalars) -> Result<Value> {
    if let Value::Matrix(a) = value {
        return Ok(a.within(ring)?.into());
    }
    value.map_scalars(&mut |scalar| {
        let (from, a) = scalar.to_scalar()?;
        Ok(Value::scalar(ring, ring.image(from, a)?))
    })
}

/// The remainder that a residue modulo a polynomial stands for.
fn lifted_residue(value: &Value) -> Option<Value> {
    let (ring, a) = value.to_scalar().ok()?;
    ring.lifted_polynomial(a).map(|(base, a)| Value::scalar(&base, a))
}

pub fn lift(value: &Value) -> Result<Value> {
    if let Value::Matrix(a) = value
        && !a.ring().coefficients.has_characteristic_zero()
        && a.ring().coefficients.as_polynomial_residues().is_none()
        && a.has_integer_entries()
    {
        return Ok(a.lifted().into());
    }
    let ring = &Scalars::RATIONAL;
    value.map_scalars(&mut |scalar| match scalar.to_scalar()? {
        _ if let Some(remainder) = lifted_residue(scalar) => Ok(remainder),
        (from, a) if !from.coefficients.has_characteristic_zero() => {
            let (numerator, denominator) = from.parts(a);
            let lifted = |whole: Scalar| match from.coefficients.generator_symbol() {
                Some(name) => {
                    let polynomial = whole.with_name_for_generator(name);
                    ring.polynomials().map(&polynomial, |c| ring.coefficients.integer(c)).into()
                }
                None => whole,
            };
            Ok(Value::scalar(ring, ring.quotient(&lifted(numerator), &lifted(denominator))?))
        }
        _ => Ok(scalar.clone()),
    })
}
