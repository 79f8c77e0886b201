//! Problem 6: the characteristic polynomial `det(x·I − A)`, as its n + 1 coefficients, constant first.

mod berkowitz;
mod hessenberg;

pub use berkowitz::berkowitz;
pub use hessenberg::hessenberg;
