//! From integers to word-size primes and back: bounds, images, remaindering, lifting,
//! reconstruction.

pub mod bounds;
pub mod costs;
mod evaluation;
mod fields;
mod interpolation;
mod lifting;
mod primes;
mod reconstruction;
mod remaindering;

pub use bounds::orthogonal::sharp_determinant;
pub use evaluation::{Evaluation, IntegerPolynomial};
pub use fields::float::FloatField;
pub use fields::montgomery::Montgomery;
pub use fields::prime_field::PrimeField;
pub(crate) use fields::prime_field::with_prime_field;
pub use fields::word::WordField;
pub use fields::word_modulus::WordModulus;
pub use interpolation::{Degrees, Grid};
pub use lifting::dixon::{Lifting, lifting_primes, lifting_primes_for};
pub use lifting::operator::Solver;
pub use primes::{Primes, SUPPLY_BITS, out_of_primes, prime_picks};
pub use reconstruction::{Quotients, lowest_terms};
pub use remaindering::combination::{Remaindering, from_images};
pub use remaindering::early::{Cramer, by_cramer};
pub use remaindering::images::Images;
pub use remaindering::product::{float_product, integer_product, product_bits, residue_product};

/// Columns `first..` of a run of rows that are `width` long.
#[derive(Clone, Copy)]
pub struct Columns {
    pub width: usize,
    pub first: usize,
}

#[cfg(test)]
mod tests;
