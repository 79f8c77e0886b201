//! Euclid's algorithm with Lehmer's acceleration: the quotients are found from the leading 128
//! bits, and about 60 bits' worth of them are applied to the whole numbers in one pass.
//!
//! Sources: Lehmer, 1938; Jebelean, 1993.

use super::Integer;
use crate::base::context::checkpoint;

/// Two consecutive remainders `a ≥ b`, as limbs of equal length.
pub struct Remainders {
    a: Vec<u64>,
    b: Vec<u64>,
    /// The sizes of `t`, and then of `s`, in `remainder = s·a₀ + t·b₀`. The signs alternate.
    cofactors: Vec<[Vec<u64>; 2]>,
    odd_steps: bool,
}

/// The sizes of the entries of a product of quotient matrices.
struct Steps {
    rows: [[u64; 2]; 2],
    odd: bool,
}

fn bits(limbs: &[u64]) -> u64 {
    let top = limbs.iter().rposition(|&limb| limb != 0);
    top.map_or(0, |top| 64 * (top as u64 + 1) - u64::from(limbs[top].leading_zeros()))
}

fn leading(limbs: &[u64], shift: u64) -> u128 {
    let index = (shift / 64) as usize;
    let offset = shift % 64;
    let limb = |k: usize| u128::from(limbs.get(index + k).copied().unwrap_or(0));
    let low = (limb(0) | limb(1) << 64) >> offset;
    if offset == 0 { low } else { low | limb(2) << (128 - offset) }
}

fn equally_long(a: &Integer, b: &Integer) -> [Vec<u64>; 2] {
    let mut pair = [a.limbs(), b.limbs()];
    let length = pair[0].len().max(pair[1].len());
    for limbs in &mut pair {
        limbs.resize(length, 0);
    }
    pair
}

/// The quotient and the remainder, for `a ≥ b`. A division of words finds nearly every quotient.
#[inline]
fn divide_leading(a: u128, b: u128) -> (u128, u128) {
    let shift = 65u32.saturating_sub(a.leading_zeros());
    let divisor = (b >> shift) as u64;
    if divisor >> 32 == 0 {
        return (a / b, a % b);
    }
    // This is the quotient, or 1 less.
    let quotient = u128::from((a >> shift) as u64 / (divisor + 1));
    let remainder = a - quotient * b;
    if remainder >= b { (quotient + 1, remainder - b) } else { (quotient, remainder) }
}

/// The steps that the leading parts `a` and `b` prove right (Jebelean's condition), while `b >
/// floor`.
fn proven_steps(mut a: u128, mut b: u128, floor: u128, whole: bool) -> Option<Steps> {
    let mut steps = Steps { rows: [[1, 0], [0, 1]], odd: false };
    while b > floor {
        let (quotient, remainder) = divide_leading(a, b);
        let Ok(quotient) = u64::try_from(quotient) else { break };
        let [old, new] = steps.rows;
        let largest = u128::from(quotient) * u128::from(new[1]) + u128::from(old[1]);
        let is_proven = || remainder >= largest && b - remainder >= largest + u128::from(new[1]);
        if largest >= 1 << 62 || !whole && !is_proven() {
            break;
        }
        steps =
            Steps { rows: [new, [quotient * new[0] + old[0], largest as u64]], odd: !steps.odd };
        (a, b) = (b, remainder);
    }
    (steps.rows[0][1] != 0).then_some(steps)
}

/// Replaces `(x, y)` by its product with `rows`, which must not be negative.
fn transform(x: &mut Vec<u64>, y: &mut Vec<u64>, rows: [[i64; 2]; 2]) {
    let mut x_carry = 0i128;
    let mut y_carry = 0i128;
    for (x, y) in x.iter_mut().zip(y.iter_mut()) {
        let combined =
            |[u, v]: [i64; 2]| i128::from(u) * i128::from(*x) + i128::from(v) * i128::from(*y);
        let x_total = x_carry + combined(rows[0]);
        let y_total = y_carry + combined(rows[1]);
        *x = x_total as u64;
        *y = y_total as u64;
        x_carry = x_total >> 64;
        y_carry = y_total >> 64;
    }
    x.push(x_carry as u64);
    y.push(y_carry as u64);
    while x.last() == Some(&0) && y.last() == Some(&0) {
        x.pop();
        y.pop();
    }
}

impl Remainders {
    /// The first pair whose second has at most `stop_bits`, with up to two pairs of cofactors.
    pub fn until_below(a: &Integer, b: &Integer, stop_bits: u64, pairs: usize) -> Remainders {
        let [a, b] = equally_long(a, b);
        let cofactors = (0..pairs as u64).map(|k| [vec![k], vec![1 - k]]).collect();
        let mut remainders = Remainders { a, b, cofactors, odd_steps: false };
        remainders.run_until_below(stop_bits);
        remainders
    }

    fn run_until_below(&mut self, stop_bits: u64) {
        while bits(&self.b) > stop_bits {
            checkpoint();
            let shift = bits(&self.a).saturating_sub(128);
            // A leading part is off by less than its cofactor, so keep that far above the stop.
            let slack = if shift == 0 { 0 } else { 1 << 62 };
            let floor = (1u128 << stop_bits.saturating_sub(shift)) - 1 + slack;
            match proven_steps(leading(&self.a, shift), leading(&self.b, shift), floor, shift == 0)
            {
                Some(steps) => self.apply(&steps),
                None => self.divide(),
            }
        }
    }

    fn apply(&mut self, steps: &Steps) {
        let [[p, q], [r, s]] = steps.rows.map(|row| row.map(|entry| entry as i64));
        let signed = if steps.odd { [[-p, q], [r, -s]] } else { [[p, -q], [-r, s]] };
        transform(&mut self.a, &mut self.b, signed);
        for [old, new] in &mut self.cofactors {
            transform(old, new, [[p, q], [r, s]]);
        }
        self.odd_steps ^= steps.odd;
    }

    /// One step by long division, for a quotient too large for a word.
    fn divide(&mut self) {
        let b = Integer::from_limbs(false, &self.b);
        let (quotient, remainder) = Integer::from_limbs(false, &self.a).div_mod_floor(&b);
        [self.a, self.b] = equally_long(&b, &remainder);
        for pair in &mut self.cofactors {
            let [old, new] = pair.each_ref().map(|limbs| Integer::from_limbs(false, limbs));
            *pair = equally_long(&new, &(old + &quotient * &new));
        }
        self.odd_steps ^= true;
    }

    pub fn remainders(&self) -> [Integer; 2] {
        [&self.a, &self.b].map(|limbs| Integer::from_limbs(false, limbs))
    }

    /// With their signs: those of the first `b` for `index` 0, and of the first `a` for 1.
    pub fn cofactors(&self, index: usize) -> [Integer; 2] {
        let is_negative = |k: usize| self.odd_steps == (k != index);
        [0, 1].map(|k| Integer::from_limbs(is_negative(k), &self.cofactors[index][k]))
    }
}
