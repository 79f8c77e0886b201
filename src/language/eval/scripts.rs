//! Scripts that another program runs, and files of saved variables.

use std::sync::Arc;

use super::Interpreter;
use crate::base::context::catch;
use crate::base::error::{Error, Result, Source, Span};
use crate::language::builtins::{SAVED_HEADER, SAVED_VERSION};
use crate::language::syntax::Origin;
use crate::language::syntax::tree::{Action, Statement};

const MOST_NESTED_SCRIPTS: usize = 100;

/// Whether the text is a saved file that this version can open.
pub fn is_saved(source: &Arc<Source>) -> Result<bool> {
    let Some(version) = source.text.lines().next().and_then(|line| line.strip_prefix(SAVED_HEADER))
    else {
        return Ok(false);
    };
    match version.trim().parse() {
        Ok(1..=SAVED_VERSION) => Ok(true),
        _ => Err(Error::unsupported("these variables were saved by a later version of cofactor")
            .at(source, Span::default())),
    }
}

impl Interpreter {
    /// Runs a script as part of the running statement, but outside any function or loop.
    pub(super) fn include(&mut self, source: Arc<Source>) -> Result<()> {
        if self.scripts >= MOST_NESTED_SCRIPTS {
            return Err(Error::too_large(format!(
                "the recursion of scripts is too deep: the limit is {MOST_NESTED_SCRIPTS}"
            )));
        }
        let is_saved = is_saved(&source)?;
        let (source, statements) = self.parse(source, Origin::Script)?;
        let outer = std::mem::replace(&mut self.source, source);
        let locals = self.scopes.hide_locals();
        self.scripts += 1;
        let outcome = statements.iter().try_for_each(|statement| {
            if is_saved { self.restore(statement) } else { self.run_included(statement) }
        });
        self.scripts -= 1;
        self.source = outer;
        self.scopes.reveal_locals(locals);
        outcome
    }

    fn run_included(&mut self, statement: &Statement) -> Result<()> {
        let value = self.nested(|this| this.statement(statement, false))?;
        catch(|| self.show(statement, value, false))
    }

    /// A saved value is read with no variable in sight, so that its indeterminates stay such.
    fn restore(&mut self, statement: &Statement) -> Result<()> {
        let Action::Assign { name, path, value } = &statement.action else {
            return Err(Error::invalid("a saved file holds only assignments")
                .at(&self.source, statement.span));
        };
        let scopes = std::mem::take(&mut self.scopes);
        // A stop is caught, so that the variables come back.
        let value = catch(|| Ok(self.expression(value).map_err(Error::from)));
        self.scopes = scopes;
        if !path.is_empty() {
            return Err(Error::invalid("a saved file holds only whole values")
                .at(&self.source, statement.span));
        }
        *self.scopes.slot(*name, false) = value??;
        Ok(())
    }
}
