//! The rings that coefficients come from, behind one interface.
//!
//! Code outside asks [`Coefficients`] questions, and never learns which kind it holds. A kind is
//! a folder here that implements [`kind::Kind`].

mod algebraic;
mod digits;
mod finite;
mod gcd;
mod join;
mod kind;
mod modular;
mod number;
mod rationals;
mod ring;

pub use algebraic::{Conjugates, gaussian, ordered, square_root};
pub use digits::{Complex, Part};
pub use finite::{extension_of, field_of_order, field_of_polynomial};
pub use kind::{Embedding, Generator};
pub use modular::modulo;
pub use number::{Number, Poly};
pub use ring::Coefficients;

#[cfg(test)]
pub mod tests;
