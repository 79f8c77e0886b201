//! Over a field: the determinant times the inverse, or else the adjoint of rank 1 or 0.

use super::by_elimination;
use crate::algorithms::Over;
use crate::algorithms::echelon::Elimination;
use crate::algorithms::product::BlockField;
use crate::base::matrix::Matrix;

pub fn by_inversion<F: BlockField>(field: &F, a: &Over<F>) -> Over<F> {
    let n = a.rows();
    let elimination = Elimination::inverting(field, a.clone());
    if elimination.rank() == n {
        let mut adjoint = elimination.inverse_of_pivot_block(&(0..n).collect::<Vec<_>>());
        field.scale(adjoint.entries_mut(), &elimination.determinant());
        adjoint
    } else if elimination.rank() + 1 == n {
        by_elimination(field, a, |augmented| Elimination::new(field, augmented).fraction_free())
    } else {
        Matrix::zeros(field, n, n)
    }
}
