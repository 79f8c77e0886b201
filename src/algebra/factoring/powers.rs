//! Perfect powers (Bernstein, 1998). A k-th root has a k-th of the bits, so it is found from that
//! many low bits alone, and all exponents together cost little more than a few products.

use crate::base::context::checkpoint;
use crate::base::ring::primality::is_prime;
use crate::base::ring::{Integer, Residues, power, repeated_squaring};

/// A prime modulo which a candidate is tried before it is raised in full.
const WITNESS: i64 = (1 << 61) - 1;

/// A root and its prime exponent, for an odd number with no factor below `least_factor`.
pub fn perfect_power(n: &Integer, least_factor: u64) -> Option<(Integer, u64)> {
    let greatest = n.bits() / u64::from(least_factor.ilog2());
    if greatest < 2 {
        return None;
    }
    if let Some(root) = exact_sqrt(n) {
        return Some((root, 2));
    }
    let residues = Residues::new(WITNESS.into());
    let image = residues.reduce(n);
    let mut low = n.clone();
    for k in (3..=greatest).step_by(2).filter(|&k| is_prime(&k.into())) {
        checkpoint();
        let bits = n.bits().div_ceil(k);
        low = low.low_bits(bits);
        let root = odd_root(&low, k, bits);
        if power(&residues, &residues.reduce(&root), k) == image && root.pow(k) == *n {
            return Some((root, k));
        }
    }
    None
}

/// The least base of which a number above 1 is a power, with the exponent. An even number that is
/// no power of 2 is left whole.
pub fn as_power(n: &Integer) -> (Integer, usize) {
    if n.low_bits(1).is_zero() {
        let exponent = n.bits() - 1;
        let is_power = n.low_bits(exponent).is_zero();
        return if is_power { (2.into(), exponent as usize) } else { (n.clone(), 1) };
    }
    let mut base = n.clone();
    let mut exponent = 1;
    while let Some((root, k)) = perfect_power(&base, 3) {
        base = root;
        exponent *= k as usize;
    }
    (base, exponent)
}

/// The square root of a number that is not negative, if that is whole.
pub fn exact_sqrt(n: &Integer) -> Option<Integer> {
    let root = n.floor_sqrt();
    if &root * &root == *n { Some(root) } else { None }
}

/// The k-th root of `n` modulo `2^bits`, both being odd. Newton's iteration finds its inverse.
fn odd_root(n: &Integer, k: u64, bits: u64) -> Integer {
    let raised = |base: &Integer, exponent: u64, bits: u64| {
        repeated_squaring(base, &exponent.into(), |a, b| (a * b).low_bits(bits))
    };
    let reciprocal = Integer::from(k).inverse_modulo(&(Integer::ONE << bits)).expect("k is odd");
    let mut inverse = Integer::ONE;
    let mut known = 1;
    while known < bits {
        known = bits.min(2 * known);
        let error = Integer::ONE - n.low_bits(known) * raised(&inverse, k, known);
        let step = (error.low_bits(known) * reciprocal.low_bits(known)).low_bits(known);
        inverse = (&inverse * step + &inverse).low_bits(known);
    }
    (n * raised(&inverse, k - 1, bits)).low_bits(bits)
}
