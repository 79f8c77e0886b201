//! Help with an entry while it is typed, for any front end that has a prompt.

mod completion;
mod entry;

pub use completion::Names;
pub use entry::{goes_on, highlighted, signature_at_end};
