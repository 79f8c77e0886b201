//! Problem 5: the determinant, by the methods that are not eliminations.

pub mod kaltofen;
pub mod laplace;
