//! Matrices of zeros and ones, with 64 entries to a word.

use super::{Matrix, Shape};

const PER_WORD: usize = u64::BITS as usize;

/// Each row starts a new word, lowest bit first, and the bits after its end are 0.
#[derive(Clone, Debug, PartialEq)]
pub struct BitMatrix {
    words: Matrix<u64>,
    columns: usize,
}

impl BitMatrix {
    pub fn zeros(Shape { rows, columns }: Shape) -> BitMatrix {
        BitMatrix { words: Matrix::filled(rows, columns.div_ceil(PER_WORD), 0), columns }
    }

    pub fn from_fn(
        Shape { rows, columns }: Shape,
        entry: impl Fn(usize, usize) -> bool,
    ) -> BitMatrix {
        let word = |i: usize, k: usize| {
            let first = k * PER_WORD;
            let mut word = 0;
            for place in 0..PER_WORD.min(columns - first) {
                word |= u64::from(entry(i, first + place)) << place;
            }
            word
        };
        BitMatrix::from_words(Shape::new(rows, columns), word)
    }

    /// From each word of each row.
    pub fn from_words(shape: Shape, word: impl Fn(usize, usize) -> u64) -> BitMatrix {
        let Shape { rows, columns } = shape;
        BitMatrix { words: Matrix::from_fn(rows, columns.div_ceil(PER_WORD), word), columns }
    }

    pub fn row(&self, i: usize) -> &[u64] {
        self.words.row(i)
    }

    pub fn shape(&self) -> Shape {
        Shape::new(self.words.rows(), self.columns)
    }

    #[inline]
    pub fn get(&self, i: usize, j: usize) -> bool {
        assert!(j < self.columns, "the column is out of range");
        self.words[(i, j / PER_WORD)] >> (j % PER_WORD) & 1 == 1
    }

    pub fn set(&mut self, i: usize, j: usize, entry: bool) {
        let changes = self.get(i, j) != entry;
        self.words[(i, j / PER_WORD)] ^= u64::from(changes) << (j % PER_WORD);
    }

    pub fn count_ones(&self) -> usize {
        self.words.entries().iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Fills `target` with the entries from the one at `start` on, row after row.
    #[inline]
    pub fn read<T>(&self, mut start: usize, mut target: &mut [T], convert: impl Fn(i64) -> T) {
        while !target.is_empty() {
            let words = self.words.row(start / self.columns);
            let first = start % self.columns;
            let (run, rest) = target.split_at_mut(target.len().min(self.columns - first));
            start += run.len();
            for (j, slot) in (first..).zip(run) {
                *slot = convert((words[j / PER_WORD] >> (j % PER_WORD) & 1) as i64);
            }
            target = rest;
        }
    }

    pub fn above(self, below: &BitMatrix) -> BitMatrix {
        assert_eq!(self.columns, below.columns, "stacked blocks are equally wide");
        BitMatrix { words: self.words.above(&below.words), columns: self.columns }
    }
}
