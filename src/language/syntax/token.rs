//! The words and signs of the language.

use crate::base::error::Span;
use crate::base::symbol::Symbol;

pub const KEYWORDS: [&str; 14] = [
    "and", "or", "not", "true", "false", "if", "else", "for", "in", "while", "fn", "return",
    "break", "continue",
];

/// Longer signs come before those that they start with.
pub const SIGNS: [&str; 30] = [
    "->", "==", "!=", "<=", ">=", "//", "+", "-", "*", "/", "\\", "%", "^", "'", "!", "<", ">",
    "=", ":", ",", ";", ".", "?", "(", ")", "[", "]", "{", "}", "×",
];

/// Other spellings, mostly those that come with pasted text.
pub const SYNONYMS: [(&str, &str); 16] = [
    ("**", "^"),
    ("−", "-"),
    ("–", "-"),
    ("·", "*"),
    ("⋅", "*"),
    ("∙", "*"),
    ("∗", "*"),
    ("÷", "/"),
    ("⁄", "/"),
    ("≤", "<="),
    ("≥", ">="),
    ("≠", "!="),
    ("→", "->"),
    ("’", "'"),
    ("′", "'"),
    ("ᵀ", "'"),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Number,
    /// An exponent such as `²` or `⁻¹`.
    Superscript,
    Name(Symbol),
    Text,
    /// One of [`KEYWORDS`] or [`SIGNS`].
    Fixed(&'static &'static str),
    UnclosedText,
    Unknown,
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    /// Whether space, a line break or a comment comes just before it.
    pub after_space: bool,
    pub starts_line: bool,
}

impl Token {
    /// The keyword or sign, or `""`.
    #[inline]
    pub fn fixed(&self) -> &'static str {
        match self.kind {
            Kind::Fixed(text) => text,
            _ => "",
        }
    }
}
