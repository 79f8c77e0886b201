//! The scalars and matrices of the language, and the choice of an algorithm for them.

pub mod coefficients;
pub mod eigen;
pub mod factoring;
pub mod groebner;
pub mod scalar;
pub mod solver;
pub mod stored;
