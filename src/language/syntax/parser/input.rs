//! The stream of tokens that the rules read, as an input for nom.

use std::cell::{Cell, RefCell};
use std::iter::Enumerate;
use std::slice;
use std::sync::Arc;

use nom::error::{ContextError, ParseError};
use nom::{IResult, Input, Needed, Offset, Parser};

use super::fault::{Expected, Fault};
use crate::base::context::checkpoint;
use crate::base::error::{Error, ErrorKind, Source, Span};
use crate::language::syntax::lexer;
use crate::language::syntax::token::Token;
use crate::language::syntax::tree::{Construct, Expression, Statement};

/// The tokens that a rule left, and what it made of the others.
pub type Outcome<'a, T> = IResult<Tokens<'a>, T, Fault>;

/// Any parser that makes a `T` of tokens.
pub trait Rule<'a, T>: Parser<Tokens<'a>, Output = T, Error = Fault> {}

impl<'a, T, P: Parser<Tokens<'a>, Output = T, Error = Fault>> Rule<'a, T> for P {}

/// A rule as a plain function.
pub type RuleFn<T> = fn(Tokens) -> Outcome<T>;

/// The two rules by which the grammar comes back to itself.
pub struct OuterRules {
    pub program: RuleFn<Vec<Statement>>,
    pub expression: RuleFn<Expression>,
}

/// The rule `program`, for the rules that it is made of.
pub fn inner_program(input: Tokens) -> Outcome<Vec<Statement>> {
    (input.document.outer_rules.program)(input)
}

/// The rule `expression`, for the rules that it is made of.
pub fn inner_expression(input: Tokens) -> Outcome<Expression> {
    (input.document.outer_rules.expression)(input)
}

/// What all the rules share while they read one text.
pub struct Document<'a> {
    source: &'a Arc<Source>,
    /// The last one marks the end.
    tokens: Vec<Token>,
    outer_rules: OuterRules,
    /// Kept here and not in [`Tokens`], which every combinator copies.
    scope: Cell<Scope>,
    /// The starts of the tokens before which a line break did the work of `;`, ascending.
    separating_breaks: RefCell<Vec<u32>>,
}

impl<'a> Document<'a> {
    pub fn new(source: &'a Arc<Source>, outer_rules: OuterRules) -> Self {
        let tokens = lexer::tokens(&source.text);
        let scope =
            Scope { layout: Layout::Statements, depth: 0, in_loop: false, in_function: false };
        let separating_breaks = RefCell::default();
        Document { source, tokens, outer_rules, scope: Cell::new(scope), separating_breaks }
    }

    pub fn tokens(&self) -> Tokens<'_> {
        Tokens { document: self, position: 0, end: (self.tokens.len() - 1) }
    }
}

/// What space and line breaks mean.
#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// A line break ends the statement.
    Statements,
    /// Neither means anything.
    Free,
    /// Space separates entries, and a line break rows.
    Entries,
}

/// What a rule must know of the rules around it.
#[derive(Clone, Copy)]
pub struct Scope {
    pub layout: Layout,
    /// How many levels of the tree are above.
    pub depth: usize,
    pub in_loop: bool,
    pub in_function: bool,
}

/// A run of the tokens of a document.
#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    document: &'a Document<'a>,
    position: usize,
    end: usize,
}

impl<'a> Tokens<'a> {
    /// The next token, or the mark of the end.
    #[inline]
    pub fn peek(self) -> &'a Token {
        self.ahead(0)
    }

    /// The token that comes `count` after the next.
    #[inline]
    pub fn ahead(self, count: usize) -> &'a Token {
        let tokens = &self.document.tokens;
        let index = self.position + count;
        if index < self.end { &tokens[index] } else { &tokens[tokens.len() - 1] }
    }

    pub fn previous(self) -> Option<&'a Token> {
        self.document.tokens[..self.position].last()
    }

    /// The tokens after the next one.
    #[inline]
    pub fn advanced(self) -> Self {
        let rest = self.take_from(1);
        if rest.position.is_multiple_of(4096) {
            rare_checkpoint();
        }
        rest
    }

    /// The tokens from the place of a fault on.
    pub fn at(self, position: usize) -> Self {
        Tokens { position, ..self }
    }

    #[inline]
    pub fn scope(self) -> Scope {
        self.document.scope.get()
    }

    /// Reads a rule in another scope, and then goes back to the present one.
    #[inline]
    pub fn within<T>(self, scope: Scope, rule: impl FnOnce(Self) -> T) -> T {
        let outer = self.document.scope.replace(scope);
        let outcome = rule(self);
        self.document.scope.set(outer);
        outcome
    }

    pub fn source(self) -> &'a Arc<Source> {
        self.document.source
    }

    #[inline]
    pub fn text(self, span: Span) -> &'a str {
        &self.document.source.text[span.range()]
    }

    /// From `start` to the last token that was read.
    #[inline]
    pub fn since(self, start: Span) -> Span {
        start.to(self.document.tokens[self.position - 1].span)
    }

    /// An expression from `start` to the last token that was read.
    #[inline]
    pub fn node(self, start: Span, form: Construct) -> Expression {
        Expression { form, span: self.since(start) }
    }

    /// Says that the next token does not fit, so that another rule may be tried.
    #[inline]
    pub fn mismatch<T>(self) -> Outcome<'a, T> {
        Err(nom::Err::Error(self.fault(Expected::OTHER)))
    }

    #[inline]
    pub fn fault(self, expected: Expected) -> Fault {
        Fault::Unexpected { position: self.position, expected }
    }

    pub fn syntax_error(self, span: Span, message: impl Into<String>) -> Error {
        Error::new(ErrorKind::Syntax, message).at(self.source(), span)
    }

    /// Notes that the line break before the next token stands for `;`.
    pub fn note_separating_break(self) {
        self.document.separating_breaks.borrow_mut().push(self.peek().span.start);
    }

    pub fn follows_separating_break(self, token: &Token) -> bool {
        self.document.separating_breaks.borrow().binary_search(&token.span.start).is_ok()
    }
}

/// Kept out of line, since every rule that reads a token would hold a copy.
#[cold]
#[inline(never)]
fn rare_checkpoint() {
    checkpoint();
}

impl<'a> Input for Tokens<'a> {
    type Item = &'a Token;
    type Iter = slice::Iter<'a, Token>;
    type IterIndices = Enumerate<Self::Iter>;

    #[inline]
    fn input_len(&self) -> usize {
        self.end - self.position
    }

    fn take(&self, count: usize) -> Self {
        Tokens { end: self.position + count, ..*self }
    }

    #[inline]
    fn take_from(&self, count: usize) -> Self {
        Tokens { position: self.position + count, ..*self }
    }

    fn take_split(&self, count: usize) -> (Self, Self) {
        (self.take_from(count), self.take(count))
    }

    fn position<P: Fn(Self::Item) -> bool>(&self, predicate: P) -> Option<usize> {
        self.iter_elements().position(predicate)
    }

    fn iter_elements(&self) -> Self::Iter {
        self.document.tokens[self.position..self.end].iter()
    }

    fn iter_indices(&self) -> Self::IterIndices {
        self.iter_elements().enumerate()
    }

    fn slice_index(&self, count: usize) -> Result<usize, Needed> {
        let length = self.input_len();
        if count <= length { Ok(count) } else { Err(Needed::new(count - length)) }
    }
}

impl Offset for Tokens<'_> {
    fn offset(&self, later: &Self) -> usize {
        later.position - self.position
    }
}

/// Of the faults of the choices of an `alt`, nom keeps the last.
impl ParseError<Tokens<'_>> for Fault {
    #[inline]
    fn from_error_kind(input: Tokens, _: nom::error::ErrorKind) -> Fault {
        input.fault(Expected::OTHER)
    }

    #[inline]
    fn append(_: Tokens, _: nom::error::ErrorKind, fault: Fault) -> Fault {
        fault
    }
}

/// `context("a value", rule)` says what was expected, if the rule did not even start.
impl ContextError<Tokens<'_>> for Fault {
    fn add_context(input: Tokens, description: &'static str, fault: Fault) -> Fault {
        match fault {
            Fault::Unexpected { position, .. } if position == input.position => {
                input.fault(Expected::Described(description))
            }
            further_on => further_on,
        }
    }
}
