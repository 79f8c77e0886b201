//! Files of saved variables, in every format that there has been.

use std::sync::Arc;

use crate::base::error::{Error, Result, Source, Span};
use crate::language::builtins::{SAVED_HEADER, SAVED_VERSION};

/// The format of a saved file, or `None` for any other text. One that this version cannot open is
/// an error.
pub fn saved_format(source: &Arc<Source>) -> Result<Option<u32>> {
    let Some(version) = source.text.lines().next().and_then(|line| line.strip_prefix(SAVED_HEADER))
    else {
        return Ok(None);
    };
    match version.trim().parse() {
        Ok(format @ 1..=SAVED_VERSION) => Ok(Some(format)),
        _ => Err(Error::unsupported("these variables were saved by a later version of cofactor")
            .at(source, Span::default())),
    }
}
