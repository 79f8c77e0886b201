//! Problem 6: the characteristic polynomial `det(x·I − A)`, as its n + 1 coefficients, constant
//! first.

mod berkowitz;
mod chistov;
mod hessenberg;
mod krylov;
mod quasi_triangular;
mod tridiagonal;

pub use berkowitz::berkowitz;
pub use chistov::chistov;
pub use hessenberg::hessenberg;
pub use krylov::krylov;
pub use quasi_triangular::quasi_triangular;
pub use tridiagonal::tridiagonal;
