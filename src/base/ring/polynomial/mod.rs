//! Sparse polynomials in any number of indeterminates.

mod monomial;
mod packed;
mod packing;
mod product;
mod ring;
mod table;
mod terms;

pub use monomial::Monomial;
pub use packed::{Packed, PackedPolynomials};
pub use packing::Packing;
pub use product::{Coefficient, as_dense};
pub use ring::Polynomials;
pub use terms::{Polynomial, Term};
