//! Digits of the forms that are constants, and the signs that are known.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::form::{Axes, Character, Form, Sum};
use crate::algebra::closure::tower::{
    Definition, Element, Elements, Generator, enclose, enclose_defined, image, is_positive,
    is_real, modulus, of_function, pi,
};
use crate::algebra::coefficients::ball::{Ball, Balls, FIRST_PRECISION, refined};
use crate::algebra::coefficients::{Number, Part};
use crate::algebra::scalar::Scalar;
use crate::base::ring::{Ring, sum};

/// The sum over `exp(scale)`.
fn enclose_sum(sum: &Sum, scale: &Ball, balls: Balls) -> Option<Ball> {
    let mut total = balls.zero();
    for (character, c) in sum {
        let power = balls.exp(&balls.sub(&enclose(&character.exponent, balls)?, scale))?;
        total = balls.add(&total, &balls.mul(&power, &enclose(c, balls)?));
    }
    Some(total)
}

/// A real number near the greatest real part of the exponents.
fn scale_of(sum: &Sum, balls: Balls) -> Option<Ball> {
    let real_part = |(character, _): &(Character, _)| {
        Some(enclose(&character.exponent, balls)?.centre[0].clone())
    };
    let greatest = sum.iter().map(real_part).collect::<Option<Vec<_>>>()?.into_iter().max()?;
    Some(Ball::real(greatest, 0.into()))
}

/// A quotient over a positive number that makes it of middling size, and the logarithm of that number.
fn enclose_scaled(parts: &[Sum; 2], balls: Balls) -> Option<[Ball; 2]> {
    let [above, below] = [scale_of(&parts[0], balls)?, scale_of(&parts[1], balls)?];
    let top = enclose_sum(&parts[0], &above, balls)?;
    Some([
        balls.quotient(&top, &enclose_sum(&parts[1], &below, balls)?)?,
        balls.sub(&above, &below),
    ])
}

impl Axes {
    /// For an element in axes that have digits. No radicand there is a negative number.
    pub(super) fn enclose(&self, a: &Element, balls: Balls) -> Option<Ball> {
        let mut values = BTreeMap::new();
        for name in a.names() {
            let of_axis = |axis: &Character| balls.exp(&enclose(&axis.exponent, balls)?);
            values.insert(
                name,
                if name == pi() { balls.pi() } else { of_axis(&self.characters[&name])? },
            );
        }
        let of_number =
            |c: &Number| balls.rational(&c.as_rational().expect("the base is rational"));
        let of_base = |c: &Scalar| {
            let [top, bottom] = of_function(&balls, c, of_number, |name| values[&name].clone());
            balls.quotient(&top, &bottom).ok_or(())
        };
        let of_generator = |generator: &Generator| {
            if !self.lie_under(generator) {
                return enclose(&generator.element(), balls).ok_or(());
            }
            let definition = generator.definition();
            let parts: Option<Vec<_>> =
                definition.parts().iter().map(|part| self.enclose(part, balls)).collect();
            enclose_defined(definition, &parts.ok_or(())?, false, balls).ok_or(())
        };
        image(&balls, a, of_base, of_generator).ok()
    }

    /// Whether each term is plainly never negative.
    fn has_positive_terms(&self, a: &Element) -> bool {
        let is_positive_form =
            |part: &Element| self.form(part.clone()).known_sign() == Some(Ordering::Greater);
        let is_positive_root = |(generator, _): &(Generator, usize)| match generator.definition() {
            _ if !self.lie_under(generator) => is_positive(&generator.element()),
            Definition::Radical { radicand, .. } => is_positive_form(radicand),
            other => matches!(other, Definition::Absolute { .. }),
        };
        a.terms().iter().all(|term| {
            term.powers.iter().all(is_positive_root)
                && is_positive_form(&Element::Base(term.coefficient.clone()))
        })
    }
}

impl Character {
    /// Whether it is so at all real values of its indeterminates.
    pub fn is_positive(&self) -> bool {
        is_real(&self.exponent) && self.bases.values().all(is_positive)
    }
}

/// Whether a real sum is plainly never negative: its terms are positive, but for waves that its constant
/// outweighs.
fn is_positive_sum(terms: &Sum) -> bool {
    let mut margin = Vec::new();
    for (character, c) in terms {
        let turn = Elements.mul(&character.exponent, &Element::imaginary_unit());
        if character.is_one() {
            margin.push(c.clone());
        } else if character.bases.is_empty() && is_real(&turn) && c.names().is_empty() {
            margin.push(modulus(c).negated());
        } else if !character.is_positive() || !is_positive(c) {
            return false;
        }
    }
    let margin = sum(&Elements, margin);
    margin.is_zero() || is_positive(&margin)
}

impl Form {
    /// Whether it stands for one complex number.
    pub fn has_digits(&self) -> bool {
        self.characters().all(|character| character.bases.is_empty())
            && self.names().iter().all(|&name| name == pi())
    }

    /// For a form that has digits.
    pub fn enclose(&self, balls: Balls) -> Option<Ball> {
        match self {
            Form::Algebraic(a) => enclose(a, balls),
            Form::Closed(parts) => {
                let [scaled, scale] = enclose_scaled(parts, balls)?;
                Some(balls.mul(&scaled, &balls.exp(&scale)?))
            }
            Form::Rooted(rooted) => rooted.axes.enclose(&rooted.element, balls),
        }
    }

    /// Whether a few digits tell the two apart.
    pub(super) fn is_plainly_other_than(&self, other: &Form) -> bool {
        let balls = Balls { precision: FIRST_PRECISION };
        let rough = |form: &Form| form.has_digits().then(|| form.enclose(balls))?;
        rough(self).zip(rough(other)).is_some_and(|(a, b)| !balls.sub(&a, &b).may_be_zero())
    }

    pub fn is_real(&self) -> bool {
        let rough =
            self.has_digits().then(|| self.enclose(Balls { precision: FIRST_PRECISION })).flatten();
        rough.is_none_or(|ball| ball.sign(Part::Imaginary).is_none())
            && self.conjugate().is_ok_and(|mirrored| mirrored == *self)
    }

    /// Its sign, if it is real and that does not hang on the values of the indeterminates. Isolated zeros do
    /// not count.
    pub fn known_sign(&self) -> Option<Ordering> {
        if self.has_digits() {
            return self.is_real().then(|| self.sign().cmp(&0));
        }
        let sign_by = |is_positive: &dyn Fn(bool) -> bool| {
            let mut signs = [(false, Ordering::Greater), (true, Ordering::Less)].into_iter();
            signs.find(|&(is_negated, _)| is_positive(is_negated)).map(|(_, sign)| sign)
        };
        let signed =
            |a: &Element, is_negated: bool| if is_negated { a.negated() } else { a.clone() };
        match self {
            Form::Algebraic(a) => sign_by(&|is_negated| is_positive(&signed(a, is_negated))),
            Form::Rooted(a) => {
                sign_by(&|is_negated| a.axes.has_positive_terms(&signed(&a.element, is_negated)))
            }
            Form::Closed(parts) => {
                let of_sum = |part: &Sum| {
                    let terms = |is_negated| {
                        part.iter()
                            .map(move |(character, c)| (character.clone(), signed(c, is_negated)))
                    };
                    sign_by(&|is_negated| is_positive_sum(&terms(is_negated).collect()))
                        .filter(|_| Form::from(part.clone()).is_real())
                };
                Some(if of_sum(&parts[0])? == of_sum(&parts[1])? {
                    Ordering::Greater
                } else {
                    Ordering::Less
                })
            }
        }
    }

    /// Of a real number. One that is not 0 has digits that show it.
    pub fn sign(&self) -> i64 {
        match self {
            _ if self.is_zero() => 0,
            Form::Closed(parts) => {
                refined(|balls| enclose_scaled(parts, balls)?[0].sign(Part::Real))
            }
            _ => refined(|balls| self.enclose(balls)?.sign(Part::Real)),
        }
    }
}
