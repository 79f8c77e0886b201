//! Which cells of a table are the matrix. Every row and column that is left out gets a note.

use std::ops::Range;

use super::Row;
use super::labels::Labels;
use crate::algebra::scalar::Scalar;
use crate::base::context::paced;
use crate::base::error::Result;
use crate::base::matrix::{Matrix, Shape, reserve_shape};
use crate::language::files::Reader;
use crate::language::files::numerals::is_numeral;
use crate::language::value::Value;

/// The rows and the columns that hold entries.
pub struct Body<'r> {
    pub rows: Vec<&'r Row>,
    pub columns: Range<usize>,
}

fn is_total(label: &str) -> bool {
    ["total", "totals", "sum"].contains(&label.to_lowercase().as_str())
}

/// From the first column that has anything to the last. A row that is all words does not widen it.
pub fn filled_columns(rows: &[&Row]) -> Range<usize> {
    let has_numbers = |row: &&&Row| row.cells().take(100).any(is_numeral);
    let middle = rows.len() / 2;
    let typical = rows[middle..].iter().chain(&rows[..middle]).find(has_numbers);
    let typical = typical.unwrap_or(&rows[middle]);
    let is_spelled_out = |row: &&&Row| {
        let words = row.cells().take(100).filter(|cell| !cell.is_empty() && !is_numeral(cell));
        typical.len() != row.len() && words.count() > 1
    };
    let counted: Vec<_> =
        rows.iter().filter(|row| !is_spelled_out(row)).map(|row| row.filled()).collect();
    let start = counted.iter().map(|filled| filled.start).min().unwrap_or(0);
    start..counted.iter().map(|filled| filled.end).max().unwrap_or(0)
}

/// Whether the cells are like `0110`: of one length, and bits or with a 0 in front.
fn could_be_digits(Body { rows, columns }: &Body) -> bool {
    let cells = || paced(rows).flat_map(|row| row.cells_in(columns.clone()));
    let length = cells().next().map_or(0, str::len);
    let are_runs_of = |last: u8| {
        cells().all(|cell| cell.len() == length && cell.bytes().all(|b| (b'0'..=last).contains(&b)))
    };
    let has_leading_zero = || cells().any(|cell| cell.starts_with('0'));
    match (length, columns.len()) {
        (0 | 1, _) => false,
        (_, 1) if are_runs_of(b'9') => {
            has_leading_zero() || length > 2 && rows.len() > 1 && are_runs_of(b'1')
        }
        _ => are_runs_of(b'1') && has_leading_zero(),
    }
}

impl Reader<'_> {
    pub(super) fn matrix_in_every_column(&mut self, all: &[Row]) -> Result<Value> {
        let filled: Vec<&Row> =
            all.iter().filter(|row| !row.is_blank() && !row.is_comment).collect();
        if filled.is_empty() {
            return self.without_entries(all);
        }
        let columns = filled_columns(&filled);
        let labels = self.labels(&filled, &columns)?;
        let body = self.body(all, &filled, columns, &labels)?;
        self.require_rectangle(&body)?;
        self.refuse_column_of_words(&body)?;
        if self.sheet.is_none() && self.options.format.is_none() && could_be_digits(&body) {
            let note = "each run of digits is read as one number; format = \"digits\" takes each \
                        digit for an entry";
            self.notes.push(note.into());
        }
        let Body { rows, columns } = body;
        reserve_shape::<Scalar>(rows.len(), columns.len());
        let runs: Vec<_> = rows.iter().map(|row| (*row, columns.clone())).collect();
        self.matrix_of(&runs, Shape::new(rows.len(), columns.len()))
    }

    /// A table in which every cell is empty is a matrix only if those have a value.
    fn without_entries(&mut self, all: &[Row]) -> Result<Value> {
        let rows: Vec<&Row> = all.iter().filter(|row| !row.is_comment).collect();
        let (Some(first), Some(empty)) = (rows.first(), self.options.empty.clone()) else {
            return Err(self.no_matrix());
        };
        let height = rows.len();
        let width = first.len();
        self.require_rectangle(&Body { rows, columns: 0..width })?;
        Value::from_scalars(&Matrix::filled(height, width, empty))
    }

    fn body<'r>(
        &mut self,
        all: &'r [Row],
        filled: &[&'r Row],
        mut columns: Range<usize>,
        labels: &Labels,
    ) -> Result<Body<'r>> {
        let (headers, rest) = filled.split_at(labels.top);
        let (data, remarks) = rest.split_at(rest.len() - labels.bottom);
        self.note_labels(headers, data, remarks, &columns, labels.side);
        // Blank rows and comments count only between the header and the remarks.
        let place = |row: &Row| (row.line, row.span.start);
        let is_below = |row: &Row| headers.last().is_none_or(|header| place(row) > place(header));
        let is_above = |row: &Row| remarks.first().is_none_or(|remark| place(row) < place(remark));
        let mut rows = all.iter().filter(|row| is_below(row) && is_above(row)).collect();
        self.drop_comments(&mut rows, &columns, labels.side);

        let shortest = data.iter().map(|row| row.len()).min().unwrap_or(0);
        let mut widest = 0..shortest.max(columns.end);
        if labels.side {
            columns.start += 1;
            widest.start = columns.start;
        }
        self.without_margins(Body { rows, columns: widest }, columns, labels.side)
    }

    fn note_labels(
        &mut self,
        headers: &[&Row],
        data: &[&Row],
        remarks: &[&Row],
        columns: &Range<usize>,
        has_side: bool,
    ) {
        let mut skipped = match headers.len() {
            0 => Vec::new(),
            1 => vec!["the first row".to_string()],
            count => vec![format!("the first {count} rows")],
        };
        if has_side {
            skipped.push("the first column".into());
        }
        if !skipped.is_empty() {
            let advice =
                if self.options.header.is_none() { "; header = false keeps them" } else { "" };
            self.notes.push(format!("skipped {} as labels{advice}", skipped.join(" and ")));
        }
        if !remarks.is_empty() {
            self.note_remarks(remarks);
        }
        if has_side && data.last().is_some_and(|last| is_total(last.cell(columns.start))) {
            self.notes
                .push("the last row is labelled as a total, and is part of the matrix".into());
        }
        if headers.last().is_some_and(|header| is_total(header.cell(columns.end - 1))) {
            self.notes
                .push("the last column is labelled as a total, and is part of the matrix".into());
        }
    }
}
