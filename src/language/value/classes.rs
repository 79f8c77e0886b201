//! Work on powers such as `(-1)^n`, done for each class of n.
//!
//! Those powers make zero divisors, so nothing that needs a field can take them. On one class, such as the even
//! n, they are numbers. Answers of one shape are then joined into one that holds for every n. Otherwise the
//! generic one stands, with a note.

use std::sync::Arc;

use super::{List, Record, SolutionSet, Value, add, equal, multiply};
use crate::algebra::closure::{Class, Closure, Periods, as_if_field};
use crate::algebra::solver::{Plan, Solutions, rank};
use crate::base::context::{attempt, remark, settled, with_stack_room};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::steps::{note, quietly};
use crate::base::symbol::Symbol;

/// How the answers of the classes can become one.
#[derive(Clone, Copy, PartialEq)]
pub enum AnswerKind {
    /// Such as a rank. Those of the classes must agree.
    Count,
    /// It has just one right value on each class.
    Unique,
    /// Such as eigenvectors, where any order and any scale are right.
    Chosen,
}

fn add_periods(value: &Value, closure: &mut Closure) {
    let ring = match value {
        Value::Scalar(ring, _) | Value::Identity(ring, _) => ring,
        Value::Matrix(a) => a.ring(),
        Value::List(items) | Value::Equation(items) => {
            return with_stack_room(|| items.iter().for_each(|item| add_periods(item, closure)));
        }
        _ => return,
    };
    *closure = Closure::around([&closure.clone().coefficients(), &ring.coefficients]);
}

fn periods_of(values: &[Value]) -> Periods {
    let mut closure = Closure::default();
    values.iter().for_each(|value| add_periods(value, &mut closure));
    closure.periods
}

fn on_class(value: &Value, class: &Class, periods: &Periods) -> Result<Value> {
    let of_part = |part| with_stack_room(|| on_class(part, class, periods));
    let image = || value.map_forms(|form| form.on_class(class, periods));
    Ok(match value {
        Value::Record(record) if !value.is_factorisation() => {
            let fields = record.bindings().map(|(name, field)| Ok((name, of_part(field)?)));
            let fields = fields.collect::<Result<Vec<_>>>()?;
            Record::of_symbols(fields).presented_as(record.presentation.clone()).into()
        }
        Value::List(list) => {
            Value::List(Arc::new(List::new(list.iter().map(of_part).collect::<Result<_>>()?)))
        }
        _ if periods_of(std::slice::from_ref(value)) == Periods::default() => value.clone(),
        Value::Matrix(a) => Value::Matrix(image()?.to_matrix()?.marked(a.mark())),
        _ => image()?,
    })
}

fn described(class: &Class) -> String {
    let of_name = |(name, &[residue, period]): (&Symbol, &[usize; 2])| match (residue, period) {
        (0, 2) => format!("even {name}"),
        (1, 2) => format!("odd {name}"),
        _ => format!("{name} % {period} == {residue}"),
    };
    Vec::from_iter(class.0.iter().map(of_name)).join(" and ")
}

/// The answers of all classes, each with the form that is 1 on its class.
struct Answers<'a> {
    values: Vec<Value>,
    indicators: &'a [Value],
}

impl Answers<'_> {
    fn part(&self, part: impl Fn(&Value) -> Option<Value>, kind: AnswerKind) -> Option<Value> {
        let values = self.values.iter().map(part).collect::<Option<_>>()?;
        with_stack_room(|| Answers { values, indicators: self.indicators }.joined(kind))
    }

    /// The value that is each of them on its class, if they have one shape.
    fn joined(&self, kind: AnswerKind) -> Option<Value> {
        let first = &self.values[0];
        let is_alike =
            |other: &Value| std::mem::discriminant(other) == std::mem::discriminant(first);
        if !self.values.iter().all(is_alike) {
            return None;
        }
        let are_equal = || self.values.iter().all(|other| equal(first, other).unwrap_or(false));
        match first {
            Value::List(list) => {
                let item = |k: usize| {
                    let of_list =
                        |value: &Value| value.items().ok().filter(|all| all.len() == list.len());
                    self.part(|value| Some(of_list(value)?.swap_remove(k)), AnswerKind::Unique)
                };
                let items = (0..list.len()).map(item).collect::<Option<Vec<_>>>()?;
                (!items.is_empty() || are_equal()).then(|| Value::List(Arc::new(List::new(items))))
            }
            Value::Record(record) if !first.is_factorisation() => {
                let field = |(name, _): (Symbol, _)| {
                    Some((
                        name,
                        self.part(|value| value.field(name.name()).ok(), AnswerKind::Count)?,
                    ))
                };
                let fields = record.bindings().map(field).collect::<Option<Vec<_>>>()?;
                Some(Record::of_symbols(fields).presented_as(record.presentation.clone()).into())
            }
            Value::Solutions(set) => self.solutions(set),
            _ if are_equal() => Some(first.clone()),
            Value::Scalar(..)
                if kind == AnswerKind::Count
                    && self.values.iter().all(|v| v.as_integer().is_some()) =>
            {
                None
            }
            Value::Scalar(..) | Value::Matrix(_) => {
                let mut terms = self.values.iter().zip(self.indicators);
                let with_term = |sum: Value, (value, indicator)| {
                    add(&sum, &multiply(indicator, value, Plan::AUTO)?)
                };
                terms.try_fold(Value::integer(0), with_term).ok()
            }
            _ => None,
        }
    }

    fn solutions(&self, first: &SolutionSet) -> Option<Value> {
        let part = |part: &dyn Fn(&SolutionSet) -> Option<Value>| {
            let of_set =
                |value: &Value| if let Value::Solutions(set) = value { part(set) } else { None };
            self.part(of_set, AnswerKind::Unique)
        };
        let vector =
            |set: &SolutionSet, entries: &Vec<_>| Value::vector(&set.found.ring, entries.clone());
        let matrix = part(&|set| Some(set.matrix.clone().into()))?.to_matrix().ok()?;
        let kernel = part(&|set| Some(set.found.kernel.clone().into()))?.to_matrix().ok()?;
        let sides = part(&|set| Some(vector(set, &set.sides)))?.to_vector().ok()?.into_column();
        let answer = part(&|set| Some(vector(set, set.found.answer.as_ref().ok()?)))?
            .to_vector()
            .ok()?
            .into_column();
        let mut rings = [&kernel, &sides, &answer].into_iter().map(|a| a.ring());
        let ring =
            rings.try_fold(matrix.ring().clone(), |ring, other| ring.common_ring(other)).ok()?;
        let found = Solutions {
            answer: Ok(answer.within(&ring).ok()?.into_entries()),
            kernel: kernel.within(&ring).ok()?,
            ring: ring.clone(),
            ..first.found.clone()
        };
        let sides = sides.within(&ring).ok()?.into_entries();
        let set = SolutionSet {
            matrix: matrix.within(&ring).ok()?,
            sides,
            found,
            ..SolutionSet::clone(first)
        };
        first.found.over.is_none().then(|| set.into())
    }
}

/// What `work` gave on one class.
struct Outcome {
    class: Class,
    /// That of its first matrix.
    rank: usize,
    answer: Result<Value>,
}

impl Outcome {
    /// The greatest is that of the generic class.
    fn generality(&self) -> (usize, bool, usize) {
        let length = if let Ok(Value::List(list)) = &self.answer { list.len() } else { 0 };
        (self.rank, self.answer.is_ok(), length)
    }
}

/// What `work` gives when no class is told apart, unless that has to divide by a zero divisor. It may have taken
/// one for a pivot, so it is only a candidate. It is written more shortly, as `1/(2 + im^n)` is.
fn in_one_piece(
    operands: &[Value],
    work: &mut dyn FnMut(&[Value]) -> Result<Value>,
) -> Result<Option<Value>> {
    match settled(attempt(|| as_if_field(|| quietly(|| work(operands))))) {
        Err(error) if matches!(error.kind(), ErrorKind::Interrupted | ErrorKind::TimedOut) => {
            Err(error)
        }
        outcome => Ok(outcome.ok()),
    }
}

/// Whether two answers have the same shapes, ranks and multiplicities. An answer that obeys the identities of its
/// problem is then right if the other is.
fn resembles(a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Matrix(a), Value::Matrix(b)) => {
            a.shape() == b.shape() && quietly(|| rank(a).ok() == rank(b).ok())
        }
        (Value::List(a), Value::List(b)) => {
            a.len() == b.len() && a.iter().zip(b.iter()).all(|(a, b)| resembles(a, b))
        }
        (Value::Record(a), Value::Record(b)) => {
            a.fields().zip(b.fields()).all(|((name, a), (_, b))| {
                let is_multiplicity = name != "value" && a.as_integer().is_some();
                if is_multiplicity { a.as_integer() == b.as_integer() } else { resembles(a, b) }
            })
        }
        _ => matches!((a, b), (Value::Scalar(..), Value::Scalar(..))),
    }
}

/// For `work` that has failed on these `operands` for want of a field. The `error` stays if they have no classes.
#[cold]
pub fn by_classes(
    error: Error,
    operands: &[Value],
    kind: AnswerKind,
    work: &mut dyn FnMut(&[Value]) -> Result<Value>,
) -> Result<Value> {
    let periods = periods_of(operands);
    if periods.orders.is_empty()
        || operands.iter().any(|operand| matches!(operand, Value::Function(_)))
    {
        return Err(error);
    }
    let mut outcomes = Vec::new();
    for class in Class::all(&periods.orders) {
        note(|| format!("for {}:", described(&class)));
        let images = operands
            .iter()
            .map(|operand| on_class(operand, &class, &periods))
            .collect::<Result<Vec<_>>>()?;
        let first = images.iter().find_map(|image| image.to_matrix().ok());
        let rank = first.map_or(Ok(0), |a| quietly(|| rank(&a)))?;
        outcomes.push(Outcome { class, rank, answer: settled(work(&images)) });
    }
    let has_only_answers = outcomes.iter().all(|outcome| outcome.answer.is_ok());
    let is_worth_trying = has_only_answers && kind != AnswerKind::Count;
    let candidate = if is_worth_trying { in_one_piece(operands, work)? } else { None };
    if let Some(candidate) = candidate.as_ref().filter(|_| kind == AnswerKind::Chosen) {
        let is_right = |Outcome { class, answer, .. }: &Outcome| {
            let image = settled(on_class(candidate, class, &periods));
            image.is_ok_and(|image| answer.as_ref().is_ok_and(|answer| resembles(&image, answer)))
        };
        if outcomes.iter().all(is_right) {
            return Ok(candidate.clone());
        }
    }
    let values: Option<Vec<_>> =
        outcomes.iter().map(|outcome| outcome.answer.clone().ok()).collect();
    let have_one_rank = outcomes.iter().all(|outcome| outcome.rank == outcomes[0].rank);
    let is_joined = |values: &Vec<Value>| have_one_rank || matches!(values[0], Value::Scalar(..));
    if let Some(values) = values.filter(is_joined) {
        let indicator = |outcome: &Outcome| Value::of_form(&outcome.class.indicator()?);
        let indicators = outcomes.iter().map(indicator).collect::<Result<Vec<_>>>()?;
        if let Some(joined) = quietly(|| Answers { values, indicators: &indicators }.joined(kind)) {
            let is_same = |candidate: &Value| settled(equal(candidate, &joined)).unwrap_or(false);
            return Ok(candidate.filter(is_same).unwrap_or(joined));
        }
    }
    // Of equals, the last is taken, and that is to be the first class.
    let generic =
        outcomes.into_iter().rev().max_by_key(Outcome::generality).expect("there is a class");
    if generic.answer.is_ok() {
        let (name, [_, period]) = generic.class.0.first_key_value().expect("it has a period");
        remark(format!(
            "this holds for {}, and not for every {name}; subs(v, {name} = {period}*k + r) takes one class",
            described(&generic.class)
        ));
    }
    generic.answer
}
