//! Blocks, and the heads of the loops and branches that they follow.

use nom::Parser;
use nom::combinator::{cut, opt};
use nom::sequence::preceded;

use super::combinators::{BRACES, enclosed, nested};
use super::diagnosis::unexpected;
use super::fault::{Expected, refuse};
use super::input::{Layout, Outcome, Tokens, inner_expression, inner_program};
use super::terminals::Name;
use crate::base::symbol::Symbol;
use crate::language::syntax::token::{Keyword, Sign};
use crate::language::syntax::tree::{Expression, Statement};

/// `block = "{" , program , "}" ;`
pub fn block(input: Tokens) -> Outcome<Vec<Statement>> {
    enclosed(input, BRACES, Layout::Statements, inner_program)
}

/// Like `cut(block)`, with a hint for those who left out the braces.
pub fn required_block(input: Tokens) -> Outcome<Vec<Statement>> {
    if input.peek().is(Sign::OpenBrace) {
        return block(input);
    }
    let error = unexpected(input, Expected::Sign(Sign::OpenBrace));
    // In `if a = b { … }` it is the `=` that is wrong, and the error says so already.
    if input.peek().is(Sign::Equals) && error.hint().is_some() {
        return refuse(error);
    }
    refuse(error.with_hint("a block goes in braces: if c { … }"))
}

/// The expression after `if`, `while` or `in`, which may run over several lines.
pub fn head_expression(input: Tokens) -> Outcome<Expression> {
    nested(input, Layout::Free, inner_expression)
}

/// `"for" , NAME , "in" , expression`
pub fn for_head(input: Tokens) -> Outcome<(Symbol, Expression)> {
    let (rest, variable) = preceded(Keyword::For, cut(Name)).parse(input)?;
    let (rest, Some(values)) = opt(preceded(Keyword::In, head_expression)).parse(rest)? else {
        let error = unexpected(rest, Expected::Keyword(Keyword::In));
        return refuse(error.with_hint(format!("write for {variable} in 1:n")));
    };
    Ok((rest, (variable, values)))
}
