//! Minor expansion with memory: the minors on the first k + 1 rows come from those on the first k.
//!
//! That is n·2ⁿ⁻¹ multiplications and no division, and one factor is always an entry, which suits
//! many indeterminates. Zero minors are not kept, nor those that leave out a column for good.

use std::collections::BTreeMap;

use smallvec::{SmallVec, smallvec};

use crate::context::{Task, checkpoint, reserve};
use crate::linalg::Over;
use crate::matrix::{Matrix, complement};
use crate::ring::{Ring, negate_if};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct ColumnSet(SmallVec<[u64; 1]>);

impl ColumnSet {
    fn contains(&self, j: usize) -> bool {
        self.0[j / 64] >> (j % 64) & 1 == 1
    }

    fn with(&self, j: usize) -> ColumnSet {
        let mut set = self.clone();
        set.0[j / 64] |= 1 << (j % 64);
        set
    }
}

/// The nonzero minors that use every row.
fn maximal_minors<R: Ring>(ring: &R, a: &Over<R>) -> BTreeMap<ColumnSet, R::Element> {
    let (n, task) = (a.columns(), Task::start("rows", a.rows()));
    let mut minors = BTreeMap::from([(ColumnSet(smallvec![0; n.div_ceil(64)]), ring.one())]);
    let last_rows: Vec<_> =
        (0..n).map(|j| (0..a.rows()).rfind(|&i| !ring.is_zero(&a[(i, j)]))).collect();
    for (i, row) in a.each_row().enumerate() {
        let spent: Vec<_> = (0..n).filter(|&j| last_rows[j] <= Some(i)).collect();
        let mut next = BTreeMap::new();
        for (columns, minor) in minors {
            reserve((next.len() * (4 * size_of::<(ColumnSet, R::Element)>() + n / 8)) as f64);
            let mut odd = false;
            for j in (0..n).rev() {
                odd ^= columns.contains(j);
                if columns.contains(j) || ring.is_zero(&row[j]) {
                    continue;
                }
                checkpoint();
                let larger = columns.with(j);
                if spent.iter().filter(|&&j| !larger.contains(j)).count() <= n - a.rows() {
                    let term = if i == 0 { row[j].clone() } else { ring.mul(&row[j], &minor) };
                    let sum = match next.remove(&larger) {
                        Some(sum) if odd => ring.sub(&sum, &term),
                        Some(sum) => ring.add(&sum, &term),
                        None => negate_if(ring, odd, term),
                    };
                    next.insert(larger, sum);
                }
            }
        }
        next.retain(|_, minor| !ring.is_zero(minor));
        minors = next;
        task.advance();
    }
    minors
}

pub fn determinant<R: Ring>(ring: &R, a: &Over<R>) -> R::Element {
    maximal_minors(ring, a).into_values().next().unwrap_or_else(|| ring.zero())
}

/// One expansion per row gives all the cofactors of that row.
pub fn adjoint<R: Ring>(ring: &R, a: &Over<R>) -> Over<R> {
    let n = a.rows();
    let (mut adjoint, task) = (Matrix::zeros(ring, n, n), Task::start("rows", n));
    for i in 0..n {
        for (columns, minor) in maximal_minors(ring, &a.select_rows(&complement(&[i], n))) {
            let j = (0..n).find(|&j| !columns.contains(j)).expect("one column is left out");
            adjoint[(j, i)] = negate_if(ring, (i + j) % 2 == 1, minor);
        }
        task.advance();
    }
    adjoint
}
