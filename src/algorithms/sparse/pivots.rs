//! Pivots that the places of the entries alone show, with no arithmetic.
//!
//! Each way gives rows and columns in triangular order: no pivot's row has an entry in the column
//! of an earlier one.

use std::collections::VecDeque;

use crate::base::context::{checkpoint, paced};
use crate::base::matrix::SparseMatrix;

/// The entries in the columns that may have a pivot, and whether each may be one.
pub type Pattern = SparseMatrix<bool>;

/// A row and a column.
pub type Place = (usize, usize);

/// Rows by the number of their entries, the fewest first and then in the order that they came.
struct Queue {
    buckets: Vec<VecDeque<usize>>,
    least: usize,
}

impl Queue {
    fn push(&mut self, count: usize, row: usize) {
        if self.buckets.len() <= count {
            self.buckets.resize(count + 1, VecDeque::new());
        }
        self.buckets[count].push_back(row);
        self.least = self.least.min(count);
    }

    fn pop(&mut self) -> Option<usize> {
        loop {
            if let Some(row) = self.buckets.get_mut(self.least)?.pop_front() {
                return Some(row);
            }
            self.least += 1;
        }
    }
}

/// Greedy triangulation (LaMacchia and Odlyzko, 1990; Richardson and Urbanke, 2001). The row with
/// the fewest open columns takes one of them for its pivot, and closes them all.
///
/// Of a boundary map this leaves almost nothing, and of a grid one line.
pub fn peeled(pattern: &Pattern) -> Vec<Place> {
    let columns = pattern.transpose();
    let mut is_open = vec![true; pattern.columns()];
    let mut is_waiting = vec![true; pattern.rows()];
    let mut open_counts = Vec::from_iter(pattern.each_row().map(<[_]>::len));
    let mut queue = Queue { buckets: Vec::new(), least: 0 };
    for (i, &count) in open_counts.iter().enumerate() {
        queue.push(count, i);
    }
    let mut pivots = Vec::new();
    while let Some(i) = queue.pop() {
        if !std::mem::take(&mut is_waiting[i]) {
            continue;
        }
        checkpoint();
        let row = pattern.row(i);
        let allowed = row.iter().filter(|&&(j, may_pivot)| may_pivot && is_open[j]);
        let Some(&(pivot, _)) = allowed.min_by_key(|&&(j, _)| columns.row(j).len()) else {
            continue;
        };
        pivots.push((i, pivot));
        for &(j, _) in row {
            if !std::mem::take(&mut is_open[j]) {
                continue;
            }
            for &(other, _) in columns.row(j).iter().filter(|(other, _)| is_waiting[*other]) {
                open_counts[other] -= 1;
                queue.push(open_counts[other], other);
            }
        }
    }
    pivots.reverse();
    pivots
}

/// Pivots of the least fill (Markowitz, 1957), of which none is in the row of another.
///
/// Round after round, this keeps a band narrow where peeling would fill it.
pub fn least_filling(pattern: &Pattern) -> Vec<Place> {
    /// One in this many rows sets the fill that is still cheap.
    const SHARE: usize = 8;
    let counts = pattern.column_counts();
    let cheapest = |(i, row): (usize, &[(usize, bool)])| {
        let allowed = row.iter().filter(|(_, may_pivot)| *may_pivot);
        let &(j, _) = allowed.min_by_key(|&&(j, _)| counts[j])?;
        Some(((row.len() - 1) * (counts[j] - 1), i, j))
    };
    let mut offers = Vec::from_iter(pattern.each_row().enumerate().filter_map(cheapest));
    offers.sort_unstable();
    let most_fill = offers.get(offers.len() / SHARE).map_or(0, |offer| 2 * offer.0 + 2);

    let mut has_pivot = vec![false; pattern.columns()];
    let mut is_in_pivot_row = vec![false; pattern.columns()];
    let mut pivots = Vec::new();
    for (_, i, j) in paced(offers).take_while(|offer| offer.0 <= most_fill) {
        let row = pattern.row(i);
        if is_in_pivot_row[j] || row.iter().any(|&(k, _)| has_pivot[k]) {
            continue;
        }
        pivots.push((i, j));
        has_pivot[j] = true;
        for &(k, _) in row {
            is_in_pivot_row[k] = true;
        }
    }
    pivots
}

/// For each column, the shortest row that starts there (Faugère and Lachartre, 2010). These are
/// pivots of the echelon form too.
pub fn leftmost(pattern: &Pattern) -> Vec<Place> {
    let mut shortest: Vec<Option<usize>> = vec![None; pattern.columns()];
    for (i, row) in pattern.each_row().enumerate() {
        if let Some(&(j, true)) = row.first()
            && shortest[j].is_none_or(|other| row.len() < pattern.row(other).len())
        {
            shortest[j] = Some(i);
        }
    }
    shortest.into_iter().enumerate().filter_map(|(j, row)| Some((row?, j))).collect()
}

/// Entries that are alone in their row or their column, once those before them are struck out.
/// They are in no particular order, and elimination on them changes no other entry.
pub fn lone_entries<T>(a: &SparseMatrix<T>) -> Vec<Place> {
    let rows = a.map(|_| ());
    let columns = rows.transpose();
    // The rows are side 0, and the columns side 1.
    let sides = [rows, columns];
    let mut counts = sides.each_ref().map(|lines| Vec::from_iter(lines.each_row().map(<[_]>::len)));
    let mut is_left = sides.each_ref().map(|lines| vec![true; lines.rows()]);
    let mut waiting = Vec::new();
    for (side, counts) in counts.iter().enumerate() {
        waiting
            .extend((0..counts.len()).filter(|&line| counts[line] == 1).map(|line| (side, line)));
    }
    let mut places = Vec::new();
    while let Some((side, line)) = waiting.pop() {
        if !is_left[side][line] || counts[side][line] != 1 {
            continue;
        }
        checkpoint();
        let mut crossing = sides[side].row(line).iter().map(|entry| entry.0);
        let across = crossing.find(|&k| is_left[1 - side][k]).expect("one entry is left");
        places.push(if side == 0 { (line, across) } else { (across, line) });
        is_left[side][line] = false;
        is_left[1 - side][across] = false;
        for &(other, ()) in sides[1 - side].row(across) {
            counts[side][other] -= 1;
            if counts[side][other] == 1 {
                waiting.push((side, other));
            }
        }
    }
    places
}
