//! Why a rule did not match.

use std::fmt;

use crate::base::error::Error;
use crate::language::syntax::token::{Keyword, Sign};

pub enum Fault {
    /// The token at `position` does not fit. Most such faults only send `alt` on to its next
    /// choice, so no message is written until one has ended the parse.
    Unexpected { position: usize, expected: Expected },
    /// The rule knows better what is wrong.
    Explained(Error),
}

/// Ends the parse with this error.
pub fn refuse<T>(error: Error) -> Result<T, nom::Err<Fault>> {
    Err(nom::Err::Failure(Fault::Explained(error)))
}

/// What would have fitted.
#[derive(Clone, Copy)]
// A tag of one word takes no more room than a byte, and keeps the copies of a fault aligned.
#[repr(u64)]
pub enum Expected {
    Keyword(Keyword),
    Sign(Sign),
    /// Such as "a name".
    Described(&'static str),
}

impl Expected {
    /// For a look ahead, which only chooses between rules.
    pub const OTHER: Expected = Expected::Described("something else");
}

impl fmt::Display for Expected {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Expected::Keyword(keyword) => write!(f, "`{}`", keyword.spelling()),
            Expected::Sign(sign) => write!(f, "`{}`", sign.spelling()),
            Expected::Described(description) => f.write_str(description),
        }
    }
}
