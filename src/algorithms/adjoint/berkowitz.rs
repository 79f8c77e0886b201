//! With no division, by the Cayley–Hamilton theorem: `adj A = ±(χ(A) − χ(0)) / A`.

use crate::algorithms::{Over, charpoly, product};
use crate::base::context::Task;
use crate::base::matrix::Matrix;
use crate::base::ring::{Ring, negate_if};

pub fn berkowitz<R: Ring>(ring: &R, a: &Over<R>) -> Over<R> {
    let (n, characteristic) = (a.rows(), charpoly::berkowitz(ring, a));
    let (mut adjoint, task) = (Matrix::identity(ring, n), Task::start("powers", n));
    for k in (1..n).rev() {
        adjoint = if k + 1 == n { a.clone() } else { product::classical(ring, a, &adjoint) };
        (0..n).for_each(|i| adjoint[(i, i)] = ring.add(&adjoint[(i, i)], &characteristic[k]));
        task.advance();
    }
    adjoint.into_map(|entry| negate_if(ring, n % 2 == 0, entry))
}
