//! Displays that leave out a part of the matrix, and so cannot be read back.

use crate::base::error::Error;

/// Whether dots stand for something that a display had no room for.
pub fn is_abridged(text: &str) -> bool {
    let mut lines = text.lines().map(|line| line.split('#').next().unwrap_or(line));
    lines.any(|line| line.contains(['…', '⋮', '⋱', '⋯']) || line.contains("..."))
}

pub fn left_out() -> Error {
    Error::invalid("this display leaves out a part of the matrix")
        .with_hint("have it printed in full, or written to a file")
}
