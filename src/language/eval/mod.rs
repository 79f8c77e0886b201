//! The tree walker.

mod advice;
mod calls;
mod expressions;
mod lesson;
mod scopes;
mod scripts;
mod statements;

use std::sync::Arc;

use rustc_hash::FxHashSet;

pub use scopes::CONSTANTS;
use scopes::Scopes;

use crate::algebra::solver::Problem;
use crate::base::context::{catch, deeper};
use crate::base::error::{Error, Result, Source, Span};
use crate::base::symbol::Symbol;
use crate::language::builtins::{self, Given, Host, help};
use crate::language::print::{self, Style};
use crate::language::syntax::tree::{Action, Expression, Statement};
use crate::language::syntax::{Origin, Parsed, parse_foreign};
use crate::language::value::Value;

/// The most levels of calls and brackets, taken together, that may be open at once.
const MAX_DEPTH: usize = 400_000;

/// Where output goes.
pub trait Console: Send {
    /// Writes lines of results.
    fn write(&mut self, text: &str) -> Result<()>;
    fn note(&mut self, text: &str);
}

/// Why evaluation leaves its path.
enum Exit {
    Error(Error),
    Return(Value),
    Break,
    Continue,
}

type Flow<T> = Result<T, Exit>;

impl From<Error> for Exit {
    fn from(error: Error) -> Exit {
        Exit::Error(error)
    }
}

impl From<Exit> for Error {
    fn from(exit: Exit) -> Error {
        match exit {
            Exit::Error(error) => error,
            _ => Error::invalid("return, break and continue cannot leave this argument"),
        }
    }
}

pub struct Interpreter {
    pub style: Style,
    /// At the prompt, assignments echo and new indeterminates are noted.
    pub at_prompt: bool,
    pub allows_files: bool,
    console: Box<dyn Console>,
    scopes: Scopes,
    advised: advice::Advised,
    source: Arc<Source>,
    depth: usize,
    calls: usize,
    scripts: usize,
    lesson: Option<lesson::Lesson>,
    next_lesson: Option<&'static str>,
}

impl Interpreter {
    pub fn new(style: Style, console: Box<dyn Console>) -> Interpreter {
        let (scopes, source) = (Scopes::default(), Source::new(None, ""));
        Interpreter {
            style,
            at_prompt: false,
            allows_files: true,
            console,
            scopes,
            advised: advice::Advised::new(),
            source,
            depth: 0,
            calls: 0,
            scripts: 0,
            lesson: None,
            next_lesson: None,
        }
    }

    /// Runs a program up to its first error. The statement that fails changes no variable.
    pub fn run(&mut self, source: Arc<Source>) -> Result<()> {
        if scripts::is_saved(&source)? {
            catch(|| self.include(source)).inspect_err(|_| self.recover())?;
            self.scopes.commit();
            return Ok(());
        }
        let origin = if self.at_prompt { Origin::Prompt } else { Origin::Script };
        let (source, statements) = self.parse(source, origin)?;
        for statement in &statements {
            self.execute(&source, statement, self.at_prompt)?;
            self.next_lesson.take().map_or(Ok(()), |text| self.begin_lesson(text))?;
        }
        Ok(())
    }

    /// The statements, and the text that their spans refer to.
    fn parse(
        &mut self,
        source: Arc<Source>,
        origin: Origin,
    ) -> Result<(Arc<Source>, Vec<Statement>)> {
        let Parsed { source, statements, notes } = parse_foreign(source, origin)?;
        notes.iter().for_each(|note| self.console.note(note));
        Ok((source, statements))
    }

    /// Runs a statement that stands in no other, and shows its value.
    fn execute(&mut self, source: &Arc<Source>, statement: &Statement, echoes: bool) -> Result<()> {
        self.source = source.clone();
        let value = self.statement(statement, true).inspect_err(|_| self.recover())?;
        self.scopes.commit();
        let shown = catch(|| self.show(statement, value, echoes));
        // The value is `ans` even if it could not be shown.
        self.scopes.commit();
        self.pass_on_remarks(statement.span);
        shown.map_err(|error| error.at(source, statement.span))
    }

    /// Takes back what an unfinished statement did.
    pub fn recover(&mut self) {
        (self.depth, self.calls, self.next_lesson) = (0, 0, None);
        self.scripts = 0;
        self.scopes.roll_back();
    }

    fn show(&mut self, statement: &Statement, value: Value, echoes: bool) -> Result<()> {
        let new = self.scopes.take_new_indeterminates();
        if self.at_prompt && !self.is_in_lesson() && !new.is_empty() {
            let names: Vec<_> = new.iter().take(12).map(|name| name.name()).collect();
            let plural = if new.len() > 1 { "s" } else { "" };
            let more = if new.len() > names.len() { ", …" } else { "" };
            self.console.note(&format!("new indeterminate{plural} {}{more}", names.join(", ")));
        }
        self.advise_on_new_indeterminates(statement.span, &new);
        let (name, value) = match &statement.action {
            Action::Assign { name, .. } if echoes => (Some(*name), self.scopes.get(*name).cloned()),
            Action::Evaluate(_) if !matches!(value, Value::Nothing) => {
                self.scopes.set_answer(value.clone());
                (None, Some(value))
            }
            _ => (None, None),
        };
        match value.filter(|_| !statement.quiet) {
            Some(value) => self.console.write(&print::result(&self.style, name, &value)),
            None => Ok(()),
        }
    }

    fn at<T>(&self, span: Span, outcome: Result<T>) -> Flow<T> {
        outcome.map_err(|error| Exit::Error(error.at(&self.source, span)))
    }

    /// One level further into the program, with room on the stack for it.
    fn nested<T>(&mut self, level: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<T> {
        if self.depth >= MAX_DEPTH {
            return Err(
                Error::too_large("the recursion is too deep for expressions this nested").into()
            );
        }
        self.depth += 1;
        let outcome = deeper(|| level(self));
        self.depth -= 1;
        outcome
    }
}

impl Host for Interpreter {
    fn evaluate(&mut self, expression: &Expression) -> Result<Value> {
        Ok(self.expression(expression)?)
    }

    fn call(&mut self, function: &Value, arguments: Vec<Given>) -> Result<Value> {
        self.call_value(function, arguments)
    }

    fn operand_named(&mut self, name: Symbol) -> Value {
        self.scopes.operand(name)
    }

    fn has_value(&self, name: Symbol) -> bool {
        self.scopes.bound(name).is_some()
    }

    fn builtin_names(&self) -> FxHashSet<&'static str> {
        builtins::names().collect()
    }

    fn problem_of(&self, builtin: &str) -> Option<Problem> {
        builtins::find(builtin)?.problem
    }

    fn help_overview(&self) -> String {
        help::overview(&self.style)
    }

    fn help_page(&self, name: &str) -> Result<String> {
        help::page(&self.style, name)
    }

    fn source(&self) -> &Arc<Source> {
        &self.source
    }

    fn variables(&self) -> Vec<(Symbol, Value)> {
        self.scopes.globals()
    }

    fn forget(&mut self, name: Symbol) {
        self.scopes.forget(name);
    }

    fn allows_files(&self) -> bool {
        self.allows_files
    }

    fn run_script(&mut self, source: Arc<Source>) -> Result<()> {
        self.include(source)
    }

    fn start_lesson(&mut self, text: &'static str) {
        self.next_lesson = Some(text);
    }

    fn style(&self) -> Style {
        self.style
    }

    fn write(&mut self, text: &str) -> Result<()> {
        self.console.write(text)
    }

    fn note(&mut self, text: &str) {
        self.console.note(text);
    }

    fn advise(&mut self, span: Option<Span>, text: &str) {
        self.advise_at(span.unwrap_or_default(), text);
    }
}
