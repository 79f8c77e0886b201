//! Running the program.

use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub struct Outcome {
    pub status: i32,
    pub output: String,
    pub errors: String,
}

/// The program, with nothing of the user's settings, and with `home` for its own files.
pub fn program_in(home: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cofactor"));
    for name in ["COLUMNS", "LINES", "NO_COLOR", "COFACTOR_BAD_LUCK", "XDG_DATA_HOME"] {
        command.env_remove(name);
    }
    command.env("HOME", home).env("TERM", "xterm").current_dir(home);
    command
}

pub fn program() -> Command {
    program_in(Path::new(env!("CARGO_TARGET_TMPDIR")))
}

pub fn finish(command: &mut Command) -> Outcome {
    let ended = command.output().unwrap();
    let [output, errors] =
        [ended.stdout, ended.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: ended.status.code().unwrap(), output, errors }
}

pub fn run(arguments: &[&str]) -> Outcome {
    finish(program().args(arguments))
}

fn check_with(luck: Option<(&str, &str)>, arguments: &[&str]) -> Result<(), String> {
    let ended = finish(program().envs(luck).args(arguments));
    if ended.status == 0 { Ok(()) } else { Err(format!("with {luck:?}: {}", ended.errors)) }
}

/// Runs a program that checks itself.
pub fn check_with_usual_luck(arguments: &[&str]) -> Result<(), String> {
    check_with(None, arguments)
}

/// Runs a program that checks itself twice: as usual, and with its first primes, points and vectors
/// made unlucky.
pub fn check_with_any_luck(arguments: &[&str]) -> Result<(), String> {
    check_with_usual_luck(arguments)?;
    check_with(Some(("COFACTOR_BAD_LUCK", "1")), arguments)
}

/// Both streams in the order that they were written, with `input` on standard input.
pub fn converse(mut command: Command, input: &str) -> String {
    let (mut reader, writer) = std::io::pipe().unwrap();
    command.stdin(Stdio::piped()).stdout(writer.try_clone().unwrap()).stderr(writer);
    let mut child = command.spawn().unwrap();
    drop(command);
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let mut text = String::new();
    reader.read_to_string(&mut text).unwrap();
    child.wait().unwrap();
    text
}

/// What the prompt answers to each entry, in a terminal of 80 columns.
pub fn answers(options: &[&str], entries: &[&str]) -> Vec<String> {
    let home = tempfile::tempdir().unwrap();
    let mut command = program_in(home.path());
    command.args(["-i", "--format", "pretty", "--seed", "1"]).args(options);
    let input: String = entries.iter().map(|entry| format!("print(\"§\")\n{entry}\n")).collect();
    converse(command, &input).split("§\n").skip(1).map(String::from).collect()
}

/// The entries, each after a prompt and before its answer.
pub fn transcript(options: &[&str], entries: &[&str]) -> String {
    let answers = answers(options, entries);
    assert_eq!(answers.len(), entries.len(), "{answers:#?}");
    entries.iter().zip(answers).map(|(entry, answer)| format!("> {entry}\n{answer}")).collect()
}

/// The files with this extension in a folder of the project, sorted.
pub fn project_files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let entries = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder).read_dir().unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|found| found == extension));
    paths.sort_unstable();
    assert!(!paths.is_empty(), "no .{extension} file in {folder}");
    paths
}

/// From the reference, which a test holds to the registry.
pub fn builtin_names() -> Vec<&'static str> {
    let lines = include_str!("../../docs/builtins.md").lines();
    lines.filter_map(|line| line.strip_prefix("### ")).collect()
}
