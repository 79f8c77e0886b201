//! Exact linear algebra over commutative domains, and the shell that is built on it.
//!
//! - [`integers`] solves the six problems for integer matrices, as fast as the shell does.
//! - [`methods`] has each generic algorithm, for a [`Ring`] of your own.
//! - [`Session`] evaluates the language of the `cofactor` program, which reaches everything else.
//!
//! ```
//! use cofactor::{Matrix, Session, integers};
//!
//! let a = Matrix::from_rows([[1, 2], [3, 4]])?;
//! assert_eq!(integers::det(&a)?.to_string(), "-2");
//! assert_eq!(Session::new().evaluate("adj([a b; c d])")?, "[[d, -b], [-c, a]]");
//! # Ok::<(), cofactor::Error>(())
//! ```
//!
//! Limits stop a computation by unwinding, so a program must not be built with `panic = "abort"`.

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
mod shell;
mod solver;
mod steps;
mod symbol;
mod syntax;
mod value;

pub use api::{Integer, Integers, Session, integers, methods};
pub use error::{Error, ErrorKind};
pub use matrix::Matrix;
pub use ring::{Domain, Field, Ring};
#[doc(hidden)]
pub use shell::command_line;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
