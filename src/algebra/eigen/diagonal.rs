//! A basis of eigenvectors, and the diagonal matrix that it gives.

use super::Similar;
use crate::algebra::roots::Root;
use crate::algebra::scalar::Scalars;
use crate::algebra::stored::StoredMatrix;
use crate::base::error::Result;
use crate::base::matrix::{Matrix, Shape};
use crate::base::steps::note;

/// From a full eigenspace for each eigenvalue, as columns.
pub fn diagonal_form(
    ring: &Scalars,
    eigenvalues: &[Root],
    spaces: &[StoredMatrix],
) -> Result<Similar> {
    let mut rings =
        eigenvalues.iter().map(|root| &root.ring).chain(spaces.iter().map(StoredMatrix::ring));
    let ring = &rings.try_fold(ring.clone(), |ring, other| ring.common_ring(other))?;
    let mut diagonal = Vec::new();
    let mut columns = Vec::new();
    for (root, space) in eigenvalues.iter().zip(spaces) {
        let value = ring.image(&root.ring, &root.value)?;
        for column in space.transpose().within(ring)?.each_row() {
            diagonal.push(value.clone());
            columns.push(column.into_owned());
        }
    }
    note(|| "P has these vectors as its columns, and D their eigenvalues in the same order".into());
    let n = diagonal.len();
    let p = StoredMatrix::new(ring, Matrix::stack(n, columns).transpose());
    Ok(Similar { form: StoredMatrix::diagonal(ring, Shape::new(n, n), diagonal), p })
}
