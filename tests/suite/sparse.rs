//! Sparse matrices through the language: against the dense methods, and against published values.

use crate::dice::Dice;
use crate::methods::{check, check_long};
use crate::program::run;

/// An n×m matrix with about k entries in a row, each from `values`.
const SCATTERED: &str = "
    fn scattered(n, m, k, values) {
        dice = random(n, 2k, bits = 20)
        return sparse(n, m, [[i, if t == 1 { (i - 1) % m + 1 } else { dice[i, t] % m + 1 },
                              values[dice[i, k + t] % len(values) + 1]] for i in 1:n for t in 1:k])
    }";

/// The facets of two complexes: rooks that attack none of the others, and disjoint edges.
const COMPLEXES: &str = "
    fn rooks(k, columns) {
        if k == 0 { return list([]) }
        faces = list()
        for face in rooks(k - 1, columns) { for j in 1:columns {
            if len([cell for cell in face if cell % 10 == j]) == 0 {
                faces = append(faces, append(face, 10k + j))
            }
        } }
        return faces
    }
    fn matchings(vertices) {
        if len(vertices) < 2 { return list([]) }
        faces = list()
        for other in vertices[2:len(vertices)] {
            rest = [v for v in vertices if v != vertices[1] and v != other]
            for face in matchings(rest) { faces = append(faces, append(face, 100vertices[1] + other)) }
        }
        return faces
    }
    torsion(A) = [d for d in invariant_factors(A) if d > 1]";

#[test]
fn every_ring_agrees_with_a_dense_method() {
    let mut dice = Dice::new(1);
    for (ring, values, n) in [
        ("A", "[1, -1]", 80),
        ("A", "[2, -3, 5, 4]", 80),
        ("A", "[1, -1, 1/2, -2/3, 2^40]", 70),
        ("Mod(A, 2)", "[1]", 90),
        ("Mod(A, 2^61 - 1)", "[1, -1, 2^70]", 70),
        ("Mod(A, 2^89 - 1)", "[1, -1, 2^70]", 70),
        ("A", "[1, -1, im, 2 + im]", 66),
        ("A", "[1, -1, x, 2, x + 3]", 22),
        ("Mod(A, 3)", "[1, x, x^2 + 1]", 22),
        ("A", "[x, y, z, w, u, v, 1/x]", 15),
    ] {
        let dense = if n < 64 || values.contains("im") { "forward-back" } else { "modular" };
        let (mut widths, mut matrices) = (vec!["n", "n + 3", "n - 2"], vec!["A", "B"]);
        if dense == "forward-back" {
            (widths, matrices) = (dice.sweep(&widths), dice.sweep(&matrices));
        }
        let (widths, matrices) = (widths.join(", "), matrices.join(", "));
        check_long(&format!(
            "{SCATTERED}
            n = {n}; dense = {dense:?}
            for m in [{widths}] {{
                A = scattered(n, m, 2, {values}); A = {ring}
                B = A; B[3, :] = B[1, :] + B[2, :]
                for C in list({matrices}) {{
                    assert(rref(C) == rref(C, method = dense))
                    assert(kernel(C) == kernel(C, method = dense))
                    assert(rank(C) == m - ncols(kernel(C)))
                    for b in list(1:n, C * (1:m)) {{
                        s = solve(C, b)
                        assert(s == solve(C, b, method = dense))
                        assert(s.solvable or s.certificate * C == 0 and s.certificate * b != 0)
                    }}
                    if m == n {{
                        assert(det(C) == det(C, method = dense))
                        assert(det(C) == 0 or C * inv(C) == I)
                    }}
                }}
            }}"
        ));
    }
}

#[test]
fn smith_forms_agree_with_those_that_have_transforms() {
    for (ring, values) in [
        ("A", "[1, -1, 2, 6]"),
        ("A", "[2, 4, 1/3]"),
        ("Mod(A, 12)", "[1, -1, 2, 3]"),
        ("Mod(A, 5)", "[1, 2, 5]"),
        ("A", "[1, im, 1 + im, 2]"),
        ("Mod(A, 7)", "[1, 2, 3, x]"),
    ] {
        check(&format!(
            "{SCATTERED}
            A = scattered(66, 68, 2, {values}); A = {ring}
            assert(snf(A) == snf(A, transform = true).S)
            assert(invariant_factors(A) == [d for d in diag(snf(A)) if d != 0])"
        ));
    }
}

/// Shareshian and Wachs (2007) give the torsion of both complexes, and Bouc (1992) that of K₇.
#[test]
fn the_published_homology_groups_come_out() {
    check(&format!(
        "{COMPLEXES}
        board = rooks(5, 5)
        assert(torsion(boundary(board, 3)) == [3] and torsion(boundary(board, 2)) == [])
        assert([rank(boundary(board, 3)), rank(Mod(boundary(board, 3), 3))] == [424, 423])
        assert(torsion(boundary(matchings(1:10), 3)) == [3])
        of_nine = boundary([face[1:4] for face in matchings(0:9)], 3)
        assert(torsion(of_nine) == [3 for k in 1:8] and rank(of_nine) == 875)
        assert(torsion(boundary([face[1:3] for face in matchings(0:7)], 2)) == [3])"
    ));
}

#[test]
fn large_matrices_with_known_answers() {
    check(
        "n = 20000; shift = sparse(n, n, [[i, i + 1, 1] for i in 1:n - 1])
        path = 2I - shift - shift'
        assert(det(path) == n + 1 and (path \\ [1 for i in 1:n])[1] == n/2)
        cycle = path; cycle[1, n] = -1; cycle[n, 1] = -1
        assert(invariant_factors(cycle)[n - 1] == n and kernel(cycle) == ones(n, 1))
        assert(solve(cycle, 1:n).certificate == [1 for i in 1:n])
        b = [0 for i in 1:n]; b[1] = 1; b[2] = -1
        s = diophantine(cycle, b)
        assert(s.denominator == n and denominator(s.certificate * cycle) == 1)
        assert(denominator(s.certificate * b) > 1)
        assert(inv(diag(1:n)) * diag(1:n) == I and rank([2shift; 3shift^2]) == n - 1)
        assert(det(kron([0 2; 3 0], eye(n/2))) == 6^(n/2) and det(Mod(x * I - shift, 2)) == x^n)
        assert(invariant_factors(kron([2 0; 0 3], eye(n/2)))[[n/2, n/2 + 1]] == [1, 6])
        assert(minpoly(kron([0 1; 1 1/2], eye(n/2))) == x^2 - x/2 - 1)
        edges = boundary([1:60], 1)'
        s = diophantine(edges, edges * (1:ncols(edges)))
        assert(edges * s.particular == edges * (1:ncols(edges)) and edges * s.kernel == 0)
        assert(invariant_factors(s.kernel) == [1 for k in 1:ncols(edges) - 59])",
    );
}

#[test]
fn the_methods_for_the_minimal_polynomial_agree() {
    check(
        "for A in list(random(7, bits = 3), Mod(random(9), 2), hilbert(4), random(3, degree = 1),
                       Mod(random(5), 2^61 - 1), random(4) + im * eye(4), zeros(0)) {
            for B in awkward(A) { for C in list(B, diag(B, B, 3)) { for name in methods(minpoly) {
                assert(minpoly(C, t, method = name) == minpoly(C, t), name)
            } } }
        }
        shift = sparse(9, 9, [[i, i + 1, 1] for i in 1:8]); path = shift + shift'
        grid = kron(path, eye(9)) + kron(eye(9), path)
        for A in list(grid, Mod(grid, 2), Mod(grid, 65521), diag(grid, 5 * eye(70), shift)) {
            assert(minpoly(A, method = \"wiedemann\") == minpoly(A, method = \"krylov\"))
        }",
    );
}

#[test]
fn wiedemann_takes_over_when_the_fill_does_not_fit() {
    let program = |limit: &str| {
        let work = "A = Mod(scattered(1500, 1500, 12, 1:9), 65521); b = 1:1500
                    print(det(A), A * (A \\ b) == b, rank(A))";
        run(&["--seed", "1", "--max-memory", limit, "-e", SCATTERED, "-e", work])
    };
    let [roomy, tight] = ["1GB", "10MB"].map(program);
    assert!(roomy.output.ends_with("true 1500\n") && roomy.errors.is_empty(), "{}", roomy.errors);
    assert_eq!(tight.output, roomy.output, "{}", tight.errors);
    assert!(tight.errors.contains("Wiedemann's method takes over"), "{}", tight.errors);
}

#[test]
fn a_huge_matrix_reads_back_equal_from_each_format_that_can_hold_it() {
    let folder = tempfile::tempdir().unwrap();
    let few = "A = eye(10^5); A[7, 99999] = -1/4";
    for (extension, change) in [
        ("mtx", "A"),
        ("sms.gz", "A"),
        ("json", "Mod(x * A, 7)"),
        ("cof", "A"),
        ("cof", "Mod(A, 7)"),
    ] {
        let path = folder.path().join(format!("a.{extension}"));
        let code = format!("{few}; A = {change}; write({path:?}, A); read({path:?}) == A");
        assert_eq!(run(&["-e", &code]).output, "true\n", "{extension}");
    }
    let code = format!("{few}; write({:?}, A)", folder.path().join("a.csv"));
    assert!(run(&["-e", &code]).errors.contains(".mtx, .sms, .json and .cof leave them out"));
}

#[test]
fn pretty_output_counts_repeated_factors_and_nonzero_entries() {
    let shown = |code| run(&["--format", "pretty", "-e", code]).output;
    assert_eq!(shown("invariant_factors(diag(eye(999), 2, 2, 12))"), "[1 (999 times), 2, 2, 12]\n");
    assert!(shown("eye(10^6)").contains("a 1000000×1000000 matrix with 1000000 nonzero"));
}
