//! Finite rings with generators, and [`native`], which gives every finite ring its fastest form.

mod binary;
mod coordinates;
mod native;

pub use coordinates::Extension;
pub(crate) use native::with_native;
pub use native::{NativeField, NativeRing};

#[cfg(test)]
mod tests;
