//! The scalars of the language: numbers, polynomials and rational functions, as one dynamic ring.
//!
//! A scalar is always in its smallest form, so equal values have equal representations. The tower
//! has a fixed height, which bounds the number of times that a generic algorithm is compiled.

mod calculus;
mod denominators;
mod element;
mod euclidean;
mod generator;
mod legible;
mod minors;
mod planes;
mod power;
mod product;
mod ring;
mod ring_name;
mod sparse;
mod units;

pub use element::{Scalar, ScalarMatrix};
pub(crate) use euclidean::with_subring;
pub use euclidean::{Element, EuclideanRing, InVariable, Subring};
pub use minors::{ByEvaluation, line_degrees};
pub use power::guarded_power;
pub use product::{native_entries, native_scalars};
pub use ring::{Scalars, numbers};
pub use ring_name::RingName;

#[cfg(test)]
mod tests;
