//! What a front end needs beyond the Rust API. It is no stable interface.
//!
//! A front end supplies a [`Platform`], gives an [`Interpreter`] a [`Console`] and a [`Style`], and
//! runs each [`Source`] in a [`Context`]. None of this needs the feature `shell`.

pub use super::assist::{Names, goes_on, highlighted, signature_at_end};
pub use crate::base::context::parallel::set_threads;
pub use crate::base::context::{Context, Random, expects_panics};
pub use crate::base::error::Source;
pub use crate::base::platform::{Alarm, Content, Platform, supply};
pub use crate::language::eval::{Console, Interpreter};
pub use crate::language::files::load_from;
pub use crate::language::print::{Format, Painter, Role, Style, diagnostic};
