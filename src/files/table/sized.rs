//! A first line that gives the size: before rows, as 4ti2, LattE, LinBox and FLINT write, or before
//! triples of a row, a column and an entry.

use super::Row;
use super::dialect::Dialect;
use crate::context::{checkpoint, paced};
use crate::error::{Error, Result, quantity};
use crate::files::cells::{has_word, is_gap};
use crate::files::choice::{Reading, decide};
use crate::files::filling::{Filling, Symmetry, count};
use crate::files::{Format, Reader};
use crate::matrix::{Matrix, reserve_shape};
use crate::scalar::Scalar;
use crate::syntax::left_out;
use crate::value::Value;

/// What 4ti2 and LattE name their files.
const EXTENSIONS: [&str; 14] = [
    "mat", "lat", "gra", "hil", "mar", "gro", "cir", "ray", "zhom", "zinhom", "zfree", "rhs",
    "hrep", "latte",
];
/// From this many rows, a first row is unlikely to count them by chance.
const CONVINCING_ROWS: usize = 10;
/// The same for triples that are in range and in order, and for those that are only in range.
const CONVINCING_TRIPLES: [usize; 2] = [3, 6];

#[derive(Clone, Copy)]
enum Layout {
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

/// The indices of the triples, or of pairs, if all are indices.
fn places(rows: &[&Row]) -> Option<Vec<(usize, usize)>> {
    let width = rows.first().map_or(3, |row| row.len()).clamp(2, 3);
    paced(rows)
        .map(|row| count(row.cell(0)).zip(count(row.cell(1))).filter(|_| row.len() == width))
        .collect()
}

/// Where the indices start, if they fit the size.
fn origin(places: &[(usize, usize)], (rows, columns): (usize, usize)) -> Option<usize> {
    let fit = |first: usize| {
        places
            .iter()
            .all(|(i, j)| (first..rows + first).contains(i) && (first..columns + first).contains(j))
    };
    [1, 0].into_iter().find(|&first| fit(first))
}

fn are_convincing(places: &[(usize, usize)]) -> bool {
    let by_rows = places.is_sorted_by(|a, b| a < b);
    let by_columns = places.is_sorted_by(|a, b| (a.1, a.0) < (b.1, b.0));
    places.len() >= CONVINCING_TRIPLES[usize::from(!by_rows && !by_columns)]
}

/// Without the line `0 0 0` that may end them.
fn triples<'a, 'r>(rest: &'a [&'r Row]) -> &'a [&'r Row] {
    match rest.split_last() {
        Some((last, others)) if last.cells().eq(["0"; 3]) => others,
        _ => rest,
    }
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
        let below = rows.split_off(
            rows.iter().rposition(|row| !has_word(row.cell(0))).map_or(0, |last| last + 1),
        );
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
            self.notes.push(format!("skipped {} below the matrix", self.lines_of(below)));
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
        let (first, rest) = (rows[0], &rows[1..]);
        let table = Reading::new(Layout::Table, "a row of the matrix", "format = \"table\"");
        let is_table = rest.iter().all(|row| row.len() == first.len());
        let has_extension = EXTENSIONS.contains(&self.extension.as_str());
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
        let (first, rest) = (rows[0], &rows[1..]);
        let skipped = first.len().min(2);
        let (height, width) = (count(first.cell(0))?, count(first.cell(skipped - 1))?);
        let entries = cell_count(rows) - skipped;
        let has_rows = first.len() == skipped
            && rest.len() == height
            && rest.iter().all(|row| row.len() == width);
        // FLINT puts two spaces between the size and the entries, all on one line.
        let text = self.source.text[first.span.range()].trim();
        let is_flint = rest.is_empty()
            && text.split("  ").map(|part| part.split(' ').count()).eq([2, entries]);
        let fits = match (is_table, skipped) {
            (true, 1) => false,
            (true, _) => {
                has_rows && (entries > 0 || is_expected)
                    || is_flint
                    || is_expected && rest.is_empty()
            }
            (false, 1) => has_rows,
            (false, _) => first.len() == 2 || is_expected,
        };
        let is_likely = !is_table && has_rows
            || is_expected
            || is_flint
            || has_rows && height >= CONVINCING_ROWS;
        let reading = Reading::new(
            Layout::Rows((height, width), skipped),
            format!("the size {height}×{width}"),
            "format = \"sized\"",
        );
        (fits && height.checked_mul(width) == Some(entries)).then(|| reading.likely_if(is_likely))
    }

    fn as_triples(&mut self, rows: &[&Row], is_table: bool) -> Option<Reading<Layout>> {
        let (first, rest) = (rows[0], triples(&rows[1..]));
        let size = count(first.cell(0)).zip(count(first.cell(1))).filter(|_| first.len() <= 3)?;
        let places = places(rest)?;
        origin(&places, size)?;
        let promised = if first.len() == 3 { Some(count(first.cell(2))?) } else { None };
        let is_convincing = are_convincing(&places);
        let fits = match promised {
            Some(promised) => promised == places.len() && (promised > 0 || size.0 > 0),
            None => rest.first().is_some_and(|row| row.len() == 3),
        };
        if let Some(promised) =
            promised.filter(|_| !fits && is_convincing && places.len() >= CONVINCING_TRIPLES[1])
        {
            self.notes.push(format!(
                "{} is read as a row, but looks like the size of a sparse matrix; it promises {}, \
                 and {} follow",
                self.lines_of([first]),
                quantity(promised, "entry"),
                places.len()
            ));
        }
        let description = format!(
            "the size {}×{}, above triples of a row, a column and an entry",
            size.0, size.1
        );
        let reading = Reading::new(Layout::Triples(size), description, "format = \"triples\"");
        fits.then(|| reading.likely_if(!is_table || is_convincing))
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
        let runs = rows
            .iter()
            .enumerate()
            .map(|(k, row)| (*row, if k == 0 { skipped } else { 0 }..row.len()));
        let (ring, entries) = self.entries(&Vec::from_iter(runs))?;
        Ok(Value::matrix(&ring, Matrix::from_entries(height, width, entries)))
    }

    fn of_triples(&mut self, rows: &[&Row], size: (usize, usize)) -> Result<Value> {
        let (first, rest) = (rows[0], triples(&rows[1..]));
        let width = rest.first().map_or(3, |row| row.len()).clamp(2, 3);
        if let Some(row) = rest.iter().find(|row| row.len() != width || places(&[row]).is_none()) {
            return Err(
                self.at_line(row.span, Error::invalid("expected a row, a column and an entry"))
            );
        }
        if let Some(promised) = count(first.cell(2)).filter(|&promised| promised != rest.len()) {
            let message = format!(
                "the sizes promise {}, but {} follow",
                quantity(promised, "entry"),
                rest.len()
            );
            return Err(self.at_line(first.span, Error::invalid(message)));
        }
        let places = places(rest).unwrap_or_default();
        let Some(start) = origin(&places, size) else {
            let outside =
                places.iter().position(|place| origin(&[*place], size) != Some(1)).unwrap_or(0);
            let message = format!("this place is outside of the {}×{} matrix", size.0, size.1);
            return Err(self.at_line(rest[outside].span, Error::invalid(message)));
        };
        if start == 0 {
            self.notes.push("rows and columns are counted from 0".into());
        }
        let runs: Vec<_> = rest.iter().map(|row| (*row, 2..width)).collect();
        let (ring, entries) = self.entries(&runs)?;
        let mut filling = Filling::new(ring, size.0, size.1, Symmetry::General)?;
        for (k, (i, j)) in places.into_iter().enumerate() {
            checkpoint();
            filling.add((i - start, j - start), entries.get(k..=k).unwrap_or_default())?;
        }
        Ok(filling.finish())
    }
}
