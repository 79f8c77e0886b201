//! Our own display of a few long entries: `[1, 1] = …`, one below the other.

use super::drawn::without_modulus;

/// The row, the column, what stands before them, and the value.
fn entry(line: &str) -> Option<(usize, usize, &str, &str)> {
    let (label, rest) = line.split_once('[')?;
    let (place, value) = rest.split_once("] = ")?;
    let (i, j) = place.split_once(", ")?;
    Some((i.parse().ok()?, j.parse().ok()?, label, value))
}

pub fn from_listing(text: &str) -> Option<String> {
    let mut lines = text.lines().filter(|line| !line.trim().is_empty()).peekable();
    let (1, 1, label, _) = entry(lines.peek()?)? else { return None };
    let mut rows: Vec<Vec<String>> = Vec::new();
    for line in lines {
        let Some((i, j, _, value)) = entry(line) else {
            // A long entry goes on, perhaps in the middle of a number.
            rows.last_mut()?.last_mut()?.push_str(line.trim());
            continue;
        };
        if j == 1 {
            rows.push(Vec::new());
        }
        if (i, j) != (rows.len(), rows.last()?.len() + 1) {
            return None;
        }
        rows.last_mut()?.push(value.into());
    }
    let cell = |value: &String| match without_modulus(value) {
        (value, Some(modulus)) => format!("Mod({value}, {modulus})"),
        (value, None) => format!("({value})"),
    };
    let row = |row: &Vec<String>| row.iter().map(cell).collect::<Vec<_>>().join(", ");
    Some(format!("{label}[{};]", rows.iter().map(row).collect::<Vec<_>>().join("; ")))
}
