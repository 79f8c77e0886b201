//! Factors and roots: of integers, of polynomials over finite fields and over the integers, and
//! of the [`scalars`] of the language.

pub mod congruences;
pub mod coprime;
mod cyclotomic;
mod elliptic;
pub mod finite;
mod frobenius;
mod hensel;
pub mod integers;
mod isolation;
mod lines;
mod montgomery;
pub mod newton;
mod powers;
mod recombination;
pub mod scalars;
pub mod sparse;
mod univariate;

pub use isolation::{Root, isolate};
pub use powers::{as_power, exact_sqrt};
pub use univariate::irreducible_factors;

#[cfg(test)]
mod tests;
