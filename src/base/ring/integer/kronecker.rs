//! Polynomials over the integers as their values at a power of two (Kronecker, 1882), so that one
//! long product or quotient serves for all the coefficients.

use smallvec::SmallVec;

use super::Integer;
use crate::base::context::{paced, parallel, reserve};

/// Packing more zeros than this would take far more memory than the terms do.
const MOST_PADDING_BITS: f64 = (1u64 << 30) as f64;

/// What the cost of a product depends on.
#[derive(Clone, Copy)]
pub struct Sizes {
    /// The coefficients from the lowest to the highest, and those among them that are not 0.
    pub length: usize,
    pub terms: usize,
    pub most_bits: u64,
    limbs: u64,
}

impl Sizes {
    pub fn of<'a>(length: usize, coefficients: impl IntoIterator<Item = &'a Integer>) -> Sizes {
        let mut sizes = Sizes { length, terms: 0, most_bits: 0, limbs: 0 };
        for bits in coefficients.into_iter().map(Integer::bits).filter(|&bits| bits > 0) {
            sizes.terms += 1;
            sizes.most_bits = sizes.most_bits.max(bits);
            sizes.limbs += bits.div_ceil(64);
        }
        sizes
    }

    /// The bits that hold a coefficient of the product, with its sign.
    pub fn slot(self, other: Sizes) -> u64 {
        self.most_bits + other.most_bits + Integer::from(self.terms.min(other.terms)).bits() + 1
    }

    /// Whether one long product beats those of the terms, each of which takes `overhead`
    /// nanoseconds more than its limbs do.
    pub fn suit_packing(self, other: Sizes, overhead: f64) -> bool {
        let zeros = (self.length - self.terms) as f64 + (other.length - other.terms) as f64;
        if zeros * self.slot(other) as f64 > MOST_PADDING_BITS {
            return false;
        }
        let by_terms = overhead * self.terms as f64 * other.terms as f64
            + self.limbs as f64 * other.limbs as f64;
        let per_coefficient = 15.0 + self.slot(other) as f64 * 0.6;
        (self.length as f64 + other.length as f64) * per_coefficient + 500.0 < by_terms
    }
}

/// The value at 2^`slot`, for coefficients of fewer bits.
pub fn packed(coefficients: &[Integer], slot: u64) -> Integer {
    let bits = coefficients.len() as f64 * slot as f64;
    reserve(bits / 2.0);
    let length = bits as usize / 64 + 2;
    let mut by_sign = [vec![0; length], vec![0; length]];
    for (k, c) in paced(coefficients).enumerate() {
        let limbs = &mut by_sign[usize::from(c.is_negative())];
        let start = k as u64 * slot;
        let mut put = |place: usize, limb: u64| {
            let shifted = u128::from(limb) << (start % 64);
            limbs[start as usize / 64 + place] |= shifted as u64;
            limbs[start as usize / 64 + place + 1] |= (shifted >> 64) as u64;
        };
        match c.to_i64() {
            Some(word) => put(0, word.unsigned_abs()),
            None => {
                c.big().iter_u64_digits().enumerate().for_each(|(place, limb)| put(place, limb))
            }
        }
    }
    Integer::from_limbs(false, &by_sign[0]) - Integer::from_limbs(false, &by_sign[1])
}

/// The first `count` digits of least size in base 2^`slot`.
pub fn unpacked(value: &Integer, slot: u64, count: usize) -> Vec<Integer> {
    let limbs = value.limbs();
    let limb = |index: usize| u128::from(limbs.get(index).copied().unwrap_or(0));
    let word_at = |bit: u64| {
        let index = bit as usize / 64;
        ((limb(index) | limb(index + 1) << 64) >> (bit % 64)) as u64
    };
    if slot < 63 {
        let sign = value.signum();
        let digit = |k: usize| {
            let start = k as u64 * slot;
            let centred = (word_at(start) as i64) << (64 - slot) >> (64 - slot);
            let carry = if k > 0 { word_at(start - 1) & 1 } else { 0 };
            Integer::from(sign * (centred + carry as i64))
        };
        return paced(0..count).map(digit).collect();
    }
    parallel::map(count, 20 + slot as usize / 16, |k| {
        let start = k as u64 * slot;
        // Above half of the base, the digit is minus its complement, less 1, and carries.
        let is_high = word_at(start + slot - 1) & 1 == 1;
        let carry = k > 0 && word_at(start - 1) & 1 == 1;
        let mut increment = carry != is_high;
        let word = |offset: u64| {
            let word = if is_high { !word_at(start + offset) } else { word_at(start + offset) };
            let kept = word & u64::MAX >> (offset + 64).saturating_sub(slot);
            let sum;
            (sum, increment) = kept.overflowing_add(increment.into());
            sum
        };
        let size: SmallVec<[u64; 16]> = (0..slot).step_by(64).map(word).collect();
        Integer::from_limbs(is_high != value.is_negative(), &size)
    })
}

/// Every coefficient of the product of two lists that are not empty.
pub fn product(a: &[Integer], b: &[Integer]) -> Vec<Integer> {
    let slot = Sizes::of(a.len(), a).slot(Sizes::of(b.len(), b));
    let cost = a.len().min(b.len()) * slot as usize / 32;
    let values = parallel::map(2, cost, |k| packed([a, b][k], slot));
    unpacked(&(&values[0] * &values[1]), slot, a.len() + b.len() - 1)
}

/// The coefficients of [`product`], if that beats the sums of products.
pub fn product_if_faster(a: &[Integer], b: &[Integer]) -> Option<Vec<Integer>> {
    const SHORTEST: usize = 8;
    if a.len().min(b.len()) < SHORTEST {
        return None;
    }
    let [left, right] = [a, b].map(|side| Sizes::of(side.len(), side));
    let overhead = if left.most_bits.max(right.most_bits) < 64 { 0.5 } else { 12.0 };
    left.suit_packing(right, overhead).then(|| product(a, b))
}

/// The polynomial `a / b`, if there is one. Both end in a coefficient that is not 0.
pub fn quotient(a: &[Integer], b: &[Integer]) -> Option<Vec<Integer>> {
    let count = (a.len() + 1).checked_sub(b.len()).filter(|&count| count > 0)?;
    let [dividend, divisor] = [a, b].map(|side| Sizes::of(side.len(), side));
    // A true quotient is within Mignotte's bound, and is usually far smaller.
    let enough = dividend.most_bits + divisor.most_bits + count as u64 + 128;
    let mut slot = dividend.most_bits.max(divisor.most_bits) + 32;
    loop {
        let (value, remainder) = packed(a, slot).div_mod_floor(&packed(b, slot));
        if !remainder.is_zero() {
            return None;
        }
        let quotient = unpacked(&value, slot, count);
        // If no coefficient of their product overflows, equal values are equal polynomials.
        if Sizes::of(count, &quotient).slot(divisor) < slot && packed(&quotient, slot) == value {
            return Some(quotient);
        }
        if slot >= enough {
            return None;
        }
        slot *= 2;
    }
}
