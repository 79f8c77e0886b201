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
//! The default feature `shell` builds the program. A library needs none of it: depend on cofactor
//! with `default-features = false`.
//!
//! Limits stop a computation by unwinding, so a program must not be built with `panic = "abort"`.

// Some of the language, such as its pretty format, has no caller in the Rust API.
#![cfg_attr(not(feature = "shell"), allow(dead_code, unused_imports))]

mod algebra;
mod algorithms;
mod base;
mod front;
mod language;

pub use base::error::{Error, ErrorKind};
pub use base::matrix::Matrix;
pub use base::ring::{Domain, Field, Ring};
pub use front::api::{Integer, Integers, Session, integers, methods};
#[cfg(feature = "shell")]
#[doc(hidden)]
pub use front::shell::command_line;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
