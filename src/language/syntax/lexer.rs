//! Text to tokens. It never fails: what it cannot read becomes a token for the parser to explain.

use nom::branch::alt;
use nom::bytes::complete::{take_till, take_while, take_while1};
use nom::character::complete::{anychar, char, digit1, none_of, one_of, satisfy};
use nom::combinator::{not, opt, peek, recognize, success, value};
use nom::multi::many0_count;
use nom::sequence::preceded;
use nom::{IResult, Parser};

use super::token::{KEYWORDS, Kind, SIGNS, SYNONYMS, Sign, Token};
use crate::base::context::{checkpoint, reserve};
use crate::base::error::{Error, Result, Span};
use crate::base::symbol::Symbol;

pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

type Lexed<'a, T> = IResult<&'a str, T, ()>;

fn is_name_start(c: char) -> bool {
    c == '_' || c.is_alphabetic() && c != 'ᵀ'
}

pub fn is_name_part(c: char) -> bool {
    is_name_start(c) || c.is_ascii_digit() || is_subscript(c)
}

fn is_subscript(c: char) -> bool {
    ('₀'..='₉').contains(&c)
}

fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

/// Space and comments.
fn gap(input: &str) -> Lexed<'_, &str> {
    // Most gaps are empty or plain space, and need no search.
    let rest = input.trim_ascii_start();
    if rest.bytes().next().is_none_or(|next| next.is_ascii_graphic() && next != b'#') {
        return Ok((rest, &input[..input.len() - rest.len()]));
    }
    let is_invisible = |c| matches!(c, '\u{200b}' | '\u{2060}' | '\u{feff}');
    let blank = take_while1(|c: char| c.is_whitespace() || is_invisible(c));
    let comment = recognize((char('#'), take_till(is_line_break)));
    recognize(many0_count(alt((blank, comment)))).parse(input)
}

fn digits(input: &str) -> Lexed<'_, &str> {
    recognize((digit1, many0_count((char('_'), digit1)))).parse(input)
}

fn exponent(input: &str) -> Lexed<'_, &str> {
    recognize((one_of("eE"), opt(one_of("+-−")), digit1)).parse(input)
}

fn number(input: &str) -> Lexed<'_, Kind> {
    let nothing_more = recognize(not(satisfy(|c| is_name_start(c) || c == '.')));
    let fraction = (char('.'), alt((digits, peek(exponent), nothing_more)));
    let mantissa = alt((recognize((digits, opt(fraction))), recognize((char('.'), digits))));
    value(Kind::Number, (mantissa, opt(exponent))).parse(input)
}

fn superscript(input: &str) -> Lexed<'_, Kind> {
    value(Kind::Superscript, (opt(char('⁻')), take_while1(|c| SUPERSCRIPTS.contains(&c))))
        .parse(input)
}

/// A keyword or a name.
fn word(input: &str) -> Lexed<'_, Kind> {
    let (rest, word) =
        recognize((satisfy(is_name_start), take_while(is_name_part))).parse(input)?;
    if let Some((_, keyword)) = KEYWORDS.iter().find(|(spelling, _)| *spelling == word) {
        return Ok((rest, Kind::Keyword(*keyword)));
    }
    if word.is_ascii() {
        return Ok((rest, Kind::Name(Symbol::new(word))));
    }
    let plain: String = word.chars().map(without_subscript).collect();
    Ok((rest, Kind::Name(Symbol::new(&plain))))
}

/// `x₁` is the same name as `x1`.
fn without_subscript(c: char) -> char {
    if is_subscript(c) { char::from(b'0' + (c as u32 - '₀' as u32) as u8) } else { c }
}

fn text(input: &str) -> Lexed<'_, Kind> {
    let (rest, opening) = one_of("\"“").parse(input)?;
    let closing = if opening == '"' { '"' } else { '”' };
    let escape = preceded(char('\\'), none_of("\n\r"));
    let ordinary = satisfy(|c| c != closing && !matches!(c, '\\' | '\n' | '\r'));
    let inside = many0_count(alt((escape, ordinary)));
    let ending = alt((value(Kind::Text, char(closing)), success(Kind::UnclosedText)));
    preceded(inside, ending).parse(rest)
}

fn sign(input: &str) -> Lexed<'_, Kind> {
    // `n!==6` compares a factorial.
    if input.starts_with("!==") {
        return Ok((&input[1..], Kind::Sign(Sign::Exclamation)));
    }
    // The synonyms that start with a sign.
    if input.starts_with("**") || input.starts_with(".'") {
        return listed_sign(&SYNONYMS, input);
    }
    listed_sign(&SIGNS, input).or_else(|_| listed_sign(&SYNONYMS, input))
}

fn listed_sign<'a>(table: &[(&str, Sign)], input: &'a str) -> Lexed<'a, Kind> {
    let first_byte = input.as_bytes().first();
    for (spelling, sign) in table {
        // One byte rules out most of the table, and is quicker to compare.
        if spelling.as_bytes().first() == first_byte
            && let Some(rest) = input.strip_prefix(spelling)
        {
            return Ok((rest, Kind::Sign(*sign)));
        }
    }
    Err(nom::Err::Error(()))
}

/// Most tokens are a plain integer or a sign of one byte, which need no search.
#[inline]
fn common_token(input: &str) -> Option<(&str, Kind)> {
    let bytes = input.as_bytes();
    let digits = bytes.iter().take_while(|byte| byte.is_ascii_digit()).count();
    if digits > 0 {
        let may_go_on = matches!(bytes.get(digits), Some(b'.' | b'_' | b'e' | b'E'));
        return if may_go_on { None } else { Some((&input[digits..], Kind::Number)) };
    }
    let sign = ONE_BYTE_SIGNS[usize::from(*bytes.first()?)]?;
    // A dot may start a number, and these bytes may be the second of a longer sign.
    let may_go_on = sign == Sign::Dot || matches!(bytes.get(1), Some(b'=' | b'>' | b'/' | b'*'));
    if may_go_on { None } else { Some((&input[1..], Kind::Sign(sign))) }
}

/// The sign that each byte is on its own.
static ONE_BYTE_SIGNS: [Option<Sign>; 256] = {
    let mut table = [None; 256];
    let mut index = 0;
    while index < SIGNS.len() {
        let (spelling, sign) = SIGNS[index];
        if let [byte] = spelling.as_bytes() {
            table[*byte as usize] = Some(sign);
        }
        index += 1;
    }
    table
};

fn any_token(input: &str) -> (&str, Kind) {
    if input.is_empty() {
        return (input, Kind::End);
    }
    let unknown = value(Kind::Unknown, anychar);
    alt((word, number, sign, superscript, text, unknown)).parse(input).unwrap_or((input, Kind::End))
}

/// Grows in small steps, since doubling could pass the memory limit by as much again.
fn make_room(tokens: &mut Vec<Token>, source: &str) {
    if tokens.len().is_multiple_of(4096) {
        checkpoint();
    }
    if tokens.len() == tokens.capacity() {
        let more = tokens.len() / 4 + 16;
        reserve((source.len() + (tokens.len() + more) * size_of::<Token>()) as f64);
        tokens.reserve_exact(more);
    }
}

/// The tokens of a text shorter than 4 GB. The last one is [`Kind::End`].
pub fn tokens(source: &str) -> Vec<Token> {
    let mut rest = source;
    let mut tokens = Vec::new();
    let offset = |rest: &str| (source.len() - rest.len()) as u32;
    loop {
        let (start, skipped) = gap(rest).unwrap_or((rest, ""));
        let (after, kind) = common_token(start).unwrap_or_else(|| any_token(start));
        let span = match kind {
            Kind::End => Span { start: offset(rest), end: offset(rest) },
            _ => Span { start: offset(start), end: offset(after) },
        };
        make_room(&mut tokens, source);
        tokens.push(Token {
            kind,
            span,
            after_space: !skipped.is_empty(),
            starts_line: skipped.contains(is_line_break),
        });
        if kind == Kind::End {
            return tokens;
        }
        rest = after;
    }
}

/// The name that a text spells.
pub fn name(text: &str) -> Result<Symbol> {
    match word(text) {
        Ok(("", Kind::Name(name))) => Ok(name),
        _ => Err(Error::invalid(format!("{text:?} is not a name"))),
    }
}
