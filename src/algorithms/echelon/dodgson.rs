//! Dodgson's condensation (1866): n³ for a determinant, 1.5n³ for a system, and 3n³ for an adjoint.
//!
//! Level k holds the minors on k adjacent rows and columns. Each is a 2×2 determinant of the level
//! before, divided by its interior two levels back. Where that interior is 0, the one minor is
//! found by elimination instead. With the columns of [A | b] in a circle, the last level is
//! Cramer's rule. With both the rows and the columns of A in a circle, the level before the last
//! holds every cofactor, which serves several right sides at once.

use super::{Echelon, Profile, bareiss, by_square_systems, divided, forward};
use crate::algorithms::Over;
use crate::algorithms::product::classical;
use crate::base::context::{Task, checkpoint};
use crate::base::matrix::Matrix;
use crate::base::ring::{Domain, negate_if};
use crate::base::steps::{Step, emit, note, quietly};

/// Each repair may cost as much as the whole determinant, so more than this many end the
/// condensation.
const MOST_REPAIRS: usize = 64;

/// The lines of which the first follows the last.
#[derive(Clone, Copy, PartialEq)]
enum Circle {
    None,
    Columns,
    Both,
}

/// The last level, or with `Circle::Both` the one before it, unless it takes too many repairs.
fn condense<R: Domain>(ring: &R, a: &Over<R>, circle: Circle) -> Option<Over<R>> {
    let n = a.rows();
    let width = a.columns();
    let mut before = a.block(0..0, 0..0);
    let mut level = a.clone();
    let mut repairs = 0;
    let last = if circle == Circle::Both { n - 1 } else { n };
    let task = Task::start("levels", last);
    for order in 2..=last {
        let rows = if circle == Circle::Both { n } else { n + 1 - order };
        let columns = if circle == Circle::None { rows } else { width };
        let minor = |&(i, j): &(usize, usize)| {
            checkpoint();
            let below = (i + 1) % n;
            let next = (j + 1) % width;
            let interior = if order > 2 { Some(&before[(below, next)]) } else { None };
            if interior.is_some_and(|interior| ring.is_zero(interior)) {
                note_repair(i, j);
                repairs += 1;
                if repairs > MOST_REPAIRS {
                    return Err(());
                }
                let block =
                    Matrix::from_fn(order, order, |r, c| a[((i + r) % n, (j + c) % width)].clone());
                return Ok(quietly(|| forward(ring, &block).determinant(ring)));
            }
            let falling = ring.mul(&level[(i, j)], &level[(below, next)]);
            let rising = ring.mul(&level[(i, next)], &level[(below, j)]);
            Ok(divided(ring, ring.sub(&falling, &rising), interior))
        };
        let places = Matrix::from_fn(rows, columns, |i, j| (i, j));
        let condensed = places.try_map(minor).ok()?;
        before = level;
        level = condensed;
        emit(|| Step::new(format!("the connected minors of order {order}")).showing(&level));
        task.advance();
    }
    Some(level)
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
    match condense(ring, a, Circle::None) {
        Some(last) => last.into_entries().pop().unwrap_or_else(|| ring.one()),
        None => {
            note_hand_over();
            forward(ring, a).determinant(ring)
        }
    }
}

/// The determinant and the numerators of Cramer's rule, for one right side.
fn by_one_circle<R: Domain>(ring: &R, augmented: &Over<R>) -> Option<(R::Element, Over<R>)> {
    let n = augmented.rows();
    let minors = condense(ring, augmented, Circle::Columns)?.into_entries();
    // The minor that starts after column j has its columns rotated from those of Cramer's rule.
    let numerator = |j: usize, _| {
        let after = n - 1 - j;
        negate_if(ring, (after * j + after + j) % 2 == 1, minors[j + 1].clone())
    };
    Some((minors[0].clone(), Matrix::from_fn(n, 1, numerator)))
}

/// The determinant and the numerators of Cramer's rule for any number of `sides`, through the adjoint.
fn by_two_circles<R: Domain>(
    ring: &R,
    a: &Over<R>,
    sides: &Over<R>,
) -> Option<(R::Element, Over<R>)> {
    let n = a.rows();
    let minors = match n {
        1 => Matrix::identity(ring, 1),
        _ => condense(ring, a, Circle::Both)?,
    };
    // Rotating the lines changes the sign just as the chessboard does, if n is odd, and else not.
    let cofactor = |j: usize, i: usize| {
        let minor = minors[((i + 1) % n, (j + 1) % n)].clone();
        negate_if(ring, n.is_multiple_of(2) && (i + j) % 2 == 1, minor)
    };
    let adjoint = Matrix::from_fn(n, n, cofactor);
    emit(|| Step::new("the last minors are the cofactors, and give the adjoint").showing(&adjoint));
    Some((ring.dot(a.row(0), &adjoint.column(0)), classical(ring, &adjoint, sides)))
}

fn cramer<R: Domain>(ring: &R, a: &Over<R>, sides: &Over<R>) -> (R::Element, Over<R>) {
    let n = a.rows();
    let zeros = Matrix::zeros(ring, n, sides.columns());
    if sides.entries().is_empty() {
        return (determinant(ring, a), zeros);
    }
    let condensed = match sides.columns() {
        1 => by_one_circle(ring, &a.beside(sides)),
        _ => by_two_circles(ring, a, sides),
    };
    condensed.unwrap_or_else(|| {
        note_hand_over();
        let form = bareiss(ring, &a.beside(sides));
        let is_regular = form.pivots.iter().copied().eq(0..n);
        if is_regular { (form.scale, form.tail) } else { (ring.zero(), zeros) }
    })
}

pub fn echelon<R: Domain>(ring: &R, a: &Over<R>) -> Echelon<R::Element> {
    let mut guesses = Vec::new();
    if a.rows() <= a.columns() {
        let leading: Vec<_> = (0..a.rows()).collect();
        guesses.push(Profile { rows: leading.clone(), pivots: leading });
    }
    by_square_systems(ring, a, guesses.into_iter(), |block, sides| cramer(ring, block, sides))
}
