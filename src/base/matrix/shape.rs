//! The size of a matrix, and the errors for sizes that do not fit.

use std::fmt;

use crate::base::error::{Error, Result};

/// As text, it is "2×3".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub rows: usize,
    pub columns: usize,
}

impl Shape {
    pub fn new(rows: usize, columns: usize) -> Shape {
        Shape { rows, columns }
    }

    /// The number of entries. A sparse matrix may have more than this can count.
    pub fn count(self) -> usize {
        self.rows.saturating_mul(self.columns)
    }

    pub fn is_empty(self) -> bool {
        self.rows == 0 || self.columns == 0
    }

    pub fn is_square(self) -> bool {
        self.rows == self.columns
    }

    /// Whether it is a single row or a single column.
    pub fn is_line(self) -> bool {
        self.rows == 1 || self.columns == 1
    }

    pub fn shorter_side(self) -> usize {
        self.rows.min(self.columns)
    }

    /// An error that names `purpose`, unless it is square.
    pub fn require_square(self, purpose: &str) -> Result<()> {
        if self.is_square() {
            return Ok(());
        }
        Err(Error::invalid(format!("{purpose} needs a square matrix, but this one is {self}")))
    }

    /// An error unless the product with a matrix of the shape `right` exists.
    pub fn require_factor(self, right: Shape) -> Result<()> {
        if self.columns == right.rows {
            return Ok(());
        }
        let mut hint = String::from("the left needs as many columns as the right has rows");
        if self.columns == right.columns {
            hint += "; A * B' would fit";
        }
        Err(Error::invalid(format!("cannot multiply a {self} by a {right} matrix")).with_hint(hint))
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}×{}", self.rows, self.columns)
    }
}
