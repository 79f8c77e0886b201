//! `count`, `.rounds` and `compare` report what was done, and nothing else.

use cofactor::Session;

use crate::program::run;

/// In a process of its own, so that the first count meets every table and cache empty.
fn assert_counts_repeat(setup: &str, work: &str) {
    let program = format!(
        "{setup}\nfn work() {{ seed(1); {work} }}
        tally(c) = [c.mul, c.div, c.add]
        assert(tally(count(work())) == tally(count(work())))"
    );
    let ended = run(&["--seed", "1", "-e", &program]);
    assert_eq!(ended.status, 0, "{setup}; {work}: {}", ended.errors);
}

#[test]
fn a_first_count_is_like_the_second_over_every_ring() {
    for ring in [
        "M",
        "M / 3",
        "Mod(M, 65521)",
        "Mod(M, 2^61 - 1)",
        "Mod(M, 2^127 - 1)",
        "Mod(M, 2^2203 - 1)",
        "Mod(M + a * M', GF(256))",
        "Mod(M + a * M', GF(3^20))",
        "M + x * M'",
        "M + sqrt(2) * M'",
        "M + sqrt(2) * M' + sqrt(3) * I",
    ] {
        for work in
            ["det(A)", "det(A, method = modular)", "A \\ (1:6)", "adj(A)", "charpoly(A)", "rank(A)"]
        {
            if !(ring.contains("sqrt(3)") && work.contains("modular")) {
                assert_counts_repeat(&format!("M = random(6, bits = 20); A = {ring}"), work);
            }
        }
    }
}

#[test]
fn a_first_count_is_like_the_second_for_every_builtin() {
    let examples =
        include_str!("../../docs/builtins.md").lines().filter_map(|line| line.strip_prefix("> "));
    // `clear` takes global variables, and `compare` stops its methods by the clock.
    for example in examples.filter(|code| !code.contains("clear(") && !code.contains("compare(")) {
        assert_counts_repeat("", example);
    }
}

#[test]
fn rounds_and_inversions_over_polynomials_are_those_that_were_made() {
    for (side, expected) in [("1", "[1, 1]"), ("x + y", "[1, 1]"), ("0", "[0, 0]")] {
        let program = format!(
            "s = diophantine([x, y;], [{side}], method = \"denominators\"); [s.rounds, s.inversions]"
        );
        assert_eq!(Session::new().evaluate(&program).unwrap(), expected);
    }
}

#[test]
fn compare_credits_the_paper_with_no_constant_that_it_lacks() {
    let program = "c = compare(det, hilbert(3))
        [c.paper[k] for k in 1:len(c.method) if c.method[k] == \"one-pass\" or c.method[k] == \"recursive\"]";
    assert_eq!(Session::new().evaluate(program).unwrap(), "[2/3, nothing]");
}
