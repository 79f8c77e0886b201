//! The record that describes a builtin, and the topics that hold the records.

use super::signature::{Parameter, Signature};
use crate::algebra::solver::Problem;
use crate::base::error::Result;
use crate::language::builtins::{Call, Given, Host};
use crate::language::syntax::tree::Argument;
use crate::language::value::Value;

#[derive(Clone, Copy)]
pub enum Run {
    Values(fn(&mut Call) -> Result<Value>),
    /// With its arguments not yet evaluated.
    Expressions(fn(&mut dyn Host, &[Argument]) -> Result<Value>),
}

pub type Regroup = fn(&mut dyn Host, Vec<Given>) -> Vec<Given>;

pub struct Builtin {
    /// The name and the parameters, in the form that [`super::signature`] describes.
    pub signature: &'static str,
    pub aliases: &'static [&'static str],
    pub summary: &'static str,
    pub details: &'static str,
    /// Words that a search of the help should find it by, and that its text lacks.
    pub keywords: &'static str,
    /// Whose methods `method =` names.
    pub problem: Option<Problem>,
    /// Programs, each with its plain output.
    pub examples: &'static [(&'static str, &'static str)],
    /// Regroups the arguments before they are bound, for a builtin that takes equations.
    pub regroup: Option<Regroup>,
    pub run: Run,
}

impl Builtin {
    /// The fields that most builtins leave empty.
    pub const USUAL: Builtin = Builtin {
        signature: "",
        aliases: &[],
        summary: "",
        details: "",
        keywords: "",
        problem: None,
        examples: &[],
        regroup: None,
        run: Run::Values(|_| Ok(Value::Nothing)),
    };

    pub fn name(&self) -> &'static str {
        Signature(self.signature).name()
    }

    pub fn parameters(&self) -> impl Iterator<Item = Parameter> + use<> {
        Signature(self.signature).parameters()
    }

    /// Matches the arguments of a call to the parameters.
    pub fn bind<'a>(&self, host: &'a mut dyn Host, arguments: Vec<Given>) -> Result<Call<'a>> {
        let arguments = match self.regroup {
            Some(regroup) => regroup(host, arguments),
            None => arguments,
        };
        Call::bind(host, Signature(self.signature), self.problem, arguments)
    }
}

pub struct Topic {
    pub name: &'static str,
    pub title: &'static str,
    pub builtins: &'static [Builtin],
}
