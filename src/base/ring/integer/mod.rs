//! Integers of any size. Those that fit a word are not boxed.

mod dot;
mod euclid;
mod huge;
mod number;
mod operators;
mod ring;

pub use dot::dot;
pub use euclid::remainder_below;
pub use number::Integer;
pub use ring::Integers;

#[cfg(test)]
mod tests;
