//! The result of `solve` and `diophantine`, and its fields.

use std::sync::Arc;

use super::{Record, Value};
use crate::algebra::scalar::Scalar;
use crate::algebra::solver::{Certificate, ScalarMatrix, Solutions};
use crate::base::error::{Error, Result};
use crate::base::symbol::Symbol;

#[derive(Debug)]
pub struct SolutionSet {
    /// The system that was solved, in the ring of the solutions.
    pub matrix: Arc<ScalarMatrix>,
    pub sides: Vec<Scalar>,
    /// Their names, if the system came as equations.
    pub unknowns: Option<Vec<Symbol>>,
    pub found: Solutions,
    /// The options of `diophantine` as text, if it was that which found them.
    pub options: Option<String>,
}

impl SolutionSet {
    pub fn field_names(&self) -> Vec<&'static str> {
        let solvable = self.found.answer.is_ok();
        let fields = [
            ("solvable", true),
            ("particular", solvable),
            ("kernel", true),
            ("basis", true),
            ("denominator", self.found.denominator.is_some()),
            ("certificate", !solvable),
            ("rounds", self.found.effort.is_some()),
            ("inversions", self.found.effort.is_some()),
            ("unknowns", self.unknowns.is_some()),
        ];
        fields.into_iter().filter(|field| field.1).map(|field| field.0).collect()
    }

    pub fn field(&self, name: &str) -> Result<Option<Value>> {
        let Solutions { ring, answer, kernel, denominator, .. } = &self.found;
        let missing = |message| Error::undefined(message).with_hint("ask .solvable first");
        Ok(match (name, answer) {
            ("solvable", _) => Some(Value::Boolean(answer.is_ok())),
            ("particular", Ok(x))
            | ("certificate", Err(Certificate::Multipliers(x) | Certificate::Remainder(x))) => {
                Some(Value::vector(ring, x.clone()))
            }
            ("particular", Err(_)) => return Err(missing("the system has no solution")),
            ("certificate", Ok(_)) => {
                return Err(missing("the system has a solution, so there is no certificate"));
            }
            ("kernel", _) => Some(Value::matrix(ring, kernel.transpose())),
            ("basis", _) => Some(Value::matrix(ring, self.found.basis().transpose())),
            ("denominator", _) => denominator.clone().map(|d| Value::scalar(ring, d)),
            ("rounds", _) => self.found.effort.map(|effort| Value::integer(effort.rounds)),
            ("inversions", _) => self.found.effort.map(|effort| Value::integer(effort.inversions)),
            ("unknowns", _) => self
                .unknowns
                .as_ref()
                .map(|names| Value::list(names.iter().copied().map(Value::variable))),
            _ => None,
        })
    }

    pub fn to_record(&self) -> Record {
        let field = |name| Some((name, self.field(name).ok()??));
        Record::new(self.field_names().into_iter().filter_map(field))
    }
}
