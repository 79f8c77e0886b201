//! Opening a workbook, and finding out what `calamine` does not tell.

use std::collections::HashSet;
use std::io::{self, Cursor, Read, Seek, SeekFrom};

use calamine::{Ods, Reader as _, Sheets, Xls, Xlsx};

use super::fractions;
use crate::base::context::checkpoint;
use crate::base::error::{Error, Result};
use crate::language::files::unpack::{ZIP, unzip};

const COMPOUND: [u8; 4] = [0xd0, 0xcf, 0x11, 0xe0];

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(&ZIP) || bytes.starts_with(&COMPOUND)
}

/// Bytes whose every reading is a checkpoint, since `calamine` has none.
pub struct Watched<'b>(Cursor<&'b [u8]>);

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

pub struct Workbook<'b> {
    pub sheets: Sheets<Watched<'b>>,
    /// Whether its writer left the formulas for a spreadsheet to compute.
    pub awaits_computing: bool,
    /// The bits of the numbers that some cell shows as a fraction. For xlsx each sheet adds its own.
    pub fractions: HashSet<u64>,
}

pub fn open<'b>(name: &str, bytes: &'b [u8]) -> Result<Workbook<'b>> {
    let stream = Watched(Cursor::new(bytes));
    let refused = |cause: &dyn std::fmt::Display| {
        Error::invalid(format!("cannot open {name} as a spreadsheet: {cause}"))
    };
    if bytes.starts_with(&COMPOUND) {
        let sheets = Sheets::Xls(Xls::new(stream).map_err(|cause| refused(&cause))?);
        let fractions = fractions::in_xls(bytes);
        return Ok(Workbook { sheets, awaits_computing: false, fractions });
    }
    if !bytes.starts_with(&ZIP) {
        return Err(refused(&"it is no xlsx, xls or ods file"));
    }
    let is_main = |part: &str| part == "content.xml" || part.ends_with("workbook.xml");
    let parts = unzip(name, bytes, is_main)?;
    let Some((part, content)) = parts.iter().find(|part| is_main(&part.0)) else {
        let is_binary = parts.iter().any(|part| part.0.ends_with("workbook.bin"));
        let kind = if is_binary { "an xlsb file" } else { "a zip archive of something else" };
        let advice = if is_binary { "" } else { "unpack it first, or " };
        return Err(refused(&format!("it is {kind}")).with_hint(format!("{advice}save it as xlsx")));
    };
    let xml = String::from_utf8_lossy(content);
    if part == "content.xml" {
        let sheets = Sheets::Ods(Ods::new(stream).map_err(|cause| refused(&cause))?);
        return Ok(Workbook {
            sheets,
            awaits_computing: false,
            fractions: fractions::in_ods(&xml),
        });
    }
    let sheets = Sheets::Xlsx(Xlsx::new(stream).map_err(|cause| refused(&cause))?);
    let flag = xml
        .split_once("fullCalcOnLoad")
        .map(|(_, rest)| rest.trim_start_matches(['=', ' ', '"', '\'']));
    let awaits_computing = flag.is_some_and(|flag| flag.starts_with(['1', 't']));
    Ok(Workbook { sheets, awaits_computing, fractions: HashSet::new() })
}
