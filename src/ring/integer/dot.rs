//! Sums of products that allocate nothing per term.

use num_bigint::BigInt;

use super::{Big, Integer, Small, huge};

/// Longer factors go to the multiplication of `num-bigint`, which repays its allocation.
const MOST_LIMBS: usize = 16;

/// The limbs of the magnitude, if they fit the buffer.
#[inline]
fn short_limbs<'b>(n: &Integer, buffer: &'b mut [u64; MOST_LIMBS]) -> Option<&'b [u64]> {
    let length = match &n.0 {
        Small(n) => {
            buffer[0] = n.unsigned_abs();
            1
        }
        Big(n) => {
            let limbs = Some(n.iter_u64_digits()).filter(|limbs| limbs.len() <= MOST_LIMBS)?;
            buffer.iter_mut().zip(limbs).map(|(slot, limb)| *slot = limb).count()
        }
    };
    Some(&buffer[..length])
}

/// `sum += a·b`. The top limb of `sum` only ever takes carries.
fn add_product(sum: &mut Vec<u64>, a: &[u64], b: &[u64]) {
    sum.resize(sum.len().max(a.len() + b.len() + 1), 0);
    for (i, &x) in a.iter().enumerate() {
        let (mut carry, (touched, above)) = (0, sum[i..].split_at_mut(b.len()));
        for (limb, &y) in touched.iter_mut().zip(b) {
            let total = u128::from(x) * u128::from(y) + u128::from(*limb) + u128::from(carry);
            (*limb, carry) = (total as u64, (total >> 64) as u64);
        }
        for limb in above {
            let (total, overflows) = limb.overflowing_add(carry);
            (*limb, carry) = (total, overflows.into());
            if !overflows {
                break;
            }
        }
    }
}

pub fn dot<'a>(pairs: impl Iterator<Item = (&'a Integer, &'a Integer)>) -> Integer {
    let (mut small, mut by_sign, mut big) = (0i128, [Vec::new(), Vec::new()], BigInt::ZERO);
    let (mut left, mut right) = ([0; MOST_LIMBS], [0; MOST_LIMBS]);
    for (a, b) in pairs {
        match (&a.0, &b.0) {
            (Small(a), Small(b))
                if let Some(sum) = small.checked_add(i128::from(*a) * i128::from(*b)) =>
            {
                small = sum
            }
            (Small(0), _) | (_, Small(0)) => {}
            _ => match short_limbs(a, &mut left).zip(short_limbs(b, &mut right)) {
                Some((x, y)) => {
                    add_product(&mut by_sign[usize::from(a.is_negative() != b.is_negative())], x, y)
                }
                None => big += huge::signed_mul(&a.big(), &b.big()),
            },
        }
    }
    if big == BigInt::ZERO && by_sign.iter().all(Vec::is_empty) {
        return small.into();
    }
    let [positive, negative] = by_sign.map(|limbs| Integer::big_from_limbs(&limbs));
    let sum = positive - negative + big;
    Integer::from_big(if small == 0 { sum } else { sum + small })
}
