//! Identities on seeded random matrices over every kind of ring.

use cofactor::Session;

use crate::dice::Dice;
use crate::program::check_with_any_luck;

/// Each ring as a way to draw an n×m matrix of rank at most r, with the greatest n to try.
const RINGS: &[(&str, usize)] = &[
    ("draw(n, m, r, 2)", 14),
    ("draw(n, m, r, 90)", 13),
    ("diag([1/k for k in 1:n]) * draw(n, m, r, 4) / 3", 13),
    ("Mod(draw(n, m, r, 4), 2)", 9),
    ("Mod(draw(n, m, r, 20), 65521)", 9),
    ("Mod(draw(n, m, r, 70), 2^89 - 1)", 6),
    ("random(n, m, bits = 2, degree = 1, rank = r)", 5),
    ("Mod(random(n, m, bits = 3, degree = 2, rank = r), 3)", 5),
    ("(y * draw(n, n, n, 1) + z * I) * draw(n, m, r, 2)", 4),
    ("diag([1/(y + k) for k in 1:n]) * draw(n, m, r, 2)", 4),
    ("(im * I + draw(n, n, n, 2)) * draw(n, m, r, 2)", 5),
];

/// Runs `checks` for every ring, with `A` of every shape in `shapes` and of several ranks.
fn for_all(shapes: &str, checks: &str) {
    for (index, (matrix, most)) in RINGS.iter().enumerate() {
        let lacks = Dice::new(index as u64).sweep(&["0", "1", "2"]).join(", ");
        let program = format!(
            "seed({index})
            draw(n, m, r, bits) = random(n, m, bits = bits, rank = r)
            for n in [0, 1, 2, 3, {most}] {{ for m in {shapes} {{ for lack in 0:min(2, n, m) {{
                if n > 3 and prod([lack - swept for swept in [{lacks}]]) != 0 {{ continue }}
                r = min(n, m) - lack
                A = {matrix}
                {checks}
            }} }} }}"
        );
        if let Err(error) = check_with_any_luck(&["-e", &program]) {
            panic!("{matrix}: {error}");
        }
    }
}

#[test]
fn the_adjoint_gives_the_determinant() {
    for_all("[n]", "assert(A * adj(A) == det(A) * I); assert(adj(A) * A == det(A') * I)");
}

#[test]
fn a_matrix_is_a_root_of_its_characteristic_polynomial() {
    for_all(
        "[n]",
        "p = charpoly(A, t)
        assert(subs(p, t = A) == 0 and degree(p, t) == n)
        assert(subs(p, t = 5) == det(5I - A))",
    );
}

#[test]
fn solutions_solve_and_certificates_refute() {
    for_all(
        "[n, n + 2, max(0, n - 1)]",
        "K = kernel(A)
        assert(A * K == 0 and rank(K) == ncols(K) and rank(A) + ncols(K) == m)
        assert(rref(rref(A)) == rref(A) and rref(A) * K == 0)
        for b in list(A * [k^2 for k in 1:m], [k for k in 1:n]) {
            s = solve(A, b)
            if s.solvable {
                assert(A * s.particular == b and s.kernel == K)
                for v in columns(s.basis) { assert(A * v == b) }
            } else {
                assert(s.certificate * A == 0 and s.certificate * b != 0)
            }
        }
        if rank(A) == n and n == m { assert(A * inv(A) == I and A \\ A == I) }",
    );
}

#[test]
fn printed_values_read_back_equal() {
    let others = [
        "list([1, 2], [3, 4])",
        "[x + y = 1, (a = b) = c, eye(2) = I]",
        "record(a = (x = 1), b = \"q\\\"\\n\", c = record(), d = nothing)",
        "[ZZ[im][x], GF(7)(x, y), det, true, zeros(0, 2), []]",
        "[Mod(1, 5), Mod(1, 7), 2e1, -x * I / 3, (1 + im) * I / 2]",
        "map(n -> a -> a + n, [1, x])",
        "(fn f(n) { if n == 0 { return 1 }\n n * f(n - 1) })",
        "solve([x + y = 1])",
        "diophantine(2x = 1)",
    ];
    let mut session = Session::new();
    session
        .evaluate("seed(1); n = 3; m = 4; r = 3; draw(n, m, r, bits) = random(n, m, bits = bits)")
        .unwrap();
    let matrices = RINGS.iter().map(|(matrix, _)| {
        format!("(A -> list(A, A[1, :], charpoly(A * A', t), rref(A)))({matrix})")
    });
    for value in matrices.chain(others.map(String::from)) {
        let printed = session.evaluate(&format!("v = {value}; v")).unwrap();
        assert!(!printed.contains('\n'), "{printed}");
        assert_eq!(session.evaluate(&printed).unwrap(), printed);
        assert_eq!(session.evaluate(&format!("v == ({printed})")).unwrap(), "true", "{printed}");
    }
}
