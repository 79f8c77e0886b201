//! Gröbner bases of submodules, with coefficients in a field or a Euclidean ring.
//!
//! Over a ring the basis is strong (Kandri-Rody and Kapur, 1988): each leading term of the module,
//! with its coefficient, is a multiple of that of one basis element. So a vector is in the module
//! just when it reduces to 0.

mod basis;
mod buchberger;
mod order;

pub use basis::Basis;
pub use order::{Layout, Order};
