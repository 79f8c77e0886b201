//! Recursive descent over the tokens. `grammar/cofactor.ebnf` describes what it accepts.

mod brackets;
mod diagnosis;
mod functions;
mod literals;
mod operators;
mod primaries;
mod statements;

use std::sync::Arc;

use super::token::{Kind, Token};
use super::tokens;
use super::tree::{Expression, Form, Statement};
use crate::base::context::{checkpoint, with_stack_room};
use crate::base::error::{Error, ErrorKind, Result, Source, Span};
use crate::base::symbol::Symbol;

/// How deep brackets, blocks and operators may nest.
pub const MAX_NESTING: usize = 2000;

/// What space and line breaks mean here.
#[derive(Clone, Copy, PartialEq)]
enum Layout {
    /// A line break ends the statement.
    Statements,
    /// Neither means anything.
    Free,
    /// Space separates entries, and a line break rows.
    Entries,
}

struct Parser<'a> {
    source: &'a Arc<Source>,
    tokens: Vec<Token>,
    position: usize,
    layout: Layout,
    depth: usize,
    in_loop: bool,
    in_function: bool,
    /// The tokens before which a line break did the work of `;`, ascending.
    separated: Vec<usize>,
}

pub fn parse(source: &Arc<Source>) -> Result<Vec<Statement>> {
    if u32::try_from(source.text.len()).is_err() {
        return Err(Error::too_large("the program is too large: the limit is 4 GB"));
    }
    let mut parser = Parser {
        source,
        tokens: tokens(&source.text),
        position: 0,
        layout: Layout::Statements,
        depth: 0,
        in_loop: false,
        in_function: false,
        separated: Vec::new(),
    };
    let statements = parser.statements()?;
    if parser.peek().kind == Kind::End {
        Ok(statements)
    } else {
        Err(parser.unexpected("a statement"))
    }
}

impl Parser<'_> {
    fn peek(&self) -> Token {
        self.ahead(0)
    }

    fn ahead(&self, count: usize) -> Token {
        self.tokens[(self.position + count).min(self.tokens.len() - 1)]
    }

    fn advance(&mut self) -> Token {
        let token = self.peek();
        self.position += 1;
        if self.position.is_multiple_of(4096) {
            checkpoint();
        }
        token
    }

    fn accept(&mut self, fixed: &str) -> bool {
        let found = self.peek().fixed() == fixed;
        if found {
            self.advance();
        }
        found
    }

    fn expect(&mut self, fixed: &str) -> Result<()> {
        if self.accept(fixed) { Ok(()) } else { Err(self.unexpected(&format!("`{fixed}`"))) }
    }

    fn name(&mut self) -> Result<Symbol> {
        let Kind::Name(name) = self.peek().kind else { return Err(self.unexpected("a name")) };
        self.advance();
        Ok(name)
    }

    fn text(&self, span: Span) -> &str {
        &self.source.text[span.range()]
    }

    /// From `start` to the last token that was read.
    fn since(&self, start: Span) -> Span {
        start.to(self.tokens[self.position - 1].span)
    }

    fn node(&self, start: Span, form: Form) -> Expression {
        Expression { form, span: self.since(start) }
    }

    fn error(&self, span: Span, message: impl Into<String>) -> Error {
        Error::new(ErrorKind::Syntax, message).at(self.source, span)
    }

    fn check_depth(&self, extra: usize) -> Result<()> {
        if self.depth + extra <= MAX_NESTING {
            return Ok(());
        }
        let message = format!("the nesting is too deep: the limit is {MAX_NESTING} levels");
        Err(Error::too_large(message).at(self.source, self.peek().span))
    }

    /// Parses one level further down the tree.
    fn nested<T>(
        &mut self,
        layout: Layout,
        inside: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.check_depth(1)?;
        let outer = std::mem::replace(&mut self.layout, layout);
        self.depth += 1;
        let parsed = with_stack_room(|| inside(self))?;
        (self.depth, self.layout) = (self.depth - 1, outer);
        Ok(parsed)
    }

    /// Parses what stands between the next token, which opens, and `closing`.
    fn enclosed<T>(
        &mut self,
        layout: Layout,
        closing: &str,
        inside: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let opening = self.advance();
        let parsed = self.nested(layout, inside)?;
        if self.peek().kind == Kind::End {
            let message = format!("this `{}` is never closed", opening.fixed());
            return Err(Error::new(ErrorKind::Incomplete, message).at(self.source, opening.span));
        }
        self.expect(closing)?;
        Ok(parsed)
    }

    /// Items with commas between them, and perhaps one after, up to `closing`.
    fn listed<T>(
        &mut self,
        closing: &str,
        mut item: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        self.enclosed(Layout::Free, closing, |parser| {
            let mut items = Vec::new();
            while parser.peek().fixed() != closing && parser.peek().kind != Kind::End {
                items.push(item(parser)?);
                if !parser.accept(",") {
                    break;
                }
            }
            Ok(items)
        })
    }

    /// Notes that a line break before the next token stands for `;`, if there is one.
    fn accept_line_break(&mut self) -> bool {
        let found = self.peek().starts_line;
        if found {
            self.separated.push(self.position);
        }
        found
    }
}
