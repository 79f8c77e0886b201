//! What users can read: help pages, lessons, and hints for the names of other systems.

pub mod foreign;
pub mod help;
pub mod lessons;
