//! The three ways to write a function.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use nom::branch::alt;
use nom::combinator::{consumed, cut, peek, value};
use nom::multi::many0_count;
use nom::sequence::{delimited, preceded, terminated};
use nom::{Input, Parser};

use super::blocks::block;
use super::combinators::{PARENTHESES, listed, nested};
use super::fault::refuse;
use super::input::{Outcome, Scope, Tokens, inner_expression};
use super::terminals::{Name, Next};
use crate::base::symbol::Symbol;
use crate::language::syntax::token::{Keyword, Kind, Sign};
use crate::language::syntax::tree::{Action, Construct, Function, Statement};

/// `function = "fn" , [ NAME ] , parameters , block ;`
pub fn function(input: Tokens) -> Outcome<Construct> {
    let optional_name = alt((value(None, peek(Sign::OpenParen)), Name.map(Some)));
    let head = terminated((optional_name, parameters), peek(Sign::OpenBrace));
    let (rest, (name, parameters)) = preceded(Keyword::Fn, cut(head)).parse(input)?;
    function_with_body(rest, name, parameters)
}

/// `( NAME | parameters ) , "->" , body`
pub fn arrow_function(input: Tokens) -> Outcome<Construct> {
    let head = terminated(alt((Name.map(|name| vec![name]), parameters)), Sign::Arrow);
    let (rest, parameters) = cut(head).parse(input)?;
    function_with_body(rest, None, parameters)
}

#[inline]
pub fn starts_arrow_function(input: Tokens) -> bool {
    match input.peek().kind {
        Kind::Name(_) => input.ahead(1).is(Sign::Arrow),
        Kind::Sign(Sign::OpenParen) => (names_in_parentheses, Sign::Arrow).parse(input).is_ok(),
        _ => false,
    }
}

/// `NAME , parameters , "=" , body`
pub fn definition(input: Tokens) -> Outcome<Action> {
    let (rest, (name, parameters)) =
        cut(terminated((Name, parameters), Sign::Equals)).parse(input)?;
    let (rest, form) = function_with_body(rest, Some(name), parameters)?;
    let value = rest.node(input.peek().span, form);
    Ok((rest, Action::Assign { name, path: Vec::new(), value }))
}

#[inline]
pub fn starts_definition(input: Tokens) -> bool {
    input.ahead(1).is(Sign::OpenParen)
        && (Name, Next::OnSameLine, names_in_parentheses, Sign::Equals).parse(input).is_ok()
}

/// Only the sign after them tells parameters from a group or from arguments. This look ahead
/// reaches it without reading any rule.
fn names_in_parentheses(input: Tokens) -> Outcome<usize> {
    let name_or_comma = alt((value((), Name), value((), Sign::Comma)));
    delimited(Sign::OpenParen, many0_count(name_or_comma), Sign::CloseParen).parse(input)
}

/// `parameters = "(" , [ NAME , { "," , NAME } , [ "," ] ] , ")" ;`
fn parameters<'a>(input: Tokens<'a>) -> Outcome<'a, Vec<Symbol>> {
    let mut seen = HashSet::new();
    let new_name = move |input: Tokens<'a>| {
        let (rest, name) = Name.parse(input)?;
        if !seen.insert(name) {
            let message = format!("the parameter {name} appears twice");
            return refuse(input.syntax_error(input.peek().span, message));
        }
        Ok((rest, name))
    };
    listed(input, PARENTHESES, new_name)
}

/// `body = block | expression ;`
fn body(input: Tokens) -> Outcome<Vec<Statement>> {
    // A loop around the function is not one that its body can leave.
    let scope = Scope { in_loop: false, in_function: true, ..input.scope() };
    input.within(scope, |input| alt((block, expression_as_body)).parse(input))
}

fn expression_as_body(input: Tokens) -> Outcome<Vec<Statement>> {
    let (rest, value) = nested(input, input.scope().layout, inner_expression)?;
    Ok((rest, vec![Statement { span: value.span, action: Action::Evaluate(value), quiet: false }]))
}

/// Reads the body of a function whose head has been read.
fn function_with_body(
    input: Tokens,
    name: Option<Symbol>,
    parameters: Vec<Symbol>,
) -> Outcome<Construct> {
    let (rest, (body_tokens, body)) = consumed(body).parse(input)?;
    let mentions = mentions(body_tokens, &parameters);
    let list = parameters.iter().map(|name| name.name()).collect::<Vec<_>>().join(", ");
    let line = on_one_line(body_tokens);
    let is_block = input.peek().is(Sign::OpenBrace);
    // The text needs the name only if the function calls itself.
    let text = match name {
        Some(name) if mentions.contains(&name) && is_block => format!("(fn {name}({list}) {line})"),
        Some(name) if mentions.contains(&name) => format!("(fn {name}({list}) {{ {line} }})"),
        _ => format!("({list}) -> {line}"),
    };
    let source = input.source().clone();
    let function = Function { name, parameters, body, mentions, text, source };
    Ok((rest, Construct::Function(Arc::new(function))))
}

/// The names other than the parameters, sorted.
fn mentions(body: Tokens, parameters: &[Symbol]) -> Vec<Symbol> {
    let mut names = BTreeSet::new();
    for token in body.iter_elements() {
        if let Kind::Name(name) = token.kind
            && !parameters.contains(&name)
        {
            names.insert(name);
        }
    }
    names.into_iter().collect()
}

fn on_one_line(body: Tokens) -> String {
    let mut line = String::new();
    for token in body.iter_elements() {
        if !line.is_empty() && token.after_space {
            let is_separated = token.starts_line && body.follows_separating_break(token);
            line.push_str(if is_separated { "; " } else { " " });
        }
        line.push_str(body.text(token.span));
    }
    line
}
