//! What `write` and `save` make, and that it reads back equal.

use crate::files::in_folder;
use crate::program::{finish, program_in};

fn assert_reads_back(matrices: &str, kinds: &[&str]) {
    let paths: Vec<_> = kinds.iter().map(|kind| format!("a.{kind}")).collect();
    let code = format!(
        "for B in list({matrices}) {{ for A in list(B, B') {{ for path in {paths:?} {{
            write(path, A); assert(read(path) == A, list(path, A))
        }} }} }}"
    );
    let ended = in_folder(&[], &code);
    assert_eq!(ended.status, 0, "{}", ended.errors);
}

#[test]
fn numbers_read_back_from_every_format() {
    let matrices = "random(3, 12, bits = 70), [1 234; 5 678], [1 234], [1.5 234], [100 200; 3 400],
        [-1/4; 2], [1.234 2; 0 0], [1 + im, 2; 0, -im/2], [0 1 2; 3 4 5], zeros(2), [[7]], [2 2; 1 2; 3 4],
        [1e-30 -1/2^40], random(400, 60)/8";
    assert_reads_back(matrices, &["csv", "tsv", "mtx", "json", "tex", "cof", "csv.gz", "mtx.gz"]);
    assert_reads_back("[1 0; 0 -2/3], zeros(2, 3), random(5, bits = 70)", &["sms", "sms.gz"]);
}

#[test]
fn formulas_and_awkward_names_read_back() {
    let matrices =
        "[x y; 1 2], [-x + 1/3; λ^2/(a12 - width)], Mod([1 x; 2 3], 7), Mod([1 234], 1009),
        [sqrt(-5)/3 1], [root(x^3 - 2, 2)^2 1], [a_1 a_2; a1 a_1_2], [a__1 b_ _c _1 x_y width_2],
        [na 1], [nan, -inf; none + 1, NA * null], [e1j j 2j i], [λmax Ω_1 é], [1 234; x 5; 1/3 100],
        symbolic(11, 2), approx([x/3 sqrt(2)]), [zeros z]";
    assert_reads_back(matrices, &["csv", "tsv", "json", "tex", "cof"]);
}

#[test]
fn roots_and_closed_forms_read_back_and_are_saved() {
    let matrices = "[sqrt(2) + sqrt(3), 2^(1/3) * im; sqrt(1 + im), root(x^3 - x - 1, 2) + sqrt(2)],
        [1/(1 + sqrt(x)); root(y^3 - a*y - 1, 2, y)], [exp(t), cos(t); 1, 2], [sin(t)/cos(t); 3x*2^n],
        [1 1; 1 0]^n, [1 -1; 1 1]^n, [1 -2; 2 1]^n, exp(t * [0 1; -w^2 0]), [exp(+rank); exp(1)]";
    assert_reads_back(matrices, &["csv", "tsv", "json", "tex", "cof"]);
    let code =
        "v = list(exp(t * companion(x^3 - 2)), ring(2^n/x), cos(t) * I); exp = 3; save(\"v.cof\")
        u = v; clear(v); run(\"v.cof\"); u == v";
    assert_eq!(in_folder(&[], code).output, "true\n");
}

#[test]
fn a_header_of_functions_stays_a_header() {
    let read = in_folder(&[("a.csv", b"t,sin(t)\n1,2\n3,4\n")], "read(\"a.csv\")");
    assert_eq!(read.output, "[[1, 2], [3, 4]]\n");
}

#[test]
fn finite_fields_read_back_or_are_refused() {
    let matrices = "Mod([a 1; x a + 1], GF(4)), Mod([w 2], GF(9, w^2 + 1)), Mod([1 0], GF(2^30))";
    assert_reads_back(matrices, &["csv", "tsv", "json", "cof"]);
    let refused = in_folder(&[], "write(\"a.tex\", Mod([a 1], GF(4)))");
    assert!(refused.errors.contains("over GF(4)"), "{}", refused.errors);
    let code = "F = GF(4, rank^2 + rank + 1); v = list(F[x], F.generator); save(\"v.cof\")
        u = v; clear(v); run(\"v.cof\"); u == v";
    assert_eq!(in_folder(&[], code).output, "true\n");
}

#[test]
fn any_shape_and_any_record_read_back_from_json() {
    assert_reads_back("zeros(0, 2), zeros(0)", &["mtx", "json", "cof"]);
    let code = "v = record(a = [1, true], b = zeros(0, 2), c = na); write(\"v.json\", v)
        read(\"v.json\") == v";
    assert_eq!(in_folder(&[], code).output, "true\n");
}

#[test]
fn a_table_has_plain_numbers_and_no_cell_that_is_a_formula() {
    let folder = tempfile::tempdir().unwrap();
    for (matrix, text) in [
        ("[1 2; 3 4]", "1,2\n3,4\n"),
        ("[1/4, -5/2; 1e-20, 10^30]", "0.25,-2.5\n1e-20,1000000000000000000000000000000\n"),
        ("[-1, -x + 1, -1/3]'", "-1,(-x+1),(-1/3)\n"),
        ("[1 234]", "1,234.0\n"),
    ] {
        finish(program_in(folder.path()).args(["-e", &format!("write(\"a.csv\", {matrix})")]));
        assert_eq!(std::fs::read_to_string(folder.path().join("a.csv")).unwrap(), text);
    }
}

#[test]
fn a_refused_or_stopped_write_keeps_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.csv");
    std::fs::write(&path, "1,2\n").unwrap();
    for (code, words) in [
        ("write(\"a.csv\", zeros(0, 3))", "no entries"),
        ("write(\"a.csv\", [1 2; 3 2^(10^9)])", "time limit"),
        ("A = 1; save(\"a.csv\")", "replace the data"),
    ] {
        let ended = finish(program_in(folder.path()).args(["--timeout", "1", "-e", code]));
        assert!(ended.status == 1 && ended.errors.contains(words), "{}", ended.errors);
        assert_eq!(std::fs::read_to_string(&path).unwrap(), "1,2\n");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}

#[test]
fn save_replaces_what_it_saved_under_any_name() {
    let ended = in_folder(&[], "n = 1; for n in 1:2 { save(\"a.csv\") }; clear; run(\"a.csv\"); n");
    assert_eq!(ended.output, "1\n");
    assert_eq!(ended.errors.matches("is a script").count(), 1);
}
