//! Minors of a matrix of polynomials and algebraic numbers, from its images in finite rings: evaluate,
//! eliminate, interpolate, and remainder (McClellan, 1973).
//!
//! [`degrees`] and [`heights`] bound the minors, and so the points and the primes. [`grid`] evaluates and
//! interpolates, [`minors`] works at one point, and [`matrix`] puts these together.

mod degrees;
mod grid;
mod heights;
mod matrix;
mod minors;

pub use degrees::LineDegrees;
pub use matrix::{Evaluation, Interpolated};
pub use minors::{AtPoint, Minors};
