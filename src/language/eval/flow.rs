//! The ways out of a statement: errors, `return`, `break` and `continue`.

use crate::base::error::{Error, Result};
use crate::language::value::Value;

/// Why evaluation leaves its path.
pub(super) enum Exit {
    Error(Error),
    Return(Value),
    Break,
    Continue,
}

pub(super) type Flow<T> = Result<T, Exit>;

impl From<Error> for Exit {
    fn from(error: Error) -> Exit {
        Exit::Error(error)
    }
}

impl From<Exit> for Error {
    fn from(exit: Exit) -> Error {
        match exit {
            Exit::Error(error) => error,
            _ => Error::invalid("return, break and continue cannot leave this argument"),
        }
    }
}
