//! From bytes to text with plain line breaks, in the one place that reads files.

use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::failure;
use crate::context::{checkpoint, reserve};
use crate::error::{Error, Result, Source};

/// Places in a text are 32-bit.
const MOST_BYTES: usize = 1 << 30;

pub fn load(path: &Path) -> Result<Arc<Source>> {
    let (mut file, mut bytes) =
        (std::fs::File::open(path).map_err(|cause| failure("read", path, &cause))?, Vec::new());
    // In pieces, since a device or a pipe may never end.
    while bytes.len() <= MOST_BYTES
        && (&mut file)
            .take(1 << 22)
            .read_to_end(&mut bytes)
            .map_err(|cause| failure("read", path, &cause))?
            > 0
    {
        checkpoint();
        reserve(4.0 * bytes.len() as f64);
    }
    let name = path.display().to_string();
    let text = decode(&name, &bytes)?;
    Ok(Arc::new(Source { name: Some(name), folder: path.parent().map(Path::to_owned), text }))
}

/// UTF-8, UTF-16 with or without its mark, and otherwise Windows-1252.
pub fn decode(name: &str, bytes: &[u8]) -> Result<String> {
    if bytes.len() > MOST_BYTES {
        return Err(Error::too_large(format!("{name} is too large: the limit is 1 GiB")));
    }
    let zeros_from = |first: usize| {
        bytes.iter().take(400).skip(first).step_by(2).filter(|&&byte| byte == 0).count()
    };
    let most = bytes.len().min(400) / 4;
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        _ if zeros_from(1) > most => (UTF_16LE, 0),
        _ if zeros_from(0) > most => (UTF_16BE, 0),
        _ if std::str::from_utf8(bytes).is_ok() => (encoding_rs::UTF_8, 0),
        _ => (WINDOWS_1252, 0),
    });
    let text = encoding.decode_without_bom_handling(&bytes[mark..]).0;
    let hint = match bytes {
        [0x1f, 0x8b, ..] => "it is compressed: unpack it first",
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            "if it is a spreadsheet, save it as CSV"
        }
        _ if text.contains('\0') => "save it as text, in UTF-8",
        _ => {
            return Ok(text
                .trim_start_matches('\u{feff}')
                .trim_end_matches('\u{1a}')
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', "\n"));
        }
    };
    Err(Error::invalid(format!("{name} is not a text file")).with_hint(hint))
}
