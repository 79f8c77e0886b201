//! Problem 1: the matrix product.

mod blocks;
mod classical;
mod integers;
mod multiplication;
mod strassen;
mod words;

pub use blocks::{BlockField, over_field};
pub use classical::{apply, classical};
pub use integers::{over_integers, over_stored_integers};
pub use multiplication::Multiplication;
pub use words::over_words;
