//! Matrices in files. Nothing in a file is ever run.
//!
//! A file is read in stages: its bytes are loaded, unpacked and decoded; its format is found from
//! the content; and where it can be read in several ways, those are listed and one is chosen
//! ([`choice`]). Whatever is assumed or dropped on the way gets a note.

mod cells;
mod choice;
mod decode;
mod filling;
mod format;
mod harwell;
mod json;
mod literal;
mod load;
mod market;
mod numerals;
mod octave;
mod reader;
mod replace;
mod sheets;
mod table;
mod unpack;
mod write;

use std::path::Path;

pub use format::Format;
pub use load::{Loaded, load, load_from};
pub use reader::{Options, Sheet, read};
pub use replace::replace;
pub use write::write;

use crate::base::error::Error;
use reader::Reader;

/// The extension, in lower case.
pub fn extension(path: &Path) -> String {
    path.extension().map_or(String::new(), |extension| extension.to_string_lossy().to_lowercase())
}

/// The same, of what a `.gz` file holds.
fn inner_extension(path: &Path) -> String {
    match extension(path).as_str() {
        "gz" => extension(&path.with_extension("")),
        other => other.into(),
    }
}

fn is_comment(line: &str) -> bool {
    let line = line.trim_start().trim_start_matches('"');
    line.starts_with(['%', '#']) && !cells::starts_with_spreadsheet_error(line)
        || line.starts_with("//")
}

/// A fence, or the rule under a header, as in Markdown.
fn is_ornament(line: &str) -> bool {
    let line = line.trim();
    line.starts_with("```")
        || line.starts_with(['|', '-', ':', '+'])
            && line.chars().all(|c| "|-:+ ".contains(c))
            && line.contains("---")
}

/// The lines that are neither blank nor comments, trimmed.
fn content_lines(text: &str) -> impl Iterator<Item = &str> {
    let lines = crate::base::context::paced(text.lines()).map(str::trim);
    lines.filter(|line| !line.is_empty() && !is_comment(line) && !is_ornament(line))
}

fn failure(verb: &str, path: &Path, cause: &std::io::Error) -> Error {
    let cause = cause.to_string();
    Error::invalid(format!(
        "cannot {verb} {}: {}",
        path.display(),
        cause.split(" (os error").next().unwrap_or(&cause)
    ))
}
