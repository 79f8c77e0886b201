//! Pipes, signals, devices, links and the system's limits.

use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::Command;

use crate::program::{Outcome, finish, program, program_in};

const SIGPIPE: i32 = 13;

/// Runs a line of `sh` in `folder`, with the program as `$0`.
fn shell_line(folder: &Path, line: &str) -> Outcome {
    finish(Command::new("sh").current_dir(folder).args([
        "-c",
        line,
        env!("CARGO_BIN_EXE_cofactor"),
    ]))
}

#[test]
fn a_closed_pipe_is_a_signal_only_if_statements_are_left() {
    for (code, signal) in [
        ("while true { print(1) }", Some(SIGPIPE)),
        ("1\nx = 2", Some(SIGPIPE)),
        ("x = 2; x", None),
        ("print(eye(2))", None),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let ended = program().args(["-e", code]).stdout(writer).output().unwrap();
        assert_eq!((ended.status.signal(), ended.stderr), (signal, Vec::new()), "{code}");
        assert_eq!(ended.status.success(), signal.is_none(), "{code}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    for arguments in ["--manual", "--completions bash", "--help", "--version", "-e 1"] {
        let ended = shell_line(Path::new("."), &format!("\"$0\" {arguments} > /dev/full"));
        assert!(ended.status == 1 && ended.errors.contains("cannot write"), "{arguments}");
    }
}

#[test]
fn a_pipe_is_read_to_its_end_and_an_idle_one_meets_the_time_limit() {
    let folder = tempfile::tempdir().unwrap();
    let with = |line| shell_line(folder.path(), line);
    let fed =
        with(r#"mkfifo p; (sleep 0.1; echo 1 2; sleep 0.1; echo 3 4) > p & "$0" -e 'read("p")'"#);
    assert_eq!(fed.output, "[[1, 2], [3, 4]]\n");
    assert_eq!(with(r#"echo 5 | "$0" -e 'read("/dev/stdin")'"#).output, "[[5]]\n");
    for line in
        [r#""$0" --timeout 0.1 -e 'read("p")'"#, r#"exec 3<> p; "$0" --timeout 0.1 -e 'run("p")'"#]
    {
        let ended = with(line);
        assert!(ended.status == 1 && ended.errors.contains("time limit"), "{line}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn long_texts_stay_within_the_address_space() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("long.cof"), format!("[{}];", "1,".repeat(12_000_000)))
        .unwrap();
    let capped =
        |arguments| shell_line(folder.path(), &format!("ulimit -v 600000; \"$0\" {arguments}"));
    let refused = capped("long.cof");
    assert!(refused.status == 1 && refused.errors.contains("too large"), "{}", refused.errors);
    let written =
        capped(r#"-e 'A = ones(2200); write("a.json", A); write("a.csv", A); write("a.mtx", A)'"#);
    assert_eq!((written.status, written.errors.as_str()), (0, ""));
}

#[test]
fn a_link_stays_a_link_even_if_it_dangles() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name);
    std::fs::create_dir(path("sub")).unwrap();
    for (link, target) in [("a.csv", "sub/b.csv"), ("sub/b.csv", "c.csv"), ("ring.csv", "ring.csv")]
    {
        std::os::unix::fs::symlink(target, path(link)).unwrap();
    }
    let with = |code| finish(program_in(folder.path()).args(["-e", code]));
    assert_eq!(with("write(\"a.csv\", [1 2])").status, 0);
    assert!(path("a.csv").is_symlink() && path("sub/b.csv").is_symlink());
    assert_eq!(std::fs::read_to_string(path("sub/c.csv")).unwrap(), "1,2\n");
    assert!(with("write(\"ring.csv\", [1 2])").errors.contains("circle"));
}
