//! For integers and rationals, by Chinese remaindering up to Hadamard's bound (Dumas, Pernet and
//! Wan, 2005). The primes run in parallel.

use super::krylov::of_pencil;
use super::sequences::{exact_terms, modular_terms, only_recurrence};
use crate::algorithms::modular::{
    BatchField, FloatField, Images, Imaging, bounds, costs, from_imaging,
};
use crate::base::context::{Tally, counted};
use crate::base::cutoffs::{BATCH_CHARPOLY_ORDER, SEQUENCE_ORDER, SEQUENCE_SPARSE_RATIO};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{Characteristic, Integer};

/// The coefficients of `det(x·D − A)`, for a diagonal `D` of positive entries: the characteristic
/// polynomial of the rational matrix `D⁻¹·A`, times `det D`.
pub fn by_remaindering(a: &IntegerMatrix, diagonal: &[Integer]) -> Vec<Integer> {
    let n = a.rows();
    let images = Images::new(a);
    let is_sparse = a.count_nonzero() * SEQUENCE_SPARSE_RATIO <= n * n;
    let has_sequences = n >= SEQUENCE_ORDER && diagonal.iter().all(Integer::is_one);
    let terms = (has_sequences && !is_sparse).then(|| exact_terms(a)).flatten();
    let terms = terms.map(|terms| Images::new(&terms.into()));
    let places = Vec::from_iter((0..n * n).filter(|k| is_sparse && !a.is_zero_at(k / n, k % n)));
    let by_sequences = |field: FloatField| match &terms {
        Some(terms) => only_recurrence(field, n, &terms.modulo(field)),
        None if has_sequences && is_sparse => {
            only_recurrence(field, n, &sparse_terms(field, a, &places))
        }
        None => None,
    };
    let one = |field: FloatField| match by_sequences(field) {
        Some(coefficients) => Some(coefficients),
        None => of_pencil(&field, images.modulo(field), &diagonal_modulo(&field, diagonal)),
    };
    let batched = |field: &BatchField| {
        of_pencil(field, images.in_batch(field), &diagonal_modulo(field, diagonal))
    };
    let has_batches = n <= BATCH_CHARPOLY_ORDER && terms.is_none() && !(has_sequences && is_sparse);
    let imaging = Imaging {
        cost: 8 * costs::per_prime(a),
        one: &one,
        batched: has_batches.then_some(&batched),
    };
    from_imaging(n + 1, bounds::characteristic(a, diagonal), imaging)
}

/// It is empty for the identity.
fn diagonal_modulo<F: Characteristic>(field: &F, diagonal: &[Integer]) -> Vec<F::Element> {
    if diagonal.iter().all(Integer::is_one) {
        return Vec::new();
    }
    diagonal.iter().map(|entry| field.integer(entry)).collect()
}

/// For a matrix that is 0 outside these `places`, which count row after row.
fn sparse_terms(field: FloatField, a: &IntegerMatrix, places: &[usize]) -> Matrix<f64> {
    let n = a.rows();
    let modulus = field.modulus();
    let entry = |&k: &usize| (k / n, k % n, field.image(&a.get(k / n, k % n)));
    let entries = Vec::from_iter(places.iter().map(entry));
    let runs = entries.chunk_by(|a, b| a.0 == b.0).flat_map(|row| row.chunks(modulus.depth()));
    let runs = Vec::from_iter(runs);
    modular_terms(field, n, |vector| {
        let mut product = vec![0.0; n];
        counted(
            Tally::fused(entries.len()),
            |()| 0,
            || {
                for run in &runs {
                    let sum: f64 = run.iter().map(|&(_, j, entry)| entry * vector[j]).sum();
                    product[run[0].0] = modulus.reduce(product[run[0].0] + sum);
                }
            },
        );
        product
    })
}
