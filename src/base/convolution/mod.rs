//! Products of long sequences of words, by number-theoretic transforms modulo up to five primes
//! (Pollard, 1971). Long integers and dense polynomials are multiplied this way.

mod butterflies;
mod garner;
mod lanes;
mod plan;
mod prime;
mod roots;

pub use garner::Wide;
pub use plan::{Convolution, Product, Spectrum};
pub use prime::{LONGEST, MOST_PRIMES, capacity};

#[cfg(test)]
mod tests;
