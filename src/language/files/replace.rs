//! Text on its way into a file, in pieces.

use std::io::{self, Write};
use std::path::Path;

use flate2::Compression;
use flate2::write::GzEncoder;

use super::paths::failure;
use crate::base::error::Result;
use crate::base::platform;
use crate::language::print::Output;

/// Replaces the file, whole or not at all, by the text that `write` makes.
pub fn replace(path: &Path, is_compressed: bool, write: impl FnOnce(&mut Output)) -> Result<()> {
    let content = |file: &mut dyn Write| {
        if !is_compressed {
            return stream(file, write);
        }
        let mut encoder = GzEncoder::new(file, Compression::default());
        stream(&mut encoder, write)?;
        encoder.finish()?;
        Ok(())
    };
    let outcome = platform::current().replace_file(path, Box::new(content));
    outcome.map_err(|cause| failure("write", path, &cause))
}

fn stream(sink: &mut dyn Write, write: impl FnOnce(&mut Output)) -> io::Result<()> {
    let mut written = Ok(());
    let mut drain = |piece: &str| {
        if written.is_ok() {
            written = sink.write_all(piece.as_bytes());
        }
    };
    let mut output = Output::draining(&mut drain);
    write(&mut output);
    output.flush();
    written
}
