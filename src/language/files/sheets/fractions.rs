//! Cells that show a fraction. They store only its first digits, and their format tells them apart.

use std::collections::{HashMap, HashSet};
use std::io::{Cursor, Read};

use crate::base::context::paced;

/// What spreadsheets show of a number, and all that they promise.
pub const SHOWN_DIGITS: usize = 15;
/// With a greater numerator times denominator, 15 digits could agree with a fraction by chance.
const GREATEST_HEIGHT: f64 = 1e10;
/// The two formats of fractions that every workbook has without listing them.
const BUILT_IN: [u32; 2] = [12, 13];

/// A whole number that a float holds exactly, and else its first digits.
pub fn shown(number: f64) -> String {
    if number.fract() == 0.0 && number.abs() <= 2f64.powi(53) {
        return (number as i64).to_string();
    }
    format!("{number:.*e}", SHOWN_DIGITS - 1)
}

/// The simple fraction with the same shown digits, unless those digits are all of it. It is a
/// convergent of the continued fraction.
pub fn fraction_behind(number: f64) -> Option<String> {
    let digits = shown(number);
    let mut rest = number.abs();
    let mut last = (1.0, 0.0);
    let mut before = (0.0, 1.0);
    // The height at least doubles in two steps, and an infinite rest ends it at once.
    loop {
        let whole = rest.floor();
        (before, last) = (last, (whole * last.0 + before.0, whole * last.1 + before.1));
        let (top, bottom): (f64, f64) = last;
        if !(0.0..=GREATEST_HEIGHT).contains(&(top.max(1.0) * bottom)) {
            return None;
        }
        let top = top.copysign(number);
        if shown(top / bottom) == digits {
            let terminates = 10u128.pow(35).is_multiple_of(bottom as u128);
            return (!terminates).then(|| format!("{top}/{bottom}"));
        }
        rest = (rest - whole).recip();
    }
}

/// Whether a number format, such as `# ?/?` or `0/16`, shows a fraction.
pub fn is_format(id: Option<u32>, code: &str) -> bool {
    // What is in quotes is a unit, as in `0 "m/s"`.
    let mut unquoted = code.split('"').step_by(2);
    let has_line = |part: &str| {
        part.split_once('/').is_some_and(|(before, after)| {
            let is_digit = |c: char| c == '?' || c == '#' || c.is_ascii_digit();
            before.trim_end().ends_with(is_digit) && after.trim_start().starts_with(is_digit)
        })
    };
    id.is_some_and(|id| BUILT_IN.contains(&id)) || unquoted.any(has_line)
}

/// The bits of each number that is shown as a fraction. Each cell has its number and its text.
pub fn in_ods(content: &str) -> HashSet<u64> {
    let fraction = |cell: &str| {
        let (number, rest) = cell.split_once('"')?;
        let (attributes, inside) = rest.split_once('>')?;
        let inside =
            inside.split("</table:table-cell>").next().filter(|_| !attributes.ends_with('/'))?;
        let text: String =
            inside.split('<').filter_map(|tag| Some(tag.split_once('>')?.1)).collect();
        is_format(None, &text).then_some(number.parse::<f64>().ok()?.to_bits())
    };
    paced(content.split("office:value=\"").skip(1)).filter_map(fraction).collect()
}

/// The bits of each number that is shown as a fraction, from the records of a BIFF workbook.
pub fn in_xls(bytes: &[u8]) -> HashSet<u64> {
    const FORMAT: u16 = 0x041e;
    const STYLE: u16 = 0x00e0;
    const NUMBER: u16 = 0x0203;
    const FORMULA: u16 = 0x0006;
    let stream = workbook_stream(bytes).unwrap_or_default();
    let mut codes = HashMap::new();
    let mut styles_show_fractions = Vec::new();
    let mut found = HashSet::new();
    for (kind, data) in paced(records(&stream)) {
        match (kind, word_at(data, 0), word_at(data, 2)) {
            (FORMAT, Some(id), _) => {
                // After a short head, the code has one or two bytes a character.
                let code = data.iter().skip(3).filter(|byte| byte.is_ascii_graphic());
                codes.insert(id, code.map(|&byte| char::from(byte)).collect::<String>());
            }
            (STYLE, _, Some(id)) => {
                let code = codes.get(&id).map_or("", String::as_str);
                styles_show_fractions.push(is_format(Some(id.into()), code));
            }
            (NUMBER | FORMULA, ..) => {
                let style =
                    word_at(data, 4).and_then(|k| styles_show_fractions.get(usize::from(k)));
                let number = data.get(6..).and_then(<[u8]>::first_chunk).copied();
                found.extend(number.filter(|_| style == Some(&true)).map(u64::from_le_bytes));
            }
            _ => {}
        }
    }
    found
}

fn workbook_stream(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
    let name = if file.is_stream("Workbook") { "Workbook" } else { "Book" };
    let mut stream = Vec::new();
    file.open_stream(name).ok()?.take(bytes.len() as u64).read_to_end(&mut stream).ok()?;
    Some(stream)
}

fn word_at(bytes: &[u8], offset: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(offset..)?.first_chunk()?))
}

/// Each record has its kind and its length before its data.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let kind = word_at(stream, 0)?;
        let (record, rest) = stream.split_at_checked(4 + usize::from(word_at(stream, 2)?))?;
        stream = rest;
        Some((kind, &record[4..]))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fifteen_digits_give_their_fraction_back() {
        for bottom in [3, 6, 7, 13, 97, 360, 999, 9973] {
            for top in [1, -1, 11, 1009, -100_003] {
                let stored = shown(f64::from(top) / f64::from(bottom)).parse().unwrap();
                assert_eq!(fraction_behind(stored), Some(format!("{top}/{bottom}")));
            }
        }
        for number in [0.0, 2.0, 0.33, 0.1 + 0.2, 1e300, 1e-300, f64::NAN, std::f64::consts::PI] {
            assert_eq!(fraction_behind(number), None, "{number}");
        }
    }

    #[test]
    fn only_formats_of_fractions_count() {
        assert!(["# ?/?", "0/16", "#\\ ???/???"].iter().all(|code| is_format(None, code)));
        assert!(!["General", "dd/mm/yyyy", "0 \"1/s\""].iter().any(|code| is_format(None, code)));
    }
}
