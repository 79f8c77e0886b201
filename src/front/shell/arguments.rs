//! The command line.

use std::path::PathBuf;
use std::time::Duration;

use bytesize::ByteSize;
use clap::builder::PossibleValue;
use clap::{ColorChoice, CommandFactory, Parser, ValueEnum, ValueHint};
use clap_complete::Shell;
use clap_mangen::Man;

use crate::base::context::parallel;
use crate::front::limits::Limits;
use crate::front::system;
use crate::language::print::Format;

/// The arguments that mean nothing to the kernel.
const OF_THE_TERMINAL: [&str; 5] = ["evaluate", "interactive", "format", "color", "ascii"];

/// A shell for exact linear algebra over commutative domains
///
/// It finds products, determinants, adjoints, characteristic polynomials, normal forms and all the
/// solutions of linear and Diophantine systems, over the integers, the rationals, residues and
/// polynomials. At its prompt, help explains the language, and lesson teaches it. For example:
///
/// cofactor -e 'det([1 2; 3 x])'
#[derive(Parser)]
#[command(
    name = "cofactor",
    version,
    after_help = "With no script it opens the prompt, or runs standard input if that is not a \
                  terminal.\nExit status: 0; 1 for an error in the program; 2 for bad usage. Ctrl-C \
                  ends it by SIGINT (130), and a closed pipe by SIGPIPE (141) if statements are left."
)]
pub struct Arguments {
    /// The script to run, or - for standard input
    #[arg(value_name = "FILE.cof", conflicts_with = "evaluate", value_hint = ValueHint::FilePath)]
    pub script: Option<PathBuf>,

    /// `jupyter run` appends the names of its files, which it sends as cells itself
    #[arg(hide = true, requires = "kernel")]
    more_files: Vec<PathBuf>,

    /// Run this code
    #[arg(short, long = "eval", value_name = "CODE", allow_hyphen_values = true)]
    pub evaluate: Vec<String>,

    /// Stay at the prompt afterwards
    #[arg(short, long)]
    pub interactive: bool,

    /// How results are written [default: pretty on a terminal, else plain]
    #[arg(long)]
    pub format: Option<Format>,

    /// When to use colour; auto honours NO_COLOR
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,

    /// Draw with ASCII characters only
    #[arg(long)]
    pub ascii: bool,

    /// Make random numbers repeat from run to run
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,

    /// The number of threads [default: one per core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,

    /// Stop a script, or one entry at the prompt, after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,

    /// Stop work that needs more than this, such as 500MB or 16GiB [default: 4GiB]
    #[arg(long, value_name = "SIZE")]
    pub max_memory: Option<ByteSize>,

    /// Register the Jupyter kernel, with the --seed, --threads, --timeout and --max-memory given here
    #[arg(long, conflicts_with_all = OF_THE_TERMINAL, conflicts_with_all = ["kernel", "script"])]
    pub install_kernel: bool,

    /// Run as the Jupyter kernel; Jupyter does this, with its connection file
    #[arg(long, value_name = "FILE", conflicts_with_all = OF_THE_TERMINAL, value_hint = ValueHint::FilePath)]
    pub kernel: Option<PathBuf>,

    /// Print the completion script for this shell
    #[arg(long, value_name = "SHELL", exclusive = true)]
    completions: Option<Shell>,

    /// Print the manual page, for man
    #[arg(long, exclusive = true)]
    manual: bool,
}

impl Arguments {
    /// Sets the process up to run code.
    pub fn limits(&self) -> Limits {
        system::supply();
        parallel::set_threads(self.threads.map_or(0, usize::from));
        Limits::new(self.seed, self.max_memory.map(|size| size.as_u64()), self.timeout)
    }

    /// The options that an installed kernel is started with.
    pub fn for_kernel(&self) -> Vec<String> {
        let options = [
            self.seed.map(|seed| format!("--seed={seed}")),
            self.threads.map(|count| format!("--threads={count}")),
            self.timeout.map(|limit| format!("--timeout={}", limit.as_secs_f64())),
            self.max_memory.map(|size| format!("--max-memory={}", size.as_u64())),
        ];
        options.into_iter().flatten().collect()
    }

    /// The text that describes the program itself, if that is what was asked for.
    pub fn description(&self) -> Option<Vec<u8>> {
        let mut command = Arguments::command();
        let mut text = Vec::new();
        match self.completions {
            Some(shell) => clap_complete::generate(shell, &mut command, "cofactor", &mut text),
            None if self.manual => Man::new(command).render(&mut text).ok()?,
            None => return None,
        }
        Some(text)
    }
}

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Format] {
        &[Format::Pretty, Format::Plain, Format::Latex, Format::Json]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let (name, help) = match self {
            Format::Pretty => ("pretty", "Aligned, and fitted to the terminal"),
            Format::Plain => ("plain", "One line that evaluates to the same value"),
            Format::Latex => ("latex", "For math mode, with the package amsmath"),
            Format::Json => ("json", "One object per result"),
        };
        Some(PossibleValue::new(name).help(help))
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds > 0.0);
    let seconds = seconds.ok_or("expected a positive number of seconds")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}
