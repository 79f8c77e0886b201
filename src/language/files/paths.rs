//! What the name of a file tells, and the errors that name it.

use std::path::Path;

use crate::base::error::Error;

/// The extension, in lower case.
pub fn extension(path: &Path) -> String {
    path.extension().map_or(String::new(), |extension| extension.to_string_lossy().to_lowercase())
}

/// The extension of what a `.gz` file holds, in lower case.
pub fn inner_extension(path: &Path) -> String {
    match extension(path).as_str() {
        "gz" => extension(&path.with_extension("")),
        other => other.into(),
    }
}

pub fn failure(verb: &str, path: &Path, cause: &std::io::Error) -> Error {
    let cause = cause.to_string();
    Error::invalid(format!(
        "cannot {verb} {}: {}",
        path.display(),
        cause.split(" (os error").next().unwrap_or(&cause)
    ))
}
