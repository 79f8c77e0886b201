//! The determinant over F\[x\]. The denominator of a solution divides it, and remaindering finds
//! the rest, as Abbott, Bronstein and Mulders (1999) do over the integers.

use crate::algorithms::echelon::{self, Elimination, minor_degree_bound};
use crate::base::matrix::Matrix;
use crate::base::ring::{Characteristic, Quotient, Ring, Univariate, exact};
use crate::base::steps::{Step, emit};

/// `primes` are distinct monic irreducible polynomials, without end.
pub fn by_polynomial_lifting<F: Characteristic>(
    ring: &Univariate<F>,
    a: &Matrix<Vec<F::Element>>,
    primes: impl Iterator<Item = Vec<F::Element>> + Clone,
) -> Vec<F::Element> {
    let side =
        Matrix::from_fn(a.rows(), 1, |i, _| ring.constant(ring.0.integer(&(i * i + 1).into())));
    let form = echelon::by_polynomial_lifting(ring, &a.beside(&side), primes.clone());
    if !form.pivots.iter().copied().eq(0..a.rows()) {
        return ring.zero();
    }
    // `rest` is the determinant over `form.scale`, modulo the product `known` of the primes so far.
    let mut rest = ring.zero();
    let mut known = ring.one();
    for modulus in primes {
        if known.len() + form.scale.len() > minor_degree_bound(a) + 2 {
            break;
        }
        let field = Quotient { ring, modulus };
        let divisor = field.reduce(&form.scale);
        if field.is_zero(&divisor) {
            continue;
        }
        let image = Elimination::new(&field, a.map(|entry| field.reduce(entry))).determinant();
        let gap = ring.sub(&exact(&field, &image, &divisor), &field.reduce(&rest));
        let digit = exact(&field, &gap, &field.reduce(&known));
        rest = ring.add(&rest, &ring.mul(&known, &digit));
        known = ring.mul(&known, &field.modulus);
    }
    emit(|| Step::new("images modulo other primes give the remaining factor {}").with([&rest]));
    ring.mul(&rest, &form.scale)
}
