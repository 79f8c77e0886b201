//! From integers to word-size primes and back: bounds, images, remaindering, lifting,
//! reconstruction.

pub mod bounds;
pub mod costs;
mod digits;
mod early;
mod evaluation;
mod field;
mod images;
mod interpolation;
mod lifting;
mod limbs;
mod orthogonal;
mod planes;
mod prime_field;
mod primes;
mod product;
mod reconstruction;
mod remaindering;

mod word;
mod word_matrices;
mod word_modulus;

pub use early::{Cramer, by_cramer};
pub use evaluation::{Evaluation, IntegerPolynomial};
pub use field::FloatField;
pub use images::Images;
pub use interpolation::{Degrees, Grid};
pub use lifting::{Lifting, lifting_primes, lifting_primes_for};
pub use limbs::Montgomery;
pub use orthogonal::sharp_determinant;
pub use planes::Solver;
pub use prime_field::PrimeField;
pub(crate) use prime_field::with_prime_field;
pub use primes::{Primes, SUPPLY_BITS, out_of_primes, prime_picks};
pub use product::{float_product, integer_product, product_bits, residue_product};
pub use reconstruction::{Quotients, lowest_terms};
pub use remaindering::{Remaindering, from_images};

pub use word::WordField;
pub use word_modulus::WordModulus;

/// Columns `first..` of a run of rows that are `width` long.
#[derive(Clone, Copy)]
pub struct Columns {
    pub width: usize,
    pub first: usize,
}

#[cfg(test)]
mod tests;
