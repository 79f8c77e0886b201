//! From text to a tree with spans. Nothing here knows any mathematics.

mod foreign;
mod lexer;
mod parser;
mod token;
pub mod tree;

pub use foreign::{Origin, Parsed, as_meant, greek_letters, our_constructor, parse_foreign};
pub use foreign::{is_abridged, is_drawn_row, is_latex, is_open_drawing, left_out};
pub use lexer::{SUPERSCRIPTS, is_name_part, name, tokens};
pub use parser::{MAX_NESTING, parse};
pub use token::{KEYWORDS, Kind as TokenKind, Sign, Token};

#[cfg(test)]
mod grammar_tests;
