//! The one way from a product of matrices of scalars down to the kernel.
//!
//! Numbers of a finite ring are multiplied in its fastest form. Everything else becomes planes of integers:
//! the coefficients say how they split, and fractions lose their denominators first.

use std::collections::BTreeMap;

use super::planes::{MatrixTerms, scalars_of_planes};
use super::{Scalar, Scalars};
use crate::algebra::coefficients::{Joining, LineDenominators, OfNumbers, Sharing};
use crate::algorithms::extension::{NativeField, NativeRing, with_native};
use crate::algorithms::product::{classical, over_integers, planes};
use crate::base::context::{Tally, counted, parallel, uncounted};
use crate::base::cutoffs::{PLANE_DENSITY, PLANE_PRODUCT_TERMS};
use crate::base::matrix::{Matrix, Shape};
use crate::base::ring::polynomial::Packing;
use crate::base::ring::{Integers, Ring, exact};

/// The entries of a factor, row after row.
#[derive(Clone, Copy)]
struct Operand<'a> {
    shape: Shape,
    entries: &'a [Scalar],
}

enum Route {
    /// The product is too small to repay a change of form.
    RowsTimesColumns,
    Integers,
    WithoutFractions,
    Native(NativeRing),
    Planes,
}

/// The elements of a native field for a matrix of numbers.
pub fn native_entries<F: NativeField>(
    field: &F,
    shape: Shape,
    entries: &[Scalar],
) -> Matrix<F::Element> {
    let element =
        |k: usize| field.element_of(entries[k].as_number().expect("the entries are numbers"));
    Matrix::from_entries(
        shape.rows,
        shape.columns,
        parallel::map(entries.len(), 20 + 2 * field.dimension(), element),
    )
}

/// The scalars for elements of a native field.
pub fn native_scalars<F: NativeField>(field: &F, elements: &[F::Element]) -> Vec<Scalar> {
    if size_of::<F::Element>() <= size_of::<u64>() {
        return parallel::convert(elements, |a| field.number(a).into());
    }
    parallel::map(elements.len(), 80 + 5 * field.dimension(), |k| field.number(&elements[k]).into())
}

impl Scalars {
    fn route(&self, [a, b]: [Operand; 2]) -> Route {
        let entries = || a.entries.iter().chain(b.entries);
        if a.shape.count() * b.shape.columns < PLANE_PRODUCT_TERMS {
            return Route::RowsTimesColumns;
        }
        if entries().any(|entry| matches!(entry, Scalar::Fraction(_))) {
            return Route::WithoutFractions;
        }
        if entries().all(|entry| entry.as_number().is_some())
            && let Some(native) = self.coefficients.native(entries().flat_map(Scalar::numbers))
        {
            return Route::Native(native);
        }
        if entries().all(|entry| entry.as_integer().is_some()) {
            return Route::Integers;
        }
        Route::Planes
    }

    /// The entries of a product with `inner` terms in each, unless rows times columns is as fast. It counts
    /// as that would.
    pub(super) fn fast_product(
        &self,
        a: &[Scalar],
        b: &[Scalar],
        inner: usize,
    ) -> Option<Vec<Scalar>> {
        let rows = a.len().checked_div(inner)?;
        let columns = b.len() / inner;
        let a = Operand { shape: Shape::new(rows, inner), entries: a };
        let b = Operand { shape: Shape::new(inner, columns), entries: b };
        let product = uncounted(|| match self.route([a, b]) {
            Route::RowsTimesColumns => None,
            Route::Integers => Some(in_integers(a, b)),
            Route::WithoutFractions => Some(self.without_fractions(a, b)),
            Route::Native(native) => Some(with_native!(&native, |field| in_native(field, a, b))),
            Route::Planes => self.by_planes(a, b),
        })?;
        let largest = |product: &Vec<Scalar>| product.iter().map(Scalar::bits).max().unwrap_or(0);
        Some(counted(Tally::dot(inner).times(rows * columns), largest, || product))
    }

    /// Clears the rows of `a` and the columns of `b`, which takes one gcd for each entry, not for each term.
    fn without_fractions(&self, a: Operand, b: Operand) -> Vec<Scalar> {
        const NANOSECONDS_PER_GCD: usize = 10_000;
        let Shape { rows, columns: inner } = a.shape;
        let columns = b.shape.columns;
        let lines = parallel::map(rows + columns, inner * NANOSECONDS_PER_GCD, |k| {
            let line = match k.checked_sub(rows) {
                None => a.entries[k * inner..][..inner].to_vec(),
                Some(j) => b.entries[j..].iter().step_by(columns).cloned().collect(),
            };
            let (whole, denominator) = self.cleared(&line);
            (whole.into_owned(), denominator)
        });
        let (mut lines, denominators): (Vec<_>, Vec<_>) = lines.into_iter().unzip();
        let right = Matrix::stack(inner, lines.split_off(rows)).transpose();
        let left = Matrix::stack(inner, lines);
        let [a, b] =
            [&left, &right].map(|side| Operand { shape: side.shape(), entries: side.entries() });
        let whole =
            self.by_planes(a, b).unwrap_or_else(|| classical(self, &left, &right).into_entries());
        parallel::map(whole.len(), NANOSECONDS_PER_GCD, |k| {
            let denominator =
                self.mul(&denominators[k / columns], &denominators[rows + k % columns]);
            exact(self, &whole[k], &denominator)
        })
    }

    /// There is none if the coefficients have no small basis, or if the planes would be mostly empty.
    fn by_planes(&self, a: Operand, b: Operand) -> Option<Vec<Scalar>> {
        let numbers = a.entries.iter().chain(b.entries).flat_map(Scalar::numbers);
        let splitting = &*self.coefficients.splitting(numbers)?;
        let terms = [a, b].map(|side| MatrixTerms::of(side.shape, side.entries));
        let is_dense = |terms: &MatrixTerms, side: Operand| {
            terms.monomials.len() * side.shape.count()
                <= PLANE_DENSITY * terms.count().max(side.shape.count() / 2)
        };
        if !is_dense(&terms[0], a) || !is_dense(&terms[1], b) {
            return None;
        }
        let packing = packing_for_product(&terms)?;
        let cost = 20 * terms[1].count() * splitting.basis().scales.len();
        let cleared = parallel::map(2, cost, |k| {
            let keys = terms[k].monomials.iter().map(|monomial| packing.key(monomial)).collect();
            terms[k].planes(splitting, [Sharing::Rows, Sharing::Columns][k], keys)
        });
        let [left, right] = [&cleared[0], &cleared[1]];
        let planes =
            &planes::product(&Integers, &splitting.basis().relations, &left.planes, &right.planes);
        let monomials = planes.keys.iter().map(|&key| packing.monomial(key)).collect();
        let denominators = LineDenominators::new(planes, &left.denominators, &right.denominators);
        let joining = Joining { splitting, residues: self.coefficients.prime_residues(), planes };
        Some(scalars_of_planes(joining, monomials, &|k| denominators.of_entry(k)))
    }
}

fn in_integers(a: Operand, b: Operand) -> Vec<Scalar> {
    let [left, right] = [a, b].map(|Operand { shape, entries }| {
        let integers = entries.iter().map(|entry| entry.expect_integer().clone());
        Matrix::from_entries(shape.rows, shape.columns, integers.collect())
    });
    over_integers(&left, &right).into_map(Scalar::from).into_entries()
}

fn in_native<F: NativeField>(field: &F, a: Operand, b: Operand) -> Vec<Scalar> {
    let [left, right] = [a, b].map(|side| native_entries(field, side.shape, side.entries));
    native_scalars(field, field.product(&left, &right).entries())
}

/// Keys with room for the product of any monomial of one side with any of the other, if a word has that.
fn packing_for_product(sides: &[MatrixTerms; 2]) -> Option<Packing> {
    let mut degrees = BTreeMap::new();
    for (k, side) in sides.iter().enumerate() {
        for &(variable, exponent) in side.monomials.iter().flat_map(|monomial| monomial.powers()) {
            let greatest: &mut [u64; 2] = degrees.entry(variable).or_default();
            greatest[k] = exponent.max(greatest[k]);
        }
    }
    Packing::new(&degrees.into_iter().map(|(variable, [a, b])| (variable, a + b)).collect())
}
