//! Finite rings as arguments.

use crate::algebra::coefficients::{
    self, Coefficients, extension_of, field_of_order, field_of_polynomial,
};
use crate::algebra::factoring::as_power;
use crate::algebra::scalar::{RingName, Scalar, Scalars};
use crate::base::error::{Error, Result};
use crate::base::ring::Integer;
use crate::language::builtins::Call;
use crate::language::value::Value;

pub fn modulo(n: &Value) -> Result<Coefficients> {
    coefficients::modulo(n.to_integer()?)
}

/// From a modulus, or from the ring itself.
pub fn finite_ring(n: &Value) -> Result<Coefficients> {
    match n {
        Value::Ring(name) if name.coefficients.has_characteristic_zero() => {
            Err(n.mismatch("a modulus, or a finite ring such as GF(4)"))
        }
        Value::Ring(name) => Ok(name.coefficients.clone()),
        _ => modulo(n),
    }
}

/// The prime field and the degree, for the order of a field.
fn prime_power(q: &Value) -> Result<(Coefficients, usize)> {
    let order = q.to_integer()?;
    let whole = coefficients::modulo(order.clone())?;
    if whole.is_field() {
        return Ok((whole, 1));
    }
    let (base, degree) = as_power(&order);
    match coefficients::modulo(base)? {
        prime if prime.is_field() => Ok((prime, degree)),
        _ => Err(q
            .mismatch("a prime or a power of one")
            .with_hint("Zmod(n) is the ring of residues modulo any n")),
    }
}

fn by_polynomial(f: &Value, prime_field: &Coefficients, degree: usize) -> Result<Coefficients> {
    let prime = prime_field.modulus().expect("the field is finite");
    if degree == 1 {
        return Err(Error::invalid(format!(
            "GF({prime}) has no generator, and takes no polynomial"
        )));
    }
    let ring = Scalars::over(prime_field.clone());
    let (own_ring, given) = f.to_scalar()?;
    let image = ring.image(own_ring, given)?;
    let wanted = format!("a polynomial in one indeterminate, of degree {degree} modulo {prime}");
    let names = Vec::from_iter(RingName::of(&ring, [&image]).variables);
    let (Scalar::Polynomial(_), &[name]) = (&image, &names[..]) else {
        return Err(f.mismatch(&wanted));
    };
    if image.degree_in(name) != degree as u64 {
        let found = image.degree_in(name);
        return Err(Error::invalid(format!("expected {wanted}, but this one has degree {found}")));
    }
    let monic = ring.normal(&image).coefficients_in(name);
    let modulus: Vec<Integer> = monic.iter().filter_map(Scalar::as_integer).cloned().collect();
    field_of_polynomial(prime, modulus, name).ok_or_else(|| {
        Error::invalid(format!("this polynomial is not irreducible modulo {prime}"))
            .with_hint(format!("factor(Mod(f, {prime})) shows its factors"))
    })
}

/// The field of this degree that knows how another lies in it.
fn extending(base: &Value, prime_field: &Coefficients, degree: usize) -> Result<Coefficients> {
    let field = finite_ring(base)?;
    if !field.is_field()
        || field.modulus() != prime_field.modulus()
        || !degree.is_multiple_of(field.degree())
    {
        return Err(base.mismatch("a field that this one can extend"));
    }
    Ok(if degree == field.degree() {
        field.clone()
    } else {
        extension_of(&field, degree / field.degree())
    })
}

/// From the arguments `p` and `f`.
pub fn finite_field(call: &Call) -> Result<Coefficients> {
    let (prime_field, degree) = call.get("p", prime_power)?;
    if let Some(field) = call.option("f", |f| match f {
        Value::Ring(_) => extending(f, &prime_field, degree),
        _ => by_polynomial(f, &prime_field, degree),
    })? {
        return Ok(field);
    }
    match prime_field.modulus() {
        Some(prime) if degree > 1 => field_of_order(prime, degree),
        _ => Ok(prime_field),
    }
}
