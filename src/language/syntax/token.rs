//! The words and signs of the language.

use crate::base::error::Span;
use crate::base::symbol::Symbol;

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    /// Whether space, a line break or a comment comes just before it.
    pub after_space: bool,
    pub starts_line: bool,
}

impl Token {
    #[inline]
    pub fn is(&self, sign: Sign) -> bool {
        matches!(self.kind, Kind::Sign(own) if own == sign)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
// A tag of one word takes no more room than a byte, and keeps the copies of a token aligned.
#[repr(u64)]
pub enum Kind {
    Number,
    /// An exponent such as `²` or `⁻¹`.
    Superscript,
    Name(Symbol),
    Text,
    Keyword(Keyword),
    Sign(Sign),
    UnclosedText,
    Unknown,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Keyword {
    And,
    Or,
    Not,
    True,
    False,
    If,
    Else,
    For,
    In,
    While,
    Fn,
    Return,
    Break,
    Continue,
}

pub const KEYWORDS: [(&str, Keyword); 14] = [
    ("and", Keyword::And),
    ("or", Keyword::Or),
    ("not", Keyword::Not),
    ("true", Keyword::True),
    ("false", Keyword::False),
    ("if", Keyword::If),
    ("else", Keyword::Else),
    ("for", Keyword::For),
    ("in", Keyword::In),
    ("while", Keyword::While),
    ("fn", Keyword::Fn),
    ("return", Keyword::Return),
    ("break", Keyword::Break),
    ("continue", Keyword::Continue),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sign {
    Arrow,
    DoubleEquals,
    NotEquals,
    LessOrEqual,
    GreaterOrEqual,
    DoubleSlash,
    Plus,
    Minus,
    Star,
    Slash,
    Backslash,
    Percent,
    Caret,
    Apostrophe,
    Exclamation,
    Less,
    Greater,
    Equals,
    Colon,
    Comma,
    Semicolon,
    Dot,
    Question,
    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    CloseBrace,
    Cross,
    DotStar,
    DotSlash,
    DotCaret,
    Radical,
    Bar,
}

/// Longer signs come before those that they start with.
pub const SIGNS: [(&str, Sign); 35] = [
    ("->", Sign::Arrow),
    ("==", Sign::DoubleEquals),
    ("!=", Sign::NotEquals),
    ("<=", Sign::LessOrEqual),
    (">=", Sign::GreaterOrEqual),
    ("//", Sign::DoubleSlash),
    (".*", Sign::DotStar),
    ("./", Sign::DotSlash),
    (".^", Sign::DotCaret),
    ("+", Sign::Plus),
    ("-", Sign::Minus),
    ("*", Sign::Star),
    ("/", Sign::Slash),
    ("\\", Sign::Backslash),
    ("%", Sign::Percent),
    ("^", Sign::Caret),
    ("'", Sign::Apostrophe),
    ("!", Sign::Exclamation),
    ("<", Sign::Less),
    (">", Sign::Greater),
    ("=", Sign::Equals),
    (":", Sign::Colon),
    (",", Sign::Comma),
    (";", Sign::Semicolon),
    (".", Sign::Dot),
    ("?", Sign::Question),
    ("(", Sign::OpenParen),
    (")", Sign::CloseParen),
    ("[", Sign::OpenBracket),
    ("]", Sign::CloseBracket),
    ("{", Sign::OpenBrace),
    ("}", Sign::CloseBrace),
    ("×", Sign::Cross),
    ("√", Sign::Radical),
    ("|", Sign::Bar),
];

/// Other spellings, mostly those that come with pasted text.
pub const SYNONYMS: [(&str, Sign); 18] = [
    ("**", Sign::Caret),
    (".'", Sign::Apostrophe),
    ("│", Sign::Bar),
    ("−", Sign::Minus),
    ("–", Sign::Minus),
    ("·", Sign::Star),
    ("⋅", Sign::Star),
    ("∙", Sign::Star),
    ("∗", Sign::Star),
    ("÷", Sign::Slash),
    ("⁄", Sign::Slash),
    ("≤", Sign::LessOrEqual),
    ("≥", Sign::GreaterOrEqual),
    ("≠", Sign::NotEquals),
    ("→", Sign::Arrow),
    ("’", Sign::Apostrophe),
    ("′", Sign::Apostrophe),
    ("ᵀ", Sign::Apostrophe),
];

impl Keyword {
    pub fn spelling(self) -> &'static str {
        KEYWORDS.iter().find(|(_, keyword)| *keyword == self).map_or("", |(spelling, _)| spelling)
    }
}

impl Sign {
    pub fn spelling(self) -> &'static str {
        SIGNS.iter().find(|(_, sign)| *sign == self).map_or("", |(spelling, _)| spelling)
    }
}
