//! A matrix that is filled entry by entry, perhaps from one triangle. Repeated entries add up.

use crate::algebra::coefficients::Number;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::stored::StoredMatrix;
use crate::base::error::{Error, Result};
use crate::base::matrix::Shape;
use crate::base::ring::Ring;
use crate::language::value::Value;

#[derive(Clone, Copy, PartialEq)]
pub enum Symmetry {
    General,
    Symmetric,
    Skew,
    Hermitian,
}

pub struct Filling {
    ring: Scalars,
    pub matrix: StoredMatrix,
    symmetry: Symmetry,
    /// Whether the entries off the diagonal are below it, once one has been seen.
    is_lower: Option<bool>,
}

/// The ring of a file that has one or two parts to a number.
pub fn ring_of(is_complex: bool) -> Scalars {
    if is_complex { Scalars::gaussian() } else { Scalars::RATIONAL }
}

/// A size, or an index. One that no machine can hold is left to the memory limit.
pub fn count(word: &str) -> Option<usize> {
    let are_digits = !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
    are_digits.then(|| word.parse().unwrap_or(usize::MAX).min(usize::MAX >> 1))
}

/// An index from 1 as a position from 0. No error here is yet given a place.
pub fn position(word: &str, most: usize, noun: &str) -> Result<usize> {
    match count(word) {
        Some(index) if (1..=most).contains(&index) => Ok(index - 1),
        Some(_) => Err(Error::invalid(format!(
            "there is no {noun} {word}: they are numbered from 1 to {most}"
        ))),
        None => Err(Error::invalid("expected a size or an index")),
    }
}

impl Filling {
    pub fn new(ring: Scalars, rows: usize, columns: usize, symmetry: Symmetry) -> Result<Filling> {
        if symmetry != Symmetry::General && rows != columns {
            return Err(Error::invalid("a matrix with a symmetry must be square"));
        }
        Ok(Filling {
            matrix: StoredMatrix::zeros(&ring, Shape::new(rows, columns)),
            ring,
            symmetry,
            is_lower: None,
        })
    }

    /// `parts` are the real and the imaginary part, as far as there are any. A pattern has none.
    pub fn add(&mut self, (i, j): (usize, usize), parts: &[Scalar]) -> Result<()> {
        let Filling { ring, matrix, symmetry, is_lower } = self;
        let real = parts.first().unwrap_or(&Scalar::ONE);
        let imaginary =
            parts.get(1).map_or(Scalar::ZERO, |b| ring.mul(b, &Number::generator().into()));
        let entry = ring.add(real, &imaginary);
        let mirrored = match symmetry {
            Symmetry::Skew => ring.neg(&entry),
            Symmetry::Hermitian => ring.sub(real, &imaginary),
            _ => entry.clone(),
        };
        if i == j && mirrored != entry {
            return Err(Error::invalid(
                "this entry on the diagonal breaks the symmetry that the header names",
            ));
        }
        if i != j && *symmetry != Symmetry::General {
            if *is_lower.get_or_insert(i > j) != (i > j) {
                return Err(Error::invalid("with a symmetry, only one triangle may be listed"));
            }
            matrix.set(j, i, ring.add(&matrix.get(j, i), &mirrored));
        }
        matrix.set(i, j, ring.add(&matrix.get(i, j), &entry));
        Ok(())
    }

    pub fn finish(self) -> Value {
        self.matrix.into()
    }
}
