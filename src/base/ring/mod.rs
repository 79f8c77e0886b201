//! Rings: the traits, the integers, and the constructions that build one ring from another.

mod characteristic;
mod fraction;
mod gaussian;
pub mod integer;
mod karatsuba;
pub mod polynomial;
mod power;
pub mod primality;
mod quotient;
mod remainders;
mod residue;
mod series;
mod tape;
mod traits;
mod univariate;
mod wrappers;

pub use characteristic::Characteristic;
pub use fraction::{Fraction, Fractions, RATIONALS, Rational};
pub use gaussian::{Gaussian, Gaussians};
pub use integer::{Integer, Integers};
pub use power::{power, repeated_squaring};
pub use quotient::Quotient;
pub use remainders::Remainders;
pub use residue::Residues;
pub use series::Series;
pub use tape::Tape;
pub use traits::{Bezout, Domain, Euclidean, Field, GcdDomain, Ring};
pub use traits::{balanced, bezout_by_pairs, exact, multiplicity, negate_if, product, sum};
pub use univariate::{Dense, Progression, Toeplitz, Univariate, horner};
pub use wrappers::Trivially;

#[cfg(test)]
pub mod laws;
