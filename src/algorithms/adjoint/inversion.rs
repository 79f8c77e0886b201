//! Over a field: the determinant times the inverse, or else the adjoint of rank 1 or 0.

use super::by_elimination;
use crate::algorithms::Over;
use crate::algorithms::echelon::Elimination;
use crate::algorithms::product::BlockField;
use crate::base::matrix::Matrix;

/// The adjoint over a ring that may have zero divisors, unless they leave too few pivots.
pub fn by_units<F: BlockField>(ring: &F, a: &Over<F>) -> Option<Over<F>> {
    let n = a.rows();
    let elimination = Elimination::inverting(ring, a.clone());
    if elimination.rank() == n {
        let mut adjoint = elimination.inverse_of_pivot_block(&Vec::from_iter(0..n));
        ring.scale(adjoint.entries_mut(), &elimination.determinant());
        return Some(adjoint);
    }
    if elimination.without_zero_divisors()?.rank() + 1 < n {
        return Some(Matrix::zeros(ring, n, n));
    }
    let augmented =
        Elimination::new(ring, a.beside(&Matrix::identity(ring, n))).without_zero_divisors()?;
    Some(by_elimination(ring, a, |_| augmented.fraction_free()))
}
