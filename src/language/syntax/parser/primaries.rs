//! The operands that no operator holds together.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{opt, peek};
use nom::error::context;
use nom::multi::separated_list1;
use nom::sequence::preceded;

use super::blocks::{head_expression, required_block};
use super::brackets::{bracket, item};
use super::combinators::{PARENTHESES, enclosed, nested};
use super::functions::function;
use super::input::{Layout, Outcome, Tokens};
use super::literals::{number_literal, text_literal};
use crate::language::syntax::token::{Keyword, Kind};
use crate::language::syntax::tree::{Construct, Expression};

/// ```ebnf
/// primary = NUMBER | NAME | TEXT | "true" | "false" | group | bracket | conditional | function ;
/// ```
pub fn primary(input: Tokens) -> Outcome<Expression> {
    let token = input.peek();
    let (rest, form) = match token.kind {
        Kind::Number => number_literal(input)?,
        Kind::Name(name) => (input.advanced(), Construct::Name(name)),
        Kind::Text => text_literal(input)?,
        Kind::Keyword(Keyword::True) => (input.advanced(), Construct::Boolean(true)),
        Kind::Keyword(Keyword::False) => (input.advanced(), Construct::Boolean(false)),
        _ => context("a value", alt((group, bracket, conditional, function))).parse(input)?,
    };
    Ok((rest, rest.node(token.span, form)))
}

/// `group = "(" , item , ")" ;`
pub fn group(input: Tokens) -> Outcome<Construct> {
    let (rest, item) = enclosed(input, PARENTHESES, Layout::Free, item)?;
    Ok((rest, Construct::Group(Box::new(item))))
}

/// ```ebnf
/// conditional = "if" , expression , block ,
///               { "else" , "if" , expression , block } , [ "else" , block ] ;
/// ```
fn conditional(input: Tokens) -> Outcome<Construct> {
    peek(Keyword::If).parse(input)?;
    let branch = (preceded(Keyword::If, head_expression).map(Some), required_block);
    let otherwise = preceded(Keyword::Else, required_block);
    let branches = (separated_list1(Keyword::Else, branch), opt(otherwise));
    let (rest, (mut branches, otherwise)) = nested(input, input.scope().layout, branches)?;
    if let Some(block) = otherwise {
        branches.push((None, block));
    }
    Ok((rest, Construct::If(branches)))
}
