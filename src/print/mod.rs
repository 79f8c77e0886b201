//! From values and errors to text.

mod block;
mod diagnostic;
mod plain;
mod pretty;
mod product;
mod scalar;
mod step;
mod style;

pub use diagnostic::diagnostic;
pub use plain::plain;
pub use scalar::Notation;
pub use step::step_text;
pub use style::{Format, Role, Style};

use crate::scalar::{Scalar, Scalars};
use crate::symbol::Symbol;
use crate::value::Value;

/// A result, under the name that it was just given if it has one.
pub fn result(style: &Style, name: Option<Symbol>, value: &Value) -> String {
    let label = name.map_or(String::new(), |name| format!("{name} = "));
    match style.format {
        Format::Pretty => pretty::fitted(style, &label, value),
        Format::Plain => label + &plain(value),
    }
}

/// What `print` writes: whole values and bare text, with spaces between them.
pub fn in_full(style: &Style, values: &[Value]) -> String {
    if style.format == Format::Pretty {
        return pretty::in_full(style, values);
    }
    let piece = |value: &Value| match value {
        Value::Text(text) => harmless(text),
        _ => plain(value),
    };
    values.iter().map(piece).collect::<Vec<_>>().join(" ")
}

/// A scalar, short enough for a message.
pub fn brief(ring: &Scalars, a: &Scalar) -> String {
    scalar::abridged(Notation::Plain, ring, a, 60).text
}

/// A value, short enough for a message.
pub fn brief_value(value: &Value) -> String {
    pretty::inline(Notation::Plain, value, 60).unwrap_or_else(|| value.describe())
}

/// The text with nothing left in it that could steer a terminal or reorder a line.
pub fn harmless(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        match is_steering(c) && !matches!(c, '\n' | '\t') {
            true => safe.extend(c.escape_unicode()),
            false => safe.push(c),
        }
    }
    safe
}

fn is_steering(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}
