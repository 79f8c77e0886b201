//! From the arguments of the process to its exit status.

use std::io::{IsTerminal, Write};
use std::process::ExitCode;

use clap::Parser;

use super::arguments::Arguments;
use super::ending::Ending;
use super::prompt;
use super::runner::Shell;
use crate::base::error::{ErrorKind, Result, Source};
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
    if let Some(note) = note {
        shell.terminal.remark(&note);
    }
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
