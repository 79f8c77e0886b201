//! Lists, matrices and comprehensions.

use super::{Layout, Parser};
use crate::base::error::Result;
use crate::language::syntax::token::Kind;
use crate::language::syntax::tree::{Clause, Expression, Form};

impl Parser<'_> {
    fn at_bracket_end(&self) -> bool {
        matches!(self.peek().fixed(), "]" | ")" | "}") || self.peek().kind == Kind::End
    }

    /// What stands between `[` and `]`.
    pub(super) fn bracket(&mut self) -> Result<Form> {
        let (mut rows, mut row, mut is_list) = (Vec::new(), Vec::new(), true);
        while !self.at_bracket_end() {
            let item = self.item()?;
            if is_list && row.is_empty() && self.peek().fixed() == "for" {
                return self.comprehension(item);
            }
            row.push(item);
            if self.accept(",") || self.at_bracket_end() {
                continue;
            }
            is_list = false;
            if self.accept(";") || self.accept_line_break() {
                rows.push(std::mem::take(&mut row));
            } else if !self.peek().after_space {
                return Err(self.unexpected("`,`, `;` or `]`"));
            }
        }
        if is_list {
            return Ok(Form::List(row));
        }
        rows.extend(Some(row).filter(|row| !row.is_empty()));
        Ok(Form::Rows(rows))
    }

    fn comprehension(&mut self, item: Expression) -> Result<Form> {
        self.layout = Layout::Free;
        let mut clauses = Vec::new();
        loop {
            self.check_depth(clauses.len())?;
            if self.peek().fixed() == "for" {
                let (name, values) = self.loop_header()?;
                clauses.push(Clause::For(name, values));
            } else if self.accept("if") {
                clauses.push(Clause::If(self.expression()?));
            } else {
                return Ok(Form::Comprehension(Box::new(item), clauses));
            }
        }
    }
}
