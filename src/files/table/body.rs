//! Which cells of a table are the matrix. Every row and column that is left out gets a note.

use std::ops::Range;

use super::Row;
use super::labels::Labels;
use crate::error::{Error, Result, numbered, quantity};
use crate::files::Reader;
use crate::files::cells::{has_word, is_gap, is_label, is_missing};
use crate::files::choice::{Reading, decide};
use crate::files::filling::count;
use crate::files::numerals::is_numeral;
use crate::matrix::{Matrix, reserve_shape};
use crate::scalar::Scalar;
use crate::syntax::left_out;
use crate::value::Value;

/// The rows and the columns that hold entries.
struct Body<'r> {
    rows: Vec<&'r Row>,
    columns: Range<usize>,
}

fn is_total(label: &str) -> bool {
    ["total", "totals", "sum"].contains(&label.to_lowercase().as_str())
}

/// From the first column that has anything to the last. A row that is all words does not widen it.
fn filled_columns(rows: &[&Row]) -> Range<usize> {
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

impl Reader<'_> {
    pub(in crate::files) fn matrix_in(&mut self, all: &[Row]) -> Result<Value> {
        let filled: Vec<&Row> =
            all.iter().filter(|row| !row.is_blank() && !row.is_comment).collect();
        if filled.is_empty() {
            return self.without_entries(all);
        }
        let columns = filled_columns(&filled);
        let labels = self.labels(&filled, &columns)?;
        let Body { rows, columns } = self.body(all, &filled, columns, &labels)?;
        self.require_rectangle(&rows, &columns)?;
        self.refuse_column_of_words(&rows, &columns)?;
        reserve_shape::<Scalar>(rows.len(), columns.len());
        let runs: Vec<_> = rows.iter().map(|row| (*row, columns.clone())).collect();
        let (ring, entries) = self.entries(&runs)?;
        Ok(Value::matrix(&ring, Matrix::from_entries(rows.len(), columns.len(), entries)))
    }

    /// A table in which every cell is empty is a matrix only if those have a value.
    fn without_entries(&mut self, all: &[Row]) -> Result<Value> {
        let rows: Vec<&Row> = all.iter().filter(|row| !row.is_comment).collect();
        let (Some(first), Some(empty)) = (rows.first(), self.options.empty.clone()) else {
            return Err(self.no_matrix());
        };
        self.require_rectangle(&rows, &(0..first.len()))?;
        Value::from_scalars(&Matrix::filled(rows.len(), first.len(), empty))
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
        let is_between = |row: &&Row| {
            headers
                .last()
                .is_none_or(|header| (row.line, row.span.start) > (header.line, header.span.start))
                && remarks.first().is_none_or(|remark| {
                    (row.line, row.span.start) < (remark.line, remark.span.start)
                })
        };
        let mut rows =
            self.without_comments(all.iter().filter(is_between).collect(), &columns, labels.side);
        let widest = if labels.side { columns.start + 1 } else { 0 }
            ..data.iter().map(|row| row.len()).min().unwrap_or(0).max(columns.end);
        columns.start += usize::from(labels.side);

        let first = rows.iter().position(|row| !row.is_blank()).unwrap_or(0);
        let last = rows.iter().rposition(|row| !row.is_blank()).map_or(0, |last| last + 1);
        let has_margins = first > 0 || last < rows.len() || widest != columns;
        if has_margins && self.keeps_margins(rows.len(), widest.len())? {
            return Ok(Body { rows, columns: widest });
        }
        // Without a value, an empty row within the matrix is only a gap.
        let is_dropped = |k: usize, row: &Row| {
            !(first..last).contains(&k)
                || row.is_blank() && (self.options.empty.is_none() || labels.side)
        };
        let dropped: Vec<&Row> = rows
            .iter()
            .enumerate()
            .filter(|(k, row)| is_dropped(*k, row))
            .map(|(_, row)| *row)
            .collect();
        rows = rows
            .iter()
            .enumerate()
            .filter(|(k, row)| !is_dropped(*k, row))
            .map(|(_, row)| *row)
            .collect();
        self.note_margins(&dropped, widest.filter(|j| !columns.contains(j)), data[0]);
        if columns.len() == 1
            && self.options.empty.is_some()
            && rows.windows(2).any(|pair| pair[1].line > pair[0].line + 1)
        {
            self.notes.push("blank lines are skipped, and are no empty cells".into());
        }
        Ok(Body { rows, columns })
    }

    /// Empty rows and columns at the edges are a spreadsheet's padding, unless they make a square.
    fn keeps_margins(&mut self, height: usize, width: usize) -> Result<bool> {
        match (self.options.trim, &self.options.empty) {
            (Some(trim), _) => Ok(!trim),
            (None, None) => Ok(false),
            (None, Some(_)) => {
                let readings = vec![
                    Reading::new(false, "padding", "trim = true"),
                    Reading::new(
                        true,
                        format!("a part of the {height}×{width} matrix"),
                        "trim = false",
                    )
                    .likely_if(height == width),
                ];
                decide("what is empty at the edges", readings, &mut self.notes)
            }
        }
    }

    fn note_margins(&mut self, rows: &[&Row], columns: impl Iterator<Item = usize>, sample: &Row) {
        if self.options.trim.is_some() {
            return;
        }
        if !rows.is_empty() {
            let advice =
                if self.options.empty.is_none() { "; empty = 0 can keep such rows" } else { "" };
            self.notes.push(format!(
                "skipped {}, with only empty cells{advice}",
                self.lines_of(rows.iter().copied())
            ));
        }
        let columns: Vec<_> = columns.map(|j| sample.first_column + j + 1).collect();
        if !columns.is_empty() {
            self.notes
                .push(format!("skipped {}, with only empty cells", numbered("column", &columns)));
        }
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
            self.notes.push(format!(
                "skipped {} below the matrix",
                self.lines_of(remarks.iter().copied())
            ));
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

    /// Among labelled rows, `% growth,3,4` is one more. Any other comment that is like a row is named.
    fn without_comments<'r>(
        &mut self,
        mut rows: Vec<&'r Row>,
        columns: &Range<usize>,
        has_side: bool,
    ) -> Vec<&'r Row> {
        let ends_in_numbers = |row: &Row| {
            let last = row
                .cell(row.filled().end.saturating_sub(1))
                .trim_start_matches(['#', '%', '/', ' ']);
            row.len() >= columns.end && is_numeral(last)
        };
        let is_labelled = |row: &Row| {
            let mut entries = row.cells_in(columns.start + 1..columns.end);
            has_side
                && row.len() >= columns.end
                && row.filled().end <= columns.end
                && row.filled().len() > 1
                && entries.all(|cell| is_numeral(cell) || is_missing(cell))
        };
        let comments = || rows.iter().copied().filter(|row| row.is_comment);
        let kept: Vec<_> = comments().filter(|row| is_labelled(row)).collect();
        let is_like_row = |row: &&Row| {
            let words = row.cells().filter(|cell| has_word(cell)).count();
            !is_labelled(row)
                && ends_in_numbers(row)
                && (words == 0 || columns.len() > 1 && row.len() <= columns.end + 2)
        };
        let skipped: Vec<_> = comments().filter(is_like_row).collect();
        if !kept.is_empty() {
            self.notes.push(format!(
                "what starts like a comment in {} is read as a label",
                self.lines_of(kept)
            ));
        }
        if !skipped.is_empty() {
            self.notes.push(format!(
                "skipped the comment in {}, which looks like a row",
                self.lines_of(skipped)
            ));
        }
        // A header such as #,a,b numbers its rows.
        if let [comment, next, ..] = rows[..]
            && comment.is_comment
            && !has_side
            && comment.len() == next.len()
            && comment.cell(0) == "#"
            && self.options.labels.is_none()
        {
            self.notes.push(
                "the first column is headed #; if it is labels, labels = true skips it".into(),
            );
        }
        rows.retain(|row| !row.is_comment || is_labelled(row));
        rows
    }

    fn require_rectangle(&self, rows: &[&Row], columns: &Range<usize>) -> Result<()> {
        if columns.is_empty() {
            return Err(self.no_matrix());
        }
        let width = |row: &Row| row.len().min(columns.end).max(row.filled().end);
        if let Some((row, j)) = rows
            .iter()
            .filter(|row| row.has('.') || !row.cell(0).is_ascii())
            .find_map(|row| Some((row, row.cells().position(is_gap)?)))
        {
            return Err(self.at_cell(row, j, left_out()));
        }
        let mut rows = rows.iter().filter(|row| !row.is_blank());
        let Some(first) = rows.next() else { return Ok(()) };
        let odd = rows.find(|row| width(row) != width(first));
        let Some(odd) = odd.or((width(first) != columns.end).then_some(first)) else {
            return Ok(());
        };
        let message = if std::ptr::eq(*odd, *first) {
            format!(
                "this row has {}, but the header has {}",
                quantity(width(odd), "cell"),
                columns.end
            )
        } else {
            format!(
                "this row has {}, but the first has {}",
                quantity(width(odd), "cell"),
                width(first)
            )
        };
        let mut error = Error::invalid(message);
        if let (2, Some(height), Some(length)) =
            (first.len(), count(first.cell(0)), count(first.cell(1)))
        {
            error = error.with_hint(format!(
                "if the first line is the size {height}×{length}, the entries below do not fill it"
            ));
        }
        if width(odd).max(width(first)) == 2
            && self.source.text[first.span.to(odd.span).range()].contains(',')
        {
            error = error.with_hint("if each line is one number, decimal = \",\" reads it");
        }
        Err(self.at_cell(odd, width(odd) - 1, error))
    }

    /// Beside a column of numbers, a column of words is remarks and not indeterminates.
    fn refuse_column_of_words(&self, rows: &[&Row], columns: &Range<usize>) -> Result<()> {
        let below_first = &rows[usize::from(rows.len() > 1)..];
        let is_all =
            |j: usize, test: fn(&str) -> bool| below_first.iter().all(|row| test(row.cell(j)));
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
