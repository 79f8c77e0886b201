//! The solutions of a system over a field, from a particular one and the kernel
//! (Malaschonok, 2000).

use crate::algorithms::Over;
use crate::base::context::checkpoint;
use crate::base::matrix::Matrix;
use crate::base::ring::{Field, exact};

/// The basis set, as rows: independent solutions whose combinations with weights that sum to 1 are
/// all the solutions. For a homogeneous system it is the kernel's basis.
///
/// `particular` is 0 in the free unknowns, and each row of `kernel` is 1 in one of them. The first
/// nonzero unknown of `particular` is made to vanish by a step along each row of `kernel`.
pub fn basis_set<F: Field>(field: &F, particular: &[F::Element], kernel: &Over<F>) -> Over<F> {
    let Some(lead) = particular.iter().position(|entry| !field.is_zero(entry)) else {
        return kernel.clone();
    };
    let stepped = kernel.each_row().map(|direction| {
        checkpoint();
        // Where no step can make that unknown vanish, any nonzero step will do.
        let back = if field.is_zero(&direction[lead]) {
            field.neg(&particular[lead])
        } else {
            exact(field, &particular[lead], &direction[lead])
        };
        let mut solution = particular.to_vec();
        field.sub_scaled(&mut solution, &back, direction);
        solution
    });
    Matrix::stack(particular.len(), [particular.to_vec()].into_iter().chain(stepped))
}
