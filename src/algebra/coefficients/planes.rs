//! From numbers to planes of integers, and back.

use super::Number;
use super::basis::Splitting;
use crate::algorithms::modular::lowest_terms;
use crate::algorithms::product::planes::Planes;
use crate::base::context::paced;
use crate::base::matrix::Shape;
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
        let shared = Integers.gcd(multiple, denominator);
        if shared != *denominator {
            *multiple = &*multiple * exact(&Integers, denominator, &shared);
        }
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

/// The way back from planes to the numbers of one ring.
#[derive(Clone, Copy)]
pub struct Joining<'a> {
    pub splitting: &'a dyn Splitting,
    /// The prime ring, unless that is the rationals.
    pub residues: Option<&'a Residues>,
    pub planes: &'a Planes<Integer>,
}

impl Joining<'_> {
    /// One coefficient of one entry, over a positive `denominator`.
    pub fn number(&self, key: usize, entry: usize, denominator: &Integer) -> Number {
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
