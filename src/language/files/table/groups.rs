//! Lines such as `1,234` and `1,05`, which may each be one number.

use super::Row;
use super::dialect::Dialect;
use crate::base::error::Result;
use crate::language::files::Reader;
use crate::language::files::choice::{Reading, decide};
use crate::language::files::numerals::{is_integer, is_numeral};

fn is_digits(cell: &str) -> bool {
    is_integer(cell) && !cell.starts_with('-')
}

fn is_pair(row: &Row) -> bool {
    row.len() == 2 && is_digits(row.cell(1))
}

fn has_groups_of_three(row: &Row) -> bool {
    row.len() > 1 && row.cells().skip(1).all(|cell| cell.len() == 3 && is_digits(cell))
}

fn has_leading_zero(row: &Row) -> bool {
    row.cells().skip(1).any(|cell| cell.len() > 1 && cell.starts_with('0'))
}

impl Reader<'_> {
    pub(super) fn check_digit_groups(&mut self, rows: &[Row], dialect: Dialect) -> Result<()> {
        if dialect != Dialect::plain(',') || self.options.delimiter.is_some() {
            return Ok(());
        }
        let data: Vec<&Row> =
            rows.iter().filter(|row| !row.is_comment && is_numeral(row.cell(0))).collect();
        let are_pairs = data.iter().all(|row| is_pair(row));
        let are_groups = data.iter().all(|row| has_groups_of_three(row));
        let is_spaced_out = |row: &&Row| self.text_of(row).trim().contains([' ', '"', '\t']);
        if data.is_empty() || !(are_pairs || are_groups) || data.iter().any(is_spaced_out) {
            return Ok(());
        }
        let start_short = data.len() == 1 || data.iter().all(|row| row.cell(0).len() < 3);
        let are_thousands = are_pairs && are_groups && start_short;
        let row = match data.iter().find(|row| has_leading_zero(row)) {
            Some(padded) => padded,
            None if are_thousands => data[0],
            None => return Ok(()),
        };
        let cells = if are_pairs { "two cells" } else { "several cells" };
        let readings = vec![
            Reading::new((), cells, "delimiter = \",\"").likely_if(true),
            Reading::new((), "one number", "delimiter = \";\" with decimal = \",\" or \".\"")
                .likely_if(are_pairs),
        ];
        let subject = row.cells().take(5).collect::<Vec<_>>().join(",");
        decide(&subject, readings, &mut self.notes).map_err(|error| self.at_cell(row, 0, error))
    }
}
