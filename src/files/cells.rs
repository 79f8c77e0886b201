//! What one cell of a table holds.

use super::Reader;
use super::numerals::{Numeral, is_numeral, rational};
use crate::error::{Error, Result, Source};
use crate::syntax::parse;
use crate::value::Value;

pub fn is_missing(cell: &str) -> bool {
    let words = ["", "na", "n/a", "nan", "null", "none", "-", "?"];
    words.iter().any(|word| word.eq_ignore_ascii_case(cell)) || starts_with_spreadsheet_error(cell)
}

pub fn starts_with_spreadsheet_error(text: &str) -> bool {
    let errors = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!"];
    errors.iter().any(|error| text.starts_with(error))
}

/// Whether the cell has a run of letters that is too long to be a usual indeterminate.
pub fn has_word(cell: &str) -> bool {
    let is_word = |run: &str| run.chars().count() > 2 && !["sqrt", "root", "Mod"].contains(&run);
    cell.split(|c: char| !c.is_alphabetic()).any(is_word)
}

/// Whether the cell is words and no formula. A `short` name such as x counts as a word too.
pub fn is_label(cell: &str, short: bool) -> bool {
    if is_numeral(cell)
        || is_missing(cell)
        || cell.starts_with('(')
        || !cell.contains(char::is_alphabetic)
    {
        return false;
    }
    short && (crate::syntax::name(cell).is_ok() || has_word(cell))
        || parse(&Source::new(None, cell)).is_err()
}

impl Reader<'_> {
    /// The mark that some cell can only be read with. If none decides and it matters, that is an
    /// error.
    pub(super) fn decimal_mark(&self, cells: &[&str], delimiter: char) -> Result<char> {
        let marked = || cells.iter().filter(|cell| cell.contains(['.', ',']));
        let readings = |cell: &str| ['.', ','].map(|mark| Numeral::scan(cell, mark).is_some());
        let decided = marked().find_map(|cell| match readings(cell) {
            [true, false] => Some('.'),
            [false, true] => Some(','),
            _ => None,
        });
        let doubtful = marked()
            .find(|cell| readings(cell) == [true; 2] && (cell.contains(',') || delimiter == ';'));
        match (self.options.decimal.or(decided), doubtful) {
            (None, Some(cell)) => Err(self
                .error(cell, format!("{cell} could have a decimal mark or a thousands separator"))
                .with_hint("decimal = \",\" or decimal = \".\" names the decimal mark")),
            (mark, _) => Ok(mark.unwrap_or('.')),
        }
    }

    pub(super) fn cell(&mut self, cell: &str, mark: char) -> Result<Value> {
        self.entry(cell, mark).map_err(|error| self.locate(cell, error.without_place()))
    }

    /// A number or a formula. An error is not yet given a place in the file.
    pub(super) fn entry(&mut self, cell: &str, mark: char) -> Result<Value> {
        if let Some(number) = rational(cell, mark) {
            return number;
        }
        let inside = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or("");
        if is_missing(cell) {
            let error = || {
                Error::invalid("this cell has no value")
                    .with_hint("empty = 0 reads such cells as 0")
            };
            return self.options.empty.clone().ok_or_else(error);
        } else if is_numeral(cell) {
            return Err(Error::invalid(format!(
                "the decimal mark of this file is \"{mark}\", but {cell} has the other"
            )));
        } else if is_numeral(inside) && !inside.contains('/') {
            return Err(Error::invalid(format!("in accounts, {cell} is negative"))
                .with_hint("write it with its sign, and no parentheses"));
        }
        // Dates and ranges would pass as arithmetic, and NumPy writes im as j.
        let is_formula = cell.contains(|c: char| c.is_alphabetic() || c == '^' || c == '(')
            && !cell.contains(['#', ';', '=']);
        let is_infinite = !self.has_exact_names
            && ["inf", "infinity"]
                .contains(&cell.trim_start_matches(['-', '+']).to_lowercase().as_str());
        let is_complex = inside.strip_suffix('j').is_some_and(|rest| {
            !rest.contains(|c: char| c.is_alphabetic() && c != 'e')
                && !rest.starts_with('e')
                && rest.ends_with(|c: char| c.is_ascii_digit())
        });
        let text = if is_complex { cell.replace('j', "*im") } else { cell.into() };
        // NumPy's (nan+nanj) is the one cell in parentheses that `write` did not make.
        let is_ours = !inside.is_empty() && !inside.ends_with("nanj") && !inside.contains("infj");
        let outer = self.has_exact_names;
        self.has_exact_names |= is_ours && !is_complex;
        let value = (is_formula && !is_infinite).then(|| self.evaluate_text(&text));
        self.has_exact_names = outer;
        match value {
            Some(Ok(value @ Value::Scalar(..))) => Ok(value),
            Some(Err(error))
                if !matches!(
                    error.kind(),
                    crate::ErrorKind::Syntax | crate::ErrorKind::Incomplete
                ) =>
            {
                Err(error)
            }
            _ => Err(Error::invalid("this cell is not a number, a fraction or a polynomial")),
        }
    }
}
