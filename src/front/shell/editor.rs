//! What the line editor does while one types: colours, hints, completion and continued lines.

use std::borrow::Cow;

use rustyline::completion::Completer;
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::{Hint, Hinter};
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{Context, Helper};
use unicode_width::UnicodeWidthStr;

use crate::base::symbol::Symbol;
use crate::front::assist::{Names, goes_on, highlighted, signature_at_end};
use crate::language::print::{Role, Style};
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
        let hint = format!("   # {}", signature_at_end(line)?);
        let used = line.lines().last().map_or(0, str::width) + 3;
        (used + hint.width() < self.style.width).then_some(Signature(hint))
    }
}

impl Highlighter for Assistant {
    fn highlight<'l>(&self, line: &'l str, _: usize) -> Cow<'l, str> {
        if line.len() > LONGEST_ASSISTED {
            return line.into();
        }
        highlighted(&self.style, line).into()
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
