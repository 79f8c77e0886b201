//! The cells of one sheet as text, with notes on what that leaves out or assumes.

use std::collections::{BTreeMap, HashSet};

use calamine::{Data, Reader as _, Sheets, Xlsx, XlsxError};

use super::fractions::{self, SHOWN_DIGITS, fraction_behind, shown};
use super::workbook::{Watched, Workbook};
use crate::base::context::{checkpoint, paced, reserve};
use crate::base::error::{Error, Result};
use crate::language::files::cells::DATES_FROM_FRACTIONS;
use crate::language::files::unpack::damaged;

/// A row and a column, from 0.
pub type Place = (u32, u32);

/// Stands for every date and time, since none is ever an entry.
const SOME_DATE: &str = "1900-01-01";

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

/// Each of these gets one note, for the first cell that has it.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Doubt {
    Fraction,
    DecimalAsFraction,
    NearFraction,
    Rounded,
    Date,
    StoredResult,
    EmptyResult,
}

pub struct Cells<'s> {
    sheet: &'s str,
    /// The text of each cell that has any.
    pub texts: BTreeMap<Place, String>,
    notes: BTreeMap<Doubt, String>,
}

impl<'s> Cells<'s> {
    /// `name` is that of the file.
    pub fn of(name: &str, book: &mut Workbook, sheet: &'s str) -> Result<Cells<'s>> {
        let mut cells = Cells { sheet, texts: BTreeMap::new(), notes: BTreeMap::new() };
        let Workbook { sheets, awaits_computing, fractions } = book;
        // A sheet as a whole is stored densely, however far apart its cells are.
        if let Sheets::Xlsx(book) = sheets {
            let failed = |cause| damaged(name, &cause);
            let shown_as_fractions = places_of_fractions(book, sheet).map_err(failed)?;
            let mut stream = book.worksheet_cells_reader(sheet).map_err(failed)?;
            while let Some(cell) = stream.next_cell_with_formula_metadata().map_err(failed)? {
                checkpoint();
                let data = cell.value.into();
                if cell.formula.is_some() {
                    cells.check_result(cell.pos, &data, *awaits_computing)?;
                }
                cells.take(cell.pos, &data, shown_as_fractions.contains(&cell.pos));
            }
            return Ok(cells);
        }
        let range = sheets.worksheet_range(sheet).map_err(|cause| damaged(name, &cause))?;
        let formulas = sheets.worksheet_formula(sheet).unwrap_or_default();
        let (top, left) = formulas.start().unwrap_or_default();
        for (i, j, _) in paced(formulas.used_cells()) {
            let place = (top + i as u32, left + j as u32);
            cells.check_result(place, range.get_value(place).unwrap_or(&Data::Empty), false)?;
        }
        let (top, left) = range.start().unwrap_or_default();
        for (i, j, data) in paced(range.used_cells()) {
            let is_fraction = matches!(data, Data::Float(x) if fractions.contains(&x.to_bits()));
            cells.take((top + i as u32, left + j as u32), data, is_fraction);
        }
        Ok(cells)
    }

    pub fn take_notes(&mut self) -> impl Iterator<Item = String> + use<> {
        std::mem::take(&mut self.notes).into_values()
    }

    fn note(&mut self, doubt: Doubt, (row, column): Place, text: impl FnOnce(&str) -> String) {
        self.notes.entry(doubt).or_insert_with(|| text(&cell_name(row as usize, column as usize)));
    }

    /// A library that writes a formula cannot compute it. It stores nothing, or 0 and a request to
    /// compute all formulas.
    fn check_result(&mut self, place: Place, result: &Data, awaits_computing: bool) -> Result<()> {
        let is_zero = matches!(result, Data::Float(0.0) | Data::Int(0));
        if *result == Data::Empty || awaits_computing && is_zero {
            let cell = cell_name(place.0 as usize, place.1 as usize);
            let sheet = self.sheet;
            let message =
                format!("cell {cell} of the sheet {sheet:?} is a formula that was never computed");
            let hint = "open the file in a spreadsheet, have it recalculate, and save it";
            return Err(Error::invalid(message).with_hint(hint));
        }
        if matches!(result, Data::String(text) if text.is_empty()) {
            self.note(Doubt::EmptyResult, place, |cell| {
                format!("the formula in cell {cell} has no value; perhaps it was never computed")
            });
        } else if awaits_computing {
            self.note(Doubt::StoredResult, place, |cell| {
                format!(
                    "the file asks for its formulas to be computed again; their stored values are \
                     read, first in cell {cell}"
                )
            });
        }
        Ok(())
    }

    fn take(&mut self, place: Place, data: &Data, is_fraction: bool) {
        let text = match data {
            Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => {
                self.note(Doubt::Date, place, |cell| {
                    format!(
                        "dates are taken for labels, first in cell {cell}; {DATES_FROM_FRACTIONS}"
                    )
                });
                SOME_DATE.into()
            }
            Data::Float(number) => self.numeral(place, *number, is_fraction),
            Data::Bool(truth) => u8::from(*truth).to_string(),
            other => other.to_string(),
        };
        if !text.trim().is_empty() {
            reserve(self.texts.len() as f64 * 100.0);
            self.texts.insert(place, text);
        }
    }

    fn numeral(&mut self, place: Place, number: f64, is_fraction: bool) -> String {
        let digits = shown(number);
        let is_rounded = digits.parse() != Ok(number);
        let uses_every_digit = number.fract() != 0.0 && !digits.contains("000e");
        let fraction = if is_fraction || uses_every_digit { fraction_behind(number) } else { None };
        match fraction {
            Some(fraction) if is_fraction => {
                self.note(Doubt::Fraction, place, |cell| {
                    format!(
                        "a cell that shows a fraction is read as the simplest with its \
                         {SHOWN_DIGITS} digits, such as {fraction} in cell {cell}"
                    )
                });
                return fraction;
            }
            Some(fraction) => self.note(Doubt::NearFraction, place, |cell| {
                format!(
                    "cell {cell} is read as {SHOWN_DIGITS} digits of {fraction}; formatted as a \
                     fraction, it would be exact"
                )
            }),
            None if is_fraction && number.fract() != 0.0 => {
                self.note(Doubt::DecimalAsFraction, place, |cell| {
                    format!(
                        "cell {cell} shows a fraction, and is read as the {number} that it holds"
                    )
                })
            }
            None if is_rounded => self.note(Doubt::Rounded, place, |cell| {
                format!(
                    "numbers are rounded to the {SHOWN_DIGITS} digits that a spreadsheet shows, \
                     first in cell {cell}"
                )
            }),
            None => {}
        }
        digits
    }
}

fn places_of_fractions(book: &mut Xlsx<Watched>, sheet: &str) -> Result<HashSet<Place>, XlsxError> {
    let mut stream = book.worksheet_cells_reader(sheet)?;
    let formats = stream.styles().iter().map(|style| style.number_format.as_ref());
    let shows_fractions = Vec::from_iter(formats.map(|format| {
        format.is_some_and(|format| fractions::is_format(format.format_id, &format.format_code))
    }));
    let mut places = HashSet::new();
    if shows_fractions.contains(&true) {
        while let Some((row, column, style)) = stream.next_style_id()? {
            checkpoint();
            places.extend(shows_fractions[style].then_some((row, column)));
        }
    }
    Ok(places)
}
