//! The three ways to write a function.

use std::ops::Range;
use std::sync::Arc;

use super::Parser;
use crate::base::error::Result;
use crate::base::symbol::Symbol;
use crate::language::syntax::token::Kind;
use crate::language::syntax::tree::{Action, Expression, Form, Function, Statement};

impl Parser<'_> {
    /// Whether a list of names in parentheses starts `offset` tokens ahead, with `sign` after it.
    fn parameters_then(&self, offset: usize, sign: &str) -> bool {
        let is_inside = |count: &usize| {
            matches!(self.ahead(*count).kind, Kind::Name(_)) || self.ahead(*count).fixed() == ","
        };
        self.ahead(offset).fixed() == "(" && {
            let end = offset + 1 + (offset + 1..).take_while(is_inside).count();
            self.ahead(end).fixed() == ")" && self.ahead(end + 1).fixed() == sign
        }
    }

    pub(super) fn at_arrow_function(&self) -> bool {
        match self.peek().kind {
            Kind::Name(_) => self.ahead(1).fixed() == "->",
            _ => self.parameters_then(0, "->"),
        }
    }

    pub(super) fn at_definition(&self) -> bool {
        matches!(self.peek().kind, Kind::Name(_))
            && !self.ahead(1).starts_line
            && self.parameters_then(1, "=")
    }

    fn parameters(&mut self) -> Result<Vec<Symbol>> {
        if self.peek().fixed() != "(" {
            return Err(self.unexpected("`(`"));
        }
        let mut seen = std::collections::HashSet::new();
        self.listed(")", |parser| {
            let (span, name) = (parser.peek().span, parser.name()?);
            if seen.insert(name) {
                Ok(name)
            } else {
                Err(parser.error(span, format!("the parameter {name} appears twice")))
            }
        })
    }

    /// `(a, b) -> value`, or `a -> value`.
    pub(super) fn arrow_function(&mut self) -> Result<Expression> {
        let start = self.peek().span;
        let parameters =
            if self.peek().fixed() == "(" { self.parameters()? } else { vec![self.name()?] };
        self.expect("->")?;
        let form = self.function(None, parameters)?;
        Ok(self.node(start, form))
    }

    /// `f(a, b) = value`.
    pub(super) fn definition(&mut self) -> Result<Action> {
        let (start, name, parameters) = (self.peek().span, self.name()?, self.parameters()?);
        self.expect("=")?;
        let form = self.function(Some(name), parameters)?;
        Ok(Action::Assign { name, path: Vec::new(), value: self.node(start, form) })
    }

    /// `fn f(a, b) { … }`, where the name may be left out.
    pub(super) fn block_function(&mut self) -> Result<Form> {
        self.advance();
        let name = if self.peek().fixed() == "(" { None } else { Some(self.name()?) };
        let parameters = self.parameters()?;
        if self.peek().fixed() != "{" {
            return Err(self.unexpected("`{`"));
        }
        self.function(name, parameters)
    }

    fn function(&mut self, name: Option<Symbol>, parameters: Vec<Symbol>) -> Result<Form> {
        let (first, is_block, outer) =
            (self.position, self.peek().fixed() == "{", (self.in_loop, self.in_function));
        (self.in_loop, self.in_function) = (false, true);
        let body = if is_block {
            self.block()?
        } else {
            let value = self.nested(self.layout, Parser::expression)?;
            vec![Statement { span: value.span, action: Action::Evaluate(value), quiet: false }]
        };
        (self.in_loop, self.in_function) = outer;

        let names = self.tokens[first..self.position].iter().filter_map(|token| match token.kind {
            Kind::Name(name) => Some(name).filter(|name| !parameters.contains(name)),
            _ => None,
        });
        let mentions: Vec<_> =
            names.collect::<std::collections::BTreeSet<_>>().into_iter().collect();
        let list = parameters.iter().map(|name| name.name()).collect::<Vec<_>>().join(", ");
        let line = self.on_one_line(first..self.position);
        let text = match name.filter(|name| mentions.contains(name)) {
            Some(name) if is_block => format!("(fn {name}({list}) {line})"),
            Some(name) => format!("(fn {name}({list}) {{ {line} }})"),
            None => format!("({list}) -> {line}"),
        };
        Ok(Form::Function(Arc::new(Function {
            name,
            parameters,
            body,
            mentions,
            text,
            source: self.source.clone(),
        })))
    }

    fn on_one_line(&self, range: Range<usize>) -> String {
        let mut line = String::new();
        for (index, token) in range.clone().zip(&self.tokens[range]) {
            if !line.is_empty() && token.after_space {
                line.push_str(if self.separated.binary_search(&index).is_ok() {
                    "; "
                } else {
                    " "
                });
            }
            line.push_str(self.text(token.span));
        }
        line
    }
}
