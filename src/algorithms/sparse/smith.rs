//! The Smith form over a Euclidean ring (Dumas, Heckenbach, Saunders and Welker, 2003).
//!
//! Each pivot that is a unit splits off a 1. When there are none, more come from parts that share
//! no line, from a common factor, or from Bézout's identity on two rows. Dense code does the rest.

use super::accumulator::Accumulator;
use super::complement::minor_length;
use super::part::independent_parts;
use super::reduction::Reduction;
use super::rule::Rule;
use super::{SparseOver, SparseRing};
use crate::algorithms::normal::{self, Eliminate, divisor_chain};
use crate::base::context::{checkpoint, paced};
use crate::base::cutoffs::{SPARSE_GROWTH, SPARSE_PIVOT_SHARE};
use crate::base::matrix::is_sparse;
use crate::base::ring::{Bezout, exact};

/// Combines pairs of rows with coprime entries in a column, so that one of them has 1 there. Tells
/// how many pairs.
fn make_units<R: SparseRing + Eliminate>(ring: &R, a: &mut SparseOver<R>) -> usize {
    let columns = a.transpose();
    let mut is_changed = vec![false; a.rows()];
    let mut sum = Accumulator::new(ring, a.columns());
    let mut pairs = 0;
    for column in columns.each_row() {
        let mut unchanged = Vec::from_iter(column.iter().filter(|(i, _)| !is_changed[*i]));
        unchanged.sort_by_key(|(i, _)| a.row(*i).len());
        let mut neighbours = paced(unchanged.windows(2));
        let Some(&[(i, x), (k, y)]) =
            neighbours.find(|pair| ring.is_one(&ring.gcd(&pair[0].1, &pair[1].1)))
        else {
            continue;
        };
        let Bezout { s, t, .. } = ring.bezout(x, y);
        let [first, second] =
            [[ring.neg(&s), ring.neg(&t)], [y.clone(), ring.neg(x)]].map(|factors| {
                sum.subtract(&factors[0], a.row(*i));
                sum.subtract(&factors[1], a.row(*k));
                sum.take_all()
            });
        a.set_row(*i, first);
        a.set_row(*k, second);
        is_changed[*i] = true;
        is_changed[*k] = true;
        pairs += 1;
    }
    pairs
}

/// The nonzero diagonal entries.
pub fn smith<R: SparseRing + Eliminate>(ring: &R, a: SparseOver<R>) -> Vec<R::Element> {
    let length = |a: &SparseOver<R>| minor_length(ring, a.shape(), a.each_row());
    let longest_minor = SPARSE_GROWTH * length(&a);
    let is_unit = |entry: &R::Element| ring.divide(&ring.one(), entry).is_some();
    let rule = Rule { may_pivot: &is_unit, ratio: 1, ..Rule::ANY_PIVOT };
    let mut diagonal = Vec::new();
    // What is still to do is each of these matrices times its factor.
    let mut waiting = vec![(ring.one(), a)];
    while let Some((factor, a)) = waiting.pop() {
        checkpoint();
        let (triangle, rest) = Reduction::new(ring, a, &rule).finish(ring);
        diagonal.extend(std::iter::repeat_n(factor.clone(), triangle.rank()));
        drop(triangle);
        let mut a = rest.entries;

        let parts = independent_parts(a.shape(), a.entries().map(|(i, j, _)| (i, j)));
        if parts.len() != 1 {
            let blocks = paced(&parts).map(|part| a.select(&part.rows, &part.columns));
            waiting.extend(blocks.map(|block| (factor.clone(), block)));
            continue;
        }
        let content = ring.gcd_of(a.values());
        if !ring.is_one(&content) {
            waiting
                .push((ring.mul(&factor, &content), a.map(|entry| exact(ring, entry, &content))));
            continue;
        }
        if is_sparse(a.shape(), a.count_nonzero()) && length(&a) <= longest_minor {
            let pairs = make_units(ring, &mut a);
            if pairs * SPARSE_PIVOT_SHARE >= a.shape().shorter_side() {
                waiting.push((factor, a));
                continue;
            }
        }
        let dense = normal::smith(ring, &a.to_dense(ring.zero()));
        diagonal.extend(dense.iter().map(|entry| ring.mul(&factor, entry)));
    }
    divisor_chain(ring, diagonal)
}
