//! Spreadsheets: xlsx, xls and ods. The cells of one sheet become the rows of a table.

mod cells;
mod fractions;
mod workbook;

pub use cells::cell_name;
pub use workbook::is_workbook;

use std::collections::BTreeMap;

use calamine::{Reader as _, SheetType, SheetVisible};

use self::cells::{Cells, Place};
use super::choice::{listed, named};
use super::table::Row;
use super::unpack::damaged;
use super::{Reader, Sheet};
use crate::base::context::{checkpoint, reserve, surviving_panics};
use crate::base::error::{Error, Result};
use crate::language::value::Value;

type Texts = BTreeMap<Place, String>;

impl Reader<'_> {
    pub(super) fn spreadsheet(&mut self, name: &str, bytes: &[u8]) -> Result<Value> {
        let chosen = surviving_panics(|| self.chosen_sheet(name, bytes));
        let (cells, offer) =
            chosen.ok_or_else(|| damaged(name, &"its records do not fit together"))??;
        let matrix = self.matrix_in(&rows(cells, self.options.empty.is_some()));
        matrix.map_err(|error| match offer {
            Some(offer) if error.hint().is_none() => error.with_hint(offer),
            _ => error,
        })
    }

    /// The sheet that was asked for, or else the first visible one that holds anything. With it
    /// comes the offer of the others, if there are any.
    fn chosen_sheet(&mut self, name: &str, bytes: &[u8]) -> Result<(Texts, Option<String>)> {
        let mut book = workbook::open(name, bytes)?;
        let sheets = book.sheets.sheets_metadata().to_vec();
        let names = Vec::from_iter(sheets.iter().map(|sheet| sheet.name.as_str()));
        let has_cells = |k: &usize| sheets[*k].typ == SheetType::WorkSheet;
        let is_hidden = |k: &usize| sheets[*k].visible != SheetVisible::Visible;
        let wanted = self.options.sheet.take();
        let candidates = match &wanted {
            Some(Sheet::Named(wanted)) => vec![named("sheet", wanted, &names)?],
            Some(Sheet::Numbered(number)) if *number <= names.len() => vec![number - 1],
            Some(Sheet::Numbered(number)) => {
                let error = Error::invalid(format!("there is no sheet {number}"));
                return Err(error.with_hint(format!("the file has {}", listed(&names))));
            }
            None => (0..names.len()).filter(has_cells).collect(),
        };
        let (hidden, visible): (Vec<_>, Vec<_>) = candidates.into_iter().partition(is_hidden);
        let candidates = [visible, hidden].concat();
        for (rank, index) in candidates.iter().enumerate() {
            let sheet = names[*index];
            self.sheet = Some(sheet.into());
            if !has_cells(index) {
                return Err(Error::invalid(format!(
                    "the sheet {sheet:?} is a chart, or has no cells"
                )));
            }
            let mut cells = Cells::of(name, &mut book, sheet)?;
            if cells.texts.is_empty() {
                continue;
            }
            let others = Vec::from_iter(candidates[rank + 1..].iter().map(|&k| names[k]));
            if wanted.is_none() && is_hidden(index) {
                self.notes
                    .push(format!("no visible sheet has a cell, so the hidden {sheet:?} is read"));
            }
            let offer =
                (!others.is_empty()).then(|| format!("sheet = picks from {}", listed(&others)));
            self.notes
                .extend(offer.iter().map(|offer| format!("read the sheet {sheet:?}; {offer}")));
            self.notes.extend(cells.take_notes());
            return Ok((cells.texts, offer));
        }
        Err(self.no_matrix())
    }
}

/// Without `margins`, the empty rows above the cells and the empty columns left of them are no part
/// of the table.
fn rows(cells: Texts, margins: bool) -> Vec<Row> {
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
