//! Titles and headers above a table, labels beside it, and remarks below.

use std::cell::LazyCell;
use std::ops::Range;

use super::Row;
use crate::base::context::paced;
use crate::base::error::Result;
use crate::language::files::Reader;
use crate::language::files::cells::{has_word, is_gap, is_label, is_missing, no_value};
use crate::language::files::choice::{Reading, decide};
use crate::language::files::numerals::is_numeral;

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
    let is_title = |row: &&&Row| is_words(row, true) || is_prose(row, columns.end);
    let titles = rows.iter().take_while(is_title).count();
    // The first row may be a header of any kind, and the last one is always looked at.
    let data = &rows[titles.max(1).min(rows.len() - 1)..];
    let entries = columns.start + usize::from(columns.len() > 1)..columns.end;
    let is_number = |cell: &str| is_numeral(cell) || is_missing(cell) || is_gap(cell);
    paced(data).all(|row| row.cells_in(entries.clone()).all(is_number) || is_remark(row, columns))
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

fn is_bare_label(row: &Row, columns: &Range<usize>) -> bool {
    row.len() >= columns.end && row.filled() == (columns.start..columns.start + 1)
}

/// Whether no cell is empty, but perhaps the corner.
fn heads_each_column(row: &Row, columns: &Range<usize>) -> bool {
    columns.len() > 1 && !row.cells_in(columns.start + 1..columns.end).any(str::is_empty)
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
        let is_labelled = |row: &&Row| is_label(row.cell(columns.start), true);
        if self.options.empty.is_some() && rows[top..].iter().all(is_labelled) {
            // Then a label alone, below a full header, starts a row of empty cells.
            let is_bare = |row: &&&Row| is_bare_label(row, columns);
            let header = rows[..top].iter().rposition(|row| heads_each_column(row, columns));
            let below_header = &rows[header.map_or(0, |header| header + 1)..top];
            top -= below_header.iter().rev().take_while(is_bare).count();
            bottom -= rows[rows.len() - bottom..].iter().take_while(is_bare).count();
        }
        let end = rows.len() - bottom;
        let is_asked = top == 0 && self.options.header == Some(true);
        if top + 1 < end && (is_asked || self.is_numbered(&rows[top..end], columns)) {
            top += 1;
            // pandas gives the name of its index a line of its own.
            let is_index_name = rows[top].len() == 1 && is_words(rows[top], true);
            if is_index_name && top + 1 < end && columns.len() > 1 {
                top += 1;
            }
        }
        let headers = &rows[..top];
        let body = &rows[top..end];
        let side = match self.options.labels {
            Some(side) => side,
            None => self.has_side(headers, body, columns, &|| *numeric)?,
        };
        if top == 0 && body.len() > 1 {
            self.refuse_empty_corner(body[0], columns, side)?;
            self.note_counting_row(body[0], columns, side);
        }
        Ok(Labels { top, bottom, side })
    }

    /// Whether the first row is numbers that label the columns. It has none for the rows' labels.
    fn is_numbered(&self, rows: &[&Row], columns: &Range<usize>) -> bool {
        let first = rows[0];
        if first.len() + 1 == rows[1].len() && columns.start == 0 {
            return first.cells().any(is_gap) || counting(first.cells()) == Some(0);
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
        let are_names = side().all(|cell| is_label(cell, true));
        let are_words = are_names && side().all(|cell| is_label(cell, is_numeric()));
        if has_corner || is_unused || are_words {
            return Ok(true);
        }
        let start = counting(side()).filter(|start| (0..=1).contains(start));
        // R and pandas leave the corner out: they indent the header, or put the labels in quotes.
        let is_short = |header: &Row| header.len() + 1 == columns.end && header.cell(1) != "=";
        let short_header = headers.iter().rev().take(2).find(|header| is_short(header));
        let is_likely = short_header.is_some_and(|header| {
            let is_indented = self.text_of(header).starts_with([' ', '\t']);
            let is_quoted = self.text_of(body[0]).starts_with('"');
            is_indented || is_quoted || start.is_some() && body.len() > 1
        });
        let counts_far = match start {
            None => false,
            Some(_) if !headers.is_empty() => body.len() > 1,
            Some(0) => body.len() >= 3,
            Some(_) => body.len() >= 5,
        };
        if short_header.is_none() && !counts_far {
            return Ok(false);
        }
        let readings = vec![
            Reading::new(false, "entries", "labels = false"),
            Reading::new(true, "the labels of the rows", "labels = true").likely_if(is_likely),
        ];
        decide("the first column", readings, &mut self.notes)
    }

    /// An empty corner beside numbers is a tie: they are labels, or an entry is missing.
    fn refuse_empty_corner(
        &self,
        first: &Row,
        columns: &Range<usize>,
        has_side: bool,
    ) -> Result<()> {
        let is_corner = first.cell(columns.start).is_empty() && heads_each_column(first, columns);
        if !is_corner || has_side || self.options.empty.is_some() {
            return Ok(());
        }
        let hint = "header = true skips this row and column as labels; empty = 0 reads it as 0";
        Err(self.at_cell(first, columns.start, no_value().with_hint(hint)))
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
