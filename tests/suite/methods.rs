//! Every method against every other, and their counts against the published constants.

use crate::dice::sweeps_are_whole;
use crate::program::{check_with_any_luck, check_with_usual_luck};

/// Dense, singular, sparse, permutation, zero-block, nilpotent, scalar and zero matrices like `A`.
const AWKWARD: &str = "
    masked(A, keep) = matrix(nrows(A), ncols(A), (i, j) -> if keep(i, j) { A[i, j] } else { 0 * \
                       A[i, j] })
    fn awkward(A) {
        n = nrows(A); m = ncols(A); dice = random(n, m, bits = 2)
        return list(A, A * random(m, m, bits = 1, rank = max(0, m - 1)),
            A * random(m, m, bits = 1, rank = max(0, m - 2)),
            masked(A, (i, j) -> dice[i, j] > 0), masked(A, (i, j) -> j == i % m + 1),
            masked(A, (i, j) -> 2i > n or 2j > m), masked(A, (i, j) -> i < j),
            eye(n, m) * sum(A), 0 * A)
    }";

/// Each ring as a way to draw an n×m matrix, with the greatest n, and the methods that cannot serve
/// it.
const RINGS: &[(&str, usize, &str)] = &[
    ("random(n, m, bits = 3)", 7, ""),
    ("random(n, m, bits = 70)", 5, ""),
    ("random(n, m, bits = 4) * hilbert(m)", 4, ""),
    ("Mod(random(n, m), 2)", 8, ""),
    ("Mod(random(n, m, bits = 70), 2^61 - 1)", 5, ""),
    ("random(n, m, bits = 2, degree = 1)", 4, ""),
    ("Mod(random(n, m, degree = 2), 2)", 5, ""),
    ("Mod(random(n, m, degree = 1), 101)", 5, ""),
    ("y * random(n, m, bits = 1) + z * random(n, m, bits = 1) + ones(n, m) / 2", 3, "dixon"),
    ("random(n, m, bits = 2) * diag([1/(y + k) for k in 1:m])", 3, ""),
    ("random(n, m, bits = 2) + sqrt(-5) * random(n, m, bits = 1)", 5, ""),
    ("random(n, m, bits = 1) * y + root(2x^3 - x - 2, 1) * random(n, m, bits = 1)", 3, ""),
];

pub fn check(program: &str) {
    check_by(program, check_with_any_luck);
}

/// For a program that bad luck makes far slower. Only a whole sweep runs it so.
pub fn check_long(program: &str) {
    check_by(program, if sweeps_are_whole() { check_with_any_luck } else { check_with_usual_luck });
}

fn check_by(program: &str, run: fn(&[&str]) -> Result<(), String>) {
    let limit = std::env::var("TEST_SECONDS").unwrap_or("300".into());
    let arguments = ["--seed", "3", "--timeout", &limit, "-e", AWKWARD, "-e", program];
    if let Err(errors) = run(&arguments) {
        panic!("{errors}\n{}", program.lines().next().unwrap());
    }
}

fn agree(builtin: &str, shapes: &str, arguments: &str) {
    for (matrix, most, refusing) in RINGS {
        check(&format!(
            "for n in [0, 1, 2, {most}] {{ for m in {shapes} {{ for A in awkward({matrix}) {{
                expected = {builtin}({arguments})
                for name in methods({builtin}) {{ if name != \"{refusing}\" {{
                    assert({builtin}({arguments}, method = name) == expected, list(name, n, m))
                }} }}
            }} }} }}"
        ));
    }
}

#[test]
fn determinants_agree() {
    agree("det", "[n]", "A");
}

#[test]
fn adjoints_agree() {
    agree("adj", "[n]", "A");
}

#[test]
fn characteristic_polynomials_agree() {
    agree("charpoly", "[n]", "A, t");
}

#[test]
fn solutions_agree() {
    agree("rref", "[n + 1, n + 2, max(0, n - 1)]", "A");
    agree("solve", "[n]", "A, 1:n");
}

#[test]
fn strassen_serves_every_shape_and_the_block_methods() {
    check(
        "for n in [0, 1, 4, 7] { for k in [0, 2, 5, 8] { for m in [1, 6, 9] {
            A = random(n, k); B = random(k, m)
            assert(mul(A, B, method = \"strassen\", cutoff = 1) == mul(A, B, method = \
         \"classical\"))
        } } }
        for A in awkward(random(11)) {
            assert(adj(A, method = \"block\", cutoff = 1) == adj(A))
            assert(det(A, method = \"recursive\", cutoff = 1) == det(A))
        }",
    );
}

#[test]
fn methods_without_division_serve_zero_divisors() {
    check(
        "for modulus in [4, 12, 2^70] { for degree in 0:1 { for whole in awkward(random(4, degree \
         = degree)) {
            A = Mod(whole, modulus)
            for name in [\"auto\", \"modular\", \"kaltofen\", \"laplace\"] {
                assert(det(A, method = name) == det(whole) and adj(A, method = name) == \
         adj(whole), name)
            }
            assert(adj(A, method = \"berkowitz\") == adj(whole))
            for name in [\"auto\", \"modular\", \"berkowitz\", \"chistov\", \"improved-berkowitz\"] {
                assert(charpoly(A, t, method = name) == charpoly(whole, t), name)
            }
        } } }",
    );
}

#[test]
fn sparse_matrices_exhaust_the_repairs_of_condensation() {
    check(
        "for A in awkward(random(16, bits = 1)) {
            assert(det(A, method = \"dodgson\") == det(A))
            assert(solve(A, 1:16, method = \"dodgson\") == solve(A, 1:16))
            assert(rref([A, A'], method = \"dodgson\") == rref([A, A']))
        }",
    );
}

#[test]
fn fast_products_of_series_and_matrices_give_the_same_answers() {
    check(
        "for n in [9, 13, 18] { for A in awkward(Mod(random(n, bits = 20), 2^20)) {
            assert(det(A, method = \"kaltofen\") == det(A) and adj(A, method = \"kaltofen\") == adj(A))
            assert(charpoly(A, method = \"improved-berkowitz\", cutoff = 2) == charpoly(A))
        } }",
    );
}

#[test]
fn pivoting_keeps_the_recursive_methods_at_the_cost_of_a_product() {
    check(
        "n = 32; cost(c) = (c.mul + c.div) / n^3
        for A in awkward(Mod(random(n, bits = 20), 1000003)) {
            assert(cost(count(adj(A, method = \"block\"))) < 2.6)
            assert(cost(count(det(A, method = \"recursive\"))) < 0.5)
        }",
    );
}

#[test]
fn several_right_sides_are_solved_as_each_alone() {
    for (matrix, most, _) in RINGS.iter().chain(&[("Mod(random(n, m), 12)", 3, "")]) {
        check(&format!(
            "n = {most}; for m in [n - 1, n + 1] {{ for A in awkward({matrix}) {{
                for B in list(A * random(m, 2, bits = 2), random(n, 3, bits = 2)) {{
                    s = solve(A, B); each = [solve(A, B[:, j]) for j in 1:ncols(B)]
                    assert(s.kernel == each[1].kernel)
                    assert(s.solvable == (len([one for one in each if not one.solvable]) == 0))
                    if s.solvable {{ assert(s.particular' == [one.particular for one in each]) }}
                    else {{ assert(s.certificate * A == 0 and s.certificate * B != 0) }}
                }}
            }} }}"
        ));
    }
}
