//! From text to a tree with spans. Nothing here knows any mathematics.

mod lexer;
mod parser;
mod token;
pub mod tree;

pub use lexer::{is_name_part, tokens};
pub use parser::parse;
pub use token::{KEYWORDS, Kind as TokenKind, Token};

/// Runs one level of a recursion over user input, on a new stack segment if need be.
#[inline]
pub fn deeper<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 4 << 20, level)
}

#[cfg(test)]
mod grammar_tests;
