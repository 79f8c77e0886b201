//! Matrices and lists in LaTeX, as text of our own.

use crate::base::context::{checkpoint, paced};

/// Each matrix in a LaTeX text costs a pass over the rest.
const MOST_MATRICES: usize = 100;

const MOST_DEPTH: usize = 100;

const GREEK: &str = "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ \
                     iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ \
                     phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi \
                     Π Sigma Σ Phi Φ Psi Ψ Omega Ω";

/// Each Greek letter's command in LaTeX, and the letter.
pub fn greek_letters() -> impl Iterator<Item = (&'static str, &'static str)> {
    GREEK.split_whitespace().step_by(2).zip(GREEK.split_whitespace().skip(1).step_by(2))
}

/// Takes a group in braces, a command or one character from the front.
fn argument<'t>(rest: &mut &'t str) -> Option<&'t str> {
    let text = rest.trim_start();
    let mut depth = 0;
    let end = match text.chars().next()? {
        '{' => {
            text.find(|c| {
                depth += i32::from(c == '{') - i32::from(c == '}');
                depth == 0
            })? + 1
        }
        '\\' => {
            1 + match text[1..].find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len() - 1) {
                0 => text[1..].chars().next()?.len_utf8(),
                letters => letters,
            }
        }
        other => other.len_utf8(),
    };
    *rest = &text[end..];
    Some(&text[..end])
}

fn unbraced(group: &str) -> &str {
    group.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(group)
}

/// A name that was set as text.
fn spelled_out(name: &str) -> String {
    let letter = |part: &'_ str| {
        let known = greek_letters().find(|letter| part.strip_prefix('\\') == Some(letter.0));
        known.map_or(part.replace("\\_", "_"), |letter| letter.1.into())
    };
    name.split('$').map(letter).collect()
}

/// The end of a name. Braces of its own stand for an underscore before it.
fn subscript(index: &str) -> String {
    let link = if index.starts_with('{') { "_" } else { "" };
    format!("{link}{}", unbraced(index).replace(',', "_").replace(' ', ""))
}

/// Whether a parenthesis follows. Without one, it is not clear where an argument ends.
fn is_call(rest: &str) -> bool {
    rest.trim_start().trim_start_matches("\\left").starts_with('(')
}

/// One cell, with the products that LaTeX leaves unwritten.
fn formula(mut rest: &str, depth: usize) -> Option<String> {
    let mut written = String::new();
    let mut after_operand = false;
    while !rest.trim_start().is_empty() {
        let is_joined =
            !rest.starts_with(' ') && written.ends_with(|c: char| c.is_ascii_digit() || c == '.');
        checkpoint();
        let token = argument(&mut rest)?;
        let inner = |rest: &mut &str| formula(unbraced(argument(rest)?), depth.checked_sub(1)?);
        // Our spelling of the token, and whether it starts an operand and ends one.
        let (text, starts, ends): (String, _, _) = match token {
            "\\left" | "\\right" | "\\," | "\\;" | "\\!" | "\\ " | "~" | "\\hline" | "\\relax"
            | "\\displaystyle" | "\\quad" | "{}" => continue,
            "\\frac" | "\\dfrac" | "\\tfrac" => {
                (format!("(({})/({}))", inner(&mut rest)?, inner(&mut rest)?), true, true)
            }
            "\\sqrt" => (format!("sqrt({})", inner(&mut rest)?), true, true),
            "\\lvert" => ("abs(".into(), true, false),
            "\\rvert" => (")".into(), false, true),
            "\\zeta" if rest.starts_with("_{\\mathrm{") => {
                rest = &rest[1..];
                (format!("zeta({})", inner(&mut rest)?), true, true)
            }
            "\\boxed" => (format!("({})", inner(&mut rest)?), true, true),
            "\\exp" | "\\cos" | "\\sin" if is_call(rest) => (token[1..].into(), true, false),
            "\\operatorname" => match unbraced(argument(&mut rest)?) {
                "Re" => ("real".into(), true, false),
                "Im" => ("imag".into(), true, false),
                name => (name.into(), true, false),
            },
            "\\mathrm" | "\\textit" | "\\mathit" => match unbraced(argument(&mut rest)?) {
                "i" => ("im".into(), true, true),
                name => (spelled_out(name), true, true),
            },
            "^" => (format!("^({})", inner(&mut rest)?), false, true),
            "_" => (subscript(unbraced(argument(&mut rest)?)), false, true),
            "\\cdot" | "\\times" => ("*".into(), false, false),
            "(" => (token.into(), true, false),
            ")" => (token.into(), false, true),
            "+" | "-" | "−" | "*" | "/" | "," => (token.into(), false, false),
            _ if token.starts_with('{') => {
                (format!("({})", formula(unbraced(token), depth.checked_sub(1)?)?), true, true)
            }
            _ if token.starts_with('\\') => {
                (greek_letters().find(|letter| letter.0 == &token[1..])?.1.into(), true, true)
            }
            // Two numbers side by side stay apart, and so remain an error.
            _ if token.starts_with(|c: char| c.is_ascii_digit() || c == '.') => {
                (format!("{}{token}", if is_joined { "" } else { " " }), false, true)
            }
            _ => (token.into(), true, true),
        };
        if after_operand && starts {
            written.push('*');
        }
        written.push_str(&text);
        after_operand = ends;
    }
    Some(written)
}

const ENVIRONMENTS: [&str; 8] =
    ["pmatrix", "bmatrix", "Bmatrix", "vmatrix", "Vmatrix", "matrix", "smallmatrix", "array"];

/// What stands around a matrix and means nothing. Longer ones come before their own starts.
const FRAMES: [&str; 20] = [
    "\\left(",
    "\\right)",
    "\\left[",
    "\\right]",
    "\\left.",
    "\\right.",
    "\\right|",
    "\\[",
    "\\]",
    "\\(",
    "\\)",
    "$",
    "\\,",
    "\\!",
    "\\;",
    "\\displaystyle",
    "\\begin{equation}",
    "\\end{equation}",
    "\\begin{equation*}",
    "\\end{equation*}",
];

/// Ways to draw the bar before a right side.
const BARS: [&str; 8] =
    ["\\middle|", "\\left|", "\\big|", "\\Big|", "\\mid", "\\vline", "\\vrule", "|"];

pub fn is_latex(text: &str) -> bool {
    text.contains("\\begin{") || text.contains("\\pmatrix{") || list_items(text).is_some()
}

fn without_frames(text: &str) -> String {
    FRAMES.into_iter().fold(text.to_string(), |text, frame| text.replace(frame, ""))
}

/// Maxima writes plain TeX, or a switch between that and LaTeX.
fn with_environments(text: &str) -> String {
    let text = text
        .replace(
            "\\ifx\\endpmatrix\\undefined\\pmatrix{\\else\\begin{pmatrix}\\fi",
            "\\begin{pmatrix}",
        )
        .replace("\\ifx\\endpmatrix\\undefined}\\else\\end{pmatrix}\\fi", "\\end{pmatrix}")
        .replace("\\cr", "\\\\");
    let Some((before, mut rest)) = text.split_once("\\pmatrix") else { return text };
    match argument(&mut rest) {
        Some(body) => format!("{before}\\begin{{pmatrix}}{}\\end{{pmatrix}}{rest}", unbraced(body)),
        None => text,
    }
}

/// One matrix, and the text on both sides of it.
struct Found<'t> {
    before: &'t str,
    environment: &'static str,
    rows: Vec<Vec<String>>,
    after: &'t str,
}

fn first_matrix(text: &str) -> Option<Found<'_>> {
    let start = |name| Some((text.split_once(&format!("\\begin{{{name}}}"))?, name));
    let starts = ENVIRONMENTS.into_iter().filter_map(start);
    let ((before, rest), environment) = starts.min_by_key(|((before, _), _)| before.len())?;
    let (mut body, after) = rest.split_once(&format!("\\end{{{environment}}}"))?;
    if environment == "array" {
        argument(&mut body)?;
    }
    let mut rows = Vec::new();
    for row in body.split("\\\\") {
        // The space below a row, or the alignment of the columns.
        let row = row
            .strip_prefix('[')
            .and_then(|rest| rest.split_once(']'))
            .map_or(row, |option| option.1);
        if !row.replace("\\hline", "").trim().is_empty() {
            rows.push(cells(row)?);
        }
    }
    Some(Found { before, environment, rows, after })
}

fn cells(row: &str) -> Option<Vec<String>> {
    let mut cells = Vec::new();
    for cell in row.split('&').map(str::trim) {
        let bare = BARS.iter().find_map(|bar| cell.strip_prefix(bar).or(cell.strip_suffix(bar)));
        if bare.is_none_or(|bare| !bare.trim().is_empty()) {
            cells.push(format!("({})", formula(bare.unwrap_or(cell), MOST_DEPTH)?));
        }
    }
    Some(cells)
}

/// The text before a matrix, with a factor at its end made a product.
fn with_factor(before: &str) -> String {
    let mut depth = 0;
    let boundary = before.char_indices().rev().find(|&(_, c)| {
        depth += i32::from(matches!(c, ')' | '}')) - i32::from(matches!(c, '(' | '{'));
        depth < 0 || depth == 0 && matches!(c, '=' | ',' | ';')
    });
    let (head, factor) = before.split_at(boundary.map_or(0, |(index, _)| index + 1));
    let translated = if factor.contains(['\\', '{']) { formula(factor, MOST_DEPTH) } else { None };
    let factor = translated.unwrap_or(factor.into());
    let is_operand =
        factor.trim_end_matches(' ').ends_with(|c: char| c.is_alphanumeric() || c == ')');
    format!("{head}{factor}{}", if is_operand { "*" } else { "" })
}

/// The items of a text that is `\left[a, b\right]`, and what follows that.
fn list_items(text: &str) -> Option<(Vec<&str>, &str)> {
    let inside = text.trim().trim_matches('$').strip_prefix("\\left[")?;
    let mut items = Vec::new();
    let mut start = 0;
    let mut depth = 0;
    for (index, c) in paced(inside.char_indices()) {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        if c == ',' && depth == 0 && !inside[..index].ends_with('\\') {
            items.push(&inside[start..index]);
            start = index + 1;
        } else if depth < 0 {
            let last = inside[start..index].strip_suffix("\\right")?;
            // Brackets around one array are those of a matrix.
            if items.is_empty() && last.contains("\\begin{") {
                return None;
            }
            items.extend(Some(last).filter(|last| !items.is_empty() || !last.trim().is_empty()));
            return Some((items, &inside[index + 1..]));
        }
    }
    None
}

/// A list, a matrix or a formula, with its modulus.
fn item(text: &str, depth: usize, notes: &mut Vec<String>) -> Option<String> {
    let text = text.trim().trim_start_matches("\\;");
    let (ours, rest) = match list_items(text) {
        Some((items, rest)) => {
            let depth = depth.checked_sub(1)?;
            let items: Option<Vec<_>> = items.iter().map(|one| item(one, depth, notes)).collect();
            (format!("list({})", items?.join(", ")), rest)
        }
        None if is_latex(text) => return matrices(text, notes),
        None => {
            let (body, rest) = text.split_at(text.find("\\pmod").unwrap_or(text.len()));
            (formula(body, MOST_DEPTH)?, rest)
        }
    };
    match rest.trim().strip_prefix("\\pmod") {
        Some(modulus) => Some(format!("Mod({ours}, {})", unbraced(modulus))),
        None => rest.trim().is_empty().then_some(ours),
    }
}

/// The text in our own syntax, if it is one list or has matrices.
pub fn from_latex(text: &str, notes: &mut Vec<String>) -> Option<String> {
    let as_list = list_items(text).and_then(|_| item(text, MOST_DEPTH, notes));
    as_list.or_else(|| matrices(text, notes))
}

/// The text with each of its matrices in brackets.
fn matrices(text: &str, notes: &mut Vec<String>) -> Option<String> {
    let text = with_environments(text);
    let mut rest = text.as_str();
    let mut written = String::new();
    for count in 0..MOST_MATRICES {
        let Some(mut found) = first_matrix(rest) else {
            return (count > 0).then(|| written + &without_frames(rest));
        };
        // Two matrices with a bar between them are one.
        if let Some(right) = first_matrix(found.after)
            && BARS.contains(&without_frames(right.before).trim())
            && right.rows.len() == found.rows.len()
        {
            for (row, more) in found.rows.iter_mut().zip(right.rows) {
                row.extend(more);
            }
            found.after = right.after;
        }
        let before = without_frames(found.before);
        let barred = before.trim_end().strip_suffix("\\left|");
        if barred.is_some() || found.environment == "vmatrix" {
            notes.push(
                "the bars are read as brackets; det(…) gives the determinant that they mean".into(),
            );
        }
        let is_juxtaposed = count > 0 && before.trim_matches(' ').is_empty();
        written += &if is_juxtaposed { "*".into() } else { with_factor(barred.unwrap_or(&before)) };
        let rows: Vec<_> = found.rows.iter().map(|row| format!("[{}]", row.join(", "))).collect();
        let matrix = format!("[{}]", rows.join(", "));
        rest = found.after;
        match rest.split_once("\\pmod{").filter(|(gap, _)| without_frames(gap).trim().is_empty()) {
            Some((_, modulus)) => {
                let (modulus, after) = modulus.split_once('}')?;
                written += &format!("Mod({matrix}, {modulus})");
                rest = after;
            }
            None => written += &matrix,
        }
    }
    None
}
