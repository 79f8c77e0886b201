//! Files that could be misread in silence, and formats that are known by name.

use crate::files::in_folder;
use crate::program::{Outcome, run};
use crate::samples::path;

/// An empty `note` asks for none.
fn assert_read(found: &Outcome, expected: &str, note: &str, what: &str) {
    assert_eq!(found.output.trim_end(), expected, "{what}: {}", found.errors);
    assert!(
        found.errors.contains(note) && found.errors.is_empty() == note.is_empty(),
        "{what}: {}",
        found.errors
    );
}

fn assert_refused(found: &Outcome, words: &str, what: &str) {
    assert!(
        found.status == 1 && found.errors.contains(words),
        "{what}: {}{}",
        found.output,
        found.errors
    );
}

fn read(name: &str, text: &str, options: &str) -> Outcome {
    in_folder(&[(name, text.as_bytes())], &format!("read({name:?}{options})"))
}

fn read_sample(name: &str, options: &str) -> Outcome {
    run(&["-e", &format!("read({:?}{options})", path(name))])
}

const SQUARE: &str = "[[1, 2], [3, 4]]";

#[test]
fn a_spreadsheet_gives_what_it_shows_in_every_format() {
    for extension in ["xlsx", "xls", "ods"] {
        for (options, expected, note) in [
            ("", SQUARE, "\"Hidden\""),
            (", sheet = \"Hidden\"", "[[9]]", ""),
            (", sheet = \"Fractions\"", "[[1/3, -22/7], [1/2, 355/113]]", "1/3 in cell A1"),
            (", sheet = \"Digits\"", "[[111111111111111/1000000000000000]]", "digits of 1/9"),
            (", sheet = \"Labels\"", SQUARE, "column 3"),
            (", sheet = \"Computed\"", "[[2, 0]]", ""),
        ] {
            let name = format!("shown.{extension}");
            assert_read(&read_sample(&name, options), expected, note, &name);
        }
    }
}

#[test]
fn a_chart_is_passed_over_and_a_formula_without_a_result_is_refused() {
    assert_read(&read_sample("xlsxwriter.xlsx", ""), SQUARE, "\"Matrix\"", "the first sheet");
    assert_read(
        &read_sample("xlsxwriter.xlsx", ", sheet = \"Stored\""),
        "[[1, 2]]",
        "stored",
        "a result",
    );
    assert_refused(&read_sample("xlsxwriter.xlsx", ", sheet = 1"), "chart", "the chart");
    assert_refused(
        &read_sample("xlsxwriter.xlsx", ", sheet = \"Formulas\""),
        "never computed",
        "xlsx",
    );
    assert_refused(&read_sample("odfpy.ods", ""), "never computed", "ods");
}

#[test]
fn numpy_arrays_of_every_type_and_order() {
    const PLAIN: &str = "[[1, 2, 3], [4, 5, 6]]";
    for kind in "i1 i2 i4 i8 u1 u2 u4 u8 f4 f8 c8 c16 big columns".split(' ') {
        assert_read(&read_sample("arrays.npz", &format!(", name = {kind:?}")), PLAIN, "", kind);
    }
    for (name, expected, note) in [
        ("least", "[-9223372036854775808, -1]", ""),
        ("greatest", "18446744073709551615", ""),
        ("truths", "[[1, 0]]", ""),
        ("tenths", "[[1/10, 1152921504606846976]]", "shortest decimal"),
        ("complex", "[[(2 - im)/2]]", "shortest decimal"),
        ("nothing_in_it", "zeros(0, 3)", ""),
    ] {
        assert_read(
            &read_sample("arrays.npz", &format!(", name = {name:?}")),
            expected,
            note,
            name,
        );
    }
    for (name, words) in [
        ("cube", "3 dimensions"),
        ("objects", "pickled"),
        ("gaps", "row 1 and column 2"),
        ("words", "type"),
    ] {
        assert_refused(&read_sample("arrays.npz", &format!(", name = {name:?}")), words, name);
    }
    assert_refused(&read_sample("arrays.npz", ""), "several", "no name");
    let bytes = std::fs::read(path("same/numpy.npy")).unwrap();
    assert_refused(
        &in_folder(&[("a", &bytes[..bytes.len() - 1])], "read(\"a\")"),
        "cut short",
        "cut",
    );
}

const CHECKS: &str = "[[1, 1, 0], [0, 1, 1]]";

#[test]
fn a_text_gives_its_matrix_and_names_what_it_assumes() {
    for (name, text, options, expected, note) in [
        ("a.qhom", "0 3\n", "", "zeros(0, 3)", "size"),
        ("a.qfree", "1 2\n3 4\n", "", "[[3, 4]]", "size"),
        ("a.txt", "0 3\n", "", "[[0, 3]]", "\"sized\""),
        ("a.txt", "110\n011\n", "", "[[110], [11]]", "\"digits\""),
        ("a.txt", "110\n101\n", "", "[[110], [101]]", "\"digits\""),
        ("a.txt", "120\n101\n", "", "[[120], [101]]", ""),
        ("a.txt", "11.\n0 11\n", ", format = \"digits\"", CHECKS, ""),
        ("a", "3 2\n2 2\n1 2 1\n2 2\n1 0\n1 2\n2 0\n1 2\n2 3\n", "", CHECKS, ""),
        ("a.alist", "3 2\n2 2\n1 2 1\n2 2\n1\n1 2\n2\n1 2\n2 3\n", "", CHECKS, ""),
        (
            "a",
            "matrix field=3 rows=2 cols=3\n110 # a row\n01\n1\n",
            "",
            "Mod([[1, 1, 0], [0, 1, 1]], 3)",
            "",
        ),
        ("a", " 1     2     2     3\n110\n011\n", "", "Mod([[1, 1, 0], [0, 1, 1]], 2)", "MeatAxe"),
        ("a", "6 11 1 2\n10 3\n", "", "Mod([[10, 3]], 11)", "MeatAxe"),
        (
            "a",
            "matrix field=9 rows=1 cols=2\n35\n",
            "",
            "Mod([[a, a + 2]], GF(9, a^2 + 2*a + 2))",
            "",
        ),
        ("a", "permutation degree=2\n2\n1\n", "", "[[0, 1], [1, 0]]", ""),
        ("a", "integer matrix rows=1 cols=2\n-10 7\n", "", "[[-10, 7]]", ""),
        ("a", "6 11 1 4\n1 2 3 4\n", "", "[[6, 11, 1, 4], [1, 2, 3, 4]]", ""),
        (
            "a",
            "%%MatrixMarket matrix array integer general\n% Field: GF(7)\n1 1\n9\n",
            "",
            "[[9]]",
            "Mod(A, 7)",
        ),
        ("a", "# over GF(2^3)\n1 2\n", "", "[[1, 2]]", "from_integer(A, GF(2^3))"),
        ("a", "# entries mod 26\n1 2\n", "", "[[1, 2]]", "Zmod(26)"),
        ("a", "# model 26 of them\n1 2\n", "", "[[1, 2]]", ""),
        (
            "a",
            r#"{"type":"matrix","ring":"Z/7","rows":1,"columns":1,"entries":[["9"]]}"#,
            "",
            "[[9]]",
            "Z/7",
        ),
        ("a", "2 2 m\n1 2 5\n0 0 0\n", "", "[[0, 5], [0, 0]]", ""),
        ("a", "day,a,b\n2026-01-02,1,2\n2026-01-03,3,4\n", "", SQUARE, "first column"),
        ("a", "1/2/2026;1;2\n1/3/2026 10:30;3;4\n", "", SQUARE, "first column"),
        ("a", "31.01.26,28.02.26\n1,2\n3,4\n", "", SQUARE, "first row"),
        ("a", "a,b,name\n1,2,first\n3,4,second\n", "", SQUARE, "column 3"),
        (
            "a",
            "Results 2026\nx,city,y,remark\n1,New York,2,\n3,US,4,late\n",
            "",
            SQUARE,
            "columns 2 and 4",
        ),
        ("a", "1,19 °C,2\n3,second,4\n", "", SQUARE, "column 2"),
        ("a", "1 2 3 4\n5 6 7 8\nSource: x\n", "", "[[1, 2, 3, 4], [5, 6, 7, 8]]", "below"),
        ("a", "\\left[\\begin{bmatrix} 1 & 2 \\end{bmatrix}\\right]", "", "[[1, 2]]", ""),
        ("a", "1 first 2\n3 second 4\n", "", SQUARE, "column 2"),
    ] {
        assert_read(&read(name, text, options), expected, note, text);
    }
}

#[test]
fn a_refusal_names_the_format_or_the_fault() {
    for (name, text, words) in [
        ("a", "H-representation\nbegin\n2 3 integer\n1 2 3\n4 5 6\nend\n", "cddlib"),
        ("a.ine", "begin\n1 2\n3\n", "cddlib"),
        ("a.qc", "3 2 8\n\n0 -1 5\n1 2 -1\n", "quasi-cyclic"),
        ("a.in", "amb_space 2\ncone 2\n1 3\n2 1\n", "Normaliz"),
        ("a", "%PDF-1.4\n", "PDF"),
        ("a.alist", "3 2\n2 2\n1 2 1\n2 2\n1\n1 2\n2\n1 2\n1 3\n", "does not list it"),
        ("a.alist", "3 2\n2 2\n1 2 1\n2 2\n1\n1 2\n", "cut short"),
        ("a", "matrix field=2 rows=1 cols=2\n12\n", "from 0 to 1"),
        ("a", "matrix field=2 rows=2 cols=2\n10\n", "promises 4"),
        ("a", "matrix field=6 rows=1 cols=1\n1\n", "no field"),
        ("a", "[[Infinity, 2]]", "Infinity is not"),
        ("a", "Matrix([[-oo, 2]])", "oo is not"),
        ("a", "1,2\n3,word\n", "holds words"),
        ("a", "1,2\n3,2026-01-02\n", "a date"),
        ("a", "1,first,2\n3,second,\n", "a:2:"),
    ] {
        assert_refused(&read(name, text, ""), words, text);
    }
}

#[test]
fn fortran_formats_may_nest_skip_and_scale() {
    for (format, values) in [
        ("(4(1PE10.2))", "  1.50E+00-2.000E+01 -2.50E-01  4.00E+02"),
        ("(4(1X,E9.2))", "  1.50E+00 -2.00E+01 -2.50E-01  4.00E+02"),
        ("(2(2(E9.2)))", "+1.50E+00-2.00E+01-2.50E-01+4.00E+02"),
        ("(1P,2(2X,F6.1))", "    15.0  -200.0\n    -2.5  4000.0"),
        ("(3X,2(F5.2))", "     150-2000\n-002540000"),
        ("(1P4D9.2E2)", "+1.50D+00-2.00D+01-2.50D-01+4.00D+02"),
    ] {
        let text = format!(
            "title\n3 1 1 1 0\nRUA 2 2 4 0\n(3(1X,I1)) (4I1) {format}\n 1 3 5\n1212\n{values}\n"
        );
        assert_read(&read("a", &text, ""), "[[3/2, -1/4], [-20, 400]]", "", format);
    }
}

#[test]
fn a_list_reads_back_from_latex() {
    for list in [
        "[]",
        "[5]",
        "[1, -2/3, sqrt(2)]",
        "[a_1, a1, theta, θ, x^2/(y + 1)]",
        "Mod([1, x], 7)",
        "list(1, [2, 3], [1 2; 3 4], Mod(1, 5))",
    ] {
        let found =
            in_folder(&[], &format!("v = {list}; write(\"a.tex\", v); read(\"a.tex\") == v"));
        assert_eq!(found.output, "true\n", "{list}: {}", found.errors);
    }
}
