//! The paths for structured problems against the plain ones, on both sides of their cut-offs.

use crate::methods::{check, check_long};

#[test]
fn long_products_of_polynomials_have_the_right_values() {
    check(
        "for one in list(1, 1/6, Mod(1, 2), Mod(1, 65521), Mod(1, 2^61 - 1), Mod(1, 10^40)) {
            for n in [5, 9, 150] { for bits in [3, 62, 300] {
                draw() = sum([c * one * x^k for k in 0:n for c in random(1, bits = bits)[1, :]])
                f = draw() + x^(n + 1); g = draw()
                assert(subs(f * g, x = 12345) == subs(f, x = 12345) * subs(g, x = 12345))
                assert(f * g / f == g and (f * g + x) % f == x)
            } }
        }
        f = (1 + x - 2y + 3z)^12
        assert(f * (f + 1) == (1 + x - 2y + 3z)^24 + f and f^2 / f == f)",
    );
}

#[test]
fn planted_factors_come_back_modulo_each_kind_of_prime() {
    check(
        "for p in [2, 65521, 2^61 - 1, 2^89 - 1] { for n in [7, 70] {
            f = Mod(x^n + x + 1, p) * (x^(n + 2) - 3) * (x^12 - 1)
            r = factor(f)
            assert(prod([r.factors[k]^r.powers[k] for k in 1:len(r.powers)]) == f)
            for g in r.factors { assert(factor(g).factors == [g]) }
        } }
        assert([degree(g) for g in factor(Mod(x^255 - 1, 2)).factors if degree(g) != 8] == [1, 2, 4, 4, 4])
        assert(factor(Mod(x^127 + x + 1, 2)).powers == [1])
        assert([degree(g) for g in factor(x^105 + 1).factors] == [1, 2, 4, 6, 8, 12, 24, 48])
        assert(factor((x^60 - 1) * (x + 2)).factors[3] == x + 2)
        assert(factor(2^128 + 1).factors[1] == 59649589127497217)",
    );
}

#[test]
fn sparse_gcds_and_factors_are_interpolated() {
    check(
        "for big in [1, 10^30] {
            p = a^3*b^2 + big*c*d^4*e - 7*a*e^2 + 1
            q = a*b*c^3 - 5*d^2*e^3 + big*b^4 + 2
            r = (b*d + 1) * a^2 - c^4*e + 3
            assert(gcd(p * q * (b + d), p * r * (b + d)^2) == p * (b + d))
            assert(len(factor(p * q).powers) == 2 and factor(p * q) == p * q)
        }",
    );
}

#[test]
fn a_lattice_from_floats_is_exactly_reduced() {
    check(
        "fn is_reduced(B) {
            G = gram_schmidt(B')
            for i in 2:nrows(B) {
                mu = [B[i, :] * G[:, j] / (G[:, j] * G[:, j]) for j in 1:i - 1]
                ratio = G[:, i] * G[:, i] / (G[:, i - 1] * G[:, i - 1])
                if max(abs(mu)) > 1/2 or ratio + mu[i - 1]^2 < 99/100 { return false }
            }
            return true
        }
        for n in [3, 11, 12, 26] { for bits in [10, 100, 1100] { if n * bits < 15000 {
            knapsack = [random(n, 1, bits = bits) eye(n)]
            uneven = diag([2^(k * bits // n) for k in n:-1:1]) * random(n)
            for A in list(knapsack, uneven, knapsack[:, 2:n + 1] * 2^bits) {
                B = lll(A)
                assert(hnf(B) == hnf(A) and is_reduced(B))
            }
        } } }",
    );
}

#[test]
fn minimal_polynomials_and_frobenius_forms_go_by_primes() {
    check(
        "for sizes in list([4, 4, 3], [4, 4, 4], [9, 2, 2, 1], [13]) { for scale in [1, 2/3] {
            n = sum(sizes)
            D = zeros(n); start = 0
            for k in sizes {
                for i in 1:k { D[start + i, start + i] = i // 3; if i > 1 { D[start + i - 1, start + i] = 1 } }
                start = start + k
            }
            U = hnf(random(n, bits = 1) + 3I, transform = true).U
            A = scale * U * D * inv(U)
            assert(minpoly(A) == minpoly(A, method = \"krylov\"))
            F = frobenius(A)
            assert(A * F.P == F.P * F.form and rank(F.P) == n)
            factors = invariant_factors(x*I - A)
            assert(factors == diag(snf(x*I - scale * D, transform = true).S))
            assert(factors[n] == minpoly(A) and F.form == frobenius(scale * D).form)
            assert(minpoly(Mod(U * D * inv(U), 7)) == minpoly(Mod(D, 7), method = \"krylov\"))
        } }
        assert(frobenius(2 * eye(3)).P == [0 0 1; 0 1 0; 1 0 0])",
    );
}

#[test]
fn smith_forms_of_polynomials_need_no_invertible_leading_coefficient() {
    check(
        "for n in [2, 3, 5] {
            L = [[if i > j { x + i } else { if i == j { 1 } else { 0 } } for j in 1:n] for i in 1:n]
            for D in list(diag([x^(k // 2) * (x - 1)^(k % 2) for k in 1:n]), (x^2 + 1) * eye(n)) {
                for A in list(L * D * random(n, rank = n), D * random(n, rank = n)) {
                    assert(snf(A) == snf(D, transform = true).S)
                    for W in list([A x * A[:, 1]], [A; ones(1, n)], [A random(n, 2, degree = 1)]) {
                        assert(snf(W) == snf(W, transform = true).S)
                    }
                }
            }
        }
        for d in [26, 27, 200] {
            A = diag([x^d, x^d, x^3 + 1]) * random(3, rank = 3)
            assert(snf(A) == diag([1, x^d, x^d * (x^3 + 1)]))
        }",
    );
}

#[test]
fn characteristic_polynomials_of_bands_and_from_sequences() {
    check(
        "band(A, below, above) =
            [[if -above <= i - j <= below { A[i, j] } else { 0 } for j in 1:ncols(A)] for i in 1:nrows(A)]
        for n in [11, 12] { for widths in list([1, 1], [1, 3], [3, 1], [1, 4], [2, 2]) {
            for A in list(random(n), random(n) / 6, Mod(random(n), 12), random(n, bits = 1) + t*I) {
                B = band(A, widths[1], widths[2])
                assert(charpoly(B) == charpoly(B, method = \"berkowitz\"))
            }
        } }
        repeated = kron(random(2), eye(20)) + ones(40)
        for A in list(random(39), random(40), random(40, bits = 30), random(40, bits = 31), repeated) {
            assert(charpoly(A) == charpoly(A, method = \"berkowitz\"))
        }
        A = band(random(250, bits = 2), 2, 2)
        assert(subs(charpoly(A), x = 77) == det(77I - A))",
    );
}

#[test]
fn remaindering_stops_early_only_with_the_answer() {
    check(
        "U = hnf(random(14, bits = 6), transform = true).U
        for A in list(hilbert(24), U, 2 * U, U * diag(1:14), U * diag(0:13), random(12, bits = 80)) {
            assert(adj(A) == adj(A, method = \"berkowitz\"))
            if det(A) != 0 { assert(A * inv(A) == I and A \\ (A * (1:nrows(A))) == 1:nrows(A)) }
        }
        P = prod([p for p in 2^24 - 400:2^24 if isprime(p)])
        A = eye(12); A[1, 12] = P; A[2, 3] = P^2; A[5, 5] = P + 1
        assert(A * inv(A) == I and A * adj(A) == det(A) * I)",
    );
}

#[test]
fn packed_bits_agree_with_single_entries() {
    check(
        "for shape in list([31, 40], [32, 32], [70, 600], [200, 130]) { for lack in [0, 1, 20] {
            inner = min(shape) - lack
            left = random(shape[1], inner, bits = 3); right = random(inner, shape[2], bits = 3)
            A = Mod(left, 2) * right
            assert(A == Mod(left * right, 2))
            R = rref(A, method = \"modular\")
            assert(rref(A) == R and rank(A) == ncols(A) - ncols(kernel(A, method = \"modular\")))
            b = 1:shape[1]
            assert(solve(A, b) == solve(A, b, method = \"modular\"))
            S = A[1:inner, 1:inner]
            assert(det(S) == det(S, method = \"modular\"))
        } }",
    );
}

#[test]
fn tabled_fields_and_long_primes_agree_with_plain_arithmetic() {
    check(
        "for g in list(GF(4).generator, GF(81).generator, GF(2^13).generator, Mod(3^200, 2^127 - 1),
                Mod(3^200, 2^255 - 19), Mod(3^200, 2^256 - 189), Mod(3^400, 2^521 - 1)) {
            for n in [5, 6, 22] {
                A = map(k -> g^k * (k % 5), random(n) + 256 * ones(n))
                assert(det(A) == det(A, method = \"bareiss\") and A * adj(A) == det(A) * I)
                assert(A * A == mul(A, A, method = \"classical\"))
                assert(charpoly(A) == charpoly(A, method = \"berkowitz\"))
                assert(rank([A; A]) == rank(A'))
            }
        }",
    );
}

#[test]
fn small_and_symbolic_determinants_agree_with_elimination() {
    check(
        "for n in 0:10 { for bits in [1, 20, 31, 62] {
            A = random(n, bits = bits)
            assert(det(A) == det(A, method = \"bareiss\"))
        } }
        assert(det([-2^63 -2^63; -2^63 2^63 - 1]) == 2^63 - 2^127)
        names = [u, v, w, 2u*v - 1]
        for n in [4, 5, 8, 15] { for one in list(1, Mod(1, 101)) {
            A = one * [[if (j - i) % n < 2 or j == i^2 % n { names[(i + 2j) % 4 + 1] } else { 0 }
                for j in 1:n] for i in 1:n]
            at_point(f) = subs(f, u = 1234, v = 5678, w = 9012)
            assert(at_point(det(A)) == det(at_point(A)))
        } }",
    );
}

#[test]
fn hermite_forms_with_many_invariant_factors() {
    check(
        "for n in [28, 29, 40] {
            D = diag([6^(4 * k // n) for k in 1:n])
            A = random(n, bits = 2, rank = n) * D * random(n, bits = 2, rank = n)
            H = hnf(A)
            assert(hnf(H) == H and det(H) == abs(det(A)) and A * inv(H) == floor(A * inv(H)))
            assert(hnf([A; H[1:n - 1, :]])[1:n, :] == H and snf(A) == snf(H'))
        }
        D = diag([(1 + im)^(k % 3) * (2 + im) for k in 1:30])
        U = [[if j <= i { 1 } else { 0 } for j in 1:30] for i in 1:30]
        assert(hnf(U * D) == diag([hnf([d; d * im])[1, 1] for d in diag(D)]))",
    );
}

#[test]
fn elimination_on_short_residues_agrees_with_lifting() {
    check_long(
        "A = random(260)
        d = det(A)
        for p in [3, 4093, 65521, 65537] { assert(det(Mod(A, p)) == Mod(d, p)) }",
    );
}

#[test]
fn small_matrices_agree_with_the_named_methods() {
    check(
        "for n in [1, 4, 7, 8, 10, 12, 13] { for bits in [1, 4, 63, 64, 65, 128, 129] {
            A = random(n, bits = bits); A[1, 1] = 1 - 2^bits; B = random(n, 2, bits = bits)
            assert(A * B == mul(A, B, method = \"classical\") and A * A == mul(A, A, method = \"classical\"))
            assert(charpoly(A) == charpoly(A, method = \"chistov\") and A * adj(A) == det(A) * I)
            for C in list(A, B, B * B', [0 * B B]) { assert(rank(C) == ncols(C) - ncols(kernel(C))) }
            assert(det(A) == det(A, method = \"bareiss\") and (det(A) == 0 or A * (A \\ B) == B))
        } }",
    );
}

#[test]
fn number_fields_of_high_degree_multiply_and_invert() {
    check(
        "for f in [x^4 - x - 1, x^5 - x - 1, 3x^5 - x/2 - 1, 2x^13 + x^7 - 5] {
            a = root(f, 1); g = sum([(k^2 - 3) / (k % 3 + 1) * x^k for k in 0:degree(f) - 1])
            b = subs(g, x = a)
            assert(b * (b + a) == subs(g * (g + x) % f, x = a) and b * (1 / b) == 1)
        }",
    );
}
