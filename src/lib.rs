//! Exact linear algebra over commutative domains, and the shell that is built on it.
//!
//! [`Session`] evaluates the language of the `cofactor` program, and [`methods`] has the algorithms
//! for a ring of your own.

mod api;
mod builtins;
mod context;
mod cutoffs;
mod error;
mod eval;
mod factoring;
mod files;
mod groebner;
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
mod steps;
mod symbol;
mod syntax;
mod value;

pub use api::methods;
pub use error::{Error, ErrorKind};
pub use matrix::Matrix;
pub use ring::{Domain, Field, Ring};
pub use session::Session;
#[doc(hidden)]
pub use shell::command_line;
