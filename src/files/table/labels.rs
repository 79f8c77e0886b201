//! Titles and headers above a table, labels beside it, and remarks below.

use std::cell::LazyCell;
use std::ops::Range;

use super::Row;
use crate::context::paced;
use crate::error::Result;
use crate::files::Reader;
use crate::files::cells::{has_word, is_gap, is_label, is_missing};
use crate::files::choice::{Reading, decide};
use crate::files::numerals::is_numeral;

/// From here on, numbers that count up in a first row are taken to be years.
const FIRST_YEAR: i64 = 1900;

#[derive(Default)]
pub struct Labels {
    /// The rows above the entries, and those below.
    pub top: usize,
    pub bottom: usize,
    /// Whether the first column is labels.
    pub side: bool,
}

/// The first of the numbers, if each is 1 more than the one before.
fn counting<'c>(mut cells: impl Iterator<Item = &'c str>) -> Option<i64> {
    let first = cells.next()?.parse::<i32>().ok()?.into();
    cells.zip(first + 1..).all(|(cell, k): (_, i64)| cell.parse() == Ok(k)).then_some(first)
}

/// Whether no cell is an entry. A `short` name such as x counts as a word too.
fn is_words(row: &Row, short: bool) -> bool {
    row.cells().all(|cell| cell.is_empty() || cell == "=" || is_label(cell, short))
}

/// Whether it is a sentence that spaces have cut into cells, and no label with its numbers.
fn is_prose(row: &Row, width: usize) -> bool {
    let is_word = |cell: &&str| has_word(cell) && !is_missing(cell) && is_label(cell, true);
    row.len() != width
        && !is_numeral(row.cell(0))
        && row.cells().take(100).filter(is_word).count() > 1
}

/// Whether all is numbers, but for a first column and for rows of words.
fn is_numeric(rows: &[&Row], columns: &Range<usize>) -> bool {
    let titles =
        rows.iter().take_while(|row| is_words(row, true) || is_prose(row, columns.end)).count();
    let skipped = usize::from(columns.len() > 1);
    let is_number = |cell: &str| is_numeral(cell) || is_missing(cell) || is_gap(cell);
    paced(&rows[titles.clamp(1, rows.len().max(2) - 1).min(rows.len() - 1)..]).all(|row| {
        row.cells_in(columns.start + skipped..columns.end).all(is_number) || is_remark(row, columns)
    })
}

/// Whether it could not be a row of the matrix, even with its words as indeterminates.
fn is_remark(row: &Row, columns: &Range<usize>) -> bool {
    let is_short = row.filled().end < columns.end || row.len() > columns.end;
    let is_captioned = row.cell(0).ends_with(':') && has_word(row.cell(0));
    is_words(row, false)
        || is_captioned && is_words(row, true)
        || is_short && row.cells().any(has_word) && is_words(row, true)
        || is_prose(row, columns.end)
}

impl Reader<'_> {
    /// For rows that are not blank, of which there is one at least.
    pub(super) fn labels(&mut self, rows: &[&Row], columns: &Range<usize>) -> Result<Labels> {
        if self.options.header == Some(false) {
            return Ok(Labels { side: self.options.labels == Some(true), ..Labels::default() });
        }
        // Among polynomials, a name alone is an entry too.
        let numeric = LazyCell::new(|| is_numeric(rows, columns));
        let is_title = |row: &Row| {
            is_prose(row, columns.end) || is_words(row, true) && is_words(row, *numeric)
        };
        let mut top = rows[..rows.len() - 1].iter().take_while(|row| is_title(row)).count();
        let mut bottom =
            rows[top + 1..].iter().rev().take_while(|row| is_remark(row, columns)).count();
        if self.options.empty.is_some() {
            // Then a label alone, below a full header, starts a row of empty cells.
            let is_full = |row: &&Row| {
                columns.len() > 1
                    && row.cells_in(columns.start + 1..columns.end).all(|cell| !cell.is_empty())
            };
            let is_bare_label = |row: &&&Row| {
                row.len() >= columns.end && row.filled() == (columns.start..columns.start + 1)
            };
            let has_side = rows[top..].iter().all(|row| is_label(row.cell(columns.start), true));
            if has_side {
                let header_end = rows[..top].iter().rposition(is_full).map_or(0, |last| last + 1);
                top -= rows[header_end..top].iter().rev().take_while(is_bare_label).count();
                bottom -= rows[rows.len() - bottom..].iter().take_while(is_bare_label).count();
            }
        }
        let end = rows.len() - bottom;
        if top + 1 < end
            && (self.is_numbered(&rows[top..end], columns)
                || top == 0 && self.options.header == Some(true))
        {
            top += 1;
            // pandas gives the name of its index a line of its own.
            top += usize::from(
                top + 1 < end
                    && rows[top].len() == 1
                    && columns.len() > 1
                    && is_words(rows[top], true),
            );
        }
        let (headers, body) = (&rows[..top], &rows[top..end]);
        let side = match self.options.labels {
            Some(side) => side,
            None => self.has_side(headers, body, columns, &|| *numeric)?,
        };
        if top == 0 && body.len() > 1 {
            self.note_counting_row(body[0], columns, side);
        }
        Ok(Labels { top, bottom, side })
    }

    /// Whether the first row is numbers that label the columns. It has none for the rows' labels.
    fn is_numbered(&self, rows: &[&Row], columns: &Range<usize>) -> bool {
        let first = rows[0];
        if first.len() + 1 == rows[1].len() && columns.start == 0 {
            return counting(first.cells().filter(|cell| !is_gap(cell)))
                .is_some_and(|start| start == 0)
                || first.cells().any(is_gap);
        }
        if columns.len() < 2 || !first.cell(columns.start).is_empty() {
            return false;
        }
        let side = || rows[1..].iter().map(|row| row.cell(columns.start));
        let has_words = side().all(|cell| is_label(cell, true))
            && first.filled() == (columns.start + 1..columns.end);
        // With `empty`, a corner that is missing is more likely an entry.
        match counting(first.cells_in(columns.start + 1..columns.end)) {
            Some(0) => true,
            Some(_) if counting(side()).is_some() && self.options.empty.is_none() => true,
            _ => has_words,
        }
    }

    fn has_side(
        &mut self,
        headers: &[&Row],
        body: &[&Row],
        columns: &Range<usize>,
        is_numeric: &dyn Fn() -> bool,
    ) -> Result<bool> {
        if columns.len() < 2 || body.iter().any(|row| row.len() < columns.start + 2) {
            return Ok(false);
        }
        let side = || body.iter().map(|row| row.cell(columns.start));
        let has_corner = headers.last().is_some_and(|header| {
            header.len() > columns.start + 1 && header.cell(columns.start).is_empty()
        });
        let is_unused =
            !headers.is_empty() && side().all(str::is_empty) && self.options.empty.is_none();
        if has_corner
            || is_unused
            || side().all(|cell| is_label(cell, true))
                && side().all(|cell| is_label(cell, is_numeric()))
        {
            return Ok(true);
        }
        let start = counting(side()).filter(|start| (0..=1).contains(start));
        // R and pandas leave the corner out: they indent the header, or put the labels in quotes.
        let text = |row: &Row| &self.source.text[row.span.range()];
        let is_short = |header: &Row| header.len() + 1 == columns.end && header.cell(1) != "=";
        let short_header = headers.iter().rev().take(2).find(|header| is_short(header));
        let is_likely = short_header.is_some_and(|header| {
            text(header).starts_with([' ', '\t'])
                || text(body[0]).starts_with('"')
                || start.is_some() && body.len() > 1
        });
        let is_possible = short_header.is_some()
            || match start {
                Some(start) if headers.is_empty() => body.len() >= if start == 0 { 3 } else { 5 },
                Some(_) => body.len() > 1,
                None => false,
            };
        if !is_possible {
            return Ok(false);
        }
        let readings = vec![
            Reading::new(false, "entries", "labels = false"),
            Reading::new(true, "the labels of the rows", "labels = true").likely_if(is_likely),
        ];
        decide("the first column", readings, &mut self.notes)
    }

    fn note_counting_row(&mut self, first: &Row, columns: &Range<usize>, has_side: bool) {
        let numbers = columns.start + usize::from(has_side)..columns.end;
        let start = counting(first.cells_in(numbers.clone())).filter(|_| numbers.len() > 1);
        if let Some(start) = start.filter(|&start| start == 0 || start >= FIRST_YEAR) {
            self.notes.push(format!(
                "the first row counts from {start}; if it is labels, header = true skips it"
            ));
        }
    }
}
