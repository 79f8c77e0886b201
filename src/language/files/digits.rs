//! Rows in which each digit is an entry, as the matrices of codes are printed.

use super::Reader;
use super::lines::content_lines;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::stored::StoredMatrix;
use crate::base::context::paced;
use crate::base::error::{Result, quantity};
use crate::base::matrix::Shape;
use crate::base::ring::Integer;
use crate::language::value::Value;

/// Each character of a line that is no space, as a part of it.
pub fn characters(line: &str) -> impl Iterator<Item = &str> {
    line.matches(|c: char| !c.is_whitespace())
}

impl Reader<'_> {
    /// A dot is 0, as GAP shows it.
    pub(super) fn digit_rows(&mut self, text: &str) -> Result<Value> {
        let digit = |character: &str| match character {
            "." => Ok(0),
            _ => character.parse::<u8>().map_err(|_| self.error(character, "expected a digit")),
        };
        let mut rows: Vec<Vec<u8>> = Vec::new();
        for line in content_lines(text) {
            let row = paced(characters(line)).map(digit).collect::<Result<Vec<_>>>()?;
            if let Some(first) = rows.first().filter(|first| first.len() != row.len()) {
                let found = quantity(row.len(), "digit");
                let message = format!("this row has {found}, but the first has {}", first.len());
                return Err(self.error(line, message));
            }
            rows.push(row);
        }
        let shape = Shape::new(rows.len(), rows.first().ok_or_else(|| self.no_matrix())?.len());
        let entry = |i: usize, j: usize| Scalar::from(Integer::from(u32::from(rows[i][j])));
        Ok(StoredMatrix::from_fn(&Scalars::RATIONAL, shape, entry).into())
    }
}
