//! Lines as people paste and type them: after a prompt, or with an equation on each.

use crate::language::syntax::lexer::tokens;
use crate::language::syntax::token::{Kind, Sign, Token};

const PROMPTS: [&str; 3] = ["> ", ">> ", ">>> "];

/// For a text that is no program: the program that was meant, if it differs.
pub fn as_meant(text: &str) -> Option<String> {
    let meant = with_commas_between_equations(&without_prompts(text));
    (meant != text).then_some(meant)
}

fn after_prompt(line: &str) -> Option<&str> {
    PROMPTS.iter().find_map(|prompt| line.trim_start().strip_prefix(prompt))
}

fn without_prompts(text: &str) -> String {
    if after_prompt(text).is_none() {
        return text.into();
    }
    text.split_inclusive('\n').map(|line| after_prompt(line).unwrap_or(line)).collect()
}

/// An open bracket, and what has come since its last comma.
#[derive(Default)]
struct Open {
    is_parenthesis: bool,
    has_equation: bool,
    /// The end of the last line that could also be the end of that equation.
    line_end: Option<usize>,
}

fn ends_operand(token: &Token) -> bool {
    let closes = [Sign::CloseParen, Sign::CloseBracket, Sign::Apostrophe, Sign::Exclamation];
    matches!(token.kind, Kind::Number | Kind::Name(_) | Kind::Superscript)
        || closes.into_iter().any(|sign| token.is(sign))
}

/// Between the `=` of one line and that of the next, a comma is missing.
fn with_commas_between_equations(text: &str) -> String {
    let mut written = String::new();
    let mut done = 0;
    let mut stack: Vec<Open> = Vec::new();
    for pair in tokens(text).windows(2) {
        let [token, next] = [&pair[0], &pair[1]];
        match (token.kind, stack.last_mut()) {
            (Kind::Sign(sign @ (Sign::OpenParen | Sign::OpenBracket | Sign::OpenBrace)), _) => {
                stack.push(Open { is_parenthesis: sign == Sign::OpenParen, ..Open::default() });
            }
            (Kind::Sign(Sign::CloseParen | Sign::CloseBracket | Sign::CloseBrace), _) => {
                stack.pop();
            }
            (Kind::Sign(Sign::Comma), Some(open)) => {
                open.has_equation = false;
                open.line_end = None;
            }
            (Kind::Sign(Sign::Equals), Some(open)) if open.is_parenthesis => {
                if let Some(end) = open.line_end.take() {
                    written.extend([&text[done..end], ","]);
                    done = end;
                }
                open.has_equation = true;
            }
            _ => {}
        }
        if let Some(open) = stack.last_mut()
            && open.has_equation
            && next.starts_line
            && ends_operand(token)
        {
            open.line_end = Some(token.span.end as usize);
        }
    }
    written + &text[done..]
}
