//! The resultant and its cofactors from their images modulo primes (Collins, 1971). All of them are minors
//! of Sylvester's matrix, so Hadamard's bound says how many primes are enough.

use crate::algorithms::modular::{FloatField, Images, SUPPLY_BITS, bounds::Measured, from_images};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{Integer, Integers, Ring, Univariate};

/// The resultant r of two polynomials of positive degrees, unless there are too few primes. If the two
/// are coprime, the cofactors of least degree with s·a + t·b = r may be asked for.
pub fn resultant(
    a: &[Integer],
    b: &[Integer],
    with_cofactors: bool,
) -> Option<(Integer, Vec<Vec<Integer>>)> {
    let rows = [a, b].map(|f| IntegerMatrix::from(Matrix::row_of(f.to_vec())));
    let degrees = [a.len() - 1, b.len() - 1];
    let length = |k: usize| rows[k].lengths()[0][0];
    let bits = degrees[1] as f64 * length(0) + degrees[0] as f64 * length(1) + 1.0;
    if bits > SUPPLY_BITS {
        return None;
    }
    let images = rows.each_ref().map(Images::new);
    let image = |field: FloatField| {
        let [left, right] = images.each_ref().map(|side| side.modulo(field).into_entries());
        if field.is_zero(&left[degrees[0]]) || field.is_zero(&right[degrees[1]]) {
            return None;
        }
        let (resultant, cofactors) = Univariate(field).resultant(&left, &right, with_cofactors);
        if with_cofactors && field.is_zero(&resultant) {
            return None;
        }
        let mut all = vec![resultant];
        for (mut cofactor, length) in cofactors.into_iter().zip([degrees[1], degrees[0]]) {
            cofactor.resize(length, 0.0);
            all.extend(cofactor);
        }
        Some(all)
    };
    let count = 1 + if with_cofactors { degrees[0] + degrees[1] } else { 0 };
    let mut found = from_images(count, bits, 250 * a.len().max(b.len()), image);
    let mut cofactors = Vec::new();
    if with_cofactors {
        let t = found.split_off(1 + degrees[1]);
        cofactors.extend([found.split_off(1), t].map(|f| Univariate(Integers).trimmed(f)));
    }
    Some((found.swap_remove(0), cofactors))
}
