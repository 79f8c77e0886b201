//! For a matrix that is 0 below its subdiagonal and above a few superdiagonals, such as a
//! tridiagonal one: each leading minor of x·I − A comes from the last few, with no division.

use std::collections::VecDeque;

use crate::base::context::Task;
use crate::base::ring::Ring;

/// `reach` is the number of superdiagonals.
pub fn banded<R: Ring>(
    ring: &R,
    order: usize,
    reach: usize,
    entry: impl Fn(usize, usize) -> R::Element,
) -> Vec<R::Element> {
    let task = Task::start("rows", order);
    // The latest first.
    let mut minors = VecDeque::from([vec![ring.one()]]);
    for k in 0..order {
        let mut next = [&[ring.zero()], &minors[0][..]].concat();
        // The product of the subdiagonal entries from column i on.
        let mut subdiagonal = ring.one();
        for (i, minor) in (0..=k).rev().zip(&minors) {
            if i < k {
                subdiagonal = ring.mul(&subdiagonal, &entry(i + 1, i));
            }
            let factor = ring.mul(&subdiagonal, &entry(i, k));
            if !ring.is_zero(&factor) {
                ring.sub_scaled(&mut next[..=i], &factor, minor);
            }
        }
        minors.push_front(next);
        minors.truncate(reach + 1);
        task.advance();
    }
    minors.pop_front().expect("the latest is kept")
}
