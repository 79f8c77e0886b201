//! The result of `solve` and `diophantine`.

use crate::algebra::scalar::Scalar;
use crate::algebra::solver::Solutions;
use crate::algebra::stored::StoredMatrix;
use crate::base::symbol::Symbol;

#[derive(Debug)]
pub struct SolutionSet {
    /// The system that was solved, in the ring of the solutions.
    pub matrix: StoredMatrix,
    pub sides: Vec<Scalar>,
    /// Their names, if the system came as equations.
    pub unknowns: Option<Vec<Symbol>>,
    pub found: Solutions,
    /// The options of `diophantine` as text, if it was that which found them.
    pub options: Option<String>,
    /// Its place in the list of `cases`, from 1, if it holds only there.
    pub case: Option<usize>,
}
