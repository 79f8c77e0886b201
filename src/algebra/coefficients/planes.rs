//! From numbers to planes of integers, and back.

use super::Number;
use super::basis::Splitting;
use crate::algorithms::modular::lowest_terms;
use crate::algorithms::product::planes::Planes;
use crate::base::context::{paced, parallel};
use crate::base::cutoffs::{SHARED_FACTOR_BITS, SHARED_FACTOR_USES};
use crate::base::matrix::Shape;
use crate::base::ring::integer::{SharedFactor, over_shared_factors};
use crate::base::ring::{GcdDomain, Integer, Integers, Rational, Residues, exact};

/// The entries of a matrix that share one denominator.
#[derive(Clone, Copy)]
pub enum Sharing {
    Rows,
    Columns,
    All,
}

/// A matrix as planes of numerators.
pub struct ClearedPlanes {
    pub planes: Planes<Integer>,
    /// That of each row, of each column, or of the whole.
    pub denominators: Vec<Integer>,
}

/// A coefficient of a matrix: the index of its entry, the index of its key, and its value.
pub type Placed<'a> = (usize, usize, &'a Number);

/// The planes of a matrix of this `shape`, which has these `keys` and `coefficients`.
pub fn cleared_planes(
    splitting: &dyn Splitting,
    (shape, sharing): (Shape, Sharing),
    keys: Vec<u64>,
    coefficients: &mut dyn Iterator<Item = Placed>,
) -> ClearedPlanes {
    let scales = &splitting.basis().scales;
    let mut planes = Planes::filled(shape, scales.len(), keys, Integer::ZERO);
    let count = shape.count();
    // The cells that have a denominator, each with that.
    let mut fractions = Vec::new();
    for (entry, key, number) in paced(coefficients) {
        let first = key * planes.cells_per_key() + entry;
        splitting.split(number, &mut |place, numerator, denominator| {
            let cell = first + place * count;
            if numerator.is_zero() {
                return;
            }
            if scales[place].is_one() {
                planes.cells[cell] = numerator.clone();
                fractions.extend((!denominator.is_one()).then(|| (cell, denominator.clone())));
                return;
            }
            let (top, bottom) =
                Rational::in_lowest_terms(numerator, &(denominator * &scales[place])).into_parts();
            planes.cells[cell] = top;
            fractions.extend((!bottom.is_one()).then_some((cell, bottom)));
        });
    }
    let denominators = clear(&mut planes, fractions, sharing);
    ClearedPlanes { planes, denominators }
}

/// Brings the cells to common denominators, and gives those.
fn clear(
    planes: &mut Planes<Integer>,
    fractions: Vec<(usize, Integer)>,
    sharing: Sharing,
) -> Vec<Integer> {
    let Shape { rows, columns } = planes.shape;
    let (groups, run) = match sharing {
        Sharing::Rows => (rows, columns),
        Sharing::Columns => (columns, 1),
        Sharing::All => (1, rows * columns),
    };
    let mut common = vec![Integer::ONE; groups];
    if fractions.is_empty() {
        return common;
    }
    let group = |cell: usize| cell / run % groups;
    for (cell, denominator) in paced(&fractions) {
        let multiple = &mut common[group(*cell)];
        *multiple = Integers.lcm(multiple, denominator);
    }
    let numerator =
        |(cell, _): &(usize, _)| std::mem::replace(&mut planes.cells[*cell], Integer::ZERO);
    let numerators = Vec::from_iter(fractions.iter().map(numerator));
    for (cells, multiple) in paced(planes.cells.chunks_mut(run)).zip(common.iter().cycle()) {
        for cell in cells.iter_mut().filter(|cell| !cell.is_zero()) {
            *cell = &*cell * multiple;
        }
    }
    for ((cell, denominator), numerator) in paced(fractions).zip(numerators) {
        planes.cells[cell] = numerator * exact(&Integers, &common[group(cell)], &denominator);
    }
    common
}

/// The positive denominator of one entry.
pub enum Denominator<'a> {
    Own(Integer),
    /// The product of those of its row and its column, over the rationals.
    OfLines([&'a SharedFactor; 2]),
}

/// The denominators of a product: one for each row, times one for each column.
pub struct LineDenominators<'a> {
    rows: &'a [Integer],
    columns: &'a [Integer],
    /// Those of the rows and then those of the columns, if that form is faster.
    shared: Option<Vec<SharedFactor>>,
}

impl<'a> LineDenominators<'a> {
    pub fn new(numerators: &Planes<Integer>, rows: &'a [Integer], columns: &'a [Integer]) -> Self {
        let longest = |line: &[Integer]| line.iter().map(Integer::bits).max().unwrap_or(0);
        let bits = longest(rows) + longest(columns);
        let uses = numerators.keys.len() * numerators.shape.shorter_side();
        let is_faster = numerators.degree == 1
            && SHARED_FACTOR_BITS.contains(&bits)
            && uses >= SHARED_FACTOR_USES;
        let cells = &numerators.cells;
        let of_line = |k: usize| match k.checked_sub(rows.len()) {
            None => {
                let row = cells.chunks(columns.len()).skip(k).step_by(rows.len());
                SharedFactor::new(&rows[k], row.flatten())
            }
            Some(j) => SharedFactor::new(&columns[j], cells[j..].iter().step_by(columns.len())),
        };
        let lines = rows.len() + columns.len();
        let shared = (is_faster && of_line(0).spares_gcds())
            .then(|| parallel::map(lines, 10 * bits as usize, of_line));
        LineDenominators { rows, columns, shared }
    }

    pub fn of_entry(&self, entry: usize) -> Denominator<'_> {
        let i = entry / self.columns.len();
        let j = entry % self.columns.len();
        match &self.shared {
            Some(shared) => Denominator::OfLines([&shared[i], &shared[self.rows.len() + j]]),
            None => Denominator::Own(&self.rows[i] * &self.columns[j]),
        }
    }
}

impl Denominator<'_> {
    /// Rough nanoseconds to cancel it against one numerator.
    pub fn cost(&self) -> usize {
        match self {
            Denominator::Own(n) if n.is_one() => 0,
            Denominator::Own(n) => 100 + 5 * n.bits() as usize,
            Denominator::OfLines(_) => 600,
        }
    }
}

/// The way back from planes to the numbers of one ring.
#[derive(Clone, Copy)]
pub struct Joining<'a> {
    pub splitting: &'a dyn Splitting,
    /// The prime ring, unless that is the rationals.
    pub residues: Option<&'a Residues>,
    pub planes: &'a Planes<Integer>,
}

impl Joining<'_> {
    /// One coefficient of one entry, over its `denominator`.
    pub fn number(&self, key: usize, entry: usize, denominator: &Denominator) -> Number {
        match denominator {
            Denominator::Own(denominator) => self.number_over(key, entry, denominator),
            Denominator::OfLines(factors) => {
                let [top, bottom] = over_shared_factors(&self.planes.of_key(key)[entry], *factors);
                Rational::from_reduced(top, bottom).into()
            }
        }
    }

    /// One coefficient of one entry, over a positive `denominator`.
    pub fn number_over(&self, key: usize, entry: usize, denominator: &Integer) -> Number {
        let reduced = |n: &Integer| self.residues.map_or_else(|| n.clone(), |ring| ring.reduce(n));
        if self.planes.degree == 1 {
            let numerator = &self.planes.of_key(key)[entry];
            if denominator.is_one() {
                return Number::Integer(reduced(numerator));
            }
            return Rational::in_lowest_terms(numerator, denominator).into();
        }
        let scales = &self.splitting.basis().scales;
        let scaled =
            |(n, scale): (_, &Integer)| if scale.is_one() { reduced(n) } else { n * scale };
        let numerators = self.planes.coordinates(key, entry).zip(scales).map(scaled);
        self.splitting.join(match denominator.to_i64() {
            Some(1) => numerators.map(Rational::from).collect(),
            Some(_) => numerators.map(|n| Rational::in_lowest_terms(&n, denominator)).collect(),
            None => lowest_terms(&Vec::from_iter(numerators), denominator),
        })
    }
}
