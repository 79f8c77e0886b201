//! Arguments, streams and exit statuses.

use crate::program::{converse, finish, program, program_in, run};

#[test]
fn a_script_stops_at_its_first_error_and_names_the_place() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(
        folder.path().join("a.cof"),
        "A = [1 2\n     3 4]\ndet(A)\nλ = 1 + A[3, 3]\n5\n",
    )
    .unwrap();
    let ended = finish(program_in(folder.path()).arg("a.cof"));
    assert_eq!((ended.status, ended.output.as_str()), (1, "-2\n"));
    assert!(ended.errors.contains("a.cof:4:9"), "{}", ended.errors);
}

#[test]
fn standard_input_is_a_script_when_it_is_no_terminal() {
    assert_eq!(converse(program(), "x = 2\nx + y\n3;\n"), "y + 2\n");
}

#[test]
fn the_prompt_can_follow_a_script() {
    let mut command = program();
    command.args(["-i", "-e", "n = 6"]);
    assert!(converse(command, "1/0\nn * 7\n").ends_with("\n42\n"));
}

#[test]
fn bad_usage_has_status_2() {
    for arguments in [
        &["--format", "html"][..],
        &["--threads", "0"],
        &["--timeout", "-1"],
        &["--max-memory", "lots"],
        &["missing.cof"],
        &["a.cof", "-e", "1"],
    ] {
        let ended = run(arguments);
        assert_eq!((ended.status, ended.output.as_str()), (2, ""), "{arguments:?}");
        assert!(ended.errors.contains("error"), "{arguments:?}");
    }
}

#[test]
fn limits_are_errors_of_the_program() {
    for (arguments, words) in [
        (["--timeout", "0.1", "-e", "while true { }"], "time limit"),
        (["--max-memory", "1MB", "-e", "zeros(1000)"], "too large"),
    ] {
        let ended = run(&arguments);
        assert!(ended.status == 1 && ended.errors.contains(words), "{}", ended.errors);
    }
}

#[test]
fn the_seed_fixes_the_draws_and_threads_change_nothing() {
    let with = |seed, threads| {
        run(&["--seed", seed, "--threads", threads, "-e", "det(random(90))"]).output
    };
    assert_eq!(with("5", "1"), with("5", "3"));
    assert_ne!(with("5", "1"), with("6", "1"));
}

#[test]
fn every_vector_path_gives_the_same_answers() {
    let code = "A = random(100); list(det(A), A \\ (1:100), charpoly(A), sum(adj(A)^2), \
                det(Mod(A, 2^61 - 1)))";
    let on = |path| {
        finish(program().env("COFACTOR_SIMD", path).args(["--seed", "1", "-e", code])).output
    };
    let [widest, narrower, portable] = ["", "avx2", "portable"].map(on);
    assert!(widest.len() > 1000 && widest == narrower && widest == portable);
}

#[test]
fn colour_goes_only_where_it_is_asked_for() {
    let is_coloured = |when| run(&["--color", when, "-e", "1/0"]).errors.contains('\x1b');
    assert_eq!(["auto", "always", "never"].map(is_coloured), [false, true, false]);
}

#[test]
fn it_prints_its_completions_and_its_manual_page() {
    for (arguments, words) in [
        (&["--completions", "bash"][..], "--max-memory"),
        (&["--completions", "zsh"], "#compdef cofactor"),
        (&["--manual"], ".SH SYNOPSIS"),
    ] {
        let ended = run(arguments);
        assert!(ended.status == 0 && ended.output.contains(words), "{arguments:?}");
    }
}
