//! Ranks, determinants and kernels of integers.
//!
//! Pivots of ±1 come first, since they are exact (Dumas, Heckenbach, Saunders and Welker, 2003). If
//! they leave a dense rest, the dense methods finish. Else the rest is eliminated modulo primes,
//! where every entry is a pivot, and the answer is lifted and then proved.

use super::kernel::Kernel;
use super::lifting::{self, factorised, images, lifting_primes};
use super::part::{Part, SparsePart};
use super::reduction::Reduction;
use super::rule::{Rule, Search};
use super::triangle::Triangle;
use super::{field, product};
use crate::algorithms::echelon::{self, Echelon, Profile};
use crate::algorithms::modular::{FloatField, Primes, Quotients, bounds, from_images};
use crate::algorithms::normal::Eliminate;
use crate::base::cutoffs::{DENSE_SIDES_CELLS, SPARSE_SIDES};
use crate::base::matrix::{IntegerMatrix, Matrix, SparseMatrix, complement, is_sparse};
use crate::base::ring::{Domain, Integer, Integers, Ring};
use crate::base::steps::{Step, emit, note, quietly};

type Sparse = SparseMatrix<Integer>;

/// One more than the test mode of bad luck spoils.
const PRIMES_BEFORE_DOUBT: usize = 5;

pub(super) fn is_unit(a: &Integer) -> bool {
    a.bits() == 1
}

fn by_units(
    a: Sparse,
    allows_column: &dyn Fn(usize) -> bool,
) -> (Triangle<Integer>, SparsePart<Integer>) {
    let rule = Rule {
        may_pivot: &is_unit,
        allows_column,
        search: Search::AllOrNothing,
        ..Rule::ANY_PIVOT
    };
    Reduction::new(&Integers, a, &rule).finish(&Integers)
}

fn stays_sparse(a: &Sparse) -> bool {
    is_sparse(a.shape(), a.count_nonzero())
}

/// The determinant from its `image` modulo each prime, given a `divisor` of it and a bound.
pub(super) fn by_remaindering(
    a: &Sparse,
    divisor: &Integer,
    bits: f64,
    image: impl Fn(FloatField, SparseMatrix<f64>) -> f64 + Sync,
) -> Integer {
    let quotient = from_images(1, bits - divisor.log2(), 200 * a.count_nonzero(), |field| {
        let inverse = field.divide(&1.0, &field.image(divisor))?;
        Some(vec![field.mul(&quietly(|| image(field, images(field, a))), &inverse)])
    });
    &quotient[0] * divisor
}

/// Whether a column without a pivot modulo the prime really depends on those with one.
fn has_dependent_column(a: &Sparse, field: FloatField) -> bool {
    let mut columns = field::some_profile(&field, images(field, a)).pivots;
    let rank = columns.len();
    columns.push(complement(&columns, a.columns())[0]);
    by_lifting(&a.select_columns(&columns), &Vec::from_iter(0..rank), field).is_some()
}

/// For a sparse matrix whose determinant has at most these `bits`.
fn modular_determinant(a: &Sparse, bits: f64) -> Integer {
    let mut divisor = Integer::ONE;
    for field in lifting_primes(a).take(PRIMES_BEFORE_DOUBT) {
        if let Some(solver) = factorised(field, images(field, a)) {
            divisor = lifting::large_divisor(a, field, solver);
            emit(|| Step::new("so {} divides the determinant").with([&divisor]));
            break;
        }
        if has_dependent_column(a, field) {
            return Integer::ZERO;
        }
    }
    by_remaindering(a, &divisor, bits, |field, image| field::determinant(&field, image))
}

pub fn determinant(a: Sparse) -> Integer {
    let bits = bounds::minors(&a);
    let (triangle, rest) = by_units(a, &|_| true);
    let Some(sign) = triangle.determinant(&Integers, &rest) else { return Integer::ZERO };
    drop(triangle);
    let rest = rest.entries;
    if stays_sparse(&rest) {
        return sign * modular_determinant(&rest, bits.min(bounds::minors(&rest)));
    }
    sign * Integers.determinant(&rest.to_dense(Integer::ZERO))
}

/// The kernel on these `pivots`, which are independent modulo the prime, if they span the columns.
pub(super) fn by_lifting(
    a: &Sparse,
    pivots: &[usize],
    field: FloatField,
) -> Option<Kernel<Integer>> {
    let free = complement(pivots, a.columns());
    let columns = a.select_columns(pivots);
    let mut rows = Vec::from_iter(0..a.rows());
    if a.rows() > pivots.len() {
        rows = field::some_profile(&field, images(field, &columns)).rows;
    }
    if rows.len() != pivots.len() {
        return None;
    }
    let block = columns.select_rows(&rows);
    let sides = IntegerMatrix::of_sparse(&a.select(&rows, &free));
    let solver = factorised(field, images(field, &block))?;
    let Quotients { numerators, denominator } = lifting::solve(&block, &sides, field, solver);
    let tail = Matrix::from_entries(rows.len(), free.len(), numerators);
    let others = a.select_rows(&complement(&rows, a.rows()));
    let form = Echelon { rows, pivots: pivots.to_vec(), free, scale: denominator, tail };
    let kernel = Kernel::of_echelon(&Integers, form);
    (product(&Integers, &others, &kernel.vectors).count_nonzero() == 0).then_some(kernel)
}

fn dense_kernel(a: &Sparse) -> Kernel<Integer> {
    Kernel::of_echelon(&Integers, echelon::integer_echelon(&IntegerMatrix::of_sparse(a)))
}

/// The kernel that the echelon form gives. Right sides start at `unknowns`.
///
/// It is `None` where fractions will do better, for a large rest with many free columns and no
/// pivots of ±1, and where every prime was unlucky.
pub fn kernel(a: &Sparse, unknowns: usize) -> Option<Kernel<Integer>> {
    for (attempt, field) in lifting_primes(a).enumerate() {
        let Profile { pivots, .. } =
            quietly(|| field::profile(&field, &images(field, a), unknowns));
        let is_pivot = |j: usize| pivots.binary_search(&j).is_ok();
        let (triangle, Part { rows, columns, entries: rest }) = by_units(a.clone(), &is_pivot);
        let pivots = Vec::from_iter((0..columns.len()).filter(|&j| is_pivot(columns[j])));
        let has_many_sides = columns.len() - pivots.len() > SPARSE_SIDES;
        let found = if !stays_sparse(&rest) {
            Some(dense_kernel(&rest))
        } else if !has_many_sides {
            // Its entries may be longer than those for which the prime was picked.
            let mut primes = lifting_primes(&rest).skip(attempt).take(PRIMES_BEFORE_DOUBT);
            primes.find_map(|p| by_lifting(&rest, &pivots, p))
        } else if rest.shape().count() <= DENSE_SIDES_CELLS {
            Some(dense_kernel(&rest))
        } else {
            return None;
        };
        if let Some(entries) = found {
            let kernel = triangle.kernel(&Integers, Part { rows, columns, entries });
            if kernel.is_staircase() {
                return Some(kernel);
            }
        }
        note(|| "that prime divides a minor, and is replaced".into());
    }
    None
}

/// A full rank modulo a prime is a proof. A lower one needs the kernel, on the side where that is
/// smaller, and so it is `None` where that is.
pub fn rank(a: Sparse) -> Option<usize> {
    let (triangle, Part { entries: rest, .. }) = by_units(a, &|_| true);
    let units = triangle.rank();
    drop(triangle);
    if !stays_sparse(&rest) {
        let dense = IntegerMatrix::of_sparse(&rest);
        drop(rest);
        return Some(units + echelon::integer_rank(&dense));
    }
    let field = Primes::largest().draw();
    let full = rest.shape().shorter_side();
    if field::rank(&field, images(field, &rest)) == full {
        return Some(units + full);
    }
    let tall = if rest.rows() < rest.columns() { rest.transpose() } else { rest };
    Some(units + kernel(&tall, tall.columns())?.pivots.len())
}
