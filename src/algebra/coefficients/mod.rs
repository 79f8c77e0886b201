//! The rings that coefficients come from, behind one interface.
//!
//! Code outside asks [`Coefficients`] questions, and never learns which kind it holds. A kind is
//! a folder here that implements [`Kind`], but for the closure, which is built on the scalars.

mod algebraic;
mod digits;
mod finite;
mod gcd;
mod join;
mod kind;
mod modular;
mod number;
mod numbering;
mod rationals;
mod ring;

pub use algebraic::{Conjugates, gaussian, ordered, quadratic_field, square_root};
pub use digits::Complex;
pub use finite::{Tables, conway_field, extension_of, field_of_order, field_of_polynomial};
pub use kind::{ComplexField, Embedding, Generator, Kind, Meeting};
pub use modular::modulo;
pub use number::{General, Number, Part, Poly};
pub use rationals::Rationals;
pub use ring::Coefficients;

#[cfg(test)]
pub mod tests;
