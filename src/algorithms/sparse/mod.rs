//! Matrices with few entries: their product, their elimination, and Wiedemann's method.

mod accumulator;
mod boundary;
mod marks;
mod product;
mod ring;

pub use boundary::{Face, boundary};
pub use product::{product, product_work};
pub use ring::SparseRing;

/// A sparse matrix over the ring `R`.
type SparseOver<R> = crate::base::matrix::SparseMatrix<<R as crate::base::ring::Ring>::Element>;
