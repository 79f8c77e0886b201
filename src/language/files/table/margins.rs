//! Empty rows and columns around and within a matrix.

use std::ops::Range;

use super::Row;
use super::body::Body;
use crate::base::error::{Result, numbered};
use crate::language::files::Reader;
use crate::language::files::choice::{Reading, decide};

impl Reader<'_> {
    /// `filled` are the columns of the `whole` that have anything.
    pub(super) fn without_margins<'r>(
        &mut self,
        whole: Body<'r>,
        filled: Range<usize>,
        has_side: bool,
    ) -> Result<Body<'r>> {
        let Body { rows, columns } = &whole;
        let first = rows.iter().position(|row| !row.is_blank()).unwrap_or(0);
        let end = rows.iter().rposition(|row| !row.is_blank()).map_or(0, |last| last + 1);
        let has_margins = first > 0 || end < rows.len() || *columns != filled;
        if has_margins && self.keeps_margins(rows.len(), columns.len())? {
            return Ok(whole);
        }
        // Without a value, or without its label, an empty row within the matrix is only a gap.
        let drops_gaps = self.options.empty.is_none() || has_side;
        let mut kept = Vec::new();
        let mut dropped = Vec::new();
        for (k, &row) in rows.iter().enumerate() {
            let is_margin = k < first || k >= end;
            if is_margin || drops_gaps && row.is_blank() {
                dropped.push(row);
            } else {
                kept.push(row);
            }
        }
        if self.options.trim.is_none() {
            self.note_empty_rows(&dropped);
            let offset = rows.first().map_or(0, |row| row.first_column);
            let empty = columns.clone().filter(|j| !filled.contains(j));
            self.note_empty_columns(empty.map(|j| offset + j + 1).collect());
        }
        let has_blank_lines = kept.windows(2).any(|pair| pair[1].line > pair[0].line + 1);
        if filled.len() == 1 && self.options.empty.is_some() && has_blank_lines {
            self.notes.push("blank lines are skipped, and are no empty cells".into());
        }
        Ok(Body { rows: kept, columns: filled })
    }

    /// Empty rows and columns at the edges are a spreadsheet's padding, unless they make a square.
    fn keeps_margins(&mut self, height: usize, width: usize) -> Result<bool> {
        if let Some(trim) = self.options.trim {
            return Ok(!trim);
        }
        if self.options.empty.is_none() {
            return Ok(false);
        }
        let part = format!("a part of the {height}×{width} matrix");
        let readings = vec![
            Reading::new(false, "padding", "trim = true"),
            Reading::new(true, part, "trim = false").likely_if(height == width),
        ];
        decide("what is empty at the edges", readings, &mut self.notes)
    }

    fn note_empty_rows(&mut self, rows: &[&Row]) {
        if rows.is_empty() {
            return;
        }
        let lines = self.lines_of(rows.iter().copied());
        let advice =
            if self.options.empty.is_none() { "; empty = 0 can keep such rows" } else { "" };
        self.notes.push(format!("skipped {lines}, with only empty cells{advice}"));
    }

    fn note_empty_columns(&mut self, numbers: Vec<usize>) {
        if !numbers.is_empty() {
            let columns = numbered("column", &numbers);
            self.notes.push(format!("skipped {columns}, with only empty cells"));
        }
    }
}
