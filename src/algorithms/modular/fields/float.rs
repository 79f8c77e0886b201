//! Prime fields small enough for the vector kernel.

use crate::algorithms::kernel::{self, MODULUS_BITS, Modulus};
use crate::base::context::Tally;
use crate::base::convolution::{Convolution, Wide};
use crate::base::cutoffs::FLOAT_TRANSFORM_TERMS;
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::Characteristic;
use crate::base::ring::{Domain, Field, Integer, Ring};

/// Integers of this many bits are reduced as floats.
const REDUCIBLE_BITS: u64 = 50;

/// GF(p) for p < 2^24. An element is a centred residue in an `f64`.
#[derive(Clone, Copy, Debug)]
pub struct FloatField(Modulus);

impl FloatField {
    pub fn new(prime: u32) -> FloatField {
        FloatField(Modulus::new(prime))
    }

    /// The field for a prime, if it is small enough.
    pub fn fitting(prime: &Integer) -> Option<FloatField> {
        (prime.bits() <= MODULUS_BITS.into()).then(|| FloatField::new(prime.to_f64() as u32))
    }

    pub fn modulus(self) -> Modulus {
        self.0
    }

    pub fn prime(self) -> Integer {
        self.0.get().into()
    }

    #[inline]
    pub fn image(self, n: &Integer) -> f64 {
        match n.to_i64() {
            Some(small) if small.unsigned_abs() < 1 << REDUCIBLE_BITS => {
                self.0.reduce(small as f64)
            }
            _ => self.image_of_long(n),
        }
    }

    #[inline(never)]
    fn image_of_long(self, n: &Integer) -> f64 {
        self.0.reduce(n.modulo(&self.prime()).to_f64())
    }

    pub fn images(self, a: &IntegerMatrix) -> Matrix<f64> {
        Matrix::from_runs(a.shape(), 0.0, &|start, run| {
            if a.max_bits() <= REDUCIBLE_BITS {
                a.read_floats(start, run);
                kernel::reduce_all(self.0, run);
            } else {
                a.read(start, run, |word| self.image(&word.into()), |entry| self.image(entry));
            }
        })
    }

    /// The integer in `0..p` that `a` stands for.
    #[inline]
    pub fn lift(self, a: f64) -> Integer {
        self.word(a).into()
    }

    #[inline]
    fn word(self, a: f64) -> i64 {
        let a = a as i64;
        let p = i64::from(self.0.get());
        let shifted = a + (a >> 63 & p);
        if (0..p).contains(&shifted) { shifted } else { a.rem_euclid(p) }
    }
}

impl Ring for FloatField {
    type Element = f64;

    fn zero(&self) -> f64 {
        0.0
    }

    fn one(&self) -> f64 {
        1.0
    }

    /// A multiple of `p` always reduces to exactly 0.
    fn is_zero(&self, a: &f64) -> bool {
        *a == 0.0
    }

    fn add(&self, a: &f64, b: &f64) -> f64 {
        self.0.counted(Tally::ADD, || self.0.reduce(a + b))
    }

    fn sub(&self, a: &f64, b: &f64) -> f64 {
        self.0.counted(Tally::ADD, || self.0.reduce(a - b))
    }

    fn neg(&self, a: &f64) -> f64 {
        -a
    }

    fn mul(&self, a: &f64, b: &f64) -> f64 {
        self.0.counted(Tally::MUL, || self.0.reduce(a * b))
    }

    fn dot(&self, a: &[f64], b: &[f64]) -> f64 {
        kernel::dot(self.0, a, b)
    }

    fn sub_scaled(&self, target: &mut [f64], factor: &f64, source: &[f64]) {
        kernel::sub_scaled(self.0, target, *factor, source);
    }

    fn scale(&self, target: &mut [f64], factor: &f64) {
        kernel::scale(self.0, target, *factor);
    }

    fn convolution(&self, a: &[f64], b: &[f64]) -> Option<Vec<f64>> {
        if a.len().min(b.len()) < FLOAT_TRANSFORM_TERMS {
            return Some(kernel::convolution(self.0, a, b));
        }
        let p = u64::from(self.0.get());
        let [a, b] = [a, b].map(|side| Vec::from_iter(side.iter().map(|&c| self.word(c) as u64)));
        // A sum has at most 70 bits, so what lies above the low 32 times their radix is still exact.
        let radix = self.0.reduce((1u64 << 32) as f64);
        let image = |Wide { low, high }| {
            let upper = self.0.reduce(((high as i64) << 32 | (low >> 32) as i64) as f64);
            self.0.reduce(upper * radix + f64::from(low as u32))
        };
        Convolution::of_words(&a, &b, u64::from((p - 1).ilog2()) + 1, image)
    }

    fn newton_length(&self) -> usize {
        FLOAT_TRANSFORM_TERMS / 4
    }
}

impl Domain for FloatField {
    fn divide(&self, a: &f64, b: &f64) -> Option<f64> {
        // Euclid's algorithm, on each remainder with the multiple of `b` that it is.
        let mut old = [self.0.get() as i32, 0];
        let mut new = [self.word(*b) as i32, 1];
        while new[0] > 1 {
            let quotient = old[0] / new[0];
            (old, new) = (new, [old[0] - quotient * new[0], old[1] - quotient * new[1]]);
        }
        self.0.counted(Tally::DIV, || (new[0] == 1).then(|| self.0.reduce(a * f64::from(new[1]))))
    }
}

impl Field for FloatField {}

impl Characteristic for FloatField {
    fn characteristic(&self) -> Integer {
        self.prime()
    }

    #[inline]
    fn integer(&self, n: &Integer) -> f64 {
        self.image(n)
    }
}
