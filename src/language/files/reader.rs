//! One call of `read`: its options, its notes, and the places of its errors.

use std::path::Path;
use std::sync::Arc;

use super::load::{Loaded, decoded, load_bytes};
use super::unpack::unpack;
use super::{Format, inner_extension, sheets};
use crate::base::error::{Error, Result, Source, Span};
use crate::language::value::Value;

#[derive(Clone)]
pub enum Sheet {
    Named(Arc<str>),
    /// From 1.
    Numbered(usize),
}

/// What settles a file that could be read in two ways.
#[derive(Clone, Default)]
pub struct Options {
    pub format: Option<Format>,
    /// Whether the first row is labels. If not, then by default the first column is none either.
    pub header: Option<bool>,
    /// Whether the first column is labels.
    pub labels: Option<bool>,
    /// Whether empty rows and columns at the edges are dropped.
    pub trim: Option<bool>,
    pub delimiter: Option<char>,
    pub decimal: Option<char>,
    /// The value of an empty cell.
    pub empty: Option<Value>,
    pub sheet: Option<Sheet>,
    /// Which of several matrices, or of the files in an archive.
    pub name: Option<Arc<str>>,
}

/// Calls one of the builtins that a literal may name.
pub type Constructor<'a> = &'a mut dyn FnMut(&'static str, Vec<Value>) -> Result<Value>;

pub(super) struct Reader<'a> {
    pub source: Arc<Source>,
    /// The sheet that the cells come from, in place of a text.
    pub sheet: Option<String>,
    pub extension: String,
    /// `sheet` and `name` are taken out once they are used.
    pub options: Options,
    pub construct: Constructor<'a>,
    /// Whether names such as `na` are indeterminates, as they are in what `write` makes.
    pub has_exact_names: bool,
    /// What was skipped or assumed.
    pub notes: Vec<String>,
}

/// The value in a file, and the notes on it.
pub fn read(
    path: &Path,
    mut options: Options,
    construct: Constructor,
) -> Result<(Value, Vec<String>)> {
    let name = path.display().to_string();
    let mut notes = Vec::new();
    let unpacked = unpack(&name, load_bytes(path)?, &mut options.name, &mut notes)?;
    let extension = inner_extension(unpacked.member.as_deref().map_or(path, Path::new));
    let mut reader = Reader {
        source: Source::new(Some(&name), ""),
        sheet: None,
        has_exact_names: extension == "cof",
        extension,
        options,
        construct,
        notes,
    };
    let forced = reader.options.format;
    let (format, value) =
        if sheets::is_workbook(&unpacked.bytes) || forced == Some(Format::Spreadsheet) {
            if forced.is_some_and(|format| !matches!(format, Format::Spreadsheet | Format::Table)) {
                return Err(Error::invalid(format!(
                    "{name} is a spreadsheet, and has no other format"
                )));
            }
            (Format::Spreadsheet, reader.spreadsheet(&name, &unpacked.bytes)?)
        } else {
            let Loaded { source, note } = decoded(path, unpacked.bytes)?;
            reader.notes.extend(note);
            reader.source = source.clone();
            let format = forced.unwrap_or_else(|| Format::of(&source.text));
            (format, reader.text(format, &source.text)?)
        };
    reader.note_idle_options(format);
    Ok((value, reader.notes))
}

impl Reader<'_> {
    fn text(&mut self, format: Format, text: &str) -> Result<Value> {
        match format {
            Format::MatrixMarket => self.matrix_market(text),
            Format::Sms => self.sms(text),
            Format::HarwellBoeing => self.harwell_boeing(text),
            Format::Octave => self.octave(text),
            Format::Json => self.typed_json(text),
            Format::Brackets => self.literal(text),
            Format::Table | Format::Sized | Format::Triples | Format::Spreadsheet => {
                self.table(text)
            }
        }
    }

    fn note_idle_options(&mut self, format: Format) {
        let Options { header, labels, trim, delimiter, decimal, empty, sheet, name, .. } =
            &self.options;
        let has_cells = matches!(format, Format::Table | Format::Spreadsheet);
        let has_lines = matches!(format, Format::Table | Format::Sized | Format::Triples);
        let has_gaps = has_cells
            || has_lines
            || matches!(format, Format::Brackets | Format::Json | Format::Octave);
        let idle = [
            ("header", header.is_some() && !has_cells),
            ("labels", labels.is_some() && !has_cells),
            ("trim", trim.is_some() && !has_cells),
            ("delimiter", delimiter.is_some() && !has_lines),
            ("decimal", decimal.is_some() && !has_cells && !has_lines),
            ("empty", empty.is_some() && !has_gaps),
            ("sheet", sheet.is_some()),
            ("name", name.is_some()),
        ];
        for (option, _) in idle.into_iter().filter(|option| option.1) {
            self.notes.push(format!(
                "{option} has no effect on this file, whose format is \"{}\"",
                format.name()
            ));
        }
    }

    /// An error that points at `part`, a slice of the file's text.
    pub fn error(&self, part: &str, message: impl Into<String>) -> Error {
        self.locate(part, Error::invalid(message))
    }

    pub fn locate(&self, part: &str, error: Error) -> Error {
        error.at(&self.source, self.span_of(part))
    }

    pub fn span_of(&self, part: &str) -> Span {
        let start = (part.as_ptr() as usize - self.source.text.as_ptr() as usize) as u32;
        Span { start, end: start + part.len() as u32 }
    }

    pub fn no_matrix(&self) -> Error {
        match &self.sheet {
            Some(sheet) => Error::invalid(format!("the sheet {sheet:?} holds no matrix")),
            None => Error::invalid("the file holds no matrix").at(&self.source, Span::default()),
        }
    }
}
