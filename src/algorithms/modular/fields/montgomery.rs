//! Residues modulo an odd number of a few limbs, with nothing allocated (Montgomery, 1985).

use crate::algorithms::modular::PrimeField;
use crate::base::context::{Tally, counted};
use crate::base::ring::{Characteristic, Domain, Field, Integer, Ring};

/// Holds x as x·2^(64·LIMBS). The top bit of the modulus is 0, so no sum overflows. Like
/// `Residues`, it is a field only for a prime.
#[derive(Clone)]
pub struct Montgomery<const LIMBS: usize> {
    modulus: Integer,
    limbs: [u64; LIMBS],
    /// −1 over the modulus, modulo 2^64.
    factor: u64,
    /// The residue of 2^(128·LIMBS).
    square: [u64; LIMBS],
}

fn to_limbs<const LIMBS: usize>(n: &Integer) -> [u64; LIMBS] {
    let limbs = n.limbs();
    std::array::from_fn(|k| limbs.get(k).copied().unwrap_or(0))
}

impl<const LIMBS: usize> Montgomery<LIMBS> {
    pub fn fitting(modulus: &Integer) -> Option<Self> {
        if modulus.bits() >= 64 * LIMBS as u64 {
            return None;
        }
        let inverse = (-modulus).inverse_modulo(&(Integer::ONE << 64))?;
        let [factor] = to_limbs(&inverse);
        let square = to_limbs(&(Integer::ONE << (128 * LIMBS as u64)).modulo(modulus));
        Some(Montgomery { modulus: modulus.clone(), limbs: to_limbs(modulus), factor, square })
    }

    /// After each limb of `b`, a multiple of the modulus clears the lowest limb, which is dropped.
    #[inline(always)]
    fn product(&self, a: &[u64; LIMBS], b: &[u64; LIMBS]) -> [u64; LIMBS] {
        let mut sum = [0; LIMBS];
        for &limb in b {
            let (lowest, mut carry) = a[0].carrying_mul(limb, sum[0]);
            let multiple = lowest.wrapping_mul(self.factor);
            let (_, mut other_carry) = multiple.carrying_mul(self.limbs[0], lowest);
            for k in 1..LIMBS {
                let term;
                (term, carry) = a[k].carrying_mul_add(limb, sum[k], carry);
                (sum[k - 1], other_carry) =
                    multiple.carrying_mul_add(self.limbs[k], term, other_carry);
            }
            sum[LIMBS - 1] = carry + other_carry;
        }
        self.difference(sum, &self.limbs)
    }

    #[inline(always)]
    fn counted<T>(&self, operations: Tally, work: impl FnOnce() -> T) -> T {
        counted(operations, |_| self.modulus.bits(), work)
    }

    /// `a − b`, plus the modulus if that is negative.
    #[inline(always)]
    fn difference(&self, mut a: [u64; LIMBS], b: &[u64; LIMBS]) -> [u64; LIMBS] {
        let mut borrow = false;
        for k in 0..LIMBS {
            (a[k], borrow) = a[k].borrowing_sub(b[k], borrow);
        }
        let mask = u64::from(borrow).wrapping_neg();
        let mut carry = false;
        for (limb, modulus) in a.iter_mut().zip(self.limbs) {
            (*limb, carry) = limb.carrying_add(modulus & mask, carry);
        }
        a
    }
}

impl<const LIMBS: usize> Ring for Montgomery<LIMBS> {
    type Element = [u64; LIMBS];

    fn zero(&self) -> [u64; LIMBS] {
        [0; LIMBS]
    }

    fn one(&self) -> [u64; LIMBS] {
        self.integer(&Integer::ONE)
    }

    fn is_zero(&self, a: &[u64; LIMBS]) -> bool {
        *a == [0; LIMBS]
    }

    #[inline(always)]
    fn add(&self, a: &[u64; LIMBS], b: &[u64; LIMBS]) -> [u64; LIMBS] {
        let mut sum = *a;
        let mut carry = false;
        for k in 0..LIMBS {
            (sum[k], carry) = sum[k].carrying_add(b[k], carry);
        }
        self.counted(Tally::ADD, || self.difference(sum, &self.limbs))
    }

    #[inline(always)]
    fn sub(&self, a: &[u64; LIMBS], b: &[u64; LIMBS]) -> [u64; LIMBS] {
        self.counted(Tally::ADD, || self.difference(*a, b))
    }

    #[inline(always)]
    fn mul(&self, a: &[u64; LIMBS], b: &[u64; LIMBS]) -> [u64; LIMBS] {
        self.counted(Tally::MUL, || self.product(a, b))
    }

    fn sub_scaled(
        &self,
        target: &mut [[u64; LIMBS]],
        factor: &[u64; LIMBS],
        source: &[[u64; LIMBS]],
    ) {
        self.counted(Tally::fused(target.len()), || {
            for (t, s) in target.iter_mut().zip(source) {
                *t = self.difference(*t, &self.product(s, factor));
            }
        });
    }
}

impl<const LIMBS: usize> Domain for Montgomery<LIMBS> {
    /// Divides by units only, whatever the modulus.
    fn divide(&self, a: &[u64; LIMBS], b: &[u64; LIMBS]) -> Option<[u64; LIMBS]> {
        let quotient =
            || Some(self.mul(a, &self.integer(&self.residue(b).inverse_modulo(&self.modulus)?)));
        self.counted(Tally::DIV, quotient)
    }
}

impl<const LIMBS: usize> Field for Montgomery<LIMBS> {}

impl<const LIMBS: usize> Characteristic for Montgomery<LIMBS> {
    fn characteristic(&self) -> Integer {
        self.modulus.clone()
    }

    fn integer(&self, n: &Integer) -> [u64; LIMBS] {
        self.product(&to_limbs(&n.modulo(&self.modulus)), &self.square)
    }
}

impl<const LIMBS: usize> PrimeField for Montgomery<LIMBS> {
    fn residue(&self, a: &[u64; LIMBS]) -> Integer {
        Integer::from_limbs(false, &self.product(a, &std::array::from_fn(|k| u64::from(k == 0))))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::context::Random;

    #[test]
    fn arithmetic_agrees_with_plain_residues() {
        let mut random = Random::from_seed(1);
        for modulus in [Integer::from(4099), (Integer::ONE << 191) - Integer::ONE] {
            let ring = Montgomery::<3>::fitting(&modulus).unwrap();
            let mut samples = vec![Integer::ZERO, -Integer::ONE];
            samples.extend((0..8).map(|_| Integer::random(&mut random, 200)));
            for (a, b) in samples.iter().flat_map(|a| samples.iter().map(move |b| (a, b))) {
                let [x, y] = [a, b].map(|n| ring.integer(n));
                assert_eq!(ring.add(&x, &y), ring.integer(&(a + b)));
                assert_eq!(ring.sub(&x, &y), ring.integer(&(a - b)));
                assert_eq!(ring.mul(&x, &y), ring.integer(&(a * b)));
            }
        }
        assert!(Montgomery::<3>::fitting(&((Integer::ONE << 191) + Integer::ONE)).is_none());
    }
}
