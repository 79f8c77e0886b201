//! Problem 5: the determinant, by the methods that are more than an elimination.

mod evaluation;
pub mod kaltofen;
pub mod laplace;
mod lifting;
mod ordering;
mod polynomial_lifting;
mod remaindering;
mod words;

pub use evaluation::by_evaluation;
pub use lifting::by_lifting;
pub use ordering::best_ordering;
pub use polynomial_lifting::by_polynomial_lifting;
pub use remaindering::{by_remaindering, given_inverse};
pub use words::{WORD_ORDER, in_words};
