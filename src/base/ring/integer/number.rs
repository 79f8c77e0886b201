//! The type of integers: its two forms, its digits, division and text.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use num_bigint::{BigInt, Sign};
use num_traits::ToPrimitive;

use super::{decimal, long_division};
use crate::base::context::Random;
use crate::base::error::Error;

/// An integer of any size. Cloning is cheap.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Integer(pub(super) Repr);

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Repr {
    Small(i64),
    /// Never a value that fits `Small`.
    Big(Arc<BigInt>),
}

use Repr::{Big, Small};

impl Integer {
    pub(crate) const ZERO: Integer = Integer(Small(0));
    pub(crate) const ONE: Integer = Integer(Small(1));

    pub(super) fn from_big(value: BigInt) -> Integer {
        Integer(value.to_i64().map_or_else(|| Big(Arc::new(value)), Small))
    }

    pub(super) fn big(&self) -> Cow<'_, BigInt> {
        match &self.0 {
            Small(n) => Cow::Owned(BigInt::from(*n)),
            Big(n) => Cow::Borrowed(n),
        }
    }

    /// From the 32-bit digits of the magnitude, lowest first.
    pub(crate) fn from_digits(negative: bool, digits: &[u32]) -> Integer {
        Integer::from_big(BigInt::from_slice(
            if negative { Sign::Minus } else { Sign::Plus },
            digits,
        ))
    }

    /// The 64-bit limbs of the magnitude, lowest first.
    pub(crate) fn limbs(&self) -> Vec<u64> {
        self.big().magnitude().to_u64_digits()
    }

    /// Writes the limbs of the magnitude, which must have room, and zeros after them.
    #[inline]
    pub(crate) fn write_limbs(&self, limbs: &mut [u64]) {
        limbs.fill(0);
        match &self.0 {
            Small(n) => limbs[0] = n.unsigned_abs(),
            Big(n) => limbs.iter_mut().zip(n.iter_u64_digits()).for_each(|(to, limb)| *to = limb),
        }
    }

    /// From the 64-bit limbs of the magnitude, lowest first.
    pub(crate) fn from_limbs(negative: bool, limbs: &[u64]) -> Integer {
        if let [low, high @ ..] = limbs
            && let Ok(size) = i64::try_from(*low)
            && high.iter().all(|&limb| limb == 0)
        {
            return if negative { -size } else { size }.into();
        }
        let mut digits = smallvec::SmallVec::<[u32; 96]>::from_elem(0, 2 * limbs.len());
        for (pair, &limb) in digits.as_chunks_mut().0.iter_mut().zip(limbs) {
            *pair = [limb as u32, (limb >> 32) as u32];
        }
        Integer::from_digits(negative, &digits)
    }

    /// `Σ places[k]·2^(k·width)`, for a width of at most 52 and places of at most 60 bits.
    pub(crate) fn from_places(places: impl Iterator<Item = i64>, width: u64) -> Integer {
        let mut limbs = Vec::new();
        let mut sum = 0i128;
        let mut shift = 0;
        for place in places {
            sum += i128::from(place) << shift;
            shift += width;
            if shift >= 64 {
                limbs.push(sum as u64);
                sum >>= 64;
                shift -= 64;
            }
        }
        Integer::from_limbs(false, &limbs) + (Integer::from(sum) << (64 * limbs.len() as u64))
    }

    /// Digits in base `2^width`, lowest first, each at most `2^(width − 1)` in size.
    pub(crate) fn centred_digits(&self, width: u32) -> impl Iterator<Item = f64> {
        let (mut held, mut limbs) = match &self.0 {
            Small(n) => (u128::from(n.unsigned_abs()), None),
            Big(n) => (0, Some(n.iter_u64_digits())),
        };
        let sign = self.signum();
        let mut carry = 0;
        let mut held_bits = 0;
        (0..=self.bits() / u64::from(width)).map(move |_| {
            if held_bits < width {
                held |=
                    u128::from(limbs.as_mut().and_then(Iterator::next).unwrap_or(0)) << held_bits;
                held_bits += 64;
            }
            let value = (held as i64 & ((1 << width) - 1)) + carry;
            held >>= width;
            held_bits -= width;
            carry = i64::from(value > 1 << (width - 1));
            (sign * (value - (carry << width))) as f64
        })
    }

    /// Uniform among the integers of at most `bits` bits, of either sign.
    pub(crate) fn random(random: &mut Random, bits: u64) -> Integer {
        if bits < 62 {
            return random.within((1 << bits) - 1).into();
        }
        let limbs: Vec<u64> = (0..bits.div_ceil(64)).map(|_| random.word()).collect();
        let magnitude = Integer::from_limbs(false, &limbs) >> (bits.next_multiple_of(64) - bits);
        if random.below(2) == 0 { magnitude } else { -magnitude }
    }

    /// The value as an `i64`, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Small(n) => Some(n),
            Big(_) => None,
        }
    }

    /// For a value that is known to fit an `i64`.
    #[inline]
    pub(crate) fn expect_word(&self) -> i64 {
        self.to_i64().expect("the integer fits a word")
    }

    #[inline]
    pub(crate) fn to_u64(&self) -> Option<u64> {
        match &self.0 {
            Small(n) => u64::try_from(*n).ok(),
            Big(n) => n.to_u64(),
        }
    }

    /// The magnitude, if it fits two words.
    pub(super) fn double_word(&self) -> Option<u128> {
        self.big().magnitude().to_u128()
    }

    pub(crate) fn to_usize(&self) -> Option<usize> {
        self.to_i64()?.try_into().ok()
    }

    /// The nearest `f64`, or an infinity.
    #[inline]
    pub(crate) fn to_f64(&self) -> f64 {
        match &self.0 {
            Small(n) => *n as f64,
            Big(n) => n.to_f64().unwrap_or(f64::INFINITY),
        }
    }

    /// `log₂ |self|`, to about 15 digits; −∞ for 0.
    pub(crate) fn log2(&self) -> f64 {
        let dropped = self.bits().saturating_sub(62);
        (self >> dropped).to_f64().abs().log2() + dropped as f64
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        matches!(self.0, Small(1))
    }

    #[inline]
    pub(crate) fn is_odd(&self) -> bool {
        self.to_i64().map_or_else(|| self.bit(0), |word| word % 2 != 0)
    }

    pub(crate) fn is_negative(&self) -> bool {
        self.signum() < 0
    }

    pub(crate) fn signum(&self) -> i64 {
        match &self.0 {
            Small(n) => n.signum(),
            Big(n) if n.sign() == Sign::Minus => -1,
            Big(_) => 1,
        }
    }

    pub(crate) fn abs(&self) -> Integer {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The number of bits in the magnitude.
    #[inline]
    pub(crate) fn bits(&self) -> u64 {
        match &self.0 {
            Small(n) => u64::from(64 - n.unsigned_abs().leading_zeros()),
            Big(n) => n.bits(),
        }
    }

    /// One bit of the magnitude.
    pub(crate) fn bit(&self, index: u64) -> bool {
        self.big().magnitude().bit(index)
    }

    pub(crate) fn trailing_zeros(&self) -> u64 {
        self.big().trailing_zeros().unwrap_or(0)
    }

    /// The floor of the square root of a number that is not negative.
    pub(crate) fn floor_sqrt(&self) -> Integer {
        // A call into `num-bigint` cannot be interrupted.
        const DIRECT_BITS: u64 = 1 << 12;
        if self.bits() <= DIRECT_BITS {
            return Integer::from_big(self.big().sqrt());
        }
        // The upper half of the root comes from the upper half, and one Newton step doubles that.
        let dropped = self.bits() / 4 - 2;
        let above = ((self >> (2 * dropped)).floor_sqrt() + Integer::ONE) << dropped;
        let root = (self.div_mod_floor(&above).0 + &above) >> 1;
        if &root * &root > *self { root - Integer::ONE } else { root }
    }

    /// The residue modulo `2^count`.
    pub(crate) fn low_bits(&self, count: u64) -> Integer {
        self - ((self >> count) << count)
    }

    /// The quotient rounded down, and the remainder, which has the sign of `divisor`.
    #[inline]
    pub(crate) fn div_mod_floor(&self, divisor: &Integer) -> (Integer, Integer) {
        let (quotient, remainder) = self.div_rem_truncated(divisor);
        if remainder.signum() == -divisor.signum() {
            (quotient - Integer::ONE, remainder + divisor)
        } else {
            (quotient, remainder)
        }
    }

    #[inline]
    pub(super) fn div_rem_truncated(&self, divisor: &Integer) -> (Integer, Integer) {
        if let (Small(a), Small(b)) = (&self.0, &divisor.0)
            && let Some(quotient) = a.checked_div(*b)
        {
            return (quotient.into(), (a - quotient * b).into());
        }
        let a = self.big();
        let b = divisor.big();
        let (quotient, remainder) = long_division::div_rem(a.magnitude(), b.magnitude());
        let signed = |sign, magnitude| Integer::from_big(BigInt::from_biguint(sign, magnitude));
        (signed(a.sign() * b.sign(), quotient), signed(a.sign(), remainder))
    }

    /// The residue in `0..modulus`, for a positive modulus.
    #[inline]
    pub(crate) fn modulo(&self, modulus: &Integer) -> Integer {
        match (&self.0, &modulus.0) {
            (Small(a), Small(m)) => a.rem_euclid(*m).into(),
            (Big(a), Small(m)) => {
                let rest = word_remainder(a.magnitude().iter_u64_digits(), *m as u64) as i64;
                (if self.is_negative() && rest != 0 { m - rest } else { rest }).into()
            }
            _ => self.div_mod_floor(modulus).1,
        }
    }

    /// The residue of least size, for a positive modulus.
    pub(crate) fn centred_modulo(&self, modulus: &Integer) -> Integer {
        let residue = self.modulo(modulus);
        if &residue << 1 > *modulus { residue - modulus } else { residue }
    }

    /// The integer nearest to `self / divisor`, for a positive divisor; halves round down.
    pub(crate) fn div_nearest(&self, divisor: &Integer) -> Integer {
        let (quotient, remainder) = self.div_mod_floor(divisor);
        if remainder << 1 > *divisor { quotient + Integer::ONE } else { quotient }
    }
}

impl From<i64> for Integer {
    #[inline]
    fn from(n: i64) -> Integer {
        Integer(Small(n))
    }
}

macro_rules! from_primitive {
    ($($primitive:ty),*) => {$(
        impl From<$primitive> for Integer {
            #[inline]
            fn from(n: $primitive) -> Integer {
                i64::try_from(n as i128).map_or_else(|_| Integer::from_big(n.into()), Integer::from)
            }
        }
    )*};
}

from_primitive!(i32, u32, u64, usize, i128);

impl Ord for Integer {
    fn cmp(&self, other: &Integer) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.cmp(b),
            _ => self.big().cmp(&other.big()),
        }
    }
}

impl PartialOrd for Integer {
    fn partial_cmp(&self, other: &Integer) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Reads decimal digits, after an optional minus sign.
impl FromStr for Integer {
    type Err = Error;

    fn from_str(text: &str) -> Result<Integer, Error> {
        let digits = text.strip_prefix('-').unwrap_or(text);
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(Error::invalid(format!("{text:?} is not an integer")));
        }
        Ok(text.parse::<i64>().map(Integer::from).unwrap_or_else(|_| {
            let sign = if digits.len() < text.len() { Sign::Minus } else { Sign::Plus };
            Integer::from_big(BigInt::from_biguint(sign, decimal::from_decimal(digits.as_bytes())))
        }))
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Small(n) => n.fmt(f),
            Big(n) if n.bits() < 1 << 13 => n.fmt(f),
            Big(n) => f.pad_integral(!self.is_negative(), "", &decimal::to_decimal(n.magnitude())),
        }
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The remainder of the number with these `limbs`, lowest first.
#[inline]
pub(super) fn word_remainder(limbs: impl DoubleEndedIterator<Item = u64>, divisor: u64) -> u64 {
    let step = |rest: u64, limb: u64| {
        ((u128::from(rest) << 64 | u128::from(limb)) % u128::from(divisor)) as u64
    };
    limbs.rev().fold(0, step)
}
