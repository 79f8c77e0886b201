//! Tokens to a tree, by nom's combinators. Each rule of `grammar/cofactor.ebnf` is a function of
//! the same name.
//!
//! The rules are in `statements`, `operators`, `postfixes`, `primaries`, `brackets`, `functions`
//! and `blocks`, each of which uses only those after it. Where an inner rule needs an outer one,
//! as a group holds an expression, it goes through [`OuterRules`], which [`parse`] fills in.
//!
//! A rule that does not start at the next token gives `nom::Err::Error`, and `alt` tries another.
//! Once it has started, `cut` makes every fault final. So no rule is read twice, the time is
//! linear, and an error points at the first token that does not fit. The few rules that run for
//! every statement or operand choose by a look at the next tokens, which is quicker than `alt`.

mod blocks;
mod brackets;
mod combinators;
mod diagnosis;
mod fault;
mod functions;
mod input;
mod literals;
mod operators;
mod postfixes;
mod primaries;
mod statements;
mod terminals;

use std::sync::Arc;

use nom::error::context;
use nom::sequence::terminated;
use nom::{Finish, Parser};

pub use combinators::MAX_NESTING;

use super::tree::Statement;
use crate::base::error::{Error, Result, Source};
use fault::Fault;
use input::{Document, OuterRules};
use terminals::Next;

pub fn parse(source: &Arc<Source>) -> Result<Vec<Statement>> {
    if u32::try_from(source.text.len()).is_err() {
        return Err(Error::too_large("the program is too large: the limit is 4 GB"));
    }
    let outer_rules =
        OuterRules { program: statements::program, expression: operators::expression };
    let document = Document::new(source, outer_rules);
    let input = document.tokens();
    let mut whole = terminated(statements::program, context("a statement", Next::End));
    match whole.parse(input).finish() {
        Ok((_, statements)) => Ok(statements),
        Err(Fault::Explained(error)) => Err(error),
        Err(Fault::Unexpected { position, expected }) => {
            Err(diagnosis::unexpected(input.at(position), expected))
        }
    }
}
