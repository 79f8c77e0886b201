//! Minor expansion with memory (Gentleman and Johnson, 1976): the minors on the last k + 1 rows
//! come from those on the last k.
//!
//! That is n·2ⁿ⁻¹ multiplications and no division, and one factor is always an entry, which suits
//! many indeterminates. Zero minors are not kept, nor those that leave out a column for good.

use std::collections::BTreeMap;

use smallvec::{SmallVec, smallvec};

use crate::algorithms::Over;
use crate::base::context::{Task, checkpoint, parallel, reserve};
use crate::base::matrix::{Matrix, complement};
use crate::base::ring::{Ring, negate_if};
use crate::base::steps::{Step, emit, is_recording, note};

/// The columns of a minor, a bit for each.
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

/// Rough nanoseconds to add a multiple of this minor to a sum.
type Cost<'a, E> = &'a dyn Fn(&E) -> usize;

/// One term of a minor: an entry, the smaller minor that it multiplies, and whether it is subtracted.
type Term<'a, E> = (&'a E, &'a E, bool);

/// The nonzero minors that use every row.
fn maximal_minors<R: Ring>(
    ring: &R,
    a: &Over<R>,
    cost: Cost<R::Element>,
) -> BTreeMap<ColumnSet, R::Element> {
    let n = a.columns();
    let task = Task::start("rows", a.rows());
    let mut minors = BTreeMap::from([(ColumnSet(smallvec![0; n.div_ceil(64)]), ring.one())]);
    let first_rows: Vec<_> =
        (0..n).map(|j| (0..a.rows()).find(|&i| !ring.is_zero(&a[(i, j)]))).collect();
    for (i, row) in a.each_row().enumerate().rev() {
        let is_last_row = i + 1 == a.rows();
        // The rows above have only zeros in these columns.
        let spent: Vec<_> =
            (0..n).filter(|&j| first_rows[j].is_none_or(|first| first >= i)).collect();
        let is_wanted = |columns: &ColumnSet| {
            spent.iter().filter(|&&j| !columns.contains(j)).count() <= n - a.rows()
        };
        let expansions = expansions(ring, row, &minors, is_wanted);
        let term = |&(entry, minor, _): &Term<R::Element>| {
            checkpoint();
            if is_last_row { entry.clone() } else { ring.mul(entry, minor) }
        };
        let work: usize =
            expansions.iter().flat_map(|(_, terms)| terms).map(|term| cost(term.1)).sum();
        let sums = parallel::map(expansions.len(), work / expansions.len().max(1), |k| {
            let (first, others) = expansions[k].1.split_first().expect("a minor has a term");
            let mut sum = negate_if(ring, first.2, term(first));
            for other in others {
                sum = if other.2 {
                    ring.sub(&sum, &term(other))
                } else {
                    ring.add(&sum, &term(other))
                };
            }
            sum
        });
        let mut next =
            BTreeMap::from_iter(expansions.into_iter().map(|(columns, _)| columns).zip(sums));
        if !is_last_row && is_recording() {
            for (columns, minor) in &next {
                emit(|| expansion_step(ring, &a.block(i..a.rows(), 0..n), columns, minor, &minors));
            }
        }
        next.retain(|_, minor| !ring.is_zero(minor));
        minors = next;
        task.advance();
    }
    minors
}

/// The terms of each wanted minor that has `row` on top of one of the `minors`.
fn expansions<'a, R: Ring>(
    ring: &R,
    row: &'a [R::Element],
    minors: &'a BTreeMap<ColumnSet, R::Element>,
    is_wanted: impl Fn(&ColumnSet) -> bool,
) -> Vec<(ColumnSet, Vec<Term<'a, R::Element>>)> {
    let mut expansions = BTreeMap::<_, Vec<_>>::new();
    let mut bytes = 0;
    for (columns, minor) in minors {
        checkpoint();
        reserve(bytes as f64);
        let mut odd = false;
        for (j, entry) in row.iter().enumerate() {
            odd ^= columns.contains(j);
            if !columns.contains(j) && !ring.is_zero(entry) && is_wanted(&columns.toggled(j)) {
                expansions.entry(columns.toggled(j)).or_default().push((entry, minor, odd));
                bytes += 2 * size_of::<Term<R::Element>>() + row.len() / 8;
            }
        }
    }
    expansions.into_iter().collect()
}

/// How a minor came from the entries of its first row and their `smaller` minors.
fn expansion_step<R: Ring>(
    ring: &R,
    rows: &Over<R>,
    columns: &ColumnSet,
    minor: &R::Element,
    smaller: &BTreeMap<ColumnSet, R::Element>,
) -> Step<R::Element> {
    let used: Vec<_> = (0..rows.columns()).filter(|&j| columns.contains(j)).collect();
    let zero = ring.zero();
    let mut step = Step::new("along the first row: ").showing(&rows.select_columns(&used));
    // The first term has no plus sign, and no space before it.
    let mut signs = ["", "− "];
    for (k, &j) in used.iter().enumerate() {
        let entry = &rows[(0, j)];
        if ring.is_zero(entry) {
            continue;
        }
        step.text.extend([signs[k % 2], "{} × {}"]);
        step = step.with([entry, smaller.get(&columns.toggled(j)).unwrap_or(&zero)]);
        signs = [" + ", " − "];
    }
    step.text += " = {}";
    step.with([minor])
}

pub fn determinant<R: Ring>(ring: &R, a: &Over<R>) -> R::Element {
    shared_determinant(ring, a, &|_| 0)
}

/// The determinant by minor expansion, on all cores where the minors are long enough.
pub fn shared_determinant<R: Ring>(ring: &R, a: &Over<R>, cost: Cost<R::Element>) -> R::Element {
    maximal_minors(ring, a, cost).into_values().next().unwrap_or_else(|| ring.zero())
}

/// One expansion per row gives all the cofactors of that row.
pub fn adjoint<R: Ring>(ring: &R, a: &Over<R>) -> Over<R> {
    let n = a.rows();
    let mut adjoint = Matrix::zeros(ring, n, n);
    let task = Task::start("rows", n);
    for i in 0..n {
        note(|| {
            format!("the minors without row {0} give column {0}, with alternating signs", i + 1)
        });
        let others = a.select_rows(&complement(&[i], n));
        for (columns, minor) in maximal_minors(ring, &others, &|_| 0) {
            let j = (0..n).find(|&j| !columns.contains(j)).expect("one column is left out");
            adjoint[(j, i)] = negate_if(ring, (i + j) % 2 == 1, minor);
        }
        task.advance();
    }
    adjoint
}
