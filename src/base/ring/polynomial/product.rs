//! Products and exact quotients of polynomials: in packed monomials if a word has room, and on
//! integers if the coefficients are fractions or residues of those.

use std::collections::BTreeMap;

use super::packed::{self, Packed, PackedPolynomials};
use super::table::{self, Sparse};
use super::{Monomial, Packing, Polynomial};
use crate::base::ring::integer::kronecker;
use crate::base::ring::{Domain, GcdDomain, Integer, Integers, Ring, exact};
use crate::base::symbol::Symbol;

/// With fewer products of terms, going through the integers does not pay.
const LEAST_PRODUCTS: usize = 32;

/// A ring whose elements may be quotients of integers, or images of them.
pub trait Coefficient: Ring {
    /// Numerators over one denominator, if these elements have such.
    fn cleared<'a>(
        &self,
        elements: impl Iterator<Item = &'a Self::Element> + Clone,
    ) -> Option<(Vec<Integer>, Integer)>;

    fn of_fraction(&self, numerator: Integer, denominator: &Integer) -> Self::Element;

    fn holds_rationals(&self) -> bool;
}

fn cleared<R: Coefficient>(
    ring: &R,
    packing: &Packing,
    a: &Polynomial<R::Element>,
) -> Option<(Packed, Integer)> {
    let (numerators, denominator) = ring.cleared(a.terms.iter().map(|term| &term.1))?;
    Some((packing.pack(a, numerators), denominator))
}

fn restored<R: Coefficient>(
    ring: &R,
    packing: &Packing,
    numerators: Packed,
    denominator: &Integer,
) -> Polynomial<R::Element> {
    let terms = numerators.into_iter().map(|(key, n)| (key, ring.of_fraction(n, denominator)));
    packing.unpack(terms.filter(|term| !ring.is_zero(&term.1)))
}

/// Both as lists of coefficients, if they are dense polynomials in the same one indeterminate.
pub fn as_dense<R: Ring>(
    ring: &R,
    sides: [&Polynomial<R::Element>; 2],
) -> Option<(Symbol, [Vec<R::Element>; 2])> {
    let variable = sides[0].only_indeterminate()?;
    let suits = sides[1].is_only_in(variable) && sides.iter().all(|side| side.is_dense());
    suits.then(|| (variable, sides.map(|side| side.to_dense(ring.zero()))))
}

pub fn multiply<R: Coefficient>(
    ring: &R,
    a: &Polynomial<R::Element>,
    b: &Polynomial<R::Element>,
) -> Polynomial<R::Element> {
    if a.terms.len() * b.terms.len() >= LEAST_PRODUCTS
        && let Some((variable, [left, right])) = as_dense(ring, [a, b])
        && let Some(product) = ring.convolution(&left, &right)
    {
        return Polynomial::of_dense(ring, variable, product);
    }
    let mut degrees = a.degrees();
    for (variable, degree) in b.degrees() {
        *degrees.entry(variable).or_insert(0) += degree;
    }
    let Some(packing) = Packing::new(&degrees) else {
        return Polynomial { terms: table::multiply(ring, Sparse::new(), &a.terms, &b.terms) };
    };
    if a.terms.len() * b.terms.len() >= LEAST_PRODUCTS
        && let Some((left, left_denominator)) = cleared(ring, &packing, a)
        && let Some((right, right_denominator)) = cleared(ring, &packing, b)
    {
        let numerators = PackedPolynomials.mul(&left, &right);
        return restored(ring, &packing, numerators, &(left_denominator * right_denominator));
    }
    let [left, right] = [a, b].map(|side| packing.pack(side, side.coefficients().cloned()));
    packing.unpack(table::multiply_packed(ring, packing.size, &left, &right))
}

/// The degrees that a quotient must have.
struct Room<'a> {
    packing: &'a Packing,
    degrees: Vec<u64>,
}

impl Room<'_> {
    fn key_quotient(&self, key: &u64, divisor: &u64) -> Option<u64> {
        // Within the room no digit carries when the divisor is added, so none was borrowed.
        key.checked_sub(*divisor).filter(|&quotient| self.holds(quotient))
    }

    fn holds(&self, key: u64) -> bool {
        self.packing.exponents(key).zip(&self.degrees).all(|(exponent, &most)| exponent <= most)
    }

    /// `a / b` over the integers.
    fn quotient(&self, a: &Packed, b: &Packed) -> Option<Packed> {
        let [dividend, divisor] = [a, b].map(packed::sizes);
        // A long division costs a few products, and the quotient has a share of the terms.
        let share = 1.0 - divisor.length as f64 / dividend.length as f64;
        if !dividend.suit_packing(divisor, 5.0 * share) || share * (dividend.terms as f64) < 64.0 {
            let key_quotient = |key: &u64, divisor: &u64| self.key_quotient(key, divisor);
            return table::divide_packed(&Integers, self.packing.size, [a, b], key_quotient);
        }
        let quotient = kronecker::quotient(&packed::to_dense(a), &packed::to_dense(b))?;
        Some(packed::from_dense(quotient)).filter(|q| q.iter().all(|term| self.holds(term.0)))
    }
}

fn divide_unpacked<R: Domain>(
    ring: &R,
    [a, b]: [&Polynomial<R::Element>; 2],
    room: &BTreeMap<Symbol, u64>,
) -> Option<Polynomial<R::Element>> {
    let fits = |shift: &Monomial| shift.powers().iter().all(|(name, power)| *power <= room[name]);
    let key_quotient = |key: &Monomial, divisor: &Monomial| key.divide(divisor).filter(fits);
    let terms = table::divide(ring, Sparse::new(), [&a.terms, &b.terms], key_quotient)?;
    Some(Polynomial { terms })
}

pub fn divide<R: Domain + Coefficient>(
    ring: &R,
    a: &Polynomial<R::Element>,
    b: &Polynomial<R::Element>,
) -> Option<Polynomial<R::Element>> {
    if !ring.holds_rationals()
        && let Some((variable, [dividend, divisor])) = as_dense(ring, [a, b])
        && let Some([quotient, remainder]) = ring.polynomial_division(&dividend, &divisor)
    {
        return remainder.is_empty().then(|| Polynomial::of_dense(ring, variable, quotient));
    }
    let degrees = a.degrees();
    let mut room = degrees.clone();
    for (variable, degree) in b.degrees() {
        let left = room.get_mut(&variable)?;
        *left = left.checked_sub(degree)?;
    }
    let Some(packing) = Packing::new(&degrees) else { return divide_unpacked(ring, [a, b], &room) };
    let room = Room { packing: &packing, degrees: room.into_values().collect() };
    if ring.holds_rationals()
        && a.terms.len() * b.terms.len() >= 8 * LEAST_PRODUCTS
        && let Some((dividend, dividend_denominator)) = cleared(ring, &packing, a)
        && let Some((mut divisor, divisor_denominator)) = cleared(ring, &packing, b)
    {
        // By Gauss's lemma, the quotient by a primitive polynomial is whole.
        let content = Integers.gcd_of(divisor.iter().map(|term| &term.1));
        for (_, c) in &mut divisor {
            *c = exact(&Integers, c, &content);
        }
        let quotient = room.quotient(&dividend, &divisor)?;
        let numerators = PackedPolynomials.mul(&quotient, &vec![(0, divisor_denominator)]);
        return Some(restored(ring, &packing, numerators, &(content * dividend_denominator)));
    }
    let [dividend, divisor] = [a, b].map(|side| packing.pack(side, side.coefficients().cloned()));
    let key_quotient = |key: &u64, divisor: &u64| room.key_quotient(key, divisor);
    let quotient = table::divide_packed(ring, packing.size, [&dividend, &divisor], key_quotient)?;
    Some(packing.unpack(quotient))
}
