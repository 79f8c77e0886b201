//! The matrices that values hold: each knows its ring, and is stored as compactly as it can be.
//!
//! The form changes only time and memory. Everything here answers alike in every form, and only
//! the solver's fast paths ask for the entries as they lie.

mod arithmetic;
mod assignment;
mod entries;
mod mark;
mod matrix;
mod rearrangement;
mod rings;
mod sparse;
mod storage;

pub use mark::Mark;
pub use matrix::StoredMatrix;

#[cfg(test)]
mod tests;
