//! What everything else stands on: rings, storage, errors, and the context of a computation.

pub mod context;
pub mod convolution;
pub mod cutoffs;
pub mod error;
pub mod matrix;
pub mod platform;
pub mod ring;
pub mod simd;
pub mod sorting;
pub mod steps;
pub mod symbol;
