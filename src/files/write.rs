//! Values as the text of a file, and files that are replaced whole or not at all.

use std::io::Write;
use std::path::Path;

use super::failure;
use crate::error::{Error, Result};
use crate::print::{self, Notation, scalar_text};
use crate::scalar::{Base, Scalar, Scalars};
use crate::value::{Grid, Value};

/// The text for a file with this extension.
pub fn encoded(extension: &str, value: &Value) -> Result<String> {
    let grid = || -> Result<Grid> {
        match value {
            Value::Scalar(..) => Ok(value.entries()?.into_column()),
            Value::List(list) if list.is_vector() => Ok(value.entries()?.into_column()),
            _ => value.to_matrix(),
        }
    };
    Ok(match extension {
        "csv" => table(&grid()?, ","),
        "tsv" => table(&grid()?, "\t"),
        "mtx" => matrix_market(&grid()?)?,
        "json" => print::json(value) + "\n",
        "tex" => print::latex(value) + "\n",
        "cof" => print::plain(value) + "\n",
        _ => {
            return Err(Error::invalid(
                "the extension must be .csv, .tsv, .mtx, .json, .tex or .cof",
            ));
        }
    })
}

/// All but integers are in parentheses, so that no spreadsheet takes them for a formula or a date,
/// and no reader for a label.
fn table(Grid { ring, matrix }: &Grid, delimiter: &str) -> String {
    let cell = |entry: &Scalar| match print::plain(&Value::Scalar(
        Scalars::over(ring.0.clone()),
        entry.clone(),
    )) {
        text if text.contains(',') => format!("\"({text})\""),
        text if entry.as_integer().is_some() => text,
        text => format!("({text})"),
    };
    // With two columns, a space shows that 1, 234 is not one number.
    let delimiter = if matrix.columns() == 2 && delimiter == "," && ring.0 == Base::Rationals {
        ", "
    } else {
        delimiter
    };
    matrix
        .each_row()
        .map(|row| row.iter().map(cell).collect::<Vec<_>>().join(delimiter) + "\n")
        .collect()
}

fn matrix_market(Grid { ring, matrix }: &Grid) -> Result<String> {
    let refusal = || {
        Error::unsupported("Matrix Market holds only integers, decimals and complex ones")
            .with_hint(".csv and .json hold every matrix")
    };
    let parts = match &ring.0 {
        Base::Rationals => 1,
        base if *base == Base::gaussian() => 2,
        _ => return Err(refusal()),
    };
    let (decimals, mut lines) = (Scalars::RATIONAL.in_decimals(), Vec::new());
    for (index, entry) in matrix.entries().iter().enumerate().filter(|(_, entry)| !entry.is_zero())
    {
        let coordinates = entry.as_number().ok_or_else(refusal)?.coordinates();
        let part = |k| {
            scalar_text(
                Notation::Plain,
                &decimals,
                &coordinates.get(k).cloned().map_or(Scalar::ZERO, Scalar::from),
                usize::MAX,
            )
        };
        let numbers = Some((0..parts).map(part).collect::<Vec<_>>().join(" "))
            .filter(|numbers| !numbers.contains('/'));
        lines.push(format!(
            "{} {} {}\n",
            index / matrix.columns() + 1,
            index % matrix.columns() + 1,
            numbers.ok_or_else(refusal)?
        ));
    }
    let is_whole = matrix.entries().iter().all(|entry| entry.as_integer().is_some());
    let field = if parts == 2 {
        "complex"
    } else if is_whole {
        "integer"
    } else {
        "real"
    };
    Ok(format!(
        "%%MatrixMarket matrix coordinate {field} general\n{} {} {}\n{}",
        matrix.rows(),
        matrix.columns(),
        lines.len(),
        lines.concat()
    ))
}

/// Writes beside the file and renames, so that a full disk or a kill leaves the old file whole.
pub fn replace(path: &Path, text: &str) -> Result<()> {
    let attempt = || {
        // A link stays a link, and the file keeps its permissions.
        let target = path.canonicalize().unwrap_or(path.to_owned());
        let old = std::fs::metadata(&target).ok();
        if old.as_ref().is_some_and(|old| old.permissions().readonly() || !old.is_file()) {
            return Err(std::io::Error::other("it is read-only, or no ordinary file"));
        }
        let folder = target
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        let mut file =
            tempfile::Builder::new().make_in(folder, |name| std::fs::File::create_new(name))?;
        old.map_or(Ok(()), |old| file.as_file().set_permissions(old.permissions()))?;
        file.write_all(text.as_bytes())?;
        file.as_file().sync_all()?;
        file.persist(&target).map(drop).map_err(|failed| failed.error)
    };
    attempt().map_err(|cause| failure("write", path, &cause))
}
