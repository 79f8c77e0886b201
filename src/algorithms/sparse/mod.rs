//! Matrices with few entries: their product, their elimination, and Wiedemann's method.
//!
//! Elimination is written once, in `reduction`. It takes [`pivots`] from the structure, and leaves
//! a `complement`. The `triangle` of its pivots carries an answer for that back to the whole.
//! [`field`], [`integers`], [`smith`](mod@smith) and [`diophantine`] say which pivots to take, and
//! what finishes the rest.

mod accumulator;
mod band;
mod boundary;
mod complement;
pub mod diophantine;
pub mod field;
pub mod integers;
mod kernel;
mod lifting;
mod local;
mod marks;
mod part;
pub mod pivots;
mod product;
mod reduction;
mod ring;
mod rule;
mod smith;
mod stage;
mod triangle;
pub mod wiedemann;

pub use boundary::{Face, boundary};
pub use kernel::Kernel;
pub use part::{Part, independent_parts};
pub use product::{product, product_work};
pub use reduction::Reduction;
pub use ring::{SparseField, SparseRing};
pub use rule::{Rule, Search};
pub use smith::{integer_smith, smith};
pub use triangle::Triangle;

/// A sparse matrix over the ring `R`.
type SparseOver<R> = crate::base::matrix::SparseMatrix<<R as crate::base::ring::Ring>::Element>;

#[cfg(test)]
mod tests;
