//! The language: from text to values, and from values back to text and files.

pub mod builtins;
pub mod eval;
pub mod files;
pub mod print;
pub mod syntax;
pub mod value;
