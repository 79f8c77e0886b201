//! Residues modulo any number of a few limbs, odd or even, with nothing allocated for a product.
//!
//! Sums are reduced by long division (Knuth's algorithm D), with each quotient digit from a
//! reciprocal (Möller and Granlund, 2011). Large blocks are multiplied modulo word primes.

use smallvec::{SmallVec, smallvec};

use super::limbs::{Dots, InLimbs, LimbModulus, Limbs, terms_of_limb};
use super::prime_field::PrimeField;
use crate::algorithms::modular::remaindering::product::with_product;
use crate::algorithms::modular::{Images, Remaindering};
use crate::base::context::paced;
use crate::base::cutoffs::{
    KERNEL_PRODUCT_SIDE, LONG_MODULUS_BITS, LONG_RESIDUE_PRODUCT_LIMBS, LONG_RESIDUE_PRODUCT_TERMS,
    TRANSFORM_TERMS,
};
use crate::base::matrix::{Matrix, Shape};
use crate::base::ring::integer::kronecker;
use crate::base::ring::{Characteristic, Integer, Ring};

/// ℤ/n with elements in `0..n`.
pub type LongResidues = InLimbs<LongModulus>;

#[derive(Clone, Debug)]
pub struct LongModulus {
    modulus: Integer,
    /// Two or more.
    limbs: Limbs,
    /// The modulus times 2^`shift`, which has its top bit set.
    divisor: Limbs,
    shift: usize,
    /// (2^192 − 1) over the top two limbs of the divisor, less 2^64.
    reciprocal: u64,
}

fn to_limbs(n: &Integer, count: usize) -> Limbs {
    let mut limbs = smallvec![0; count];
    n.write_limbs(&mut limbs);
    limbs
}

fn to_integer(limbs: &[u64]) -> Integer {
    Integer::from_limbs(false, limbs)
}

/// `a += b & mask`, and whether that carries.
#[inline(always)]
fn add_masked(a: &mut [u64], b: &[u64], mask: u64) -> bool {
    let mut carry = false;
    for (limb, other) in a.iter_mut().zip(b) {
        (*limb, carry) = limb.carrying_add(other & mask, carry);
    }
    carry
}

/// `a −= b`, and whether that borrows.
#[inline(always)]
fn subtract_limbs(a: &mut [u64], b: &[u64]) -> bool {
    let mut borrow = false;
    for (limb, &other) in a.iter_mut().zip(b) {
        (*limb, borrow) = limb.borrowing_sub(other, borrow);
    }
    borrow
}

impl LongResidues {
    /// The ring for a modulus, unless that is so long that its products should go by transforms.
    pub fn fitting(modulus: &Integer) -> Option<LongResidues> {
        if modulus.bits() > LONG_MODULUS_BITS {
            return None;
        }
        let count = modulus.bits().div_ceil(64).max(2);
        let shift = 64 * count - modulus.bits();
        let divisor = modulus << shift;
        let leading = &divisor >> (64 * (count - 2));
        let (reciprocal, _) = ((Integer::ONE << 192) - Integer::ONE).div_mod_floor(&leading);
        Some(InLimbs(LongModulus {
            modulus: modulus.clone(),
            limbs: to_limbs(modulus, count as usize),
            divisor: to_limbs(&divisor, count as usize),
            shift: shift as usize,
            reciprocal: to_limbs(&reciprocal, 2)[0],
        }))
    }
}

impl LongModulus {
    /// The quotient of three limbs by the top two of the divisor, or the greatest limb if it is more.
    #[inline(always)]
    fn quotient_digit(&self, [low, middle, high]: [u64; 3], leading: u128) -> u64 {
        let upper = u128::from(high) << 64 | u128::from(middle);
        if upper >= leading {
            return u64::MAX;
        }
        let estimate = (u128::from(high) * u128::from(self.reciprocal)).wrapping_add(upper);
        let digit = ((estimate >> 64) as u64).wrapping_add(1);
        let lower = u128::from(middle) << 64 | u128::from(low);
        // The digit may have wrapped to 0, and the remainder must not.
        let multiple = leading.wrapping_mul((estimate >> 64) + 1);
        let rest = lower.wrapping_sub(multiple);
        let is_over = (rest >> 64) as u64 >= estimate as u64;
        let rest = rest.wrapping_add(if is_over { leading } else { 0 });
        digit.wrapping_sub(is_over.into()).wrapping_add((rest >= leading).into())
    }

    /// Divides a multiple of 2^`shift`, whose top `count` limbs are below the divisor. The first `count`
    /// limbs become the residue of that multiple over 2^`shift`.
    #[inline(always)]
    fn reduce(&self, sum: &mut [u64], count: usize) {
        let divisor = &self.divisor[..count];
        let leading = u128::from(divisor[count - 1]) << 64 | u128::from(divisor[count - 2]);
        for start in (0..sum.len() - count).rev() {
            let window = &mut sum[start..][..=count];
            let top = [window[count - 2], window[count - 1], window[count]];
            let digit = self.quotient_digit(top, leading);
            let mut carry = 0;
            for (limb, &factor) in window.iter_mut().zip(divisor) {
                let (low, high) = factor.carrying_mul(digit, carry);
                let borrow;
                (*limb, borrow) = limb.overflowing_sub(low);
                carry = high + u64::from(borrow);
            }
            // Seldom, the digit is 1 too great.
            if carry > window[count] {
                add_masked(&mut window[..count], divisor, u64::MAX);
            }
            window[count] = 0;
        }
        if self.shift >= 64 {
            sum[0] = std::mem::take(&mut sum[1]);
        }
        for k in 0..count {
            let pair = u128::from(sum[k + 1]) << 64 | u128::from(sum[k]);
            sum[k] = (pair >> (self.shift % 64)) as u64;
        }
    }

    #[inline(always)]
    fn subtract_of_length(&self, a: &mut [u64], b: &[u64], count: usize) {
        let borrow = subtract_limbs(&mut a[..count], &b[..count]);
        add_masked(&mut a[..count], &self.limbs[..count], u64::from(borrow).wrapping_neg());
    }

    #[inline(always)]
    fn subtract_dots_of_length(&self, Dots { targets, row, columns }: Dots, count: usize) {
        let terms = row.len() / count;
        let mut sum: SmallVec<[u64; 36]> = smallvec![0; 2 * count + 1];
        let sum = &mut sum[..=2 * count];
        for (target, column) in targets.iter_mut().zip(columns.chunks_exact(row.len())) {
            let mut low = 0u128;
            for (place, limb) in sum[..2 * count - 1].iter_mut().enumerate() {
                let [left, right] = terms_of_limb([row, column], [count, terms], place);
                let mut high = 0u64;
                for (&x, &y) in left.iter().zip(right) {
                    let carry;
                    (low, carry) = low.overflowing_add(u128::from(x) * u128::from(y));
                    high += u64::from(carry);
                }
                *limb = low as u64;
                low = low >> 64 | u128::from(high) << 64;
            }
            sum[2 * count - 1] = low as u64;
            sum[2 * count] = (low >> 64) as u64;
            self.reduce(sum, count);
            self.subtract_of_length(target, sum, count);
        }
    }

    /// The residue of an integer of this sign and these limbs, over 2^`shift`.
    fn of_shifted(&self, is_negative: bool, limbs: &mut Vec<u64>) -> Limbs {
        let count = self.limbs();
        // It is a sum of few multiples of shifted residues, so one more limb holds it.
        limbs.resize(count + 1, 0);
        self.reduce(limbs, count);
        if !is_negative {
            return Limbs::from_slice(&limbs[..count]);
        }
        let mut negated: Limbs = smallvec![0; count];
        self.subtract(&mut negated, limbs);
        negated
    }
}

impl LimbModulus for LongModulus {
    fn limbs(&self) -> usize {
        self.limbs.len()
    }

    fn bits(&self) -> u64 {
        self.modulus.bits()
    }

    fn add(&self, a: &mut [u64], b: &[u64]) {
        let carry = add_masked(a, b, u64::MAX);
        let borrow = subtract_limbs(a, &self.limbs);
        add_masked(a, &self.limbs, u64::from(borrow && !carry).wrapping_neg());
    }

    fn subtract(&self, a: &mut [u64], b: &[u64]) {
        self.subtract_of_length(a, b, self.limbs());
    }

    fn inverse(&self, a: &[u64]) -> Option<Limbs> {
        Some(to_limbs(&to_integer(a).inverse_modulo(&self.modulus)?, self.limbs()))
    }

    /// Multiplies by 2^`shift`, so that a sum is ready for the division.
    fn prepare(&self, a: &mut [u64]) {
        if self.shift >= 64 {
            a[1] = std::mem::take(&mut a[0]);
        }
        let mut carry = 0;
        for limb in a {
            let shifted = u128::from(*limb) << (self.shift % 64);
            *limb = shifted as u64 | carry;
            carry = (shifted >> 64) as u64;
        }
    }

    fn subtract_dots(&self, dots: Dots) {
        // With a constant length, the compiler unrolls the loops over limbs.
        match self.limbs() {
            2 => self.subtract_dots_of_length(dots, 2),
            3 => self.subtract_dots_of_length(dots, 3),
            4 => self.subtract_dots_of_length(dots, 4),
            count => self.subtract_dots_of_length(dots, count),
        }
    }

    fn fast_product(&self, a: &Matrix<Limbs>, b: &[&[Limbs]]) -> Option<Vec<Limbs>> {
        let shape = Shape::new(b.len(), b[0].len());
        let side = shape.shorter_side().min(a.rows());
        if side < KERNEL_PRODUCT_SIDE
            || side * self.limbs() < LONG_RESIDUE_PRODUCT_LIMBS
            || a.rows() * shape.count() < LONG_RESIDUE_PRODUCT_TERMS
        {
            return None;
        }
        let copy = |entry: &Limbs, limbs: &mut [u64]| {
            limbs[..entry.len()].copy_from_slice(entry);
            false
        };
        let left =
            Images::of_limbs(a.shape(), self.bits(), &|k, limbs| copy(&a.entries()[k], limbs));
        let right = Images::of_limbs(shape, self.bits(), &|k, limbs| {
            copy(&b[k / shape.columns][k % shape.columns], limbs)
        });
        let count = a.rows() * shape.columns;
        let bits = 2 * self.bits() + Integer::from(shape.rows).bits();
        let mut remaindering = Remaindering::new(count);
        with_product([&left, &right], |imaging| remaindering.gather(bits as f64, imaging));
        let image = |is_negative, limbs: &mut Vec<u64>| self.of_shifted(is_negative, limbs);
        Some(remaindering.modulo((&self.modulus, self.shift as u64), &image))
    }

    fn convolution(&self, a: &[Limbs], b: &[Limbs]) -> Option<Vec<Limbs>> {
        if a.len().min(b.len()) < TRANSFORM_TERMS {
            return None;
        }
        let [a, b] = [a, b].map(|side| Vec::from_iter(side.iter().map(|c| to_integer(c))));
        let reduced = |c: Integer| to_limbs(&c.modulo(&self.modulus), self.limbs());
        Some(paced(kronecker::product(&a, &b)).map(reduced).collect())
    }
}

impl Characteristic for LongResidues {
    fn characteristic(&self) -> Integer {
        self.0.modulus.clone()
    }

    fn integer(&self, n: &Integer) -> Limbs {
        if n.is_negative() || *n >= self.0.modulus {
            return to_limbs(&n.modulo(&self.0.modulus), self.0.limbs());
        }
        let mut limbs = self.zero();
        n.write_limbs(&mut limbs);
        limbs
    }
}

impl PrimeField for LongResidues {
    fn residue(&self, a: &Limbs) -> Integer {
        to_integer(a)
    }
}
