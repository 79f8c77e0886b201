//! The adjoint, read from a fraction-free echelon form of `[A | I]` (Bareiss, 1968).
//!
//! At rank n − 1 it is the product of a column that `A` sends to 0 and a row that sends `A` to 0.
//! The last pivot then lies in `I`, and the scale is a cofactor up to its sign.

use crate::algorithms::Over;
use crate::algorithms::echelon::Echelon;
use crate::base::matrix::{Matrix, is_odd_order};
use crate::base::ring::{Domain, exact, negate_if};

pub fn by_elimination<R: Domain>(
    ring: &R,
    a: &Over<R>,
    eliminate: impl FnOnce(Over<R>) -> Echelon<R::Element>,
) -> Over<R> {
    let n = a.rows();
    let echelon = eliminate(a.beside(&Matrix::identity(ring, n)));
    let odd = is_odd_order(&echelon.rows);
    let rank = echelon.pivots.partition_point(|&pivot| pivot < n);
    if rank == n {
        echelon.tail.into_map(|entry| negate_if(ring, odd, entry))
    } else if rank + 1 == n {
        let column = echelon.kernel_vector(ring, 0);
        let row = echelon.row(ring, n - 1);
        // The scale has the columns of `A` but the free one, and then one of `I`.
        let odd_columns = (n - 1 - echelon.free[0]) % 2 == 1;
        let cofactor = negate_if(ring, odd != odd_columns, echelon.scale);
        Matrix::from_fn(n, n, |i, j| exact(ring, &ring.mul(&column[i], &row[n + j]), &cofactor))
    } else {
        Matrix::zeros(ring, n, n)
    }
}
