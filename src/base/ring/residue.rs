//! Residues modulo an integer of any size.

use super::{Characteristic, Domain, Field, Integer, Integers, Ring};
use crate::base::context::{Tally, counted, paced};

/// ℤ/n, with elements in `0..n`. It is a [`Domain`] and a [`Field`] only for a prime `n`.
#[derive(Clone, Debug, PartialEq)]
pub struct Residues {
    modulus: Integer,
}

impl Residues {
    pub fn new(modulus: Integer) -> Residues {
        assert!(modulus > Integer::ONE, "a modulus is at least 2");
        Residues { modulus }
    }

    pub fn modulus(&self) -> &Integer {
        &self.modulus
    }

    pub fn reduce(&self, n: &Integer) -> Integer {
        n.modulo(&self.modulus)
    }
}

impl Ring for Residues {
    type Element = Integer;

    fn zero(&self) -> Integer {
        Integer::ZERO
    }

    fn one(&self) -> Integer {
        Integer::ONE
    }

    fn is_zero(&self, a: &Integer) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        self.sub(a, &(&self.modulus - b))
    }

    fn sub(&self, a: &Integer, b: &Integer) -> Integer {
        let difference = Integers.sub(a, b);
        if difference.is_negative() { difference + &self.modulus } else { difference }
    }

    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        let product = || match (a.to_i64(), b.to_i64(), self.modulus.to_i64()) {
            (Some(a), Some(b), Some(n)) => ((a as u128 * b as u128 % n as u128) as i64).into(),
            _ => self.reduce(&(a * b)),
        };
        counted(Tally::MUL, Integer::bits, product)
    }

    fn dot(&self, a: &[Integer], b: &[Integer]) -> Integer {
        self.reduce(&Integers.dot(a, b))
    }

    fn convolution(&self, a: &[Integer], b: &[Integer]) -> Option<Vec<Integer>> {
        Some(paced(Integers.convolution(a, b)?).map(|c| self.reduce(&c)).collect())
    }

    /// Long division reduces every term, and a product only each sum.
    fn newton_length(&self) -> usize {
        8
    }
}

impl Domain for Residues {
    /// Divides by units only, whatever the modulus.
    fn divide(&self, a: &Integer, b: &Integer) -> Option<Integer> {
        counted(Tally::DIV, |_| 0, || Some(self.mul(a, &b.inverse_modulo(&self.modulus)?)))
    }
}

impl Field for Residues {}

impl Characteristic for Residues {
    fn characteristic(&self) -> Integer {
        self.modulus().clone()
    }

    fn integer(&self, n: &Integer) -> Integer {
        self.reduce(n)
    }
}
