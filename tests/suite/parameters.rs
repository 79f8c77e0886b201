//! `cases`, held to `solve` at special and at random values of the parameters.

use cofactor::Session;

use crate::methods::check;

/// `agrees(A, b, points)` puts in each point, which is a list of equations. Where `seen` is true,
/// the points must reach every case, which shows that none is empty.
const AGREES: &str = "
    holds(c, p) = subs(c.zero, p) == 0 and prod(subs(c.nonzero, p)) != 0
    fn agrees(A, b, points, seen) {
        found = cases(A, b)
        assert(len(found[1].zero) == 0, A)
        reached = [0 for c in found]
        for p in points {
            inside = [i for i in 1:len(found) if holds(found[i], p)]
            if subs(denominator([A, b]), p) == 0 { assert(len(inside) == 0, list(A, p)); continue }
            assert(len(inside) == 1, list(A, b, p))
            reached[inside[1]] = 1
            c = found[inside[1]]; M = subs(A, p); v = subs(b, p)
            assert(c.rank == rank(M) and c.solutions.solvable == solve(M, v).solvable, list(A, b, p))
            if c.solutions.solvable {
                K = subs(c.solutions.kernel, p)
                assert(M * subs(c.solutions.particular, p) == v and M * K == 0, list(A, b, p))
                assert(rank(K) == ncols(K) and rank(K) == nullity(M), list(A, b, p))
            }
        }
        assert(not seen or min(reached) == 1, list(A, b, reached))
    }
    coin(n, m) = random(n, m, bits = 1) .* random(n, m, bits = 1)
    small = [-2, -1, 0, 1, 2, 1/2]
";

#[test]
fn one_parameter_splits_just_where_something_changes() {
    check(&format!(
        "{AGREES}
        for n in 1:3 {{ for m in 1:3 {{ for draw in 1:12 {{
            A = random(n, m, bits = 1) + k * coin(n, m) + k^2 * (coin(n, m) .* coin(n, m))
            b = (coin(n, 1) + k * coin(n, 1))[:, 1]
            found = cases(A, b)
            special = roots(prod(found[1].nonzero) + 0 * k, k)
            agrees(A, b, [[k = value] for value in append(append(special, 101), 0)], true)
            general = found[1].solutions
            for value in special {{
                M = subs(A, k = value); there = solve(M, subs(b, k = value))
                has_pole = general.solvable and
                    subs(denominator([general.kernel, general.particular]), k = value) == 0
                changes = rank(M) != found[1].rank or there.solvable != general.solvable
                assert(changes or has_pole, list(A, b, value))
            }}
        }} }} }}"
    ));
}

#[test]
fn several_parameters_are_covered_exactly_once() {
    check(&format!(
        "{AGREES}
        plane = [[p = i, q = j] for i in small for j in small]
        space = [[p = i, q = j, r = l] for i in -1:2 for j in -1:2 for l in -1:2]
        for n in 2:3 {{ for m in 2:3 {{ for draw in 1:6 {{
            A = coin(n, m) + p * coin(n, m) + q * coin(n, m) + p * q * (coin(n, m) .* coin(n, m))
            b = (coin(n, 1) + q * coin(n, 1))[:, 1]
            agrees(A, b, plane, false)
            agrees(A + r * coin(n, m), b, space, false)
        }} }} }}
        agrees([p 1 1; 1 q 1; 1 1 r], [1, 1, 1], append(space, [p = 0, q = 0, r = 2]), true)
        agrees(vandermonde([p, q, r]), [1, 2, 4], space, false)
        agrees([p q; r p], [0, 0], space, true)
        agrees([1/p, q; 1, 1/(q - 1)], [1, p], plane, false)
        circle = [[p = i, q = j] for i in [0, 1, im, -im, sqrt(2)] for j in [0, 1, im, sqrt(2)]]
        agrees([p, -q; q, p], [1, im], circle, true)
        agrees([p^2 - 2, 0; 0, p*q - 2], [q^2 - 2, p - q], circle, false)
        agrees([p, sqrt(2); q, sqrt(3) * p], [1, 1], circle, false)"
    ));
}

#[test]
fn finite_fields_are_covered_too() {
    check(&format!(
        "{AGREES}
        for draw in 1:10 {{
            A = Mod(random(3, bits = 1) + p * coin(3, 3) + q * coin(3, 3), 5)
            agrees(A, Mod([1, 0, 2], 5), [[p = Mod(i, 5), q = Mod(j, 5)] for i in 0:4 for j in 0:4], false)
        }}"
    ));
}

#[test]
fn a_generic_answer_names_its_condition_or_has_none() {
    for (program, condition) in [
        ("solve([x + 3y = 2, 2x + 6y = k], [x, y])", Some("k ≠ 4")),
        ("[k 2; 2 k] \\ [1, 1]", Some("k ≠ -2 and k ≠ 2")),
        ("inv([a b; c d])", Some("a*d ≠ b*c")),
        ("for n in 1:3 { [k 1; 0 n]^-1 }", Some("k ≠ 0")),
        ("rank([k 2; 1 k])", Some("k^2 ≠ 2")),
        ("rref([k 1])", Some("k ≠ 0")),
        ("kernel([k - 1, 0;])", Some("k ≠ 1")),
        ("rank(random(30, degree = 1))", Some("special values of x")),
        ("rank(symbolic(8))", Some("special values of a11")),
        ("rank([k 1])", None),
        ("rank([k; k + 1])", None),
        ("inv([1 k; 0 1])", None),
        ("inv([1/k 0; 0 1])", None),
        ("solve([1 2; 3 4], [a, b])", None),
        ("det([k 1; 1 k])", None),
    ] {
        let mut session = Session::new().with_seed(1);
        session.evaluate(program).unwrap();
        match (session.notes(), condition) {
            ([], None) => {}
            ([note], Some(words)) if note.contains(words) && note.contains("cases") => {}
            (notes, _) => panic!("{program}: {notes:?}"),
        }
    }
}

#[test]
fn cases_and_bars_survive_saving() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("saved.cof");
    let mut session = Session::new();
    let shown = "list(c, d[2].solutions, solve(M), solve(N))";
    let program = format!(
        "c = cases([k 2; 1 k], [k, 1]); d = cases(k*x + y = 1, x + k*y = 1, x, y)
        M = [1 2 | 5; 3 4 | 6]; N = Mod(M, 7); save({path:?}); {shown}"
    );
    let before = session.evaluate(&program).unwrap();
    assert_eq!(Session::new().evaluate(&format!("run({path:?}); {shown}")).unwrap(), before);
    let plain = session.evaluate("c").unwrap();
    assert_eq!(session.evaluate(&format!("c == {plain}")).unwrap(), "true");
}
