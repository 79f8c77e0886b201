//! The text format of the MeatAxe and of the ATLAS of group representations.
//!
//! An entry numbers an element of the field: its digits in base p are the coefficients in a root of
//! Conway's polynomial. In a field of under 10 elements, each digit is an entry.

use super::Reader;
use super::digits::characters;
use super::filling::{Filling, Symmetry, count, position};
use super::lines::content_lines;
use super::numerals::is_integer;
use crate::algebra::coefficients::{conway_field, modulo};
use crate::algebra::factoring::as_power;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::stored::StoredMatrix;
use crate::base::context::paced;
use crate::base::error::{Error, Result, quantity};
use crate::base::matrix::Shape;
use crate::base::ring::Integer;
use crate::base::ring::primality::is_prime;
use crate::language::value::Value;

/// The MeatAxe has no larger field, and Conway's polynomial is found by a search.
const GREATEST_EXTENSION: usize = 1 << 16;

#[derive(Clone, Copy, PartialEq)]
enum Entries {
    /// Numbered elements of the field.
    Elements,
    /// Any integers, which are taken into the field if there is one.
    Integers,
    /// For each row, the column of its only 1.
    Permutation,
}

struct Header {
    entries: Entries,
    /// The number of elements of the field.
    order: Option<usize>,
    shape: Shape,
}

impl Header {
    /// `matrix field=2 rows=3 cols=4` and its kin.
    fn in_words(line: &str) -> Option<Header> {
        let line = line.split('"').nth(1).unwrap_or(line);
        let setting = |keys: &[&str]| {
            let mut settings = line.split_whitespace().filter_map(|word| word.split_once('='));
            count(settings.find(|setting| keys.contains(&setting.0))?.1)
        };
        let shape = || Some(Shape::new(setting(&["rows", "nor"])?, setting(&["cols", "noc"])?));
        let (entries, order, shape) = match line.split([' ', '-']).next()? {
            "matrix" => (Entries::Elements, Some(setting(&["field"])?), shape()?),
            "integer" => (Entries::Integers, None, shape()?),
            "permutation" => {
                let degree = setting(&["degree", "deg"])?;
                (Entries::Permutation, None, Shape::new(degree, degree))
            }
            _ => return None,
        };
        Some(Header { entries, order, shape })
    }

    /// A mode, the field, the rows and the columns.
    fn in_numbers(line: &str) -> Option<Header> {
        let numbers: Vec<_> = line.split_whitespace().take(5).map(count).collect::<Option<_>>()?;
        let [mode, order, rows, columns] = numbers[..] else { return None };
        let (entries, order, columns) = match mode {
            1 | 3 | 4 | 6 => (Entries::Elements, Some(order), columns),
            5 => (Entries::Integers, Some(order), columns),
            2 => (Entries::Permutation, Some(order), columns),
            12 if columns == 1 => (Entries::Permutation, None, rows),
            _ => return None,
        };
        Some(Header { entries, order, shape: Shape::new(rows, columns) })
    }

    fn promised(&self) -> usize {
        let Shape { rows, columns } = self.shape;
        if self.entries == Entries::Permutation { rows } else { rows.saturating_mul(columns) }
    }

    /// The entries in the lines below the header.
    fn words<'t>(&self, text: &'t str) -> impl Iterator<Item = &'t str> {
        let are_digits = self.entries == Entries::Elements && self.order < Some(10);
        let words = lines(text).skip(1).flat_map(str::split_whitespace);
        paced(words.flat_map(move |word| {
            let digits = characters(word).filter(move |_| are_digits);
            digits.chain((!are_digits).then_some(word))
        }))
    }
}

/// A comment may start anywhere in a line.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    content_lines(text).map(|line| line.split('#').next().unwrap_or(line))
}

/// Four numbers are a header only above as many entries as they promise, in lines that are no table.
pub fn has_header(text: &str) -> bool {
    let Some(first) = lines(text).next() else { return false };
    let is_table = || lines(text).all(|line| line.split_whitespace().count() == 4);
    let fits = |header: Header| {
        let mut words = header.words(text);
        let numbers = words.by_ref().take(header.promised()).filter(|word| is_integer(word));
        !is_table() && numbers.count() == header.promised() && words.next().is_none()
    };
    Header::in_words(first).is_some() || Header::in_numbers(first).is_some_and(fits)
}

fn field(order: usize) -> Result<Scalars> {
    let no_field = || Error::invalid(format!("the MeatAxe has no field of {order} elements"));
    if order < 2 {
        return Err(no_field());
    }
    let (prime, degree) = as_power(&order.into());
    if !is_prime(&prime) || degree > 1 && order > GREATEST_EXTENSION {
        return Err(no_field());
    }
    Ok(Scalars::over(if degree == 1 { modulo(prime)? } else { conway_field(&prime, degree) }))
}

impl Reader<'_> {
    pub(super) fn meataxe(&mut self, text: &str) -> Result<Value> {
        let first = lines(text).next().unwrap_or(&text[..0]);
        let header = Header::in_words(first).or_else(|| Header::in_numbers(first));
        let header = header.ok_or_else(|| {
            self.error(first, "expected a header such as matrix field=2 rows=3 cols=4")
        })?;
        let ring = header.order.map_or(Ok(Scalars::RATIONAL), field);
        let ring = ring.map_err(|error| self.locate(first, error))?;
        let found = header.words(text).count();
        if found != header.promised() {
            let promised = quantity(header.promised(), "entry");
            return Err(self.error(first, format!("this promises {promised}, but {found} follow")));
        }
        if Header::in_words(first).is_none() && self.options.format.is_none() {
            self.notes.push("the first line is read as a header of the MeatAxe".into());
        }
        let mut words = header.words(text);
        if header.entries == Entries::Permutation {
            return self.permutation(ring, header.shape, words);
        }
        let mut fault = None;
        let matrix = StoredMatrix::from_fn(&ring, header.shape, |_, _| {
            let word = words.next().expect("the entries were counted");
            self.element(&ring, &header, word).unwrap_or_else(|error| {
                fault.get_or_insert(error);
                Scalar::ZERO
            })
        });
        fault.map_or(Ok(matrix.into()), Err)
    }

    fn element(&self, ring: &Scalars, header: &Header, word: &str) -> Result<Scalar> {
        let (Entries::Elements, Some(order)) = (header.entries, header.order) else {
            let integer = word.parse::<Integer>();
            return Ok(ring.integer(integer.map_err(|_| self.error(word, "expected an integer"))?));
        };
        match count(word).filter(|&number| number < order) {
            Some(number) => Ok(ring.coefficients.element_numbered(&number.into()).into()),
            None => Err(self.error(word, format!("expected an integer from 0 to {}", order - 1))),
        }
    }

    fn permutation<'t>(
        &self,
        ring: Scalars,
        shape: Shape,
        images: impl Iterator<Item = &'t str>,
    ) -> Result<Value> {
        let mut filling = Filling::new(ring, shape.rows, shape.columns, Symmetry::General)?;
        for (i, word) in images.enumerate() {
            let j = position(word, shape.columns, "column").map_err(|e| self.locate(word, e))?;
            filling.add((i, j), &[])?;
        }
        Ok(filling.finish())
    }
}
