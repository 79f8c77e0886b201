//! Harwell–Boeing and Rutherford–Boeing files: compressed columns, in Fortran's fixed fields.

use super::Reader;
use super::filling::{Filling, Symmetry, count, position, ring_of};
use crate::algebra::scalar::Scalar;
use crate::base::context::{checkpoint, paced};
use crate::base::error::{Result, quantity};
use crate::base::ring::Integer;
use crate::language::value::{self, Value};

/// A Fortran format such as `(1P,4E20.12)`.
struct Fields {
    per_line: usize,
    width: usize,
    /// The digits after the point, in a field that shows none.
    places: i64,
    /// The power of ten that a field without an exponent was multiplied by.
    scale: i64,
}

impl Fields {
    fn parse(text: &str) -> Option<Fields> {
        let text = text.to_ascii_uppercase().replace(['(', ')', ' '], "");
        let (scale, text) = text.split_once('P').unwrap_or(("0", &text));
        let (repeat, field) = text.trim_start_matches(',').split_once(['I', 'E', 'D', 'F', 'G'])?;
        let field = field.trim_start_matches(['S', 'N']).split('E').next()?;
        let (width, places) = field.split_once('.').unwrap_or((field, "0"));
        Some(Fields {
            per_line: if repeat.is_empty() { 1 } else { repeat.parse::<u16>().ok()?.max(1).into() },
            width: width.parse::<u16>().ok()?.max(1).into(),
            places: if text.contains('I') { 0 } else { places.parse::<u16>().ok()?.into() },
            scale: scale.parse::<i16>().ok()?.into(),
        })
    }

    /// Fields may touch. Where they plainly do not, spaces count, as some writers miss their widths.
    fn split<'t>(&self, line: &'t str, expected: usize) -> Vec<&'t str> {
        let words: Vec<_> = line.split_whitespace().collect();
        if words.len() == expected || !line.is_ascii() {
            return words;
        }
        let line = line.trim_end();
        let starts = (0..line.len()).step_by(self.width).take(self.per_line);
        starts.map(|start| line[start..line.len().min(start + self.width)].trim()).collect()
    }

    /// The exponent may lack its letter, as in `1.5-100`.
    fn number(&self, field: &str) -> Option<Result<Value>> {
        let field = field.strip_prefix('+').unwrap_or(field);
        let end =
            field.get(1..)?.find(['E', 'e', 'D', 'd', '+', '-']).map_or(field.len(), |at| at + 1);
        let (mantissa, exponent) = field.split_at(end);
        let exponent = match exponent.trim_start_matches(['E', 'e', 'D', 'd']) {
            _ if exponent.is_empty() => -self.scale,
            digits => digits.replace(' ', "").parse::<i32>().ok()?.into(),
        };
        let places =
            mantissa.split_once('.').map_or(self.places, |(_, fraction)| fraction.len() as i64);
        let digits: Integer = mantissa.replacen('.', "", 1).parse().ok()?;
        Some(value::decimal(digits, exponent - places))
    }
}

/// The three letters of the third line: the entries, the symmetry, and whether it is assembled.
fn kind(line: &str) -> Option<[u8; 3]> {
    let letters: [u8; 3] =
        line.split_whitespace().next()?.to_ascii_uppercase().into_bytes().try_into().ok()?;
    let [entries, symmetry, assembly] = letters;
    (b"RCPIQ".contains(&entries) && b"SUHZR".contains(&symmetry) && b"AE".contains(&assembly))
        .then_some(letters)
}

pub fn has_header(text: &str) -> bool {
    match text.lines().take(4).collect::<Vec<_>>()[..] {
        [_, counts, sizes, formats] => {
            counts.split_whitespace().all(|word| count(word).is_some())
                && kind(sizes).is_some()
                && formats.trim_start().starts_with('(')
        }
        _ => false,
    }
}

/// The groups in parentheses, which may hold others.
fn formats(line: &str) -> Vec<&str> {
    let mut depth = 0;
    let ends = |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ')' && depth == 0
    };
    line.trim().split_inclusive(ends).collect()
}

impl Reader<'_> {
    /// The next `total` fields.
    fn section<'t>(
        &self,
        lines: &mut impl Iterator<Item = &'t str>,
        fields: &Fields,
        total: usize,
        what: &str,
    ) -> Result<Vec<&'t str>> {
        let mut found = Vec::new();
        while found.len() < total {
            checkpoint();
            let Some(line) = lines.next() else {
                let end = self.source.text.trim_end();
                let message =
                    format!("the file is cut short: it has {} of its {total} {what}", found.len());
                return Err(self.error(&end[end.len()..], message));
            };
            let expected = fields.per_line.min(total - found.len());
            let on_line = fields.split(line, expected);
            if on_line.len() != expected {
                let message = format!("expected {} on this line", quantity(expected, "field"));
                return Err(self.error(line, message));
            }
            found.extend(on_line);
        }
        Ok(found)
    }

    fn field_value(&self, fields: &Fields, field: &str) -> Result<Scalar> {
        let value = fields.number(field).ok_or_else(|| self.error(field, "expected a number"))?;
        Ok(value.map_err(|error| self.locate(field, error))?.to_scalar()?.1.clone())
    }

    pub(super) fn harwell_boeing(&mut self, text: &str) -> Result<Value> {
        let mut lines = text.lines();
        let header: Vec<_> = lines.by_ref().take(4).collect();
        let Some([entries, symmetry, assembly]) =
            header.get(2).and_then(|line| kind(line)).filter(|_| has_header(text))
        else {
            return Err(
                self.error(&text[..0], "the four lines of a Harwell–Boeing header are missing")
            );
        };
        if assembly == b'E' {
            return Err(self
                .error(header[2], "this matrix is a list of finite elements, and not assembled"));
        }
        let sizes = header[2].split_whitespace().skip(1).take(3).map(|word| self.count(word));
        let [rows, columns, stored] = sizes.collect::<Result<Vec<_>>>()?[..] else {
            return Err(self.error(header[2], "expected the numbers of rows, columns and entries"));
        };
        if header[1].split_whitespace().nth(4).and_then(count).is_some_and(|lines| lines > 0) {
            lines.next();
            self.notes.push("skipped the right sides that follow the matrix".into());
        }
        let format = |index: usize| {
            let found = formats(header[3]).get(index).and_then(|text| Fields::parse(text));
            found.ok_or_else(|| {
                self.error(header[3], "expected Fortran formats such as (16I5) and (4E20.12)")
            })
        };
        let symmetry = match symmetry {
            b'S' => Symmetry::Symmetric,
            b'Z' => Symmetry::Skew,
            b'H' => Symmetry::Hermitian,
            _ => Symmetry::General,
        };
        let filling = Filling::new(ring_of(entries == b'C'), rows, columns, symmetry);
        let mut filling = filling.map_err(|error| self.locate(header[2], error))?;

        let pointers = self.section(&mut lines, &format(0)?, columns + 1, "column pointers")?;
        let indices = self.section(&mut lines, &format(1)?, stored, "row indices")?;
        let parts = match entries {
            b'P' | b'Q' => 0,
            b'C' => 2,
            _ => 1,
        };
        let mut values = Vec::new();
        if parts > 0 {
            let fields = format(2)?;
            for field in paced(self.section(&mut lines, &fields, parts * stored, "values")?) {
                values.push(self.field_value(&fields, field)?);
            }
        }

        let starts = pointers.iter().map(|word| self.count(word)).collect::<Result<Vec<_>>>()?;
        if starts[0] != 1 || starts[columns] != stored + 1 || !starts.is_sorted() {
            return Err(self.error(
                pointers[0],
                format!("the column pointers must rise from 1 to {}", stored + 1),
            ));
        }
        for j in 0..columns {
            for k in paced(starts[j] - 1..starts[j + 1] - 1) {
                let added = position(indices[k], rows, "row")
                    .and_then(|i| filling.add((i, j), &values[parts * k..][..parts]));
                added.map_err(|error| self.locate(indices[k], error))?;
            }
        }
        if entries == b'Q' {
            self.notes.push("the values are in another file, so each entry is read as 1".into());
        }
        Ok(filling.finish())
    }
}
