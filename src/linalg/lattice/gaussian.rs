//! Shorter vectors over the Gaussian integers, by reducing each against each other one.

use crate::context::checkpoint;
use crate::matrix::Matrix;
use crate::ring::{Euclidean, Gaussian, Gaussians, Ring};

fn inner(u: &[Gaussian], v: &[Gaussian]) -> Gaussian {
    Gaussians
        .dot(u, &v.iter().map(|[real, imaginary]| [real.clone(), -imaginary]).collect::<Vec<_>>())
}

/// The first `basis` rows are independent. The others are shortened by them too, but shorten none.
pub fn shorten_pairwise(rows: &mut Matrix<Gaussian>, basis: usize) {
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for (i, j) in
            (0..rows.rows()).flat_map(|i| (0..basis).map(move |j| (i, j))).filter(|(i, j)| i != j)
        {
            checkpoint();
            let (vector, other) = rows.target_and_source(i..i + 1, j..j + 1);
            let mut shorter = vector.to_vec();
            Gaussians.sub_scaled(
                &mut shorter,
                &Gaussians.div_rem(&inner(vector, other), &inner(other, other)).0,
                other,
            );
            if inner(&shorter, &shorter) < inner(vector, vector) {
                vector.clone_from_slice(&shorter);
                changed = true;
            }
        }
    }
}
