//! The command line.

use std::path::PathBuf;
use std::time::Duration;

use bytesize::ByteSize;
use clap::{ColorChoice, Parser, ValueHint};

use crate::print::Format;

/// A shell for exact linear algebra over commutative domains
#[derive(Parser)]
#[command(
    name = "cofactor",
    version,
    after_help = "With no script it opens the prompt, or runs standard input if that is not a terminal.\n\
        Exit status: 0; 1 for an error in the program; 2 for bad usage; 130 after Ctrl-C."
)]
pub struct Arguments {
    /// The script to run, or - for standard input
    #[arg(value_name = "FILE.cof", conflicts_with = "evaluate", value_hint = ValueHint::FilePath)]
    pub script: Option<PathBuf>,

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
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds > 0.0);
    let seconds = seconds.ok_or("expected a positive number of seconds")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}
