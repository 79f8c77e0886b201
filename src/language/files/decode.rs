//! From bytes to text with plain line breaks.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::refused;
use crate::base::context::checkpoint;
use crate::base::error::{Error, Result, quantity};

/// UTF-8, UTF-16 with or without its mark, or Windows-1252, and a note if that is a guess.
pub fn decode(name: &str, mut bytes: Vec<u8>) -> Result<(String, Option<String>)> {
    if let Some(error) = refused::binary(name, &bytes) {
        return Err(error);
    }
    let (encoding, mark) = Encoding::for_bom(&bytes).unwrap_or_else(|| (unmarked(&bytes), 0));
    bytes.drain(..mark);
    let (text, note) = if encoding == UTF_8 {
        match String::from_utf8(bytes) {
            Ok(text) => (text, None),
            Err(broken) => not_quite_utf8(name, broken.as_bytes(), mark > 0),
        }
    } else {
        (encoding.decode_without_bom_handling(&bytes).0.into_owned(), None)
    };
    if text.contains('\0') {
        let error = Error::invalid(format!("{name} is not a text file"));
        return Err(error.with_hint("save it as text, in UTF-8"));
    }
    Ok((with_plain_breaks(text), note))
}

/// In UTF-16, every other byte of digits and Latin letters is 0.
fn unmarked(bytes: &[u8]) -> &'static Encoding {
    let head = &bytes[..bytes.len().min(400)];
    let has_zeros_from = |first: usize| {
        head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() > head.len() / 4
    };
    if has_zeros_from(1) {
        UTF_16LE
    } else if has_zeros_from(0) {
        UTF_16BE
    } else {
        UTF_8
    }
}

/// Windows-1252 seldom makes a character of UTF-8 by chance. So where there are as many of those as
/// stray bytes, only the strays are taken to be Windows-1252.
fn not_quite_utf8(name: &str, bytes: &[u8], is_marked: bool) -> (String, Option<String>) {
    let legacy = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let mut text = String::new();
    let mut sound = 0;
    let mut strays = 0;
    for chunk in bytes.utf8_chunks() {
        checkpoint();
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        strays += chunk.invalid().len();
        text.extend([chunk.valid(), &legacy(chunk.invalid())]);
    }
    if sound < strays && !is_marked {
        let note = format!("{name} is not UTF-8, and is read as Windows-1252");
        return (legacy(bytes).into_owned(), Some(note));
    }
    let before = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let line = with_plain_breaks(before.into()).matches('\n').count() + 1;
    let note = format!(
        "{name} is UTF-8 but for {}, read as Windows-1252; the first is in line {line}",
        quantity(strays, "byte")
    );
    (text, Some(note))
}

fn with_plain_breaks(mut text: String) -> String {
    text.truncate(text.trim_end_matches('\u{1a}').len());
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    for line_break in ["\r\r\n", "\r\n", "\r"] {
        checkpoint();
        if text.contains('\r') {
            text = text.replace(line_break, "\n");
        }
    }
    text
}
