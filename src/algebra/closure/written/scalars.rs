//! Whole scalars: polynomials whose coefficients are forms, and their quotients.

use super::elements::of_element;
use super::expression::{Expression, Factor};
use super::sums::of_sum;
use crate::algebra::closure::forms::{Form, Forms};
use crate::algebra::closure::moving::form_of;
use crate::algebra::closure::ring::form_of_number;
use crate::algebra::closure::tower::{Element, QQ, as_one_root};
use crate::algebra::coefficients::Poly;
use crate::algebra::scalar::Scalar;
use crate::base::context::uncounted;
use crate::base::ring::{RATIONALS, Ring, exact};

fn of_form(form: &Form) -> Expression {
    match form {
        Form::Algebraic(a) => of_element(&as_one_root(a).unwrap_or_else(|| a.clone())),
        Form::Closed(parts) if parts[1].len() == 1 => of_sum(&parts[0]),
        Form::Closed(parts) => of_sum(&parts[0]).over(of_sum(&parts[1])),
    }
}

fn of_polynomial(p: &Poly) -> Expression {
    let mut sum = Vec::new();
    for (monomial, c) in p.terms() {
        let coefficient = of_form(&form_of_number(c));
        if monomial.is_one() {
            sum.extend(coefficient.0);
        } else {
            sum.push(coefficient.into_product().with_names(Factor::of_monomial(monomial)));
        }
    }
    Expression(sum)
}

impl Form {
    /// The least common multiple of what is written under their lines.
    pub fn common_denominator(items: &[Form]) -> Form {
        let widened =
            |multiple: Form, item| Forms.mul(&multiple, &Forms.mul(&multiple, item).denominator());
        items.iter().fold(Form::ONE, widened)
    }

    fn denominator(&self) -> Form {
        let below = match self {
            Form::Algebraic(a) => return Element::Base(a.denominator()).into(),
            Form::Closed(parts) => &parts[1],
        };
        let scale = of_form(self).into_product().coefficient.denominator().clone();
        let factor = exact(&RATIONALS, &scale.into(), &of_sum(below).into_product().coefficient);
        Forms.mul(&below.clone().into(), &Element::from(factor).into())
    }
}

/// For a scalar of a closure.
pub fn expression(a: &Scalar) -> Expression {
    uncounted(|| match a {
        Scalar::Number(c) => of_form(&form_of_number(c)),
        Scalar::Polynomial(p) => of_polynomial(p),
        Scalar::Fraction(q) => {
            // A monic denominator can have held names under a line of its own.
            let holds_names = a.numbers().any(|c| !form_of_number(c).held_names().is_empty());
            match holds_names.then(|| form_of(QQ, a)) {
                Some(Ok(form)) => of_form(&form),
                _ => of_polynomial(q.numerator()).over(of_polynomial(q.denominator())),
            }
        }
    })
}
