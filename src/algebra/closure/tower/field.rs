//! The field of all elements, in whatever towers they come.
//!
//! A tower with parameters may have zero divisors, as `sqrt(x*y) - sqrt(x)*sqrt(y)` is. Whether such a sum is 0
//! hangs on the parameters, so making one is an error. Every element that is left is 0 or has an inverse, but
//! for a root of a polynomial that also has the root 0.

use std::collections::{BTreeMap, BTreeSet};
use std::convert::Infallible;

use super::adjoining::Joined;
use super::arithmetic::{InTower, ambiguity};
use super::element::{Definition, Element, Extension, Generator, Tower};
use super::enclosure::enclose;
use super::images::image;
use super::places::images_at_a_place;
use crate::algebra::coefficients::ball::{Ball, Balls, FIRST_PRECISION};
use crate::algebra::scalar::Scalar;
use crate::base::context::fault;
use crate::base::ring::{Domain, Field, Integer, Ring, exact, power, product};

#[derive(Clone, Copy)]
pub struct Elements;

/// The tower of just the generators that these use, and the same elements in it.
pub fn together(elements: &[Element]) -> (Tower, Vec<Element>) {
    let mut generators = BTreeSet::new();
    elements.iter().for_each(|a| a.add_generators(&mut generators));
    let joined = Joined::of(&generators);
    let images = elements.iter().map(|a| joined.image(a)).collect();
    (joined.tower, images)
}

/// A prime, and the images of these under one map into the integers modulo it, if one is soon found.
pub fn modulo_a_prime(elements: &[Element]) -> Option<(Integer, Vec<Integer>)> {
    const GREATEST_DEGREE: usize = 256;
    let (tower, elements) = together(elements);
    (tower.is_field() && tower.degree() <= GREATEST_DEGREE)
        .then(|| images_at_a_place(&tower, &elements))?
}

fn in_one_tower<T>(a: &Element, b: &Element, work: impl Fn(&Element, &Element) -> T) -> T {
    if a.tower().holds(b) || b.tower().holds(a) {
        return work(a, b);
    }
    let (_, both) = together(&[a.clone(), b.clone()]);
    work(&both[0], &both[1])
}

fn unambiguous(sum: Element) -> Element {
    ambiguity(&sum).into_iter().for_each(fault);
    sum
}

/// The product of some generators, each to its power.
pub fn product_of_powers<'a>(powers: impl IntoIterator<Item = &'a (Generator, usize)>) -> Element {
    let factors =
        powers.into_iter().map(|(generator, k)| power(&Elements, &generator.element(), *k));
    product(&Elements, factors)
}

impl Generator {
    pub fn element(&self) -> Element {
        let mut generators = BTreeSet::from([self.clone()]);
        self.definition().parts().iter().for_each(|a| a.add_generators(&mut generators));
        Joined::of(&generators).element(self)
    }
}

impl Element {
    /// For a radicand of the base, the polynomial of the radical must be irreducible.
    pub fn radical(radicand: Element, index: usize) -> Element {
        Generator::new(Definition::Radical { radicand, index }).element()
    }

    /// The sum, which may be a zero divisor.
    pub fn plus(&self, other: &Element) -> Element {
        in_one_tower(self, other, |a, b| InTower.add(a, b))
    }

    /// Its image under a map of the base into itself that keeps sums, products and non-zeros.
    pub fn with_base_mapped(&self, map: &dyn Fn(&Scalar) -> Scalar) -> Element {
        let of_generator = |generator: &Generator| {
            let definition = generator.definition();
            if generator.names().is_empty() {
                return generator.element();
            }
            let parts =
                Vec::from_iter(definition.parts().iter().map(|part| part.with_base_mapped(map)));
            Generator::new(definition.with_parts(together(&parts).1)).element()
        };
        let generators = self.generators();
        let (_, images) = together(&Vec::from_iter(generators.iter().map(of_generator)));
        let images = BTreeMap::from_iter(generators.iter().zip(images));
        let of_base = |c: &Scalar| Ok::<_, Infallible>(Element::Base(map(c)));
        let Ok(mapped) = image(&InTower, self, of_base, |generator| Ok(images[generator].clone()));
        mapped
    }

    /// This element, in the tower of just the generators that it uses.
    pub fn in_own_tower(&self) -> Element {
        together(std::slice::from_ref(self)).1.remove(0)
    }

    /// `exp(2*pi*im/order)`, for an order of 3 or more.
    pub fn unity(order: usize) -> Element {
        Generator::new(Definition::Unity { order }).element()
    }

    pub fn imaginary_unit() -> Element {
        Element::radical(Element::integer(-1), 2)
    }
}

impl PartialEq for Element {
    fn eq(&self, other: &Element) -> bool {
        const ROUGH: Balls = Balls { precision: FIRST_PRECISION };
        fn rough<'a>(whole: &Element, a: &'a Extension) -> Option<&'a Ball> {
            a.rough.get_or_init(|| enclose(whole, ROUGH)).as_ref()
        }
        match (self, other) {
            (Element::Base(a), Element::Base(b)) => a == b,
            (Element::Extension(a), Element::Extension(b)) => {
                if self.tower() == other.tower() && a.level.is_field {
                    return a.coefficients == b.coefficients;
                }
                // Digits spare most joins of towers.
                let digits = rough(self, a).zip(rough(other, b));
                digits.is_none_or(|(a, b)| ROUGH.sub(a, b).may_be_zero())
                    && Elements.sub(self, other).is_zero()
            }
            _ if self.tower().is_field() && other.tower().is_field() => false,
            _ => Elements.sub(self, other).is_zero(),
        }
    }
}

impl Ring for Elements {
    type Element = Element;

    fn zero(&self) -> Element {
        Element::ZERO
    }

    fn one(&self) -> Element {
        Element::ONE
    }

    fn is_zero(&self, a: &Element) -> bool {
        a.is_zero()
    }

    fn is_one(&self, a: &Element) -> bool {
        a.is_one()
    }

    fn add(&self, a: &Element, b: &Element) -> Element {
        if a.is_zero() || b.is_zero() { a.plus(b) } else { unambiguous(a.plus(b)) }
    }

    fn sub(&self, a: &Element, b: &Element) -> Element {
        unambiguous(in_one_tower(a, b, |a, b| InTower.sub(a, b)))
    }

    fn neg(&self, a: &Element) -> Element {
        a.negated()
    }

    fn mul(&self, a: &Element, b: &Element) -> Element {
        if a.as_base().is_some() || b.as_base().is_some() {
            return InTower.mul(a, b);
        }
        // Without denominators, only each coefficient of the result takes a gcd.
        let denominators = [a, b].map(|factor| Element::Base(factor.denominator()));
        let left = InTower.mul(a, &denominators[0]);
        let right = InTower.mul(b, &denominators[1]);
        let whole = in_one_tower(&left, &right, |a, b| InTower.mul(a, b));
        exact(&InTower, &whole, &InTower.mul(&denominators[0], &denominators[1]))
    }
}

impl Domain for Elements {
    fn divide(&self, a: &Element, b: &Element) -> Option<Element> {
        Some(self.mul(a, &self.inverse(b)))
    }
}

impl Field for Elements {
    fn inverse(&self, a: &Element) -> Element {
        InTower.inverse(a)
    }
}
