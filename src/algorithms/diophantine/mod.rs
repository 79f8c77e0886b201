//! Problem 3: solutions in the ring itself.

mod congruences;
mod eliminate;
mod hermite;
mod random;

pub use congruences::solution_lattice;
pub use eliminate::Eliminate;
pub use hermite::{from_generators, hermite};
pub use random::{denominators, mulders_storjohann};

use super::Over;
use super::echelon::Echelon;
use crate::base::matrix::Matrix;
use crate::base::ring::{Domain, Euclidean, Ring, exact};
use crate::base::steps::quietly;

/// A vector over the field of fractions.
#[derive(Clone, Debug)]
pub struct Scaled<E> {
    pub numerators: Vec<E>,
    pub denominator: E,
}

impl<E: Clone> Scaled<E> {
    fn in_lowest_terms<R: Euclidean<Element = E>>(
        ring: &R,
        numerators: &[E],
        denominator: &E,
    ) -> Scaled<E> {
        let gcd = ring.gcd_of([denominator].into_iter().chain(numerators));
        let common = ring.mul(&gcd, &ring.unit(&exact(ring, denominator, &gcd)));
        let numerators =
            numerators.iter().map(|numerator| exact(ring, numerator, &common)).collect();
        Scaled { numerators, denominator: exact(ring, denominator, &common) }
    }
}

/// What is known of `A·x = c` over a principal ideal domain.
#[derive(Clone, Debug)]
pub struct Outcome<E> {
    /// The least denominator of a solution in fractions: 1 if the ring has one, and 0 if there is
    /// none at all.
    pub denominator: E,
    /// A solution in the ring, or else `z` with `z·A` in the ring and `z·c` not.
    pub answer: Result<Vec<E>, Scaled<E>>,
    /// A basis of the solutions of `A·x = 0`, as rows.
    pub kernel: Matrix<E>,
    pub effort: Option<Effort>,
}

/// What a randomised method spent on its search.
#[derive(Clone, Copy, Debug)]
pub struct Effort {
    pub rounds: usize,
    pub inversions: usize,
}

/// The combination of the first independent rows of `a` that has `target` in the pivot columns.
pub fn multipliers<R: Ring>(
    ring: &R,
    (a, pivots): (&Over<R>, &[usize]),
    target: Vec<R::Element>,
    echelon: impl FnOnce(&Over<R>) -> Echelon<R::Element>,
) -> Scaled<R::Element> {
    let solved = quietly(|| {
        echelon(&a.select_columns(pivots).transpose().beside(&Matrix::column_of(target)))
    });
    let mut numerators = vec![ring.zero(); a.rows()];
    let last = solved.tail.column(solved.free.len() - 1);
    solved.pivots.iter().zip(last).for_each(|(&i, entry)| numerators[i] = entry);
    Scaled { numerators, denominator: solved.scale }
}

/// `z` with `z·A = 0` and `z·c ≠ 0`, for an augmented matrix `[A | c]` whose last column has a
/// pivot.
pub fn contradiction<R: Ring>(
    ring: &R,
    (augmented, pivots): (&Over<R>, &[usize]),
    echelon: impl FnOnce(&Over<R>) -> Echelon<R::Element>,
) -> Scaled<R::Element> {
    let mut target = vec![ring.zero(); pivots.len()];
    target[pivots.len() - 1] = ring.one();
    multipliers(ring, (augmented, pivots), target, echelon)
}

fn divides<R: Domain>(ring: &R, a: &R::Element, b: &R::Element) -> bool {
    if Ring::is_zero(ring, a) { ring.is_zero(b) } else { ring.divide(b, a).is_some() }
}

/// The simplest proof of all: one equation whose coefficients share a factor that its right side
/// lacks.
fn single_obstruction<R: Euclidean>(ring: &R, augmented: &Over<R>) -> Option<Scaled<R::Element>> {
    augmented.each_row().enumerate().find_map(|(i, row)| {
        let (side, coefficients) = row.split_last()?;
        let content = ring.gcd_of(coefficients);
        (!ring.is_zero(&content) && !divides(ring, &content, side)).then(|| {
            let mut numerators = vec![ring.zero(); augmented.rows()];
            numerators[i] = ring.one();
            Scaled { numerators, denominator: content }
        })
    })
}
