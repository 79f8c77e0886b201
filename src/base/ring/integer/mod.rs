//! Integers of any size. Those that fit a word are not boxed.

mod cancelling;
mod decimal;
mod dot;
mod euclid;
pub mod kronecker;
mod lehmer;
mod long_division;
mod long_product;
mod number;
mod operators;
mod ring;
mod short_dots;
mod transformed;

pub use cancelling::{SharedFactor, over_shared_factors};
pub use dot::{dot, dots, signed_dot, suits_transforms};
pub use euclid::{cancellable, remainder_below, word_gcd, word_inverse};
pub use number::Integer;
pub use ring::Integers;

#[cfg(test)]
mod tests;
