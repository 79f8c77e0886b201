//! Sparse polynomials in any number of indeterminates.

mod monomial;
mod packing;
mod product;
mod ring;
mod terms;

pub use monomial::Monomial;
pub use ring::Polynomials;
pub use terms::{Polynomial, Term};
