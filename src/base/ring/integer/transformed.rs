//! Products of long integers as convolutions of their digits (Schönhage and Strassen, 1971). In a
//! product of matrices, each entry is transformed once.

use num_bigint::{BigInt, BigUint, Sign};

use crate::base::context::{Task, parallel, reserve};
use crate::base::convolution::{
    Convolution, LONGEST, MOST_PRIMES, Product, Spectrum, Wide, capacity,
};

/// The longest product that one transform holds.
pub const LONGEST_PRODUCT_BITS: u64 = 64 * (LONGEST as u64 - 1);

/// How integers are cut into digits.
struct Layout {
    convolution: Convolution,
    width: u64,
}

fn bits_in(count: u64) -> u64 {
    (u64::BITS - count.leading_zeros()).into()
}

impl Layout {
    /// The cheapest for sums of this many `products`, of factors with these `bits`.
    fn new(bits: [u64; 2], products: usize) -> Option<Layout> {
        let with_primes = |primes: usize| {
            let growth = |width| bits_in(bits[0].min(bits[1]).div_ceil(width) * products as u64);
            let fits = |&width: &u64| 2 * width + growth(width) <= capacity(primes);
            let width = (16..=64).rev().find(fits)?;
            let terms = (bits[0].div_ceil(width) + bits[1].div_ceil(width)) as usize;
            let cost = primes * Convolution::length_for(terms);
            (terms <= LONGEST).then_some((cost, terms, width, capacity(primes)))
        };
        let (_, terms, width, bits) = (3..=MOST_PRIMES).filter_map(with_primes).min()?;
        Some(Layout { convolution: Convolution::new(terms, bits)?, width })
    }

    fn mask(&self) -> u64 {
        u64::MAX >> (64 - self.width)
    }

    fn digit_count(&self, n: &BigUint) -> usize {
        n.bits().div_ceil(self.width) as usize
    }

    fn spectrum(&self, n: &BigUint) -> Spectrum {
        let mut limbs = n.iter_u64_digits();
        let mut held = 0u128;
        let mut held_bits = 0;
        let digit = |_| {
            if held_bits < self.width {
                held |= u128::from(limbs.next().unwrap_or(0)) << held_bits;
                held_bits += 64;
            }
            let digit = held as u64 & self.mask();
            held >>= self.width;
            held_bits -= self.width;
            digit
        };
        self.convolution.spectrum(&Vec::from_iter((0..self.digit_count(n)).map(digit)))
    }

    /// The sum of products that have at most `count` terms.
    fn sum(&self, products: &[Product], count: usize) -> BigInt {
        let mut writer = Writer::new(self.width, count);
        self.convolution.sum(products, count, |term| writer.push(term));
        writer.finish()
    }
}

/// Carries the terms of a convolution into the limbs of an integer, in two's complement.
struct Writer {
    width: u64,
    /// The halves of each limb, as `num-bigint` takes them.
    limbs: Vec<[u32; 2]>,
    carry: Wide,
    held: u128,
    held_bits: u64,
}

impl Writer {
    fn new(width: u64, terms: usize) -> Writer {
        let limbs = Vec::with_capacity(terms * width as usize / 64 + 4);
        Writer { width, limbs, carry: Wide::default(), held: 0, held_bits: 0 }
    }

    #[inline(always)]
    fn push(&mut self, term: Wide) {
        let Wide { low, high } = self.carry.plus(term);
        let lower = u128::from(low) | (high as u128) << 64;
        self.carry = Wide { low: (lower >> self.width) as u64, high: high >> self.width };
        self.held |= u128::from(low & u64::MAX >> (64 - self.width)) << self.held_bits;
        self.held_bits += self.width;
        if self.held_bits >= 64 {
            self.limbs.push([self.held as u32, (self.held >> 32) as u32]);
            self.held >>= 64;
            self.held_bits -= 64;
        }
    }

    fn finish(mut self) -> BigInt {
        // After this the carry holds nothing but the sign.
        for _ in 0..(capacity(MOST_PRIMES) + 64).div_ceil(self.width) {
            self.push(Wide::default());
        }
        let halves = self.limbs.as_flattened_mut();
        if self.carry.high >= 0 {
            return BigInt::from_slice(Sign::Plus, halves);
        }
        let mut increment = true;
        for half in halves.iter_mut() {
            (*half, increment) = (!*half).overflowing_add(increment.into());
        }
        BigInt::from_slice(Sign::Minus, halves)
    }
}

/// For nonzero factors whose product has at most [`LONGEST_PRODUCT_BITS`].
pub fn product(a: &BigUint, b: &BigUint) -> BigUint {
    let layout = Layout::new([a.bits(), b.bits()], 1).expect("the product fits a transform");
    let distinct = if a == b { 1 } else { 2 };
    let spectra =
        parallel::map(distinct, layout.convolution.cost(), |k| layout.spectrum([a, b][k]));
    let factors = [&spectra[0], &spectra[distinct - 1]];
    let count = layout.digit_count(a) + layout.digit_count(b);
    layout.sum(&[Product { factors, is_subtracted: false }], count).into_parts().1
}

/// Each of the `rows` times each of the `columns`, which all have `inner` entries. There is none if
/// they are too long for one transform.
pub fn dots(rows: &[&BigInt], columns: &[&BigInt], inner: usize) -> Option<Vec<BigInt>> {
    let bits = [rows, columns].map(|all| all.iter().map(|n| n.bits()).fold(1, u64::max));
    let layout = Layout::new(bits, inner)?;
    let cost = layout.convolution.cost();
    reserve(((columns.len() + inner) * layout.convolution.bytes()) as f64);
    let spectra = |entries: &[&BigInt]| {
        parallel::map(entries.len(), cost, |k| layout.spectrum(entries[k].magnitude()))
    };
    let right = spectra(columns);
    let width = columns.len() / inner;
    let task = Task::start_from(4, "rows", rows.len() / inner);
    let row_of_dots = |i: usize| {
        let row = &rows[i * inner..][..inner];
        let left = spectra(row);
        let found = parallel::map(width, cost * (2 + inner / 8), |j| {
            let mut products = Vec::with_capacity(inner);
            let mut count = 0;
            for (k, place) in (j * inner..).take(inner).enumerate() {
                let sign = row[k].sign() * columns[place].sign();
                if sign != Sign::NoSign {
                    let factors = [&left[k], &right[place]];
                    products.push(Product { factors, is_subtracted: sign == Sign::Minus });
                    let digits =
                        [row[k], columns[place]].map(|n| layout.digit_count(n.magnitude()));
                    count = count.max(digits[0] + digits[1]);
                }
            }
            layout.sum(&products, count)
        });
        task.advance();
        found
    };
    let found = parallel::map(rows.len() / inner, cost * (inner + 2 * width), row_of_dots);
    Some(found.into_iter().flatten().collect())
}
