//! What Rust programs call, besides [`Session`](crate::Session).

pub mod methods;
