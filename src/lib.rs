//! Exact linear algebra over commutative domains, and the shell that is built on it.
//!
//! [`Session`] evaluates the language of the `cofactor` program.

mod builtins;
mod context;
mod cutoffs;
mod error;
mod eval;
mod kernel;
mod linalg;
mod matrix;
mod modular;
mod print;
mod ring;
mod scalar;
mod session;
mod shell;
mod solver;
mod symbol;
mod syntax;
mod value;

pub use error::{Error, ErrorKind};
pub use session::Session;
#[doc(hidden)]
pub use shell::command_line;
