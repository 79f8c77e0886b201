//! Harwell–Boeing and Rutherford–Boeing files: compressed columns, in Fortran's fixed fields.

use super::Reader;
use super::filling::{Filling, Symmetry, count, position, ring_of};
use super::fortran::{Field, Format, split};
use crate::algebra::scalar::Scalar;
use crate::base::context::{checkpoint, paced};
use crate::base::error::{Result, quantity};
use crate::language::value::Value;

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
        format: &Format,
        total: usize,
        what: &str,
    ) -> Result<Vec<(&'t str, Field)>> {
        let mut found = Vec::new();
        while found.len() < total {
            checkpoint();
            let Some(line) = lines.next() else {
                let end = self.source.text.trim_end();
                let message =
                    format!("the file is cut short: it has {} of its {total} {what}", found.len());
                return Err(self.error(&end[end.len()..], message));
            };
            let fields = format.fields(found.is_empty(), total - found.len());
            let on_line = split(line, fields);
            if on_line.len() != fields.len() {
                let message = format!("expected {} on this line", quantity(fields.len(), "field"));
                return Err(self.error(line, message));
            }
            found.extend(on_line.into_iter().zip(fields.iter().copied()));
        }
        Ok(found)
    }

    fn field_value(&self, (text, field): (&str, Field)) -> Result<Scalar> {
        let value = field.number(text).ok_or_else(|| self.error(text, "expected a number"))?;
        Ok(value.map_err(|error| self.locate(text, error))?.to_scalar()?.1.clone())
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
            let found = formats(header[3]).get(index).and_then(|text| Format::parse(text));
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
            for field in paced(self.section(&mut lines, &format(2)?, parts * stored, "values")?) {
                values.push(self.field_value(field)?);
            }
        }

        let starts =
            pointers.iter().map(|field| self.count(field.0)).collect::<Result<Vec<_>>>()?;
        if starts[0] != 1 || starts[columns] != stored + 1 || !starts.is_sorted() {
            return Err(self.error(
                pointers[0].0,
                format!("the column pointers must rise from 1 to {}", stored + 1),
            ));
        }
        for j in 0..columns {
            for k in paced(starts[j] - 1..starts[j + 1] - 1) {
                let added = position(indices[k].0, rows, "row")
                    .and_then(|i| filling.add((i, j), &values[parts * k..][..parts]));
                added.map_err(|error| self.locate(indices[k].0, error))?;
            }
        }
        if entries == b'Q' {
            self.notes.push("the values are in another file, so each entry is read as 1".into());
        }
        Ok(filling.finish())
    }
}
