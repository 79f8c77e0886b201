//! Tables. Each stage has its file: the delimiter, the rows, a line with the size, the labels and
//! margins, and at last the entries.

mod blocks;
mod body;
mod candidates;
mod comments;
mod delimiter;
mod dialect;
mod entries;
mod groups;
mod labels;
mod margins;
mod rectangle;
mod row;
mod sized;
mod split;
mod trial;
mod triples;
mod words;

pub use row::Row;

use super::Reader;
use super::numerals::rational;
use super::sheets::cell_name;
use crate::base::error::{Error, Result, Span};
use crate::language::syntax::tree::Operator;
use crate::language::value::{self, Value};

impl Reader<'_> {
    pub(super) fn table(&mut self, text: &str) -> Result<Value> {
        let mut lines = self.lines(text)?;
        let announced = self.take_preamble(&mut lines);
        let factor = self.take_common_factor(&mut lines)?;
        let dialect = self.dialect(&lines)?;
        let mut rows = split::rows(&lines, dialect);
        self.check_digit_groups(&rows, dialect)?;
        if dialect.delimiter == ' ' {
            rows = blocks::joined(rows, &mut self.notes);
        }
        let matrix = match self.sized(&rows, announced, dialect)? {
            Some(matrix) => matrix,
            None => self.matrix_in(&rows)?,
        };
        match factor {
            Some(factor) => value::operate(Operator::Multiply, &factor, &matrix),
            None => Ok(matrix),
        }
    }

    /// Takes off MATLAB's `1.0e+03 *`, which may stand below the name.
    fn take_common_factor(&mut self, lines: &mut Vec<split::Line>) -> Result<Option<Value>> {
        for (index, line) in lines.iter().enumerate().take(2) {
            let Some(text) = line.text.trim().strip_suffix(" *") else { continue };
            let Some(factor) = rational(text, '.') else { continue };
            let factor = factor.map_err(|error| self.at_line(line.span, error))?;
            self.notes.push(format!("the entries are multiplied by {text}, as they are shown"));
            lines.remove(index);
            return Ok(Some(factor));
        }
        Ok(None)
    }

    /// Takes off a first line that is about the table: Excel's `sep=;`, or Julia's
    /// `2×3 Matrix{Int64}:`, whose size it returns.
    fn take_preamble(&mut self, lines: &mut Vec<split::Line>) -> Option<(usize, usize)> {
        let first = lines.first()?.text;
        let named =
            first.strip_prefix("sep=").and_then(|mark| mark.parse().ok()).filter(char::is_ascii);
        let size = sized::announced(first);
        let delimiter = named.or(size.map(|_| ' '))?;
        self.options.delimiter.get_or_insert(delimiter);
        lines.remove(0);
        size
    }

    /// Gives an error the place of a cell.
    fn at_cell(&self, row: &Row, j: usize, error: Error) -> Error {
        let error = error.without_place();
        let Some(sheet) = &self.sheet else {
            return error.at(&self.source, row.span_of(j, &self.source.text));
        };
        let place = cell_name(row.line - 1, row.first_column + self.column_in_file(j));
        error.prefixed(&format!("in cell {place} of the sheet {sheet:?}"))
    }

    /// "line 3", or in a sheet "row 3".
    fn lines_of<'r>(&self, rows: impl IntoIterator<Item = &'r Row>) -> String {
        let mut numbers: Vec<_> = rows.into_iter().map(|row| row.line).collect();
        numbers.dedup();
        crate::base::error::numbered(if self.sheet.is_some() { "row" } else { "line" }, &numbers)
    }

    fn note_remarks(&mut self, remarks: &[&Row]) {
        let lines = self.lines_of(remarks.iter().copied());
        self.notes.push(format!("skipped {lines} below the matrix"));
    }

    /// The row as it stands in the file.
    fn text_of(&self, row: &Row) -> &str {
        &self.source.text[row.span.range()]
    }

    fn at_line(&self, span: Span, error: Error) -> Error {
        error.at(&self.source, span)
    }
}
