//! Forms as elements in common axes, where roots of closed forms are those of any parameters.
//!
//! The axes of exponentials and of powers of positive surds are algebraically independent, so an element in
//! them is 0 just when its form is. They are found anew for each operation, as `exp(t/2)` refines `exp(t)`.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::sync::Arc;

use super::form::{Axes, Form, InAxes, Sum, constant};
use super::sums::Sums;
use crate::algebra::closure::tower::{
    Element, Elements, Generator, QQ, alternative, ambiguity, image, of_function, product_of_powers,
};
use crate::algebra::coefficients::Number;
use crate::algebra::coefficients::ball::refined;
use crate::algebra::scalar::Scalar;
use crate::base::context::fault;
use crate::base::error::{Error, Result};
use crate::base::ring::{Field, Ring, exact, sum};
use crate::base::symbol::Symbol;

/// The terms of an inverse times the bytes of what it inverts. Past this it takes from seconds to hours to find and
/// to print, and fills megabytes.
const MOST_WORK_OF_INVERSE: f64 = 1.2e7;

/// An element with rational functions in the place of some indeterminates.
pub fn with_values(a: &Element, value_of: &dyn Fn(Symbol) -> Option<Scalar>) -> Element {
    let of_name = |name| value_of(name).unwrap_or_else(|| Scalar::variable(name));
    a.with_base_mapped(&|c| {
        let [top, bottom] = of_function(QQ, c, |number: &Number| number.clone().into(), of_name);
        exact(QQ, &top, &bottom)
    })
}

/// The forms as elements in common axes.
pub fn in_common_axes(forms: &[&Form]) -> (Axes, Vec<Element>) {
    let given = Vec::from_iter(forms.iter().flat_map(|form| form.characters()));
    let (axes, images) = Axes::around(&given);
    let mut images = images.into_iter();
    let element = |form: &&Form| match form {
        Form::Algebraic(a) => a.clone(),
        Form::Closed(parts) => {
            let [top, bottom] = parts.each_ref().map(|part| {
                let terms = part.iter().zip(&mut images);
                sum(&Elements, terms.map(|((_, c), image)| Elements.mul(c, &Element::Base(image))))
            });
            exact(&Elements, &top, &bottom)
        }
        Form::Rooted(rooted) => {
            let values = Vec::from_iter(rooted.axes.characters.keys().copied().zip(&mut images));
            if values.iter().all(|(name, image)| image.as_variable() == Some(*name)) {
                return rooted.element.clone();
            }
            let value_of =
                |name| values.iter().find(|value| value.0 == name).map(|value| value.1.clone());
            with_values(&rooted.element, &value_of)
        }
    };
    (axes, forms.iter().map(element).collect())
}

impl Axes {
    /// An error unless closed forms in these axes can stand under a root.
    pub fn require_independent(&self) -> Result<()> {
        if self.are_independent() {
            return Ok(());
        }
        let message = "with a closed form under a root, the base of each power must be a positive number such as 2 or sqrt(3)";
        Err(Error::unsupported(message).with_hint("put numbers in with subs first").needing_field())
    }

    /// For an element without denominators, and without an axis under a root.
    fn sum_of(&self, a: &Element) -> Sum {
        let of_base = |c: &Scalar| {
            let groups = c.as_fraction().numerator().grouped(|name| self.has(name)).into_iter();
            let terms =
                groups.map(|(monomial, c)| (self.character(&monomial), Element::Base(c.into())));
            Ok::<_, Infallible>(Sums.collect(terms))
        };
        let Ok(sum) = image(&Sums, a, of_base, |g: &Generator| Ok(constant(g.element())));
        sum
    }

    /// The form that an element in these axes stands for.
    pub fn form(&self, element: Element) -> Form {
        let names = element.names();
        let mut axes = self.clone();
        axes.characters.retain(|name, _| names.contains(name));
        if axes.characters.is_empty() {
            return element.into();
        }
        if element.names_under_roots().iter().any(|&name| self.has(name)) {
            if let Err(error) = axes.require_independent() {
                fault(error);
                return Form::ONE;
            }
            return Form::Rooted(Arc::new(InAxes { axes, element }));
        }
        let denominator = Element::Base(element.denominator());
        let numerator = Elements.mul(&element, &denominator);
        Form::quotient(self.sum_of(&numerator), self.sum_of(&denominator))
    }

    /// Whether a zero divisor is 0 for the roots that are meant, if it has digits. It or its opposite is not 0,
    /// and digits come to show which.
    fn vanishes(&self, a: &Element) -> Option<bool> {
        if !self.form_with(a).has_digits() {
            return None;
        }
        let opposite = alternative(a).opposite;
        Some(refined(|balls| {
            let is_shown = |side| self.enclose(side, balls).is_some_and(|ball| !ball.may_be_zero());
            [(a, false), (&opposite, true)]
                .into_iter()
                .find(|side| is_shown(side.0))
                .map(|side| side.1)
        }))
    }

    fn form_with(&self, a: &Element) -> Form {
        Form::Rooted(Arc::new(InAxes { axes: self.clone(), element: a.clone() }))
    }
}

pub fn rooted_sum(a: &Form, b: &Form) -> Form {
    let (axes, terms) = in_common_axes(&[a, b]);
    axes.require_independent().unwrap_or_else(fault);
    let total = terms[0].plus(&terms[1]);
    if let Some(error) = ambiguity(&total) {
        match axes.vanishes(&total) {
            Some(true) => return Form::ZERO,
            Some(false) => {}
            None => fault(error),
        }
    }
    axes.form(total)
}

pub fn rooted_product(a: &Form, b: &Form) -> Form {
    let (axes, factors) = in_common_axes(&[a, b]);
    axes.form(Elements.mul(&factors[0], &factors[1]))
}

/// An inverse is written over the norm, whose degree in each name is that of the element times that of its
/// tower.
fn require_short_inverse(a: &Element) -> Result<()> {
    let whole = Elements.mul(a, &Element::Base(a.denominator())).in_own_tower();
    let degree = whole.tower().degree() as f64;
    let in_name = |name: Symbol| {
        let mut greatest = 0;
        whole.each_coefficient(|c| greatest = greatest.max(c.degree_in(name)));
        1.0 + degree * greatest as f64
    };
    let terms = degree * whole.names().into_iter().map(in_name).product::<f64>();
    let work = terms * Form::from(whole.clone()).bytes();
    // Over square roots alone most of the conjugates are alike, and the norm is far shorter.
    if work <= MOST_WORK_OF_INVERSE || whole.tower().levels().all(|level| level.degree() == 2) {
        return Ok(());
    }
    let message =
        format!("dividing by this root of a closed form would give about {terms:.0} terms");
    Err(Error::too_large(message).with_hint("put numbers in with subs or approx first"))
}

/// For a divisor that is not 0.
pub fn rooted_quotient(a: &Form, divisor: &Form) -> Result<Form> {
    let (axes, sides) = in_common_axes(&[a, divisor]);
    axes.require_independent()?;
    require_short_inverse(&sides[1])?;
    let inverse = match ambiguity(&sides[1]) {
        None => Elements.inverse(&sides[1]),
        Some(_) if divisor.has_digits() => alternative(&sides[1]).inverse,
        Some(error) => return Err(error),
    };
    Ok(axes.form(Elements.mul(&sides[0], &inverse)))
}

impl InAxes {
    /// Each product of roots of closed forms that it has, with its coefficient. The shorter ones come first.
    pub fn by_roots(&self) -> Vec<(Vec<(Generator, usize)>, Form)> {
        let mut groups: BTreeMap<_, Element> = BTreeMap::new();
        for term in self.element.terms() {
            let (roots, others): (Vec<_>, Vec<_>) =
                term.powers.into_iter().partition(|(g, _)| self.axes.lie_under(g));
            let coefficient =
                Elements.mul(&product_of_powers(&others), &Element::Base(term.coefficient));
            let total = groups.entry((roots.len(), roots)).or_insert(Element::ZERO);
            *total = total.plus(&coefficient);
        }
        groups
            .into_iter()
            .map(|((_, roots), coefficient)| (roots, self.axes.form(coefficient)))
            .collect()
    }
}
