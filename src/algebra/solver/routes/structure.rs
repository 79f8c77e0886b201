//! Symbolic elimination that is spared by the structure of a matrix, since minors in many
//! indeterminates are exponentially long.

use std::cell::LazyCell;

use super::specialisation;
use crate::algebra::scalar::Scalar;
use crate::algebra::solver::common::pattern::{independent_parts, structural_rank};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::echelon::{Echelon, Profile, pick};
use crate::algorithms::sparse::Part;
use crate::base::cutoffs::MATCHING_LINES;
use crate::base::error::Result;
use crate::base::matrix::{Matrix, complement};
use crate::base::steps::note;

/// The rank of a matrix without denominators, if a point shows it to be as great as the zeros
/// allow.
pub fn rank_at_a_point(a: &StoredMatrix) -> Option<usize> {
    let full = a.rows().min(a.columns());
    let is_small = a.rows() + a.columns() <= MATCHING_LINES;
    let bound = LazyCell::new(|| if is_small { structural_rank(a) } else { full });
    let entries = a.nonzeros();
    let profiles = specialisation::profiles(a.ring(), &entries, a.columns());
    let mut ranks = profiles.map(|profile| profile.pivots.len());
    let rank = ranks.find(|&rank| rank == full || rank == *bound)?;
    note(|| format!("at one point the rank is {rank}, and the shape allows no more"));
    Some(rank)
}

/// The form of a matrix without denominators, if a point shows that its columns are independent.
pub fn with_independent_columns(a: &StoredMatrix) -> Option<Echelon<Scalar>> {
    if a.rows() < a.columns() {
        return None;
    }
    let ring = a.ring();
    let entries = a.nonzeros();
    let mut profiles = specialisation::profiles(ring, &entries, a.columns());
    let Profile { rows, pivots } = profiles.find(|profile| profile.pivots.len() == a.columns())?;
    note(|| "at one point the columns are independent, so each has a pivot".into());
    let tail = Matrix::zeros(ring, a.columns(), 0);
    Some(Echelon { rows, pivots, free: Vec::new(), scale: Scalar::ONE, tail })
}

/// The parts that share no row or column, if there are several.
pub fn several_parts(a: &StoredMatrix) -> Option<Vec<Part<()>>> {
    Some(independent_parts(a)).filter(|parts| parts.len() > 1)
}

/// The form with a scale of 1 of a matrix that has these `parts`. `reduce` gives that of one part.
pub fn by_parts(
    a: &StoredMatrix,
    parts: Vec<Part<()>>,
    reduce: impl Fn(&StoredMatrix) -> Result<Echelon<Scalar>>,
) -> Result<Echelon<Scalar>> {
    note(|| format!("the matrix falls into {} parts that share no row or column", parts.len()));
    let mut all_rows = Vec::new();
    let mut pivots = Vec::new();
    let mut whole = Matrix::zeros(a.ring(), a.shape().shorter_side(), a.columns());
    for Part { rows, columns, .. } in parts {
        let form = reduce(&a.select(&rows, &columns))?;
        for (k, tail) in form.tail.each_row().enumerate() {
            for (&j, entry) in form.free.iter().zip(tail) {
                whole[(pivots.len() + k, columns[j])] = entry.clone();
            }
        }
        all_rows.extend(pick(&rows, &form.rows));
        pivots.extend(pick(&columns, &form.pivots));
    }
    let tail = whole.select(&Vec::from_iter(0..pivots.len()), &complement(&pivots, a.columns()));
    Ok(Echelon::sorted(&all_rows, &pivots, Scalar::ONE, &tail))
}
