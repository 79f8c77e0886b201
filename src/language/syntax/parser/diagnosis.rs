//! What to say when the next token does not fit.

use super::Parser;
use crate::base::error::{Error, ErrorKind, Span};
use crate::language::syntax::name;
use crate::language::syntax::token::Kind;

/// Habits from other languages, by how the text goes on.
const HABITS: [(&str, &str); 14] = [
    ("&", "write `and`"),
    ("|", "write `or`; abs(x) is the absolute value, and [A, b] an augmented matrix"),
    ("~=", "write != for \"not equal\""),
    ("!", "write `not`"),
    ("=<", "write <="),
    ("=>", "write >= to compare, or -> for a function"),
    ("..", "a range is written 1:n"),
    ("@", "the matrix product is A * B"),
    ("'", "text goes in double quotes"),
    ("%", "a comment starts with #"),
    ("//", "a comment starts with #"),
    ("√", "write sqrt(d)"),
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
    ("dot", "write u * v for the dot product"),
];

impl Parser<'_> {
    /// Source text that is short enough to quote.
    pub(super) fn quoted<'a>(&'a self, span: Span, otherwise: &'a str) -> &'a str {
        Some(self.text(span))
            .filter(|text| text.len() <= 40 && !text.contains('\n'))
            .unwrap_or(otherwise)
    }

    pub(super) fn unexpected(&self, expected: &str) -> Error {
        let token = self.peek();
        let text = self.quoted(token.span, "something else");
        let message = match token.kind {
            Kind::End => {
                let message = format!("expected {expected}, but the input ends here");
                return Error::new(ErrorKind::Incomplete, message).at(self.source, token.span);
            }
            Kind::UnclosedText => "this text has no closing quote".into(),
            Kind::Unknown => format!(
                "the character {:?} means nothing here",
                text.chars().next().unwrap_or_default()
            ),
            _ => format!("expected {expected}, but found `{text}`"),
        };
        let error = self.error(token.span, message);
        match self.likely_fix() {
            Some(hint) => error.with_hint(hint),
            None => error,
        }
    }

    fn likely_fix(&self) -> Option<String> {
        let token = self.peek();
        let previous = self.position.checked_sub(1).map(|index| self.tokens[index]);
        let word = self.text(token.span);
        if let Some((_, hint)) = WORDS.iter().find(|known| known.0.eq_ignore_ascii_case(word)) {
            return Some((*hint).into());
        }
        if let Some(previous) = previous {
            let (before, text) = (self.quoted(previous.span, "a"), self.quoted(token.span, "b"));
            let is_operand = |kind| matches!(kind, Kind::Number | Kind::Name(_));
            match (previous.fixed(), token.fixed()) {
                ("+" | "-" | "*" | "/", "=") => {
                    return Some(format!("write it out: s = s {before} 1"));
                }
                (":", "=") => return Some("assign with = alone".into()),
                ("<", ">") => return Some("write != for \"not equal\"".into()),
                ("=", "<" | ">") => return Some("write <= or >=".into()),
                (".", "*" | "/" | "^") => {
                    return Some("for entry by entry, use map(f, A) or matrix(n, m, f)".into());
                }
                (_, "=") => {
                    return Some("== compares; an equation goes in a list or an argument".into());
                }
                _ if before.len() > 2 && name(before).is_ok() && is_operand(token.kind) => {
                    return Some(format!(
                        "to call it, write {before}({text}); to multiply, {before}*{text}"
                    ));
                }
                _ if (is_operand(previous.kind) || matches!(previous.fixed(), ")" | "]"))
                    && (token.fixed() == "(" || is_operand(token.kind)) =>
                {
                    // A bracket alone is only the end, or the start, of a factor.
                    let product = if is_operand(previous.kind) && is_operand(token.kind) {
                        format!("write {before}*{text}")
                    } else {
                        "put * between them".into()
                    };
                    return Some(format!(
                        "to multiply, {product}; to list, put a comma between them"
                    ));
                }
                _ => {}
            }
        }
        let rest = &self.source.text[token.span.start as usize..];
        HABITS.iter().find(|(start, _)| rest.starts_with(start)).map(|(_, hint)| (*hint).into())
    }

    /// The error for a form that readers take in two ways.
    pub(super) fn ambiguous(&self, span: Span, [first, second]: [String; 2]) -> Error {
        let text = self.quoted(span, "this");
        self.error(span, format!("{text} can be read in two ways"))
            .with_hint(format!("write {first} or {second}"))
    }
}
