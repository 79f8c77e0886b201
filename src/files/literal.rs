//! Matrices in brackets, from any system. Only numbers, names, arithmetic and constructors are
//! read.

use std::sync::Arc;

use super::Reader;
use crate::context::{checkpoint, deeper};
use crate::error::{Error, Result, Source};
use crate::scalar::{Base, Number, Scalars};
use crate::syntax::parse_foreign;
use crate::syntax::tree::{Action, Expression, Form, Operator, Unary};
use crate::value::{self, Value};

/// The builtins that only build a value. The matrix constructors of other systems come to `Matrix`.
const CONSTRUCTORS: [&str; 7] = ["Mod", "sqrt", "root", "zeros", "list", "Matrix", "Rational"];

/// Whether the first line, perhaps after `A =`, starts a matrix and no table.
pub fn opens_a_matrix(line: &str) -> bool {
    let line = line
        .split_once('=')
        .filter(|(name, _)| crate::syntax::name(name.trim_end_matches([' ', ':'])).is_ok())
        .map_or(line, |(_, value)| value.trim_start());
    let called = line
        .split_once('(')
        .map(|(name, rest)| (name.rsplit('.').next().unwrap_or(name), rest.trim_start()));
    line.starts_with(['[', '{'])
        || called.is_some_and(|(name, rest)| {
            name == "zeros"
                || name.chars().all(char::is_alphabetic)
                    && (rest.is_empty() || rest.starts_with(['[', 'z']) && !name.is_empty())
        })
}

impl Reader<'_> {
    pub(super) fn literal(&mut self, text: &str) -> Result<Value> {
        // MATLAB and LaTeX start comments with %.
        let blanked = text
            .split_inclusive('\n')
            .map(|line| if super::is_comment(line) { "\n" } else { line });
        let source = Source::new(self.source.name.as_deref(), blanked.collect::<String>());
        self.evaluate_source(source)
    }

    pub(super) fn evaluate_text(&mut self, text: &str) -> Result<Value> {
        self.evaluate_source(Source::new(None, text))
    }

    fn evaluate_source(&mut self, source: Arc<Source>) -> Result<Value> {
        let (source, statements) = parse_foreign(source)?;
        match statements.iter().map(|statement| &statement.action).collect::<Vec<_>>()[..] {
            [Action::Evaluate(value) | Action::Assign { value, .. }] => {
                self.evaluate(&source, value)
            }
            _ => {
                let error = Error::invalid("expected one matrix and nothing else")
                    .with_hint("run(path) runs a script");
                Err(statements
                    .last()
                    .into_iter()
                    .fold(error, |error, statement| error.at(&source, statement.span)))
            }
        }
    }

    fn evaluate(&mut self, source: &Arc<Source>, expression: &Expression) -> Result<Value> {
        checkpoint();
        deeper(|| self.form(source, &expression.form))
            .map_err(|error| error.at(source, expression.span))
    }

    fn form(&mut self, source: &Arc<Source>, form: &Form) -> Result<Value> {
        let mut each = |items: &[Expression]| {
            items.iter().map(|item| self.evaluate(source, item)).collect::<Result<Vec<_>>>()
        };
        let refusal = || {
            Error::invalid("read takes numbers and formulas, and never runs code")
                .with_hint("run(path) runs a script")
        };
        match form {
            Form::Integer(n) => Ok(Value::integer(*n)),
            Form::Decimal { digits, exponent } => value::decimal(digits.parse()?, *exponent),
            Form::Text(cell) => self.entry(cell.trim(), '.').map_err(Error::without_place),
            Form::Name(name) => match name.name() {
                "im" => {
                    Ok(Value::Scalar(Scalars::over(Base::gaussian()), Number::generator().into()))
                }
                "I" => {
                    Err(Error::invalid("I is the imaginary unit elsewhere, and the identity here")
                        .with_hint("write im"))
                }
                _ if self.has_exact_names => Ok(Value::variable(*name)),
                word if super::cells::is_missing(word) || word.eq_ignore_ascii_case("inf") => {
                    self.entry(word, '.')
                }
                _ => Ok(Value::variable(*name)),
            },
            Form::Group(inner) | Form::Unary(Unary::Plus, inner) => self.evaluate(source, inner),
            Form::Unary(Unary::Minus, inner) => value::negate(&self.evaluate(source, inner)?),
            Form::Unary(Unary::Transpose, inner) => {
                value::transpose(&self.evaluate(source, inner)?)
            }
            Form::Chain(first, links) => {
                links.iter().try_fold(self.evaluate(source, first)?, |left, (operator, right)| {
                    match operator {
                        Operator::Add
                        | Operator::Subtract
                        | Operator::Multiply
                        | Operator::Cross
                        | Operator::Divide
                        | Operator::Power => {
                            value::operate(*operator, &left, &self.evaluate(source, right)?)
                        }
                        _ => Err(refusal()),
                    }
                })
            }
            Form::List(items) => {
                let value = value::bracket(each(items)?)?;
                match &value {
                    Value::List(list) if !list.is_vector() => {
                        value.to_matrix().map(|_| value.clone())
                    }
                    _ => Ok(value),
                }
            }
            Form::Rows(rows) => {
                value::concatenate(rows.iter().map(|row| each(row)).collect::<Result<_>>()?)
                    .map_err(|error| error.1)
            }
            Form::Call(callee, arguments) => {
                let name = callee.called_name().map(crate::syntax::our_constructor);
                let name = CONSTRUCTORS
                    .into_iter()
                    .find(|known| Some(*known) == name)
                    .ok_or_else(refusal)?;
                let positional = arguments.iter().filter(|argument| argument.name.is_none());
                let values = positional
                    .map(|argument| self.evaluate(source, &argument.value))
                    .collect::<Result<_>>()?;
                (self.construct)(name, values)
            }
            _ => Err(refusal()),
        }
    }
}
