//! The values of number and text tokens.

use super::Parser;
use crate::base::error::Result;
use crate::language::syntax::lexer::SUPERSCRIPTS;
use crate::language::syntax::token::Token;
use crate::language::syntax::tree::Form;

pub fn number(text: &str) -> Form {
    if let Ok(n) = text.parse() {
        return Form::Integer(n);
    }
    let text = text.replace('_', "").replace('−', "-");
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    // An exponent beyond a word is as much too large as this one.
    let exponent = exponent.parse::<i64>().unwrap_or(i64::MAX).clamp(i64::MIN / 2, i64::MAX / 2);
    Form::Decimal {
        digits: [whole, fraction].concat().into(),
        exponent: exponent - fraction.len() as i64,
    }
}

pub fn superscript(text: &str) -> Form {
    let level = |c| {
        SUPERSCRIPTS
            .iter()
            .position(|&digit| digit == c)
            .map_or('-', |digit| char::from(b'0' + digit as u8))
    };
    number(&text.chars().map(level).collect::<String>())
}

impl Parser<'_> {
    pub(super) fn text_literal(&self, token: Token) -> Result<Form> {
        let (mut rest, mut text) = (self.text(token.span).chars(), String::new());
        rest.next();
        rest.next_back();
        while let Some(c) = rest.next() {
            let unescaped = match (c, if c == '\\' { rest.next() } else { None }) {
                (_, None) => Some(c),
                (_, Some('n')) => Some('\n'),
                (_, Some('t')) => Some('\t'),
                (_, Some(same @ ('\\' | '"'))) => Some(same),
                (_, Some('u')) if rest.next() == Some('{') => {
                    let code: String = rest.by_ref().take_while(|&c| c != '}').collect();
                    u32::from_str_radix(&code, 16).ok().and_then(char::from_u32)
                }
                _ => None,
            };
            text.push(unescaped.ok_or_else(|| {
                self.error(token.span, "this text has an unknown escape")
                    .with_hint(r#"the escapes are \\, \", \n, \t and \u{3bb}; a path may use / on every system"#)
            })?);
        }
        Ok(Form::Text(text.into()))
    }
}
