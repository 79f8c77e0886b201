//! How well a dialect reads a sample of a table.

use super::Row;
use super::dialect::{Dialect, SAMPLE_CELLS};
use super::split::{Line, rows};
use crate::language::files::cells::{
    is_formula, is_gap, is_index_of_r, is_label, is_missing, is_text,
};
use crate::language::files::numerals::{is_numeral, is_numeral_with};

pub struct Trial {
    pub dialect: Dialect,
    /// The rows that look like data: entries, perhaps after a label.
    pub rows: Vec<Row>,
    /// How many lines those take.
    pub lines: usize,
    pub is_even: bool,
}

impl Trial {
    pub fn new(dialect: Dialect, sample: &[Line], decimal: Option<char>) -> Trial {
        let judge = Judge { is_spaced: dialect.delimiter == ' ', decimal };
        let all = rows(sample, dialect);
        let mut lines: Vec<&[Row]> = all.chunk_by(|a, b| a.line == b.line).collect();
        lines.retain(|line| line.iter().all(|row| judge.is_data(row)));
        let rows = lines.concat();
        Trial { dialect, lines: lines.len(), is_even: are_even(&rows), rows }
    }

    /// Whether the other reading is worth a word. Spaces within labels and formulas are no doubt.
    pub fn has_rival(&self, other: &Trial) -> bool {
        let is_phrase = |cell: &str| cell.contains(' ') && !is_numeral(cell);
        let has_phrases = self.rows.iter().any(|row| row.cells().take(SAMPLE_CELLS).any(is_phrase));
        let cuts_phrases = other.dialect.delimiter == ' ' && has_phrases;
        other.lines == self.lines && other.is_even && !cuts_phrases && !self.has_same_cells(other)
    }

    fn has_same_cells(&self, other: &Trial) -> bool {
        let is_filled = |cell: &&str| !cell.is_empty();
        let is_same =
            |(a, b): (&Row, &Row)| a.cells().filter(is_filled).eq(b.cells().filter(is_filled));
        self.rows.len() == other.rows.len() && self.rows.iter().zip(&other.rows).all(is_same)
    }
}

/// The first of three or more rows may be a header or a size, and have another width.
fn are_even(rows: &[Row]) -> bool {
    let data = if rows.len() > 2 { &rows[1..] } else { rows };
    let have_one_width = data.iter().all(|row| row.len() == data[0].len());
    have_one_width || rows.iter().all(|row| row.filled() == rows[0].filled())
}

/// Tells data from what a wrong delimiter makes of it.
struct Judge {
    is_spaced: bool,
    decimal: Option<char>,
}

impl Judge {
    fn is_data(&self, row: &Row) -> bool {
        if row.is_blank() || self.is_lone_number(row) {
            return false;
        }
        let first = row.cell(0);
        let has_label = row.len() > 1 && (self.is_name(first) || is_index_of_r(first));
        // Between spaces, words among numbers are more likely a sentence than a column.
        let may_have_words = !self.is_spaced && row.cells().take(SAMPLE_CELLS).any(is_numeral);
        let is_in_place =
            |cell| self.is_entry(cell) || may_have_words && is_text(cell) && self.is_name(cell);
        let mut others = row.cells().take(SAMPLE_CELLS).skip(1);
        (has_label || self.is_entry(first)) && others.all(is_in_place)
    }

    /// One number with commas, alone in its line, is more likely several.
    fn is_lone_number(&self, row: &Row) -> bool {
        let has_stray_comma = row.has(',') && self.decimal != Some(',');
        self.is_spaced && row.len() == 1 && has_stray_comma && is_numeral(row.cell(0))
    }

    fn is_entry(&self, cell: &str) -> bool {
        let is_number = match self.decimal {
            Some(mark) => is_numeral_with(cell, mark),
            None => is_numeral(cell),
        };
        self.is_clean(cell) && (is_number || is_missing(cell) || is_gap(cell) || is_formula(cell))
    }

    fn is_name(&self, cell: &str) -> bool {
        self.is_clean(cell) && is_label(cell, true) && !cell.contains([';', '|', '\t'])
    }

    /// Where spaces part the cells, a comma at the end of one is a delimiter and no decimal mark.
    fn is_clean(&self, cell: &str) -> bool {
        let has_outer_comma = cell.starts_with(',') || cell.ends_with(',');
        !(self.is_spaced && has_outer_comma)
    }
}
