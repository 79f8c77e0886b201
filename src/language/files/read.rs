//! Reading a matrix: the stages in their order, and the choice of the format.

use std::path::Path;

use super::lines::content_lines;
use super::load::{Loaded, decoded, load_bytes};
use super::paths::inner_extension;
use super::reader::{Constructor, Options, Reader};
use super::unpack::unpack;
use super::{Format, harwell, literal, market, octave, sheets};
use crate::base::error::{Error, Result, Source};
use crate::language::value::Value;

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
            let format = forced.unwrap_or_else(|| format_of(&source.text));
            (format, reader.text(format, &source.text)?)
        };
    reader.note_idle_options(format);
    Ok((value, reader.notes))
}

/// The format that the content shows.
fn format_of(text: &str) -> Format {
    let first = content_lines(text).next().unwrap_or("");
    if market::banner(text).is_some() {
        Format::MatrixMarket
    } else if octave::has_header(text) {
        Format::Octave
    } else if market::is_sms_header(first) {
        Format::Sms
    } else if harwell::has_header(text) {
        Format::HarwellBoeing
    } else if first.starts_with('{') && text.contains("\"type\"") {
        Format::Json
    } else if literal::has_brackets(text) {
        Format::Brackets
    } else {
        Format::Table
    }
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
}
