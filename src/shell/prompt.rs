//! The loop that reads entries, and its history.

use std::path::PathBuf;

use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{ColorMode, CompletionType, Config, Editor};

use super::editor::Assistant;
use super::{FAILED, Shell};
use crate::builtins::Host;
use crate::error::{ErrorKind, Source};
use crate::eval::Interpreter;
use crate::print::Role;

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

/// Returns the exit status.
pub fn interact(shell: &mut Shell) -> u8 {
    match read_entries(shell) {
        Ok(()) | Err(ReadlineError::Eof) => 0,
        Err(cause) => {
            shell.terminal.remark(&format!("cannot read from the terminal: {cause}"));
            FAILED
        }
    }
}

fn read_entries(shell: &mut Shell) -> rustyline::Result<()> {
    let style = shell.terminal.style();
    let config = Config::builder()
        .completion_type(CompletionType::List)
        .completion_show_all_if_ambiguous(true)
        .max_history_size(HISTORY_ENTRIES)?
        .color_mode(if style.color { ColorMode::Forced } else { ColorMode::Disabled });
    let mut editor = Editor::<Assistant, FileHistory>::with_config(config.build())?;
    let history = history_file();
    history.iter().for_each(|path| drop(editor.load_history(path)));
    let greeting =
        format!("cofactor {}: try help or lesson; Ctrl-D leaves.", env!("CARGO_PKG_VERSION"));
    shell.terminal.complain(&style.paint(Role::Faint, &greeting));
    shell.interpreter.at_prompt = true;
    loop {
        editor.set_helper(Some(Assistant::new(
            shell.terminal.style(),
            &shell.interpreter.variables(),
        )));
        let entry = match editor.readline(&(PROMPT, &style.paint(Role::Prompt, PROMPT))) {
            Err(ReadlineError::Interrupted | ReadlineError::Signal(_)) => continue,
            Err(ReadlineError::Io(cause)) if cause.kind() == std::io::ErrorKind::InvalidData => {
                shell.terminal.remark("that input was not UTF-8");
                continue;
            }
            entry => entry?,
        };
        // Saving at once keeps the entry through a crash, and merges with other shells.
        if entry.len() <= LONGEST_ENTRY && editor.add_history_entry(entry.trim_end())? {
            history.iter().for_each(|path| drop(editor.append_history(path)));
        }
        let work = |interpreter: &mut Interpreter| match entry.trim() {
            "" => interpreter.continue_lesson(),
            _ => interpreter.run(Source::new(None, entry)),
        };
        if shell.run(work) == Err(ErrorKind::Quit) {
            return Ok(());
        }
    }
}
