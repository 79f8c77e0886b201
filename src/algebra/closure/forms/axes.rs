//! Sums of characters as polynomials, so that they have gcds and factors.
//!
//! Each axis is a character that an indeterminate stands for. Exponents, and bases that are real roots of
//! rationals, get independent axes. Any other base gets one of its own, so a relation among those goes unseen:
//! what holds for the polynomials holds for the sums, but a common factor can be missed.

use std::collections::{BTreeMap, BTreeSet};

use super::form::{Axes, Character, Sum};
use super::sums::Sums;
use crate::algebra::closure::tower::{
    Element, Elements, Generator, QQ, is_positive, is_real, principal_root, product_of_powers,
    rational_power, together,
};
use crate::algebra::coefficients::Number;
use crate::algebra::factoring::coprime::coprime_base;
use crate::algebra::scalar::Scalar;
use crate::base::context::stop;
use crate::base::error::Error;
use crate::base::ring::polynomial::{Monomial, Polynomial, Polynomials};
use crate::base::ring::{GcdDomain, Integer, Integers, Ring, exact, multiplicity, power, sum};
use crate::base::sorting::sort;
use crate::base::symbol::Symbol;

/// A character, with its exponent in each of the given ones.
type Axis = (Character, Vec<Integer>);

pub type AxisPolynomial = Polynomial<Element>;

type Powers = Vec<(Generator, usize)>;

impl Axes {
    /// The characters as monomials, all times one character that leaves no exponent negative.
    fn with_monomials(given: &[&Character]) -> (Axes, Vec<Monomial>) {
        let integers =
            BTreeSet::from_iter(given.iter().flat_map(|character| &character.integers).copied());
        let mut characters = BTreeMap::new();
        let mut monomials = vec![Monomial::default(); given.len()];
        for (character, exponents) in [of_exponents(given), of_bases(given)].concat() {
            let least = exponents.iter().min().cloned().unwrap_or(Integer::ZERO);
            let gaps = Vec::from_iter(exponents.iter().map(|exponent| exponent - &least));
            let step = Integers.gcd_of(&gaps);
            if step.is_zero() {
                continue;
            }
            let name = Symbol::new(&format!("(axis {})", characters.len()));
            characters
                .insert(name, Character { integers: integers.clone(), ..character.raised(&step) });
            for (monomial, gap) in monomials.iter_mut().zip(&gaps) {
                let Some(degree) = exact(&Integers, gap, &step).to_usize() else {
                    stop(Error::too_large("these exponents are too far apart to divide by"));
                };
                *monomial = monomial.times(&Monomial::power(name, degree as u64));
            }
        }
        (Axes { characters }, monomials)
    }

    /// The sums as polynomials, all times one character that leaves no exponent negative.
    pub fn of(sums: &[Sum]) -> (Axes, Vec<AxisPolynomial>) {
        let given = Vec::from_iter(sums.iter().flatten().map(|(character, _)| character));
        let (axes, monomials) = Axes::with_monomials(&given);
        let mut monomials = monomials.into_iter();
        let polynomial = |given: &Sum| {
            let coefficients = given.iter().map(|(_, c)| c.clone());
            Polynomials(Elements)
                .collect(coefficients.zip(&mut monomials).map(|(c, monomial)| (monomial, c)))
        };
        (axes, sums.iter().map(polynomial).collect())
    }

    /// Each of the characters itself, as a quotient of monomials.
    pub fn around(given: &[&Character]) -> (Axes, Vec<Scalar>) {
        let (axes, monomials) = Axes::with_monomials(&[&[&Character::ONE], given].concat());
        let terms = Vec::from_iter(
            monomials.into_iter().map(|monomial| Scalar::term(monomial, Number::ONE)),
        );
        (axes, terms[1..].iter().map(|term| exact(QQ, term, &terms[0])).collect())
    }

    /// Whether no polynomial in them is 0.
    pub fn are_independent(&self) -> bool {
        let mut bases = self.characters.values().flat_map(|character| character.bases.values());
        bases.all(|base| is_surd(base) && is_positive(base))
    }

    /// For a monomial in the axes alone.
    pub fn character(&self, monomial: &Monomial) -> Character {
        let powers =
            monomial.powers().iter().map(|(name, k)| self.characters[name].raised(&(*k).into()));
        powers.fold(Character::ONE, |product, factor| product.times(&factor))
    }

    /// Its terms keep their order.
    pub fn sum(&self, polynomial: &AxisPolynomial) -> Sum {
        Sums.collect(
            polynomial.terms().iter().map(|(monomial, c)| (self.character(monomial), c.clone())),
        )
    }
}

/// Whether it is real, and one of its powers is rational.
fn is_surd(base: &Element) -> bool {
    is_real(base) && rational_power(base).is_some()
}

/// With the axes as parameters.
pub fn as_element(polynomial: &AxisPolynomial) -> Element {
    let terms = polynomial.terms().iter().map(|(monomial, c)| {
        Elements.mul(c, &Element::Base(Scalar::term(monomial.clone(), Number::ONE)))
    });
    sum(&Elements, terms)
}

/// Over a common denominator, products of generators and monomials are linearly independent.
fn of_exponents(given: &[&Character]) -> Vec<Axis> {
    let exponents = Vec::from_iter(given.iter().map(|character| character.exponent.clone()));
    let terms = Vec::from_iter(together(&exponents).1.iter().map(Element::terms));
    let denominator = QQ.denominator(terms.iter().flatten().map(|term| &term.coefficient));
    let mut columns: BTreeMap<(Powers, Monomial), Vec<Integer>> = BTreeMap::new();
    for (row, term) in
        terms.iter().enumerate().flat_map(|(row, all)| all.iter().map(move |t| (row, t)))
    {
        let whole = QQ.mul(&term.coefficient, &denominator);
        for (monomial, c) in whole.as_fraction().numerator().terms() {
            let key = (term.powers.clone(), monomial.clone());
            let column = columns.entry(key).or_insert_with(|| vec![Integer::ZERO; given.len()]);
            column[row] = c.as_integer().expect("the denominator is cleared").clone();
        }
    }
    let axis = |((powers, monomial), column): ((Powers, _), _)| {
        let unit = Element::Base(exact(QQ, &Scalar::term(monomial, Number::ONE), &denominator));
        (Character::exp(Elements.mul(&product_of_powers(&powers), &unit)), column)
    };
    columns.into_iter().map(axis).collect()
}

fn of_bases(given: &[&Character]) -> Vec<Axis> {
    let mut names = Vec::from_iter(given.iter().flat_map(|character| character.bases.keys()));
    sort(&mut names);
    names.dedup();
    let mut axes = Vec::new();
    for &name in names {
        let base = |character: &&Character| character.bases.get(&name).cloned();
        let bases = Vec::from_iter(given.iter().map(|c| base(c).unwrap_or(Element::ONE)));
        let mut add = |base: Element, exponent: &dyn Fn(&Element) -> i64| {
            let character = Character::power(base, name);
            if axes.iter().all(|(known, _)| *known != character) {
                axes.push((character, bases.iter().map(|base| exponent(base).into()).collect()));
            }
        };
        // A power of each real surd is rational, and this one is so for all of them.
        let surds = bases.iter().filter(|base| is_surd(base)).filter_map(rational_power);
        let index = surds.fold(Integer::ONE, |lcm, (_, k)| Integers.lcm(&lcm, &k.into()));
        let raised = |base: &Element| {
            is_surd(base).then(|| power(&Elements, base, index.clone()).as_rational())?
        };
        add(Element::integer(-1), &|base| (is_surd(base) && !is_positive(base)).into());
        let rationals = bases.iter().filter_map(raised);
        for factor in
            coprime_base(rationals.flat_map(|q| [q.numerator().abs(), q.denominator().clone()]))
        {
            let times = |n: &Integer| multiplicity(&Integers, n, &factor) as i64;
            let root = principal_root(
                &Element::integer(factor.clone()),
                index.to_usize().unwrap_or(usize::MAX),
            );
            add(root, &|base| {
                raised(base).map_or(0, |q| times(q.numerator()) - times(q.denominator()))
            });
        }
        for other in bases.iter().filter(|base| !is_surd(base)) {
            add(other.clone(), &|base| (base == other).into());
        }
    }
    axes
}
