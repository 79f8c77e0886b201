//! Numbers and texts, with the values that they spell.

use std::str::Chars;

use super::fault::refuse;
use super::input::{Outcome, Tokens};
use crate::base::error::Span;
use crate::language::syntax::lexer::SUPERSCRIPTS;
use crate::language::syntax::token::Kind;
use crate::language::syntax::tree::{Construct, Expression};

#[inline]
fn token(input: Tokens, kind: Kind) -> Outcome<Span> {
    let next = input.peek();
    if next.kind == kind { Ok((input.advanced(), next.span)) } else { input.mismatch() }
}

/// `NUMBER`
#[inline]
pub fn number_literal(input: Tokens) -> Outcome<Construct> {
    let (rest, span) = token(input, Kind::Number)?;
    // `0x1F` would else be read as 0 times the name `x1F`.
    let onwards = &input.source().text.as_bytes()[span.start as usize..];
    if matches!(onwards, [b'0', b'x' | b'b' | b'o', b'0'..=b'9', ..]) {
        let whole = span.to(rest.peek().span);
        let error = input.syntax_error(whole, "numbers are written in base 10");
        let text = Some(input.text(whole)).filter(|text| text.len() <= 40).unwrap_or("0x1F");
        let hint =
            format!("integer({text:?}) reads another base; for 0 times a name, put * between");
        return refuse(error.with_hint(hint));
    }
    Ok((rest, number_value(input.text(span))))
}

/// `SUPERSCRIPT`
pub fn superscript_literal(input: Tokens) -> Outcome<Expression> {
    let (rest, span) = token(input, Kind::Superscript)?;
    let lowered = |c| match SUPERSCRIPTS.iter().position(|&digit| digit == c) {
        Some(digit) => char::from(b'0' + digit as u8),
        None => '-',
    };
    let digits: String = input.text(span).chars().map(lowered).collect();
    Ok((rest, Expression { form: number_value(&digits), span }))
}

#[inline]
fn number_value(text: &str) -> Construct {
    match text.parse() {
        Ok(n) => Construct::Integer(n),
        Err(_) => decimal_value(text),
    }
}

fn decimal_value(text: &str) -> Construct {
    let text = text.replace('_', "").replace('−', "-");
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    // An exponent beyond a word is as much too large as this one.
    let exponent = exponent.parse::<i64>().unwrap_or(i64::MAX).clamp(i64::MIN / 2, i64::MAX / 2);
    Construct::Decimal {
        digits: [whole, fraction].concat().into(),
        exponent: exponent - fraction.len() as i64,
    }
}

/// `TEXT`
pub fn text_literal(input: Tokens) -> Outcome<Construct> {
    let (rest, span) = token(input, Kind::Text)?;
    let Some(value) = text_value(input.text(span)) else {
        let hint =
            r#"the escapes are \\, \", \n, \t and \u{3bb}; a path may use / on every system"#;
        return refuse(input.syntax_error(span, "this text has an unknown escape").with_hint(hint));
    };
    Ok((rest, Construct::Text(value.into())))
}

/// What stands between the quotes, unless it has an unknown escape.
fn text_value(quoted: &str) -> Option<String> {
    let mut inside = quoted.chars();
    inside.next();
    inside.next_back();
    let mut value = String::new();
    while let Some(c) = inside.next() {
        value.push(if c == '\\' { escaped(&mut inside)? } else { c });
    }
    Some(value)
}

/// Reads what follows a backslash.
fn escaped(rest: &mut Chars) -> Option<char> {
    match rest.next()? {
        'n' => Some('\n'),
        't' => Some('\t'),
        same @ ('\\' | '"') => Some(same),
        'u' if rest.next() == Some('{') => {
            let code: String = rest.take_while(|&c| c != '}').collect();
            char::from_u32(u32::from_str_radix(&code, 16).ok()?)
        }
        _ => None,
    }
}
