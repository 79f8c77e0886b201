//! The program: its arguments, scripts and the prompt.

mod allowance;
mod arguments;
mod completion;
mod editor;
mod ending;
mod memory;
mod progress;
mod prompt;
mod terminal;

use std::io::{IsTerminal, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;

use arguments::Arguments;
use ending::Ending;
use progress::Watcher;
use terminal::Terminal;

use crate::base::context::{Context, Random, parallel};
use crate::base::error::{Error, ErrorKind, Result, Source};
use crate::front::system;
use crate::language::eval::Interpreter;
use crate::language::files::{self, Loaded};

/// Runs the `cofactor` program with the arguments of this process.
pub fn command_line() -> ExitCode {
    let ending = match Arguments::try_parse() {
        Ok(arguments) => match arguments.description() {
            Some(text) => Ending::after_writing(std::io::stdout().write_all(&text)),
            None => work(&arguments),
        },
        Err(refusal) if refusal.use_stderr() => refusal.exit(),
        Err(help) => Ending::after_writing(help.print()),
    };
    ExitCode::from(ending.status())
}

fn hush_expected_panics() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !crate::base::context::expects_panics() {
            report(panic);
        }
    }));
}

fn work(arguments: &Arguments) -> Ending {
    hush_expected_panics();
    // Freeing large values entry by entry would only delay the exit.
    let shell = Box::leak(Box::new(Shell::new(arguments)));
    let script = match shell.context.run(|| script(arguments)) {
        Ok(script) => script,
        Err(error) => {
            shell.terminal.report(&error);
            return if error.kind() == ErrorKind::TooLarge {
                Ending::Failed
            } else {
                Ending::BadUsage
            };
        }
    };
    shell.stop_on_interrupt();
    let Some(Loaded { source, note }) = script else { return prompt::interact(shell) };
    note.inspect(|note| shell.terminal.remark(note));
    match shell.run(|interpreter| interpreter.run(source)) {
        Err(ErrorKind::Quit) => Ending::Done,
        Err(ErrorKind::Interrupted) if shell.terminal.is_unheard() => Ending::Unheard,
        _ if arguments.interactive => prompt::interact(shell),
        Err(ErrorKind::Interrupted) => Ending::Interrupted,
        Err(_) => Ending::Failed,
        Ok(()) => Ending::Done,
    }
}

fn script(arguments: &Arguments) -> Result<Option<Loaded>> {
    match &arguments.script {
        _ if !arguments.evaluate.is_empty() => Ok(Some(Loaded {
            source: Source::new(None, arguments.evaluate.join("\n")),
            note: None,
        })),
        Some(path) if path.as_os_str() != "-" => files::load(path).map(Some),
        None if arguments.interactive || std::io::stdin().is_terminal() => Ok(None),
        _ => files::load_from("<stdin>".as_ref(), std::io::stdin()).map(Some),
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
        system::supply();
        let random = Random::new(arguments.seed);
        let context = Context::new(
            random,
            arguments.max_memory.map_or_else(memory::default_limit, |size| size.as_u64()),
        );
        if std::env::var_os("COFACTOR_BAD_LUCK").is_some() {
            context.set_bad_luck();
        }
        let watcher = Watcher::new(&context, arguments.ascii);
        let terminal = Terminal::new(arguments, &context, watcher.clone());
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
                std::process::exit(Ending::Interrupted.status().into());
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
        let was_interrupted = self.context.set_interrupted(false) && !self.terminal.is_unheard();
        if was_interrupted && outcome.is_ok() {
            // It came after the last checkpoint, and must still stop a shell's loop.
            return Err(ErrorKind::Interrupted);
        }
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
