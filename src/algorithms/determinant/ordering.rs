//! An order of the rows in which minor expansion keeps few minors.
//!
//! A column is open while rows that are used and rows that are not both have entries in it. The
//! minors differ only in which of the open columns they take.

use crate::base::context::checkpoint;

pub struct Ordering {
    /// The first is used last.
    pub rows: Vec<usize>,
    /// Bounds on the number of minors of each order from 1.
    pub minors: Vec<f64>,
}

impl Ordering {
    pub fn total(&self) -> f64 {
        self.minors.iter().sum()
    }
}

fn binomial(n: usize, k: usize) -> f64 {
    (0..k).map(|i| n.saturating_sub(i) as f64 / (i + 1) as f64).product()
}

/// For a square matrix, given the columns in which each row is not 0.
pub fn best_ordering(pattern: &[Vec<usize>]) -> Ordering {
    let orderings = (0..pattern.len()).map(|first| greedy(pattern, first));
    orderings.min_by(|a, b| a.total().total_cmp(&b.total())).expect("the matrix has a row")
}

/// After the `first` row, always takes one that leaves the fewest columns open.
fn greedy(pattern: &[Vec<usize>], first: usize) -> Ordering {
    let n = pattern.len();
    let mut entries_left = vec![0; n];
    for &j in pattern.iter().flatten() {
        entries_left[j] += 1;
    }
    let mut is_seen = vec![false; n];
    let mut unused = Vec::from_iter(0..n);
    let mut ordering = Ordering { rows: Vec::new(), minors: Vec::new() };
    let mut next = Some(first);
    while let Some(place) = next {
        checkpoint();
        let i = unused.swap_remove(place);
        ordering.rows.insert(0, i);
        for &j in &pattern[i] {
            is_seen[j] = true;
            entries_left[j] -= 1;
        }
        let closed = entries_left.iter().filter(|&&left| left == 0).count();
        let open = (0..n).filter(|&j| is_seen[j] && entries_left[j] > 0).count();
        ordering.minors.push(binomial(open, ordering.rows.len().saturating_sub(closed)));
        let change = |j: &usize| 3 * i32::from(!is_seen[*j]) - 2 * i32::from(entries_left[*j] == 1);
        next =
            (0..unused.len()).min_by_key(|&k| pattern[unused[k]].iter().map(change).sum::<i32>());
    }
    ordering
}
