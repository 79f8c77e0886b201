//! The Smith form over a Euclidean ring (Dumas, Heckenbach, Saunders and Welker, 2003).
//!
//! Each pivot that is a unit splits off a 1. When there are none, more come from parts that share
//! no line, or from a common factor.

use super::local::smith_by_primes;
use super::part::independent_parts;
use super::reduction::Reduction;
use super::rule::{Rule, Search};
use super::{SparseOver, SparseRing};
use crate::algorithms::normal::{self, Eliminate, divisor_chain};
use crate::base::context::{checkpoint, paced};
use crate::base::cutoffs::LOCAL_SMITH_ORDER;
use crate::base::matrix::SparseMatrix;
use crate::base::ring::{Integer, Integers, exact};
use crate::base::steps::quietly;

/// `finish` gives the invariant factors of what has no more units to take.
fn by_units<R: SparseRing + Eliminate>(
    ring: &R,
    a: SparseOver<R>,
    search: Search,
    finish: impl Fn(&SparseOver<R>) -> Vec<R::Element>,
) -> Vec<R::Element> {
    let is_unit = |entry: &R::Element| ring.divide(&ring.one(), entry).is_some();
    let rule = Rule { may_pivot: &is_unit, search, ratio: 1, ..Rule::ANY_PIVOT };
    let mut diagonal = Vec::new();
    // What is still to do is each of these matrices times its factor.
    let mut waiting = vec![(ring.one(), a)];
    while let Some((factor, a)) = waiting.pop() {
        checkpoint();
        let (triangle, rest) = Reduction::new(ring, a, &rule).finish(ring);
        diagonal.extend(std::iter::repeat_n(factor.clone(), triangle.rank()));
        drop(triangle);
        let a = rest.entries;

        let parts = independent_parts(a.shape(), a.entries().map(|(i, j, _)| (i, j)));
        if parts.len() != 1 {
            let blocks = paced(&parts).map(|part| a.select(&part.rows, &part.columns));
            waiting.extend(blocks.map(|block| (factor.clone(), block)));
            continue;
        }
        let content = ring.gcd_of(a.values());
        if ring.is_one(&content) {
            diagonal.extend(finish(&a).iter().map(|entry| ring.mul(&factor, entry)));
        } else {
            waiting
                .push((ring.mul(&factor, &content), a.map(|entry| exact(ring, entry, &content))));
        }
    }
    divisor_chain(ring, diagonal)
}

/// The nonzero diagonal entries.
pub fn smith<R: SparseRing + Eliminate>(ring: &R, a: SparseOver<R>) -> Vec<R::Element> {
    by_units(ring, a, Search::Free, |rest| normal::smith(ring, &rest.to_dense(ring.zero())))
}

/// The invariant factors of integers. A large Schur complement can go on modulo powers of primes.
pub fn integer_smith(a: SparseMatrix<Integer>) -> Vec<Integer> {
    by_units(&Integers, a, Search::AllOrNothing, |rest| {
        let is_large = rest.shape().shorter_side() >= LOCAL_SMITH_ORDER;
        let by_primes = is_large.then(|| quietly(|| smith_by_primes(rest))).flatten();
        by_primes.unwrap_or_else(|| smith(&Integers, rest.clone()))
    })
}
