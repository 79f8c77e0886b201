//! Problem 1: the matrix product.

mod binary;
mod blocks;
mod classical;
mod integers;
mod multiplication;
mod strassen;
mod words;

pub use binary::over_bits;
pub use blocks::{BlockField, by_shared_rows, over_field};
pub use classical::{apply, classical};
pub use integers::{over_integers, over_stored_integers};
pub use multiplication::Multiplication;
pub use strassen::strassen_over;
pub use words::over_words;
