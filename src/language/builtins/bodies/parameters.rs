//! `cases`, and the note on an answer that holds only for most values of its parameters.

use std::time::Duration;

use crate::algebra::parameters::{self, Case};
use crate::algebra::scalar::{RingName, Scalar, Scalars};
use crate::algebra::solver::require_sides;
use crate::algebra::stored::StoredMatrix;
use crate::base::context::{attempt_within, checkpoint, uncounted};
use crate::base::cutoffs::{EXCEPTIONS_BREADTH, EXCEPTIONS_TERMS};
use crate::base::error::{Error, ErrorKind, Result, Span};
use crate::base::matrix::Shape;
use crate::base::steps::quietly;
use crate::language::builtins::arguments::equations::into_system;
use crate::language::builtins::arguments::systems::System;
use crate::language::builtins::{Builtin, Call, Host, Run::Values};
use crate::language::print::{Notation, condition};
use crate::language::value::{SolutionSet, Value, Vector};

pub const CASES: Builtin = Builtin {
    signature: "cases(A, [b])",
    summary: "The solutions of A * x = b for every value of its parameters, case by case.",
    details: "It takes what solve takes. Each case has .zero and .nonzero, the polynomials that are \
              0 there and those that are not; the .rank of A; and the .solutions, which hold \
              throughout. Every complex value at which the entries are defined is in exactly one \
              case. None is empty, and the generic one is first. Without solutions, .kernel and \
              .certificate may fail at special points of a case.",
    examples: &[
        ("[c.zero for c in cases([k 1; 1 k], [1, 1])]", "[[], [k - 1], [k + 1]]"),
        ("cases([x + 3y = 2, 2x + 6y = k], [x, y])[2].solutions.particular", "[2, 0]"),
    ],
    regroup: Some(into_system),
    run: Values(cases),
    ..Builtin::USUAL
};

const ENDING: &str = "treats every value";
/// The search for the exceptions is given up after this.
const PATIENCE: Duration = Duration::from_millis(500);

fn cases(call: &mut Call) -> Result<Value> {
    let system = System::of(call)?;
    require_sides(&system.matrix, system.sides.len())?;
    let is_plain = !has_parameters(&system.matrix) && !has_parameters(&system.right_side());
    if is_plain && system.unknowns.is_some() && call.span("b").is_none() {
        call.advise(
            "A",
            "every name is taken for an unknown; list the unknowns, and the others are parameters",
        );
    }
    let ring = system.matrix.ring();
    let record = |(index, Case { zero, nonzero, rank, solutions }): (usize, Case)| {
        let set = SolutionSet { case: Some(index + 1), ..system.clone().solved(solutions) };
        Value::record([
            ("zero", Value::vector(ring, zero)),
            ("nonzero", Value::vector(ring, nonzero)),
            ("rank", Value::integer(rank)),
            ("solutions", set.into()),
        ])
    };
    let found = parameters::cases(&system.matrix, &system.right_side())?;
    Ok(Value::list(found.into_iter().enumerate().map(record)))
}

/// A problem whose answer took the parameters for indeterminates.
#[derive(Clone, Copy)]
pub enum Generic<'a> {
    /// The rank, the reduced form or the kernel.
    Matrix(&'a StoredMatrix),
    Inverse(&'a StoredMatrix),
    System(&'a StoredMatrix, &'a Value),
    Equations(&'a StoredMatrix, &'a Value),
}

impl Generic<'_> {
    /// A and its right sides, if they have parameters.
    fn sides(self) -> Option<(StoredMatrix, StoredMatrix)> {
        let (a, b) = match self {
            Generic::System(a, Value::Matrix(b)) | Generic::Equations(a, Value::Matrix(b)) => {
                (a, b.clone())
            }
            Generic::System(a, b) if let Ok(b) = b.to_vector() => (a, b.into_column()),
            Generic::Matrix(a) | Generic::Inverse(a) | Generic::System(a, _)
                if has_parameters(a) =>
            {
                (a, StoredMatrix::zeros(a.ring(), Shape::new(a.rows(), 0)))
            }
            _ => return None,
        };
        let applies = a.rows() == b.rows() && (has_parameters(a) || has_parameters(&b));
        if applies { a.clone().meet(b).ok() } else { None }
    }

    fn call_of_cases(self) -> &'static str {
        match self {
            Generic::Matrix(a) if a.mark().bar().is_some() => "cases([A | b])",
            Generic::Matrix(_) | Generic::Inverse(_) => "cases(A)",
            Generic::System(..) => "cases(A, b)",
            Generic::Equations(..) => "cases(equations, unknowns)",
        }
    }
}

fn has_parameters(a: &StoredMatrix) -> bool {
    a.non_integers().any(|entry| entry.as_number().is_none())
}

/// The common denominator of an answer.
fn denominator(ring: &Scalars, outcome: &Result<Value>) -> Result<Scalar> {
    let Vector { ring: own, entries } = match outcome {
        Ok(set @ (Value::Solutions(_) | Value::Record(_))) => match set.field("particular") {
            Ok(particular) => Value::list([particular, set.field("kernel")?]).entries()?,
            Err(_) => return Ok(Scalar::ONE),
        },
        Ok(value) => value.entries_without_repeated_zeros()?,
        Err(_) => return Ok(Scalar::ONE),
    };
    ring.image(&own, &own.denominator(&entries))
}

fn exceptions(
    problem: Generic,
    a: &StoredMatrix,
    b: &StoredMatrix,
    outcome: &Result<Value>,
) -> Result<Vec<Scalar>> {
    let terms = a.non_integers().chain(b.non_integers()).map(|entry| entry.numbers().count());
    let terms = a.shape().count().saturating_add(terms.sum());
    let breadth = || a.ring_name().variables.len() * a.shape().shorter_side();
    if terms > EXCEPTIONS_TERMS || breadth() > EXCEPTIONS_BREADTH {
        return Err(Error::too_large("the exceptions are not cheap to find"));
    }
    // A singular matrix stays so.
    if matches!(problem, Generic::Inverse(_)) && outcome.is_err() {
        return Ok(Vec::new());
    }
    let search = || parameters::exceptions(a, b, &denominator(a.ring(), outcome)?);
    let found = attempt_within(PATIENCE, || quietly(|| uncounted(search)));
    // The caller's own limit, or Ctrl-C, is not that of the search.
    checkpoint();
    found
}

/// Says for which values of the parameters the outcome holds, unless that is all of them.
pub fn advise_on_parameters(
    host: &mut dyn Host,
    span: Option<Span>,
    problem: Generic,
    outcome: &Result<Value>,
) {
    let is_answer = outcome.as_ref().err().is_none_or(|error| error.kind() == ErrorKind::Undefined);
    let Some((a, b)) = problem.sides().filter(|_| is_answer) else { return };
    let ring = a.ring();
    let is_for_cases = ring.is_field() && ring.coefficients.held_names().next().is_none();
    if !is_for_cases || host.has_advised(span, ENDING) {
        return;
    }
    let claim = match exceptions(problem, &a, &b, outcome) {
        Ok(found) if found.is_empty() => return,
        Ok(found) => {
            let conditions = found.iter().map(|f| condition(Notation::Plain, ring, f, false, 60));
            format!("this holds if {}", uncounted(|| Vec::from_iter(conditions)).join(" and "))
        }
        Err(_) => {
            let names = RingName::of(ring, a.non_integers().chain(b.non_integers())).variables;
            let shown = Vec::from_iter(names.iter().take(4).map(|name| name.name())).join(", ");
            format!(
                "this may fail at special values of {shown}{}",
                if names.len() > 4 { ", …" } else { "" }
            )
        }
    };
    host.advise(span, &format!("{claim}; {} {ENDING}", problem.call_of_cases()));
}
