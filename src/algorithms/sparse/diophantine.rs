//! Solutions in integers, by the method of `diophantine::hermite` on a sparse echelon form.
//!
//! With many free unknowns, pivots of ±1 go first. Their unknowns are integers whenever the others
//! are, so only the rest needs a lattice, and the kernel stays sparse.

use super::field;
use super::integers::{self, is_unit};
use super::lifting::images;
use super::part::Part;
use super::reduction::Reduction;
use super::rule::{Rule, Search};
use crate::algorithms::diophantine::{self, Equations, Outcome, Scaled};
use crate::algorithms::echelon::Echelon;
use crate::algorithms::modular::Primes;
use crate::algorithms::normal::Eliminate;
use crate::base::matrix::{Shape, SparseMatrix, complement};
use crate::base::ring::{GcdDomain, Integer, Integers};
use crate::base::steps::quietly;

/// Up to this many cells, a certificate is on the first independent rows, as a dense one is. Beyond
/// that it is on those that elimination took.
pub const FIRST_ROWS_CELLS: usize = 1 << 24;

type Sparse = SparseMatrix<Integer>;

impl Equations<Integers> for Sparse {
    fn shape(&self) -> Shape {
        self.shape()
    }

    fn content_and_side(&self, ring: &Integers, i: usize) -> [Integer; 2] {
        let last = self.columns() - 1;
        let coefficients = self.row(i).iter().filter(|entry| entry.0 < last).map(|entry| &entry.1);
        [ring.gcd_of(coefficients), self.get(i, last).cloned().unwrap_or(Integer::ZERO)]
    }

    fn echelon(&self, ring: &Integers) -> Echelon<Integer> {
        match integers::kernel(self, self.columns() - 1) {
            Some(kernel) => kernel.into_echelon(ring),
            None => ring.echelon(&self.to_dense(Integer::ZERO)),
        }
    }

    fn multipliers(
        &self,
        ring: &Integers,
        form: &Echelon<Integer>,
        target: Vec<Integer>,
    ) -> Scaled<Integer> {
        if self.shape().count() <= FIRST_ROWS_CELLS {
            return self.to_dense(Integer::ZERO).multipliers(ring, form, target);
        }
        let side =
            target.into_iter().map(|entry| if entry.is_zero() { vec![] } else { vec![(0, entry)] });
        let block = self.select(&form.rows, &form.pivots).transpose();
        let solved = quietly(|| block.beside(&SparseMatrix::stack(1, side)).echelon(ring));
        let mut numerators = vec![Integer::ZERO; self.rows()];
        for (&i, entry) in form.rows.iter().zip(solved.tail.into_entries()) {
            numerators[i] = entry;
        }
        Scaled { numerators, denominator: solved.scale }
    }
}

/// At least the number of free unknowns, and nearly always just that.
pub fn nullity(augmented: &Sparse) -> usize {
    let field = Primes::largest().draw();
    augmented.columns() - quietly(|| field::rank(&field, images(field, augmented)))
}

/// The kernel is sparse, as rows, but in no normal form.
pub fn by_unit_pivots(augmented: Sparse) -> Outcome<Integer, Sparse> {
    let unknowns = augmented.columns() - 1;
    let allows_column = &|j| j < unknowns;
    let rule = Rule { may_pivot: &is_unit, allows_column, search: Search::Free, ratio: 1 };
    let (triangle, mut rest) = Reduction::new(&Integers, augmented, &rule).finish(&Integers);
    if rest.columns.last() != Some(&unknowns) {
        rest.entries = rest.entries.beside(&SparseMatrix::zeros(Shape::new(rest.rows.len(), 1)));
        rest.columns.push(unknowns);
    }
    let Outcome { denominator, answer, kernel, effort } =
        quietly(|| diophantine::hermite(&Integers, &rest.entries));

    // As rows: an unknown that is in no equation any more, the kernel of the rest, and (x, −1).
    let bound = Vec::from_iter(triangle.pivot_columns().chain(rest.columns.iter().copied()));
    let unbound = complement(&bound, unknowns + 1).into_iter().map(|j| vec![(j, Integer::ONE)]);
    let mut vectors = SparseMatrix::stack(unknowns + 1, unbound);
    let spread = |row: &[Integer]| {
        let entries = rest.columns.iter().copied().zip(row.iter().cloned());
        entries.filter(|(_, entry)| !entry.is_zero()).collect()
    };
    vectors.extend(kernel.each_row().map(spread));
    let nullity = vectors.rows();
    vectors.extend(answer.iter().map(|x| spread(&[&x[..], &[(-1).into()]].concat())));
    let mut vectors = vectors.transpose();
    triangle.complete_columns(&Integers, &mut vectors);

    let entry = |j| vectors.get(j, nullity).cloned().unwrap_or(Integer::ZERO);
    let answer = answer.map(|_| (0..unknowns).map(entry).collect()).map_err(|z| {
        let on_rest = Part { rows: rest.rows, columns: rest.columns, entries: z.numerators };
        Scaled { numerators: triangle.complete_multipliers(&Integers, on_rest), ..z }
    });
    let kernel = vectors.select(&Vec::from_iter(0..unknowns), &Vec::from_iter(0..nullity));
    Outcome { denominator, answer, kernel: kernel.transpose(), effort }
}
