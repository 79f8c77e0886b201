//! Octave's text files: each variable is a few lines such as `# type: matrix`, and then its numbers.

use super::Reader;
use super::choice::{listed, named, several};
use super::filling::{Filling, Symmetry, count, position, ring_of};
use super::lines::is_comment;
use crate::algebra::scalar::Scalar;
use crate::base::context::{checkpoint, paced};
use crate::base::error::{Result, quantity};
use crate::language::value::{Range, Value};

struct Variable<'t> {
    name: &'t str,
    keys: Vec<(&'t str, &'t str)>,
    lines: Vec<&'t str>,
}

/// The key and the value of `# rows: 2`.
fn keyword(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.strip_prefix(['#', '%'])?.split_once(':')?;
    Some((key.trim(), value.trim()))
}

pub fn has_header(text: &str) -> bool {
    let comments = text.lines().take_while(|line| line.is_empty() || is_comment(line));
    let keys: Vec<_> = comments.take(100).filter_map(keyword).collect();
    keys.windows(2).any(|pair| {
        let is_type = ["matrix", "scalar", "range", "string", "cell", "struct", "bool", "handle"]
            .iter()
            .any(|kind| pair[1].1.ends_with(kind));
        pair[0].0 == "name" && pair[1].0 == "type" && is_type
    })
}

impl<'t> Variable<'t> {
    fn key(&self, wanted: &str) -> Option<&'t str> {
        self.keys.iter().find(|(key, _)| *key == wanted).map(|(_, value)| *value)
    }

    fn kind(&self) -> &'t str {
        self.key("type").unwrap_or("")
    }

    fn is_numeric(&self) -> bool {
        ["matrix", "scalar", "range", "bool"].iter().any(|kind| self.kind().ends_with(kind))
    }

    /// How many of the variables after it are its own cells or fields.
    fn members(&self) -> usize {
        let size = |key| self.key(key).and_then(count);
        match self.kind().trim_start_matches("global ") {
            "cell" => match size("rows").zip(size("columns")) {
                Some((rows, columns)) => rows.saturating_mul(columns),
                None => self.words().filter_map(count).fold(1, usize::saturating_mul),
            },
            "struct" | "scalar struct" | "class" | "function handle" => size("length").unwrap_or(0),
            _ => 0,
        }
    }

    fn words(&self) -> impl Iterator<Item = &'t str> {
        paced(self.lines.iter().flat_map(|line| line.split_whitespace()))
    }
}

/// Those that are no part of another.
fn variables(text: &str) -> Vec<Variable<'_>> {
    let mut all: Vec<Variable> = Vec::new();
    for line in paced(text.lines()) {
        match (keyword(line), all.last_mut()) {
            (Some(("name", name)), _) => {
                all.push(Variable { name, keys: Vec::new(), lines: Vec::new() })
            }
            (Some(pair), Some(variable)) => variable.keys.push(pair),
            (None, Some(variable)) if !line.trim().is_empty() && !is_comment(line) => {
                variable.lines.push(line)
            }
            _ => {}
        }
    }
    let mut pending = 0usize;
    all.retain(|variable| {
        let is_outermost = pending == 0;
        pending = pending.saturating_sub(1).saturating_add(variable.members());
        is_outermost
    });
    all
}

impl Reader<'_> {
    pub(super) fn octave(&mut self, text: &str) -> Result<Value> {
        let all = variables(text);
        let variable = self.chosen(&all)?;
        if !variable.is_numeric() {
            return Err(self.error(
                variable.name,
                format!("{} is no matrix: its type is {}", variable.name, variable.kind()),
            ));
        }
        if let Some(long) = variable.words().find(|word| is_binary_fraction(word)) {
            self.notes.push(format!(
                "decimals such as {long} are read exactly; approx(A, 15) rounds them"
            ));
        }
        if variable.kind().ends_with("range") {
            self.octave_range(variable)
        } else {
            self.octave_matrix(variable)
        }
    }

    fn chosen<'v, 't>(&mut self, all: &'v [Variable<'t>]) -> Result<&'v Variable<'t>> {
        let names: Vec<_> = all.iter().map(|variable| variable.name).collect();
        if let Some(wanted) = self.options.name.take() {
            return Ok(&all[named("variable", &wanted, &names)?]);
        }
        let (numeric, others): (Vec<_>, Vec<_>) =
            all.iter().partition(|variable| variable.is_numeric());
        let names_of = |variables: &[&Variable<'t>]| {
            Vec::from_iter(variables.iter().map(|variable| variable.name))
        };
        match numeric[..] {
            [] => all.first().ok_or_else(|| self.no_matrix()),
            [only] => {
                if !others.is_empty() {
                    self.notes.push(format!(
                        "read {}, and skipped what is no matrix: {}",
                        only.name,
                        listed(&names_of(&others))
                    ));
                }
                Ok(only)
            }
            [_, second, ..] => Err(self.locate(second.name, several(&names_of(&numeric)))),
        }
    }

    /// The real part, and for `(1,2)` the imaginary one.
    fn octave_parts(&mut self, word: &str, is_complex: bool) -> Result<Vec<Scalar>> {
        let pair = word.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')?.split_once(','));
        match (pair, self.options.empty.as_ref().and_then(Value::as_rational)) {
            (Some((real, imaginary)), _) if is_complex => {
                Ok(vec![self.number(real)?, self.number(imaginary)?])
            }
            (_, Some(empty)) if super::cells::is_missing(word) => Ok(vec![empty.into()]),
            _ if super::cells::is_missing(word) => Err(self.locate(word, super::cells::no_value())),
            _ => Ok(vec![self.number(word)?]),
        }
    }

    fn octave_range(&mut self, variable: &Variable) -> Result<Value> {
        let line = variable.lines.first().copied().unwrap_or(variable.name);
        let words = self.words(line, line.split_whitespace().count().clamp(3, 4))?;
        let bound = |k: usize| self.number(words[k]).map(|n| Value::scalar(&ring_of(false), n));
        if words.iter().any(|word| is_binary_fraction(word))
            || words.get(3).is_some_and(|reversed| *reversed != "0")
        {
            return Err(self
                .error(line, "rounding decides where this range ends")
                .with_hint("in Octave, save [r] in place of r"));
        }
        let range = Range::new(&bound(0)?, Some(&bound(2)?), &bound(1)?)
            .map_err(|error| self.locate(line, error))?;
        let row = range.into_list().to_vector()?.into_row();
        Ok(Value::Matrix(row))
    }

    /// The rows and the columns. With `ndims`, they are the first of the `words`.
    fn octave_shape<'t>(
        &self,
        variable: &Variable<'t>,
        words: &mut impl Iterator<Item = &'t str>,
    ) -> Result<(usize, usize)> {
        let size = |word: Option<&str>| self.count(word.unwrap_or(variable.name));
        if let Some(order) = variable.key("size") {
            return Ok((self.count(order)?, self.count(order)?));
        }
        match variable.key("ndims") {
            _ if !variable.kind().ends_with("matrix") => Ok((1, 1)),
            None => Ok((size(variable.key("rows"))?, size(variable.key("columns"))?)),
            Some("2") => Ok((size(words.next())?, size(words.next())?)),
            Some(other) => Err(self.error(
                other,
                format!("{} has {other} dimensions, and a matrix has 2", variable.name),
            )),
        }
    }

    fn octave_matrix(&mut self, variable: &Variable) -> Result<Value> {
        let kind = variable.kind();
        let is_complex = kind.contains("complex");
        let mut words = variable.words();
        let (rows, columns) = self.octave_shape(variable, &mut words)?;
        let words: Vec<_> = words.collect();
        let (promised, per_entry) = match variable.key("nnz") {
            Some(stored) => (self.count(stored)?, 3),
            None if kind.contains("diagonal") || kind.contains("permutation") => {
                (rows.min(columns), 1)
            }
            None => (rows.saturating_mul(columns), 1),
        };
        if words.len() != promised.saturating_mul(per_entry) {
            let message = format!(
                "the sizes promise {}, but {} follow",
                quantity(promised, "entry"),
                words.len() / per_entry
            );
            return Err(self.error(variable.name, message));
        }
        let mut filling = Filling::new(ring_of(is_complex), rows, columns, Symmetry::General)?;
        for (k, entry) in words.chunks(per_entry).enumerate() {
            checkpoint();
            if kind.contains("permutation") {
                let other = position(entry[0], rows, "row")
                    .map_err(|error| self.locate(entry[0], error))?;
                filling.add(
                    if variable.key("orient") == Some("r") { (k, other) } else { (other, k) },
                    &[],
                )?;
                continue;
            }
            let place = if per_entry == 3 {
                self.place(entry, &filling.matrix)?
            } else if kind.contains("diagonal") {
                (k, k)
            } else if variable.key("ndims").is_some() {
                (k % rows, k / rows)
            } else {
                (k / columns, k % columns)
            };
            filling.add(place, &self.octave_parts(entry[per_entry - 1], is_complex)?)?;
        }
        Ok(filling.finish())
    }
}

/// Whether it is a float printed to 17 digits, as 0.10000000000000001 is.
fn is_binary_fraction(word: &str) -> bool {
    word.len() > 17
        && word.contains('.')
        && word.split(['e', ',']).any(|part| part.bytes().filter(u8::is_ascii_digit).count() > 15)
}
