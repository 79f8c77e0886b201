//! Roots of algebraic numbers, denested where the ways below find that possible.

use super::conjugation::{conjugate, has_positive_real_part, is_real};
use super::element::{Definition, Element, QQ};
use super::field::{Elements, together};
use super::surds::Surd;
use crate::algebra::factoring::integers::easy_factors;
use crate::base::ring::{
    GcdDomain, Integer, Integers, RATIONALS, Rational, Ring, exact, power, product,
};

/// The real root of a real number, which must not be negative for an even index.
pub fn real_root(a: &Element, index: usize) -> Element {
    if has_positive_real_part(a) {
        of_positive(a, index)
    } else {
        of_positive(&a.negated(), index).negated()
    }
}

/// The principal one, of a number.
pub fn square_root(a: &Element) -> Element {
    if a.is_zero() {
        return Element::ZERO;
    }
    if !is_real(a) {
        return denested_square_root(a).unwrap_or_else(|| nested(a, 2));
    }
    if has_positive_real_part(a) {
        return of_positive(a, 2);
    }
    Elements.mul(&of_positive(&a.negated(), 2), &Element::imaginary_unit())
}

/// The absolute value of a number.
pub fn modulus(a: &Element) -> Element {
    if a.is_zero() || is_real(a) {
        return if a.is_zero() || has_positive_real_part(a) { a.clone() } else { a.negated() };
    }
    square_root(&Elements.mul(a, &conjugate(a).expect("a number has a conjugate")))
}

fn of_positive(a: &Element, index: usize) -> Element {
    if index == 1 {
        return a.clone();
    }
    if let Some((q, exponent)) = rational_power(a) {
        return of_rational(&q, index.saturating_mul(exponent));
    }
    if index.is_multiple_of(2)
        && let Some(root) = denested_square_root(a)
    {
        return of_positive(&root, index / 2);
    }
    nested(a, index)
}

/// A power of a product of roots of integers that is rational, with its exponent.
pub fn rational_power(a: &Element) -> Option<(Rational, usize)> {
    let [term] = <[_; 1]>::try_from(a.terms()).ok()?;
    let surd = Surd::of(term);
    if !surd.others.is_empty() {
        return None;
    }
    let indices = surd.roots.iter().map(|(_, exponent)| exponent.denominator());
    let exponent = indices.fold(Integer::ONE, |lcm, index| Integers.lcm(&lcm, index));
    Some((power(&Elements, a, exponent.clone()).as_rational()?, exponent.to_usize()?))
}

/// The root of a positive rational as a factor, a whole radicand and an index. The last two are as
/// small as the easy factors allow.
fn split(q: &Rational, index: usize) -> (Rational, Integer, usize) {
    let index = Integer::from(index);
    let above = easy_factors(q.numerator()).into_iter().map(|(p, k)| (p, Integer::from(k)));
    let below = easy_factors(q.denominator()).into_iter().map(|(p, k)| (p, -Integer::from(k)));
    let mut outside = [Integer::ONE, Integer::ONE];
    let mut inside = Vec::new();
    let mut common = index.clone();
    for (factor, exponent) in above.chain(below) {
        let (whole, rest) = exponent.div_mod_floor(&index);
        let side = &mut outside[usize::from(whole.is_negative())];
        *side = &*side * factor.pow(whole.abs());
        common = Integers.gcd(&common, &rest);
        inside.push((factor, rest));
    }
    let reduced = |(factor, k): &(Integer, Integer)| factor.pow(exact(&Integers, k, &common));
    let radicand = product(&Integers, inside.iter().map(reduced));
    let index = exact(&Integers, &index, &common).to_usize().expect("it divides the index");
    (RATIONALS.fraction(&outside[0], &outside[1]), radicand, index)
}

/// The root of a positive rational.
fn of_rational(q: &Rational, index: usize) -> Element {
    let (outside, radicand, index) = split(q, index);
    if radicand.is_one() {
        return outside.into();
    }
    Elements.mul(&outside.into(), &Element::radical(Element::integer(radicand), index))
}

/// The radical of an irrational number, with whole coefficients under it and no power in them.
fn nested(a: &Element, index: usize) -> Element {
    let surds = a.terms().into_iter().map(Surd::of);
    let content = Element::Base(QQ.gcd(&Vec::from_iter(surds.map(|surd| surd.coefficient))));
    let (outside, ..) = split(&content.as_rational().expect("it is a number"), index);
    let outside = Element::from(outside);
    let radicand = exact(&Elements, a, &power(&Elements, &outside, index));
    Elements.mul(&outside, &Element::radical(radicand.in_own_tower(), index))
}

/// The principal square root of a number that is not negative, with no deeper radicals than it has
/// itself, but for fourth roots of integers (Borodin, Fagin, Hopcroft and Tompa, 1985).
fn denested_square_root(a: &Element) -> Option<Element> {
    let a = &a.in_own_tower();
    let by_fourth_root = || {
        let tower = a.tower();
        let top = tower.0.as_ref()?;
        let (radicand, _) = top.generator.definition().as_root_of_integer().filter(|r| r.1 == 2)?;
        let radicand = Some(radicand.clone()).filter(|radicand| !radicand.is_negative())?;
        let root = by_norms(&Elements.mul(a, &top.element()))?;
        Some(exact(&Elements, &root, &of_rational(&radicand.into(), 4)))
    };
    let root = by_norms(a).or_else(by_fourth_root)?;
    Some(if has_positive_real_part(&root) { root } else { root.negated() })
}

/// One square root of `a = u + v·√r`, if its norm is the square of an `s` from below. Then
/// `(a + s)² = a · 2(u + s)`, and the last factor is from below too.
fn by_norms(a: &Element) -> Option<Element> {
    let Element::Extension(extension) = a else { return Some(square_root(a)) };
    let level = &extension.level;
    if !matches!(level.generator.definition(), Definition::Radical { index: 2, .. }) {
        return None;
    }
    let u = &extension.coefficients[0];
    let other = Element::at(level, vec![u.clone(), extension.coefficients[1].negated()]);
    let s = by_norms(&Elements.mul(a, &other))?;
    let below = Vec::from_iter(level.below.levels().map(|level| level.element()));
    let (tower, mut images) = together(&[below, vec![s]].concat());
    if tower.degree() > level.below.degree() {
        return None;
    }
    let s = images.pop()?;
    let half = Elements.add(u, &s);
    let root = by_norms(&Elements.add(&half, &half))?;
    Some(exact(&Elements, &Elements.add(a, &s), &root))
}
