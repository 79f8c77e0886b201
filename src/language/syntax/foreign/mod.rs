//! Matrices as other systems print them. Such text is translated into ours, and then parsed.

mod abridged;
mod drawn;
mod latex;
mod listing;
mod nested;
mod origin;
mod spellings;
mod typed;

use std::sync::Arc;

pub use abridged::{is_abridged, left_out};
pub use drawn::{is_drawn_row, is_open_drawing};
pub use latex::{greek_letters, is_latex};
pub use origin::Origin;
pub use spellings::our_constructor;
pub use typed::as_meant;

use super::lexer::tokens;
use super::parse;
use super::token::Sign;
use super::tree::Statement;
use crate::base::error::{ErrorKind, Result, Source, Span};

const ROWS_JOINED: &str = "the lines in brackets are read as the rows of one matrix";

pub struct Parsed {
    /// The text that the spans refer to.
    pub source: Arc<Source>,
    pub statements: Vec<Statement>,
    /// What was assumed.
    pub notes: Vec<String>,
}

/// Parses a text, in translation if it needs one. A syntax error is that of the text as it was.
pub fn parse_foreign(source: Arc<Source>, origin: Origin) -> Result<Parsed> {
    let own = match parse(&source) {
        Err(error) if error.kind() == ErrorKind::TooLarge => return Err(error),
        own => own,
    };
    if own.is_err()
        && origin != Origin::Data
        && let Some(text) = as_meant(&source.text)
    {
        return parse_foreign(with_text(&source, text), origin);
    }
    let is_program = own.is_ok() && !is_drawn_with_bars(&source.text, origin);
    let mut notes = Vec::new();
    match translate(&source.text, origin, is_program, &mut notes) {
        Ok(Some(text)) => {
            let source = with_text(&source, text);
            if let Ok(statements) = parse(&source) {
                return Ok(Parsed { source, statements, notes });
            }
            // The notes are about a translation that is not used.
            notes.clear();
        }
        Err(error) if !is_program || origin == Origin::Data => {
            return Err(error.at(&source, Span::default()));
        }
        _ => {}
    }
    Ok(Parsed { statements: own?, source, notes })
}

fn with_text(source: &Source, text: String) -> Arc<Source> {
    Arc::new(Source { text, name: source.name.clone(), folder: source.folder.clone() })
}

/// Sage's rows `[1 2|5]` are also statements of ours.
fn is_drawn_with_bars(text: &str, origin: Origin) -> bool {
    text.contains(['|', '│'])
        && tokens(text).iter().any(|token| token.is(Sign::Bar))
        && (origin == Origin::Data || drawn::has_plain_rows(text))
}

/// The text in our own syntax, or `None` if there is nothing to change.
fn translate(
    text: &str,
    origin: Origin,
    is_program: bool,
    notes: &mut Vec<String>,
) -> Result<Option<String>> {
    if !is_program && is_latex(text) {
        return Ok(latex::from_latex(text, notes));
    }
    if is_program && origin != Origin::Data {
        return Ok(within_a_program(text, origin, notes));
    }
    // Each step works on the latest translation, or on the text if there is none yet.
    let mut latest = spellings::respelled(text, is_program);
    if let Some(ours) = latest.as_deref()
        && origin != Origin::Data
        && parse(&Source::new(None, ours)).is_ok()
    {
        return Ok(within_a_program(ours, origin, notes).or(latest));
    }
    if origin == Origin::Data {
        if is_abridged(latest.as_deref().unwrap_or(text)) {
            return Err(left_out());
        }
        if let Some(closer) = drawn::without_blank_lines(latest.as_deref().unwrap_or(text)) {
            notes.push(ROWS_JOINED.into());
            latest = Some(closer);
        }
    }
    latest = listing::from_listing(latest.as_deref().unwrap_or(text)).or(latest);
    latest = drawn::from_drawing(latest.as_deref().unwrap_or(text), origin, notes)?.or(latest);
    latest = nested::from_nested(latest.as_deref().unwrap_or(text), origin, notes).or(latest);
    Ok(latest)
}

/// The few printed forms that happen to be programs too.
fn within_a_program(text: &str, origin: Origin, notes: &mut Vec<String>) -> Option<String> {
    if !drawn::has_plain_rows(text) {
        return nested::from_nested(text, origin, notes);
    }
    if origin == Origin::Script {
        notes.push(
            "rows in brackets of their own are separate statements; [1 2; 3 4] is one matrix"
                .into(),
        );
        return None;
    }
    notes.push(ROWS_JOINED.into());
    drawn::from_drawing(text, origin, notes).ok()?
}
