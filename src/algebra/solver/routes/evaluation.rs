//! Elimination on matrices of polynomials and algebraic numbers, by evaluation and by lifting. The matrices
//! have no denominators.

use super::specialisation;
use crate::algebra::scalar::{ByEvaluation, InVariable, Scalar, ScalarMatrix, Scalars};
use crate::algebra::solver::Method;
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::echelon::{Echelon, Profile, by_square_systems};
use crate::base::error::Result;
use crate::base::matrix::SparseMatrix;
use crate::base::symbol::Symbol;

/// Whether evaluation beats the methods that serve every ring.
pub fn suits(a: &StoredMatrix) -> bool {
    ByEvaluation::suits(a.ring(), &a.scalars())
}

/// A matrix that is not empty, or the reason that it cannot be evaluated.
pub fn prepare(a: &StoredMatrix) -> Result<ByEvaluation<'_>> {
    let needs = "algebraic numbers of one small field, and no closed form";
    ByEvaluation::new(a.ring(), &a.scalars()).ok_or_else(|| Method::Modular.refusal(a, needs))
}

/// Independent rows and columns at each of a few points.
fn profiles<'a>(
    ring: &'a Scalars,
    whole: &'a ByEvaluation,
    nonzeros: &'a SparseMatrix<Scalar>,
) -> Box<dyn Iterator<Item = Profile> + 'a> {
    if ring.coefficients.has_characteristic_zero() {
        Box::new(whole.evaluation.profiles())
    } else {
        Box::new(specialisation::profiles(ring, nonzeros, nonzeros.columns()))
    }
}

pub fn echelon_form(a: &StoredMatrix) -> Result<Echelon<Scalar>> {
    let ring = a.ring();
    let whole = prepare(a)?;
    let cramer = |block: &ScalarMatrix, sides: &ScalarMatrix| {
        // The block is not singular, so without right sides any scale will do.
        if sides.shape().is_empty() {
            return (Scalar::ONE, sides.clone());
        }
        ByEvaluation::new(ring, &block.beside(sides))
            .expect("a part has the basis of the whole")
            .cramer(None)
    };
    Ok(by_square_systems(ring, &a.scalars(), profiles(ring, &whole, &a.nonzeros()), cramer))
}

/// From the ranks of enough images, or over a small field from the echelon form.
pub fn rank(a: &StoredMatrix) -> Result<usize> {
    let whole = prepare(a)?;
    let nonzeros = a.nonzeros();
    let known =
        profiles(a.ring(), &whole, &nonzeros).next().map_or(0, |profile| profile.pivots.len());
    whole.evaluation.rank(known).map_or_else(|| Ok(echelon_form(a)?.rank()), Ok)
}

/// The ring in which Dixon's method lifts.
pub fn in_one_variable(a: &StoredMatrix) -> Result<InVariable> {
    let ring = a.ring();
    match Vec::from_iter(a.ring_name().variables)[..] {
        [] => Ok(InVariable::new(&ring.coefficients, Symbol::new("x"))),
        [variable] => Ok(InVariable::new(&ring.coefficients, variable)),
        _ => Err(Method::Dixon.refusal(a, "at most one indeterminate")),
    }
}
