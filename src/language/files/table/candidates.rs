//! The dialects whose signs are in a table.

use super::dialect::{Dialect, SAMPLE_CELLS};
use crate::language::files::numerals::is_numeral;

/// The dialects that the `lines` allow, the likeliest first.
pub fn candidates(lines: &[&str], decimal: Option<char>) -> Vec<Dialect> {
    let signs = Signs::of(lines);
    let inner = signs.inner_delimiters(decimal);
    let with = |semicolons_end_rows, has_bar| {
        inner.iter().map(move |&delimiter| Dialect { delimiter, semicolons_end_rows, has_bar })
    };
    let has_bar = signs.all(has_one_bar_a_row);
    let is_one_line = lines.len() == 1;
    let semicolons_end_lines = signs.all(|line| !line.trim_end_matches(';').contains(';'));

    let mut dialects = Vec::new();
    let mut less_likely = Vec::new();
    if signs.has(";") {
        let has_spaced_rows = !signs.has(",") && signs.all(has_spaces_in_each_row);
        if semicolons_end_lines || is_one_line && has_spaced_rows {
            dialects.extend(with(true, has_bar));
        } else if is_one_line {
            less_likely.extend(with(true, has_bar));
        }
    }
    if has_bar && signs.has(" | ") {
        dialects.extend(with(false, true));
    } else if has_bar {
        less_likely.extend(with(false, true));
    }
    for delimiter in ['\t', ';', '|'] {
        if signs.has(&delimiter.to_string()) {
            dialects.push(Dialect::plain(delimiter));
        }
    }
    dialects.extend(less_likely);
    dialects.extend(with(false, false));
    dialects
}

/// Lines without what is in quotes or parentheses, which hide their signs.
struct Signs(Vec<String>);

impl Signs {
    fn of(lines: &[&str]) -> Signs {
        let bare = |line: &&str| {
            let outside: Vec<&str> = line.split(['"', '(', ')']).step_by(2).collect();
            outside.join("0")
        };
        Signs(lines.iter().map(bare).collect())
    }

    fn has(&self, sign: &str) -> bool {
        self.0.iter().any(|line| line.contains(sign))
    }

    fn all(&self, test: impl Fn(&str) -> bool) -> bool {
        self.0.iter().all(|line| test(line.trim()))
    }

    /// Spaces and commas, which may also stand within a cell.
    fn inner_delimiters(&self, decimal: Option<char>) -> &'static [char] {
        let has_sums = self.has(" + ") || self.has(" - ");
        if !self.has(",") && !has_sums {
            &[' ']
        } else if self.all(|line| may_have_decimal_commas(line, decimal)) {
            &[' ', ',']
        } else {
            &[',', ' ']
        }
    }
}

fn may_have_decimal_commas(line: &str, decimal: Option<char>) -> bool {
    let is_number =
        |word: &str| is_numeral(word) && !word.starts_with(',') && !word.ends_with([',', ';']);
    let has_several_words = |row: &str| row.split_whitespace().nth(1).is_some();
    if decimal != Some(',') && !line.split([';', '|']).any(has_several_words) {
        return false;
    }
    let words = line.split([' ', '\t', ';', '|']).filter(|word| !word.is_empty());
    words.take(SAMPLE_CELLS).all(is_number)
}

fn has_spaces_in_each_row(line: &str) -> bool {
    line.split(';').all(|row| row.trim().contains(' '))
}

fn has_one_bar_a_row(line: &str) -> bool {
    let mut rows = line.split(';').map(str::trim).filter(|row| !row.is_empty());
    rows.all(|row| {
        let is_inside = !row.starts_with('|') && !row.ends_with('|');
        is_inside && row.matches('|').count() == 1
    })
}
