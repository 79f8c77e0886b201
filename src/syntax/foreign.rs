//! Matrices as Mathematica and LaTeX write them. Text that is no program is translated, and tried
//! again.

use std::sync::Arc;

use super::parse;
use super::tree::Statement;
use crate::error::{Result, Source};

/// Each matrix in a LaTeX text costs a pass over the rest.
const MOST_MATRICES: usize = 100;

const GREEK: &str = "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ \
                     iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ \
                     phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi \
                     Π Sigma Σ Phi Φ Psi Ψ Omega Ω";

/// Each Greek letter's command in LaTeX, and the letter.
pub fn greek_letters() -> impl Iterator<Item = (&'static str, &'static str)> {
    GREEK.split_whitespace().step_by(2).zip(GREEK.split_whitespace().skip(1).step_by(2))
}

/// Our name for what another system calls a constructor.
pub fn our_constructor(name: &str) -> &str {
    match name {
        "array" | "matrix" | "Mat" | "ImmutableMatrix" => "Matrix",
        "Fraction" => "Rational",
        "Sqrt" => "sqrt",
        _ => name,
    }
}

/// The statements, and the text that their spans refer to. The error is that of the text as it was.
pub fn parse_foreign(source: Arc<Source>) -> Result<(Arc<Source>, Vec<Statement>)> {
    let error = match parse(&source) {
        Ok(statements) => return Ok((source, statements)),
        Err(error) => error,
    };
    let text = if source.text.contains("\\begin{") {
        from_latex(&source.text, MOST_MATRICES)
    } else {
        from_braces(&source.text)
    };
    let translated = text.map(|text| {
        Arc::new(Source { text, name: source.name.clone(), folder: source.folder.clone() })
    });
    translated.and_then(|source| Some((source.clone(), parse(&source).ok()?))).ok_or(error)
}

/// `{{1, 2}, {3, 4}}`.
fn from_braces(text: &str) -> Option<String> {
    let (mut depth, mut translated) = (0usize, String::new());
    for (index, c) in text.char_indices() {
        let opens = c == '{'
            && (depth > 0 || text[index + 1..].trim_start().starts_with('{') || index == 0);
        let closes = c == '}' && depth > 0;
        depth = depth + usize::from(opens) - usize::from(closes);
        translated.push(if opens {
            '['
        } else if closes {
            ']'
        } else {
            c
        });
    }
    (translated != text).then(|| translated.replace("*^", "e"))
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

/// One cell, with the products that LaTeX leaves unwritten.
fn formula(mut rest: &str, depth: usize) -> Option<String> {
    let (mut written, mut after_operand) = (String::new(), false);
    while !rest.trim_start().is_empty() {
        let is_joined =
            !rest.starts_with(' ') && written.ends_with(|c: char| c.is_ascii_digit() || c == '.');
        let token = argument(&mut rest)?;
        let inner = |rest: &mut &str| formula(unbraced(argument(rest)?), depth.checked_sub(1)?);
        let (text, starts, ends): (String, _, _) = match token {
            "\\left" | "\\right" | "\\," | "\\;" | "\\!" | "\\ " | "~" | "\\hline" | "\\relax"
            | "\\displaystyle" | "\\quad" | "{}" => continue,
            "\\frac" | "\\dfrac" | "\\tfrac" => {
                (format!("(({})/({}))", inner(&mut rest)?, inner(&mut rest)?), true, true)
            }
            "\\sqrt" => (format!("sqrt({})", inner(&mut rest)?), true, true),
            "\\boxed" => (format!("({})", inner(&mut rest)?), true, true),
            "\\operatorname" => (unbraced(argument(&mut rest)?).into(), true, false),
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
        written.extend([if after_operand && starts { "*" } else { "" }, &text]);
        after_operand = ends;
    }
    Some(written)
}

fn from_latex(text: &str, matrices: usize) -> Option<String> {
    let without_frames = |text: &str| {
        let frames = [
            "\\left(",
            "\\right)",
            "\\left[",
            "\\right]",
            "\\[",
            "\\]",
            "\\(",
            "\\)",
            "$",
            "\\begin{equation}",
            "\\end{equation}",
        ];
        frames.into_iter().fold(text.to_string(), |text, frame| text.replace(frame, ""))
    };
    let environments = ["pmatrix", "bmatrix", "Bmatrix", "matrix", "smallmatrix", "array"];
    let found = environments
        .into_iter()
        .filter_map(|name| Some((text.split_once(&format!("\\begin{{{name}}}"))?, name)));
    let ((before, rest), name) = found.min_by_key(|found| found.0.0.len())?;
    let (mut body, after) = rest.split_once(&format!("\\end{{{name}}}"))?;
    if name == "array" {
        argument(&mut body)?;
    }
    let rows = body.split("\\\\").map(|row| {
        row.strip_prefix('[').and_then(|rest| rest.split_once(']')).map_or(row, |spaced| spaced.1)
    });
    let cells = |row: &str| {
        row.split('&')
            .map(|cell| formula(cell, 100).map(|cell| format!("({cell})")))
            .collect::<Option<Vec<_>>>()
    };
    let rows = rows
        .filter(|row| !row.replace("\\hline", "").trim().is_empty())
        .map(|row| Some(format!("[{}]", cells(row)?.join(", "))));
    let (mut matrix, mut after) =
        (format!("[{}]", rows.collect::<Option<Vec<_>>>()?.join(", ")), without_frames(after));
    if let Some((modulus, rest)) =
        after.trim_start().strip_prefix("\\pmod{").and_then(|rest| rest.split_once('}'))
    {
        (matrix, after) = (format!("Mod({matrix}, {modulus})"), rest.into());
    }
    Some(format!(
        "{}{matrix}{}",
        without_frames(before),
        from_latex(&after, matrices.checked_sub(1)?).unwrap_or(after)
    ))
}
