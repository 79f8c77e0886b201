//! Statements and blocks.

use super::{Layout, Parser};
use crate::base::error::Result;
use crate::base::symbol::Symbol;
use crate::language::syntax::token::Kind;
use crate::language::syntax::tree::{Action, Argument, Expression, Form, Statement};

impl Parser<'_> {
    fn at_block_end(&self) -> bool {
        self.peek().fixed() == "}" || self.peek().kind == Kind::End
    }

    fn at_statement_end(&self) -> bool {
        self.at_block_end() || self.peek().fixed() == ";" || self.peek().starts_line
    }

    pub(super) fn statements(&mut self) -> Result<Vec<Statement>> {
        let mut statements = Vec::new();
        loop {
            while self.accept(";") {}
            if self.at_block_end() {
                return Ok(statements);
            }
            let (start, action) = (self.peek().span, self.action()?);
            let span = self.since(start);
            let quiet = !self.peek().starts_line && self.accept(";");
            if !(quiet || self.at_block_end() || self.accept_line_break()) {
                return Err(self.unexpected("an operator or the end of the statement"));
            }
            statements.push(Statement { action, span, quiet });
        }
    }

    pub(super) fn block(&mut self) -> Result<Vec<Statement>> {
        if self.peek().fixed() != "{" {
            let error = self.unexpected("`{`");
            return Err(if error.hint().is_some() && self.peek().fixed() == "=" {
                error
            } else {
                error.with_hint("a block goes in braces: if c { … }")
            });
        }
        self.enclosed(Layout::Statements, "}", Parser::statements)
    }

    /// `for name in values`.
    pub(super) fn loop_header(&mut self) -> Result<(Symbol, Expression)> {
        self.advance();
        let name = self.name()?;
        self.expect("in").map_err(|error| error.with_hint(format!("write for {name} in 1:n")))?;
        Ok((name, self.nested(Layout::Free, Parser::expression)?))
    }

    fn loop_body(&mut self) -> Result<Vec<Statement>> {
        let outer = std::mem::replace(&mut self.in_loop, true);
        let body = self.block()?;
        self.in_loop = outer;
        Ok(body)
    }

    fn action(&mut self) -> Result<Action> {
        let token = self.peek();
        Ok(match token.fixed() {
            "for" => {
                let (name, values) = self.loop_header()?;
                Action::For(name, values, self.loop_body()?)
            }
            "while" => {
                self.advance();
                Action::While(self.nested(Layout::Free, Parser::expression)?, self.loop_body()?)
            }
            word @ ("break" | "continue") if !self.in_loop => {
                return Err(self.error(token.span, format!("{word} is outside any loop")));
            }
            "return" if !self.in_function => {
                return Err(self.error(token.span, "return is outside any function"));
            }
            word @ ("break" | "continue" | "return") => {
                self.advance();
                match word {
                    "break" => Action::Break,
                    "continue" => Action::Continue,
                    _ => Action::Return(if self.at_statement_end() {
                        None
                    } else {
                        Some(self.expression()?)
                    }),
                }
            }
            "?" => self.command(Symbol::new("help")),
            _ if self.at_command() => self.command(Symbol::new(self.text(token.span))),
            _ if self.at_definition() => self.definition()?,
            _ => self.assignment_or_expression()?,
        })
    }

    fn at_command(&self) -> bool {
        let next = self.ahead(1);
        matches!(self.text(self.peek().span), "help" | "clear")
            && !next.starts_line
            && matches!(next.kind, Kind::Name(_))
    }

    /// `?det`, `help det` and `clear A B` are calls without the parentheses.
    fn command(&mut self, name: Symbol) -> Action {
        let start = self.advance().span;
        let (callee, mut arguments) = (self.node(start, Form::Name(name)), Vec::new());
        while let (false, Kind::Name(word)) = (self.peek().starts_line, self.peek().kind) {
            let span = self.advance().span;
            arguments.push(Argument { name: None, value: self.node(span, Form::Name(word)) });
        }
        Action::Evaluate(self.node(start, Form::Call(Box::new(callee), arguments)))
    }

    fn assignment_or_expression(&mut self) -> Result<Action> {
        let mut target = self.expression()?;
        if self.continuation() != "=" {
            return Ok(match &target.form {
                Form::Function(function) if let Some(name) = function.name => {
                    Action::Assign { name, path: Vec::new(), value: target }
                }
                _ => Action::Evaluate(target),
            });
        }
        self.advance();
        let (span, mut path) = (target.span, Vec::new());
        let hint = loop {
            match target.form {
                Form::Name(name) => {
                    path.reverse();
                    return Ok(Action::Assign { name, path, value: self.expression()? });
                }
                Form::Index(inner, indices) => {
                    path.push(indices);
                    target = *inner;
                }
                Form::Call(..) => {
                    break "an entry is set by A[i, j] = …, and a function defined by f(a, b) = …";
                }
                Form::Field(..) => {
                    break "the fields of a result cannot change; assign to a new name";
                }
                _ => {
                    break "== compares; an equation goes in a list or an argument, as in solve(x \
                           + y = 3)";
                }
            }
        };
        Err(self.error(span, "only a name or an entry can be assigned to").with_hint(hint))
    }
}
