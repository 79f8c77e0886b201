//! Files of saved variables, in every format that there has been.

use std::sync::Arc;

use crate::base::error::{Error, Result, Source, Span};
use crate::language::builtins::{SAVED_HEADER, SAVED_VERSION};

/// Whether the text is a saved file. One that this version cannot open is an error.
pub fn is_saved(source: &Arc<Source>) -> Result<bool> {
    let Some(version) = source.text.lines().next().and_then(|line| line.strip_prefix(SAVED_HEADER))
    else {
        return Ok(false);
    };
    match version.trim().parse() {
        Ok(1..=SAVED_VERSION) => Ok(true),
        _ => Err(Error::unsupported("these variables were saved by a later version of cofactor")
            .at(source, Span::default())),
    }
}
