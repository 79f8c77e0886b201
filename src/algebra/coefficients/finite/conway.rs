//! Conway's polynomials, by which GAP, Magma and the MeatAxe define their finite fields.
//!
//! That of degree n is the least primitive one whose root has, as its norm to each subfield, a root of
//! that subfield's polynomial. They are ordered by their coefficients from the top, with alternating
//! signs. The search is only for small fields.

use super::making::{USUAL_NAME, field_of_polynomial, monic_polynomials, primitivity};
use crate::algebra::coefficients::Coefficients;
use crate::base::context::uncounted;
use crate::base::ring::{
    Integer, Integers, Quotient, Residues, Ring, Univariate, exact, horner, negate_if, power,
};
use crate::base::symbol::Symbol;

fn conway_polynomial(prime: &Integer, degree: usize) -> Vec<Integer> {
    let ring = &Univariate(Residues::new(prime.clone()));
    let units = |degree: usize| prime.pow(degree) - Integer::ONE;
    let subfields = (1..degree).filter(|&own| degree.is_multiple_of(own));
    let subfields = Vec::from_iter(subfields.map(|own| (own, conway_polynomial(prime, own))));
    let is_compatible = |f: &Vec<Integer>| {
        let field = Quotient { ring, modulus: f.clone() };
        let x = vec![Integer::ZERO, Integer::ONE];
        subfields.iter().all(|(own, polynomial)| {
            let norm = power(&field, &x, exact(&Integers, &units(degree), &units(*own)));
            field.is_zero(&horner(
                &field,
                polynomial.iter().map(|c| ring.constant(c.clone())),
                &norm,
            ))
        })
    };
    let alternate = |f: Vec<Integer>| {
        let signed = |(k, c): (usize, Integer)| negate_if(&ring.0, (degree - k) % 2 == 1, c);
        Vec::from_iter(f.into_iter().enumerate().map(signed))
    };
    let is_primitive = primitivity(prime, degree);
    let mut candidates = monic_polynomials(prime, degree, Integer::ONE).map(alternate);
    candidates.find(|f| is_compatible(f) && is_primitive(f)).expect("there is one of each degree")
}

/// GF(pᵏ) by Conway's polynomial, for k of 2 or more.
pub fn conway_field(prime: &Integer, degree: usize) -> Coefficients {
    let polynomial = uncounted(|| conway_polynomial(prime, degree));
    field_of_polynomial(prime, polynomial, Symbol::new(USUAL_NAME)).expect("it is irreducible")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_polynomials_are_those_of_the_tables() {
        for (prime, known) in [
            (2, &[1, 1, 1][..]),
            (2, &[1, 1, 0, 1, 1, 0, 1]),
            (2, &[1, 0, 1, 1, 1, 0, 0, 0, 1]),
            (2, &[1, 1, 1, 1, 0, 1, 1, 0, 0, 0, 1]),
            (3, &[2, 2, 1]),
            (3, &[2, 0, 0, 2, 1]),
            (5, &[2, 4, 1]),
            (7, &[4, 0, 6, 1]),
        ] {
            let known = Vec::from_iter(known.iter().map(|&c: &i64| Integer::from(c)));
            assert_eq!(conway_polynomial(&Integer::from(prime), known.len() - 1), known);
        }
    }
}
