//! Rough nanoseconds for each product of planes.

use super::stack::Planes;

/// One term of a product on the vector kernel.
const TERM: f64 = 0.05;
/// Making or reading one integer that passes a word.
const LONG_INTEGER: f64 = 80.0;
/// Moving one cell into a packed integer or out of it.
const PACKING: f64 = 20.0;
/// The bits that one word prime covers.
const PRIME_BITS: f64 = 24.0;

/// What the cost of a product depends on.
pub struct Sizes {
    rows: f64,
    inner: f64,
    columns: f64,
    degree: f64,
    /// For each factor: the number of keys, and one more than the greatest.
    keys: [f64; 2],
    spans: [f64; 2],
    /// The bits in a cell of the product.
    bits: f64,
}

impl Sizes {
    /// For factors whose largest cells have this many `bits` together.
    pub fn of<E: Clone>(sides: [&Planes<E>; 2], bits: u64) -> Sizes {
        let [a, b] = sides;
        let terms = a.degree * a.shape.columns * a.keys.len().min(b.keys.len());
        Sizes {
            rows: a.shape.rows as f64,
            inner: a.shape.columns as f64,
            columns: b.shape.columns as f64,
            degree: a.degree as f64,
            keys: sides.map(|side| side.keys.len() as f64),
            spans: sides.map(|side| side.span() as f64),
            bits: bits as f64 + f64::from(terms.ilog2()) + 1.0,
        }
    }

    pub fn cost_of_pairs(&self) -> f64 {
        let Sizes { rows, inner, columns, degree, keys: [left, right], bits, .. } = *self;
        let is_short = bits <= 53.0;
        let regular =
            left * degree * degree * rows * inner * if is_short { 4.0 } else { 10.0 + bits / 16.0 };
        let [height, depth] = [left * degree * rows, degree * inner];
        let product = if is_short {
            // The kernel works in whole tiles.
            (height + 4.0) * (depth + 8.0) * (columns + 8.0) * TERM + height * columns + 300.0
        } else {
            integer_product([height, depth, columns], bits) + height * columns * LONG_INTEGER
        };
        regular + right * product
    }

    /// With the only generator among the indeterminates, or else in the regular representation.
    pub fn cost_of_kronecker(&self, has_one_generator: bool) -> f64 {
        let Sizes { rows, inner, columns, degree, spans: [left, right], bits, .. } = *self;
        let (slots, blocks) =
            if has_one_generator { (2.0 * degree - 1.0, 1.0) } else { (1.0, degree) };
        let [rows, inner] = [rows * blocks, inner * blocks];
        let span = (left + right - 1.0) * slots;
        let cells =
            (rows * inner * left + inner * columns * right) * slots / 2.0 + rows * columns * span;
        let packing = if bits < 63.0 { PACKING } else { 2.0 * LONG_INTEGER };
        cells * packing + integer_product([rows, inner, columns], span * bits) + 3000.0
    }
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
