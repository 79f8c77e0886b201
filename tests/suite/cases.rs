//! The files in `tests/cases`. Each line is `program ==> plain output` or `program ==> error:
//! words`.

use cofactor::Session;

use crate::program::project_files;

fn fault(line: &str) -> Option<String> {
    let (program, expected) =
        line.split_once(" ==> ").unwrap_or_else(|| panic!("no ==> in {line}"));
    let mut session = Session::new();
    let outcome =
        session.evaluate(&format!("seed(1); {program}")).map_err(|error| error.to_string());
    match (&outcome, expected.strip_prefix("error: ")) {
        (Ok(output), None) if output.replace('\n', " ⏎ ") == expected => None,
        (Err(message), Some(words)) if message.contains(words) => None,
        _ => Some(format!("{line}\n    gave {outcome:?}")),
    }
}

#[test]
fn every_case_gives_its_answer() {
    let texts = project_files("tests/cases", "txt").into_iter().map(std::fs::read_to_string);
    let text = texts.collect::<Result<String, _>>().unwrap();
    let cases = text.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let faults: Vec<_> = cases.filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_failed_statement_changes_no_variable() {
    let mut session = Session::new();
    session.evaluate("A = [1 2; 3 4]; n = 1; v = [1, 2]").unwrap();
    for failing in [
        "for k in 1:3 { A[1, 1] = k; n = k; fresh = 1; clear(v); 1/(k - 3) }",
        "A[1, :] = [5, 6, 7]",
        "A[1, 1] = if true { n = 7; Mod(1, 5)/0 }",
        "v[3] = 1",
        "while true { n = n + 1; if n == 5 { zeros(10^9) } }",
    ] {
        session.evaluate(failing).unwrap_err();
        let state = session.evaluate("list(A, n, v, fresh)").unwrap();
        assert_eq!(state, "[[[1, 2], [3, 4]], 1, [1, 2], fresh]", "{failing}");
    }
}

#[test]
fn a_failed_script_leaves_ans_alone_and_keeps_its_output() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.cof");
    std::fs::write(&path, "5\n1/0").unwrap();
    let mut session = Session::new();
    session.evaluate("42").unwrap();
    session.evaluate(&format!("run({path:?})")).unwrap_err();
    assert_eq!(session.output(), "5");
    session.evaluate("1/0").unwrap_err();
    assert_eq!(session.evaluate("ans").unwrap(), "42");
}

#[test]
fn a_session_without_files_touches_none() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.cof");
    std::fs::write(&path, "[1 2]").unwrap();
    for call in ["read(path)", "run(path)", "write(path, 3)", "save(path)", "map(save, [path])"] {
        let program = format!("path = {path:?}; {call}");
        let error = Session::new().without_files().evaluate(&program).unwrap_err();
        assert_eq!(error.to_string(), "files cannot be used here");
    }
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "[1 2]");
}
