//! Smith forms over F\[x\] that need no elimination, in which coefficients would swell.
//!
//! If the leading coefficient of A is invertible, A has the invariant factors of x·I − M for its
//! block companion M, and those are in the Frobenius form of M. Otherwise yᵈ·A(c + 1/y) serves, at
//! a point c where A is invertible.

use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::solver::determinant;
use crate::algebra::solver::{Plan, fastest_product, left_divide};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::normal::{Cyclic, cyclic_parts};
use crate::base::context::Picks;
use crate::base::cutoffs::COMPANION_ORDER;
use crate::base::matrix::Shape;
use crate::base::ring::{Ring, exact};
use crate::base::symbol::Symbol;

const QQ: &Scalars = &Scalars::RATIONAL;

/// For a rational matrix: the polynomial of each block of its Frobenius form, the longest first,
/// with a vector whose images span that block.
pub fn companion_blocks(a: &StoredMatrix) -> Vec<[Vec<Scalar>; 2]> {
    let denominator = QQ.denominator(a.non_integers());
    let whole = a.scaled(&denominator);
    let block = |Cyclic { polynomial, generator }| {
        let mut power = Scalar::ONE;
        let mut polynomial = Vec::from_iter(polynomial.into_iter().map(Scalar::from));
        for coefficient in polynomial.iter_mut().rev() {
            *coefficient = exact(QQ, coefficient, &power);
            power = QQ.mul(&power, &denominator);
        }
        [polynomial, generator.into_iter().map(Scalar::from).collect()]
    };
    let integers = whole.integers().expect("the denominators are cleared");
    cyclic_parts(&integers).into_iter().map(block).collect()
}

/// The diagonal for a square matrix of polynomials in `x`, unless elimination must find it.
pub fn invariant_factors(a: &StoredMatrix, x: Symbol) -> Option<Vec<Scalar>> {
    let ring = a.ring();
    let determinant = determinant(a, Plan::AUTO).ok()?.nonzero()?;
    let longest_first = if ring.is_square_free(&determinant, x) {
        vec![determinant]
    } else if ring.coefficients.is_rationals() {
        by_companion(a, x, &determinant)?
    } else {
        return None;
    };
    let monic =
        |f: &Scalar| exact(ring, f, &f.numbers().next().expect("it is not 0").clone().into());
    let mut diagonal = vec![Scalar::ONE; a.rows() - longest_first.len()];
    diagonal.extend(longest_first.iter().rev().map(monic));
    Some(diagonal)
}

/// Whether two combinations of the largest minors of a matrix that is not square have no common
/// factor. Then every invariant factor is 1.
pub fn has_coprime_minors(a: &StoredMatrix) -> bool {
    let ring = a.ring();
    let wide = if a.rows() < a.columns() { a.clone() } else { a.transpose() };
    let mut picks = Picks::new();
    let minors = [(); 2].map(|()| {
        let random = picks.pick();
        let shape = Shape::new(wide.columns(), wide.rows());
        let weights = StoredMatrix::from_fn(ring, shape, |_, _| ring.integer(random.within(15)));
        determinant(&fastest_product(&wide, &weights), Plan::AUTO).expect("the product is square")
    });
    ring.gcd(&minors).nonzero().is_some_and(|gcd| gcd.as_number().is_some())
}

/// Multiples of the last invariant factors, if the companion is not far larger than they are.
fn by_companion(a: &StoredMatrix, x: Symbol, determinant: &Scalar) -> Option<Vec<Scalar>> {
    let degree = a.non_integers().map(|entry| entry.degree_in(x)).max()?;
    let order = degree.checked_mul(a.rows() as u64)?;
    if order > 4 * determinant.degree_in(x) + a.rows() as u64 {
        return None;
    }
    // Few rows of high degree are quicker to eliminate.
    if degree > 2 * a.rows() as u64 && order > COMPANION_ORDER {
        return None;
    }
    let degree = degree as usize;
    let coefficient = |a: &StoredMatrix, k: usize| {
        a.map(|entry| entry.coefficients_in(x).get(k).cloned().unwrap_or(Scalar::ZERO))
    };
    if order == determinant.degree_in(x) {
        let blocks =
            companion_blocks(&companion((0..=degree).map(|k| coefficient(a, k)).collect())?);
        return Some(blocks.iter().map(|[f, _]| QQ.polynomial(x, f)).collect());
    }
    let at = |f: &Scalar, value: &Scalar| QQ.substituted(f.as_fraction().numerator(), x, value);
    let point = (0..).map(|c: i64| QQ.integer(c)).find(|c| !at(determinant, c).is_zero())?;
    let moved = a.map(|entry| at(entry, &QQ.add(&Scalar::variable(x), &point)));
    let reversed = (0..=degree).rev().map(|k| coefficient(&moved, k)).collect();
    let moved_back = |[mut f, _]: [Vec<Scalar>; 2]| {
        f.reverse();
        at(&QQ.polynomial(x, &f), &QQ.sub(&Scalar::variable(x), &point))
    };
    Some(companion_blocks(&companion(reversed)?).into_iter().map(moved_back).collect())
}

/// For the coefficients of a matrix polynomial, the last of which is invertible.
fn companion(mut coefficients: Vec<StoredMatrix>) -> Option<StoredMatrix> {
    let leading = coefficients.pop()?;
    let lower = coefficients.into_iter().reduce(|left, right| left.beside(&right))?;
    let last_rows = left_divide(&leading, &lower, Plan::AUTO).ok()?.neg();
    let shifted = lower.columns() - lower.rows();
    let zeros = StoredMatrix::zeros(QQ, Shape::new(shifted, lower.rows()));
    Some(zeros.beside(&StoredMatrix::identity(QQ, shifted)).above(&last_rows))
}
