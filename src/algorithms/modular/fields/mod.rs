//! Residues in the forms that compute fastest: in a float, in a word, and in several limbs.

pub mod batch;
pub mod float;
pub mod limbs;
pub mod long;
pub mod montgomery;
pub mod prime_field;
pub mod word;
pub mod word_matrices;
pub mod word_modulus;
pub mod word_product;
