//! Finite rings whose elements are a fixed number of 64-bit limbs: long residues, and polynomials
//! over GF(2). Every product is part of a dot product, which is reduced once.
//!
//! The limbs of the two sides of a dot product are laid out in opposite orders. All the products
//! that belong in one limb of the sum then lie in a row (Comba, 1990).

use smallvec::{SmallVec, smallvec};

use crate::algorithms::modular::Columns;
use crate::base::context::{Tally, checkpoint, counted, parallel, reserve, uncounted};
use crate::base::matrix::Matrix;
use crate::base::ring::{Domain, Field, Ring};

/// Lowest first.
pub type Limbs = SmallVec<[u64; 4]>;

/// What makes limbs the elements of a ring. The element 1 is the number 1.
pub trait LimbModulus: Sync + Sized {
    /// The number of limbs in an element.
    fn limbs(&self) -> usize;
    /// The bits in the largest element.
    fn bits(&self) -> u64;
    /// `a += b`.
    fn add(&self, a: &mut [u64], b: &[u64]);
    /// `a −= b`.
    fn subtract(&self, a: &mut [u64], b: &[u64]);
    /// The inverse, if `a` is a unit.
    fn inverse(&self, a: &[u64]) -> Option<Limbs>;
    /// Changes an element into the form in which [`Dots::row`] holds it.
    fn prepare(&self, a: &mut [u64]);
    /// Subtracts the row times each column from the target of that column.
    fn subtract_dots(&self, dots: Dots);
    /// `a · b` with these rows of `b`, if there is a faster way than dot products.
    fn fast_product(&self, a: &Matrix<Limbs>, b: &[&[Limbs]]) -> Option<Vec<Limbs>>;
    /// Every coefficient of a product of polynomials, if there is a faster way than dot products.
    fn convolution(&self, a: &[Limbs], b: &[Limbs]) -> Option<Vec<Limbs>>;
}

/// One row, some columns, and where their dot products go.
pub struct Dots<'a> {
    pub targets: &'a mut [Limbs],
    /// The lowest limb of each element, then the next limb of each, and so on.
    pub row: &'a [u64],
    /// One after the other, each like the row but from the highest limb down.
    pub columns: &'a [u64],
}

/// The parts of a row and a column whose dot product belongs in the limb `place` of the sum.
#[inline(always)]
pub fn terms_of_limb(
    [row, column]: [&[u64]; 2],
    [limbs, terms]: [usize; 2],
    place: usize,
) -> [&[u64]; 2] {
    let lowest = (place + 1).saturating_sub(limbs);
    let length = (place.min(limbs - 1) + 1 - lowest) * terms;
    [&row[lowest * terms..][..length], &column[(limbs - 1 + lowest - place) * terms..][..length]]
}

/// The ring of a [`LimbModulus`]. It divides by units only.
#[derive(Clone, Debug)]
pub struct InLimbs<M>(pub M);

impl<M: LimbModulus> InLimbs<M> {
    #[inline]
    fn counted<T>(&self, operations: Tally, work: impl FnOnce() -> T) -> T {
        counted(operations, |_| self.0.bits(), work)
    }

    fn as_row(&self, entries: &[Limbs]) -> Vec<u64> {
        let mut row = vec![0; entries.len() * self.0.limbs()];
        let mut prepared = self.zero();
        for (k, entry) in entries.iter().enumerate() {
            prepared.copy_from_slice(entry);
            self.0.prepare(&mut prepared);
            for (place, &limb) in prepared.iter().enumerate() {
                row[place * entries.len() + k] = limb;
            }
        }
        row
    }

    /// The columns of the matrix with these `rows`, of which there is one at least.
    fn as_columns(&self, rows: &[&[Limbs]]) -> Vec<u64> {
        let length = rows.len() * self.0.limbs();
        reserve((length * rows[0].len() * size_of::<u64>()) as f64);
        let mut columns = vec![0; length * rows[0].len()];
        for (k, row) in rows.iter().enumerate() {
            for (column, entry) in columns.chunks_exact_mut(length).zip(*row) {
                for (place, &limb) in entry.iter().rev().enumerate() {
                    column[place * rows.len() + k] = limb;
                }
            }
        }
        columns
    }

    /// Subtracts `factors` times each of the laid out `columns` from its target.
    fn subtract_row(&self, targets: &mut [Limbs], factors: &[Limbs], columns: &[u64]) {
        /// About so many products of limbs lie between two checkpoints.
        const PACE: usize = 1 << 20;
        let row = &self.as_row(factors);
        let count = PACE.div_ceil(row.len() * self.0.limbs());
        for (targets, columns) in targets.chunks_mut(count).zip(columns.chunks(count * row.len())) {
            checkpoint();
            self.0.subtract_dots(Dots { targets, row, columns });
        }
    }

    /// `A · B`, if there is a faster way than dot products.
    pub fn fast_product(&self, a: &Matrix<Limbs>, b: &Matrix<Limbs>) -> Option<Matrix<Limbs>> {
        let rows = Vec::from_iter(b.each_row());
        let product = uncounted(|| self.0.fast_product(a, (!rows.is_empty()).then_some(&rows)?))?;
        let operations = Tally::fused(a.entries().len() * b.columns());
        Some(self.counted(operations, || Matrix::from_entries(a.rows(), b.columns(), product)))
    }

    /// `target −= factors · source`, on the given columns of both.
    pub fn subtract_block(
        &self,
        target: &mut [Limbs],
        factors: &Matrix<Limbs>,
        source: &[Limbs],
        Columns { width, first }: Columns,
    ) {
        let used = width - first;
        if factors.shape().is_empty() || used == 0 {
            return;
        }
        let rows = Vec::from_iter(source.chunks(width).map(|row| &row[first..]));
        self.counted(Tally::fused(factors.entries().len() * used), || {
            if let Some(product) = self.0.fast_product(factors, &rows) {
                return parallel::for_chunks(target, width, 10 * used, |i, row| {
                    for (entry, term) in row[first..].iter_mut().zip(&product[i * used..]) {
                        self.0.subtract(entry, term);
                    }
                });
            }
            let columns = self.as_columns(&rows);
            let cost = used * (self.0.limbs().pow(2) * (rows.len() + 4) / 2 + 30);
            parallel::for_chunks(target, width, cost, |i, row| {
                self.subtract_row(&mut row[first..], factors.row(i), &columns);
            });
        });
    }
}

impl<M: LimbModulus> Ring for InLimbs<M> {
    type Element = Limbs;

    fn zero(&self) -> Limbs {
        smallvec![0; self.0.limbs()]
    }

    fn one(&self) -> Limbs {
        let mut one = self.zero();
        one[0] = 1;
        one
    }

    fn is_zero(&self, a: &Limbs) -> bool {
        a.iter().all(|&limb| limb == 0)
    }

    fn add(&self, a: &Limbs, b: &Limbs) -> Limbs {
        let mut sum = Limbs::from_slice(a);
        self.counted(Tally::ADD, || self.0.add(&mut sum, b));
        sum
    }

    fn sub(&self, a: &Limbs, b: &Limbs) -> Limbs {
        let mut difference = Limbs::from_slice(a);
        self.counted(Tally::ADD, || self.0.subtract(&mut difference, b));
        difference
    }

    fn neg(&self, a: &Limbs) -> Limbs {
        let mut negated = self.zero();
        self.0.subtract(&mut negated, a);
        negated
    }

    fn mul(&self, a: &Limbs, b: &Limbs) -> Limbs {
        let mut row = self.neg(a);
        self.0.prepare(&mut row);
        let column: Limbs = b.iter().rev().copied().collect();
        let mut product = self.zero();
        let dots =
            Dots { targets: std::slice::from_mut(&mut product), row: &row, columns: &column };
        self.counted(Tally::MUL, || self.0.subtract_dots(dots));
        product
    }

    fn dot(&self, a: &[Limbs], b: &[Limbs]) -> Limbs {
        let mut negated = [self.zero()];
        if !a.is_empty() {
            let column = self.as_columns(&Vec::from_iter(b[..a.len()].chunks(1)));
            self.counted(Tally::dot(a.len()), || self.subtract_row(&mut negated, a, &column));
        }
        self.neg(&negated[0])
    }

    fn sub_scaled(&self, target: &mut [Limbs], factor: &Limbs, source: &[Limbs]) {
        let columns = self.as_columns(&[&source[..target.len()]]);
        self.counted(Tally::fused(target.len()), || {
            self.subtract_row(target, std::slice::from_ref(factor), &columns);
        });
    }

    fn scale(&self, target: &mut [Limbs], factor: &Limbs) {
        let columns = self.as_columns(&[target]);
        target.iter_mut().for_each(|entry| entry.fill(0));
        self.counted(Tally::MUL.times(target.len()), || {
            self.subtract_row(target, &[self.neg(factor)], &columns);
        });
    }

    fn convolution(&self, a: &[Limbs], b: &[Limbs]) -> Option<Vec<Limbs>> {
        self.0.convolution(a, b)
    }

    /// Long division reduces every term, and a product only each sum.
    fn newton_length(&self) -> usize {
        16
    }
}

impl<M: LimbModulus> Domain for InLimbs<M> {
    fn divide(&self, a: &Limbs, b: &Limbs) -> Option<Limbs> {
        self.counted(Tally::DIV, || Some(self.mul(a, &self.0.inverse(b)?)))
    }
}

impl<M: LimbModulus> Field for InLimbs<M> {}
