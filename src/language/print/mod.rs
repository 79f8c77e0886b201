//! From values and errors to text.

mod block;
mod cases;
mod controls;
mod diagnostic;
mod expression;
mod json;
mod latex;
mod latex_words;
mod notation;
mod output;
mod pictures;
mod plain;
mod pretty;
mod product;
mod result;
mod scalar;
mod sparse;
mod step;
mod style;
mod system;
mod verbatim;

pub use cases::condition;
pub use controls::escape_controls;
pub use diagnostic::diagnostic;
pub use json::write_json;
pub use latex::{latex, write_latex};
pub use notation::Notation;
pub use output::Output;
pub use pictures::{Chart, Series, spy};
pub use plain::{plain, write_plain, write_restorable};
pub use result::{brief_value, in_full, page, result};
pub use scalar::{brief, scalar_text};
pub use sparse::require_few_zeros;
pub use step::step_text;
pub use style::{Format, Painter, Role, Style};
