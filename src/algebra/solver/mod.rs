//! From a matrix of scalars to the algorithm that serves it.
//!
//! Each problem has a file with a small chooser for `"auto"`. Denominators are cleared first, and
//! the ring is looked at once per operation, never per entry.

mod adjoint;
mod blocks;
mod charpoly;
mod clearing;
mod congruences;
mod determinant;
mod diophantine;
mod divisors;
mod eigenvalues;
mod elimination;
mod extension;
mod factors;
mod method;
mod modules;
mod multivariate;
mod native;
mod normal;
mod polynomial;
mod product;
mod roots;
mod similarity;
mod specialisation;
mod structure;
mod systems;

pub use adjoint::{adjoint, adjoint_factors};
pub use charpoly::charpoly;
pub use determinant::determinant;
pub use diophantine::{diophantine, natural_ring};
pub use divisors::{bezout, gcd, lcm};
pub use eigenvalues::eigenvalues;
pub use elimination::{column_space, kernel, lu, rank, rref};
pub use extension::regular_matrix;
pub use factors::factor;
pub use method::{Method, Plan, Problem, announce};
pub use modules::reduce as reduce_module;
pub use normal::{hermite_form, points, reduced_basis, smith_form};
pub use product::{power, product};
pub use roots::{Root, resultant, roots};
pub use similarity::{Similar, frobenius, jordan, minimal_polynomial, shifted, splitting_ring};
pub use systems::{Certificate, Solutions, inverse, left_divide, solve};

pub type ScalarMatrix = crate::base::matrix::Matrix<crate::algebra::scalar::Scalar>;

#[cfg(test)]
mod tests;
