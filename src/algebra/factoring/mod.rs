//! Factors and roots: of integers, of polynomials over finite fields and over the integers, and
//! of the [`scalars`] of the language.

pub mod congruences;
pub mod coprime;
pub mod cyclotomic;
mod elliptic;
mod evaluator;
pub mod finite;
mod frobenius;
mod guesses;
mod hensel;
pub mod integers;
mod isolation;
mod lines;
pub mod newton;
mod powers;
mod recombination;
pub mod scalars;
pub mod sparse;
pub mod trager;
mod univariate;

pub use isolation::{Root, isolate};
pub use powers::{as_power, exact_sqrt};
pub use univariate::irreducible_factors;

#[cfg(test)]
mod tests;
