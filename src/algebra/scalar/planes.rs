//! From matrices of polynomials to planes of integers, and back.

use rustc_hash::FxHashMap;

use super::Scalar;
use crate::algebra::coefficients::{
    ClearedPlanes, Denominator, Joining, Number, Sharing, Splitting, cleared_planes,
};
use crate::base::context::{paced, parallel, reserve};
use crate::base::matrix::Shape;
use crate::base::ring::Integer;
use crate::base::ring::polynomial::{Monomial, Polynomial, Term};
use crate::base::sorting::sort_by;

/// The terms of a matrix without fractions of polynomials.
pub struct MatrixTerms<'a> {
    shape: Shape,
    /// Those that occur, each once. There is one at least.
    pub monomials: Vec<Monomial>,
    /// Each with the index of its entry and that of its monomial.
    coefficients: Vec<(usize, usize, &'a Number)>,
}

impl<'a> MatrixTerms<'a> {
    pub fn of(shape: Shape, entries: &'a [Scalar]) -> MatrixTerms<'a> {
        let one = Monomial::default();
        let mut indices = FxHashMap::default();
        let mut monomials: Vec<&Monomial> = Vec::new();
        let mut coefficients = Vec::with_capacity(entries.len());
        // Most entries have the monomials of the one before them, in the same order.
        let mut likely = 0;
        let mut index_of = |monomial| {
            if monomials.get(likely) != Some(&monomial) {
                likely = *indices.entry(monomial).or_insert_with(|| {
                    monomials.push(monomial);
                    monomials.len() - 1
                });
            }
            let index = likely;
            likely = if index + 1 < monomials.len() { index + 1 } else { 0 };
            index
        };
        for (k, entry) in paced(entries).enumerate() {
            match entry {
                Scalar::Number(_) if entry.is_zero() => {}
                Scalar::Number(c) => coefficients.push((k, index_of(&one), c)),
                Scalar::Polynomial(p) => {
                    coefficients
                        .extend(paced(p.terms()).map(|(monomial, c)| (k, index_of(monomial), c)));
                }
                Scalar::Fraction(_) => {
                    unreachable!("denominators are cleared before planes are made")
                }
            }
        }
        if monomials.is_empty() {
            monomials.push(&one);
        }
        MatrixTerms { shape, monomials: monomials.into_iter().cloned().collect(), coefficients }
    }

    /// The number of terms in all the entries.
    pub fn count(&self) -> usize {
        self.coefficients.len()
    }

    /// The planes, with one of these `keys` for each monomial.
    pub fn planes(
        &self,
        splitting: &dyn Splitting,
        sharing: Sharing,
        keys: Vec<u64>,
    ) -> ClearedPlanes {
        cleared_planes(
            splitting,
            (self.shape, sharing),
            keys,
            &mut self.coefficients.iter().copied(),
        )
    }
}

/// The entries of planes whose keys stand for these `monomials`, each over its `denominator`.
pub fn scalars_of_planes<'a>(
    joining: Joining,
    monomials: Vec<Monomial>,
    denominator: &(dyn Fn(usize) -> Denominator<'a> + Sync),
) -> Vec<Scalar> {
    let planes = joining.planes;
    let count = planes.shape.count();
    let cost = monomials.len() * (40 * planes.degree + denominator(0).cost());
    if let [only] = &monomials[..]
        && only.is_one()
    {
        return parallel::map(count, cost, |k| joining.number(0, k, &denominator(k)).into());
    }
    let used = planes.cells.iter().filter(|cell| !cell.is_zero()).count();
    reserve(used as f64 / planes.degree as f64 * size_of::<Term<Number>>() as f64);
    // One sort here leaves the terms of every polynomial in order.
    let mut sorted = Vec::from_iter(monomials.into_iter().enumerate());
    sort_by(&mut sorted, |(_, a), (_, b)| b.cmp(a));
    parallel::map(count, cost, |k| {
        let denominator = denominator(k);
        let mut terms = Vec::with_capacity(used.div_ceil(count).min(sorted.len()));
        for (key, monomial) in paced(&sorted) {
            let c = joining.number(*key, k, &denominator);
            if !c.as_integer().is_some_and(Integer::is_zero) {
                terms.push((monomial.clone(), c));
            }
        }
        Polynomial::of_sorted(terms).into()
    })
}
