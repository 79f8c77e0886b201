//! The program: its arguments, scripts and the prompt.

mod arguments;
mod completion;
mod editor;
mod memory;
mod progress;
mod prompt;
mod terminal;

use std::io::{IsTerminal, Read, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;
use std::sync::Arc;
use std::time::Duration;

use clap::Parser;

use arguments::Arguments;
use progress::Watcher;
use terminal::Terminal;

use crate::context::{Context, Random, parallel};
use crate::error::{Error, ErrorKind, Result, Source};
use crate::eval::Interpreter;
use crate::files;

const FAILED: u8 = 1;
const BAD_USAGE: u8 = 2;
const INTERRUPTED: u8 = 130;

/// Runs the `cofactor` program with the arguments of this process.
pub fn command_line() -> ExitCode {
    let arguments = Arguments::parse();
    if let Some(text) = arguments.description() {
        // A reader that stops early, as a pager may, is no error.
        let _ = std::io::stdout().write_all(&text);
        return ExitCode::SUCCESS;
    }
    let mut shell = Shell::new(&arguments);
    let script = match script(&arguments) {
        Ok(script) => script,
        Err(error) => {
            shell.terminal.report(&error);
            return ExitCode::from(BAD_USAGE);
        }
    };
    shell.stop_on_interrupt();
    let stays = arguments.interactive || script.is_none();
    let status = match script.map(|source| shell.run(|interpreter| interpreter.run(source))) {
        Some(Err(ErrorKind::Quit)) => 0,
        _ if stays => prompt::interact(&mut shell),
        Some(Err(ErrorKind::Interrupted)) => INTERRUPTED,
        Some(Err(_)) => FAILED,
        _ => 0,
    };
    // Freeing large values entry by entry would only delay the exit.
    std::mem::forget(shell);
    ExitCode::from(status)
}

fn script(arguments: &Arguments) -> Result<Option<Arc<Source>>> {
    match &arguments.script {
        _ if !arguments.evaluate.is_empty() => {
            Ok(Some(Source::new(None, arguments.evaluate.join("\n"))))
        }
        Some(path) if path.as_os_str() != "-" => files::load(path).map(Some),
        None if arguments.interactive || std::io::stdin().is_terminal() => Ok(None),
        _ => {
            let (name, mut bytes) = ("<stdin>", Vec::new());
            let read = std::io::stdin().take(1 << 31).read_to_end(&mut bytes);
            read.map_err(|cause| Error::invalid(format!("cannot read {name}: {cause}")))?;
            Ok(Some(Source::new(Some(name), files::decode(name, &bytes)?)))
        }
    }
}

struct Shell {
    interpreter: Interpreter,
    context: Context,
    terminal: Terminal,
    watcher: Watcher,
    time_limit: Option<Duration>,
}

impl Shell {
    fn new(arguments: &Arguments) -> Shell {
        let random = Random::new(arguments.seed);
        let context = Context::new(
            random,
            arguments.max_memory.map_or_else(memory::default_limit, |size| size.as_u64()),
        );
        if std::env::var_os("COFACTOR_BAD_LUCK").is_some() {
            context.set_bad_luck();
        }
        let watcher = Watcher::new(&context, arguments.ascii);
        let terminal = Terminal::new(arguments, watcher.clone());
        parallel::set_threads(arguments.threads.map_or(0, usize::from));
        let interpreter = Interpreter::new(terminal.style(), Box::new(terminal.clone()));
        Shell { interpreter, context, terminal, watcher, time_limit: arguments.timeout }
    }

    /// The first Ctrl-C stops the computation. A second one, before that has happened, leaves.
    fn stop_on_interrupt(&self) {
        let context = self.context.clone();
        // Without a handler Ctrl-C still ends the program, which is the next best thing.
        let _ = ctrlc::set_handler(move || {
            if context.set_interrupted(true) {
                std::process::exit(INTERRUPTED.into());
            }
        });
    }

    /// Runs a script or an entry, and reports its error. Even a bug leaves the variables as they
    /// were.
    fn run(&mut self, work: impl FnOnce(&mut Interpreter) -> Result<()>) -> Result<(), ErrorKind> {
        self.interpreter.style = self.terminal.style();
        self.context.set_interrupted(false);
        let context = self.context.within(self.time_limit);
        let work = AssertUnwindSafe(|| context.run(|| work(&mut self.interpreter)));
        let outcome = self
            .watcher
            .watching(|| memory::guarding(&context, || catch_unwind(work)))
            .unwrap_or_else(|_| {
                self.interpreter.recover();
                Err(Error::new(ErrorKind::Internal, "this is a bug in cofactor").with_hint(
                    "your variables are unchanged; please report it with the lines above",
                ))
            });
        self.context.set_interrupted(false);
        outcome.map_err(|error| {
            self.terminal.report(&error);
            error.kind()
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_is_an_error_that_keeps_the_variables() {
        let mut shell = Shell::new(&Arguments::parse_from(["cofactor"]));
        let entry =
            |text| move |interpreter: &mut Interpreter| interpreter.run(Source::new(None, text));
        assert_eq!(shell.run(entry("n = 7;")), Ok(()));
        assert_eq!(shell.run(|_| panic!("a planted bug")), Err(ErrorKind::Internal));
        assert_eq!(shell.run(entry("assert(n == 7)")), Ok(()));
    }
}
