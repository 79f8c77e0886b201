//! Text to tokens. It never fails: what it cannot read becomes a token for the parser to explain.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_till, take_while, take_while1};
use nom::character::complete::{anychar, char, digit1, none_of, one_of, satisfy};
use nom::combinator::{not, opt, peek, recognize, value};
use nom::multi::many0_count;
use nom::{IResult, Parser};

use super::token::{KEYWORDS, Kind, SIGNS, SYNONYMS, Token};
use crate::base::context::{checkpoint, reserve};
use crate::base::error::{Error, Result, Span};
use crate::base::symbol::Symbol;

pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

type Lexed<'a, T> = IResult<&'a str, T, ()>;

fn is_name_start(c: char) -> bool {
    c == '_' || c.is_alphabetic() && c != 'ᵀ'
}

pub fn is_name_part(c: char) -> bool {
    is_name_start(c) || c.is_ascii_digit() || ('₀'..='₉').contains(&c)
}

fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

fn gap(input: &str) -> Lexed<'_, &str> {
    let rest = input.trim_start_matches(' ');
    if rest.bytes().next().is_some_and(|next| next.is_ascii_graphic() && next != b'#') {
        return Ok((rest, &input[..input.len() - rest.len()]));
    }
    let blank = take_while1(|c: char| {
        c.is_whitespace() || matches!(c, '\u{200b}' | '\u{2060}' | '\u{feff}')
    });
    recognize(many0_count(alt((blank, recognize((char('#'), take_till(is_line_break)))))))
        .parse(input)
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

/// `x₁` is the same name as `x1`.
fn word(input: &str) -> Lexed<'_, Kind> {
    let (rest, word) =
        recognize((satisfy(is_name_start), take_while(is_name_part))).parse(input)?;
    let level = |c: char| {
        if ('₀'..='₉').contains(&c) {
            char::from(b'0' + (c as u32 - '₀' as u32) as u8)
        } else {
            c
        }
    };
    let name = || Kind::Name(Symbol::new(&word.chars().map(level).collect::<String>()));
    Ok((rest, KEYWORDS.iter().find(|keyword| **keyword == word).map_or_else(name, Kind::Fixed)))
}

fn text(input: &str) -> Lexed<'_, Kind> {
    let (rest, opening) = one_of("\"“").parse(input)?;
    let (closing, special) = if opening == '"' { ('"', "\"\\\n\r") } else { ('”', "”\\\n\r") };
    let escape = (char('\\'), none_of("\n\r")).map(|(_, escaped)| escaped);
    let (rest, (_, closed)) =
        (many0_count(alt((escape, none_of(special)))), opt(char(closing))).parse(rest)?;
    Ok((rest, if closed.is_some() { Kind::Text } else { Kind::UnclosedText }))
}

fn sign(input: &str) -> Lexed<'_, Kind> {
    let factorial_compared: Lexed<_> = (tag("!"), peek(tag("=="))).parse(input);
    let synonym =
        || SYNONYMS.iter().find_map(|(other, sign)| Some((input.strip_prefix(other)?, *sign)));
    let (rest, sign) = match factorial_compared {
        Ok((rest, (sign, _))) => Some((rest, sign)),
        Err(_) if input.starts_with("**") => synonym(),
        Err(_) => {
            SIGNS.iter().find_map(|sign| Some((input.strip_prefix(sign)?, *sign))).or_else(synonym)
        }
    }
    .ok_or(nom::Err::Error(()))?;
    Ok((rest, SIGNS.iter().find(|known| **known == sign).map_or(Kind::Unknown, Kind::Fixed)))
}

/// Nearly every token of a large matrix is one of these, which need no search.
fn common(input: &str) -> Lexed<'_, Kind> {
    let digits = input.bytes().take_while(u8::is_ascii_digit).count();
    match input.as_bytes()[digits..] {
        [b',' | b']' | b';' | b' ' | b'\n', ..] if digits > 0 => {
            Ok((&input[digits..], Kind::Number))
        }
        [b',', ..] => Ok((&input[1..], Kind::Fixed(&","))),
        [b'-', b'0'..=b'9', ..] if digits == 0 => Ok((&input[1..], Kind::Fixed(&"-"))),
        _ => Err(nom::Err::Error(())),
    }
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
    let (mut rest, mut tokens) = (source, Vec::new());
    let offset = |rest: &str| (source.len() - rest.len()) as u32;
    loop {
        let (start, skipped) = gap(rest).unwrap_or((rest, ""));
        let lexed =
            alt((common, number, word, sign, superscript, text, value(Kind::Unknown, anychar)))
                .parse(start);
        let (after, kind) = lexed.unwrap_or((start, Kind::End));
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
