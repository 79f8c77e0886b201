//! Inputs that are made to defeat the first primes, points and vectors, and sizes at which each
//! pick is made. `check` also runs them in the test mode of bad luck.

use crate::methods::check;
use crate::program::{finish, program, run};

#[test]
fn the_test_mode_does_spoil_the_first_prime() {
    let replaces = |luck: Option<(&str, &str)>| {
        let code = "steps(rref(2 * ones(2, 3), method = \"dixon\"))";
        finish(program().envs(luck).args(["-e", code])).output.contains("is replaced")
    };
    assert_eq!([None, Some(("COFACTOR_BAD_LUCK", "1"))].map(replaces), [false, true]);
}

#[test]
fn lifting_and_remaindering_survive_small_prime_factors() {
    check(
        "for n in [12, 30, 66] { for lack in 0:1 {
            A = diag([[1, 2, 15, 390][k % 4 + 1] for k in 1:n]) * random(n, bits = 4, rank = n - lack)
            b = A * (1:n)
            assert(det(A) == det(A, method = \"bareiss\") and rank(A) == n - lack)
            assert(A * solve(A, b).particular == b and A * diophantine(A, b).particular == b)
            assert(A * adj(A) == det(A) * I and subs(charpoly(A), x = 1) == det(I - A))
            h = hnf(A, transform = true)
            assert(h.H == hnf(A) and h.U * A == h.H and abs(det(h.U)) == 1)
        } }",
    );
}

#[test]
fn a_prime_that_splits_spoils_no_gaussian_form() {
    check(
        "for prime in [3957 + 1058im, 3957 - 1058im, 1 + im, 2 + im, 3 - 2im] {
            A = [diag(prime, 1, 1, 1, 1); ones(1, 5)]
            assert(hnf(A) == eye(6, 5) and snf(A) == eye(6, 5))
            for name in methods(diophantine) {
                assert(diophantine(A, A * (1:5), method = name).particular == 1:5, name)
                assert(diophantine([prime; 1], [prime, 1], method = name).particular == [1], name)
            }
        }",
    );
}

#[test]
fn lifting_goes_on_to_primes_of_other_sizes() {
    let code = "P = prod([p for p in 2^16:2^17 if isprime(p)]); A = eye(50); A[1, 1] = P
        (A \\ (1:50))[1] * P";
    assert_eq!(run(&["-e", code]).output, "1\n");
}

#[test]
fn a_determinant_may_hold_the_first_primes() {
    check(
        "for primes in list(2:2^9, 2^18 - 900:2^18, 2^24 - 900:2^24) {
            P = prod([p for p in primes if isprime(p)])
            A = eye(50); A[1, 1] = P; A[1, 50] = P; A[50, 1] = 2
            x = A \\ (1:50)
            assert(A * x == 1:50 and rank(A) == 50 and det(A, method = \"dixon\") == -P)
            assert(factor(P * t^2 - P * t - 1).powers == [1])
        }
        f = prod([t - k for k in 0:12])
        assert(solve([f 1; 0 1], [1, 0], method = \"dixon\").particular == [1/f, 0])",
    );
}

#[test]
fn a_tiny_field_has_too_few_vectors_and_points() {
    check(
        "for p in [2, 3] {
            D = Mod(diag([sum([(k // p^j % p) * x^j for j in 0:3]) for k in 1:12]), p)
            F = frobenius(D)
            assert(D * F.P == F.P * F.form and rank(F.P) == 12)
            assert(rank(Mod(map(a -> a^p - a, symbolic(9)), p)) == 9)
        }",
    );
}

#[test]
fn images_that_split_are_not_recombined() {
    check(
        "f = prod([x - k for k in 1:12]) - prod([y - k for k in -6:6])
        g = prod([x + k for k in 1:14]) + z * prod([y - k for k in -8:8])
        assert(factor(f).powers == [1] and factor(g).powers == [1])
        h = (x*y + 1) * (x^2 - y^2 - 1) * f
        assert(factor(h).factors == [x^2 - y^2 - 1, x*y + 1, -f] and factor(h) == h)",
    );
}
