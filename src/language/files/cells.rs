//! What one cell of a table holds.

use super::Reader;
use super::numerals::{is_numeral, rational};
use crate::base::error::{Error, ErrorKind, Result, Source};
use crate::language::syntax::{is_abridged, left_out, parse};
use crate::language::value::Value;

pub fn is_missing(cell: &str) -> bool {
    let words = ["", "na", "n/a", "nan", "null", "none", "-", "?"];
    words.iter().any(|word| word.eq_ignore_ascii_case(cell)) || starts_with_spreadsheet_error(cell)
}

pub const DATES_FROM_FRACTIONS: &str =
    "a spreadsheet turns 1/2 into a date, unless the cell is formatted as a number or as text";

/// Such as `2026-01-31`, `31.1.26`, `1/31/2026`, `2026-01` and `12:30`, or a date and a time.
pub fn is_date(cell: &str) -> bool {
    let lengths = |text: &str, mark: char| {
        let digits = |part: &str| part.bytes().all(|b| b.is_ascii_digit()).then_some(part.len());
        text.split(mark).take(4).map(digits).collect::<Option<Vec<_>>>().unwrap_or_default()
    };
    let is_day = |text: &str| {
        let has_three_parts =
            |mark| matches!(lengths(text, mark)[..], [4, 1 | 2, 1 | 2] | [1 | 2, 1 | 2, 2 | 4]);
        ['-', '/', '.'].into_iter().any(has_three_parts) || lengths(text, '-') == [4, 2]
    };
    let is_time = |text: &str| matches!(lengths(text, ':')[..], [1 | 2, 2] | [1 | 2, 2, 2]);
    // Most cells are numbers, which have none of these marks inside.
    let has_mark = cell.get(1..).is_some_and(|rest| rest.contains(['-', '/', '.', ':']));
    has_mark
        && match cell.split_once([' ', 'T']) {
            Some((day, time)) => is_day(day) && is_time(time),
            None => is_day(cell) || is_time(cell),
        }
}

pub fn no_value() -> Error {
    Error::invalid("this cell has no value").with_hint("empty = 0 reads such cells as 0")
}

/// Whether it is the dots of a display that leaves something out.
pub fn is_gap(cell: &str) -> bool {
    cell == ".." || cell.len() <= 6 && is_abridged(cell)
}

/// Whether it may be a formula. Dates and ranges would pass as arithmetic.
fn is_like_formula(cell: &str) -> bool {
    cell.contains(|c: char| c.is_alphabetic() || c == '^' || c == '(')
        && !cell.contains(['#', ';', '='])
}

/// Whether it reads as a formula in short names.
pub fn is_formula(cell: &str) -> bool {
    is_like_formula(cell) && !has_word(cell) && parse(&Source::new(None, cell)).is_ok()
}

pub fn starts_with_spreadsheet_error(text: &str) -> bool {
    let errors = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!"];
    errors.iter().any(|error| text.starts_with(error))
}

/// Whether the cell has a run of letters that is too long to be a usual indeterminate.
pub fn has_word(cell: &str) -> bool {
    // A bare `sin(t)` heads many a table. In parentheses, as `write` puts it, it is an entry.
    let is_call =
        |run: &str| cell.starts_with('(') && ["exp", "cos", "sin", "real", "imag"].contains(&run);
    let is_word = |run: &str| {
        run.chars().count() > 2 && !["sqrt", "root", "Mod"].contains(&run) && !is_call(run)
    };
    cell.split(|c: char| !c.is_alphabetic()).any(is_word)
}

/// `[1,]`, `[,2]`, or a vector's `[1]`.
pub fn is_index_of_r(cell: &str) -> bool {
    let inside = cell.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    inside.is_some_and(|inside| inside.trim_matches(',').parse::<u32>().is_ok())
}

/// Whether the cell is words and no formula. A `short` name such as x counts as a word too.
pub fn is_label(cell: &str, short: bool) -> bool {
    if is_index_of_r(cell) || is_date(cell) {
        return true;
    }
    if is_numeral(cell)
        || is_missing(cell)
        || cell.starts_with('(')
        || !cell.contains(char::is_alphabetic)
    {
        return false;
    }
    short && (crate::language::syntax::name(cell).is_ok() || has_word(cell))
        || parse(&Source::new(None, cell)).is_err()
}

/// Whether the cell may stand in a column of names or dates. After a digit, words are more likely the
/// rest of a number that a wrong delimiter has cut.
pub fn is_text(cell: &str) -> bool {
    is_date(cell) || !cell.starts_with(|c: char| c.is_ascii_digit()) && is_label(cell, true)
}

/// As NumPy, JSON's dialects, SymPy and Mathematica write it.
pub fn is_infinite(cell: &str) -> bool {
    let unsigned = cell.trim_start_matches(['-', '−', '+']);
    let words = ["inf", "infinity", "∞", "oo", "zoo", "complexinfinity"];
    words.iter().any(|word| word.eq_ignore_ascii_case(unsigned))
}

/// Such as `1.0e+00+2.0e+00j`.
fn is_numpy_complex(text: &str) -> bool {
    let Some(rest) = text.strip_suffix('j') else { return false };
    let has_name = rest.starts_with('e') || rest.contains(|c: char| c.is_alphabetic() && c != 'e');
    !has_name && rest.ends_with(|c: char| c.is_ascii_digit())
}

impl Reader<'_> {
    /// A number or a formula. An error is not yet given a place in the file.
    pub(super) fn entry(&mut self, cell: &str, mark: char) -> Result<Value> {
        if let Some(number) = rational(cell, mark) {
            return number;
        }
        let inside = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or("");
        if is_missing(cell) {
            return self.options.empty.clone().ok_or_else(no_value);
        } else if cell == "⋅" {
            // Julia's zero.
            return Ok(Value::integer(0));
        } else if is_gap(cell) {
            return Err(left_out());
        } else if is_date(cell) {
            return Err(Error::invalid("this cell is a date or a time, and not a number")
                .with_hint(DATES_FROM_FRACTIONS));
        } else if is_infinite(cell) && !self.has_exact_names {
            return Err(Error::invalid(format!("{cell} is not a number, and no ring holds it")));
        } else if is_numeral(cell) {
            return Err(Error::invalid(format!(
                "the decimal mark of this file is \"{mark}\", but {cell} has the other"
            )));
        } else if is_numeral(inside) && !inside.contains('/') {
            return Err(Error::invalid(format!("in accounts, {cell} is negative"))
                .with_hint("write it with its sign, and no parentheses"));
        }
        self.formula(cell, inside)
    }

    /// `inside` is what the cell has within parentheses, if it is in them.
    fn formula(&mut self, cell: &str, inside: &str) -> Result<Value> {
        let no_entry = || Error::invalid("this cell is not a number, a fraction or a polynomial");
        if !is_like_formula(cell) {
            return Err(no_entry());
        }
        let is_complex = is_numpy_complex(inside);
        let text = if is_complex { cell.replace('j', "*im") } else { cell.into() };
        // But for NumPy's, the cells in parentheses are those that `write` makes.
        let is_numpys = is_complex || inside.ends_with("nanj") || inside.contains("infj");
        let outer = self.has_exact_names;
        self.has_exact_names |= !inside.is_empty() && !is_numpys;
        let value = self.evaluate_text(&text);
        self.has_exact_names = outer;
        match value {
            Ok(value @ Value::Scalar(..)) => Ok(value),
            Ok(_) => Err(no_entry()),
            Err(error) => match error.kind() {
                ErrorKind::Syntax | ErrorKind::Incomplete => Err(no_entry()),
                _ => Err(error),
            },
        }
    }
}
