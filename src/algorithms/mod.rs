//! The algorithms: a folder per problem and a file per method.
//!
//! Each is written once, against the weakest ring trait that it needs, and is right for every
//! shape and rank. Choosing among them is mostly left to the caller.
//!
//! A folder imports only from those before it: [`kernel`], [`modular`], [`univariate`], [`product`],
//! [`echelon`],
//! [`extension`], [`determinant`], [`charpoly`], [`adjoint`], [`evaluation`], [`normal`],
//! [`diophantine`], [`sparse`], [`lattice`], [`points`], [`textbook`].

pub mod adjoint;
pub mod charpoly;
pub mod determinant;
pub mod diophantine;
pub mod echelon;
pub mod evaluation;
pub mod extension;
pub mod kernel;
pub mod lattice;
pub mod modular;
pub mod normal;
pub mod points;
pub mod product;
pub mod sparse;
pub mod textbook;
pub mod univariate;

#[cfg(test)]
pub mod samples;
#[cfg(test)]
mod tests;

/// A matrix over the ring `R`.
type Over<R> = crate::base::matrix::Matrix<<R as crate::base::ring::Ring>::Element>;
