//! Factors of scalars, in one indeterminate or in several.

mod algebraic;
mod factors;
mod kronecker;
mod lifting;
mod multivariate;
mod over_finite;
mod subsets;
mod univariate;

pub use algebraic::shifted_by_generator;
pub use factors::{Factors, complex_roots, factor, polynomial_factors, sorted_and_merged};
pub use univariate::integer_coefficients;
