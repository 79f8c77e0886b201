//! The ways from a stored matrix to an algorithm, each of which serves several problems.

pub mod binary;
pub mod by_hand;
pub mod congruences;
pub mod evaluation;
pub mod expansion;
pub mod native;
pub mod regular;
pub mod small;
pub mod sparse;
pub mod specialisation;
pub mod structure;
pub mod units;
