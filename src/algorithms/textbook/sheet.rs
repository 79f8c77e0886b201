//! A matrix under elementary operations, each of which is reported as a step.

use crate::algorithms::Over;
use crate::base::context::checkpoint;
use crate::base::ring::Ring;
use crate::base::steps::{Operation, Step, emit};

/// A matrix that is being worked on.
pub struct Sheet<'a, R: Ring> {
    pub ring: &'a R,
    pub a: Over<R>,
    pub pivot: (usize, usize),
    /// Whether `a` is held transposed, so that its row operations are shown on columns.
    pub is_transposed: bool,
    /// Where each row was at the start, as far as swaps go.
    pub order: Vec<usize>,
    pub swaps: usize,
    /// Whether a row was added to another before either held a pivot.
    pub has_mixed_rows: bool,
}

impl<'a, R: Ring> Sheet<'a, R> {
    pub fn new(ring: &'a R, a: &Over<R>) -> Self {
        emit(|| Step::new("the matrix").showing(a));
        // A transposed sheet swaps its columns.
        let order = (0..a.rows().max(a.columns())).collect();
        Sheet {
            ring,
            a: a.clone(),
            pivot: (0, 0),
            is_transposed: false,
            order,
            swaps: 0,
            has_mixed_rows: false,
        }
    }

    /// An operation that changes nothing is left out of the steps.
    pub fn apply(&mut self, operation: Operation<R::Element>) {
        checkpoint();
        match &operation {
            Operation::Swap(i, j) if i == j => return,
            Operation::Scale(_, c) if self.ring.is_one(c) => return,
            Operation::Add(_, _, c) if self.ring.is_zero(c) => return,
            _ => operation.apply(self.ring, &mut self.a),
        }
        if let Operation::Swap(i, j) = operation {
            self.order.swap(i, j);
            self.swaps += 1;
        }
        emit(|| {
            let (i, j) = self.pivot;
            let step = Step::of(operation, self.is_transposed);
            if self.is_transposed {
                step.showing(&self.a.transpose()).marking(j, i)
            } else {
                step.showing(&self.a).marking(i, j)
            }
        });
    }
}
