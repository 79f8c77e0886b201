//! The Hermite and Smith forms, over a Euclidean ring and modulo any integer.

mod chain;
mod congruences;
mod cyclic;
mod eliminate;
mod hermite;
pub mod residues;
mod rows;
mod smith;

pub use chain::divisor_chain;
pub use congruences::solution_lattice;
pub use cyclic::{Cyclic, cyclic_parts};
pub use eliminate::Eliminate;
pub use hermite::{hermite, hermite_with_transform};
pub use smith::{Smith, smith, smith_with_transforms};
