//! What to say when the next token does not fit, or a form can be read in two ways.

use super::fault::Expected;
use super::input::Tokens;
use crate::base::error::{Error, ErrorKind, Span};
use crate::language::syntax::lexer::name;
use crate::language::syntax::token::{Kind, Sign, Token};

/// Habits from other languages, by how the text goes on.
const HABITS: [(&str, &str); 13] = [
    ("&", "write `and`"),
    (
        "|",
        "write `or`; abs(x) is the absolute value, norm(v) a length, and [A | b] an augmented matrix",
    ),
    ("~=", "write != for \"not equal\""),
    ("!", "write `not`"),
    ("=<", "write <="),
    ("=>", "write >= to compare, or -> for a function"),
    ("..", "a range is written 1:n"),
    ("@", "the matrix product is A * B"),
    ("'", "text goes in double quotes"),
    ("%", "a comment starts with #"),
    ("//", "a comment starts with #"),
    ("{", "lists and matrices go in square brackets: [[1, 2], [3, 4]]"),
    ("else", "`else` comes straight after the `}` of an `if`"),
];

/// Operators that are words elsewhere.
const WORDS: [(&str, &str); 6] = [
    ("mod", "write a % n for the remainder, or Mod(a, n) for the residue"),
    ("rem", "write a % n for the remainder"),
    ("div", "write a // b for the quotient"),
    ("xor", "write a != b"),
    ("cross", "write cross(u, v), or u × v"),
    ("dot", "write dot(u, v)"),
];

/// The source text if it is short enough to quote, and else a stand-in.
fn quoted<'a>(input: Tokens<'a>, span: Span, stand_in: &'a str) -> &'a str {
    let text = input.text(span);
    if text.len() <= 40 && !text.contains('\n') { text } else { stand_in }
}

/// The error for the next token.
pub fn unexpected(input: Tokens, expected: Expected) -> Error {
    let token = input.peek();
    let text = quoted(input, token.span, "something else");
    let message = match token.kind {
        Kind::End => {
            let message = format!("expected {expected}, but the input ends here");
            return Error::new(ErrorKind::Incomplete, message).at(input.source(), token.span);
        }
        Kind::UnclosedText => "this text has no closing quote".into(),
        Kind::Unknown => {
            let character = text.chars().next().unwrap_or_default();
            format!("the character {character:?} means nothing here")
        }
        _ => format!("expected {expected}, but found `{text}`"),
    };
    let error = input.syntax_error(token.span, message);
    match likely_fix(input) {
        Some(hint) => error.with_hint(hint),
        None => error,
    }
}

fn likely_fix(input: Tokens) -> Option<String> {
    let token = input.peek();
    let text = input.text(token.span);
    if let Some((_, hint)) = WORDS.iter().find(|(word, _)| word.eq_ignore_ascii_case(text)) {
        return Some(hint.to_string());
    }
    if let Some(previous) = input.previous() {
        let hint = fix_for_signs(input, previous).or_else(|| fix_for_operands(input, previous));
        if hint.is_some() {
            return hint;
        }
    }
    let onwards = &input.source().text[token.span.start as usize..];
    let (_, hint) = HABITS.iter().find(|(start, _)| onwards.starts_with(start))?;
    Some(hint.to_string())
}

/// For two signs that are one operator in another language, and for a stray `=`.
fn fix_for_signs(input: Tokens, previous: &Token) -> Option<String> {
    let Kind::Sign(sign) = input.peek().kind else { return None };
    let hint = match (previous.kind, sign) {
        (Kind::Sign(Sign::Plus | Sign::Minus | Sign::Star | Sign::Slash), Sign::Equals) => {
            return Some(format!("write it out: s = s {} 1", input.text(previous.span)));
        }
        (Kind::Sign(Sign::Colon), Sign::Equals) => "assign with = alone",
        (Kind::Sign(Sign::Less), Sign::Greater) => "write != for \"not equal\"",
        (Kind::Sign(Sign::Equals), Sign::Less | Sign::Greater) => "write <= or >=",
        (_, Sign::Equals) => "== compares; an equation goes in a list or an argument",
        _ => return None,
    };
    Some(hint.into())
}

/// For two operands with nothing but space between them.
fn fix_for_operands(input: Tokens, previous: &Token) -> Option<String> {
    let token = input.peek();
    let first = quoted(input, previous.span, "a");
    let second = quoted(input, token.span, "b");
    let is_operand = |token: &Token| matches!(token.kind, Kind::Number | Kind::Name(_));
    // A name of one or two letters is more likely a variable than a function.
    if first.len() > 2 && name(first).is_ok() && is_operand(token) {
        return Some(format!("to call it, write {first}({second}); to multiply, {first}*{second}"));
    }
    let ends_factor =
        is_operand(previous) || previous.is(Sign::CloseParen) || previous.is(Sign::CloseBracket);
    let starts_factor = is_operand(token) || token.is(Sign::OpenParen);
    if !ends_factor || !starts_factor {
        return None;
    }
    // A bracket alone is only the end, or the start, of a factor.
    let product = if is_operand(previous) && is_operand(token) {
        format!("write {first}*{second}")
    } else {
        "put * between them".into()
    };
    Some(format!("to multiply, {product}; to list, put a comma between them"))
}

/// The error for `a/bc`, given the spans of `a`, `b` and `c`.
pub fn ambiguous_quotient(input: Tokens, first: Span, divisor: Span, factor: Span) -> Error {
    let whole = first.to(factor);
    let head = quoted(input, Span { start: first.start, end: divisor.start }, "a/");
    let divisor = quoted(input, divisor, "b");
    let factor = quoted(input, factor, "c");
    ambiguous(input, whole)
        .with_hint(format!("write {head}({divisor}*{factor}) or ({head}{divisor})*{factor}"))
}

/// The error for `f(a)(b)`, given the spans of `f(a)` and `(b)`.
pub fn ambiguous_call(input: Tokens, callee: Span, arguments: Span) -> Error {
    let first = quoted(input, callee, "f(a)");
    let second = quoted(input, arguments, "(b)");
    ambiguous(input, callee.to(arguments))
        .with_hint(format!("write {first}*{second} or g = {first}; g{second}"))
}

/// The error for `a = b = c`, given the spans of `a` and `b = c`.
pub fn ambiguous_assignment(input: Tokens, target: Span, equation: Span) -> Error {
    let name = quoted(input, target, "a");
    let sides = quoted(input, equation, "b = c");
    ambiguous(input, target.to(equation))
        .with_hint(format!("assign one name at a time, or keep an equation by {name} = ({sides})"))
}

fn ambiguous(input: Tokens, span: Span) -> Error {
    let text = quoted(input, span, "this");
    input.syntax_error(span, format!("{text} can be read in two ways"))
}
