//! Sums of products that allocate nothing per term.

use num_bigint::BigInt;
use smallvec::SmallVec;

use super::{Big, Integer, Small, huge};

/// Longer factors go to the multiplication of `num-bigint`, which repays its allocation.
const MOST_LIMBS: usize = 16;

type Limbs = SmallVec<[u64; MOST_LIMBS]>;

fn short_limbs(n: &Integer) -> Option<Limbs> {
    match &n.0 {
        Small(n) => Some([n.unsigned_abs()].into_iter().collect()),
        Big(n) => Some(n.iter_u64_digits())
            .filter(|limbs| limbs.len() <= MOST_LIMBS)
            .map(Limbs::from_iter),
    }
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
    for (a, b) in pairs {
        match (&a.0, &b.0) {
            (Small(a), Small(b))
                if let Some(sum) = small.checked_add(i128::from(*a) * i128::from(*b)) =>
            {
                small = sum
            }
            (Small(0), _) | (_, Small(0)) => {}
            _ => match short_limbs(a).and_then(|a| Some((a, short_limbs(b)?))) {
                Some((x, y)) => add_product(
                    &mut by_sign[usize::from(a.is_negative() != b.is_negative())],
                    &x,
                    &y,
                ),
                None => big += huge::signed_mul(&a.big(), &b.big()),
            },
        }
    }
    if big == BigInt::ZERO && by_sign.iter().all(Vec::is_empty) {
        return small.into();
    }
    let [positive, negative] = by_sign.map(|limbs| Integer::big_from_limbs(&limbs));
    Integer::from_big(positive - negative + big + small)
}
