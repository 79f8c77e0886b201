//! Matrix Market and SMS files. Entries that are listed twice add up.

use super::Reader;
use super::filling::{Filling, Symmetry, count, position, ring_of};
use super::lines::content_lines;
use super::numerals::rational;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::stored::StoredMatrix;
use crate::base::context::checkpoint;
use crate::base::error::{Result, quantity};
use crate::language::value::Value;

/// A small letter in the header could be an indeterminate, so then the last line must fit too.
pub fn is_sms(text: &str) -> bool {
    let first = content_lines(text).next().unwrap_or("");
    let [rows, columns, letter] = first.split_whitespace().take(4).collect::<Vec<_>>()[..] else {
        return false;
    };
    let has_end =
        || content_lines(text).last().is_some_and(|last| last.split_whitespace().eq(["0"; 3]));
    count(rows).and(count(columns)).is_some()
        && (["M", "I", "R", "P"].contains(&letter)
            || ["m", "i", "r", "p"].contains(&letter) && has_end())
}

/// Where the banner is, if one of the first lines has it. Some programs write a single `%`.
pub fn banner(text: &str) -> Option<usize> {
    let head: String = text.chars().take(500).collect();
    head.to_ascii_lowercase().find("%matrixmarket")
}

impl Reader<'_> {
    pub(super) fn count(&self, word: &str) -> Result<usize> {
        count(word).ok_or_else(|| self.error(word, "expected a size or an index"))
    }

    pub(super) fn number(&self, word: &str) -> Result<Scalar> {
        let value = rational(word, '.')
            .filter(|_| !word.contains([',', '%']))
            .ok_or_else(|| self.error(word, "expected a number"))?;
        Ok(value.map_err(|error| self.locate(word, error))?.to_scalar()?.1.clone())
    }

    pub(super) fn words<'t>(&self, line: &'t str, count: usize) -> Result<Vec<&'t str>> {
        checkpoint();
        let words: Vec<_> = line.split_whitespace().collect();
        if words.len() == count {
            return Ok(words);
        }
        Err(self.error(
            line,
            format!(
                "expected {} on this line, but found {}",
                quantity(count, "number"),
                words.len()
            ),
        ))
    }

    fn start(&self, words: &[&str], ring: Scalars, symmetry: Symmetry) -> Result<Filling> {
        let rows = self.count(words[0])?;
        let columns = self.count(words[1])?;
        Filling::new(ring, rows, columns, symmetry).map_err(|error| self.locate(words[1], error))
    }

    /// From the first two words.
    pub(super) fn place(&self, words: &[&str], a: &StoredMatrix) -> Result<(usize, usize)> {
        let index =
            |word, most, noun| position(word, most, noun).map_err(|error| self.locate(word, error));
        Ok((index(words[0], a.rows(), "row")?, index(words[1], a.columns(), "column")?))
    }

    fn add(
        &self,
        filling: &mut Filling,
        place: (usize, usize),
        parts: &[&str],
        line: &str,
    ) -> Result<()> {
        let parts = parts.iter().map(|word| self.number(word)).collect::<Result<Vec<_>>>()?;
        filling.add(place, &parts).map_err(|error| self.locate(line, error))
    }

    pub(super) fn matrix_market(&mut self, text: &str) -> Result<Value> {
        let start = banner(text)
            .ok_or_else(|| self.error(&text[..0], "the line %%MatrixMarket is missing"))?;
        let text = &text[start..];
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
        let mut lines = content_lines(text);
        let size_line =
            lines.next().ok_or_else(|| self.error(banner, "the line with the sizes is missing"))?;
        let sizes = self.words(size_line, if is_array { 2 } else { 3 })?;
        let mut filling = self.start(&sizes, ring_of(parts == 2), symmetry)?;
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
        if found == promised {
            return Ok(filling.finish());
        }
        Err(self.error(
            size_line,
            format!(
                "the sizes promise {}, but the file ends after {found}",
                quantity(promised, "entry")
            ),
        ))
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
                    None => Ok(filling.finish()),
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
