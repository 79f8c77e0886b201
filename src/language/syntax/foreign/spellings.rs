//! Words and signs that other systems have in place of ours.

use crate::base::context::reserve;

/// None of these is part of a program of ours.
const SPELLINGS: [(&str, &str); 11] = [
    // Magma and GAP.
    (", \\[", ", ["),
    (",\\[", ", ["),
    (":= [", "= ["),
    (":=[", "= ["),
    (":= Matrix", "= Matrix"),
    (":=Matrix", "= Matrix"),
    // Maxima.
    (": matrix(", " = matrix("),
    (":matrix(", " = matrix("),
    (")$", ")"),
    // Macaulay2.
    ("matrix {", "{"),
    ("matrix{", "{"),
];

/// Julia names the type of the entries.
const TYPES: [&str; 7] =
    ["Rational{Int64}", "Rational{BigInt}", "BigInt", "Float64", "Int64", "Int32", "Any"];

/// Our name for what another system calls a constructor.
pub fn our_constructor(name: &str) -> &str {
    match name {
        "array" | "matrix" | "Mat" | "ImmutableMatrix" => "Matrix",
        "Fraction" => "Rational",
        "Sqrt" => "sqrt",
        _ => name,
    }
}

/// The text in our signs, if it had others.
pub fn respelled(text: &str, is_program: bool) -> Option<String> {
    let mut ours = text.replace("IntegerRing()", "ZZ").replace("RationalField()", "QQ");
    for name in TYPES {
        ours = ours.replace(&format!("{name}["), "[");
    }
    // GAP breaks long numbers.
    ours = replaced_after(&ours, |c| c.is_ascii_digit(), "\\\n", "");
    ours = from_structure(&ours).unwrap_or(ours);
    if !is_program {
        ours = from_map(&ours).unwrap_or(ours);
        // To Maxima one list is a row, and to SymPy a vector.
        let is_maxima = ours.contains(")$") || ours.contains("(%o");
        if is_maxima && ours.contains("matrix([") && ours.matches('[').count() == 1 {
            ours = ours.replace('[', "[[").replace(']', "]]");
        }
        for (theirs, sign) in SPELLINGS {
            ours = ours.replace(theirs, sign);
        }
        ours = without_label(&joined_at_dots(&ours));
        // NumPy and Maxima have their own imaginary units.
        ours = replaced_after(&ours, |c| c.is_ascii_digit(), ".j", "*im");
        ours = replaced_after(&ours, |c| "[(,+-*/".contains(c), "%i", "im");
        ours = from_indexed(&ours).unwrap_or(ours);
        ours = from_braces(&ours);
    }
    (ours != text).then_some(ours)
}

/// Replaces `theirs` where the character before it passes the test.
fn replaced_after(text: &str, test: fn(char) -> bool, theirs: &str, ours: &str) -> String {
    let mut pieces = text.split(theirs);
    let mut written = pieces.next().unwrap_or("").to_string();
    for piece in pieces {
        let sign = if written.ends_with(test) { ours } else { theirs };
        written.extend([sign, piece]);
    }
    written
}

/// MATLAB's `...` after some entries. On a line of their own, they are NumPy's gap.
fn joined_at_dots(text: &str) -> String {
    let joined = |line| {
        let head = str::strip_suffix(line, "...\n");
        head.filter(|head| !head.trim().is_empty()).unwrap_or(line)
    };
    text.split_inclusive('\n').map(joined).collect()
}

/// Maxima's `(%o1)`.
fn without_label(text: &str) -> String {
    let label =
        text.find("(%o").and_then(|start| Some(start..start + text[start..].find(')')? + 1));
    let mut text = text.to_string();
    if let Some(label) = label {
        text.replace_range(label.clone(), &" ".repeat(label.len()));
    }
    text
}

/// Macaulay2's `map(ZZ^2,ZZ^3,{{…}})`. Over another ring the entries may mean something else.
fn from_map(text: &str) -> Option<String> {
    let (before, call) = text.split_once("map(")?;
    let (modules, rest) = call.split_at(call.find("{{")?);
    let (rows, after) = rest.rsplit_once(')')?;
    let is_rational = modules.starts_with("ZZ^") || modules.starts_with("QQ^");
    is_rational.then(|| format!("{before}{rows}{after}"))
}

/// R's `structure(c(…), dim = c(2L, 3L))`, which lists the entries column by column.
fn from_structure(text: &str) -> Option<String> {
    let (before, call) = text.split_once("structure(c(")?;
    let (entries, attributes) = call.split_once(')')?;
    let attributes = attributes.trim().replace(".Dim", "dim").replace(['L', ' ', '\n'], "");
    let size = attributes.strip_prefix(",dim=")?.strip_suffix(')')?;
    let size = size.trim_start_matches("c(").trim_end_matches(')');
    let (rows, columns) = size.split_once([',', ':'])?;
    Some(format!("{before}Matrix({columns}, {rows}, [{}])'", entries.replace('L', "")))
}

/// Maple's `Matrix(2, 3, {(1, 1) = 5, …})`, in which the other entries are 0.
fn from_indexed(text: &str) -> Option<String> {
    let (before, call) = text.split_once("Matrix(")?;
    let (sizes, rest) = call.split_once('{')?;
    let (entries, after) = rest.split_once('}')?;
    let pair = |text: &str| {
        let (first, second) = text.trim().trim_end_matches(',').split_once(',')?;
        Some((first.trim().parse::<usize>().ok()?, second.trim().parse::<usize>().ok()?))
    };
    let (rows, columns) = pair(sizes)?;
    reserve(rows.max(1) as f64 * columns.max(1) as f64 * 160.0);
    let mut cells = vec![vec!["0"; columns]; rows];
    // Between two signs = stand a value and the next place.
    let mut pieces = entries.split('=').peekable();
    let mut place = pieces.next()?;
    while let Some(piece) = pieces.next() {
        let (i, j) = pair(place.trim().strip_prefix('(')?.strip_suffix(')')?)?;
        let end = if pieces.peek().is_some() { piece.rfind('(')? } else { piece.len() };
        *cells.get_mut(i.checked_sub(1)?)?.get_mut(j.checked_sub(1)?)? =
            piece[..end].trim().trim_end_matches(',');
        place = &piece[end..];
    }
    let rows: Vec<_> = cells.iter().map(|row| format!("[({})]", row.join("), ("))).collect();
    place.trim().is_empty().then(|| format!("{before}Matrix([{}]{after}", rows.join(", ")))
}

/// Mathematica's `{{1, 2 x}, {3, 4}}`. Where commas part the entries, a space multiplies.
fn from_braces(text: &str) -> String {
    let has_commas = text.contains(',');
    let mut depth = 0usize;
    let mut ours = String::new();
    for (index, c) in text.char_indices() {
        let rest = &text[index + c.len_utf8()..];
        if c == '{' && (depth > 0 || index == 0 || rest.trim_start().starts_with('{')) {
            depth += 1;
            ours.push('[');
        } else if c == '}' && depth > 0 {
            depth -= 1;
            ours.push(']');
        } else if c.is_whitespace() && depth > 0 && has_commas {
            let ends_factor = ours.ends_with(|c: char| c.is_alphanumeric() || c == ')');
            let starts_factor = rest.starts_with(|c: char| c.is_alphanumeric() || c == '(');
            let are_numbers = ours.ends_with(|c: char| c.is_ascii_digit())
                && rest.starts_with(|c: char| c.is_ascii_digit());
            if ends_factor && starts_factor {
                ours.push(if are_numbers { ' ' } else { '*' });
            }
        } else {
            ours.push(c);
        }
    }
    ours.replace("*^", "e")
}
