//! The rings that coefficients come from, behind one interface.
//!
//! Code outside asks [`Coefficients`] questions, and never learns which kind it holds. A kind is
//! a folder here that implements [`Kind`], but for the closure, which is built on the scalars.

mod algebraic;
pub(super) mod ball;
mod basis;
mod digits;
mod finite;
mod gcd;
mod join;
mod kind;
mod modular;
mod native;
mod number;
mod numbering;
mod planes;
mod polynomial_residues;
mod rationals;
mod ring;
mod univariate;

pub use algebraic::{
    Conjugates, cyclotomic_field, gaussian, ordered, quadratic_field, square_root,
};
pub use basis::{InPowers, MonomialBasis, Splitting, TakeCoordinate};
pub use digits::Complex;
pub use finite::{conway_field, extension_of, field_of_order, field_of_polynomial};
pub use kind::{ComplexField, Embedding, Generator, Kind, Meeting};
pub use modular::modulo;
pub use native::OfNumbers;
pub use number::{General, Number, Part, Poly};
pub use planes::{ClearedPlanes, Denominator, Joining, LineDenominators, Sharing, cleared_planes};
pub use polynomial_residues::{PolynomialResidues, polynomial_residues};
pub use rationals::Rationals;
pub use ring::Coefficients;

#[cfg(test)]
pub mod tests;
