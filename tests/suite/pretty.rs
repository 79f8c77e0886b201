//! The pretty format.

use unicode_width::UnicodeWidthStr;

use crate::program::{finish, program, transcript};

const SMALL: &[&str] = &[
    "A = [2 1 0; 1 -3 1; 0 1/2 4]",
    "det(λ*I - A)",
    "[3x^2*y/4 - 2e1^2, (x + 1)/(x1^10 - 1), (1 + im)/2]",
    "Mod([1 2; 3 4], 7)",
    "list(zeros(3, 0), [1 2], eye(2))",
    "bezout(12, 18)",
    "[x + y = 1, 2I, \"text\"]",
    "solve([x + y = 3, x - y = 1])",
    "solve([1 2 3], [1])",
    "solve([x + y = 1, 2x + 2y = 3])",
    "diophantine(3x + 5y = 1)",
    "diophantine([2 4; 6 8], [1, 2])",
    "print(\"A² =\", A^2, \"\\nand det(A) =\", det(A))",
];

const LARGE: &[&str] = &[
    "matrix(50, 60, (i, j) -> i * j)",
    "7^10000",
    "inv(symbolic(2, 2, parameter))",
    "inv(hilbert(30))",
    "(x + y + 1)^40",
    "1:5000",
    "[random(3, bits = 400), random(3, 1, bits = 900)] / 7",
    "Mod(random(20, bits = 300), 2^255 - 21)",
    "list([random(4) for k in 1:60], 1, record(a = hilbert(9), b = 3^500))",
    "diophantine(random(3, 30), [1, 2, 3])",
    "solve(random(40, 20), 1:40)",
    "v = [1]; for k in 1:200 { v = list(v, v, true) }; v",
    "[(x + y)^30 = random(12), 1]",
];

#[test]
fn small_values() {
    insta::assert_snapshot!(transcript(&[], SMALL));
}

#[test]
fn small_values_in_ascii() {
    insta::assert_snapshot!(transcript(&["--ascii"], SMALL));
}

#[test]
fn large_values_say_what_is_left_out() {
    insta::assert_snapshot!(transcript(&[], &LARGE[..4]));
}

#[test]
fn everything_fits_the_terminal() {
    for (width, ascii) in [(40, None), (61, Some("--ascii")), (80, None), (200, None)] {
        for code in LARGE {
            let mut command = program();
            command
                .env("COLUMNS", width.to_string())
                .args(["--format", "pretty", "--seed", "1", "-e", code]);
            let shown = finish(command.args(ascii));
            assert_eq!(shown.status, 0, "{}", shown.errors);
            if code.contains("symbolic") {
                assert!(shown.errors.starts_with("note: this holds if"), "{}", shown.errors);
            } else {
                assert_eq!(shown.errors, "");
            }
            let fits =
                shown.output.lines().chain(shown.errors.lines()).all(|line| line.width() <= width);
            assert!(
                fits && shown.output.lines().count() < 160,
                "{code} at {width}:\n{}",
                shown.output
            );
            assert!(ascii.is_none() || shown.output.is_ascii(), "{}", shown.output);
        }
    }
}
