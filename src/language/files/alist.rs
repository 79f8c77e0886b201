//! MacKay's alist format for the parity checks of LDPC codes.
//!
//! It has the numbers of columns and rows, the greatest weights, the weight of each column and row,
//! and then the places of the ones twice: by columns and by rows. Zeros only pad the lists.

use std::collections::BTreeSet;

use super::Reader;
use super::filling::{Filling, Symmetry, count, position};
use super::lines::content_lines;
use crate::algebra::scalar::Scalars;
use crate::base::context::{checkpoint, paced};
use crate::base::error::Result;
use crate::language::value::Value;

/// Whether the lengths of the first four lines fit, and are not those of a table.
pub fn has_header(text: &str) -> bool {
    let mut lines = content_lines(text).map(str::split_whitespace);
    let Some(sizes) =
        lines.next().and_then(|words| words.take(3).map(count).collect::<Option<Vec<_>>>())
    else {
        return false;
    };
    let [columns, rows] = sizes[..] else { return false };
    [columns, rows] != [2, 2]
        && [2, columns, rows]
            .into_iter()
            .all(|length| lines.next().is_some_and(|words| words.count() == length))
}

impl Reader<'_> {
    pub(super) fn alist(&mut self, text: &str) -> Result<Value> {
        let first = content_lines(text).next().unwrap_or(text);
        if first.split_whitespace().count() == 3 {
            return Err(self
                .error(first, "this alist is over a larger field, and only binary ones are read"));
        }
        let end = &text[text.trim_end().len()..][..0];
        let mut words = paced(content_lines(text).flat_map(str::split_whitespace));
        let cut_short = || self.error(end, "the file is cut short: an alist has each 1 twice");
        let mut counts = |length: usize| -> Result<Vec<usize>> {
            (0..length).map(|_| self.count(words.next().ok_or_else(cut_short)?)).collect()
        };
        let [columns, rows, _, _] = counts(4)?[..] else { unreachable!("four were asked for") };
        let column_weights = counts(columns)?;
        let row_weights = counts(rows)?;

        let mut places = words.filter(|word| count(word) != Some(0));
        let mut next_place = |most: usize, noun: &str| -> Result<(&str, usize)> {
            let word = places.next().ok_or_else(cut_short)?;
            Ok((word, position(word, most, noun).map_err(|error| self.locate(word, error))?))
        };
        let mut filling = Filling::new(Scalars::RATIONAL, rows, columns, Symmetry::General)?;
        let mut unconfirmed = BTreeSet::new();
        for (j, &weight) in column_weights.iter().enumerate() {
            for _ in 0..weight {
                let (word, i) = next_place(rows, "row")?;
                if !unconfirmed.insert((i, j)) {
                    return Err(self.error(word, format!("column {} lists this row twice", j + 1)));
                }
                filling.add((i, j), &[])?;
            }
        }
        for (i, &weight) in row_weights.iter().enumerate() {
            checkpoint();
            for _ in 0..weight {
                let (word, j) = next_place(columns, "column")?;
                if !unconfirmed.remove(&(i, j)) {
                    let message =
                        format!("row {} lists this column, which does not list it", i + 1);
                    return Err(self.error(word, message));
                }
            }
        }
        if let Some((i, j)) = unconfirmed.first() {
            let message = format!("column {} lists row {}, which does not list it", j + 1, i + 1);
            return Err(self.error(first, message));
        }
        match places.next() {
            Some(more) => Err(self.error(more, "this comes after the last list of the alist")),
            None => Ok(filling.finish()),
        }
    }
}
