//! Matrices of polynomials: by evaluation modulo word primes, and by lifting.

pub mod dixon;
mod modular;

pub use modular::Evaluation;
