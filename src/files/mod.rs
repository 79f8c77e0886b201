//! Matrices in files. The format is found from the content, and nothing in a file is ever run.

mod cells;
mod decode;
mod json;
mod literal;
mod load;
mod market;
mod numerals;
mod replace;
mod table;
mod write;

use std::path::Path;
use std::sync::Arc;

pub use load::{Loaded, load, load_from};
pub use replace::replace;
pub use write::{extension, write};

use crate::error::{Error, Result, Source, Span};
use crate::value::Value;

/// What settles a table that could be read in two ways.
#[derive(Clone, Default)]
pub struct Options {
    pub header: Option<bool>,
    pub delimiter: Option<char>,
    pub decimal: Option<char>,
    /// The value of an empty cell.
    pub empty: Option<Value>,
}

/// Calls one of the builtins that a literal may name.
pub type Constructor<'a> = &'a mut dyn FnMut(&'static str, Vec<Value>) -> Result<Value>;

pub struct Reader<'a> {
    source: Arc<Source>,
    options: Options,
    construct: Constructor<'a>,
    is_table: bool,
    /// Whether names such as `na` are indeterminates, as they are in what `write` makes.
    has_exact_names: bool,
    /// What was skipped or assumed.
    pub notes: Vec<String>,
}

impl<'a> Reader<'a> {
    pub fn new(source: Arc<Source>, options: Options, construct: Constructor<'a>) -> Reader<'a> {
        let is_ours = source.name.as_ref().is_some_and(|name| extension(name.as_ref()) == "cof");
        let has_exact_names = is_ours || source.text.contains("\\textit{");
        Reader { has_exact_names, source, options, construct, is_table: false, notes: Vec::new() }
    }

    pub fn read(&mut self) -> Result<Value> {
        let value = self.read_by_content()?;
        let Options { header, delimiter, decimal, .. } = self.options;
        if !self.is_table && (header.is_some() || delimiter.or(decimal).is_some()) {
            self.notes
                .push("header, delimiter and decimal have no effect: this is no table".into());
        }
        Ok(value)
    }

    fn read_by_content(&mut self) -> Result<Value> {
        let source = self.source.clone();
        let text = source.text.as_str();
        if let Some(start) = market::banner(text) {
            return self.matrix_market(&text[start..]);
        }
        let Some(first) = content_lines(text).next() else {
            return Err(self.error(text, "the file holds no matrix"));
        };
        match first.split_whitespace().collect::<Vec<_>>()[..] {
            [rows, columns, "M" | "I" | "R" | "P"]
                if rows.parse::<u128>().and(columns.parse::<u128>()).is_ok() =>
            {
                self.sms(text)
            }
            _ if first.starts_with('{') && text.contains("\"type\"") => self.typed_json(text),
            _ if text.contains("\\begin{") || literal::opens_a_matrix(first) => self.literal(text),
            _ => {
                self.is_table = true;
                self.table(text)
            }
        }
    }

    /// An error that points at `part`, a slice of the file's text.
    fn error(&self, part: &str, message: impl Into<String>) -> Error {
        self.locate(part, Error::invalid(message))
    }

    fn locate(&self, part: &str, error: Error) -> Error {
        let start = (part.as_ptr() as usize - self.source.text.as_ptr() as usize) as u32;
        error.at(&self.source, Span { start, end: start + part.len() as u32 })
    }
}

fn is_comment(line: &str) -> bool {
    let line = line.trim_start().trim_start_matches('"');
    // A fence and the rule under a header are Markdown's.
    let is_rule = line.contains("---") && line.trim_end().chars().all(|c| "|-: ".contains(c));
    is_rule
        || line.starts_with("```")
        || line.starts_with("//")
        || line.starts_with('%')
        || line.starts_with('#') && !cells::starts_with_spreadsheet_error(line)
}

/// The lines that are neither blank nor comments, trimmed.
fn content_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty() && !is_comment(line))
}

fn failure(verb: &str, path: &Path, cause: &std::io::Error) -> Error {
    let cause = cause.to_string();
    Error::invalid(format!(
        "cannot {verb} {}: {}",
        path.display(),
        cause.split(" (os error").next().unwrap_or(&cause)
    ))
}
