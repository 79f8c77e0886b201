//! The public API, apart from the types that it shares with the layers below.

mod integer;
pub mod integers;
pub mod methods;
mod session;

pub use integer::{Integer, Integers};
pub use session::Session;
