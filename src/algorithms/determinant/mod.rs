//! Problem 5: the determinant, by the methods that are more than an elimination.

mod choice;
pub mod kaltofen;
pub mod laplace;
mod lifting;
mod long_entries;
mod ordering;
mod polynomial_lifting;
mod remaindering;

pub use choice::{IntegerRoute, integer_route, of_integers};
pub use lifting::by_lifting;
pub use long_entries::of_long_entries;
pub use ordering::{Ordering, best_ordering};
pub use polynomial_lifting::by_polynomial_lifting;
pub use remaindering::{by_remaindering, given_inverse};
