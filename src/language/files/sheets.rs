//! Spreadsheets: xlsx, xls and ods. Their cells become the rows of a table.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Read, Seek, SeekFrom};

use calamine::{Data, Ods, Reader as _, Sheets, Xls, Xlsx};

use super::choice::{listed, named};
use super::table::Row;
use super::unpack::{admit, damaged};
use super::{Reader, Sheet};
use crate::base::context::{checkpoint, paced, reserve, surviving_panics};
use crate::base::error::{Error, Result};
use crate::language::value::Value;

const ZIP: [u8; 4] = [b'P', b'K', 3, 4];
const COMPOUND: [u8; 4] = [0xd0, 0xcf, 0x11, 0xe0];
/// What spreadsheets show of a number, and all that they promise.
const SHOWN_DIGITS: usize = 15;

/// The text of each cell that has any, by row and column from 0.
type Cells = BTreeMap<(u32, u32), String>;

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(&ZIP) || bytes.starts_with(&COMPOUND)
}

/// `B3`, for a row and a column from 0.
pub fn cell_name(row: usize, column: usize) -> String {
    let mut letters = String::new();
    let mut rest = column + 1;
    while rest > 0 {
        letters.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
        rest = (rest - 1) / 26;
    }
    format!("{letters}{}", row + 1)
}

/// Bytes whose every reading is a checkpoint, since `calamine` has none.
struct Watched<'b>(Cursor<&'b [u8]>);

impl Read for Watched<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        checkpoint();
        self.0.read(buffer)
    }
}

impl Seek for Watched<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.0.seek(to)
    }
}

/// The names in a zip archive, after its contents have been held to the limits. It could lie about
/// their sizes, so they are unpacked and counted.
fn parts(name: &str, bytes: &[u8]) -> Result<Vec<String>> {
    let mut archive =
        zip::ZipArchive::new(Cursor::new(bytes)).map_err(|cause| damaged(name, &cause))?;
    let mut names = Vec::new();
    let mut total = 0;
    let mut buffer = vec![0; 1 << 16];
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(|cause| damaged(name, &cause))?;
        names.push(String::from_utf8_lossy(part.name_raw()).into_owned());
        while let count @ 1.. = part.read(&mut buffer).map_err(|cause| damaged(name, &cause))? {
            total += count;
            admit(name, total)?;
        }
    }
    Ok(names)
}

fn open<'b>(name: &str, bytes: &'b [u8]) -> Result<Sheets<Watched<'b>>> {
    let stream = Watched(Cursor::new(bytes));
    let refused = |cause: &dyn std::fmt::Display| {
        Error::invalid(format!("cannot open {name} as a spreadsheet: {cause}"))
    };
    if bytes.starts_with(&COMPOUND) {
        return Xls::new(stream).map(Sheets::Xls).map_err(|cause| refused(&cause));
    }
    if !bytes.starts_with(&ZIP) {
        return Err(refused(&"it is no xlsx, xls or ods file"));
    }
    let parts = parts(name, bytes)?;
    if parts.iter().any(|part| part == "content.xml") {
        Ods::new(stream).map(Sheets::Ods).map_err(|cause| refused(&cause))
    } else if parts.iter().any(|part| part.ends_with("workbook.xml")) {
        Xlsx::new(stream).map(Sheets::Xlsx).map_err(|cause| refused(&cause))
    } else {
        Err(refused(&"it is a zip archive of something else")
            .with_hint("unpack it first, or save it as xlsx"))
    }
}

impl Reader<'_> {
    pub(super) fn spreadsheet(&mut self, name: &str, bytes: &[u8]) -> Result<Value> {
        let cells = surviving_panics(|| self.chosen_sheet(name, bytes));
        let cells = cells.ok_or_else(|| damaged(name, &"its records do not fit together"))??;
        self.matrix_in(&rows(cells, self.options.empty.is_some()))
    }

    /// The sheet that was asked for, or else the first that holds anything.
    fn chosen_sheet(&mut self, name: &str, bytes: &[u8]) -> Result<Cells> {
        let mut book = open(name, bytes)?;
        let names = book.sheet_names();
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        let wanted = self.options.sheet.take();
        let candidates = match &wanted {
            Some(Sheet::Named(wanted)) => vec![named("sheet", wanted, &names)?],
            Some(Sheet::Numbered(number)) if *number <= names.len() => vec![number - 1],
            Some(Sheet::Numbered(number)) => {
                let error = Error::invalid(format!("there is no sheet {number}"));
                return Err(error.with_hint(format!("the file has {}", listed(&names))));
            }
            None => (0..names.len()).collect(),
        };
        for index in candidates {
            self.sheet = Some(names[index].into());
            let cells = self.cells(name, &mut book, names[index])?;
            if cells.is_empty() {
                continue;
            }
            if wanted.is_none() && index + 1 < names.len() {
                let others = listed(&names[index + 1..]);
                self.notes.push(format!(
                    "read the sheet {:?}; sheet = picks from {others}",
                    names[index]
                ));
            }
            return Ok(cells);
        }
        Err(self.no_matrix())
    }

    fn cells(&mut self, name: &str, book: &mut Sheets<Watched>, sheet: &str) -> Result<Cells> {
        let mut cells = Cells::new();
        let mut rounded = None;
        let mut take = |(row, column): (u32, u32), data: &Data, is_formula: bool| {
            let place = || cell_name(row as usize, column as usize);
            let refused =
                |what| Error::invalid(format!("cell {} of the sheet {sheet:?} {what}", place()));
            let text = match data {
                Data::Empty if is_formula => {
                    let error = refused("is a formula that was never computed");
                    return Err(error.with_hint("open the file in a spreadsheet, and save it"));
                }
                Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => {
                    let error = refused("is a date or a time");
                    return Err(error.with_hint(
                        "a spreadsheet turns 1/2 into a date; format the cell as a number, or as \
                         text",
                    ));
                }
                Data::Float(number) => {
                    let text = shown(*number);
                    if text.parse() != Ok(*number) && rounded.is_none() {
                        rounded = Some(place());
                    }
                    text
                }
                Data::Bool(truth) => u8::from(*truth).to_string(),
                other => other.to_string(),
            };
            if !text.trim().is_empty() {
                reserve(cells.len() as f64 * 100.0);
                cells.insert((row, column), text);
            }
            Ok(())
        };
        // A sheet as a whole is stored densely, however far apart its cells are.
        if let Sheets::Xlsx(book) = book {
            let mut stream =
                book.worksheet_cells_reader(sheet).map_err(|cause| damaged(name, &cause))?;
            while let Some(cell) =
                stream.next_cell_with_formula().map_err(|cause| damaged(name, &cause))?
            {
                checkpoint();
                take(cell.pos, &cell.value.into(), cell.formula.is_some())?;
            }
        } else {
            let range = book.worksheet_range(sheet).map_err(|cause| damaged(name, &cause))?;
            let (top, left) = range.start().unwrap_or_default();
            for (i, j, data) in paced(range.used_cells()) {
                take((top + i as u32, left + j as u32), data, false)?;
            }
        }
        if let Some(place) = rounded {
            self.notes.push(format!(
                "numbers are rounded to the {SHOWN_DIGITS} digits that a spreadsheet shows, first \
                 in cell {place}"
            ));
        }
        Ok(cells)
    }
}

/// A whole number that a float holds exactly, and else its first digits.
fn shown(number: f64) -> String {
    if number.fract() == 0.0 && number.abs() <= 2f64.powi(53) {
        return (number as i64).to_string();
    }
    format!("{number:.*e}", SHOWN_DIGITS - 1)
}

/// Without `margins`, the empty rows above the cells and the empty columns left of them are no part
/// of the table.
fn rows(cells: Cells, margins: bool) -> Vec<Row> {
    let places = || cells.keys().map(|&(i, j)| (i as usize, j as usize));
    let (bottom, right) =
        places().fold((0, 0), |(bottom, right), (i, j)| (bottom.max(i), right.max(j)));
    let (top, left) = if margins {
        (0, 0)
    } else {
        places().fold((bottom, right), |(top, left), (i, j)| (top.min(i), left.min(j)))
    };
    reserve((bottom - top + 1) as f64 * (right - left + 1) as f64 * 24.0);
    let row = |i: usize| {
        checkpoint();
        let texts =
            (left..=right).map(|j| cells.get(&(i as u32, j as u32)).map_or("", String::as_str));
        Row::of_sheet(i + 1, left, texts)
    };
    (top..=bottom).map(row).collect()
}
