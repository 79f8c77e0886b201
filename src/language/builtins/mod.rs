//! The registry of builtins, with one file per topic.
//!
//! A builtin is one record. Calls, help, completion, the reference manual and its tests all read
//! it.

mod algebraic;
mod build;
mod calculus;
mod call;
mod classroom;
mod compare;
mod constructors;
mod coordinates;
mod curves;
mod decompositions;
mod digits;
mod eigen;
mod elimination;
mod equations;
mod exercises;
mod families;
mod fields;
mod files;
mod foreign;
pub mod help;
mod host;
mod inequalities;
mod inside;
mod lengths;
mod lessons;
mod normal;
mod numbers;
mod orthogonal;
mod parameters;
mod pictures;
mod plots;
mod points;
mod polynomials;
mod problems;
mod record;
mod registry;
mod remainders;
mod rings;
mod sampling;
mod shape;
mod shell;
mod signature;
mod sparse;
mod systems;
mod trace;

pub use call::{Call, no_effect};
#[cfg(feature = "page")]
pub use files::write_saved;
pub use files::{SAVED_HEADER, SAVED_VERSION};
pub use foreign::{foreign_hint, our_name};
pub use host::{Given, Host};
pub use parameters::{Generic, advise_on_parameters};
pub use record::{Builtin, Run, Topic};
pub use registry::{find, function_names, is_function_alone, names};
pub use signature::Parameter;
