//! What the problems share: the names of methods, the clearing of denominators, and the forms of answers.

pub mod clearing;
pub mod eliminated;
pub mod method;
pub mod pattern;
pub mod solutions;
