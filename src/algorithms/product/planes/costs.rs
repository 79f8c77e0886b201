//! Rough nanoseconds for each product of planes.

use super::interpolation::primes_for;
use super::stack::Planes;
use crate::algorithms::kernel::{EXACT_BITS, MODULUS_BITS};
use crate::base::cutoffs::TABLED_INTERPOLATION_POINTS;

/// One term of a product on the vector kernel.
const TERM: f64 = 0.05;
/// Making or reading one integer that passes a word.
const LONG_INTEGER: f64 = 80.0;
/// Moving one cell into a packed integer or out of it.
const PACKING: f64 = 20.0;
/// The bits that one word prime covers.
const PRIME_BITS: f64 = 24.0;

/// What the cost of a product depends on.
pub struct ProductSizes {
    rows: f64,
    inner: f64,
    columns: f64,
    degree: f64,
    /// For each factor: the number of keys, and one more than the greatest.
    keys: [f64; 2],
    spans: [f64; 2],
    /// The bits in a cell of the product, with its sign, before any reduction.
    bits: f64,
}

impl ProductSizes {
    /// For factors whose largest cells have this many `bits` together.
    pub fn of<E: Clone>(sides: [&Planes<E>; 2], bits: u64) -> ProductSizes {
        let [a, b] = sides;
        let terms = a.degree * a.shape.columns * a.keys.len().min(b.keys.len());
        ProductSizes {
            rows: a.shape.rows as f64,
            inner: a.shape.columns as f64,
            columns: b.shape.columns as f64,
            degree: a.degree as f64,
            keys: sides.map(|side| side.keys.len() as f64),
            spans: sides.map(|side| side.span() as f64),
            bits: bits as f64 + f64::from(terms.ilog2()) + 2.0,
        }
    }

    /// Over the integers, or modulo a number of these bits.
    pub fn cost_of_pairs(&self, modulus_bits: Option<u64>) -> f64 {
        let ProductSizes { rows, inner, columns, degree, keys: [left, right], bits, .. } = *self;
        // How many products of floats make one of cells, unless they are long integers.
        let floats = match modulus_bits {
            Some(bits) if bits <= MODULUS_BITS.into() => Some(1.0),
            Some(bits) => (bits <= 64).then_some(5.0),
            None => (bits <= EXACT_BITS as f64).then_some(1.0),
        };
        let cell = if floats.is_some() { 4.0 } else { 10.0 + bits / 16.0 };
        let regular = left * degree * degree * rows * inner * cell;
        let sides @ [height, ..] = [left * degree * rows, degree * inner, columns];
        let product = match floats {
            Some(floats) => floats * float_product(sides),
            None => integer_product(sides, bits) + height * columns * LONG_INTEGER,
        };
        regular + right * product
    }

    /// The sides of the product and the slots for each key: with the only generator among the
    /// indeterminates, or else in the regular representation.
    fn without_generators(&self, has_one_generator: bool) -> ([f64; 3], f64) {
        let ProductSizes { rows, inner, columns, degree, .. } = *self;
        if has_one_generator {
            return ([rows, inner, columns], 2.0 * degree - 1.0);
        }
        ([rows * degree, inner * degree, columns], 1.0)
    }

    pub fn cost_of_kronecker(&self, has_one_generator: bool) -> f64 {
        let (sides @ [rows, inner, columns], slots) = self.without_generators(has_one_generator);
        let [left, right] = self.spans;
        let span = (left + right - 1.0) * slots;
        let cells =
            (rows * inner * left + inner * columns * right) * slots / 2.0 + rows * columns * span;
        let packing = if self.bits < 63.0 { PACKING } else { 2.0 * LONG_INTEGER };
        cells * packing + integer_product(sides, span * self.bits) + 3000.0
    }

    /// The number of primes and the cost, if the cells are small enough and the points are few.
    pub fn cost_of_interpolation(&self, has_one_generator: bool) -> Option<(usize, f64)> {
        let primes = primes_for(self.bits as u64)?;
        let (sides @ [rows, inner, columns], slots) = self.without_generators(has_one_generator);
        let span = (self.spans[0] + self.spans[1] - 1.0) * slots;
        let entries = (rows + columns) * inner + rows * columns;
        let cells = entries * span * (6.0 + span * TERM);
        let tables = span * (span * 8.0 + 200.0) + 3000.0;
        let cost = primes as f64 * (cells + tables + span * float_product(sides));
        (span <= TABLED_INTERPOLATION_POINTS as f64).then_some((primes, cost))
    }
}

/// The kernel works in whole tiles.
fn float_product([rows, inner, columns]: [f64; 3]) -> f64 {
    (rows + 4.0) * (inner + 8.0) * (columns + 8.0) * TERM + rows * columns + 300.0
}

/// The least of three ways, for a product of integers whose entries have these `bits`.
fn integer_product([rows, inner, columns]: [f64; 3], bits: f64) -> f64 {
    let terms = rows * inner * columns;
    let entries = (rows + columns) * inner + rows * columns;
    let limbs = bits / 128.0 + 1.0;
    let primes = bits / PRIME_BITS;
    let by_limbs = terms * limbs * limbs;
    let by_primes = (terms + entries * primes) * primes * TERM + 2000.0 * primes;
    let by_transforms = entries * (bits * 0.7 + 2000.0) + terms * bits * 0.03;
    by_limbs.min(by_primes).min(by_transforms) + entries * LONG_INTEGER
}
