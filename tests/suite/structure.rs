//! Symbolic matrices whose answers are short, and whose minors would fill any memory.

use crate::methods::check;

#[test]
fn ranks_and_kernels_come_from_points_and_parts() {
    check(
        "for scale in [1, 1/x, sqrt(2), root(2x^3 - x - 2, 2), Mod(1, 2), Mod(1, 2^89 - 1)] {
            A = scale * symbolic(12)
            assert(rank(A) == 12 and rank(A[1:10, :]) == 10 and rref(A) == I)
            assert(ncols(kernel([A; A])) == 0 and colspace(A) == A)
            assert(rank(masked(A, (i, j) -> i > 5 or j > 9)) == 10)
        }
        B = [symbolic(2, 3, b); symbolic(2, 3, b)]
        assert(rank(diag(symbolic(9), B)) == 11)
        assert(kernel(diag(symbolic(9), B)) == [zeros(9, 1); kernel(B)])
        assert(rank([sqrt(2)*x, 2; x^(10^9), sqrt(2)*x^(10^9 - 1)]) == 1)",
    );
}
