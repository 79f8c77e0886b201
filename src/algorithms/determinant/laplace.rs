//! Minor expansion with memory: the minors on the last k + 1 rows come from those on the last k.
//!
//! That is n·2ⁿ⁻¹ multiplications and no division, and one factor is always an entry, which suits
//! many indeterminates. Zero minors are not kept, nor those that leave out a column for good.

use std::collections::BTreeMap;

use smallvec::{SmallVec, smallvec};

use crate::algorithms::Over;
use crate::base::context::{Task, checkpoint, reserve};
use crate::base::matrix::{Matrix, complement};
use crate::base::ring::{Ring, negate_if};
use crate::base::steps::{Step, emit, is_recording, note};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct ColumnSet(SmallVec<[u64; 1]>);

impl ColumnSet {
    fn contains(&self, j: usize) -> bool {
        self.0[j / 64] >> (j % 64) & 1 == 1
    }

    fn toggled(&self, j: usize) -> ColumnSet {
        let mut set = self.clone();
        set.0[j / 64] ^= 1 << (j % 64);
        set
    }
}

/// The nonzero minors that use every row.
fn maximal_minors<R: Ring>(ring: &R, a: &Over<R>) -> BTreeMap<ColumnSet, R::Element> {
    let (n, task) = (a.columns(), Task::start("rows", a.rows()));
    let mut minors = BTreeMap::from([(ColumnSet(smallvec![0; n.div_ceil(64)]), ring.one())]);
    let first_rows: Vec<_> =
        (0..n).map(|j| (0..a.rows()).find(|&i| !ring.is_zero(&a[(i, j)]))).collect();
    for (i, row) in a.each_row().enumerate().rev() {
        let spent: Vec<_> =
            (0..n).filter(|&j| first_rows[j].is_none_or(|first| first >= i)).collect();
        let mut next = BTreeMap::new();
        for (columns, minor) in &minors {
            reserve((next.len() * (4 * size_of::<(ColumnSet, R::Element)>() + n / 8)) as f64);
            let mut odd = false;
            for (j, entry) in row.iter().enumerate() {
                odd ^= columns.contains(j);
                if columns.contains(j) || ring.is_zero(entry) {
                    continue;
                }
                checkpoint();
                let larger = columns.toggled(j);
                if spent.iter().filter(|&&j| !larger.contains(j)).count() <= n - a.rows() {
                    let term =
                        if i + 1 == a.rows() { entry.clone() } else { ring.mul(entry, minor) };
                    let sum = match next.remove(&larger) {
                        Some(sum) if odd => ring.sub(&sum, &term),
                        Some(sum) => ring.add(&sum, &term),
                        None => negate_if(ring, odd, term),
                    };
                    next.insert(larger, sum);
                }
            }
        }
        for (columns, minor) in next.iter().take_while(|_| i + 1 < a.rows() && is_recording()) {
            emit(|| expansion(ring, &a.block(i..a.rows(), 0..n), (columns, minor), &minors));
        }
        next.retain(|_, minor| !ring.is_zero(minor));
        minors = next;
        task.advance();
    }
    minors
}

/// How a minor came from the entries of its first row and their `smaller` minors.
fn expansion<R: Ring>(
    ring: &R,
    rows: &Over<R>,
    (columns, minor): (&ColumnSet, &R::Element),
    smaller: &BTreeMap<ColumnSet, R::Element>,
) -> Step<R::Element> {
    let (used, zero): (Vec<_>, _) =
        ((0..rows.columns()).filter(|&j| columns.contains(j)).collect(), ring.zero());
    let mut step = Step::new("along the first row: ").showing(&rows.select_columns(&used));
    let mut sign = ["", "− "];
    for (k, &j) in used.iter().enumerate().filter(|(_, j)| !ring.is_zero(&rows[(0, **j)])) {
        step.text.extend([sign[k % 2], "{} × {}"]);
        step = step.with([&rows[(0, j)], smaller.get(&columns.toggled(j)).unwrap_or(&zero)]);
        sign = [" + ", " − "];
    }
    step.text += " = {}";
    step.with([minor])
}

pub fn determinant<R: Ring>(ring: &R, a: &Over<R>) -> R::Element {
    maximal_minors(ring, a).into_values().next().unwrap_or_else(|| ring.zero())
}

/// One expansion per row gives all the cofactors of that row.
pub fn adjoint<R: Ring>(ring: &R, a: &Over<R>) -> Over<R> {
    let n = a.rows();
    let (mut adjoint, task) = (Matrix::zeros(ring, n, n), Task::start("rows", n));
    for i in 0..n {
        note(|| {
            format!("the minors without row {0} give column {0}, with alternating signs", i + 1)
        });
        for (columns, minor) in maximal_minors(ring, &a.select_rows(&complement(&[i], n))) {
            let j = (0..n).find(|&j| !columns.contains(j)).expect("one column is left out");
            adjoint[(j, i)] = negate_if(ring, (i + j) % 2 == 1, minor);
        }
        task.advance();
    }
    adjoint
}
