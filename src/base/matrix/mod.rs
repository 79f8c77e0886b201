//! How matrices are stored and rearranged, with no arithmetic beyond zeros and ones.

mod bits;
mod cells;
mod dense;
mod indices;
mod integers;
mod shape;
mod sparse;

pub use bits::BitMatrix;
pub use cells::WORD_BITS;
#[cfg(test)]
pub use cells::Width;
pub use dense::{Matrix, reserve_shape};
pub use indices::{complement, is_odd_order, sorting_order};
pub use integers::IntegerMatrix;
pub use shape::Shape;
pub use sparse::{SparseMatrix, SparseRow, is_sparse};

#[cfg(test)]
mod tests;
