//! How matrices are stored and rearranged, with no arithmetic beyond zeros and ones.

mod dense;

pub use dense::{Matrix, complement, is_odd_order, reserve_shape, sorting_order};
