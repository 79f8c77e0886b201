//! The formats and their names.

use crate::base::error::{Error, Result};

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    /// Unless it is asked for, this stands for the next two as well: only its cells tell them apart.
    Table,
    Sized,
    Triples,
    MatrixMarket,
    Sms,
    HarwellBoeing,
    Octave,
    Brackets,
    Json,
    Spreadsheet,
    NumPy,
    MeatAxe,
    Alist,
    Digits,
}

/// The first name of each is its own.
const NAMES: [(Format, &[&str]); 14] = [
    (Format::Table, &["table", "csv", "tsv"]),
    (Format::Sized, &["sized", "size", "4ti2", "latte", "flint"]),
    (Format::Triples, &["triples"]),
    (Format::MatrixMarket, &["matrix-market", "mtx"]),
    (Format::Sms, &["sms"]),
    (Format::HarwellBoeing, &["harwell-boeing", "rutherford-boeing", "hb", "rb"]),
    (Format::Octave, &["octave"]),
    (Format::Brackets, &["brackets", "latex", "tex"]),
    (Format::Json, &["json"]),
    (Format::Spreadsheet, &["spreadsheet", "xlsx", "xls", "ods"]),
    (Format::NumPy, &["numpy", "npy", "npz"]),
    (Format::MeatAxe, &["meataxe"]),
    (Format::Alist, &["alist"]),
    (Format::Digits, &["digits"]),
];

impl Format {
    pub fn named(name: &str) -> Result<Format> {
        let found = NAMES.iter().find(|(_, names)| names.contains(&name.to_lowercase().as_str()));
        found.map(|(format, _)| *format).ok_or_else(|| {
            let all = NAMES.map(|(_, names)| names[0]).join(", ");
            Error::invalid(format!("there is no format {name:?}"))
                .with_hint(format!("the formats are {all}"))
        })
    }

    pub fn name(self) -> &'static str {
        NAMES.iter().find(|(format, _)| *format == self).map_or("", |(_, names)| names[0])
    }
}
