//! Problem 6: the characteristic polynomial `det(x·I − A)`, as its n + 1 coefficients, constant
//! first.

mod banded;
mod berkowitz;
mod chistov;
mod hessenberg;
mod improved_berkowitz;
mod krylov;
mod minimal;
mod quasi_triangular;
mod recurrence;
mod remaindering;
mod sequences;
mod tridiagonal;

pub use banded::banded;
pub use berkowitz::berkowitz;
pub use chistov::chistov;
pub use hessenberg::hessenberg;
pub use improved_berkowitz::improved_berkowitz;
pub use krylov::{krylov, of_pencil};
pub use minimal::short_minimal;
pub use quasi_triangular::quasi_triangular;
pub use recurrence::Recurrence;
pub use remaindering::by_remaindering;
pub use tridiagonal::tridiagonal;
