//! Jordan's form (1870), from the kernels of the powers of `A − λ·I`.

use super::Similar;
use super::similarity::krylov;
use crate::algebra::factoring::scalars::Root;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::solver::{Plan, fastest_echelon, fastest_product, kernel, shifted};
use crate::algebra::stored::StoredMatrix;
use crate::base::error::{Error, Result};
use crate::base::matrix::{Matrix, Shape};
use crate::base::ring::Ring;

/// The ring that holds the matrix and all its eigenvalues.
pub fn splitting_ring(ring: &Scalars, eigenvalues: &[Root]) -> Result<Scalars> {
    let common =
        eigenvalues.iter().try_fold(ring.clone(), |ring, root| ring.common_ring(&root.ring));
    common.map_err(|_| {
        Error::unsupported("the eigenvalues need more than one algebraic generator").with_hint(
            "frobenius(A) stays in the field of the entries, and eigenvectors(A) takes each \
             eigenvalue alone",
        )
    })
}

/// Blocks in the order of the eigenvalues, the larger ones first, with ones above the diagonal.
pub fn jordan(a: &StoredMatrix, eigenvalues: &[Root]) -> Result<Similar> {
    let ring = a.ring();
    let mut basis: Vec<Vec<Scalar>> = Vec::new();
    for root in eigenvalues {
        let value = ring.image(&root.ring, &root.value)?;
        for chain in chains(&shifted(a.clone(), &ring.neg(&value)), root.multiplicity)? {
            basis.extend(chain.each_row().rev().map(|row| row.into_owned()));
        }
    }
    Similar::in_basis(a, &StoredMatrix::new(ring, Matrix::stack(a.rows(), basis)))
}

/// The chains `v, N·v, …` that span the generalised kernel of N, as rows, the longest first.
fn chains(nilpotent: &StoredMatrix, dimension: usize) -> Result<Vec<StoredMatrix>> {
    let ring = nilpotent.ring();
    let n = nilpotent.rows();
    let mut kernels = vec![StoredMatrix::zeros(ring, Shape::new(n, 0))];
    let mut power = nilpotent.clone();
    while kernels[kernels.len() - 1].columns() < dimension {
        kernels.push(kernel(&power, Plan::AUTO)?);
        power = fastest_product(&power, nilpotent);
    }
    // A chain starts at each vector of a kernel that the next smaller one and the longer chains do
    // not span.
    let mut chains: Vec<StoredMatrix> = Vec::new();
    for level in (1..kernels.len()).rev() {
        let passing = chains.iter().map(|chain| chain.row(chain.rows() - level).into_owned());
        let passing = StoredMatrix::new(ring, Matrix::stack(n, passing));
        let known = kernels[level - 1].beside(&passing.transpose());
        for pivot in fastest_echelon(&known.beside(&kernels[level])).pivots {
            let Some(j) = pivot.checked_sub(known.columns()) else { continue };
            let head = kernels[level].column(j);
            let (whole, _) = ring.cleared(&head);
            chains.push(krylov(nilpotent, whole.into_owned(), level));
        }
    }
    Ok(chains)
}
