//! Integers as their images modulo many word primes, and the way back.

pub mod combination;
pub mod digits;
pub mod early;
pub mod images;
pub mod product;
