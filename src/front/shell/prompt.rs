//! The loop that reads entries, and its history.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{Behavior, ColorMode, CompletionType, Config, Editor};

use super::editor::Assistant;
use super::ending::Ending;
use super::runner::Shell;
use crate::base::error::{ErrorKind, Source};
use crate::front::assist::goes_on;
use crate::language::builtins::Host;
use crate::language::eval::Interpreter;
use crate::language::print::Role;

const PROMPT: &str = "> ";
const HISTORY_ENTRIES: usize = 5000;
/// A pasted matrix that is longer than this stays out of the history.
const LONGEST_ENTRY: usize = 100_000;

/// Without a folder that can be written, the history lasts until the shell is left.
fn history_file() -> Option<PathBuf> {
    let folder = directories::ProjectDirs::from("", "", "cofactor")?.data_dir().to_owned();
    std::fs::create_dir_all(&folder).ok()?;
    Some(folder.join("history"))
}

pub fn interact(shell: &mut Shell) -> Ending {
    match read_entries(shell) {
        _ if shell.terminal.is_unheard() => Ending::Unheard,
        Ok(()) | Err(ReadlineError::Eof) => Ending::Done,
        Err(cause) => {
            shell.terminal.remark(&format!("cannot read from the terminal: {cause}"));
            Ending::Failed
        }
    }
}

/// Where the line editor draws, unless it could only do so among redirected results.
fn screen() -> Option<Behavior> {
    if io::stdout().is_terminal() {
        return Some(Behavior::Stdio);
    }
    // On these the editor writes its prompt to standard output, whatever it is told.
    let name = std::env::var("TERM").unwrap_or_default().to_lowercase();
    if ["dumb", "cons25", "emacs"].contains(&name.as_str()) {
        return None;
    }
    if !io::stdin().is_terminal() {
        return Some(Behavior::Stdio);
    }
    (cfg!(not(unix)) || File::open("/dev/tty").is_ok()).then_some(Behavior::PreferTerm)
}

/// An entry without the line editor.
fn unedited_entry() -> rustyline::Result<String> {
    if io::stdin().is_terminal() {
        write!(io::stderr(), "{PROMPT}")?;
    }
    let mut entry = String::new();
    while io::stdin().read_line(&mut entry)? > 0 {
        if !goes_on(entry.strip_suffix('\n').unwrap_or(&entry)) {
            return Ok(entry);
        }
    }
    if entry.is_empty() { Err(ReadlineError::Eof) } else { Ok(entry) }
}

fn read_entries(shell: &mut Shell) -> rustyline::Result<()> {
    let style = shell.terminal.entry_style();
    let screen = screen();
    let config = Config::builder()
        .behavior(screen.unwrap_or_default())
        .completion_type(CompletionType::List)
        .completion_show_all_if_ambiguous(true)
        .max_history_size(HISTORY_ENTRIES)?
        .color_mode(if style.has_color() { ColorMode::Forced } else { ColorMode::Disabled });
    let mut editor = Editor::<Assistant, FileHistory>::with_config(config.build())?;
    let history = history_file();
    if let Some(path) = &history {
        // The first time, there is no such file.
        let _ = editor.load_history(path);
    }
    let greeting =
        format!("cofactor {}: try help or lesson; Ctrl-D leaves.", env!("CARGO_PKG_VERSION"));
    shell.terminal.complain(&style.paint(Role::Faint, &greeting));
    shell.interpreter.at_prompt = true;
    while !shell.terminal.is_unheard() {
        editor.set_helper(Some(Assistant::new(
            shell.terminal.entry_style(),
            &shell.interpreter.variables(),
        )));
        let entry = match screen {
            Some(_) => editor.readline(&(PROMPT, &style.paint(Role::Prompt, PROMPT))),
            None => unedited_entry(),
        };
        let entry = match entry {
            Err(ReadlineError::Interrupted | ReadlineError::Signal(_)) => continue,
            Err(ReadlineError::Io(cause)) if cause.kind() == io::ErrorKind::InvalidData => {
                shell.terminal.remark("that input was not UTF-8");
                continue;
            }
            entry => entry?,
        };
        // Saving at once keeps the entry through a crash, and merges with other shells.
        if entry.len() <= LONGEST_ENTRY
            && editor.add_history_entry(entry.trim_end())?
            && let Some(path) = &history
        {
            let _ = editor.append_history(path);
        }
        let work = |interpreter: &mut Interpreter| match entry.trim() {
            "" => interpreter.continue_lesson(),
            _ => interpreter.run(Source::new(None, entry)),
        };
        if shell.run(work) == Err(ErrorKind::Quit) {
            break;
        }
    }
    Ok(())
}
