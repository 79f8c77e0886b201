//! Polynomials in one indeterminate over the integers, by their images modulo word primes.

mod gcd;
mod resultant;

pub use gcd::{include_image, primitive_gcd, quotient};
pub use resultant::resultant;
