//! From text to a tree with spans. Nothing here knows any mathematics.

mod foreign;
mod lexer;
mod parser;
mod token;
pub mod tree;

pub use foreign::{greek_letters, our_constructor, parse_foreign};
pub use lexer::{SUPERSCRIPTS, is_name_part, name, tokens};
pub use parser::{MAX_NESTING, parse};
pub use token::{KEYWORDS, Kind as TokenKind, Token};

/// Runs one level of a recursion over user input, on a new stack segment if need be.
#[inline]
pub fn deeper<T>(level: impl FnOnce() -> T) -> T {
    // The margin also covers dropping a value or a tree of the greatest depth.
    stacker::maybe_grow(1 << 20, 8 << 20, level)
}

#[cfg(test)]
mod grammar_tests;
