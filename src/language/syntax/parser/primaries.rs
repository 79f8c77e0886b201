//! Operands, with their calls, indices, fields and postfix signs.

use super::{Layout, Parser, literals};
use crate::base::error::Result;
use crate::language::syntax::token::Kind;
use crate::language::syntax::tree::{Argument, Expression, Form, Operator, Unary};

fn is_number(expression: &Expression) -> bool {
    matches!(expression.form, Form::Integer(_) | Form::Decimal { .. })
}

/// Whether parentheses after this hold arguments, and not a factor.
fn is_callable(expression: &Expression) -> bool {
    match &expression.form {
        Form::Name(_) | Form::Index(..) | Form::Field(..) | Form::Call(..) => true,
        Form::Group(inner) => matches!(inner.form, Form::Function(_)),
        _ => false,
    }
}

impl Parser<'_> {
    pub(super) fn postfixed(&mut self) -> Result<Expression> {
        let (mut operand, mut height) = (self.primary()?, 0);
        loop {
            let (start, token) = (operand.span, self.peek());
            let form = match self.continuation() {
                "(" if is_callable(&operand) => self.call(operand)?,
                "[" if !is_number(&operand) => {
                    Form::Index(Box::new(operand), self.listed("]", Parser::index)?)
                }
                "." => {
                    self.advance();
                    Form::Field(Box::new(operand), self.name()?)
                }
                sign @ ("'" | "!") => {
                    self.advance();
                    Form::Unary(
                        if sign == "!" { Unary::Factorial } else { Unary::Transpose },
                        Box::new(operand),
                    )
                }
                _ if token.kind == Kind::Superscript && !token.after_space => {
                    self.advance();
                    let exponent =
                        self.node(token.span, literals::superscript(self.text(token.span)));
                    Form::Chain(Box::new(operand), vec![(Operator::Power, exponent)])
                }
                _ => return Ok(operand),
            };
            (operand, height) = (self.node(start, form), height + 1);
            self.check_depth(height)?;
        }
    }

    fn call(&mut self, callee: Expression) -> Result<Form> {
        let opening = self.peek().span;
        let arguments = self.listed(")", Parser::argument)?;
        // `GF(p)(x)` names a ring, as it does in print.
        if matches!(&callee.form, Form::Call(inner, _) if self.text(inner.span) != "GF") {
            let (first, second) =
                (self.quoted(callee.span, "f(a)"), self.quoted(self.since(opening), "(b)"));
            return Err(self.ambiguous(
                self.since(callee.span),
                [format!("{first}*{second}"), format!("g = {first}; g{second}")],
            ));
        }
        Ok(Form::Call(Box::new(callee), arguments))
    }

    fn argument(&mut self) -> Result<Argument> {
        let token = self.peek();
        if let (Kind::Name(name), "=") = (token.kind, self.ahead(1).fixed()) {
            self.position += 2;
            return Ok(Argument { name: Some((name, token.span)), value: self.expression()? });
        }
        Ok(Argument { name: None, value: self.item()? })
    }

    fn index(&mut self) -> Result<Option<Expression>> {
        if self.accept(":") { Ok(None) } else { self.expression().map(Some) }
    }

    fn primary(&mut self) -> Result<Expression> {
        let token = self.peek();
        let form = match (token.kind, token.fixed()) {
            (_, "(") => Form::Group(Box::new(self.enclosed(Layout::Free, ")", Parser::item)?)),
            (_, "[") => self.enclosed(Layout::Entries, "]", Parser::bracket)?,
            (_, "if") => self.nested(self.layout, Parser::conditional)?,
            (_, "fn") => self.block_function()?,
            _ => self.word()?,
        };
        Ok(self.node(token.span, form))
    }

    /// An operand that is a single token.
    fn word(&mut self) -> Result<Form> {
        let token = self.peek();
        let form = match (token.kind, token.fixed()) {
            (Kind::Number, _) => {
                let rest = &self.source.text.as_bytes()[token.span.start as usize..];
                if matches!(rest, [b'0', b'x' | b'b' | b'o', digit, ..] if digit.is_ascii_digit()) {
                    let span = token.span.to(self.ahead(1).span);
                    return Err(self
                        .error(span, "numbers are written in base 10")
                        .with_hint("for 0 times a name, put * between them"));
                }
                literals::number(self.text(token.span))
            }
            (Kind::Text, _) => self.text_literal(token)?,
            (Kind::Name(name), _) => Form::Name(name),
            (_, word @ ("true" | "false")) => Form::Boolean(word == "true"),
            _ => return Err(self.unexpected("a value")),
        };
        self.advance();
        Ok(form)
    }

    fn conditional(&mut self) -> Result<Form> {
        let mut branches = Vec::new();
        loop {
            let condition = if self.accept("if") {
                Some(self.nested(Layout::Free, Parser::expression)?)
            } else {
                None
            };
            let is_last = condition.is_none();
            branches.push((condition, self.block()?));
            if is_last || !self.accept("else") {
                return Ok(Form::If(branches));
            }
        }
    }
}
