//! Gcds of polynomials whose coefficients have names inside, found where those names are indeterminates.

use super::forms::{Form, in_common_axes};
use super::moving::{form_of, placed, scalars_of};
use super::ring::{Closure, form_of_number};
use super::tower::{Element, Elements, Tower, together, unknown};
use crate::algebra::coefficients::{General, Number, Poly};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::uncounted;
use crate::base::ring::{Ring, exact, horner, sum};

/// The elements times their least common denominator.
fn cleared(elements: &[Element]) -> impl DoubleEndedIterator<Item = Element> {
    let widened = |multiple: Element, c| {
        Elements.mul(&multiple, &Element::Base(Elements.mul(&multiple, c).denominator()))
    };
    let multiple = elements.iter().fold(Element::ONE, widened);
    elements.iter().map(move |c| Elements.mul(c, &multiple))
}

impl Closure {
    /// A gcd, as that of polynomials in their axes and held names too. No
    /// quotient of closed forms then has to be reduced. It needs independent axes, and no name under a root.
    pub fn gcd_in_axes(&self, sides: [&Poly; 2]) -> Option<Poly> {
        let numbers = sides.into_iter().flat_map(Poly::coefficients);
        let forms = Vec::from_iter(numbers.map(form_of_number));
        let has_root = |form: &Form| form.coefficients().any(|c| !c.names_under_roots().is_empty());
        if forms.iter().any(has_root) || forms.iter().all(|form| form.is_algebraic_number()) {
            return None;
        }
        let (axes, elements) = uncounted(|| in_common_axes(&Vec::from_iter(&forms)));
        if !axes.are_independent() {
            return None;
        }
        let (left, right) = elements.split_at(sides[0].terms().len());
        let whole = |p: &Poly, coefficients: &[Element]| {
            let terms = p.terms().iter().zip(cleared(coefficients)).map(|((monomial, _), c)| {
                let power = Element::Base(Scalar::term(monomial.clone(), Number::ONE));
                Elements.mul(&c, &power)
            });
            Form::from(sum(&Elements, terms))
        };
        uncounted(|| {
            let (simpler, both) = scalars_of(&[whole(sides[0], left), whole(sides[1], right)]);
            let gcd = axes.form(form_of(&simpler, &simpler.gcd(&both)).ok()?.as_element()?.clone());
            let ring = Scalars::over(self.clone().coefficients());
            Some(placed(&gcd, &ring, &self.held).as_fraction().numerator().clone())
        })
    }
}

impl Tower {
    /// The monic gcd of two polynomials with parameters over a tower of numbers, as that of polynomials in the
    /// parameters too. No inverse of an element with parameters is then needed.
    pub fn gcd_with_parameters(&self, sides: [&[Element]; 2]) -> Option<Vec<Element>> {
        if self.has_names() {
            return None;
        }
        let x = Element::variable(unknown());
        let (ring, both) = scalars_of(&sides.map(|f| horner(&Elements, cleared(f), &x).into()));
        let gcd = ring.gcd(&both).coefficients_in(unknown());
        let element = |c: &Scalar| {
            form_of(&ring, &exact(&ring, c, &gcd[gcd.len() - 1])).ok()?.as_element().cloned()
        };
        let generators = self.levels().map(|level| Some(level.element()));
        let all: Vec<_> = generators.chain(gcd.iter().map(element)).collect::<Option<_>>()?;
        let (tower, mut all) = together(&all);
        (tower == *self).then(|| all.split_off(self.height()))
    }
}
