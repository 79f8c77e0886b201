//! Decimal text of long integers, by halves at powers of ten.

use num_bigint::BigUint;

use super::long_division::{Divisor, div_rem};
use super::long_product::mul;
use crate::base::context::parallel;
use crate::base::cutoffs::RECIPROCAL_BITS;

/// Text up to this length is converted in one call.
const DIRECT_DIGITS: usize = 1024;

/// The length of the pieces that halving this many `digits` ends in, and the power of ten for each
/// halving, the least first.
fn halvings(digits: usize) -> (usize, Vec<BigUint>) {
    let levels = digits.div_ceil(DIRECT_DIGITS).next_power_of_two().ilog2() as usize;
    let piece = digits.div_ceil(1 << levels);
    let mut powers: Vec<BigUint> = Vec::new();
    for _ in 0..levels {
        let first = || BigUint::from(10u32).pow(piece as u32);
        powers.push(powers.last().map_or_else(first, |last| mul(last, last)));
    }
    (piece, powers)
}

/// For a number that is not 0.
pub fn to_decimal(n: &BigUint) -> String {
    let (piece, powers) = halvings((n.bits() as f64 * std::f64::consts::LOG10_2) as usize + 2);
    let mut parts = vec![n.clone()];
    for power in powers.iter().rev() {
        let is_shared = parts.len() > 1 && power.bits() >= RECIPROCAL_BITS / 4;
        let divisor = is_shared.then(|| Divisor::new(power, power.bits()));
        let halves = parallel::map(parts.len(), power.bits() as usize, |k| match &divisor {
            Some(divisor) => divisor.div_rem(&parts[k]),
            None => div_rem(&parts[k], power),
        });
        parts = halves.into_iter().flat_map(|(high, low)| [high, low]).collect();
    }
    let pieces = parallel::map(parts.len(), 4 * piece, |k| format!("{:0piece$}", parts[k]));
    pieces.concat().trim_start_matches('0').into()
}

pub fn from_decimal(digits: &[u8]) -> BigUint {
    fn read(digits: &[u8], piece: usize, powers: &[BigUint]) -> BigUint {
        let Some((power, smaller)) = powers.split_last() else {
            return BigUint::parse_bytes(digits, 10).unwrap_or_default();
        };
        let (high, low) = digits.split_at(digits.len().saturating_sub(piece << smaller.len()));
        mul(&read(high, piece, smaller), power) + read(low, piece, smaller)
    }
    let (piece, powers) = halvings(digits.len());
    read(digits, piece, &powers)
}
