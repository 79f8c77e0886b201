//! The forms of a prime field behind one trait. Factoring uses them modulo a composite too.

use crate::algorithms::modular::{FloatField, WordField};
use crate::base::ring::{Characteristic, Integer, Residues};

pub trait PrimeField: Characteristic + Clone {
    /// The integer in `0..p` that `a` stands for.
    fn residue(&self, a: &Self::Element) -> Integer;
}

impl PrimeField for FloatField {
    #[inline]
    fn residue(&self, a: &f64) -> Integer {
        self.lift(*a)
    }
}

impl PrimeField for WordField {
    fn residue(&self, a: &u64) -> Integer {
        self.lift(*a)
    }
}

impl PrimeField for Residues {
    fn residue(&self, a: &Integer) -> Integer {
        a.clone()
    }
}
