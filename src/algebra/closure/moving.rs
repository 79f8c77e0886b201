//! Carrying scalars into the closure, within it, and out of it again.

use std::collections::BTreeSet;
use std::convert::Infallible;

use super::forms::{Axes, Character, Form, Forms, Sum};
use super::numbers::form_in;
use super::ring::{Closure, form_of_number, number_of_form};
use super::tower::{Definition, Element, Generator, QQ, Surd, image, of_function};
use crate::algebra::coefficients::{Coefficients, Number, Poly, cyclotomic_field, quadratic_field};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::{paced, uncounted};
use crate::base::error::Result;
use crate::base::ring::{Integer, Ring, exact, power, sum};
use crate::base::symbol::Symbol;

/// A scalar of characteristic 0, with all its indeterminates inside one form.
pub fn form_of(ring: &Scalars, a: &Scalar) -> Result<Form> {
    if !a.uses_generator() {
        return Ok(Element::Base(a.clone()).into());
    }
    let of_number = |c: &Number| form_in(&ring.coefficients, c);
    let [top, bottom] = uncounted(|| of_function(&Forms, a, of_number, Form::variable));
    uncounted(|| top.over(&bottom))
}

/// A form as a scalar of the simplest ring that holds it.
pub fn scalar_of(form: &Form) -> Result<(Scalars, Scalar)> {
    uncounted(|| {
        let (ring, mut scalars) = scalars_of(&[form.meeting_integers(&form.integer_names())?]);
        Ok((ring, scalars.remove(0)))
    })
}

/// Some forms as scalars of the simplest ring that holds them all.
pub fn scalars_of(forms: &[Form]) -> (Scalars, Vec<Scalar>) {
    let closure = Closure::holding(forms);
    let held = closure.held.clone();
    let closure = Scalars::over(closure.coefficients());
    let scalars = Vec::from_iter(forms.iter().map(|form| placed(form, &closure, &held)));
    let ring = smallest_ring(&scalars);
    if ring.coefficients.is_closure() {
        return (ring, scalars);
    }
    let narrowed =
        scalars.iter().map(|a| moved(&closure, a, &ring).expect("that ring holds it")).collect();
    (ring, narrowed)
}

/// A form as a scalar of a closure that holds these names, and so at least its own.
pub(super) fn placed(form: &Form, ring: &Scalars, held: &BTreeSet<Symbol>) -> Scalar {
    let whole = |form: Form| Scalar::from(number_of_form(form));
    if form.names().is_subset(held) {
        return whole(form.clone());
    }
    let no_axes = Axes::default();
    let axes = if let Form::Rooted(rooted) = form { &rooted.axes } else { &no_axes };
    let of_polynomial = |p: &Poly| {
        let groups = p.grouped(|name| !held.contains(&name) && !axes.has(name)).into_iter();
        let number = |c: Poly| number_of_form(axes.form(Element::Base(c.into())));
        Scalar::from(ring.polynomials().collect(groups.map(|(monomial, c)| (monomial, number(c)))))
    };
    let of_base = |a: &Scalar| {
        let fraction = a.as_fraction();
        let [top, bottom] = [fraction.numerator(), fraction.denominator()].map(of_polynomial);
        Ok::<_, Infallible>(exact(ring, &top, &bottom))
    };
    let of_element = |a: &Element| {
        let Ok(scalar) = image(ring, a, of_base, |g| Ok(whole(axes.form(g.element()))));
        scalar
    };
    let of_term = |(character, c): &(Character, Element)| {
        ring.mul(&of_element(c), &whole(Form::term(character.clone(), Element::ONE)))
    };
    match form {
        Form::Algebraic(a) => of_element(a),
        Form::Rooted(rooted) => of_element(&rooted.element),
        Form::Closed(parts) => {
            let [top, bottom] =
                parts.each_ref().map(|part: &Sum| sum(ring, part.iter().map(of_term)));
            exact(ring, &top, &bottom)
        }
    }
}

/// A scalar in another ring that holds it. One of the two rings is a closure.
pub fn moved(source: &Scalars, a: &Scalar, target: &Scalars) -> Result<Scalar> {
    if a.as_number().is_some_and(|c| !c.uses_generator()) {
        return Ok(a.clone());
    }
    let of_polynomial = |p: &Poly| moved_polynomial(source, p, target);
    let fraction = a.as_fraction();
    uncounted(|| {
        target.quotient(
            &of_polynomial(fraction.numerator())?,
            &of_polynomial(fraction.denominator())?,
        )
    })
}

fn moved_polynomial(source: &Scalars, p: &Poly, target: &Scalars) -> Result<Scalar> {
    let outside = Closure::default();
    let closure = Closure::of(&target.coefficients);
    let Closure { held, integers, .. } = closure.unwrap_or(&outside);
    let mut terms = Vec::new();
    for (monomial, c) in p.grouped(|name| !held.contains(&name)) {
        let form = form_of(source, &c.into())?.meeting_integers(integers)?;
        let coefficient = match (closure, form.as_element()) {
            (None, Some(a)) => in_one_generator(a, target),
            _ => placed(&form, target, held),
        };
        terms.push(target.mul(&coefficient, &Scalar::term(monomial, Number::ONE)));
    }
    Ok(sum(target, terms))
}

/// For an element that the rationals, with the generator of the `target`, hold.
fn in_one_generator(a: &Element, target: &Scalars) -> Scalar {
    let terms = a.terms().into_iter().map(Surd::of).map(|surd| {
        let is_root = surd.is_imaginary || !surd.roots.is_empty();
        let exponent = surd.others.first().map_or(usize::from(is_root), |power| power.1);
        target.mul(&surd.coefficient, &power(target, &Number::generator().into(), exponent))
    });
    sum(target, terms)
}

/// What a term has beside its rational function, if a field of one generator holds that.
#[derive(PartialEq)]
enum Simple {
    SquareRoot(Integer),
    Root(Generator),
}

/// The rationals, or those with one generator, if they hold these forms.
fn simple_field(forms: &[Form]) -> Option<Coefficients> {
    let mut found = None;
    for form in paced(forms) {
        for surd in form.as_element()?.terms().into_iter().map(Surd::of) {
            let simple = match (surd.radicand(), &surd.others[..]) {
                (Some(d), _) if d.is_one() => continue,
                (Some(d), _) => Simple::SquareRoot(d),
                (None, [(root, _)]) if !surd.is_imaginary && surd.roots.is_empty() => {
                    Simple::Root(root.clone())
                }
                _ => return None,
            };
            if found.as_ref().is_some_and(|known| *known != simple) {
                return None;
            }
            found = Some(simple);
        }
    }
    match found {
        None => Some(QQ.coefficients.clone()),
        Some(Simple::SquareRoot(d)) => Some(quadratic_field(d)),
        Some(Simple::Root(root)) => match root.definition() {
            Definition::Unity { order } => Some(cyclotomic_field(*order)),
            Definition::Root { conjugates, index } => Some(conjugates.number(*index).0),
            _ => None,
        },
    }
}

/// The simplest ring that holds these scalars of a closure.
pub fn smallest_ring<'a>(items: impl IntoIterator<Item = &'a Scalar>) -> Scalars {
    let numbers = items.into_iter().flat_map(Scalar::numbers).filter(|c| c.uses_generator());
    let forms = Vec::from_iter(numbers.map(form_of_number));
    Scalars::over(uncounted(|| {
        simple_field(&forms).unwrap_or_else(|| Closure::holding(&forms).coefficients())
    }))
}
