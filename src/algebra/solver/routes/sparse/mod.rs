//! From a stored matrix with few entries to the sparse method that serves its ring.

mod elimination;
mod native;
mod symbolic;
mod wiedemann;

pub use elimination::{determinant, kernel, rank, suits};
pub use native::integers_of;
pub use wiedemann::{determinant_by_wiedemann, echelon_by_wiedemann, minimal_by_wiedemann};
