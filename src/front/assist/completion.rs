//! What could follow the cursor: names, fields, options and methods.

use crate::base::symbol::Symbol;
use crate::language::builtins::{self, Builtin, Parameter, help};
use crate::language::eval::CONSTANTS;
use crate::language::syntax::{KEYWORDS, Sign, Token, TokenKind, is_name_part, tokens};
use crate::language::value::Value;

/// The variables, each with the names of its fields.
pub struct Names(Vec<(Symbol, Vec<&'static str>)>);

/// The builtin whose parentheses are the innermost that are still open.
pub fn open_call(tokens: &[Token]) -> Option<&'static Builtin> {
    let mut open = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        let TokenKind::Sign(sign) = token.kind else { continue };
        match sign {
            Sign::OpenParen | Sign::OpenBracket | Sign::OpenBrace => open.push(index),
            Sign::CloseParen | Sign::CloseBracket | Sign::CloseBrace => drop(open.pop()),
            _ => {}
        }
    }
    open.into_iter().rev().find_map(|index| match tokens[index.checked_sub(1)?].kind {
        TokenKind::Name(name) if tokens[index].is(Sign::OpenParen) => builtins::find(name.name()),
        _ => None,
    })
}

impl Names {
    /// The names of these variables and of their fields.
    pub fn new(variables: &[(Symbol, Value)]) -> Names {
        Names(variables.iter().map(|(name, value)| (*name, value.field_names())).collect())
    }

    /// Where the word that `text` ends with starts, and what it could become.
    pub fn complete(&self, text: &str) -> (usize, Vec<String>) {
        let all = tokens(text);
        let start = match all[..] {
            [.., Token { kind: TokenKind::UnclosedText, span, .. }, _] => span.range().start,
            _ => text.trim_end_matches(is_name_part).len(),
        };
        let word = &text[start..];
        let word = if word.starts_with('"') {
            word
        } else {
            word.trim_start_matches(|c: char| c.is_ascii_digit())
        };
        let start = text.len() - word.len();
        let mut before = tokens(&text[..start]);
        before.pop();
        let mut choices = self.choices(&before, word);
        choices.retain(|choice| choice.starts_with(word));
        choices.sort_unstable();
        choices.dedup();
        (start, choices)
    }

    fn choices(&self, before: &[Token], word: &str) -> Vec<String> {
        let is_named = |token: &Token, wanted: &str| match token.kind {
            TokenKind::Name(name) => name.name() == wanted,
            _ => false,
        };
        let call = open_call(before);
        let option = |parameter| match parameter {
            Parameter::Optional(name) if name.len() > 1 && word.len() > 1 => {
                Some(format!("{name} = "))
            }
            _ => None,
        };
        let options: Vec<_> =
            call.into_iter().flat_map(Builtin::parameters).filter_map(option).collect();
        match before {
            [.., owner, dot] if dot.is(Sign::Dot) => {
                let variable = self.0.iter().find(|(name, _)| is_named(owner, name.name()));
                variable
                    .iter()
                    .flat_map(|(_, fields)| fields)
                    .map(|field| field.to_string())
                    .collect()
            }
            [.., option, equals] if is_named(option, "method") && equals.is(Sign::Equals) => {
                let methods = call
                    .and_then(|builtin| builtin.problem)
                    .into_iter()
                    .flat_map(|p| p.method_names());
                methods.chain(["auto"]).map(|name| format!("\"{name}\"")).collect()
            }
            [first, ..] if first.is(Sign::Question) || is_named(first, "help") => {
                builtins::names().chain(help::topic_names()).map(String::from).collect()
            }
            _ if word.is_empty() => Vec::new(),
            [.., comma] if comma.is(Sign::Comma) && options.iter().any(|o| o.starts_with(word)) => {
                options
            }
            _ => {
                let keywords = KEYWORDS.map(|(spelling, _)| spelling);
                let plain =
                    self.0.iter().map(|(name, _)| name.name()).chain(CONSTANTS).chain(keywords);
                builtins::names()
                    .map(|name| format!("{name}("))
                    .chain(plain.map(String::from))
                    .collect()
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_word_completes() {
        let record = Value::record([("value", Value::Nothing), ("seconds", Value::Nothing)]);
        let names =
            Names::new(&[(Symbol::new("timing"), record), (Symbol::new("λmax"), Value::Nothing)]);
        let cases: [(&str, usize, &[&str]); 9] = [
            ("charp", 0, &["charpoly("]),
            ("2timi", 1, &["timing"]),
            ("1 + λ", 4, &["λmax"]),
            ("timing.s", 7, &["seconds"]),
            ("random([1, 2][1], bit", 18, &["bits = "]),
            ("det(A, method = \"forward-", 16, &["\"forward-back\""]),
            ("adj(inv(A), method = \"bl", 21, &["\"block\""]),
            ("?sy", 1, &["symbolic", "syntax"]),
            ("print(\"de", 6, &[]),
        ];
        for (text, start, choices) in cases {
            assert_eq!(
                names.complete(text),
                (start, choices.iter().map(|c| c.to_string()).collect()),
                "{text}"
            );
        }
    }
}
