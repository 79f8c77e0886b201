//! The combinators that nom lacks: for spans, scopes, the limit on nesting, and brackets.

use nom::Parser;
use nom::combinator::{cut, not, opt};
use nom::multi::separated_list0;
use nom::sequence::{preceded, terminated};

use super::fault::{Fault, refuse};
use super::input::{Layout, Outcome, Rule, Scope, Tokens};
use super::terminals::Next;
use crate::base::context::with_stack_room;
use crate::base::error::{Error, ErrorKind};
use crate::language::syntax::token::Sign;
use crate::language::syntax::tree::{Construct, Expression};

/// How deep brackets, blocks and operators may nest.
pub const MAX_NESTING: usize = 2000;

/// An opening sign, and the one that closes it.
pub type Pair = (Sign, Sign);

pub const PARENTHESES: Pair = (Sign::OpenParen, Sign::CloseParen);
pub const BRACKETS: Pair = (Sign::OpenBracket, Sign::CloseBracket);
pub const BRACES: Pair = (Sign::OpenBrace, Sign::CloseBrace);

/// Gives a form the span of the tokens that it was made of.
pub fn spanned<'a>(mut form: impl Rule<'a, Construct>) -> impl Rule<'a, Expression> {
    move |input: Tokens<'a>| {
        let (rest, form) = form.parse(input)?;
        Ok((rest, rest.node(input.peek().span, form)))
    }
}

/// Refuses a tree that would be too deep with `extra` more levels.
pub fn check_depth(input: Tokens, extra: usize) -> Result<(), nom::Err<Fault>> {
    if input.scope().depth + extra <= MAX_NESTING {
        return Ok(());
    }
    let message = format!("the nesting is too deep: the limit is {MAX_NESTING} levels");
    refuse(Error::too_large(message).at(input.source(), input.peek().span))
}

/// Requires `inside`, one level further down the tree. Every recursion of the grammar passes
/// through here, so none can overflow the stack.
pub fn nested<'a, T>(
    input: Tokens<'a>,
    layout: Layout,
    inside: impl Rule<'a, T>,
) -> Outcome<'a, T> {
    check_depth(input, 1)?;
    let scope = Scope { layout, depth: input.scope().depth + 1, ..input.scope() };
    with_stack_room(|| input.within(scope, |input| cut(inside).parse(input)))
}

/// Like `delimited`, but an input that ends too soon is blamed on the opening sign.
pub fn enclosed<'a, T>(
    input: Tokens<'a>,
    (mut opening, closing): Pair,
    layout: Layout,
    inside: impl Rule<'a, T>,
) -> Outcome<'a, T> {
    let (rest, _) = opening.parse(input)?;
    let (rest, parsed) = nested(rest, layout, inside)?;
    if Next::End.holds(rest) {
        return refuse(never_closed(input, opening));
    }
    let (rest, _) = cut(closing).parse(rest)?;
    Ok((rest, parsed))
}

fn never_closed(input: Tokens, opening: Sign) -> Error {
    let message = format!("this `{}` is never closed", opening.spelling());
    Error::new(ErrorKind::Incomplete, message).at(input.source(), input.peek().span)
}

/// `opening , [ element , { "," , element } , [ "," ] ] , closing`
pub fn listed<'a, T>(
    input: Tokens<'a>,
    pair: Pair,
    element: impl Rule<'a, T>,
) -> Outcome<'a, Vec<T>> {
    let (_, closing) = pair;
    let element = preceded((not(closing), not(Next::End)), cut(element));
    let elements = terminated(separated_list0(Sign::Comma, element), opt(Sign::Comma));
    enclosed(input, pair, Layout::Free, elements)
}
