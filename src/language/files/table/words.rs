//! Columns of words or dates among the columns of numbers.

use super::Row;
use super::body::{Body, filled_columns};
use crate::base::context::paced;
use crate::base::error::{Error, Result, numbered};
use crate::language::files::Reader;
use crate::language::files::cells::{has_word, is_date, is_label, is_text};
use crate::language::files::numerals::is_numeral;
use crate::language::value::Value;

impl Reader<'_> {
    /// The matrix in these rows. If there is none, it may be there without its columns of words.
    pub(in crate::language::files) fn matrix_in(&mut self, all: &[Row]) -> Result<Value> {
        let noted = self.notes.len();
        let error = match self.matrix_in_every_column(all) {
            Err(error) => error,
            found => return found,
        };
        let columns = self.columns_of_words(all);
        if columns.is_empty() {
            return Err(error);
        }
        self.notes.truncate(noted);
        let numbers = Vec::from_iter(columns.iter().map(|j| all[0].first_column + j + 1));
        self.notes.push(format!(
            "skipped {} as labels; header = false reads words as indeterminates",
            numbered("column", &numbers)
        ));
        let rows = Vec::from_iter(paced(all).map(|row| row.without(&columns)));
        self.skipped_columns = columns;
        self.matrix_in_every_column(&rows)
    }

    fn takes_words_for_entries(&self) -> bool {
        self.options.header == Some(false) || self.options.labels == Some(false)
    }

    /// Those after the first that have words beside a column of numbers, and else nothing.
    fn columns_of_words(&self, all: &[Row]) -> Vec<usize> {
        let has_number = |row: &&Row| !row.is_comment && row.cells().any(is_numeral);
        let mut data = Vec::from_iter(paced(all).filter(has_number));
        if data.is_empty() || self.takes_words_for_entries() {
            return Vec::new();
        }
        let columns = filled_columns(&data);
        // A title may have a number in it.
        let width = data[data.len() / 2].len();
        data.retain(|row| row.len() == width);
        let cells = |j: usize| paced(&data).map(move |row| row.cell(j));
        if !columns.clone().any(|j| cells(j).all(is_numeral)) {
            return Vec::new();
        }
        let holds_words = |&j: &usize| {
            // Dates with no heading may be fractions that a spreadsheet has mistaken.
            let is_headed = || all.iter().any(|row| !has_number(&row) && !row.cell(j).is_empty());
            let has_words = cells(j).any(|cell| has_word(cell) && is_text(cell));
            cells(j).all(|cell| cell.is_empty() || is_label(cell, true))
                && (has_words || cells(j).any(is_date) && is_headed())
        };
        (columns.start + 1..width).filter(holds_words).collect()
    }

    /// Beside a column of numbers, a column of words is remarks and not indeterminates.
    pub(super) fn refuse_column_of_words(&self, Body { rows, columns }: &Body) -> Result<()> {
        let data = if rows.len() > 1 { &rows[1..] } else { rows };
        let is_all = |j: usize, test: fn(&str) -> bool| data.iter().all(|row| test(row.cell(j)));
        let is_word = |cell: &str| has_word(cell) && is_label(cell, true);
        let Some(j) = columns.clone().find(|&j| is_all(j, is_word)) else { return Ok(()) };
        if self.takes_words_for_entries() || !columns.clone().any(|j| is_all(j, is_numeral)) {
            return Ok(());
        }
        let number = rows[0].first_column + self.column_in_file(j) + 1;
        let error = Error::invalid(format!("column {number} holds words"))
            .with_hint("remove them, or give header = false to read words as indeterminates");
        Err(self.at_cell(rows[rows.len() - 1], j, error))
    }

    /// Where a column stood before any were skipped.
    pub(super) fn column_in_file(&self, j: usize) -> usize {
        self.skipped_columns.iter().fold(j, |j, &skipped| j + usize::from(skipped <= j))
    }
}
