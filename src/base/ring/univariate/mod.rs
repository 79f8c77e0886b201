//! Dense polynomials in one indeterminate, over any ring and on that ring's own elements.
//!
//! Read [`ring`] first, then [`division`] and [`euclid`]. [`calculus`] has derivatives, shifts and
//! square-free parts, and [`progression`] evaluation and interpolation. Factors need more of a field, and
//! are in `algebra::factoring`.

mod calculus;
mod division;
mod euclid;
mod progression;
mod ring;

pub use calculus::horner;
pub use progression::{Progression, Toeplitz};
pub use ring::{Dense, Univariate};
