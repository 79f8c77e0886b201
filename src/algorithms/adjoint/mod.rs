//! Problem 4: the adjoint, with `A · adj A = det A · I`.

mod block;
mod factors;

pub use block::block;
pub use factors::factors;

use super::echelon::Echelon;
use super::{Over, charpoly, product};
use crate::base::context::Task;
use crate::base::matrix::{Matrix, is_odd_order};
use crate::base::ring::{Domain, Ring, exact, negate_if};

/// Reads the adjoint from a fraction-free echelon form of `[A | I]`.
///
/// At rank n − 1 it is the product of a column that `A` sends to 0 and a row that sends `A` to 0.
/// The last pivot then lies in `I`, and the scale is a cofactor up to its sign.
pub fn by_elimination<R: Domain>(
    ring: &R,
    a: &Over<R>,
    eliminate: impl FnOnce(Over<R>) -> Echelon<R::Element>,
) -> Over<R> {
    let n = a.rows();
    let echelon = eliminate(a.beside(&Matrix::identity(ring, n)));
    let odd = is_odd_order(&echelon.rows);
    match n - echelon.pivots.partition_point(|&pivot| pivot < n) {
        0 => echelon.tail.into_map(|entry| negate_if(ring, odd, entry)),
        1 => {
            let (column, row) = (echelon.kernel_vector(ring, 0), echelon.row(ring, n - 1));
            let cofactor = negate_if(ring, odd == ((echelon.free[0] + n) % 2 == 1), echelon.scale);
            Matrix::from_fn(n, n, |i, j| exact(ring, &ring.mul(&column[i], &row[n + j]), &cofactor))
        }
        _ => Matrix::zeros(ring, n, n),
    }
}

/// With no division, by the Cayley–Hamilton theorem: `adj A = ±(χ(A) − χ(0)) / A`.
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
