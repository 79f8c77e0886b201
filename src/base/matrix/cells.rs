//! The cells that a matrix of integers may have, from single bits to integers of any size.

use super::bits::BitMatrix;
use super::{Matrix, Shape};
use crate::base::context::parallel;
use crate::base::ring::Integer;

/// The most bits in the magnitude of an entry that is held as a machine integer.
pub const WORD_BITS: u64 = 63;
/// The entries that are converted at a time: their words stay in the cache.
pub const RUN: usize = 1 << 13;

/// Each holds all that those before it do. A signed one leaves out its least value, so that
/// negation never widens a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    /// Only 0 and 1.
    Bit,
    I8,
    I16,
    I32,
    I64,
    Unbounded,
}

impl Width {
    /// The narrowest for magnitudes of this many bits, of either sign.
    pub(super) fn for_bits(bits: u64) -> Width {
        match bits {
            0..8 => Width::I8,
            8..16 => Width::I16,
            16..32 => Width::I32,
            32..=WORD_BITS => Width::I64,
            _ => Width::Unbounded,
        }
    }

    pub(super) fn for_entry(n: &Integer) -> Width {
        if n.is_zero() || n.is_one() { Width::Bit } else { Width::for_bits(n.bits()) }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cells {
    Bits(BitMatrix),
    I8(Matrix<i8>),
    I16(Matrix<i16>),
    I32(Matrix<i32>),
    I64(Matrix<i64>),
    Unbounded(Matrix<Integer>),
}

/// A machine integer.
pub trait Word: Copy + Default + Send + Sync + Into<i64> {
    /// For a word that fits.
    fn narrowing(word: i64) -> Self;
    /// The bits in the largest magnitude.
    fn max_bits(words: &[Self]) -> u64;
}

macro_rules! words {
    ($($word:ty => $cells:ident),*) => {$(
        impl Word for $word {
            #[inline]
            fn narrowing(word: i64) -> $word {
                word as $word
            }

            fn max_bits(words: &[$word]) -> u64 {
                let union = words.iter().fold(0, |union, word| union | word.unsigned_abs());
                u64::from(<$word>::BITS - union.leading_zeros())
            }
        }

        impl From<Matrix<$word>> for Cells {
            fn from(words: Matrix<$word>) -> Cells {
                Cells::$cells(words)
            }
        }
    )*};
}

words!(i8 => I8, i16 => I16, i32 => I32, i64 => I64);

/// Matches [`Cells`], with one arm for all the machine integers.
macro_rules! match_cells {
    ($cells:expr, {
        Bits($bits:pat) => $of_bits:expr,
        Words($words:pat) => $of_words:expr,
        Unbounded($large:pat) => $of_large:expr $(,)?
    }) => {
        match $cells {
            Cells::Bits($bits) => $of_bits,
            Cells::I8($words) => $of_words,
            Cells::I16($words) => $of_words,
            Cells::I32($words) => $of_words,
            Cells::I64($words) => $of_words,
            Cells::Unbounded($large) => $of_large,
        }
    };
}

pub(super) use match_cells;

/// Writes the entries from a given one on, counted row after row, into a run of zeros.
pub type Fill<'a> = &'a (dyn Fn(usize, &mut [i64]) + Sync);

/// How a matrix that is being filled is shared among the threads.
#[derive(Clone, Copy)]
pub struct Jobs {
    pub(super) entries: usize,
    /// Rough nanoseconds for each.
    pub(super) cost: usize,
}

impl Jobs {
    pub(super) const OF_COPYING: Jobs = Jobs { entries: RUN, cost: RUN };
}

fn filled_words<T: Word>(shape: Shape, jobs: Jobs, fill: Fill) -> Matrix<T> {
    let mut matrix = Matrix::filled(shape.rows, shape.columns, T::default());
    parallel::for_chunks(matrix.entries_mut(), jobs.entries, jobs.cost, |job, cells| {
        let mut words = vec![0; cells.len()];
        fill(job * jobs.entries, &mut words);
        for (cell, word) in cells.iter_mut().zip(words) {
            *cell = T::narrowing(word);
        }
    });
    matrix
}

impl Cells {
    /// For entries that fit both `width` and a word.
    pub(super) fn filled(shape: Shape, width: Width, jobs: Jobs, fill: Fill) -> Cells {
        match width {
            Width::Bit => Cells::packed(&filled_words(shape, jobs, fill)),
            Width::I8 => filled_words::<i8>(shape, jobs, fill).into(),
            Width::I16 => filled_words::<i16>(shape, jobs, fill).into(),
            Width::I32 => filled_words::<i32>(shape, jobs, fill).into(),
            Width::I64 => filled_words::<i64>(shape, jobs, fill).into(),
            Width::Unbounded => {
                Cells::Unbounded(filled_words::<i64>(shape, jobs, fill).map(|&word| word.into()))
            }
        }
    }

    pub(super) fn packed(a: &Matrix<i8>) -> Cells {
        Cells::Bits(BitMatrix::from_fn(a.shape(), |i, j| a[(i, j)] == 1))
    }
}
