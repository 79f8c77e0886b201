//! Runs scripts and entries under the limits, with the progress line and Ctrl-C.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;

use super::arguments::Arguments;
use super::ending::Ending;
use super::memory;
use super::progress::Watcher;
use super::terminal::Terminal;
use crate::base::context::{Context, Random, parallel};
use crate::base::error::{Error, ErrorKind, Result};
use crate::front::system;
use crate::language::eval::Interpreter;

pub struct Shell {
    pub interpreter: Interpreter,
    pub context: Context,
    pub terminal: Terminal,
    watcher: Watcher,
    time_limit: Option<Duration>,
}

impl Shell {
    pub fn new(arguments: &Arguments) -> Shell {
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
    pub fn stop_on_interrupt(&self) {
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
    pub fn run(
        &mut self,
        work: impl FnOnce(&mut Interpreter) -> Result<()>,
    ) -> Result<(), ErrorKind> {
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
    use clap::Parser;

    use super::*;
    use crate::base::error::Source;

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
