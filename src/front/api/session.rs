//! The language, for Rust programs.

use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Duration;

use crate::base::context::{Context, DEFAULT_MAX_MEMORY, Random};
use crate::base::error::{ErrorKind, Result, Source};
use crate::front::system;
use crate::language::eval::{Console, Interpreter};
use crate::language::print::Style;

/// An evaluator that keeps its variables from one program to the next.
///
/// ```
/// let mut session = cofactor::Session::new();
/// session.evaluate("A = [1 2; 3 4]")?;
/// assert_eq!(session.evaluate("charpoly(A)")?, "x^2 - 5*x - 2");
/// # Ok::<(), cofactor::Error>(())
/// ```
pub struct Session {
    interpreter: Interpreter,
    context: Context,
    seed: Option<u64>,
    time_limit: Option<Duration>,
    lines: Receiver<Message>,
    output: String,
    notes: Vec<String>,
}

enum Message {
    Output(String),
    Note(String),
}

struct Collector(Sender<Message>);

impl Console for Collector {
    fn write(&mut self, text: &str) -> Result<()> {
        // The session holds the other end for as long as it can run anything.
        let _ = self.0.send(Message::Output(text.into()));
        Ok(())
    }

    fn note(&mut self, text: &str) {
        let _ = self.0.send(Message::Note(text.into()));
    }
}

impl Session {
    /// A session with no variables.
    pub fn new() -> Session {
        system::supply();
        let (sender, lines) = channel();
        let interpreter = Interpreter::new(Style::default(), Box::new(Collector(sender)));
        Session {
            interpreter,
            context: Context::new(Random::new(None), DEFAULT_MAX_MEMORY),
            seed: None,
            time_limit: None,
            lines,
            output: String::new(),
            notes: Vec::new(),
        }
    }

    /// The same session, with random numbers that repeat from run to run.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Session {
        let context = Context::new(Random::from_seed(seed), self.context.max_memory());
        Session { context, seed: Some(seed), ..self }
    }

    /// The same session, in which each program is stopped after this long.
    #[must_use]
    pub fn with_time_limit(self, limit: Duration) -> Session {
        Session { time_limit: Some(limit), ..self }
    }

    /// The same session, which refuses any one result that needs more than this. The default is 4
    /// GiB.
    #[must_use]
    pub fn with_memory_limit(self, bytes: u64) -> Session {
        Session { context: Context::new(Random::new(self.seed), bytes), ..self }
    }

    /// The same session, in which `read`, `write`, `save` and `run` are errors. No other builtin
    /// touches a file.
    ///
    /// ```
    /// let mut session = cofactor::Session::new().without_files();
    /// let error = session.evaluate(r#"read("A.csv")"#).unwrap_err();
    /// assert_eq!(error.kind(), cofactor::ErrorKind::Unsupported);
    /// ```
    #[must_use]
    pub fn without_files(mut self) -> Session {
        self.interpreter.allows_files = false;
        self
    }

    /// Runs a program, and returns what it prints in the plain format, without the last line break.
    ///
    /// # Errors
    ///
    /// The first error ends the program. The statement that failed has changed no variable, and
    /// [`Session::output`] has what was printed before it.
    pub fn evaluate(&mut self, program: &str) -> Result<String> {
        let context = self.context.within(self.time_limit);
        let outcome = context.run(|| self.interpreter.run(Source::new(None, program)));
        let mut printed = Vec::new();
        self.notes.clear();
        for line in self.lines.try_iter() {
            match line {
                Message::Output(text) => printed.push(text),
                Message::Note(text) => self.notes.push(text),
            }
        }
        self.output = printed.join("\n");
        match outcome {
            Err(error) if error.kind() != ErrorKind::Quit => Err(error),
            _ => Ok(self.output.clone()),
        }
    }

    /// What the last program printed, whether or not it failed.
    ///
    /// ```
    /// let mut session = cofactor::Session::new();
    /// assert!(session.evaluate("print(6 * 7); 1/0").is_err());
    /// assert_eq!(session.output(), "42");
    /// ```
    pub fn output(&self) -> &str {
        &self.output
    }

    /// The notes on the last program, such as what `read` assumed. Their wording may change.
    ///
    /// ```
    /// let mut session = cofactor::Session::new();
    /// session.evaluate("isprime(2^127 - 1)")?;
    /// assert!(session.notes()[0].contains("probable"));
    /// # Ok::<(), cofactor::Error>(())
    /// ```
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}

impl Default for Session {
    fn default() -> Session {
        Session::new()
    }
}

impl std::fmt::Debug for Session {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("Session").finish_non_exhaustive()
    }
}
