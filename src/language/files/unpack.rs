//! Streams, gzip, zip and tar. The limit on size holds for the unpacked bytes.

use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use flate2::read::MultiGzDecoder;

use super::choice::{listed, named, several};
use crate::base::context::{checkpoint, reserve};
use crate::base::error::{Error, Result};

/// Places in a text are 32-bit.
const MOST_BYTES: usize = 1 << 30;
const PIECE_BYTES: usize = 1 << 16;
pub const ZIP: [u8; 4] = [b'P', b'K', 3, 4];

/// Stops unless this many bytes are within the limits. There must be room to decode them too.
fn admit(name: &str, bytes: usize) -> Result<()> {
    checkpoint();
    reserve(3.0 * bytes as f64);
    if bytes > MOST_BYTES {
        return Err(Error::too_large(format!("{name} is too large: the limit is 1 GiB")));
    }
    Ok(())
}

pub fn read_all(
    name: &str,
    mut stream: impl Read,
    failed: impl Fn(&io::Error) -> Error,
) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    loop {
        let piece = (&mut stream).take(PIECE_BYTES as u64).read_to_end(&mut bytes);
        let count = piece.map_err(|cause| failed(&cause))?;
        admit(name, bytes.len())?;
        if count < PIECE_BYTES {
            return Ok(bytes);
        }
    }
}

pub fn damaged(name: &str, cause: &dyn std::fmt::Display) -> Error {
    Error::invalid(format!("{name} is damaged or cut short: {cause}"))
}

/// What gzip holds, or else the bytes as they are.
pub fn gunzip(name: &str, mut bytes: Vec<u8>) -> Result<Vec<u8>> {
    // A server may compress what is compressed already.
    for _ in 0..2 {
        if bytes.starts_with(&[0x1f, 0x8b]) {
            bytes = read_all(name, MultiGzDecoder::new(&bytes[..]), |cause| damaged(name, cause))?;
        }
    }
    Ok(bytes)
}

/// The name of each part of a zip archive, with its bytes if it `is_wanted`. The archive could lie
/// about the sizes, so all parts are unpacked and held to the limits.
pub fn unzip(
    name: &str,
    bytes: &[u8],
    is_wanted: fn(&str) -> bool,
) -> Result<Vec<(String, Vec<u8>)>> {
    let mut archive =
        zip::ZipArchive::new(io::Cursor::new(bytes)).map_err(|cause| damaged(name, &cause))?;
    let mut parts = Vec::new();
    let mut total = 0;
    let mut buffer = vec![0; PIECE_BYTES];
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(|cause| damaged(name, &cause))?;
        let path = String::from_utf8_lossy(part.name_raw()).into_owned();
        let mut kept = Vec::new();
        while let count @ 1.. = part.read(&mut buffer).map_err(|cause| damaged(name, &cause))? {
            total += count;
            admit(name, total)?;
            if is_wanted(&path) {
                kept.extend(&buffer[..count]);
            }
        }
        parts.push((path, kept));
    }
    Ok(parts)
}

pub struct Unpacked {
    pub bytes: Vec<u8>,
    /// Their name in an archive.
    pub member: Option<String>,
}

/// `wanted` names a file of an archive, and is taken if this is one.
pub fn unpack(
    name: &str,
    bytes: Vec<u8>,
    wanted: &mut Option<Arc<str>>,
    notes: &mut Vec<String>,
) -> Result<Unpacked> {
    let bytes = gunzip(name, bytes)?;
    if bytes.get(257..263).is_none_or(|magic| !magic.starts_with(b"ustar") || magic[5] > b' ')
        || !bytes[..257].contains(&0)
    {
        return Ok(Unpacked { bytes, member: None });
    }
    let members = members(&bytes).map_err(|cause| damaged(name, &cause))?;
    let mut names: Vec<&str> =
        members.iter().map(|(path, _)| path.rsplit('/').next().unwrap_or(path)).collect();
    // A collection puts the matrix in a folder of the same name, beside its right sides.
    let is_main = |(path, _): &(String, _)| {
        let path = Path::new(path);
        path.parent().and_then(Path::file_name) == path.file_stem()
    };
    let chosen = match (wanted.take(), members.iter().position(is_main)) {
        (Some(wanted), _) => named("file", &wanted, &names)?,
        (None, _) if names.is_empty() => {
            return Err(Error::invalid(format!("{name} holds no file")));
        }
        (None, _) if names.len() == 1 => 0,
        (None, None) => return Err(several(&names)),
        (None, Some(main)) => {
            let taken = names.remove(main);
            notes.push(format!(
                "read {taken:?} from the archive; name = picks from {}",
                listed(&names)
            ));
            main
        }
    };
    let (member, range) = members[chosen].clone();
    let inner = bytes.get(range).ok_or_else(|| damaged(name, &"a file is missing its end"))?;
    Ok(Unpacked { bytes: gunzip(name, inner.to_vec())?, member: Some(member) })
}

/// The ordinary files of a tar archive, with the places of their bytes.
fn members(bytes: &[u8]) -> io::Result<Vec<(String, std::ops::Range<usize>)>> {
    let mut members = Vec::new();
    for entry in tar::Archive::new(bytes).entries()? {
        checkpoint();
        let entry = entry?;
        let path = String::from_utf8_lossy(&entry.path_bytes()).into_owned();
        // macOS adds a hidden twin of each file.
        let is_hidden = path.rsplit('/').next().is_some_and(|name| name.starts_with('.'));
        if entry.header().entry_type().is_file() && !is_hidden {
            let start = entry.raw_file_position() as usize;
            members.push((path, start..start.saturating_add(entry.size() as usize)));
        }
    }
    Ok(members)
}
