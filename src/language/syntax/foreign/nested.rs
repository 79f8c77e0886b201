//! Rows of numbers in brackets within brackets, with no commas: NTL's and NumPy's.

use super::origin::Origin;

/// NumPy breaks a row at 75 columns, so a much shorter line was not broken by it.
const LONG_LINE: usize = 50;

/// The text, if our own rules would read its first such matrix in another way than was meant.
pub fn from_nested(text: &str, origin: Origin, notes: &mut Vec<String>) -> Option<String> {
    let start = text.find("[[")?;
    let mut rest = &text[start + 1..];
    let mut rows = Vec::new();
    let mut touch = false;
    let mut share_a_line = false;
    loop {
        let (row, after) = rest.strip_prefix('[')?.split_once(']')?;
        if !row.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || "+-./eE".contains(c)) {
            return None;
        }
        rows.push(row);
        rest = after.trim_start_matches(|c: char| c.is_whitespace() || c == ',');
        if rest.starts_with(']') {
            break;
        }
        let gap = &after[..after.len() - rest.len()];
        touch |= gap.is_empty();
        share_a_line |= gap.contains(',') || !gap.contains('\n');
    }
    let has_spaces = rows[0].split_whitespace().nth(1).is_some();
    let is_broken = rows
        .iter()
        .all(|row| row.split_once('\n').is_some_and(|(line, _)| line.len() >= LONG_LINE));
    if origin != Origin::Data {
        // In a program the other forms are blocks, or an index.
        if !touch || !has_spaces || rows[0].contains(" - ") || rows[0].contains(" + ") {
            return None;
        }
    } else if is_broken {
        notes.push(
            "a line break within inner brackets is read as NumPy's, and ends no row; ; does".into(),
        );
    } else if share_a_line && has_spaces && !touch {
        notes.push("the inner brackets are read as rows, and not as blocks side by side".into());
    } else if !touch {
        return None;
    }
    Some(format!("{}[{};{rest}", &text[..start], rows.join(";").replace('\n', " ")))
}
