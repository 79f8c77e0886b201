//! Reads the adjoint from a fraction-free echelon form of `[A | I]`.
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
