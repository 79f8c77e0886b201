//! The prompt, driven through a pseudo-terminal.

use std::path::Path;
use std::process::Command;

use rexpect::process::{Signal, WaitStatus};
use rexpect::session::{PtySession, spawn_command};

use crate::program::program_in;

/// The line editor asks for bracketed pastes when it is ready to read.
const READY: &str = "\x1b[?2004h";

struct Screen(PtySession);

impl Screen {
    fn start(home: &Path, arguments: &[&str]) -> Screen {
        let mut command = program_in(home);
        command.args(arguments);
        Screen(spawn_command(command, Some(60_000)).unwrap())
    }

    fn at_prompt(home: &Path) -> Screen {
        let mut screen = Screen::start(home, &["--ascii"]);
        screen.expect(READY);
        screen
    }

    fn press(&mut self, keys: &str) {
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
    }

    fn expect(&mut self, text: &str) {
        self.0.exp_string(text).unwrap();
    }

    /// Finishes an entry with `keys`, and waits for `answer` and the next prompt.
    fn enter(&mut self, keys: &str, answer: &str) {
        self.press(&format!("{keys}\r"));
        self.expect(answer);
        self.expect(READY);
    }

    fn ending_after(mut self, keys: &str) -> WaitStatus {
        self.press(keys);
        self.0.exp_eof().unwrap();
        self.0.process().wait().unwrap()
    }

    fn status_after(self, keys: &str) -> i32 {
        match self.ending_after(keys) {
            WaitStatus::Exited(_, status) => status,
            other => panic!("{other:?}"),
        }
    }
}

#[test]
fn entries_span_lines_and_can_be_pasted() {
    let home = tempfile::tempdir().unwrap();
    let mut screen = Screen::at_prompt(home.path());
    screen.enter("A = [10 2\r3 40]", "A = [  3  40 ]");
    screen.enter("\x1b[200~B = A^2;\ndet(B) +\n1\x1b[201~", "155237");
    screen.enter("(1 +\r\r", "error");
    assert_eq!(screen.status_after("\x04"), 0);
}

#[test]
fn tab_completes_and_a_signature_is_hinted() {
    let home = tempfile::tempdir().unwrap();
    let mut screen = Screen::at_prompt(home.path());
    screen.enter("result = bezout(12, 18);", "");
    screen.enter("resu\t.coe\t * [100, 1000]", "900");
    screen.press("charp\t");
    screen.expect("# charpoly(A, var = x");
    screen.enter("[1 2; 3 4], meth\t\"berk\t)", "x^2 - 5x - 2");
    assert_eq!(screen.status_after("quit\r"), 0);
}

#[test]
fn input_is_highlighted() {
    let home = tempfile::tempdir().unwrap();
    let mut screen = Screen::at_prompt(home.path());
    screen.press("for");
    screen.expect("\x1b[35mfor\x1b[0m");
}

#[test]
fn ctrl_c_stops_long_work_and_keeps_the_variables() {
    let home = tempfile::tempdir().unwrap();
    let mut screen = Screen::at_prompt(home.path());
    screen.enter("n = 1233;", "");
    screen.press("while true { n = 0; det(random(300), method = \"bareiss\") }\r");
    screen.expect("Ctrl-C stops");
    screen.press("\x03");
    screen.expect("interrupted");
    screen.expect(READY);
    screen.press("half a line\x03");
    screen.expect(READY);
    screen.enter("n + 1", "1234");
}

#[test]
fn ctrl_c_ends_a_script_by_the_signal() {
    let home = tempfile::tempdir().unwrap();
    let mut screen = Screen::start(home.path(), &["-e", "print(6 * 7); while true { }"]);
    screen.expect("42");
    let ending = screen.ending_after("\x03");
    assert!(matches!(ending, WaitStatus::Signaled(_, Signal::SIGINT, _)), "{ending:?}");
}

#[test]
fn redirected_results_leave_the_prompt_on_the_screen() {
    for (term, prompt) in [("xterm", READY), ("dumb", "> ")] {
        let home = tempfile::tempdir().unwrap();
        let mut command = Command::new("sh");
        command.args(["-c", "exec \"$0\" > out.txt", env!("CARGO_BIN_EXE_cofactor")]);
        command.env("HOME", home.path()).env_remove("XDG_DATA_HOME").env("TERM", term);
        command.current_dir(home.path());
        let mut screen = Screen(spawn_command(command, Some(60_000)).unwrap());
        screen.expect(prompt);
        screen.press("(6 *\r7)\r");
        screen.expect(prompt);
        assert_eq!(screen.status_after("\x04"), 0);
        assert_eq!(std::fs::read_to_string(home.path().join("out.txt")).unwrap(), "42\n");
    }
}

#[test]
fn history_outlives_the_shell_and_two_shells_share_it() {
    let home = tempfile::tempdir().unwrap();
    let [mut first, mut second] = [(); 2].map(|()| Screen::at_prompt(home.path()));
    first.enter("111 * 3", "333");
    second.enter("111 * 4", "444");
    first.enter("111 * 5", "555");
    assert_eq!([first, second].map(|screen| screen.status_after("\x04")), [0, 0]);
    let mut later = Screen::at_prompt(home.path());
    later.enter("\x1b[A\x1b[A + 1", "445");
    later.enter("\x1b[A\x1b[A\x1b[A\x1b[A + 1", "334");
}

#[test]
fn the_prompt_works_where_no_history_can_be_kept() {
    let home = tempfile::tempdir().unwrap();
    // Files in the way stop even a user whom no permission stops.
    for name in [".local", "Library", "cofactor"] {
        std::fs::write(home.path().join(name), "").unwrap();
    }
    let mut screen = Screen::at_prompt(home.path());
    screen.enter("111 * 3", "333");
    screen.enter("\x1b[A + 1", "334");
}
