//! Operators, from the loosest to the tightest.

use super::{Layout, Parser};
use crate::base::error::{Result, Span};
use crate::language::syntax::token::Kind;
use crate::language::syntax::tree::{Expression, Form, Operator, Unary};

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Or,
    And,
    Not,
    Comparison,
    Range,
    Sum,
    Product,
    Sign,
}

impl Level {
    fn tighter(self) -> Level {
        use Level::*;
        [And, Not, Comparison, Range, Sum, Product, Sign, Sign][self as usize]
    }
}

fn infix(sign: &str) -> Option<(Level, Operator)> {
    Some(match sign {
        "or" => (Level::Or, Operator::Or),
        "and" => (Level::And, Operator::And),
        "==" => (Level::Comparison, Operator::Equal),
        "!=" => (Level::Comparison, Operator::NotEqual),
        "<" => (Level::Comparison, Operator::Less),
        "<=" => (Level::Comparison, Operator::LessOrEqual),
        ">" => (Level::Comparison, Operator::Greater),
        ">=" => (Level::Comparison, Operator::GreaterOrEqual),
        "+" => (Level::Sum, Operator::Add),
        "-" => (Level::Sum, Operator::Subtract),
        "*" => (Level::Product, Operator::Multiply),
        "×" => (Level::Product, Operator::Cross),
        "/" => (Level::Product, Operator::Divide),
        "\\" => (Level::Product, Operator::LeftDivide),
        "//" => (Level::Product, Operator::FloorDivide),
        "%" => (Level::Product, Operator::Remainder),
        _ => return None,
    })
}

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Result<Expression> {
        if self.peek().kind == Kind::Number && self.ahead(1).fixed() == "," {
            return self.postfixed();
        }
        if self.at_arrow_function() { self.arrow_function() } else { self.operand(Level::Or) }
    }

    /// An expression, or an equation of two.
    pub(super) fn item(&mut self) -> Result<Expression> {
        let left = self.expression()?;
        if !self.accept("=") {
            return Ok(left);
        }
        let (start, right) = (left.span, self.expression()?);
        Ok(self.node(start, Form::Equation(Box::new([left, right]))))
    }

    /// The next sign, unless the layout makes it the start of something new.
    pub(super) fn continuation(&self) -> &'static str {
        let token = self.peek();
        let is_new = match self.layout {
            Layout::Statements => token.starts_line,
            Layout::Free => false,
            Layout::Entries => {
                let hugs_next = matches!(token.fixed(), "+" | "-") && !self.ahead(1).after_space;
                token.after_space && (hugs_next || matches!(token.fixed(), "(" | "["))
            }
        };
        if is_new { "" } else { token.fixed() }
    }

    fn at_juxtaposition(&self) -> bool {
        let token = self.peek();
        !token.after_space
            && (matches!(token.kind, Kind::Name(_)) || matches!(token.fixed(), "(" | "["))
    }

    fn next_level(&self) -> Option<Level> {
        match self.continuation() {
            ":" => Some(Level::Range),
            _ if self.at_juxtaposition() => Some(Level::Product),
            sign => infix(sign).map(|(level, _)| level),
        }
    }

    /// An expression with no operator looser than `loosest`.
    fn operand(&mut self, loosest: Level) -> Result<Expression> {
        let mut left = match self.peek().fixed() {
            "not" if loosest <= Level::Not => self.prefixed(Unary::Not, Level::Not)?,
            "-" => self.prefixed(Unary::Minus, Level::Sign)?,
            "+" => self.prefixed(Unary::Plus, Level::Sign)?,
            _ => self.power()?,
        };
        while let Some(level) = self.next_level().filter(|&level| level >= loosest) {
            left = if level == Level::Range { self.range(left)? } else { self.chain(left, level)? };
        }
        Ok(left)
    }

    fn prefixed(&mut self, operator: Unary, level: Level) -> Result<Expression> {
        let start = self.advance().span;
        let operand = self.nested(self.layout, |parser| parser.operand(level))?;
        Ok(self.node(
            start,
            match (operator, &operand.form) {
                (Unary::Minus, Form::Integer(n)) if *n > 0 => Form::Integer(-n),
                _ => Form::Unary(operator, Box::new(operand)),
            },
        ))
    }

    fn range(&mut self, first: Expression) -> Result<Expression> {
        let (start, mut parts) = (first.span, vec![first]);
        while self.continuation() == ":" {
            if parts.len() == 3 {
                return Err(
                    self.error(self.peek().span, "a range is first:last or first:step:last")
                );
            }
            self.advance();
            parts.push(self.operand(Level::Sum)?);
        }
        Ok(self.node(start, Form::Range(parts)))
    }

    fn chain(&mut self, first: Expression, level: Level) -> Result<Expression> {
        let mut rest: Vec<(Operator, Expression)> = Vec::new();
        while self.next_level() == Some(level) {
            let is_juxtaposed = self.at_juxtaposition();
            let operator = if is_juxtaposed { None } else { infix(self.advance().fixed()) };
            let operand = self.operand(level.tighter())?;
            if let Some((_, divisor)) = rest.last().filter(|last| {
                is_juxtaposed && !matches!(last.0, Operator::Multiply | Operator::Cross)
            }) {
                let head = Span { start: first.span.start, end: divisor.span.start };
                let whole = first.span.to(operand.span);
                let [head, divisor, factor] =
                    [(head, "a/"), (divisor.span, "b"), (operand.span, "c")]
                        .map(|(span, short)| self.quoted(span, short));
                return Err(self.ambiguous(
                    whole,
                    [format!("{head}({divisor}*{factor})"), format!("({head}{divisor})*{factor}")],
                ));
            }
            rest.push((operator.map_or(Operator::Multiply, |(_, operator)| operator), operand));
        }
        Ok(self.node(first.span, Form::Chain(Box::new(first), rest)))
    }

    fn power(&mut self) -> Result<Expression> {
        let base = self.postfixed()?;
        if self.continuation() != "^" {
            return Ok(base);
        }
        self.advance();
        let exponent = self.nested(self.layout, |parser| parser.operand(Level::Sign))?;
        Ok(self.node(base.span, Form::Chain(Box::new(base), vec![(Operator::Power, exponent)])))
    }
}
