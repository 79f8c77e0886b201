//! Problem 4: the adjoint, with `A · adj A = det A · I`.

mod berkowitz;
mod block;
mod elimination;
mod evaluation;
mod factors;
mod inversion;
mod remaindering;

pub use berkowitz::berkowitz;
pub use block::block;
pub use elimination::by_elimination;
pub use evaluation::{by_evaluation, cramer_by_evaluation};
pub use factors::factors;
pub use inversion::by_inversion;
pub use remaindering::by_remaindering;
