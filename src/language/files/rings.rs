//! Comments that name the ring of a file's entries, such as `% Field: GF(7)`.

use super::lines::is_comment;
use crate::base::ring::Integer;
use crate::base::ring::primality::is_prime;

/// Such a comment stands near the top.
const FIRST_LINES: usize = 50;
/// What stands before the size of a finite ring, without spaces and in lower case.
const SIGNS: [&str; 12] = [
    "gf(", "gf_", "zmod(", "ring:z(", "z/", "modulo", "modulus:", "modulus=", "modulus", "(mod",
    "field:", "field=",
];

/// The size that a comment gives, as `7` or `2^3`, and whether it is that of a field.
fn size_in(comment: &str) -> Option<(String, bool)> {
    let text = comment.to_lowercase().replace(" mod ", " modulo ").replace(' ', "");
    SIGNS.iter().find_map(|sign| {
        let rest = text.split_once(sign)?.1;
        let size = rest.split(|c: char| !c.is_ascii_digit() && c != '^').next()?.trim_matches('^');
        let is_field = sign.starts_with("gf") || sign.starts_with("field");
        (!size.is_empty() && size.len() < 100).then(|| (size.to_string(), is_field))
    })
}

/// The note for entries that were read as integers, though a comment may say otherwise.
pub fn note_on_comments(text: &str) -> Option<String> {
    let comments = text.lines().take(FIRST_LINES).zip(1..).filter(|(line, _)| is_comment(line));
    let mut sizes = comments.filter_map(|(line, number)| Some((size_in(line)?, number)));
    let ((size, is_field), number) = sizes.next()?;
    let is_residues = !is_field || size.parse::<Integer>().is_ok_and(|n| is_prime(&n));
    let ring = format!("{}({size})", if is_field { "GF" } else { "Zmod" });
    let advice = if is_residues {
        format!("Mod(A, {size}) takes them there")
    } else {
        format!("if their digits are coefficients, from_integer(A, {ring}) takes them there")
    };
    Some(format!("line {number} names {ring}, but the entries are read as they stand; {advice}"))
}
