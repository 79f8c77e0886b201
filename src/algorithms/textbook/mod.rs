//! The methods as they are done by hand, with each operation reported as a step.

mod euclid;
mod gauss;
mod gram_schmidt;
mod growth;
mod sheet;

pub use euclid::{euclid, hermite, smith};
pub use gauss::{gauss_jordan, lu};
pub use gram_schmidt::gram_schmidt;
pub use growth::growth;
