//! One row of a table, stored in about five bytes a short cell.

use std::ops::Range;

use crate::base::error::Span;

#[derive(Clone, Default)]
pub struct Row {
    /// The cells end to end, without their quotes and the space around them.
    text: String,
    ends: Vec<u32>,
    /// From 1.
    pub line: usize,
    /// In a sheet, the column of its first cell, from 0.
    pub first_column: usize,
    /// In a text, where it stands.
    pub span: Span,
    /// Whether its line starts as a comment does.
    pub is_comment: bool,
}

impl Row {
    pub fn of_sheet<'c>(
        line: usize,
        first_column: usize,
        cells: impl Iterator<Item = &'c str>,
    ) -> Row {
        let mut row = Row { line, first_column, ..Row::default() };
        for cell in cells {
            row.push(cell);
        }
        row
    }

    /// A row at the same place, with no cells.
    pub fn emptied(&self) -> Row {
        Row { text: String::new(), ends: Vec::new(), ..*self }
    }

    /// The row without the cells in these columns.
    pub fn without(&self, columns: &[usize]) -> Row {
        let mut row = self.emptied();
        for j in (0..self.len()).filter(|j| !columns.contains(j)) {
            row.push(self.cell(j));
        }
        row
    }

    /// Takes cells that need no trimming, as `csv_core` gives them.
    pub fn fill(&mut self, text: &str, ends: &[usize]) {
        self.text = text.into();
        self.ends = ends.iter().map(|&end| end as u32).collect();
    }

    pub fn push(&mut self, cell: &str) {
        let is_padding = |c: char| c.is_whitespace() || matches!(c, '"' | '\u{200b}' | '\u{feff}');
        self.text.push_str(cell.trim_matches(is_padding));
        self.ends.push(self.text.len() as u32);
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Beyond the row's end, a cell is empty.
    #[inline]
    pub fn cell(&self, j: usize) -> &str {
        let Some(&end) = self.ends.get(j) else { return "" };
        let start = if j == 0 { 0 } else { self.ends[j - 1] };
        &self.text[start as usize..end as usize]
    }

    pub fn cells(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        self.cells_in(0..self.len())
    }

    pub fn cells_in(&self, columns: Range<usize>) -> impl DoubleEndedIterator<Item = &str> + Clone {
        columns.map(|j| self.cell(j))
    }

    pub fn is_blank(&self) -> bool {
        self.text.is_empty()
    }

    /// From the first cell that is not empty to the last.
    pub fn filled(&self) -> Range<usize> {
        let is_filled = |&j: &usize| !self.cell(j).is_empty();
        (0..self.len()).find(is_filled).unwrap_or(0)
            ..(0..self.len()).rfind(is_filled).map_or(0, |j| j + 1)
    }

    /// Whether any cell has this character. It is quick, and spares most rows a closer look.
    pub fn has(&self, c: char) -> bool {
        self.text.contains(c)
    }

    /// Where a cell is in the file's text. Each is sought after the one before.
    pub fn span_of(&self, j: usize, source: &str) -> Span {
        let line = &source[self.span.range()];
        let mut found = 0..0;
        for (k, cell) in self.cells_in(0..j + 1).enumerate() {
            let delimiter =
                line[found.end..].chars().next().filter(|_| k > 0).map_or(0, char::len_utf8);
            let from = found.end + delimiter;
            let Some(start) = line[from..].find(cell) else { return self.span };
            found = from + start..from + start + cell.len();
        }
        Span {
            start: self.span.start + found.start as u32,
            end: self.span.start + found.end as u32,
        }
    }
}
