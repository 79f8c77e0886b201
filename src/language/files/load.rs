//! The bytes and the text of a file.

use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use super::decode::decode;
use super::paths::failure;
use super::unpack::{gunzip, read_all};
use crate::base::error::{Result, Source};
use crate::base::platform;

pub struct Loaded {
    pub source: Arc<Source>,
    /// What was guessed about its encoding.
    pub note: Option<String>,
}

/// A script, which may be compressed.
pub fn load(path: &Path) -> Result<Loaded> {
    decoded(path, gunzip(&path.display().to_string(), load_bytes(path)?)?)
}

/// `path` names the stream.
pub fn load_from(path: &Path, stream: impl Read) -> Result<Loaded> {
    decoded(
        path,
        read_all(&path.display().to_string(), stream, |cause| failure("read", path, cause))?,
    )
}

pub(super) fn load_bytes(path: &Path) -> Result<Vec<u8>> {
    let failed = |cause: &io::Error| failure("read", path, cause);
    let file = platform::current().open_file(path).map_err(|cause| failed(&cause))?;
    read_all(&path.display().to_string(), file, failed)
}

/// Relative paths start from the folder of `path`.
pub(super) fn decoded(path: &Path, bytes: Vec<u8>) -> Result<Loaded> {
    let name = path.display().to_string();
    let (text, note) = decode(&name, bytes)?;
    let folder = path.parent().map(Path::to_owned);
    Ok(Loaded { source: Arc::new(Source { name: Some(name), folder, text }), note })
}
