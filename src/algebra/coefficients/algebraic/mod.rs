//! The rationals with one algebraic number: a square root, or a root of any polynomial.

mod conjugates;
mod field;
mod numbers;
mod root_order;
mod whole;

pub use conjugates::Conjugates;
pub use numbers::{cyclotomic_field, gaussian, quadratic_field, square_root};
pub use root_order::ordered;
