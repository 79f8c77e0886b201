//! Problem 1: the matrix product.

mod binary;
mod blocks;
mod classical;
mod integers;
mod multiplication;
pub mod planes;
mod strassen;
mod words;

pub use binary::over_bits;
pub use blocks::{BlockField, BlockRing, LinearMap, subtract_whole_product};
pub use classical::{apply, classical, of_the_ring};
pub use integers::{over_integers, over_stored_integers};
pub use multiplication::Multiplication;
pub use strassen::strassen_over;
pub use words::over_words;
