//! From the cells of a matrix to its entries. Numbers are read on every core.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use super::Row;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::stored::StoredMatrix;
use crate::base::context::{checkpoint, paced, parallel};
use crate::base::cutoffs::NARROW_STORAGE_ENTRIES;
use crate::base::error::Result;
use crate::base::matrix::{IntegerMatrix, Matrix, Shape, WORD_BITS};
use crate::base::ring::Integer;
use crate::base::sorting::sort_by_key;
use crate::language::files::Reader;
use crate::language::files::choice::{Reading, decide};
use crate::language::files::numerals::{Numeral, rational};
use crate::language::value::Value;

/// The entries that one job reads.
const JOB_ENTRIES: usize = 1 << 14;

/// Some cells of a row.
pub type CellRange<'r> = (&'r Row, Range<usize>);

/// The index of the first cell of each run, and the number of cells.
fn starts_and_total(runs: &[CellRange]) -> (Vec<usize>, usize) {
    let mut starts = Vec::with_capacity(runs.len());
    let mut total = 0;
    for (_, columns) in runs {
        starts.push(total);
        total += columns.len();
    }
    (starts, total)
}

/// The cells of the runs from the one with this `index` on. `starts` has the index of each run.
fn cells_from<'a, 'r>(
    runs: &'a [CellRange<'r>],
    starts: &[usize],
    index: usize,
) -> impl Iterator<Item = (&'r Row, usize)> + use<'a, 'r> {
    let first = starts.partition_point(|&start| start <= index) - 1;
    let skipped = index - starts[first];
    runs[first..].iter().enumerate().flat_map(move |(k, (row, columns))| {
        let start = columns.start + if k == 0 { skipped } else { 0 };
        (start..columns.end).map(move |j| (*row, j))
    })
}

#[inline]
fn number(cell: &str, mark: char) -> Option<Scalar> {
    if let Ok(word) = cell.parse::<i64>() {
        return Some(Integer::from(word).into());
    }
    Some(rational(cell, mark)?.ok()?.to_scalar().ok()?.1.clone())
}

/// The matrix, if every cell is an integer that fits a word. It never takes the room of scalars.
fn words(runs: &[CellRange], shape: Shape) -> Option<IntegerMatrix> {
    let word = |row: &Row, j| row.cell(j).parse::<i64>().ok();
    let bits_in_run = |k: usize| {
        let (row, columns) = &runs[k];
        let mut union = 0;
        for j in paced(columns.clone()) {
            union |= word(row, j)?.unsigned_abs();
        }
        Some(Integer::from(union).bits())
    };
    let bits = parallel::map(runs.len(), 10 * shape.columns, bits_in_run);
    let bits = bits.into_iter().try_fold(0, |most, bits| Some(bits?.max(most)))?;
    let (starts, _) = starts_and_total(runs);
    let read = |start, words: &mut [i64]| {
        for (slot, (row, j)) in words.iter_mut().zip(cells_from(runs, &starts, start)) {
            *slot = word(row, j).expect("every cell is a word");
        }
    };
    (bits <= WORD_BITS).then(|| IntegerMatrix::from_words(shape, bits, &read))
}

impl Reader<'_> {
    /// The matrix that the cells of the runs fill, end to end.
    pub(super) fn matrix_of(&mut self, runs: &[CellRange], shape: Shape) -> Result<Value> {
        if shape.count() >= NARROW_STORAGE_ENTRIES
            && let Some(words) = words(runs, shape)
        {
            return Ok(StoredMatrix::of_integers(&Scalars::RATIONAL, words).into());
        }
        let (ring, entries) = self.entries(runs)?;
        Ok(StoredMatrix::from_entries(&ring, shape, entries).into())
    }

    /// The entries of the runs, end to end, and their ring.
    pub(super) fn entries(&mut self, runs: &[CellRange]) -> Result<(Scalars, Vec<Scalar>)> {
        let mark = self.decimal_mark(runs)?;
        let (starts, total) = starts_and_total(runs);
        let mut entries = Matrix::filled(total, 1, ()).par_map(|()| Scalar::ZERO).into_entries();
        let unread = Mutex::new(Vec::new());
        parallel::for_chunks(&mut entries, JOB_ENTRIES, 10 * JOB_ENTRIES, |job, slots| {
            let first = job * JOB_ENTRIES;
            let mut others = Vec::new();
            for (k, (slot, (row, j))) in
                slots.iter_mut().zip(cells_from(runs, &starts, first)).enumerate()
            {
                match number(row.cell(j), mark) {
                    Some(number) => *slot = number,
                    None => others.push(first + k),
                }
            }
            unread.lock().unwrap_or_else(PoisonError::into_inner).push(others);
        });

        // Formulas may call builtins, and the first fault in the file is the one to report.
        let mut unread = unread.into_inner().unwrap_or_else(PoisonError::into_inner);
        sort_by_key(&mut unread, |indices| indices.first().copied());
        let mut ring = Scalars::RATIONAL;
        let mut rings = Vec::new();
        for index in unread.into_iter().flatten() {
            checkpoint();
            let (row, j) =
                cells_from(runs, &starts, index).next().expect("the index is that of a cell");
            let value =
                self.entry(row.cell(j), mark).map_err(|error| self.at_cell(row, j, error))?;
            let (own, entry) = value.to_scalar()?;
            entries[index] = entry.clone();
            if *own != Scalars::RATIONAL {
                ring = ring.common_ring(own).map_err(|error| self.at_cell(row, j, error))?;
                rings.push((index, own.clone()));
            }
        }
        if ring != Scalars::RATIONAL {
            let mut rings = rings.into_iter().peekable();
            for (index, entry) in paced(entries.iter_mut().enumerate()) {
                let own =
                    rings.next_if(|own| own.0 == index).map_or(Scalars::RATIONAL, |own| own.1);
                *entry = ring.image(&own, entry)?;
            }
        }
        Ok((ring, entries))
    }

    /// The mark that some cell can only be read with. If none decides and it matters, that is a tie.
    fn decimal_mark(&mut self, runs: &[CellRange]) -> Result<char> {
        if let Some(mark) = self.options.decimal {
            return Ok(mark);
        }
        let mut doubtful = None;
        for (row, columns) in paced(runs).filter(|(row, _)| row.has('.') || row.has(',')) {
            // Semicolons come from where a point groups thousands.
            let has_semicolons = self.text_of(row).contains(';');
            for j in paced(columns.clone()).filter(|&j| row.cell(j).contains(['.', ','])) {
                match ['.', ','].map(|mark| Numeral::scan(row.cell(j), mark).is_some()) {
                    [true, false] => return Ok('.'),
                    [false, true] => return Ok(','),
                    [true, true] if has_semicolons || row.cell(j).contains(',') => {
                        doubtful = doubtful.or(Some((*row, j)))
                    }
                    _ => {}
                }
            }
        }
        let Some((row, j)) = doubtful else { return Ok('.') };
        let (own, other) = if row.cell(j).contains(',') { (',', '.') } else { ('.', ',') };
        let reading =
            |mark, what| Reading::new(mark, what, format!("decimal = \"{mark}\"")).likely_if(true);
        let readings = vec![
            reading(own, "a number with a decimal mark"),
            reading(other, "one with a thousands separator"),
        ];
        decide(row.cell(j), readings, &mut self.notes).map_err(|error| self.at_cell(row, j, error))
    }
}
