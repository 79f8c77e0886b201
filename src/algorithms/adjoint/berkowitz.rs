//! The adjoint with no division, from Berkowitz's characteristic polynomial χ (1984). By the
//! Cayley–Hamilton theorem, `adj A = ±(χ(A) − χ(0)) / A`, which Horner's rule evaluates.

use crate::algorithms::{Over, charpoly, product};
use crate::base::context::Task;
use crate::base::matrix::Matrix;
use crate::base::ring::{Ring, negate_if};

pub fn berkowitz<R: Ring>(ring: &R, a: &Over<R>) -> Over<R> {
    let n = a.rows();
    let characteristic = charpoly::berkowitz(ring, a);
    let mut adjoint = Matrix::identity(ring, n);
    let task = Task::start("powers", n);
    for k in (1..n).rev() {
        adjoint = if k + 1 == n { a.clone() } else { product::classical(ring, a, &adjoint) };
        for i in 0..n {
            adjoint[(i, i)] = ring.add(&adjoint[(i, i)], &characteristic[k]);
        }
        task.advance();
    }
    adjoint.into_map(|entry| negate_if(ring, n.is_multiple_of(2), entry))
}
