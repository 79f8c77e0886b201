//! Euclid's algorithm on integers of any length.
//!
//! The first half of the quotients of two numbers depends only on their upper halves, so a long run
//! is two shorter ones and some products (Schönhage, 1971). The steps that a shorter run got wrong
//! are taken back, so the remainders are exactly Euclid's.

use super::Integer;
use super::dot::dots;
use super::lehmer::Remainders;
use crate::base::context::paced;
use crate::base::cutoffs::{HALF_GCD_BITS, LEHMER_BITS};

/// With this many more leading bits, a shorter run is seldom wrong.
const MARGIN: u64 = 64;

type Pair = [Integer; 2];

/// Two consecutive remainders, and in each of the `cofactors` a pair that takes the same steps.
struct RemainderPair {
    remainders: Pair,
    cofactors: Vec<Pair>,
}

fn unit_pairs() -> Vec<Pair> {
    vec![[Integer::ONE, Integer::ZERO], [Integer::ZERO, Integer::ONE]]
}

impl RemainderPair {
    fn pairs(&mut self) -> impl Iterator<Item = &mut Pair> {
        std::iter::once(&mut self.remainders).chain(&mut self.cofactors)
    }

    /// For a run that began with the unit pairs: what its steps make of other pairs.
    fn applied_to(&self, pairs: &[Pair]) -> Vec<Pair> {
        let rows = [0, 1].map(|i| [0, 1].map(|j| self.cofactors[j][i].clone()));
        dots(pairs.as_flattened(), rows.as_flattened(), 2).as_chunks().0.to_vec()
    }

    /// For a run that began with the unit pairs: whether it has taken no step.
    fn is_at_start(&self) -> bool {
        self.cofactors[1][0].is_zero()
    }

    fn step(&mut self) {
        let (quotient, _) = self.remainders[0].div_mod_floor(&self.remainders[1]);
        for pair in self.pairs() {
            pair[0].subtract_product(&quotient, &pair[1].clone());
            pair.swap(0, 1);
        }
    }

    /// The sizes of the cofactors show the last quotient. Near the start one pair gives 1 too much.
    fn step_back(&mut self) {
        let pairs = self.cofactors.iter().filter(|[old, _]| !old.is_zero());
        let quotients = pairs.map(|[old, new]| new.abs().div_mod_floor(&old.abs()).0);
        let quotient = quotients.min().expect("a step was taken");
        for pair in self.pairs() {
            pair[1] = &pair[1] + &quotient * &pair[0];
            pair.swap(0, 1);
        }
    }

    /// Goes on until the second remainder has at most `stop` bits.
    fn advance(&mut self, stop: u64) {
        let half = self.remainders[0].bits().saturating_sub(stop).div_ceil(2);
        while self.remainders[1].bits() > stop {
            let room = self.remainders[0].bits() - stop;
            let steps = self.leading_steps(room.min(half), stop);
            if steps.is_at_start() {
                self.step();
            } else {
                self.cofactors = steps.applied_to(&self.cofactors);
                self.remainders = steps.remainders;
            }
        }
    }

    /// True steps that take off about `gain` bits, and pass no remainder of `stop` bits or fewer.
    fn leading_steps(&self, gain: u64, stop: u64) -> RemainderPair {
        let bits = self.remainders[0].bits();
        let shift = bits.saturating_sub(2 * gain + MARGIN);
        let leading = self.remainders.each_ref().map(|n| n >> shift);
        let mut steps = from_unit_pairs(leading, bits - gain - shift);
        if shift == 0 {
            return steps;
        }
        let rest = steps.applied_to(&[self.remainders.each_ref().map(|n| n.low_bits(shift))]);
        steps.remainders = [0, 1].map(|k| (&steps.remainders[k] << shift) + &rest[0][k]);
        let is_true = |[a, b]: &Pair| a > b && b.signum() > 0 && a.bits() > stop;
        while !steps.is_at_start() && !is_true(&steps.remainders) {
            steps.step_back();
        }
        steps
    }
}

fn from_unit_pairs(remainders: Pair, stop: u64) -> RemainderPair {
    let [a, b] = &remainders;
    if a.bits() - stop > LEHMER_BITS {
        let mut run = RemainderPair { remainders, cofactors: unit_pairs() };
        run.advance(stop);
        return run;
    }
    let short = Remainders::until_below(a, b, stop, 2);
    RemainderPair {
        remainders: short.remainders(),
        cofactors: vec![short.cofactors(1), short.cofactors(0)],
    }
}

/// For `a ≥ b ≥ 0`: the first pair of remainders whose second has at most `stop` bits, and if asked
/// the `t` of each, with `remainder ≡ t·b` modulo `a`.
fn until_below(a: &Integer, b: &Integer, stop: u64, with_cofactors: bool) -> RemainderPair {
    let count = usize::from(with_cofactors);
    if b.bits().saturating_sub(stop) < HALF_GCD_BITS {
        let short = Remainders::until_below(a, b, stop, count);
        let cofactors = (0..count).map(|k| short.cofactors(k)).collect();
        return RemainderPair { remainders: short.remainders(), cofactors };
    }
    let mut run = RemainderPair {
        remainders: [a.clone(), b.clone()],
        cofactors: unit_pairs().split_off(2 - count),
    };
    while run.remainders[1].bits() > stop {
        // The steps for the lower half are not put together, since no caller needs them.
        let bits = run.remainders[0].bits();
        run.advance(stop.max(if bits > LEHMER_BITS { bits / 2 } else { 0 }));
        if run.remainders[1].bits() > stop {
            run.step();
        }
    }
    run
}

/// One division brings the two to the same size, and Stein's binary method (1967) does the rest.
#[inline]
pub fn word_gcd(a: u64, b: u64) -> u64 {
    let mut small = a.min(b);
    let Some(mut other) = a.max(b).checked_rem(small).filter(|&rest| rest != 0) else {
        return if small == 0 { a.max(b) } else { small };
    };
    let twos = (small | other).trailing_zeros();
    small >>= small.trailing_zeros();
    while other != 0 {
        other >>= other.trailing_zeros();
        (small, other) = (small.min(other), small.abs_diff(other));
    }
    small << twos
}

/// The inverse of an odd word modulo 2⁶⁴. Newton's iteration doubles the three bits in which it is its own.
pub fn word_inverse(odd: u64) -> u64 {
    (0..5).fold(odd, |x, _| x.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(x))))
}

/// Stein's method, until one of two numbers that are not 0 fits a word.
fn double_word_gcd(a: u128, b: u128) -> Integer {
    let twos = (a | b).trailing_zeros();
    let mut small = a >> a.trailing_zeros();
    let mut other = b;
    while other != 0 && small > u64::MAX.into() {
        other >>= other.trailing_zeros();
        (small, other) = (small.min(other), small.abs_diff(other));
    }
    if other != 0 {
        small = word_gcd(small as u64, (other % small) as u64).into();
    }
    let gcd = small << twos;
    Integer::from_limbs(false, &[gcd as u64, (gcd >> 64) as u64])
}

pub fn gcd(a: &Integer, b: &Integer) -> Integer {
    match (a.to_i64(), b.to_i64()) {
        (Some(a), Some(b)) => word_gcd(a.unsigned_abs(), b.unsigned_abs()).into(),
        (Some(_), None) => gcd(b, a),
        (None, Some(0)) => a.abs(),
        (None, Some(1)) => Integer::ONE,
        (None, Some(_)) => gcd(b, &a.modulo(&b.abs())),
        (None, None) if let Some((a, b)) = a.double_word().zip(b.double_word()) => {
            double_word_gcd(a, b)
        }
        (None, None) if b.double_word().is_some() => gcd(b, &a.modulo(&b.abs())),
        (None, None) if a.double_word().is_some() => gcd(b, a),
        (None, None) => {
            let a = a.abs();
            let b = b.abs();
            let [gcd, _] = until_below((&a).max(&b), (&a).min(&b), 0, false).remainders;
            gcd
        }
    }
}

/// The least common multiple, for a `b` that is not 0. It is quick where `b` divides `a`.
pub fn lcm(a: &Integer, b: &Integer) -> Integer {
    let a = a.abs();
    let b = b.abs();
    let remainder = a.modulo(&b);
    if remainder.is_zero() {
        return a;
    }
    a * b.div_rem_truncated(&gcd(&b, &remainder)).0
}

/// The part of a positive `denominator` that can cancel against one of the `numerators`: its gcd with their
/// product. That is often tiny, so one long gcd serves for many.
pub fn cancellable<'a>(
    denominator: &Integer,
    numerators: impl Iterator<Item = &'a Integer>,
) -> Integer {
    let nonzero = paced(numerators).filter(|n| !n.is_zero());
    let product = nonzero.fold(Integer::ONE, |product, n| (product * n).modulo(denominator));
    gcd(&product, denominator)
}

/// `(g, t)` with `g = gcd(a, b) ≡ t·b` modulo `a`, for `a > b ≥ 0`.
pub fn gcd_with_cofactor(a: &Integer, b: &Integer) -> (Integer, Integer) {
    if let (Some(mut a), Some(mut b)) = (a.to_i64(), b.to_i64()) {
        let mut old = 0i64;
        let mut new = 1i64;
        while b != 0 {
            (old, new) = (new, old - a / b * new);
            (a, b) = (b, a % b);
        }
        return (a.into(), old.into());
    }
    let run = until_below(a, b, 0, true);
    (run.remainders[0].clone(), run.cofactors[0][0].clone())
}

/// The first remainder `r` of at most `bits` bits, and `t` with `r ≡ t·b` modulo `a`, for `a > b ≥
/// 0`.
pub fn remainder_below(a: &Integer, b: &Integer, bits: u64) -> (Integer, Integer) {
    let run = until_below(a, b, bits, true);
    (run.remainders[1].clone(), run.cofactors[0][1].clone())
}
