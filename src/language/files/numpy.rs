//! NumPy's binary files: `.npy`, and `.npz` with several of those.

use super::Reader;
use super::choice::{named, several};
use super::filling::count;
use super::unpack::{ZIP, damaged, unzip};
use crate::algebra::coefficients::Number;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::solver::Plan;
use crate::algebra::stored::StoredMatrix;
use crate::base::context::paced;
use crate::base::error::{Error, Result};
use crate::base::matrix::{Matrix, Shape, reserve_shape};
use crate::base::ring::Integer;
use crate::language::value::{self, Value};

const MAGIC: &[u8] = b"\x93NUMPY";

/// An archive is known by the name of its first part, which stands in its first header.
pub fn is_numpy(bytes: &[u8]) -> bool {
    let first_part = || {
        let length = u16::from_le_bytes(*bytes.get(26..)?.first_chunk()?);
        bytes.get(30..30 + usize::from(length))
    };
    bytes.starts_with(MAGIC)
        || bytes.starts_with(&ZIP) && first_part().is_some_and(|part| part.ends_with(b".npy"))
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Signed,
    Unsigned,
    Float,
    Complex,
}

struct Array<'b> {
    kind: Kind,
    /// The bytes of one entry.
    size: usize,
    is_big_endian: bool,
    is_by_columns: bool,
    dimensions: Vec<usize>,
    data: &'b [u8],
}

/// The header, which is a Python dictionary, and the data after it.
fn split_header(bytes: &[u8]) -> Option<(&str, &[u8])> {
    let (length, rest) = match bytes.strip_prefix(MAGIC)? {
        [1, _, a, b, rest @ ..] => (u32::from_le_bytes([*a, *b, 0, 0]), rest),
        [2 | 3, _, a, b, c, d, rest @ ..] => (u32::from_le_bytes([*a, *b, *c, *d]), rest),
        _ => return None,
    };
    let (header, data) = rest.split_at_checked(length as usize)?;
    Some((str::from_utf8(header).ok()?, data))
}

/// The header from the value of this key on.
fn after_key<'h>(header: &'h str, key: &str) -> Option<&'h str> {
    Some(header.split_once(key)?.1.split_once(':')?.1.trim_start())
}

fn dimensions(header: &str) -> Option<Vec<usize>> {
    let tuple = after_key(header, "shape")?.strip_prefix('(')?.split_once(')')?.0;
    // Python 2 wrote an L after a long integer.
    let sizes = tuple.split(',').map(|size| size.trim().trim_end_matches('L'));
    sizes.filter(|size| !size.is_empty()).map(count).collect()
}

impl<'b> Array<'b> {
    fn parse(name: &str, bytes: &'b [u8]) -> Result<Array<'b>> {
        let broken = || damaged(name, &"its header is not NumPy's");
        let (header, data) = split_header(bytes).ok_or_else(broken)?;
        let dimensions = dimensions(header).ok_or_else(broken)?;
        let order = after_key(header, "fortran_order").ok_or_else(broken)?;
        let description = after_key(header, "descr").ok_or_else(broken)?;
        let code = description.strip_prefix(['\'', '"']).unwrap_or("record");
        let code = code.split(['\'', '"']).next().unwrap_or(code);
        let (kind, size) = match code.trim_start_matches(['<', '>', '|', '=']).split_at_checked(1) {
            Some(("i", size @ ("1" | "2" | "4" | "8"))) => (Kind::Signed, size),
            Some(("u" | "b", size @ ("1" | "2" | "4" | "8"))) => (Kind::Unsigned, size),
            Some(("f", size @ ("4" | "8"))) => (Kind::Float, size),
            Some(("c", size @ ("8" | "16"))) => (Kind::Complex, size),
            Some(("O", _)) => {
                let message =
                    format!("{name} holds pickled Python objects, which only Python can run");
                return Err(
                    Error::invalid(message).with_hint("in NumPy, print its .tolist() to a file")
                );
            }
            _ => {
                let message = format!("{name} holds entries of the type {code:?}");
                let hint = "in NumPy, make them booleans, integers, or floats of 32 or 64 bits";
                return Err(Error::invalid(message).with_hint(hint));
            }
        };
        if dimensions.len() > 2 {
            let message = format!("the array in {name} has {} dimensions", dimensions.len());
            return Err(Error::invalid(message).with_hint("in NumPy, save one matrix of it"));
        }
        let size = count(size).expect("it is digits");
        let expected = dimensions.iter().try_fold(size, |total, &n| total.checked_mul(n));
        if expected != Some(data.len()) {
            return Err(damaged(name, &"its length does not fit its shape"));
        }
        let is_big_endian = code.starts_with('>');
        let is_by_columns = order.starts_with("True");
        Ok(Array { kind, size, is_big_endian, is_by_columns, dimensions, data })
    }

    /// A vector is one row.
    fn shape(&self) -> Shape {
        match self.dimensions[..] {
            [rows, columns] => Shape::new(rows, columns),
            _ => Shape::new(1, self.dimensions.iter().product()),
        }
    }

    fn entry(&self, i: usize, j: usize) -> &[u8] {
        let Shape { rows, columns } = self.shape();
        let index = if self.is_by_columns { j * rows + i } else { i * columns + j };
        &self.data[index * self.size..][..self.size]
    }

    fn word(&self, bytes: &[u8]) -> u64 {
        let join = |word: u64, &byte: &u8| word << 8 | u64::from(byte);
        if self.is_big_endian { bytes.iter().fold(0, join) } else { bytes.iter().rfold(0, join) }
    }

    fn integer(&self, i: usize, j: usize) -> Integer {
        let word = self.word(self.entry(i, j));
        let unused = 64 - 8 * self.size;
        if self.kind == Kind::Signed {
            ((word << unused) as i64 >> unused).into()
        } else {
            word.into()
        }
    }

    /// A whole float exactly, and another as the shortest decimal that gives it back.
    fn decimal(&self, bytes: &[u8]) -> String {
        let word = self.word(bytes);
        let single = f32::from_bits(word as u32);
        let number = if bytes.len() == 4 { single.into() } else { f64::from_bits(word) };
        match bytes.len() {
            _ if number.fract() == 0.0 => format!("{number:.0}"),
            4 => format!("{single:e}"),
            _ => format!("{number:e}"),
        }
    }
}

impl Reader<'_> {
    pub(super) fn numpy(&mut self, name: &str, bytes: &[u8]) -> Result<Value> {
        if !bytes.starts_with(&ZIP) {
            return self.array(&Array::parse(name, bytes)?);
        }
        let parts = unzip(name, bytes, |_| true)?;
        let names = Vec::from_iter(parts.iter().map(|part| part.0.trim_end_matches(".npy")));
        if ["format", "shape", "data"].iter().all(|key| names.contains(key)) {
            let error = Error::invalid(format!("{name} is SciPy's format for sparse matrices"));
            return Err(error.with_hint("in SciPy, write it with scipy.io.mmwrite"));
        }
        let chosen = match self.options.name.take() {
            Some(wanted) => named("array", &wanted, &names)?,
            None if names.len() == 1 => 0,
            None if names.is_empty() => return Err(self.no_matrix()),
            None => return Err(several(&names)),
        };
        self.array(&Array::parse(name, &parts[chosen].1)?)
    }

    fn array(&mut self, array: &Array) -> Result<Value> {
        let matrix = match array.kind {
            Kind::Signed | Kind::Unsigned => {
                let entry = |i, j| Scalar::from(array.integer(i, j));
                StoredMatrix::from_fn(&Scalars::RATIONAL, array.shape(), entry).into()
            }
            Kind::Float | Kind::Complex => self.floats(array)?,
        };
        match array.dimensions.len() {
            0 => Ok(matrix.lone_entry().expect("it has one entry")),
            1 => Ok(Value::vector_of(matrix.to_matrix()?)),
            _ => Ok(matrix),
        }
    }

    fn floats(&mut self, array: &Array) -> Result<Value> {
        let Shape { rows, columns } = array.shape();
        reserve_shape::<Value>(rows, columns);
        let unit = Value::Scalar(Scalars::gaussian(), Number::generator().into());
        let part_size = if array.kind == Kind::Complex { array.size / 2 } else { array.size };
        let mut entries = Vec::new();
        let mut has_decimals = false;
        for index in paced(0..rows * columns) {
            let (i, j) = (index / columns, index % columns);
            let place = || format!("in row {} and column {}", i + 1, j + 1);
            let mut part = |bytes| {
                let decimal = array.decimal(bytes);
                has_decimals |= decimal.contains('e');
                self.entry(&decimal, '.').map_err(|error| error.prefixed(&place()))
            };
            let (real, imaginary) = array.entry(i, j).split_at(part_size);
            let mut entry = part(real)?;
            if !imaginary.is_empty() {
                entry =
                    value::add(&entry, &value::multiply(&part(imaginary)?, &unit, Plan::AUTO)?)?;
            }
            entries.push(entry);
        }
        if has_decimals {
            let note = "each float is read as the shortest decimal that gives it, so 0.1 is 1/10";
            self.notes.push(note.into());
        }
        Value::from_scalars(&Matrix::from_entries(rows, columns, entries))
    }
}
