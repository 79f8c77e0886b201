//! The context of a computation: cancellation, limits, progress, randomness and counts.
//!
//! A context is installed for the length of a closure ([`Context::run`]) and follows the work onto
//! other threads ([`parallel`]). Code beneath reaches it through the free functions here, which do
//! nothing when there is none. A stop unwinds to the nearest [`catch`]. That keeps ring arithmetic
//! infallible and the algorithms free of plumbing, while a single huge product can still be
//! stopped.

mod deadline;
mod faults;
mod flag;
mod limits;
mod luck;
pub mod parallel;
mod progress;
mod random;
mod remarks;
mod stack;
mod state;
mod tally;
mod task;
mod unwinding;

pub use faults::{fault, settled, stop_at_fault};
pub use flag::with_flag;
pub use limits::{checkpoint, has_room, paced, reserve, reserve_for};
pub use luck::{Picks, has_bad_luck};
pub use random::Random;
pub use remarks::{remark, take_remarks};
pub use stack::with_stack_room;
pub use state::{Context, DEFAULT_MAX_MEMORY, attempt_within, with_random};
pub use tally::{Tally, count, counted, is_counting, uncounted};
pub use task::Task;
pub use unwinding::{attempt, catch, expects_panics, stop, surviving_panics};
