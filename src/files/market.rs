//! Matrix Market and SMS files. Entries that are listed twice add up.

use super::numerals::rational;
use super::{Reader, content_lines};
use crate::context::checkpoint;
use crate::error::{Result, quantity};
use crate::matrix::Matrix;
use crate::ring::Ring;
use crate::scalar::{Base, Number, Scalar, Scalars};
use crate::value::Value;

#[derive(Clone, Copy, PartialEq)]
enum Symmetry {
    General,
    Symmetric,
    Skew,
    Hermitian,
}

/// A matrix that is being filled.
struct Filling {
    ring: Scalars,
    matrix: Matrix<Scalar>,
    symmetry: Symmetry,
    /// Whether the entries off the diagonal are below it, once one has been seen.
    is_lower: Option<bool>,
}

/// Where the banner is, if one of the first lines has it. Some programs write a single `%`.
pub fn banner(text: &str) -> Option<usize> {
    let head: String = text.chars().take(500).collect();
    head.to_ascii_lowercase().find("%matrixmarket")
}

impl Reader<'_> {
    fn count(&self, word: &str) -> Result<usize> {
        match word.bytes().all(|byte| byte.is_ascii_digit()) {
            true => Ok(word.parse().unwrap_or(usize::MAX >> 1)),
            false => Err(self.error(word, "expected a size or an index")),
        }
    }

    fn number(&self, word: &str) -> Result<Scalar> {
        let value = rational(word, '.')
            .filter(|_| !word.contains([',', '%']))
            .ok_or_else(|| self.error(word, "expected a number"))?;
        Ok(value.map_err(|error| self.locate(word, error))?.to_scalar()?.1.clone())
    }

    fn words<'t>(&self, line: &'t str, count: usize) -> Result<Vec<&'t str>> {
        checkpoint();
        let words: Vec<_> = line.split_whitespace().collect();
        match words.len() == count {
            true => Ok(words),
            false => Err(self.error(
                line,
                format!(
                    "expected {} on this line, but found {}",
                    quantity(count, "number"),
                    words.len()
                ),
            )),
        }
    }

    fn start(&self, words: &[&str], ring: Scalars, symmetry: Symmetry) -> Result<Filling> {
        let (rows, columns) = (self.count(words[0])?, self.count(words[1])?);
        if symmetry != Symmetry::General && rows != columns {
            return Err(self.error(words[1], "a matrix with a symmetry must be square"));
        }
        Ok(Filling { matrix: Matrix::zeros(&ring, rows, columns), ring, symmetry, is_lower: None })
    }

    fn place(&self, words: &[&str], a: &Matrix<Scalar>) -> Result<(usize, usize)> {
        let index = |word: &str, most: usize, noun: &str| match self.count(word)? {
            index if (1..=most).contains(&index) => Ok(index - 1),
            _ => Err(self.error(
                word,
                format!("there is no {noun} {word}: they are numbered from 1 to {most}"),
            )),
        };
        Ok((index(words[0], a.rows(), "row")?, index(words[1], a.columns(), "column")?))
    }

    /// `parts` are the real and the imaginary part, as far as there are any.
    fn add(
        &self,
        filling: &mut Filling,
        (i, j): (usize, usize),
        parts: &[&str],
        line: &str,
    ) -> Result<()> {
        let Filling { ring, matrix, symmetry, is_lower } = filling;
        let real = parts.first().map_or(Ok(Scalar::ONE), |word| self.number(word))?;
        let imaginary = parts.get(1).map_or(Ok(Scalar::ZERO), |word| {
            self.number(word).map(|b| ring.mul(&b, &Number::generator().into()))
        })?;
        let entry = ring.add(&real, &imaginary);
        let mirrored = match symmetry {
            Symmetry::Skew => ring.neg(&entry),
            Symmetry::Hermitian => ring.sub(&real, &imaginary),
            _ => entry.clone(),
        };
        if i == j && mirrored != entry {
            return Err(self.error(
                line,
                "this entry on the diagonal breaks the symmetry that the first line names",
            ));
        }
        if i != j && *symmetry != Symmetry::General {
            if *is_lower.get_or_insert(i > j) != (i > j) {
                return Err(self.error(line, "with a symmetry, only one triangle may be listed"));
            }
            matrix[(j, i)] = ring.add(&matrix[(j, i)], &mirrored);
        }
        matrix[(i, j)] = ring.add(&matrix[(i, j)], &entry);
        Ok(())
    }

    pub(super) fn matrix_market(&mut self, text: &str) -> Result<Value> {
        let banner = text.trim_start().lines().next().unwrap_or(text);
        let words: Vec<_> = banner.split_whitespace().collect();
        let choice = |index: usize, choices: &[&str]| {
            let word = words.get(index).copied().unwrap_or(banner);
            let found = choices.iter().position(|choice| choice.eq_ignore_ascii_case(word));
            found.ok_or_else(|| {
                self.error(
                    word,
                    format!("expected one of {} in the first line", choices.join(", ")),
                )
            })
        };
        let is_array = choice(1, &["matrix"]).and(choice(2, &["coordinate", "array"]))? == 1;
        let parts = [1, 1, 1, 1, 2, 0]
            [choice(3, &["integer", "real", "double", "unsigned-integer", "complex", "pattern"])?];
        let symmetries =
            [Symmetry::General, Symmetry::Symmetric, Symmetry::Skew, Symmetry::Hermitian];
        let symmetry =
            symmetries[choice(4, &["general", "symmetric", "skew-symmetric", "hermitian"])?];
        if is_array && parts == 0 {
            return Err(self.error(banner, "a pattern must be in the coordinate format"));
        }
        let (mut lines, ring) = (
            content_lines(text),
            if parts == 2 { Scalars::over(Base::gaussian()) } else { Scalars::RATIONAL },
        );
        let size_line =
            lines.next().ok_or_else(|| self.error(banner, "the line with the sizes is missing"))?;
        let sizes = self.words(size_line, if is_array { 2 } else { 3 })?;
        let mut filling = self.start(&sizes, ring, symmetry)?;
        let rows = filling.matrix.rows();
        let first_row = |j: usize| [0, j, j + 1, j][symmetry as usize];
        let mut places =
            (0..filling.matrix.columns()).flat_map(|j| (first_row(j)..rows).map(move |i| (i, j)));
        let promised = if is_array { places.clone().count() } else { self.count(sizes[2])? };
        let mut found = 0;
        for line in lines {
            found += 1;
            if found > promised {
                return Err(self.error(
                    line,
                    format!("the sizes promise only {}", quantity(promised, "entry")),
                ));
            }
            let words = self.words(line, parts + if is_array { 0 } else { 2 })?;
            let place = if is_array {
                places.next().unwrap_or_default()
            } else {
                self.place(&words, &filling.matrix)?
            };
            self.add(&mut filling, place, &words[words.len() - parts..], line)?;
        }
        match found == promised {
            true => Ok(Value::matrix(&filling.ring, filling.matrix)),
            false => Err(self.error(
                size_line,
                format!(
                    "the sizes promise {}, but the file ends after {found}",
                    quantity(promised, "entry")
                ),
            )),
        }
    }

    pub(super) fn sms(&mut self, text: &str) -> Result<Value> {
        let mut lines = content_lines(text);
        let first = lines.next().unwrap_or(text);
        let mut filling =
            self.start(&self.words(first, 3)?, Scalars::RATIONAL, Symmetry::General)?;
        while let Some(line) = lines.next() {
            let words = self.words(line, 3)?;
            if words == ["0"; 3] {
                return match lines.next() {
                    None => Ok(Value::matrix(&filling.ring, filling.matrix)),
                    Some(more) => {
                        Err(self
                            .error(more, "this comes after the line 0 0 0 that ends the matrix"))
                    }
                };
            }
            let place = self.place(&words, &filling.matrix)?;
            self.add(&mut filling, place, &words[2..], line)?;
        }
        Err(self.error(first, "the file is cut short: an SMS matrix ends with the line 0 0 0"))
    }
}
