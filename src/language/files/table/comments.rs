//! Lines that start as comments do, and yet look like rows.

use std::ops::Range;

use super::Row;
use crate::language::files::Reader;
use crate::language::files::cells::{has_word, is_missing};
use crate::language::files::numerals::is_numeral;

/// Whether it has a label, and then a number for each of the other `columns`.
fn is_labelled_row(row: &Row, columns: &Range<usize>) -> bool {
    let filled = row.filled();
    let fits = row.len() >= columns.end && filled.end <= columns.end && filled.len() > 1;
    let mut entries = row.cells_in(columns.start + 1..columns.end);
    fits && entries.all(|cell| is_numeral(cell) || is_missing(cell))
}

fn is_like_row(row: &Row, columns: &Range<usize>) -> bool {
    let last = row.cell(row.filled().end.saturating_sub(1));
    let ends_in_number = is_numeral(last.trim_start_matches(['#', '%', '/', ' ']));
    let is_about_as_wide = columns.len() > 1 && row.len() <= columns.end + 2;
    row.len() >= columns.end && ends_in_number && (is_about_as_wide || !row.cells().any(has_word))
}

/// Whether the rows start with a header such as `#,a,b`, whose first column numbers them.
fn has_numbering_header(rows: &[&Row]) -> bool {
    let [first, second, ..] = rows else { return false };
    first.is_comment && first.cell(0) == "#" && first.len() == second.len()
}

impl Reader<'_> {
    /// Among labelled rows, `% growth,3,4` is one more. Any other comment like a row is named.
    pub(super) fn drop_comments(
        &mut self,
        rows: &mut Vec<&Row>,
        columns: &Range<usize>,
        has_side: bool,
    ) {
        let is_kept = |row: &Row| has_side && is_labelled_row(row, columns);
        let comments = rows.iter().copied().filter(|row| row.is_comment);
        let (kept, mut skipped): (Vec<_>, Vec<_>) = comments.partition(|row| is_kept(row));
        skipped.retain(|row| is_like_row(row, columns));
        if !kept.is_empty() {
            let lines = self.lines_of(kept);
            self.notes.push(format!("what starts like a comment in {lines} is read as a label"));
        }
        if !skipped.is_empty() {
            let lines = self.lines_of(skipped);
            self.notes.push(format!("skipped the comment in {lines}, which looks like a row"));
        }
        if !has_side && self.options.labels.is_none() && has_numbering_header(rows) {
            let note = "the first column is headed #; if it is labels, labels = true skips it";
            self.notes.push(note.into());
        }
        rows.retain(|row| !row.is_comment || is_kept(row));
    }
}
