//! From a stored matrix to the algorithm that serves it.
//!
//! Each problem has a file with a small chooser for `"auto"`. Denominators are cleared first, and
//! the ring is looked at once per operation, never per entry. The operands of one operation are
//! in one ring.

mod adjoint;
mod binary;
mod by_hand;
mod charpoly;
mod clearing;
mod congruences;
mod determinant;
mod diophantine;
mod divisors;
mod eliminated;
mod elimination;
mod evaluation;
mod expansion;
mod finite_points;
mod lattices;
mod method;
mod minimal;
mod modules;
mod native;
mod normal;
mod pattern;
mod pencils;
mod points;
mod power;
mod product;
mod small;
mod solutions;
mod sparse;
mod specialisation;
mod structure;
mod systems;
mod univariate;

pub use adjoint::{adjoint, adjoint_factors};
pub use by_hand::{numbered_unknowns, show_free_unknowns, show_inverse};
pub use charpoly::{charpoly, shifted};
pub use determinant::determinant;
pub use diophantine::{diophantine, natural_ring};
pub use divisors::{bezout, gcd, lcm};
pub use elimination::{
    column_space, fastest_echelon, kernel, lu, rank, require_domain, row_space, rref,
};
pub use finite_points::FinitePoints;
pub use lattices::reduced_basis;
pub use method::{Method, Plan, Problem, announce, in_ring, show};
pub use minimal::{minimal_by_primes, minimal_by_wiedemann};
pub use modules::reduce as reduce_module;
pub use normal::{hermite_form, invariant_factors, smith_form};
pub use pattern::diagonal_blocks;
pub use pencils::companion_blocks;
pub use points::{IntegerPoints, hilbert_basis};
pub use power::power;
pub use product::{fastest_product, product};
pub use solutions::{Certificate, MatrixSolutions, Solutions, require_sides};
pub use systems::{inverse, left_divide, solve, solve_matrix};

#[cfg(test)]
mod tests;
