//! Numbers as programs and spreadsheets write them.

use crate::base::error::Result;
use crate::base::ring::Integer;
use crate::language::value::{self, Value};

const GROUPING: [char; 5] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\''];

/// The parts of a number with this decimal mark.
pub struct Numeral {
    digits: String,
    exponent: i64,
}

fn are_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn signed(text: &str) -> (&'static str, &str) {
    text.strip_prefix(['-', '−', '–'])
        .map_or(("", text.strip_prefix('+').unwrap_or(text)), |rest| ("-", rest))
}

impl Numeral {
    /// The other mark, or a space, may stand between groups of three digits.
    pub fn scan(text: &str, mark: char) -> Option<Numeral> {
        let (text, percent) = text.strip_suffix('%').map_or((text, 0), |rest| (rest.trim_end(), 2));
        let (sign, text) = signed(text);
        let (mantissa, exponent) = text.split_once(['e', 'E', 'D']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once(mark).unwrap_or((mantissa, ""));
        let groups: Vec<_> = whole
            .split(|c| GROUPING.contains(&c) || c == if mark == '.' { ',' } else { '.' })
            .collect();
        let is_grouped = (1..=3).contains(&groups[0].len())
            && !groups[0].starts_with('0')
            && groups[1..].iter().all(|group| group.len() == 3);
        let (minus, power) = signed(exponent);
        let digits = groups.concat() + fraction;
        let is_number = (groups.len() == 1 || is_grouped)
            && !digits.is_empty()
            && are_digits(&digits)
            && !power.is_empty()
            && are_digits(power);
        let power = power.parse::<i64>().map_or(i64::MAX / 2, |power| power.min(i64::MAX / 2));
        let exponent =
            if minus.is_empty() { power } else { -power } - fraction.len() as i64 - percent;
        is_number.then(|| Numeral { digits: format!("{sign}{digits}"), exponent })
    }

    pub fn value(&self) -> Result<Value> {
        value::decimal(self.digits.parse::<Integer>()?, self.exponent)
    }
}

/// Julia writes 1//2.
fn split_fraction(text: &str) -> Option<(&str, &str)> {
    text.split_once("//").or(text.split_once('/'))
}

/// A decimal or a fraction of two, if the text is one.
pub fn rational(text: &str, mark: char) -> Option<Result<Value>> {
    if let Ok(word) = text.parse::<i64>() {
        return Some(Ok(Value::integer(word)));
    }
    let Some((top, bottom)) = split_fraction(text) else {
        return Some(Numeral::scan(text, mark)?.value());
    };
    let top = Numeral::scan(top.trim_end(), mark)?;
    let bottom = Numeral::scan(bottom.trim_start(), mark)?;
    Some(top.value().and_then(|top| value::divide(&top, &bottom.value()?)))
}

/// The quick test for most cells.
#[inline]
pub fn is_integer(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text);
    !digits.is_empty() && are_digits(digits)
}

pub fn is_numeral_with(text: &str, mark: char) -> bool {
    let is_part = |part: &str| Numeral::scan(part.trim(), mark).is_some();
    is_integer(text)
        || match split_fraction(text) {
            Some((top, bottom)) => is_part(top) && is_part(bottom),
            None => is_part(text),
        }
}

pub fn is_numeral(text: &str) -> bool {
    is_numeral_with(text, '.') || is_numeral_with(text, ',')
}
