//! Problem 4: the adjoint, with `A · adj A = det A · I`.

mod berkowitz;
mod block;
mod elimination;
mod factors;
mod inversion;
mod remaindering;

pub use berkowitz::berkowitz;
pub use block::block;
pub use elimination::by_elimination;
pub use factors::factors;
pub use inversion::by_units;
pub use remaindering::by_remaindering;
