//! Elements of towers, as sums over one rational denominator.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::expression::{Expression, Factor, Product};
use crate::algebra::closure::tower::{Definition, Element, Generator, QQ, Surd};
use crate::algebra::coefficients::{Number, Poly};
use crate::algebra::scalar::{RingName, Scalar};
use crate::base::context::{checkpoint, with_stack_room};
use crate::base::ring::{Integer, Ring};
use crate::base::sorting::{sort_by, sort_by_key};
use crate::base::symbol::Symbol;

fn of_polynomial(p: &Poly) -> Expression {
    let product = |(monomial, c): &(_, Number)| {
        Product::new(
            c.as_rational().expect("the base is rational").into_owned(),
            Factor::of_monomial(monomial),
        )
    };
    Expression(p.terms().iter().map(product).collect())
}

fn of_power(generator: &Generator, exponent: usize) -> Factor {
    written_power(generator, exponent, generator.names(), &of_element)
}

/// A power of a generator that has these `names`, with `of_part` to write the parts of its definition.
pub fn written_power(
    generator: &Generator,
    exponent: usize,
    names: &BTreeSet<Symbol>,
    of_part: &dyn Fn(&Element) -> Expression,
) -> Factor {
    match generator.definition() {
        Definition::Radical { radicand, index: 2 } => {
            Factor::SquareRoot(with_stack_room(|| of_part(radicand))).raised(exponent as u64)
        }
        Definition::Radical { radicand, index } => {
            let exponent = QQ.quotient(&QQ.integer(exponent), &QQ.integer(*index));
            let exponent = Element::Base(exponent.expect("an index is not 0"));
            Factor::Power(with_stack_room(|| of_part(radicand)), of_element(&exponent))
        }
        Definition::Root { conjugates, index } => {
            Factor::Root(conjugates.clone(), *index).raised(exponent as u64)
        }
        Definition::Unity { order } => {
            Factor::Call("zeta", vec![Integer::from(*order).into()]).raised(exponent as u64)
        }
        Definition::Absolute { of } => {
            Factor::Call("abs", vec![with_stack_room(|| of_part(of))]).raised(exponent as u64)
        }
        Definition::Branch { polynomial, index, .. } => {
            let name = RingName { variables: names.clone(), ..RingName::default() };
            let unknown = Factor::Name(name.free_variable());
            let mut terms = Vec::new();
            for (k, c) in polynomial.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
                let power = Vec::from_iter((k > 0).then(|| unknown.clone().raised(k as u64)));
                terms.extend(of_part(c).times(power).0);
            }
            let arguments =
                vec![Expression(terms), Integer::from(index + 1).into(), unknown.into()];
            Factor::Call("root", arguments).raised(exponent as u64)
        }
    }
}

/// The factors of a surd that have no indeterminates.
fn constant_factors(surd: &Surd) -> Vec<Factor> {
    let mut factors = Vec::new();
    for (base, exponent) in &surd.roots {
        factors.push(if *exponent.denominator() == 2.into() {
            Factor::SquareRoot(base.clone().into())
        } else {
            Factor::Power(base.clone().into(), exponent.clone().into())
        });
    }
    let others = surd.others.iter().filter(|(generator, _)| generator.names().is_empty());
    factors.extend(others.map(|(generator, exponent)| of_power(generator, *exponent)));
    factors.extend(surd.is_imaginary.then_some(Factor::ImaginaryUnit));
    factors
}

/// What has no root of parameters comes first. Monomials fall, and numbers go from the rational
/// ones to the imaginary ones.
pub fn of_element(a: &Element) -> Expression {
    if a.is_zero() {
        return Integer::ZERO.into();
    }
    let mut surds = Vec::from_iter(a.terms().into_iter().map(Surd::of));
    sort_by_key(&mut surds, |surd| {
        let roots = surd
            .roots
            .iter()
            .map(|(base, q)| (q.denominator().clone(), base.clone(), q.numerator().clone()));
        let others = Vec::from_iter(surd.others.iter().rev().cloned());
        (surd.is_imaginary, others, Vec::from_iter(roots))
    });
    let denominator = QQ.denominator(surds.iter().map(|surd| &surd.coefficient));
    let mut groups: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for surd in &surds {
        checkpoint();
        let mut symbolic = surd.others.clone();
        symbolic.retain(|(generator, _)| !generator.names().is_empty());
        let constants = constant_factors(surd);
        let whole = QQ.mul(&surd.coefficient, &denominator);
        let fraction = whole.as_fraction();
        let monomials = fraction.numerator().terms().iter().map(|term| Reverse(term.0.clone()));
        for (monomial, mut product) in monomials.zip(of_polynomial(fraction.numerator()).0) {
            product.factors.splice(0..0, constants.clone());
            groups.entry((symbolic.len(), symbolic.clone())).or_default().push((monomial, product));
        }
    }
    let mut sum = Vec::new();
    for ((_, symbolic), mut terms) in groups {
        sort_by(&mut terms, |a, b| a.0.cmp(&b.0));
        let roots = symbolic.iter().map(|(generator, exponent)| of_power(generator, *exponent));
        sum.extend(
            Expression(terms.into_iter().map(|term| term.1).collect()).times(roots.collect()).0,
        );
    }
    over_denominator(Expression(sum), &denominator)
}

fn over_denominator(sum: Expression, denominator: &Scalar) -> Expression {
    if denominator.is_one() {
        return sum;
    }
    sum.over(of_polynomial(denominator.as_fraction().numerator()))
}
