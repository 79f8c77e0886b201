//! Polynomials over the integers whose monomials are packed in words.

use super::table;
use crate::base::context::{Tally, checkpoint, counted, paced, reserve};
use crate::base::ring::integer::kronecker::{self, Sizes};
use crate::base::ring::{Integer, Integers, Ring};

/// Keys with coefficients that are not 0, the greatest key first.
pub type Packed = Vec<(u64, Integer)>;

/// The ring of those. Its user chooses a packing that has room for every product.
pub struct PackedPolynomials;

/// The integers of 128 bits, for sums that are known to fit.
struct DoubleWords;

impl Ring for DoubleWords {
    type Element = i128;

    fn zero(&self) -> i128 {
        0
    }

    fn one(&self) -> i128 {
        1
    }

    fn is_zero(&self, a: &i128) -> bool {
        *a == 0
    }

    fn add(&self, a: &i128, b: &i128) -> i128 {
        a + b
    }

    fn sub(&self, a: &i128, b: &i128) -> i128 {
        a - b
    }

    /// Only words are multiplied.
    fn mul(&self, a: &i128, b: &i128) -> i128 {
        i128::from(*a as i64) * i128::from(*b as i64)
    }
}

/// For a polynomial that is not 0.
pub fn sizes(a: &Packed) -> Sizes {
    let length = usize::try_from(a[0].0).map_or(usize::MAX, |top| top.saturating_add(1));
    Sizes::of(length, a.iter().map(|term| &term.1))
}

pub fn to_dense(a: &Packed) -> Vec<Integer> {
    reserve(a[0].0 as f64 * size_of::<Integer>() as f64);
    let mut coefficients = Vec::from_iter(paced(0..=a[0].0).map(|_| Integer::ZERO));
    for (key, c) in a {
        coefficients[*key as usize] = c.clone();
    }
    coefficients
}

pub fn from_dense(coefficients: Vec<Integer>) -> Packed {
    let terms = coefficients.into_iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
    terms.map(|(key, c)| (key as u64, c)).collect()
}

fn product(a: &Packed, b: &Packed) -> Packed {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    match &short[..] {
        [] => return Vec::new(),
        [(shift, factor)] => {
            return paced(long).map(|(key, c)| (key + shift, c * factor)).collect();
        }
        _ => {}
    }
    let [left, right] = [a, b].map(sizes);
    let fits_words = left.most_bits.max(right.most_bits) < 64 && left.slot(right) <= 128;
    if left.suit_packing(right, if fits_words { 0.5 } else { 60.0 }) {
        return from_dense(kronecker::product(&to_dense(a), &to_dense(b)));
    }
    let size = a[0].0 + b[0].0 + 1;
    if !fits_words {
        return table::multiply_packed(&Integers, size, a, b);
    }
    let widened = |(key, c): &(u64, Integer)| (*key, c.expect_word().into());
    let [a, b] = [a, b].map(|side| Vec::from_iter(side.iter().map(widened)));
    let sums = table::multiply_packed(&DoubleWords, size, &a, &b);
    sums.into_iter().map(|(key, sum)| (key, sum.into())).collect()
}

/// `a + b` or `a − b`.
fn merged(a: &Packed, b: &Packed, subtract: bool) -> Packed {
    checkpoint();
    reserve(((a.len() + b.len()) * size_of::<(u64, Integer)>()) as f64);
    let mut terms = Vec::with_capacity(a.len() + b.len());
    let mut i = 0;
    for (key, c) in b {
        while i < a.len() && a[i].0 > *key {
            terms.push(a[i].clone());
            i += 1;
        }
        let is_shared = i < a.len() && a[i].0 == *key;
        let first = if is_shared { &a[i].1 } else { &Integer::ZERO };
        i += usize::from(is_shared);
        let sum = if subtract { first - c } else { first + c };
        if !sum.is_zero() {
            terms.push((*key, sum));
        }
    }
    terms.extend_from_slice(&a[i..]);
    terms
}

fn bits(a: &Packed) -> u64 {
    a.iter().map(|term| term.1.bits()).sum()
}

impl Ring for PackedPolynomials {
    type Element = Packed;

    fn zero(&self) -> Packed {
        Vec::new()
    }

    fn one(&self) -> Packed {
        vec![(0, Integer::ONE)]
    }

    fn is_zero(&self, a: &Packed) -> bool {
        a.is_empty()
    }

    fn add(&self, a: &Packed, b: &Packed) -> Packed {
        counted(Tally::ADD, bits, || merged(a, b, false))
    }

    fn sub(&self, a: &Packed, b: &Packed) -> Packed {
        counted(Tally::ADD, bits, || merged(a, b, true))
    }

    fn neg(&self, a: &Packed) -> Packed {
        merged(&Vec::new(), a, true)
    }

    fn mul(&self, a: &Packed, b: &Packed) -> Packed {
        counted(Tally::MUL, bits, || product(a, b))
    }
}
