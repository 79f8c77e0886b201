//! A first line that gives the size: before rows, as 4ti2, LattE, LinBox and FLINT write, or before
//! triples of a row, a column and an entry.

use super::Row;
use super::dialect::Dialect;
use crate::algebra::scalar::Scalar;
use crate::base::error::{Error, Result, quantity};
use crate::base::matrix::{Shape, reserve_shape};
use crate::language::files::cells::{has_word, is_gap};
use crate::language::files::choice::{Reading, decide};
use crate::language::files::filling::count;
use crate::language::files::{Format, Reader};
use crate::language::syntax::left_out;
use crate::language::value::Value;

/// What 4ti2 and LattE name their files.
const EXTENSIONS: &str = "mat lat gra hil mar gro cir ray qhom qfree zhom zinhom zfree zsol rhs sign \
                          lb ub cost feas min nf weights trunc sym maxnorm hrep vrep latte";
/// From this many rows, a first row is unlikely to count them by chance.
const CONVINCING_ROWS: usize = 10;

#[derive(Clone, Copy)]
pub enum Layout {
    Table,
    /// With how many cells of the first line the size takes.
    Rows((usize, usize), usize),
    Triples((usize, usize)),
}

/// The size in Julia's `2×3 Matrix{Int64}:` or `3-element Vector{Int64}:`.
pub fn announced(line: &str) -> Option<(usize, usize)> {
    let size = line.trim().strip_suffix(':')?.split_once(' ')?.0;
    let (rows, columns) =
        size.split_once('×').or_else(|| Some((size.strip_suffix("-element")?, "1")))?;
    count(rows).zip(count(columns))
}

fn cell_count(rows: &[&Row]) -> usize {
    rows.iter().map(|row| row.len()).sum()
}

impl Reader<'_> {
    /// The matrix, unless the first line is a row like any other.
    pub(super) fn sized(
        &mut self,
        all: &[Row],
        announced: Option<(usize, usize)>,
        dialect: Dialect,
    ) -> Result<Option<Value>> {
        let mut rows: Vec<&Row> =
            all.iter().filter(|row| !row.is_comment && !row.is_blank()).collect();
        if let Some(size) = announced {
            return self.reflowed(&rows, size, 0).map(Some);
        }
        // LattE ends with lines such as "linearity 1 3".
        let last = rows.iter().rposition(|row| !has_word(row.cell(0)));
        let below = rows.split_off(last.map_or(0, |last| last + 1));
        let has_remarks =
            below.iter().all(|row| ["linearity", "nonnegative"].contains(&row.cell(0)));
        let layout = match (self.options.format, rows.first()) {
            (Some(Format::Table), _) => Layout::Table,
            (Some(format), Some(first)) => self.forced(format, first)?,
            (Some(_), None) => return Err(self.no_matrix()),
            (None, Some(first)) if has_remarks && self.options.header.is_none() => {
                let readings = self.readings(&rows, dialect, !below.is_empty());
                decide(&self.lines_of([*first]), readings, &mut self.notes)
                    .map_err(|error| self.at_line(first.span, error))?
            }
            _ => Layout::Table,
        };
        let matrix = match layout {
            Layout::Table => return Ok(None),
            Layout::Rows(size, skipped) => self.reflowed(&rows, size, skipped)?,
            Layout::Triples(size) => self.of_triples(&rows, size)?,
        };
        if !below.is_empty() {
            self.note_remarks(&below);
        }
        Ok(Some(matrix))
    }

    fn forced(&self, format: Format, first: &Row) -> Result<Layout> {
        let size = |j: usize| {
            count(first.cell(j))
                .ok_or_else(|| self.at_cell(first, j, Error::invalid("expected a size")))
        };
        Ok(match format {
            Format::Triples => Layout::Triples((size(0)?, size(1)?)),
            _ if first.len() == 1 => Layout::Rows((size(0)?, size(0)?), 1),
            _ => Layout::Rows((size(0)?, size(1)?), 2),
        })
    }

    /// Every way in which the first line agrees with those below it.
    fn readings(
        &mut self,
        rows: &[&Row],
        dialect: Dialect,
        is_latte: bool,
    ) -> Vec<Reading<Layout>> {
        let first = rows[0];
        let rest = &rows[1..];
        let table = Reading::new(Layout::Table, "a row of the matrix", "format = \"table\"");
        let is_table = rest.iter().all(|row| row.len() == first.len());
        let has_extension = EXTENSIONS.split(' ').any(|known| known == self.extension);
        let mut readings = Vec::new();
        if !is_table || dialect.delimiter == ' ' || dialect.delimiter == '\t' {
            readings.extend(self.as_rows(rows, is_table, has_extension || is_latte));
        }
        if let Some(reading) = self.as_triples(rows, is_table) {
            // The rows of a matrix with three columns may look like triples, but seldom are.
            let is_likely = reading.is_likely && !readings.iter().any(|reading| reading.is_likely);
            readings.push(reading.likely_if(is_likely));
        }
        if is_table || readings.is_empty() {
            readings.insert(0, table);
        } else if let [only] = &readings[..] {
            self.notes.push(format!("{} is read as {}", self.lines_of([first]), only.description));
        }
        readings
    }

    fn as_rows(&self, rows: &[&Row], is_table: bool, is_expected: bool) -> Option<Reading<Layout>> {
        let first = rows[0];
        let rest = &rows[1..];
        let skipped = first.len().min(2);
        let height = count(first.cell(0))?;
        let width = count(first.cell(skipped - 1))?;
        let entries = cell_count(rows) - skipped;
        let has_rows = first.len() == skipped
            && rest.len() == height
            && rest.iter().all(|row| row.len() == width);
        // FLINT puts two spaces between the size and the entries, all on one line.
        let parts = self.text_of(first).trim().split("  ");
        let counts = parts.map(|part| part.split(' ').count());
        let is_flint = rest.is_empty() && counts.eq([2, entries]);
        let fits = if skipped == 1 {
            has_rows && !is_table
        } else if is_table {
            // An empty result, `0 3`, is also a row.
            has_rows && width > 0 || is_flint || is_expected && (has_rows || rest.is_empty())
        } else {
            first.len() == 2 || is_expected
        };
        let is_convincing = has_rows && (!is_table || height >= CONVINCING_ROWS);
        let is_likely = is_convincing || is_expected || is_flint;
        let reading = Reading::new(
            Layout::Rows((height, width), skipped),
            format!("the size {height}×{width}"),
            "format = \"sized\"",
        );
        (fits && height.checked_mul(width) == Some(entries)).then(|| reading.likely_if(is_likely))
    }

    /// The cells after the first few, however they fall into lines.
    fn reflowed(
        &mut self,
        rows: &[&Row],
        (height, width): (usize, usize),
        skipped: usize,
    ) -> Result<Value> {
        let found = cell_count(rows).saturating_sub(skipped);
        if height.checked_mul(width) != Some(found) {
            let is_abridged = rows.iter().any(|row| row.cells().any(is_gap));
            let message = format!(
                "the size is {height}×{width}, but the file has {}",
                quantity(found, "entry")
            );
            let error = if is_abridged { left_out() } else { Error::invalid(message) };
            return Err(self.at_line(rows.first().map(|row| row.span).unwrap_or_default(), error));
        }
        reserve_shape::<Scalar>(height, width);
        let mut runs: Vec<_> = rows.iter().map(|&row| (row, 0..row.len())).collect();
        if let Some((_, columns)) = runs.first_mut() {
            columns.start = skipped;
        }
        self.matrix_of(&runs, Shape::new(height, width))
    }
}
