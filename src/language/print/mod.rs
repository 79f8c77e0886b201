//! From values and errors to text.

mod block;
mod diagnostic;
mod json;
mod latex;
mod notation;
mod output;
mod pictures;
mod plain;
mod pretty;
mod product;
mod scalar;
mod step;
mod style;
mod system;

pub use diagnostic::diagnostic;
pub use json::write_json;
pub use latex::{latex, write_latex};
pub use notation::Notation;
pub use output::Output;
pub use pictures::{Chart, Series, spy};
pub use plain::{plain, write_plain, write_restorable};
pub use step::step_text;
pub use style::{Format, Role, Style};

use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::symbol::Symbol;
use crate::language::value::{Look, Value};

/// A result, under the name that it was just given if it has one.
pub fn result(style: &Style, name: Option<Symbol>, value: &Value) -> String {
    let label = name.map_or(String::new(), |name| format!("{name} = "));
    match style.format {
        Format::Json => json::json(value),
        Format::Latex => {
            name.map_or(String::new(), |name| latex::name(name.name()) + " = ") + &latex(value)
        }
        _ if let Some(text) = verbatim(value) => harmless(text),
        Format::Pretty => pretty::fitted(style, &label, value),
        Format::Plain => label + &plain(value),
    }
}

/// What `print` writes: whole values and bare text, with spaces between them.
pub fn in_full(style: &Style, values: &[Value]) -> String {
    let piece = |value: &Value| match (value, verbatim(value)) {
        (Value::Text(text), _) => harmless(text),
        (_, Some(text)) => harmless(text),
        _ => plain(value),
    };
    match style.format {
        Format::Pretty => pretty::in_full(style, values),
        Format::Plain => values.iter().map(piece).collect::<Vec<_>>().join(" "),
        Format::Latex => values.iter().map(latex).collect::<Vec<_>>().join("\\; "),
        Format::Json => json::printed(values),
    }
}

/// Lines that are no value, such as help.
pub fn page(style: &Style, text: &str) -> String {
    match style.format {
        Format::Json => json::json(&Value::text(text)),
        Format::Latex => {
            text.lines().map(|line| format!("% {line}")).collect::<Vec<_>>().join("\n")
        }
        _ => text.into(),
    }
}

/// The text of a picture or of LaTeX.
fn verbatim(value: &Value) -> Option<&str> {
    match value {
        Value::Record(record)
            if let (Look::Picture | Look::Latex, Some(Value::Text(text))) =
                (&record.look, record.field("text")) =>
        {
            Some(text)
        }
        _ => None,
    }
}

/// A scalar in about `room` characters.
pub fn scalar_text(notation: Notation, ring: &Scalars, a: &Scalar, room: usize) -> String {
    scalar::abridged(notation, ring, a, room).text
}

/// A scalar, short enough for a message.
pub fn brief(ring: &Scalars, a: &Scalar) -> String {
    scalar_text(Notation::Plain, ring, a, 60)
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
