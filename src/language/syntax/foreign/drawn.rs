//! Matrices drawn with a bracket on every line: Sage's, Magma's, Maxima's, Maple's, Macaulay2's,
//! SymPy's and our own.

use super::abridged::{is_abridged, left_out};
use super::origin::Origin;
use crate::base::context::checkpoint;
use crate::base::error::{Error, Result, numbered};

#[derive(Clone, Copy, PartialEq)]
enum Frame {
    Tall,
    Square,
    Bars,
}

const FRAMES: [(Frame, &[char], &[char]); 3] = [
    (Frame::Tall, &['⎡', '⎢', '⎣', '⎛', '⎜', '⎝'], &['⎤', '⎥', '⎦', '⎞', '⎟', '⎠']),
    (Frame::Square, &['['], &[']']),
    (Frame::Bars, &['|'], &['|']),
];

struct DrawnRow<'t> {
    frame: Frame,
    /// Where the opening bracket is, in characters.
    indent: usize,
    /// Such as `A =`.
    label: &'t str,
    inside: &'t str,
    modulus: Option<&'t str>,
    rest: &'t str,
}

/// What stands before `(mod n)`, and n.
pub(super) fn without_modulus(text: &str) -> (&str, Option<&str>) {
    let parts = text.trim_end().strip_suffix(')').and_then(|text| text.rsplit_once("(mod "));
    parts.map_or((text, None), |(before, modulus)| (before, Some(modulus)))
}

fn framed(line: &str) -> Option<DrawnRow<'_>> {
    let (frame, opening, closing) = FRAMES.into_iter().find(|frame| line.contains(frame.1))?;
    let (before, rest) = line.split_once(opening)?;
    let (inside, rest) = rest.split_once(closing)?;
    // Macaulay2 puts degrees in braces before the rows.
    let label = match before.split_once('{') {
        Some((label, _)) if frame == Frame::Bars => label.trim(),
        _ => before.trim(),
    };
    let is_label = label.is_empty() || label.ends_with(['=', '(']) && !label.contains(['#', '"']);
    if !is_label || inside.contains(opening) || inside.contains(';') || rest.contains(closing) {
        return None;
    }
    let (rest, modulus) = without_modulus(rest);
    Some(DrawnRow {
        frame,
        indent: before.chars().count(),
        label,
        inside,
        modulus,
        rest: rest.trim(),
    })
}

/// Whether the line is a row of a drawing, and no row of a Markdown table.
pub fn is_drawn_row(line: &str) -> bool {
    framed(line).is_some_and(|line| line.frame != Frame::Bars || are_several(line.inside))
}

fn are_several(inside: &str) -> bool {
    let is_operator = |word: &str| ["+", "-", "*", "/"].contains(&word);
    inside.split_whitespace().nth(1).is_some() && !inside.split_whitespace().any(is_operator)
}

/// Whether the last line is in tall brackets that go on below.
pub fn is_open_drawing(text: &str) -> bool {
    text.rsplit('\n').next().is_some_and(|line| line.contains(['⎡', '⎢', '⎛', '⎜']))
}

/// The rows of the drawing that starts with the first line, if one does.
fn drawing<'t>(lines: &[&'t str]) -> Vec<DrawnRow<'t>> {
    let mut rows: Vec<DrawnRow> = Vec::new();
    let mut has_label = false;
    for line in lines.iter().map_while(|line| framed(line)) {
        checkpoint();
        if let Some(last) = rows.last() {
            let is_stray_label =
                !line.label.is_empty() && (has_label || line.indent != last.indent);
            if line.frame != last.frame || !last.rest.is_empty() || is_stray_label {
                break;
            }
        }
        has_label |= !line.label.is_empty();
        rows.push(line);
    }
    rows
}

/// Each drawing outside of other brackets, with the index of its first line.
fn drawings<'t>(lines: &[&'t str]) -> Vec<(usize, Vec<DrawnRow<'t>>)> {
    let mut found = Vec::new();
    let mut depth = 0;
    let mut index = 0;
    while index < lines.len() {
        checkpoint();
        let rows = if depth == 0 { drawing(&lines[index..]) } else { Vec::new() };
        let height = rows.len();
        if height == 0 {
            let code = lines[index].split('#').next().unwrap_or("");
            depth += code.matches('[').count() as i64 - code.matches(']').count() as i64;
        } else {
            found.push((index, rows));
        }
        index += height.max(1);
    }
    found
}

/// Whether a program has rows such as Sage prints, one below the other.
pub fn has_plain_rows(text: &str) -> bool {
    if !text.contains('\n') || !text.contains('[') {
        return false;
    }
    let are_alike = |rows: &[DrawnRow]| {
        let alike = |size: fn(&str) -> usize| {
            rows.iter().all(|row| size(row.inside) == size(rows[0].inside))
        };
        let have_commas = rows.iter().any(|row| row.inside.contains(','));
        rows.len() > 1
            && !have_commas
            && (alike(str::len) || alike(|row| row.split_whitespace().count()))
    };
    drawings(&Vec::from_iter(text.lines())).iter().any(|(_, rows)| are_alike(rows))
}

/// PARI leaves a blank line after every row.
pub fn without_blank_lines(text: &str) -> Option<String> {
    let is_spaced = text.contains("]\n\n[") && !text.contains("]\n[") && !text.contains(',');
    is_spaced.then(|| text.replace("]\n\n[", "]\n["))
}

/// The text with each drawing as one pair of brackets, if it has any.
pub fn from_drawing(text: &str, origin: Origin, notes: &mut Vec<String>) -> Result<Option<String>> {
    let lines: Vec<&str> = text.lines().collect();
    let mut written: Vec<Option<String>> = vec![None; lines.len()];
    for (first, rows) in drawings(&lines) {
        let end = first + rows.len();
        let legend = lines.get(end).and_then(|line| legend(line));
        let are_lists = origin != Origin::Data
            && rows.iter().all(|row| row.frame == Frame::Square && row.inside.contains(','))
            && rows.iter().all(|row| row.modulus.is_none());
        // At the prompt, |v| is more likely a length than a row of Macaulay2's.
        let is_length = origin != Origin::Data
            && matches!(&rows[..], [row] if row.frame == Frame::Bars && row.inside.contains(char::is_alphabetic));
        if (is_ordinary(&rows) || are_lists || is_length) && legend.is_none() {
            continue;
        }
        let mut matrix = in_brackets(&rows, notes)?;
        if let Some((alias, root)) = legend {
            matrix = matrix.replace(alias, &format!("({root})"));
            written[end] = Some(String::new());
        }
        written[first..end].fill(Some(String::new()));
        written[first] = Some(matrix);
    }
    if written.iter().all(Option::is_none) {
        return Ok(None);
    }
    if origin == Origin::Data {
        skip_prose(&lines, &mut written, notes);
    }
    let lines = written.iter().zip(lines).map(|(new, old)| new.as_deref().unwrap_or(old));
    Ok(Some(lines.collect::<Vec<_>>().join("\n")))
}

/// Whether it is one line that our own rules read as it was meant.
fn is_ordinary(rows: &[DrawnRow]) -> bool {
    let [row] = rows else { return false };
    row.frame == Frame::Square
        && row.modulus.is_none()
        && !row.inside.contains("  - ")
        && !row.inside.contains('|')
}

/// Our `α₁ = root(x³ - 2, 1) ≈ 1.259921`, as the short name and the root.
fn legend(line: &str) -> Option<(&str, &str)> {
    let (alias, rest) = line.trim().split_once(" = ")?;
    let (root, _) = rest.split_once(['≈', '~'])?;
    root.starts_with("root(").then_some((alias, root.trim()))
}

/// Drops titles, prompts, and the two lines in which Macaulay2 gives the type.
fn skip_prose(lines: &[&str], written: &mut [Option<String>], notes: &mut Vec<String>) {
    let mut skipped = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let has_word = line.split(|c: char| !c.is_alphabetic()).any(|word| word.len() > 2);
        let is_prose = has_word && !line.contains('[') && !line.trim_end().ends_with('(');
        let is_exponents = lines.get(index + 1).is_some_and(|next| next.contains(" : Matrix"));
        let counter = line.strip_prefix('i').and_then(|rest| rest.split_once(" :"));
        let is_prompt = counter.is_some_and(|(number, _)| number.parse::<u32>().is_ok());
        let is_comment = line.trim_start().starts_with('#');
        if written[index].is_none() && !is_comment && (is_prose || is_exponents || is_prompt) {
            written[index] = Some(String::new());
            skipped.push(index + 1);
        }
    }
    if !skipped.is_empty() {
        notes.push(format!("skipped {} around the matrix", numbered("line", &skipped)));
    }
}

fn in_brackets(rows: &[DrawnRow], notes: &mut Vec<String>) -> Result<String> {
    let mut insides: Vec<&str> = rows.iter().map(|row| row.inside).collect();
    if insides.iter().any(|inside| is_abridged(inside)) {
        return Err(left_out());
    }
    if rows[0].frame == Frame::Bars
        && insides.iter().any(|inside| inside.contains(char::is_alphabetic))
    {
        return Err(Error::invalid(
            "Macaulay2's display leaves out ^ and *, so x2 may be a power or a name",
        )
        .with_hint("toString A prints it in full; format = \"table\" reads a table"));
    }
    if rows[0].frame == Frame::Bars && insides.iter().all(|inside| is_grouped(inside)) {
        notes.push(
            "spaces part the entries; format = \"table\" reads them as thousands separators".into(),
        );
    }
    // Sage rules off blocks.
    if insides.iter().any(|inside| inside.contains([' ', '|'])) {
        insides.retain(|inside| inside.len() < 3 || !inside.chars().all(|c| c == '-' || c == '+'));
    }
    if insides.iter().any(|inside| inside.contains(['|', '│'])) {
        notes.push("the | is read as the bar of an augmented matrix".into());
    }
    let is_spaced = insides.iter().any(|inside| inside.trim().is_empty()) && rows.len() > 1;
    if is_typeset(&insides, is_spaced) {
        return Err(Error::invalid("the entries of this display take several lines each")
            .with_hint(
                "print it on one line: grind(A) in Maxima, lprint(A) in Maple, print(A) in SymPy",
            ));
    }
    insides.retain(|inside| !inside.trim().is_empty());
    let entries: Vec<_> = insides.iter().map(|inside| entries(inside, is_spaced)).collect();
    let mut matrix = format!("[{};]", entries.join("; "));
    if let Some(modulus) = rows.iter().find_map(|row| row.modulus) {
        matrix = format!("Mod({matrix}, {modulus})");
    }
    let label = rows.iter().map(|row| row.label).find(|label| !label.is_empty()).unwrap_or("");
    Ok(format!("{label}{matrix}{}", rows[rows.len() - 1].rest))
}

/// Whether it could be one number such as `1 234 567`.
fn is_grouped(inside: &str) -> bool {
    let is_group = |word: &str| word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_digit());
    are_several(inside) && inside.split_whitespace().skip(1).all(is_group)
}

/// Whether exponents or fractions have lines of their own. Systems that do that leave a blank line
/// between rows, and centre their entries.
fn is_typeset(insides: &[&str], is_spaced: bool) -> bool {
    if is_spaced {
        return insides.split(|inside| inside.trim().is_empty()).any(|row| row.len() > 1);
    }
    let padding = |inside: &str| inside.len() - inside.trim_end().len();
    let width = |inside: &str| inside.chars().count();
    let is_centred = insides.iter().any(|inside| padding(inside) != padding(insides[0]))
        && insides.iter().all(|inside| width(inside) == width(insides[0]));
    let is_rule = |cell: &str| !cell.is_empty() && cell.chars().all(|c| c == '-' || c == '─');
    let has_rule = |inside: &&str| inside.split("  ").map(str::trim).any(is_rule);
    insides.iter().any(has_rule)
        || is_centred && insides.iter().any(|inside| inside.contains(char::is_alphabetic))
}

/// One row by our own rules for spaces.
fn entries(inside: &str, is_spaced: bool) -> String {
    let inside = inside.replace(['|', '│'], "  ");
    if !is_spaced {
        // Maxima sets a minus sign apart from its number, but further from the entry before.
        return inside.replace("  - ", "  -");
    }
    let cells = inside.split("  ").map(str::trim).filter(|cell| !cell.is_empty());
    cells.map(|cell| format!("({})", with_products(cell))).collect::<Vec<_>>().join(", ")
}

/// Within an entry, a space between two factors multiplies them.
fn with_products(cell: &str) -> String {
    let mut product = String::new();
    for word in cell.split(' ') {
        let ends_factor = product.ends_with(|c: char| c.is_alphanumeric() || c == ')');
        let starts_factor = word.starts_with(|c: char| c.is_alphabetic() || c == '(');
        product.extend([if ends_factor && starts_factor { "*" } else { " " }, word]);
    }
    product
}
