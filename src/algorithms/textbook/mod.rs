//! Elimination by elementary operations, as it is done by hand. Each operation is reported as a
//! step.

mod euclid;
mod gauss;
mod gram_schmidt;
mod growth;
mod sheet;

pub use euclid::{euclid, hermite, smith};
pub use gauss::{gauss_jordan, lu};
pub use gram_schmidt::gram_schmidt;
pub use growth::growth;
