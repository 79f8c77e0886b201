//! The fields GF(pᵏ) for k of 2 or more: polynomials over GF(p), modulo an irreducible one.

mod conway;
mod field;
mod making;
mod tables;

pub use conway::conway_field;
pub use making::{extension_of, field_of_irreducible, field_of_order, field_of_polynomial};
