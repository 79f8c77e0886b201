//! The registry of builtins, with one file per topic.
//!
//! A builtin is one record. Calls, help, completion, the reference manual and its tests all read
//! it.

mod build;
mod call;
mod classroom;
mod compare;
mod constructors;
mod eigen;
mod elimination;
mod exercises;
mod files;
mod foreign;
pub mod help;
mod inside;
mod lessons;
mod normal;
mod numbers;
mod pictures;
mod plots;
mod polynomials;
mod problems;
mod rings;
mod shape;
mod shell;
mod signature;
mod systems;
mod trace;

use std::sync::{Arc, LazyLock};

use rustc_hash::FxHashMap;

pub use call::{Call, Given, no_effect};
pub use files::{SAVED_HEADER, SAVED_VERSION};
pub use foreign::foreign_hint;
pub use signature::Parameter;

use crate::algebra::solver::Problem;
use crate::base::error::{Result, Source, Span};
use crate::base::symbol::Symbol;
use crate::language::print::Style;
use crate::language::syntax::tree::{Argument, Expression};
use crate::language::value::Value;

/// What a builtin may ask of the evaluator.
pub trait Host {
    fn evaluate(&mut self, expression: &Expression) -> Result<Value>;
    fn call(&mut self, function: &Value, arguments: Vec<Given>) -> Result<Value>;

    fn apply(&mut self, function: &Value, arguments: Vec<Value>) -> Result<Value> {
        let given = |value| Given { name: None, value, span: None };
        self.call(function, arguments.into_iter().map(given).collect())
    }

    /// What the name stands for in arithmetic.
    fn operand_named(&mut self, name: Symbol) -> Value;
    /// Whether the name is that of a variable or a constant.
    fn has_value(&self, name: Symbol) -> bool;

    /// The text that is running.
    fn source(&self) -> &Arc<Source>;
    /// The global variables, in the order of their names.
    fn variables(&self) -> Vec<(Symbol, Value)>;
    fn forget(&mut self, name: Symbol);
    fn style(&self) -> Style;
    /// Writes lines to standard output.
    fn write(&mut self, text: &str) -> Result<()>;
    /// Writes lines that are no value, such as help, as the format requires.
    fn write_page(&mut self, text: &str) -> Result<()> {
        self.write(&crate::language::print::page(&self.style(), text))
    }

    fn allows_files(&self) -> bool;

    fn run_script(&mut self, source: Arc<Source>) -> Result<()>;
    /// Plays a lesson once the running statement has ended.
    fn start_lesson(&mut self, text: &'static str);
    /// Writes a remark to standard error.
    fn note(&mut self, text: &str);

    /// The same, but once for this place in the running text.
    fn advise(&mut self, span: Option<Span>, text: &str);
}

#[derive(Clone, Copy)]
pub enum Run {
    Values(fn(&mut Call) -> Result<Value>),
    /// With its arguments not yet evaluated.
    Expressions(fn(&mut dyn Host, &[Argument]) -> Result<Value>),
}

pub struct Builtin {
    /// The name and the parameters, in the form that [`signature`] describes.
    pub signature: &'static str,
    pub aliases: &'static [&'static str],
    pub summary: &'static str,
    pub details: &'static str,
    /// Whose methods `method =` names.
    pub problem: Option<Problem>,
    /// Programs, each with its plain output.
    pub examples: &'static [(&'static str, &'static str)],
    pub run: Run,
}

impl Builtin {
    /// The fields that most builtins leave empty.
    const USUAL: Builtin = Builtin {
        signature: "",
        aliases: &[],
        summary: "",
        details: "",
        problem: None,
        examples: &[],
        run: Run::Values(|_| Ok(Value::Nothing)),
    };

    pub fn name(&self) -> &'static str {
        self.signature.split_once('(').map_or(self.signature, |(name, _)| name)
    }
}

pub struct Topic {
    pub name: &'static str,
    pub title: &'static str,
    pub builtins: &'static [Builtin],
}

pub const TOPICS: &[Topic] = &[
    build::TOPIC,
    shape::TOPIC,
    problems::TOPIC,
    elimination::TOPIC,
    eigen::TOPIC,
    normal::TOPIC,
    numbers::TOPIC,
    polynomials::TOPIC,
    rings::TOPIC,
    inside::TOPIC,
    classroom::TOPIC,
    pictures::TOPIC,
    files::TOPIC,
    shell::TOPIC,
];

pub fn all() -> impl Iterator<Item = &'static Builtin> {
    TOPICS.iter().flat_map(|topic| topic.builtins)
}

/// Every name that calls a builtin.
pub fn names() -> impl Iterator<Item = &'static str> {
    all().flat_map(|builtin| builtin.aliases.iter().copied().chain([builtin.name()]))
}

pub fn find(name: &str) -> Option<&'static Builtin> {
    static BY_NAME: LazyLock<FxHashMap<&str, &Builtin>> = LazyLock::new(|| {
        let aliases = all().flat_map(|builtin| builtin.aliases.iter().map(move |&a| (a, builtin)));
        all().map(|builtin| (builtin.name(), builtin)).chain(aliases).collect()
    });
    BY_NAME.get(name).copied()
}
