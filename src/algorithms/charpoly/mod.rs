//! Problem 6: the characteristic polynomial `det(x·I − A)`, as its n + 1 coefficients, constant
//! first.

mod berkowitz;
mod chistov;
mod evaluation;
mod hessenberg;
mod krylov;
mod quasi_triangular;
mod remaindering;
mod tridiagonal;

pub use berkowitz::berkowitz;
pub use chistov::chistov;
pub use evaluation::by_evaluation;
pub use hessenberg::hessenberg;
pub use krylov::krylov;
pub use quasi_triangular::quasi_triangular;
pub use remaindering::by_remaindering;
pub use tridiagonal::tridiagonal;
