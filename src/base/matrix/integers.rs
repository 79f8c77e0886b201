//! Matrices of integers, each in cells as narrow as its entries allow.
//!
//! Fast paths read runs of entries as words or floats, whatever the cells are, so that no wide
//! copy of a whole matrix is made on the way.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::bits::BitMatrix;
use super::cells::{Cells, Fill, Jobs, RUN, WORD_BITS, Width, Word, match_cells};
use super::{Matrix, Shape, SparseMatrix, reserve_shape};
use crate::base::context::checkpoint;
use crate::base::ring::Integer;

/// A dense matrix of integers that knows the size of its entries. Equality ignores the cells.
#[derive(Clone, Debug)]
pub struct IntegerMatrix {
    cells: Cells,
    /// Found when first asked for. It is exact, so no method is chosen by the width of the cells.
    max_bits: OnceLock<u64>,
}

impl IntegerMatrix {
    fn in_cells(cells: Cells) -> IntegerMatrix {
        IntegerMatrix { cells, max_bits: OnceLock::new() }
    }

    /// Leaves the entries as they are, where narrowing them would not pay.
    pub fn unbounded(a: Matrix<Integer>) -> IntegerMatrix {
        IntegerMatrix::in_cells(Cells::Unbounded(a))
    }

    pub fn zeros(shape: Shape) -> IntegerMatrix {
        IntegerMatrix::in_cells(Cells::Bits(BitMatrix::zeros(shape)))
    }

    pub fn of_sparse(a: &SparseMatrix<Integer>) -> IntegerMatrix {
        let bits = a.values().map(Integer::bits).max().unwrap_or(0);
        if bits > WORD_BITS {
            return IntegerMatrix::unbounded(a.to_dense(Integer::ZERO));
        }
        let read = |start, run: &mut [i64]| a.read(start, run, Integer::expect_word);
        IntegerMatrix::from_words(a.shape(), bits, &read)
    }

    /// The matrix that `fill(start, run)` writes run by run, with entries of at most `bits` bits.
    pub fn from_words(shape: Shape, bits: u64, fill: Fill) -> IntegerMatrix {
        IntegerMatrix::from_jobs(shape, bits, Jobs::OF_COPYING, fill)
    }

    /// The matrix that is written in runs of `rows` whole rows, each in about `cost` nanoseconds.
    pub fn from_bands(
        shape: Shape,
        bits: u64,
        rows: usize,
        cost: usize,
        fill: Fill,
    ) -> IntegerMatrix {
        IntegerMatrix::from_jobs(shape, bits, Jobs { entries: rows * shape.columns, cost }, fill)
    }

    fn from_jobs(shape: Shape, bits: u64, jobs: Jobs, fill: Fill) -> IntegerMatrix {
        assert!(bits <= WORD_BITS, "the entries fit words");
        IntegerMatrix::in_cells(Cells::filled(shape, Width::for_bits(bits), jobs, fill)).narrowed()
    }

    pub fn shape(&self) -> Shape {
        match_cells!(&self.cells, {
            Bits(a) => a.shape(),
            Words(a) => a.shape(),
            Unbounded(a) => a.shape(),
        })
    }

    pub fn rows(&self) -> usize {
        self.shape().rows
    }

    pub fn columns(&self) -> usize {
        self.shape().columns
    }

    pub fn width(&self) -> Width {
        match self.cells {
            Cells::Bits(_) => Width::Bit,
            Cells::I8(_) => Width::I8,
            Cells::I16(_) => Width::I16,
            Cells::I32(_) => Width::I32,
            Cells::I64(_) => Width::I64,
            Cells::Unbounded(_) => Width::Unbounded,
        }
    }

    /// The bits in the largest magnitude.
    pub fn max_bits(&self) -> u64 {
        *self.max_bits.get_or_init(|| {
            match_cells!(&self.cells, {
                Bits(a) => u64::from(a.count_ones() > 0),
                Words(a) => Word::max_bits(a.entries()),
                Unbounded(a) => a.entries().iter().map(Integer::bits).max().unwrap_or(0),
            })
        })
    }

    /// The bits in a typical magnitude, rounded down.
    pub fn mean_bits(&self) -> u64 {
        let total: u64 = self.runs().map(|run| run.iter().map(Integer::bits).sum::<u64>()).sum();
        total / self.shape().count().max(1) as u64
    }

    pub fn count_nonzero(&self) -> usize {
        self.count_nonzero_up_to(usize::MAX)
    }

    /// The count may stop at any number from `enough` on.
    pub fn count_nonzero_up_to(&self, enough: usize) -> usize {
        let mut count = 0;
        for i in 0..self.rows() {
            if count >= enough || self.columns() == 0 {
                break;
            }
            count += match_cells!(&self.cells, {
                Bits(a) => a.row(i).iter().map(|word| word.count_ones() as usize).sum(),
                Words(a) => a.row(i).iter().filter(|&&word| word != 0).count(),
                Unbounded(a) => a.row(i).iter().filter(|entry| !entry.is_zero()).count(),
            });
        }
        count
    }

    #[inline]
    pub fn get(&self, i: usize, j: usize) -> Integer {
        match_cells!(&self.cells, {
            Bits(a) => i64::from(a.get(i, j)).into(),
            Words(a) => widening(a[(i, j)]).into(),
            Unbounded(a) => a[(i, j)].clone(),
        })
    }

    #[inline]
    pub fn is_zero_at(&self, i: usize, j: usize) -> bool {
        match_cells!(&self.cells, {
            Bits(a) => !a.get(i, j),
            Words(a) => a[(i, j)] == 0,
            Unbounded(a) => a[(i, j)].is_zero(),
        })
    }

    /// Widens the cells if it must. A stop while it does so leaves the matrix as it was.
    pub fn set(&mut self, i: usize, j: usize, entry: Integer) {
        self.make_room_for(&entry);
        self.max_bits.take();
        match_cells!(&mut self.cells, {
            Bits(a) => a.set(i, j, entry.is_one()),
            Words(a) => a[(i, j)] = Word::narrowing(entry.expect_word()),
            Unbounded(a) => a[(i, j)] = entry,
        })
    }

    pub fn make_room_for(&mut self, entry: &Integer) {
        let width = Width::for_entry(entry);
        if width > self.width() {
            *self = self.with_width(width);
        }
    }

    /// Fills `target` with the entries from the one at `start` on, row after row. They fit words.
    pub fn read_words(&self, start: usize, target: &mut [i64]) {
        self.read(start, target, |word| word, Integer::expect_word);
    }

    /// Fills `target` with the floats nearest to the entries from the one at `start` on.
    pub fn read_floats(&self, start: usize, target: &mut [f64]) {
        self.read(start, target, |word| word as f64, Integer::to_f64);
    }

    /// Fills `target` with the entries from the one at `start` on, whatever their size.
    pub fn read_integers(&self, start: usize, target: &mut [Integer]) {
        self.read(start, target, Integer::from, Integer::clone);
    }

    /// Fills `target` with images of the entries from the one at `start` on. Cells of any size take `of_large`.
    #[inline]
    pub fn read<T>(
        &self,
        start: usize,
        target: &mut [T],
        of_word: impl Fn(i64) -> T,
        of_large: impl Fn(&Integer) -> T,
    ) {
        match_cells!(&self.cells, {
            Bits(a) => a.read(start, target, of_word),
            Words(a) => convert_run(&a.entries()[start..], target, |&word| of_word(widening(word))),
            Unbounded(a) => convert_run(&a.entries()[start..], target, of_large),
        })
    }

    /// All the entries, row after row, a few thousand at a time.
    pub fn runs(&self) -> impl Iterator<Item = Cow<'_, [Integer]>> {
        let count = self.shape().count();
        (0..count).step_by(RUN).map(move |start| {
            checkpoint();
            let length = RUN.min(count - start);
            if let Cells::Unbounded(a) = &self.cells {
                return Cow::Borrowed(&a.entries()[start..start + length]);
            }
            let mut run = vec![Integer::ZERO; length];
            self.read_integers(start, &mut run);
            Cow::Owned(run)
        })
    }

    pub fn to_floats(&self) -> Matrix<f64> {
        Matrix::from_runs(self.shape(), 0.0, &|start, run| self.read_floats(start, run))
    }

    /// In the form that the generic methods take.
    pub fn to_integers(&self) -> Cow<'_, Matrix<Integer>> {
        if let Cells::Unbounded(a) = &self.cells {
            return Cow::Borrowed(a);
        }
        let read = |start, run: &mut [Integer]| self.read_integers(start, run);
        Cow::Owned(Matrix::from_runs(self.shape(), Integer::ZERO, &read))
    }

    pub fn into_integers(self) -> Matrix<Integer> {
        match self.cells {
            Cells::Unbounded(a) => a,
            _ => self.to_integers().into_owned(),
        }
    }

    /// For entries that are all 0 or 1.
    pub fn to_bits(&self) -> BitMatrix {
        match &self.cells {
            Cells::Bits(a) => a.clone(),
            _ => BitMatrix::from_fn(self.shape(), |i, j| !self.is_zero_at(i, j)),
        }
    }

    /// The same entries in other cells, which hold them.
    pub fn with_width(&self, width: Width) -> IntegerMatrix {
        let cells = match (&self.cells, width) {
            (_, Width::Unbounded) => Cells::Unbounded(self.to_integers().into_owned()),
            (Cells::I8(a), Width::Bit) => Cells::packed(a),
            _ => {
                let read = |start, run: &mut [i64]| self.read_words(start, run);
                Cells::filled(self.shape(), width, Jobs::OF_COPYING, &read)
            }
        };
        IntegerMatrix { cells, max_bits: self.max_bits.clone() }
    }

    fn narrowest_width(&self) -> Width {
        let has_negative = || {
            match_cells!(&self.cells, {
                Bits(_) => false,
                Words(a) => a.entries().iter().any(|&word| word < 0),
                Unbounded(a) => a.entries().iter().any(Integer::is_negative),
            })
        };
        match self.max_bits() {
            0 | 1 if !has_negative() => Width::Bit,
            bits => Width::for_bits(bits),
        }
    }

    fn narrowed(self) -> IntegerMatrix {
        let width = self.narrowest_width();
        if width < self.width() { self.with_width(width) } else { self }
    }

    fn widened(&self, width: Width) -> Cow<'_, IntegerMatrix> {
        if width > self.width() { Cow::Owned(self.with_width(width)) } else { Cow::Borrowed(self) }
    }

    pub fn transpose(&self) -> IntegerMatrix {
        let shape = Shape::new(self.columns(), self.rows());
        let cells = match_cells!(&self.cells, {
            Bits(a) => Cells::Bits(BitMatrix::from_fn(shape, |i, j| a.get(j, i))),
            Words(a) => a.transpose().into(),
            Unbounded(a) => Cells::Unbounded(a.transpose()),
        });
        IntegerMatrix { cells, max_bits: self.max_bits.clone() }
    }

    pub fn select(&self, rows: &[usize], columns: &[usize]) -> IntegerMatrix {
        let shape = Shape::new(rows.len(), columns.len());
        let cells = match_cells!(&self.cells, {
            Bits(a) => Cells::Bits(BitMatrix::from_fn(shape, |i, j| a.get(rows[i], columns[j]))),
            Words(a) => a.select(rows, columns).into(),
            Unbounded(a) => Cells::Unbounded(a.select(rows, columns)),
        });
        IntegerMatrix::in_cells(cells).narrowed()
    }

    pub fn beside(&self, right: &IntegerMatrix) -> IntegerMatrix {
        assert_eq!(self.rows(), right.rows(), "blocks side by side are equally tall");
        let width = self.width().max(right.width());
        let cells = match (&self.widened(width).cells, &right.widened(width).cells) {
            (Cells::Bits(a), Cells::Bits(b)) => {
                let split = self.columns();
                let entry = |i, j| if j < split { a.get(i, j) } else { b.get(i, j - split) };
                Cells::Bits(BitMatrix::from_fn(
                    Shape::new(self.rows(), split + right.columns()),
                    entry,
                ))
            }
            (Cells::I8(a), Cells::I8(b)) => a.beside(b).into(),
            (Cells::I16(a), Cells::I16(b)) => a.beside(b).into(),
            (Cells::I32(a), Cells::I32(b)) => a.beside(b).into(),
            (Cells::I64(a), Cells::I64(b)) => a.beside(b).into(),
            (Cells::Unbounded(a), Cells::Unbounded(b)) => Cells::Unbounded(a.beside(b)),
            _ => unreachable!("both have the same width"),
        };
        IntegerMatrix::in_cells(cells)
    }

    pub fn above(mut self, below: &IntegerMatrix) -> IntegerMatrix {
        if below.width() > self.width() {
            self = self.with_width(below.width());
        }
        let below = below.widened(self.width());
        IntegerMatrix::in_cells(match (self.cells, &below.cells) {
            (Cells::Bits(a), Cells::Bits(b)) => Cells::Bits(a.above(b)),
            (Cells::I8(a), Cells::I8(b)) => a.above(b).into(),
            (Cells::I16(a), Cells::I16(b)) => a.above(b).into(),
            (Cells::I32(a), Cells::I32(b)) => a.above(b).into(),
            (Cells::I64(a), Cells::I64(b)) => a.above(b).into(),
            (Cells::Unbounded(a), Cells::Unbounded(b)) => Cells::Unbounded(a.above(b)),
            _ => unreachable!("both have the same width"),
        })
    }
}

#[inline]
fn widening(word: impl Word) -> i64 {
    word.into()
}

#[inline]
fn convert_run<S, T>(source: &[S], target: &mut [T], convert: impl Fn(&S) -> T) {
    let source = &source[..target.len()];
    for (slot, entry) in target.iter_mut().zip(source) {
        *slot = convert(entry);
    }
}

impl From<BitMatrix> for IntegerMatrix {
    fn from(a: BitMatrix) -> IntegerMatrix {
        IntegerMatrix::in_cells(Cells::Bits(a))
    }
}

impl From<Matrix<Integer>> for IntegerMatrix {
    fn from(a: Matrix<Integer>) -> IntegerMatrix {
        IntegerMatrix::unbounded(a).narrowed()
    }
}

impl From<&Matrix<Integer>> for IntegerMatrix {
    fn from(a: &Matrix<Integer>) -> IntegerMatrix {
        let bits = a.par_max(Integer::bits);
        if bits > WORD_BITS {
            reserve_shape::<Integer>(a.rows(), a.columns());
            return IntegerMatrix::unbounded(a.clone());
        }
        let read =
            |start, run: &mut [i64]| convert_run(&a.entries()[start..], run, Integer::expect_word);
        IntegerMatrix::from_words(a.shape(), bits, &read)
    }
}

impl PartialEq for IntegerMatrix {
    fn eq(&self, other: &IntegerMatrix) -> bool {
        if self.width() == other.width() {
            return self.cells == other.cells;
        }
        self.shape() == other.shape() && self.runs().eq(other.runs())
    }
}
