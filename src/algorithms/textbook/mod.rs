//! The methods as they are done by hand, with each operation reported as a step.

mod cofactors;
mod euclid;
mod gauss;
mod gram_schmidt;
mod growth;
mod pivots;
mod products;
mod sheet;

pub use cofactors::{cofactor_adjoint, cofactor_determinant};
pub use euclid::{euclid, extended_euclid, hermite, smith};
pub use gauss::{gauss_determinant, gauss_jordan, ldl, lu, pivot_columns};
pub use gram_schmidt::{Orthogonal, gram_schmidt};
pub use growth::growth;
pub use pivots::Legible;
pub use products::{named_dot, rows_times_columns};
