//! What is left of a table must be a whole rectangle of entries.

use super::Row;
use super::body::Body;
use crate::base::error::{Error, Result, quantity};
use crate::language::files::Reader;
use crate::language::files::cells::{has_word, is_gap, is_label};
use crate::language::files::filling::count;
use crate::language::files::numerals::is_numeral;
use crate::language::syntax::left_out;

impl Reader<'_> {
    pub(super) fn require_rectangle(&self, Body { rows, columns }: &Body) -> Result<()> {
        if columns.is_empty() {
            return Err(self.no_matrix());
        }
        self.refuse_gaps(rows)?;
        // Empty cells beyond the matrix do not count.
        let width = |row: &Row| row.len().min(columns.end).max(row.filled().end);
        let mut rows = rows.iter().filter(|row| !row.is_blank());
        let Some(first) = rows.next() else { return Ok(()) };
        let (odd, model, expected) = match rows.find(|row| width(row) != width(first)) {
            Some(odd) => (odd, "the first", width(first)),
            None if width(first) != columns.end => (first, "the header", columns.end),
            None => return Ok(()),
        };
        let cells = quantity(width(odd), "cell");
        let mut error = Error::invalid(format!("this row has {cells}, but {model} has {expected}"));
        if let (2, Some(height), Some(length)) =
            (first.len(), count(first.cell(0)), count(first.cell(1)))
        {
            error = error.with_hint(format!(
                "if the first line is the size {height}×{length}, the entries below do not fill it"
            ));
        }
        let is_narrow = width(odd).max(width(first)) == 2;
        if is_narrow && self.source.text[first.span.to(odd.span).range()].contains(',') {
            error = error.with_hint("if each line is one number, decimal = \",\" reads it");
        }
        Err(self.at_cell(odd, width(odd) - 1, error))
    }

    fn refuse_gaps(&self, rows: &[&Row]) -> Result<()> {
        for row in rows {
            let may_have_dots = row.has('.') || !row.cell(0).is_ascii();
            if may_have_dots && let Some(j) = row.cells().position(is_gap) {
                return Err(self.at_cell(row, j, left_out()));
            }
        }
        Ok(())
    }

    /// Beside a column of numbers, a column of words is remarks and not indeterminates.
    pub(super) fn refuse_column_of_words(&self, Body { rows, columns }: &Body) -> Result<()> {
        let data = if rows.len() > 1 { &rows[1..] } else { rows };
        let is_all = |j: usize, test: fn(&str) -> bool| data.iter().all(|row| test(row.cell(j)));
        let is_remark = |cell: &str| has_word(cell) && is_label(cell, true);
        let Some(j) = columns.clone().find(|&j| is_all(j, is_remark)) else { return Ok(()) };
        let is_asked = self.options.header == Some(false) || self.options.labels == Some(false);
        if is_asked || !columns.clone().any(|j| is_all(j, is_numeral)) {
            return Ok(());
        }
        let error = Error::invalid(format!("column {} holds words", rows[0].first_column + j + 1))
            .with_hint("remove it, or give header = false to read words as indeterminates");
        Err(self.at_cell(rows[rows.len() - 1], j, error))
    }
}
