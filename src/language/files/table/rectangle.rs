//! What is left of a table must be a whole rectangle of entries.

use super::Row;
use super::body::Body;
use crate::base::error::{Error, Result, quantity};
use crate::language::files::Reader;
use crate::language::files::cells::is_gap;
use crate::language::files::filling::count;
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
}
