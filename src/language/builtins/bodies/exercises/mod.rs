//! Exercises: drawing them, checking answers to them, and setting them on a worksheet.

mod answers;
mod check;
mod claims;
mod draw;
mod faults;
mod forms;
mod kinds;
mod levels;
mod stirring;
mod systems;
mod worksheet;

pub use answers::into_answer;
pub use check::check;
pub use draw::exercise;
pub use worksheet::worksheet;
