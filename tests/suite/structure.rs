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

#[test]
fn eigenvalues_come_block_by_block() {
    check(
        "for scale in [1, 1/x, im, Mod(1, 7)] {
            T = scale * masked(symbolic(24), (i, j) -> i <= j)
            assert(len(eigenvalues(T)) == 24 and sum(eigenvalues(T')) == trace(T))
            D = diag([diag(T)[k % 23 + 1] for k in 1:24])
            spaces = eigenvectors(D); J = jordan(D)
            assert(len(spaces) == 23 and D * J.P == J.P * J.form)
            for e in spaces { assert(D * e.vectors == e.value * e.vectors and e.geometric == e.algebraic) }
        }
        B = diag(diag(symbolic(1, 20)), [u v; v u], [0 2; 1 0])
        assert(eigenvalues(B) == eigenvalues(B') and len(eigenvalues(B)) == 24)",
    );
}

#[test]
fn a_generator_stays_just_as_long_as_an_entry_has_it() {
    check(
        "n = 200; A = zeros(n); A[n, n] = im
        for i in 1:n - 1 { for j in 1:n { A[i, j] = i * j } }
        assert(rank(A) == 2 and ring(A) == ZZ[im])
        A[1, :] = im; A[n, n] = 0; assert(ring(A) == ZZ[im])
        for j in n:-1:1 { A[1, j] = 1 }
        assert(ring(A) == ZZ)
        A[2, 2] = sqrt(2); assert(ring(A) == ZZ[sqrt(2)])",
    );
}
