//! From a matrix of scalars to the algorithm that serves it.
//!
//! Each problem has a file with a small chooser for `"auto"`. Denominators are cleared first, and
//! the ring is looked at once per operation, never per entry.

mod adjoint;
mod charpoly;
mod clearing;
mod congruences;
mod determinant;
mod diophantine;
mod divisors;
mod elimination;
mod evaluation;
mod method;
mod modules;
mod native;
mod normal;
mod pattern;
mod product;
mod specialisation;
mod structure;
mod systems;

pub use adjoint::{adjoint, adjoint_factors};
pub use charpoly::{charpoly, shifted};
pub use determinant::determinant;
pub use diophantine::{diophantine, natural_ring};
pub use divisors::{bezout, gcd, lcm};
pub use elimination::{column_space, fastest_echelon, kernel, lu, rank, require_domain, rref};
pub use method::{Method, Plan, Problem, announce};
pub use modules::reduce as reduce_module;
pub use normal::{hermite_form, points, reduced_basis, smith_form};
pub use pattern::diagonal_blocks;
pub use product::{fastest_product, power, product};
pub use systems::{Certificate, Solutions, inverse, left_divide, solve};

pub use super::scalar::ScalarMatrix;

#[cfg(test)]
mod tests;
