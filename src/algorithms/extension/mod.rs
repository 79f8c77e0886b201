//! Finite rings with generators, and [`native`], which gives every finite ring its fastest form.

mod binary;
mod coordinates;
mod gcd;
mod native;

pub use coordinates::Extension;
pub use gcd::{InCoordinates, gcd_over_number_field};
pub(crate) use native::with_native;
pub use native::{NativeField, NativeRing};

#[cfg(test)]
mod tests;
