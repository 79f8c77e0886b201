//! Fortran's formats for lines of numbers, such as `(16I5)`, `(1P,4E20.12)` and `(4(1X,E15.8))`.

use crate::base::error::Result;
use crate::base::ring::Integer;
use crate::language::value::{self, Value};

/// No real line has more, and repeat counts multiply.
const MOST_EDITS: usize = 1 << 16;
const MOST_DEPTH: usize = 8;

/// The place of one number in a line, and how its digits are to be taken.
#[derive(Clone, Copy)]
pub struct Field {
    start: usize,
    width: usize,
    /// The digits after the point, in a field that shows none.
    places: i64,
    /// The power of ten that a field without an exponent was multiplied by.
    scale: i64,
}

#[derive(Clone, Copy)]
enum Edit {
    Skip(usize),
    Scale(i64),
    Integer { width: usize },
    Real { width: usize, places: i64 },
}

pub struct Format {
    first_line: Vec<Field>,
    /// Fortran goes on from the last inner group of a format.
    later_lines: Vec<Field>,
}

/// Takes the digits from the front.
fn take_count(text: &mut &str) -> Option<usize> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let count = text[..text.len() - rest.len()].parse::<u16>().ok()?;
    *text = rest;
    Some(count.into())
}

fn take(text: &mut &str, start: &str) -> bool {
    text.strip_prefix(start).map(|rest| *text = rest).is_some()
}

/// `E15.8` and its like, without a repeat count.
fn data_edit(text: &mut &str) -> Option<Edit> {
    let letters =
        ["ES", "EN", "E", "D", "F", "G", "I"].into_iter().find(|name| take(text, name))?;
    let width = take_count(text)?.max(1);
    let places = if take(text, ".") { take_count(text)? as i64 } else { 0 };
    if letters == "I" {
        return Some(Edit::Integer { width });
    }
    // The digits of the exponent do not matter for reading.
    if take(text, "E") {
        take_count(text)?;
    }
    Some(Edit::Real { width, places })
}

/// The edits up to the closing parenthesis, with repeats written out, and where the last inner group
/// starts among them.
fn group(text: &mut &str, depth: usize) -> Option<(Vec<Edit>, usize)> {
    let mut edits = Vec::new();
    let mut restart = 0;
    while !take(text, ")") {
        let sign = if take(text, "-") { -1 } else { 1 };
        let count = take_count(text);
        let repeated = if take(text, "P") {
            edits.push(Edit::Scale(sign * count? as i64));
            Vec::new()
        } else if take(text, "X") {
            edits.push(Edit::Skip(count.unwrap_or(1)));
            Vec::new()
        } else if take(text, "(") {
            restart = edits.len();
            group(text, depth.checked_sub(1)?)?.0
        } else {
            vec![data_edit(text)?]
        };
        let count = count.unwrap_or(1).max(1);
        if repeated.len().checked_mul(count)? > MOST_EDITS.saturating_sub(edits.len()) {
            return None;
        }
        edits.extend(repeated.repeat(count));
        take(text, ",");
    }
    Some((edits, restart))
}

/// A scale holds until the next, also from line to line.
fn fields(edits: &[Edit], scale: &mut i64) -> Vec<Field> {
    let mut fields = Vec::new();
    let mut start = 0;
    for &edit in edits {
        let field = match edit {
            Edit::Skip(width) => {
                start += width;
                continue;
            }
            Edit::Scale(power) => {
                *scale = power;
                continue;
            }
            Edit::Integer { width } => Field { start, width, places: 0, scale: 0 },
            Edit::Real { width, places } => Field { start, width, places, scale: *scale },
        };
        start += field.width;
        fields.push(field);
    }
    fields
}

impl Format {
    pub fn parse(text: &str) -> Option<Format> {
        let text = text.to_ascii_uppercase().replace(' ', "");
        let (edits, restart) = group(&mut text.strip_prefix('(')?, MOST_DEPTH)?;
        let mut scale = 0;
        let first_line = fields(&edits, &mut scale);
        let later_lines = fields(&edits[restart..], &mut scale);
        (!later_lines.is_empty()).then_some(Format { first_line, later_lines })
    }

    /// Those of a line, of which at most `wanted` are still to come.
    pub fn fields(&self, is_first_line: bool, wanted: usize) -> &[Field] {
        let all = if is_first_line { &self.first_line } else { &self.later_lines };
        &all[..all.len().min(wanted)]
    }
}

/// Fields may touch. Where they plainly do not, spaces count, as some writers miss their widths.
pub fn split<'t>(line: &'t str, fields: &[Field]) -> Vec<&'t str> {
    let words: Vec<_> = line.split_whitespace().collect();
    if words.len() == fields.len() || !line.is_ascii() {
        return words;
    }
    let line = line.trim_end();
    let present = fields.iter().take_while(|field| field.start < line.len());
    present
        .map(|field| line[field.start..line.len().min(field.start + field.width)].trim())
        .collect()
}

impl Field {
    /// The exponent may lack its letter, as in `1.5-100`.
    pub fn number(&self, field: &str) -> Option<Result<Value>> {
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
