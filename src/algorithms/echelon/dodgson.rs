//! Dodgson's condensation (1866): n³ for a determinant, and 1.5n³ for a system.
//!
//! Level k holds the minors on k adjacent rows and columns. Each is a 2×2 determinant of the level
//! before, divided by its interior two levels back. Where that interior is 0, the one minor is
//! found by elimination instead. With the columns of [A | b] in a circle, the last level is
//! Cramer's rule.

use super::{Echelon, Profile, bareiss, by_square_systems, divided, forward};
use crate::algorithms::Over;
use crate::base::context::{Task, checkpoint};
use crate::base::matrix::Matrix;
use crate::base::ring::{Domain, negate_if};
use crate::base::steps::{Step, emit, note, quietly};

/// Each repair may cost as much as the whole determinant, so more than this many end the
/// condensation.
const MOST_REPAIRS: usize = 64;

/// The last level, unless it takes too many repairs. If there is one more column than rows, the
/// first column follows the last.
fn condense<R: Domain>(ring: &R, a: &Over<R>) -> Option<Vec<R::Element>> {
    let n = a.rows();
    let width = a.columns();
    let mut before = a.block(0..0, 0..0);
    let mut level = a.clone();
    let mut repairs = 0;
    let task = Task::start("levels", n);
    for order in 2..=n {
        let rows = n + 1 - order;
        let columns = if width > n { width } else { rows };
        let minor = |&(i, j): &(usize, usize)| {
            checkpoint();
            let next = (j + 1) % width;
            let interior = if order > 2 { Some(&before[(i + 1, next)]) } else { None };
            if interior.is_some_and(|interior| ring.is_zero(interior)) {
                note_repair(i, j);
                repairs += 1;
                if repairs > MOST_REPAIRS {
                    return Err(());
                }
                let block =
                    Matrix::from_fn(order, order, |r, c| a[(i + r, (j + c) % width)].clone());
                return Ok(quietly(|| forward(ring, &block).determinant(ring)));
            }
            let falling = ring.mul(&level[(i, j)], &level[(i + 1, next)]);
            let rising = ring.mul(&level[(i, next)], &level[(i + 1, j)]);
            Ok(divided(ring, ring.sub(&falling, &rising), interior))
        };
        let places = Matrix::from_fn(rows, columns, |i, j| (i, j));
        let condensed = places.try_map(minor).ok()?;
        before = level;
        level = condensed;
        emit(|| Step::new(format!("the connected minors of order {order}")).showing(&level));
        task.advance();
    }
    Some(level.into_entries())
}

fn note_repair(i: usize, j: usize) {
    note(|| {
        format!("the interior of entry ({}, {}) is 0: elimination finds that minor", i + 1, j + 1)
    });
}

fn note_hand_over() {
    note(|| "hand-over: too many interiors are 0, so Bareiss's elimination takes over".into());
}

pub fn determinant<R: Domain>(ring: &R, a: &Over<R>) -> R::Element {
    match condense(ring, a) {
        Some(mut last) => last.pop().unwrap_or_else(|| ring.one()),
        None => {
            note_hand_over();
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
            note_hand_over();
            let form = bareiss(ring, &a.beside(sides));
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
    let mut guesses = Vec::new();
    if a.rows() <= a.columns() {
        let leading: Vec<_> = (0..a.rows()).collect();
        guesses.push(Profile { rows: leading.clone(), pivots: leading });
    }
    by_square_systems(ring, a, guesses.into_iter(), |block, sides| cramer(ring, block, sides))
}
