//! Proved bounds on the sizes of minors.

mod hadamard;
pub mod orthogonal;

pub use hadamard::{Measured, characteristic, log_sum, minors, numerators};
