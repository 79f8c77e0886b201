//! Parsers of one token, and of the space before one.
//!
//! A sign or a keyword is itself the parser of that token, and gives its span. So
//! `"while" , expression` is written `(Keyword::While, expression)`.
//!
//! These are types where functions would do, since nom inlines only the former, and most of
//! the parser's work is to try them and find that they do not match.

use nom::{Mode, OutputMode, PResult, Parser};

use super::fault::{Expected, Fault};
use super::input::{Layout, Outcome, Tokens};
use crate::base::error::Span;
use crate::base::symbol::Symbol;
use crate::language::syntax::token::{Keyword, Kind, Sign};

/// An [`Outcome`] without the parts that nom, in the mode `M`, has no use for.
type Processed<'a, M, T> = PResult<M, Tokens<'a>, T, Fault>;

#[inline(always)]
fn matched<M: OutputMode, T>(rest: Tokens, value: T) -> Processed<M, T> {
    Ok((rest, M::Output::bind(|| value)))
}

#[inline(always)]
fn unmatched<M: OutputMode, T>(input: Tokens, expected: Expected) -> Processed<M, T> {
    Err(nom::Err::Error(M::Error::bind(|| input.fault(expected))))
}

impl<'a> Parser<Tokens<'a>> for Sign {
    type Output = Span;
    type Error = Fault;

    #[inline(always)]
    fn process<M: OutputMode>(&mut self, input: Tokens<'a>) -> Processed<'a, M, Span> {
        let next = input.peek();
        match next.kind {
            Kind::Sign(sign) if sign == *self => matched::<M, _>(input.advanced(), next.span),
            _ => unmatched::<M, Span>(input, Expected::Sign(*self)),
        }
    }
}

impl<'a> Parser<Tokens<'a>> for Keyword {
    type Output = Span;
    type Error = Fault;

    #[inline(always)]
    fn process<M: OutputMode>(&mut self, input: Tokens<'a>) -> Processed<'a, M, Span> {
        let next = input.peek();
        match next.kind {
            Kind::Keyword(word) if word == *self => matched::<M, _>(input.advanced(), next.span),
            _ => unmatched::<M, Span>(input, Expected::Keyword(*self)),
        }
    }
}

/// `NAME`
pub struct Name;

impl<'a> Parser<Tokens<'a>> for Name {
    type Output = Symbol;
    type Error = Fault;

    #[inline(always)]
    fn process<M: OutputMode>(&mut self, input: Tokens<'a>) -> Processed<'a, M, Symbol> {
        match input.peek().kind {
            Kind::Name(name) => matched::<M, _>(input.advanced(), name),
            _ => unmatched::<M, Symbol>(input, Expected::Described("a name")),
        }
    }
}

/// A test of the next token, which leaves it unread.
#[derive(Clone, Copy)]
pub enum Next {
    /// `ADJACENT`: no space comes before it.
    Adjacent,
    OnSameLine,
    /// The layout does not make it the start of a new statement or entry.
    Continues,
    /// There is none.
    End,
}

impl Next {
    #[inline(always)]
    pub fn holds(self, input: Tokens) -> bool {
        let next = input.peek();
        match self {
            Next::Adjacent => !next.after_space,
            Next::OnSameLine => !next.starts_line,
            Next::Continues => !next.after_space || !starts_anew(input),
            Next::End => matches!(next.kind, Kind::End),
        }
    }
}

/// Whether the space before the next token ends a statement or an entry.
#[inline]
fn starts_anew(input: Tokens) -> bool {
    let next = input.peek();
    match input.scope().layout {
        Layout::Statements => next.starts_line,
        Layout::Free => false,
        Layout::Entries => match next.kind {
            Kind::Sign(Sign::OpenParen | Sign::OpenBracket) => true,
            // `[1 -2]` has two entries, and `[1 - 2]` has one.
            Kind::Sign(Sign::Plus | Sign::Minus) => !input.ahead(1).after_space,
            _ => false,
        },
    }
}

impl<'a> Parser<Tokens<'a>> for Next {
    type Output = ();
    type Error = Fault;

    #[inline(always)]
    fn process<M: OutputMode>(&mut self, input: Tokens<'a>) -> Processed<'a, M, ()> {
        if self.holds(input) {
            matched::<M, _>(input, ())
        } else {
            unmatched::<M, ()>(input, Expected::OTHER)
        }
    }
}

/// `NEWLINE`
#[inline]
pub fn newline(input: Tokens) -> Outcome<()> {
    if !input.peek().starts_line {
        return input.mismatch();
    }
    // A function keeps its text on one line, where this break must become a `;`.
    if input.scope().in_function {
        input.note_separating_break();
    }
    Ok((input, ()))
}
