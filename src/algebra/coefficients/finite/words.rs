//! Products in a field of small characteristic, summed in words and reduced once.

use crate::algebra::coefficients::Number;
use crate::base::context::checkpoint;
use crate::base::ring::{Integer, Rational};

/// Within these, twice the degree many products of residues fit a word.
const PRIME_BITS: u64 = 24;
const GREATEST_DEGREE: usize = 1 << 14;

#[derive(Clone, Debug)]
pub struct Words {
    prime: u64,
    degree: usize,
    /// The generator to the `degree`: the places and values of its coordinates that are not 0.
    top_power: Vec<(usize, u64)>,
}

fn word(residue: &Integer) -> u64 {
    residue.expect_word() as u64
}

fn words(a: &Number) -> Vec<u64> {
    a.coordinates().iter().map(|c| word(c.numerator())).collect()
}

impl Words {
    /// For a monic `modulus`, if the field is within the limits.
    pub fn new(prime: &Integer, modulus: &[Integer]) -> Option<Words> {
        let degree = modulus.len() - 1;
        if prime.bits() > PRIME_BITS || degree > GREATEST_DEGREE {
            return None;
        }
        let prime = word(prime);
        let terms = modulus[..degree].iter().enumerate().filter(|(_, c)| !c.is_zero());
        let top_power = terms.map(|(place, c)| (place, prime - word(c))).collect();
        Some(Words { prime, degree, top_power })
    }

    pub fn mul(&self, a: &Number, b: &Number) -> Number {
        checkpoint();
        let [a, b] = [a, b].map(words);
        let mut sums = vec![0; a.len() + b.len()];
        for (shift, x) in a.iter().enumerate().filter(|(_, x)| **x != 0) {
            for (sum, y) in sums[shift..].iter_mut().zip(&b) {
                *sum += x * y;
            }
        }
        for top in (self.degree..sums.len()).rev() {
            let multiple = sums[top] % self.prime;
            for (place, c) in &self.top_power {
                sums[top - self.degree + place] += multiple * c;
            }
        }
        sums.truncate(self.degree);
        sums.iter_mut().for_each(|sum| *sum %= self.prime);
        while sums.last() == Some(&0) {
            sums.pop();
        }
        Vec::from_iter(sums.into_iter().map(|c| Rational::from(Integer::from(c)))).into()
    }
}
