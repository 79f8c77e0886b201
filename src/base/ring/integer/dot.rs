//! Sums of products that allocate nothing per term.

use num_bigint::BigInt;
use smallvec::SmallVec;

use super::number::Repr::{Big, Small};
use super::{Integer, long_product, short_dots, transformed};
use crate::base::context::parallel;
use crate::base::cutoffs::{SHARED_TRANSFORM_BITS, TRANSFORM_BITS};

/// Longer factors go to the multiplication of `num-bigint`, which repays its allocation.
const MOST_LIMBS: usize = 16;

pub(super) type SumOfLimbs = SmallVec<[u64; 36]>;

/// The limbs of the magnitude, if they fit the buffer.
#[inline]
fn short_limbs<'b>(n: &Integer, buffer: &'b mut [u64; MOST_LIMBS]) -> Option<&'b [u64]> {
    let length = match &n.0 {
        Small(n) => {
            buffer[0] = n.unsigned_abs();
            1
        }
        Big(n) => {
            let limbs = n.iter_u64_digits();
            let length = limbs.len();
            if length > MOST_LIMBS {
                return None;
            }
            for (slot, limb) in buffer.iter_mut().zip(limbs) {
                *slot = limb;
            }
            length
        }
    };
    Some(&buffer[..length])
}

/// `sum += a·b`. The top limb of `sum` only ever takes carries.
#[inline]
pub(super) fn add_product(sum: &mut SumOfLimbs, a: &[u64], b: &[u64]) {
    if sum.len() <= a.len() + b.len() {
        sum.resize(a.len() + b.len() + 1, 0);
    }
    let sum = sum.as_mut_slice();
    for (i, &x) in a.iter().enumerate() {
        let mut carry = 0;
        let (touched, above) = sum[i..].split_at_mut(b.len());
        for (limb, &y) in touched.iter_mut().zip(b) {
            let total = u128::from(x) * u128::from(y) + u128::from(*limb) + u128::from(carry);
            *limb = total as u64;
            carry = (total >> 64) as u64;
        }
        for limb in above {
            let (total, overflows) = limb.overflowing_add(carry);
            *limb = total;
            carry = overflows.into();
            if !overflows {
                break;
            }
        }
    }
}

/// `positive − negative`.
fn difference([positive, negative]: &mut [SumOfLimbs; 2]) -> Integer {
    let length = positive.len().max(negative.len());
    positive.resize(length, 0);
    negative.resize(length, 0);
    let is_negative = positive.iter().rev().lt(negative.iter().rev());
    let (larger, smaller) = if is_negative { (negative, positive) } else { (positive, negative) };
    let mut borrow = false;
    for (limb, &other) in larger.iter_mut().zip(smaller.iter()) {
        (*limb, borrow) = limb.borrowing_sub(other, borrow);
    }
    Integer::from_limbs(is_negative, larger)
}

pub fn dot<'a>(pairs: impl Iterator<Item = (&'a Integer, &'a Integer)>) -> Integer {
    signed_dot(pairs.map(|(a, b)| (a, b, false)))
}

/// Two factors, and whether their product is subtracted.
type Term<'a> = (&'a Integer, &'a Integer, bool);

#[inline]
pub fn signed_dot<'a>(mut terms: impl Iterator<Item = Term<'a>>) -> Integer {
    let mut small = 0i128;
    while let Some(term) = terms.next() {
        if let (Integer(Small(a)), Integer(Small(b)), is_subtracted) = term
            && let product = i128::from(*a) * i128::from(*b)
            && let Some(sum) = small.checked_add(if is_subtracted { -product } else { product })
        {
            small = sum;
        } else {
            return long_dot(small, &mut std::iter::once(term).chain(terms));
        }
    }
    small.into()
}

fn long_dot(start: i128, terms: &mut dyn Iterator<Item = Term>) -> Integer {
    let mut by_sign = [SumOfLimbs::new(), SumOfLimbs::new()];
    let mut big = BigInt::ZERO;
    let mut left = [0; MOST_LIMBS];
    let mut right = [0; MOST_LIMBS];
    let size = start.unsigned_abs();
    by_sign[usize::from(start < 0)].extend_from_slice(&[size as u64, (size >> 64) as u64, 0]);
    for (a, b, is_subtracted) in terms.filter(|(a, b, _)| !a.is_zero() && !b.is_zero()) {
        let is_negative = (a.is_negative() != b.is_negative()) != is_subtracted;
        match short_limbs(a, &mut left).zip(short_limbs(b, &mut right)) {
            Some((x, y)) => add_product(&mut by_sign[usize::from(is_negative)], x, y),
            None if is_subtracted => big -= long_product::signed_mul(&a.big(), &b.big()),
            None => big += long_product::signed_mul(&a.big(), &b.big()),
        }
    }
    let short = difference(&mut by_sign);
    if big == BigInt::ZERO { short } else { Integer::from_big(big + &*short.big()) }
}

/// Whether [`dots`] transforms the entries: each must be long, and take part in enough products.
pub fn suits_transforms(rows: &[Integer], columns: &[Integer], inner: usize) -> bool {
    let longest = |all: &[Integer]| all.iter().map(Integer::bits).max().unwrap_or(0);
    let mean = |all: &[Integer]| all.iter().map(Integer::bits).sum::<u64>() / all.len() as u64;
    if rows.is_empty() || columns.is_empty() {
        return false;
    }
    let transforms = rows.len() + columns.len() + rows.len() / inner * (columns.len() / inner);
    let products = rows.len() * (columns.len() / inner);
    let least =
        (TRANSFORM_BITS * transforms as u64 / (3 * products as u64)).max(SHARED_TRANSFORM_BITS);
    let typical = mean(rows).min(mean(columns));
    // Every entry costs as much as the longest.
    typical >= least && longest(rows).max(longest(columns)) <= 4 * typical
}

/// Each of the `rows` times each of the `columns`, which all have `inner` entries.
pub fn dots(rows: &[Integer], columns: &[Integer], inner: usize) -> Vec<Integer> {
    match rows.iter().chain(columns).map(Integer::bits).max().unwrap_or(0) {
        ..=64 => return short_dots::dots::<1, 3>(rows, columns, inner),
        65..=128 => return short_dots::dots::<2, 5>(rows, columns, inner),
        _ => {}
    }
    if suits_transforms(rows, columns, inner) {
        let [left, right] = [rows, columns].map(|all| Vec::from_iter(all.iter().map(Integer::big)));
        let [left, right] = [&left, &right].map(|all| Vec::from_iter(all.iter().map(|n| &**n)));
        if let Some(found) = transformed::dots(&left, &right, inner) {
            return found.into_iter().map(Integer::from_big).collect();
        }
    }
    let limbs = |all: &[Integer]| all.first().map_or(0, |n| n.bits() as usize / 64 + 2);
    let width = columns.len() / inner;
    parallel::map(rows.len() / inner * width, inner * limbs(rows) * limbs(columns) + 1, |k| {
        dot(rows[k / width * inner..][..inner].iter().zip(&columns[k % width * inner..]))
    })
}
