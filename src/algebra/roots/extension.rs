//! The factors of a product of polynomials over a field with an algebraic generator, in the order in which
//! their roots are listed, and their rational factors.

use crate::algebra::factoring::scalars::{
    polynomial_factors, shifted_by_generator, sorted_and_merged,
};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::symbol::Symbol;

const QQ: &Scalars = &Scalars::RATIONAL;

/// Puts distinct irreducible factors in the order of their norms. Those are taken after the least shift of
/// `x` by a multiple of the generator that makes them irreducible and distinct too.
fn by_norms(ring: &Scalars, factors: Vec<(Scalar, u64)>, x: Symbol) -> Vec<(Scalar, u64)> {
    if factors.len() < 2 {
        return factors;
    }
    for k in 0.. {
        let norm =
            |(g, _): &(Scalar, u64)| QQ.normal(&ring.norm(&shifted_by_generator(ring, g, x, k)));
        let norms = Vec::from_iter(factors.iter().map(norm));
        let sorted = sorted_and_merged(QQ, norms.iter().map(|norm| (norm.clone(), 1)).collect());
        if sorted.len() == norms.len() && norms.iter().all(|norm| QQ.is_square_free(norm, x)) {
            let place = |norm: &Scalar| {
                norms.iter().position(|own| own == norm).expect("it is one of them")
            };
            return sorted.iter().map(|(norm, _)| factors[place(norm)].clone()).collect();
        }
    }
    unreachable!("only finitely many shifts give a repeated factor")
}

/// The factors that have `x` of a product of polynomials, with their multiplicities.
pub fn irreducible_factors(ring: &Scalars, parts: &[Scalar], x: Symbol) -> Vec<(Scalar, u64)> {
    let mut found: Vec<(Scalar, u64)> = Vec::new();
    let of_parts = parts.iter().flat_map(|part| polynomial_factors(ring, part));
    for (factor, multiplicity) in of_parts.filter(|(factor, _)| factor.degree_in(x) > 0) {
        match found.iter_mut().find(|(known, _)| *known == factor) {
            Some((_, total)) => *total += multiplicity,
            None => found.push((factor, multiplicity)),
        }
    }
    by_norms(ring, found, x)
}

/// The rational factors of a product of irreducible ones, if it is rational. Then each rational
/// factor of a norm is there in full, with one multiplicity.
pub fn rational_factors(
    ring: &Scalars,
    factors: &[(Scalar, u64)],
    x: Symbol,
) -> Option<Vec<(Scalar, u64)>> {
    let norms: Vec<Scalar> = factors.iter().map(|(g, _)| rational_multiple(ring, g, x)).collect();
    let mut found = Vec::new();
    for (norm, (_, multiplicity)) in norms.iter().zip(factors) {
        let conjugates =
            norms.iter().zip(factors).filter(|(other, (_, k))| *other == norm && k == multiplicity);
        if conjugates.map(|(_, (g, _))| g.degree_in(x)).sum::<u64>() != norm.degree_in(x) {
            return None;
        }
        if !found.iter().any(|(known, _)| known == norm) {
            found.push((norm.clone(), *multiplicity));
        }
    }
    Some(sorted_and_merged(QQ, found))
}

/// The irreducible rational polynomial that an irreducible `g` divides. Its norm is a power of that.
fn rational_multiple(ring: &Scalars, g: &Scalar, x: Symbol) -> Scalar {
    QQ.square_free_part(&ring.norm(g), x)
}
