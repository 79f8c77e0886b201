//! From integers to word-size primes and back.
//!
//! Read [`fields`] and [`primes`] first. [`remaindering`] and [`lifting`] are the two ways back, [`bounds`]
//! tells how far they must go, and [`reconstruction`] finds fractions. [`costs`] is for choosers.

pub mod bounds;
pub mod costs;
mod fields;
mod lifting;
mod primes;
mod reconstruction;
mod remaindering;

pub use bounds::orthogonal::sharp_determinant;
pub use fields::batch::BatchField;
pub use fields::float::FloatField;
pub use fields::limbs::{Dots, InLimbs, LimbModulus, Limbs, terms_of_limb};
pub use fields::long::LongResidues;
pub use fields::montgomery::Montgomery;
pub use fields::prime_field::PrimeField;
pub use fields::word::WordField;
pub use fields::word_modulus::WordModulus;
pub use lifting::dixon::{Lifting, lifting_primes, lifting_primes_for};
pub use lifting::operator::Solver;
pub use primes::{Primes, SUPPLY_BITS, out_of_primes, prime_picks};
pub use reconstruction::{Quotients, lowest_terms};
pub use remaindering::combination::{Imaging, Remaindering, from_images, from_imaging};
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
