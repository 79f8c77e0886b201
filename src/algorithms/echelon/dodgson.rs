//! Dodgson's condensation (1866): n³ for a determinant, and 1.5n³ for a system.
//!
//! Level k holds the minors on k adjacent rows and columns. Each is a 2×2 determinant of the level
//! before, divided by its interior two levels back. Where that interior is 0, the one minor is
//! found by elimination instead. With the columns of [A | b] in a circle, the last level is
//! Cramer's rule.

use super::{Echelon, Profile, by_square_systems, forward};
use crate::algorithms::Over;
use crate::base::context::{Task, checkpoint};
use crate::base::matrix::Matrix;
use crate::base::ring::{Domain, exact, negate_if};
use crate::base::steps::{Step, emit, note, quietly};

/// Each repair may cost as much as the whole determinant, so more than this many end the
/// condensation.
const MOST_REPAIRS: usize = 64;

/// The last level. If there is one more column than rows, the first column follows the last.
fn condense<R: Domain>(ring: &R, a: &Over<R>) -> Option<Vec<R::Element>> {
    let (n, width) = (a.rows(), a.columns());
    let (mut before, mut level, mut repairs) = (a.block(0..0, 0..0), a.clone(), 0);
    let task = Task::start("levels", n);
    for order in 2..=n {
        let columns = if width > n { width } else { n + 1 - order };
        let minor = |&(i, j): &(usize, usize)| {
            checkpoint();
            let next = (j + 1) % width;
            let interior = (order > 2).then(|| &before[(i + 1, next)]);
            if interior.is_some_and(|interior| ring.is_zero(interior)) {
                repairs += 1;
                note(|| {
                    format!(
                        "the interior of entry ({}, {}) is 0: elimination finds that minor",
                        i + 1,
                        j + 1
                    )
                });
                let block =
                    Matrix::from_fn(order, order, |r, c| a[(i + r, (j + c) % width)].clone());
                let repaired = || quietly(|| forward(ring, &block).determinant(ring));
                return (repairs <= MOST_REPAIRS).then(repaired).ok_or(());
            }
            let falling = ring.mul(&level[(i, j)], &level[(i + 1, next)]);
            let cross = ring.sub(&falling, &ring.mul(&level[(i, next)], &level[(i + 1, j)]));
            Ok(interior.map_or_else(|| cross.clone(), |interior| exact(ring, &cross, interior)))
        };
        let condensed =
            Matrix::from_fn(n + 1 - order, columns, |i, j| (i, j)).try_map(minor).ok()?;
        (before, level) = (level, condensed);
        emit(|| Step::new(format!("the connected minors of order {order}")).showing(&level));
        task.advance();
    }
    Some(level.into_entries())
}

fn hand_over() {
    note(|| "hand-over: too many interiors are 0, so Bareiss's elimination takes over".into());
}

pub fn determinant<R: Domain>(ring: &R, a: &Over<R>) -> R::Element {
    match condense(ring, a) {
        Some(mut last) => last.pop().unwrap_or_else(|| ring.one()),
        None => {
            hand_over();
            forward(ring, a).determinant(ring)
        }
    }
}

/// The determinant and the numerators of Cramer's rule, by one condensation per right side.
fn cramer<R: Domain>(ring: &R, a: &Over<R>, sides: &Over<R>) -> (R::Element, Over<R>) {
    let n = a.rows();
    let mut numerators = Matrix::zeros(ring, n, sides.columns());
    if sides.entries().is_empty() {
        return (determinant(ring, a), numerators);
    }
    let mut denominator = ring.zero();
    for side in 0..sides.columns() {
        let Some(minors) = condense(ring, &a.beside(&sides.select_columns(&[side]))) else {
            hand_over();
            let form = super::bareiss(ring, &a.beside(sides));
            let is_regular = form.pivots.iter().copied().eq(0..n);
            return if is_regular { (form.scale, form.tail) } else { (ring.zero(), numerators) };
        };
        // The minor that starts after column j has its columns rotated from those of Cramer's rule.
        for j in 0..n {
            let after = n - 1 - j;
            numerators[(j, side)] =
                negate_if(ring, (after * j + after + j) % 2 == 1, minors[j + 1].clone());
        }
        denominator = minors[0].clone();
        if ring.is_zero(&denominator) {
            break;
        }
    }
    (denominator, numerators)
}

pub fn echelon<R: Domain>(ring: &R, a: &Over<R>) -> Echelon<R::Element> {
    let leading = || (0..a.rows()).collect();
    let guess = (a.rows() <= a.columns()).then(|| Profile { rows: leading(), pivots: leading() });
    by_square_systems(ring, a, guess.into_iter(), |block, sides| cramer(ring, block, sides))
}
