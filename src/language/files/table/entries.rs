//! From the cells of a matrix to its entries. Numbers are read on every core.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use super::Row;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::{checkpoint, paced, parallel};
use crate::base::error::Result;
use crate::base::matrix::Matrix;
use crate::base::ring::Integer;
use crate::language::files::Reader;
use crate::language::files::choice::{Reading, decide};
use crate::language::files::numerals::{Numeral, rational};

/// The entries that one job reads.
const JOB_ENTRIES: usize = 1 << 14;

/// Some cells of a row.
pub type Run<'r> = (&'r Row, Range<usize>);

/// The cells of the runs from the one with this `index` on. `starts` has the index of each run.
fn cells_from<'a, 'r>(
    runs: &'a [Run<'r>],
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

impl Reader<'_> {
    /// The entries of the runs, end to end, and their ring.
    pub(super) fn entries(&mut self, runs: &[Run]) -> Result<(Scalars, Vec<Scalar>)> {
        let mark = self.decimal_mark(runs)?;
        let mut starts = Vec::with_capacity(runs.len());
        let mut total = 0;
        for (_, columns) in runs {
            starts.push(total);
            total += columns.len();
        }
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
        unread.sort_by_key(|indices| indices.first().copied());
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
    fn decimal_mark(&mut self, runs: &[Run]) -> Result<char> {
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
