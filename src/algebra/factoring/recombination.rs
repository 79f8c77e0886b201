//! Which factors modulo a prime power make up each true factor (van Hoeij, 2002).
//!
//! For a true factor g the coefficients of f·g′/g are small, and they add up over the factors of g.
//! So the 0–1 vector of g is short in a lattice made of their leading digits. Reduction discards
//! directions that hold no short vector, until the rest shows a partition that divides f.

use std::collections::BTreeMap;

use super::hensel;
use crate::algorithms::lattice::Reduced;
use crate::base::context::parallel;
use crate::base::matrix::Matrix;
use crate::base::ring::integer::kronecker;
use crate::base::ring::{
    Dense, Euclidean, GcdDomain, Integer, Integers, Residues, Ring, Univariate, exact, product, sum,
};

pub fn true_factors(
    f: &[Integer],
    prime: &Integer,
    factors: &[Dense<Integers>],
) -> Vec<Dense<Integers>> {
    // For a root α, a coefficient of f/(x − α) is a sum of those of f times powers of α, or of 1/α.
    // So this bounds the coefficients of f·g′/g.
    let small_bits = (sum(&Integers, f.iter().map(Integer::abs)) * Integer::from(f.len())).bits();
    // The lattice is made of the bits beyond those. If they are too few for it, or to hold the
    // factors, it takes twice as many.
    let mut spare_bits = 40 + 2 * factors.len() as u64;
    loop {
        let exponent = ((small_bits + spare_bits) as f64 / prime.log2()).ceil() as u64;
        let ring = Univariate(Residues::new(prime.pow(exponent)));
        let lifted = hensel::lift(f, factors, prime, exponent);
        if let Some(found) = by_lattice(&f.to_vec(), &ring, &lifted, small_bits) {
            return found;
        }
        spare_bits = 2 * spare_bits + small_bits / 2;
    }
}

/// The true factors, if the modulus of `ring` is large enough to show them.
fn by_lattice(
    f: &Dense<Integers>,
    ring: &Univariate<Residues>,
    factors: &[Dense<Integers>],
    small_bits: u64,
) -> Option<Vec<Dense<Integers>>> {
    let count = factors.len();
    let modulus = ring.0.modulus();
    let image = f.iter().map(|c| ring.0.reduce(c)).collect();
    let logarithmic =
        |g: &Dense<Integers>| ring.mul(&ring.div_rem(&image, g).0, &ring.derivative(g));
    let derivatives = parallel::map(count, 1000 * f.len(), |k| logarithmic(&factors[k]));
    // Rounding leaves each digit column of a true vector at most this large.
    let weight = Integer::from(count + 2);
    let leading = |n: &Integer| n.div_nearest(&(Integer::ONE << small_bits));
    let mut basis = Matrix::scalar(&Integers, count, &weight);
    for place in (0..f.len() - 1).rev() {
        let digit = |derivative: &Dense<Integers>| match derivative.get(place) {
            Some(c) => leading(&c.centred_modulo(modulus)),
            None => Integer::ZERO,
        };
        let digits: Vec<_> = derivatives.iter().map(digit).collect();
        let wrapped = |row: &[Integer]| {
            let sum = exact(&Integers, &Integers.dot(&row[..count], &digits), &weight);
            sum.centred_modulo(&leading(modulus))
        };
        let column = Matrix::column_of(basis.each_row().map(wrapped).collect());
        // Digits that are short for every vector that is left would discard nothing.
        if column.par_max(Integer::bits) <= basis.par_max(Integer::bits) + weight.bits() {
            continue;
        }
        // The digits matter only modulo the modulus, which one more vector allows for.
        let mut wrap = Matrix::zeros(&Integers, 1, basis.columns() + 1);
        wrap[(0, basis.columns())] = leading(modulus);
        let extended = wrap.above(&basis.beside(&column));
        let bound = &weight * &weight * Integer::from(extended.columns());
        basis = Reduced::new(Integers, extended).spanning_short_vectors(&bound);
        if let Some(found) = partition(f, ring, factors, &basis) {
            return Some(found);
        }
    }
    partition(f, ring, factors, &basis)
}

/// Factors with equal columns belong to the same true factor. If each such class divides, that is
/// all.
fn partition(
    f: &Dense<Integers>,
    ring: &Univariate<Residues>,
    factors: &[Dense<Integers>],
    basis: &Matrix<Integer>,
) -> Option<Vec<Dense<Integers>>> {
    let mut classes = BTreeMap::<_, Vec<Dense<Integers>>>::new();
    for (j, factor) in factors.iter().enumerate() {
        classes.entry(basis.column(j)).or_default().push(factor.clone());
    }
    if classes.len() > basis.rows() {
        return None;
    }
    let leading = ring.0.reduce(&f[f.len() - 1]);
    let candidate = |class: Vec<Dense<Integers>>| {
        let multiple = ring.scaled(&product(ring, class), &leading);
        let multiple: Dense<Integers> =
            multiple.iter().map(|c| c.centred_modulo(ring.0.modulus())).collect();
        let content = Integers.gcd_of(&multiple) * Integers.unit(&multiple[multiple.len() - 1]);
        let g: Dense<Integers> = multiple.iter().map(|c| exact(&Integers, c, &content)).collect();
        kronecker::quotient(f, &g)?;
        Some(g)
    };
    classes.into_values().map(candidate).collect()
}
