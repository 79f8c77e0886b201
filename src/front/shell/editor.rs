//! What the line editor does while one types: colours, hints, completion and continued lines.

use std::borrow::Cow;

use rustyline::completion::Completer;
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::{Hint, Hinter};
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{Context, Helper};
use unicode_width::UnicodeWidthStr;

use super::completion::{Names, open_call};
use crate::base::error::{ErrorKind, Source};
use crate::base::symbol::Symbol;
use crate::language::builtins;
use crate::language::print::{Role, Style};
use crate::language::syntax::{KEYWORDS, Token, TokenKind, is_open_drawing, parse, tokens};
use crate::language::value::Value;

/// Longer entries are not read again at every key.
const LONGEST_ASSISTED: usize = 4000;

pub struct Assistant {
    style: Style,
    names: Names,
}

impl Assistant {
    pub fn new(style: Style, variables: &[(Symbol, Value)]) -> Assistant {
        Assistant { style, names: Names::new(variables) }
    }
}

impl Helper for Assistant {}

impl Completer for Assistant {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        Ok(self.names.complete(&line[..cursor]))
    }
}

/// Shown after the cursor, and never inserted.
pub struct Signature(String);

impl Hint for Signature {
    fn display(&self) -> &str {
        &self.0
    }

    fn completion(&self) -> Option<&str> {
        None
    }
}

impl Hinter for Assistant {
    type Hint = Signature;

    fn hint(&self, line: &str, cursor: usize, _: &Context) -> Option<Signature> {
        if cursor < line.len() || line.len() > LONGEST_ASSISTED {
            return None;
        }
        // As a comment, it cannot be mistaken for input where there is no colour.
        let hint = format!("   # {}", open_call(&tokens(line))?.signature);
        let used = line.lines().last().map_or(0, str::width) + 3;
        (used + hint.width() < self.style.width).then_some(Signature(hint))
    }
}

fn role(token: &Token, next: &Token) -> Option<Role> {
    match token.kind {
        TokenKind::Number | TokenKind::Superscript => Some(Role::Number),
        TokenKind::Text | TokenKind::UnclosedText => Some(Role::Text),
        TokenKind::Unknown => Some(Role::Wrong),
        TokenKind::Name(name) if next.fixed() == "(" => {
            builtins::find(name.name()).map(|_| Role::Builtin)
        }
        _ => KEYWORDS.contains(&token.fixed()).then_some(Role::Keyword),
    }
}

impl Highlighter for Assistant {
    fn highlight<'l>(&self, line: &'l str, _: usize) -> Cow<'l, str> {
        if line.len() > LONGEST_ASSISTED {
            return line.into();
        }
        // Between tokens there are only spaces and comments.
        let gap = |text: &str| {
            if text.contains('#') { self.style.paint(Role::Faint, text) } else { text.into() }
        };
        let (mut painted, mut done) = (String::new(), 0);
        for pair in tokens(line).windows(2) {
            let range = pair[0].span.range();
            let text = &line[range.clone()];
            painted += &gap(&line[done..range.start]);
            painted +=
                &role(&pair[0], &pair[1]).map_or(text.into(), |role| self.style.paint(role, text));
            done = range.end;
        }
        (painted + &gap(&line[done..])).into()
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        self.style.paint(Role::Faint, hint).into()
    }

    fn highlight_char(&self, line: &str, _: usize, kind: CmdKind) -> bool {
        kind != CmdKind::MoveCursor && line.len() <= LONGEST_ASSISTED
    }
}

impl Validator for Assistant {
    fn validate(&self, context: &mut ValidationContext) -> rustyline::Result<ValidationResult> {
        Ok(if goes_on(context.input()) {
            ValidationResult::Incomplete
        } else {
            ValidationResult::Valid(None)
        })
    }
}

/// An unfinished statement goes on in the next line, until two lines are left empty.
pub fn goes_on(entry: &str) -> bool {
    let is_unfinished =
        parse(&Source::new(None, entry)).is_err_and(|error| error.kind() == ErrorKind::Incomplete);
    (is_unfinished || is_open_drawing(entry)) && !entry.ends_with("\n\n")
}
