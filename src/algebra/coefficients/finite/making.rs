//! Finite fields from their order, from a polynomial, and as extensions of others.

use std::cell::RefCell;
use std::sync::Arc;

use super::field::FiniteField;
use crate::algebra::coefficients::kind::Embedding;
use crate::algebra::coefficients::{Coefficients, Number};
use crate::algebra::factoring::finite::{equal_degree_factors, is_irreducible};
use crate::algebra::factoring::integers::primes_of_power_minus_one;
use crate::base::context::{checkpoint, reserve, uncounted};
use crate::base::error::{Error, Result};
use crate::base::ring::{
    Euclidean, Integer, Integers, Quotient, Residues, Ring, Univariate, exact, power,
};
use crate::base::symbol::Symbol;

/// A primitive polynomial is known by the primes of q − 1, which are hard to find beyond this.
const FACTORABLE_BITS: f64 = 140.0;
pub(super) const USUAL_NAME: &str = "a";

/// Whether every part that q − 1 falls into by itself is short enough to factor.
fn has_default(prime: &Integer, degree: usize) -> bool {
    let is_coprime =
        |&k: &usize| (2..=k).all(|d| !k.is_multiple_of(d) || !degree.is_multiple_of(d));
    degree <= 1000
        && (1..degree).filter(is_coprime).count() as f64 * prime.log2() <= FACTORABLE_BITS
}

/// The monic polynomials from xᵏ + x on, as the numbers that they are at x = p. None before that is
/// primitive.
fn candidates(prime: &Integer, degree: usize) -> impl Iterator<Item = Vec<Integer>> {
    monic_polynomials(prime, degree, prime.clone())
}

/// The monic polynomials, in the order of the value at p of their lower terms, from `first` on.
pub(super) fn monic_polynomials(
    prime: &Integer,
    degree: usize,
    first: Integer,
) -> impl Iterator<Item = Vec<Integer>> {
    reserve(degree as f64 * degree as f64 * prime.log2());
    let values = std::iter::successors(Some(first), |value| Some(value + Integer::ONE));
    values.map(move |mut rest| {
        checkpoint();
        let mut digits = Vec::new();
        for _ in 0..degree {
            let (quotient, digit) = rest.div_mod_floor(prime);
            digits.push(digit);
            rest = quotient;
        }
        digits.push(Integer::ONE);
        digits
    })
}

/// The test whether x generates the units modulo a polynomial of this degree.
pub(super) fn primitivity(prime: &Integer, degree: usize) -> impl Fn(&Vec<Integer>) -> bool {
    let ring = Univariate(Residues::new(prime.clone()));
    let units = prime.pow(degree) - Integer::ONE;
    let primes = primes_of_power_minus_one(prime, degree);
    move |f| {
        let field = Quotient { ring: &ring, modulus: f.clone() };
        let x = ring.rem(&vec![Integer::ZERO, Integer::ONE], f);
        let lowers = |r: &Integer| field.is_one(&power(&field, &x, exact(&Integers, &units, r)));
        !f[0].is_zero() && is_irreducible(&ring, f) && !primes.iter().any(lowers)
    }
}

fn least_primitive(prime: &Integer, degree: usize) -> Vec<Integer> {
    let found = candidates(prime, degree).find(primitivity(prime, degree));
    found.expect("every field has a primitive element")
}

/// The field that `GF(q)` makes, if it has one.
fn default_field(prime: &Integer, degree: usize) -> Option<FiniteField> {
    thread_local! {
        /// A loop names the same field again and again.
        static LAST: RefCell<Option<((Integer, usize), FiniteField)>> = const { RefCell::new(None) };
    }
    let key = (prime.clone(), degree);
    if let Some((_, field)) = LAST.with_borrow(Clone::clone).filter(|last| last.0 == key) {
        return Some(field);
    }
    let modulus =
        has_default(prime, degree).then(|| uncounted(|| least_primitive(prime, degree)))?;
    let mut field = FiniteField::new(prime, modulus, Symbol::new(USUAL_NAME));
    field.is_default = true;
    LAST.set(Some((key, field.clone())));
    Some(field)
}

/// GF(pᵏ) by its least primitive polynomial, for k of 2 or more.
pub fn field_of_order(prime: &Integer, degree: usize) -> Result<Coefficients> {
    let field = default_field(prime, degree).ok_or_else(|| {
        Error::too_large("this field is too large for a primitive polynomial to be found")
            .with_hint(format!("GF(q, f) takes any irreducible f of degree {degree}"))
    })?;
    Ok(Coefficients::of_kind(Arc::new(field)))
}

/// The field of a monic polynomial of residues, of degree 2 or more, unless it is reducible.
pub fn field_of_polynomial(
    prime: &Integer,
    modulus: Vec<Integer>,
    name: Symbol,
) -> Option<Coefficients> {
    if !uncounted(|| is_irreducible(&Univariate(Residues::new(prime.clone())), &modulus)) {
        return None;
    }
    let degree = modulus.len() - 1;
    let field = field_of_irreducible(prime, modulus, name);
    // An equal field is then also written alike. Only a small one is worth the search.
    let is_small = prime.pow(degree).bits() <= 64;
    let usual = is_small.then(|| field_of_order(prime, degree).ok()).flatten();
    Some(usual.filter(|usual| *usual == field).unwrap_or(field))
}

/// The field of a monic polynomial that is known to be irreducible.
pub fn field_of_irreducible(prime: &Integer, modulus: Vec<Integer>, name: Symbol) -> Coefficients {
    Coefficients::of_kind(Arc::new(FiniteField::new(prime, modulus, name)))
}

/// The name after that of the generator of `base`.
fn next_name(base: &Coefficients) -> Symbol {
    match base.named_numbers().last().map(|(name, _)| name.name()) {
        Some(USUAL_NAME) => Symbol::new("b"),
        Some(name) => Symbol::new(&format!("{name}1")),
        None => Symbol::new(USUAL_NAME),
    }
}

/// The extension of this `degree` of a finite field, which knows how that lies in it.
pub fn extension_of(base: &Coefficients, degree: usize) -> Coefficients {
    let prime = base.modulus().expect("the field is finite");
    let degree = degree.saturating_mul(base.degree());
    let Some(polynomial) = base.defining_polynomial() else {
        return field_of_order(prime, degree).unwrap_or_else(|_| named(prime, degree, base).0);
    };
    let (plain, mut field) = named(prime, degree, base);
    let image = Vec::from_iter(polynomial.iter().cloned().map(Number::Integer));
    let factors = equal_degree_factors(&Univariate(plain.clone()), vec![(1, image)]);
    let roots = factors.iter().map(|factor| plain.neg(&factor[0]));
    let root = roots.min_by_key(Number::sorting_key).expect("the extension holds every root");
    let embedding = Embedding::GeneratorTo(root.clone());
    for (subfield, image) in base.kind().as_kind::<FiniteField>().iter().flat_map(|b| &b.subfields)
    {
        let image = plain.image(&embedding, image).expect("a residue has no denominator");
        field.subfields.push((subfield.clone(), image));
    }
    if let Some(residues) =
        base.as_polynomial_residues().filter(|residues| residues.base.degree() > 1)
    {
        let image = plain.image(&embedding, &residues.residue(&[Number::generator()]));
        field.subfields.push((residues.base.clone(), image.expect("a residue has no denominator")));
    }
    field.subfields.push((base.clone(), root));
    Coefficients::of_kind(Arc::new(field))
}

/// A field of this `degree`, with a generator whose name follows that of `base`.
fn named(prime: &Integer, degree: usize, base: &Coefficients) -> (Coefficients, FiniteField) {
    let ring = &Univariate(Residues::new(prime.clone()));
    let modulus = if has_default(prime, degree) {
        least_primitive(prime, degree)
    } else {
        candidates(prime, degree)
            .find(|f| is_irreducible(ring, f))
            .expect("there is one of each degree")
    };
    let field = FiniteField::new(prime, modulus, next_name(base));
    (Coefficients::of_kind(Arc::new(field.clone())), field)
}
