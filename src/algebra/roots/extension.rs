//! Factors over a field with an algebraic generator α (Trager, 1976). After a shift of x by a
//! multiple of α, each rational factor of the norm shares one factor with the polynomial.

use crate::algebra::coefficients::Number;
use crate::algebra::factoring::scalars::{polynomial_factors, sorted_and_merged};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::solver::{Plan, determinant};
use crate::algebra::stored::StoredMatrix;
use crate::base::matrix::Shape;
use crate::base::ring::{RATIONALS, Ring, exact, power};
use crate::base::steps::quietly;
use crate::base::symbol::Symbol;

const QQ: &Scalars = &Scalars::RATIONAL;

/// The matrix over the rational functions by which `a` multiplies the powers of the generator.
pub fn regular_matrix(ring: &Scalars, a: &Scalar) -> StoredMatrix {
    let degree = ring.coefficients.degree();
    let (top, bottom) = ring.parts(a);
    StoredMatrix::from_fn(QQ, Shape::new(degree, degree), |i, j| {
        let multiple = ring.mul(&top, &power(ring, &Number::generator().into(), j));
        let coordinate =
            |c: &Number| c.coordinates().get(i).cloned().unwrap_or(RATIONALS.zero()).into();
        exact(
            QQ,
            &QQ.polynomials().map(multiple.as_fraction().numerator(), coordinate).into(),
            &bottom,
        )
    })
}

fn factors_of_norm(ring: &Scalars, f: &Scalar) -> Vec<(Scalar, u64)> {
    let norm = quietly(|| determinant(&regular_matrix(ring, f), Plan::AUTO));
    polynomial_factors(QQ, &norm.expect("the matrix is square"))
}

/// `f` with x + k·α in place of x.
fn moved(ring: &Scalars, f: &Scalar, x: Symbol, k: i64) -> Scalar {
    let point =
        ring.add(&Scalar::variable(x), &ring.mul(&ring.integer(k), &Number::generator().into()));
    ring.substituted(f.as_fraction().numerator(), x, &point)
}

/// The irreducible factors of parts whose product has no repeated one, in the order of their norms.
fn split(ring: &Scalars, parts: &[Scalar], x: Symbol) -> Vec<Scalar> {
    for k in 0.. {
        let of_parts: Vec<_> =
            parts.iter().map(|part| factors_of_norm(ring, &moved(ring, part, x, k))).collect();
        let all = sorted_and_merged(ring, of_parts.concat());
        if all.iter().any(|(_, power)| *power > 1) {
            continue;
        }
        let shared = |factor: &(Scalar, u64)| {
            let home = of_parts.iter().position(|factors| factors.contains(factor));
            let part = &parts[home.expect("each factor came from a part")];
            ring.gcd(&[moved(ring, &factor.0, x, -k), part.clone()])
        };
        return all.iter().map(shared).collect();
    }
    unreachable!("only finitely many shifts give a repeated factor")
}

/// The factors that have `x` of a product of polynomials, with their multiplicities.
pub fn irreducible_factors(ring: &Scalars, parts: &[Scalar], x: Symbol) -> Vec<(Scalar, u64)> {
    let mut distinct: Vec<Scalar> = Vec::new();
    for part in parts {
        let simple = exact(ring, part, &ring.gcd(&[part.clone(), ring.derivative(part, x)]));
        for factor in split(ring, &[simple], x) {
            if !distinct.contains(&factor) {
                distinct.push(factor);
            }
        }
    }
    if parts.len() > 1 {
        // The order must not depend on how the product was cut into parts.
        distinct = split(ring, &distinct, x);
    }
    let multiplicity =
        |factor: &Scalar| parts.iter().map(|part| ring.multiplicity(part, factor)).sum();
    distinct.iter().map(|factor| (factor.clone(), multiplicity(factor))).collect()
}

/// The rational factors of a product of irreducible ones, if it is rational. Then each rational
/// factor of a norm is there in full, with one multiplicity.
pub fn rational_factors(
    ring: &Scalars,
    factors: &[(Scalar, u64)],
    x: Symbol,
) -> Option<Vec<(Scalar, u64)>> {
    let norms: Vec<Scalar> =
        factors.iter().map(|(g, _)| factors_of_norm(ring, g).swap_remove(0).0).collect();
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
