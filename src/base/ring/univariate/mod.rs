//! Dense polynomials in one indeterminate.

mod ring;

pub use ring::Univariate;
