//! What errors look like.

use crate::program::transcript;

#[test]
fn syntax() {
    insta::assert_snapshot!(transcript(
        &[],
        &["1/2x", "f(a)(b)", "[1, 2)", "3 = x", "x + * 2", "\"open", "2 $ 3", "break", "a b"]
    ));
}

#[test]
fn evaluation() {
    insta::assert_snapshot!(transcript(
        &[],
        &[
            "A = [1 2 3; 4 5 6]; p = x^2;",
            "A * A",
            "A + 1",
            "A^T",
            "A(1, 2)",
            "p(2)",
            "x(x + 1)",
            "dte(A)",
            "Inverse(A)",
            "det(B)",
            "det(A)",
            "det(eye(2), method = \"bareis\")",
            "A[3, 1]",
            "[1, 2; 3]",
            "inv([1 2; 2 4])",
            "charpoly([x 1; 0 x], x)",
            "solve(x^2 = 1)",
            "solve(x = 1).particlar",
            "assert(A[1, 1] == 2)",
            "f(n) = 1/n;",
            "1 + f(0)",
            "2^(10^12)",
        ]
    ));
}
