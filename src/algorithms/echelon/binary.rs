//! Elimination over GF(2) on packed bits, 64 rows at a time (compare Albrecht, Bard and Pernet,
//! 2011). As in the other fields, the pivot of a row is its first 1.

use std::ops::Range;

use super::Profile;
use crate::algorithms::kernel::Panels;
use crate::base::context::{Task, checkpoint};
use crate::base::matrix::BitMatrix;

const BLOCK: usize = 64;

pub struct BinaryElimination {
    work: Panels,
    /// The column and the row of each.
    pivots: Vec<(usize, usize)>,
}

impl BinaryElimination {
    pub fn rank(a: &BitMatrix) -> usize {
        BinaryElimination::run(a, false).pivots.len()
    }

    pub fn reduced(a: &BitMatrix) -> BinaryElimination {
        BinaryElimination::run(a, true)
    }

    fn run(a: &BitMatrix, clears_above: bool) -> BinaryElimination {
        let shape = a.shape();
        let mut work = Panels::new(a);
        let mut pivots = Vec::new();
        let task = Task::start_from(16, "blocks of rows", shape.rows.div_ceil(BLOCK));
        for top in (0..shape.rows).step_by(BLOCK) {
            if pivots.len() == shape.columns {
                break;
            }
            let block = top..shape.rows.min(top + BLOCK);
            let found = reduce_block(&mut work, block.clone());
            clear(&mut work, &found, if clears_above { 0 } else { block.end }, block);
            pivots.extend(found);
            task.advance();
        }
        pivots.sort_unstable();
        BinaryElimination { work, pivots }
    }

    pub fn profile(&self) -> Profile {
        let (pivots, rows) = self.pivots.iter().copied().unzip();
        Profile { rows, pivots }
    }

    /// The entry in column `j` of the row with the `k`-th pivot.
    #[inline]
    pub fn entry(&self, k: usize, j: usize) -> bool {
        self.work.get(self.pivots[k].1, j)
    }
}

/// Reduces some rows among themselves, and gives their pivots in ascending order.
fn reduce_block(work: &mut Panels, block: Range<usize>) -> Vec<(usize, usize)> {
    let mut pivots = Vec::new();
    for i in block.clone() {
        checkpoint();
        let Some(j) = work.first_one(i) else { continue };
        for other in block.clone().filter(|&other| other != i) {
            if work.get(other, j) {
                work.add_row(other, i, j);
            }
        }
        pivots.push((j, i));
    }
    pivots.sort_unstable();
    pivots
}

/// Clears the columns of the `pivots` of a `block` in the other rows from `top` on.
fn clear(work: &mut Panels, pivots: &[(usize, usize)], top: usize, block: Range<usize>) {
    let Some(&(first, _)) = pivots.first() else { return };
    let mut selectors = vec![0; work.shape().rows - top];
    let mut place = 0;
    // Neighbouring columns of one word are read at once.
    for run in pivots.chunk_by(|a, b| a.0 + 1 == b.0 && !b.0.is_multiple_of(64)) {
        let start = run[0].0;
        let mask = u64::MAX >> (64 - run.len());
        for (i, selector) in (top..).zip(&mut selectors) {
            *selector |= (work.word(i, start / 64) >> (start % 64) & mask) << place;
        }
        place += run.len();
    }
    for i in block.filter(|&i| i >= top) {
        selectors[i - top] = 0;
    }
    let sources = work.select_rows(&Vec::from_iter(pivots.iter().map(|pivot| pivot.1)));
    work.add_sums(top, &selectors, &sources, first);
}
