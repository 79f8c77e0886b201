//! Values that are shown as the text that they hold.

use crate::language::value::{Look, Value};

/// The text of a picture or of LaTeX.
pub fn verbatim(value: &Value) -> Option<&str> {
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
