//! What tells generators apart, and the order in which towers take them.
//!
//! A number is written in the first generators that express it, so that order decides its spelling.

use crate::algebra::closure::isolation::Mirrors;
use crate::algebra::coefficients::{Number, Poly};
use crate::algebra::scalar::Scalar;
use crate::base::ring::Integer;

/// Generators are equal just when these are. The fields are in the order in which they are compared.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Identity {
    /// Above that of each generator in its definition.
    pub rank: usize,
    /// Shorter definitions come first.
    pub length: usize,
    pub family: Family,
    /// Of the radical, or of the root among those of its family.
    pub index: usize,
}

/// A definition without its index.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Family {
    Absolute(Structure),
    /// Its symmetries tell apart polynomials that are written alike in different axes.
    Branch(Vec<Structure>, Mirrors),
    Radical(Structure),
    Root(Vec<Signed>),
    /// A higher order comes first, as its powers may include the others.
    Unity(std::cmp::Reverse<usize>),
}

/// An element as it is written: its coefficients and its generators.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Structure {
    Fraction([Vec<TermStructure>; 2]),
    Number(Ratio),
    Polynomial(Vec<TermStructure>),
    Extension(Vec<Structure>, std::sync::Arc<Identity>),
}

/// The degree, the powers and the coefficient of a term.
type TermStructure = (u64, Vec<(&'static str, u64)>, Ratio);

/// An integer by its sign and decimal digits, which are compared as words are.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Signed(String);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Ratio {
    Whole(Signed),
    Proper([Signed; 2]),
}

/// What each kind of part adds to a length, beside its digits and letters. Changing one changes how some
/// numbers are spelled.
mod weights {
    pub const ITEM: usize = 2;
    pub const WHOLE: usize = 9;
    pub const PROPER: usize = 46;
    pub const NUMBER: usize = 8;
    pub const POLYNOMIAL: usize = 34;
    pub const FRACTION: usize = 88;
    pub const TERM: usize = 40;
    pub const POWER: usize = 7;
    pub const GENERATOR: usize = 4;
    pub const BRANCH: usize = 10;
    pub const RADICAL: usize = 11;
    pub const ROOT: usize = 8;
}

impl Signed {
    pub fn of(n: &Integer) -> Signed {
        Signed(n.to_string())
    }

    fn length(&self) -> usize {
        self.0.len()
    }
}

impl Ratio {
    fn of(number: &Number) -> Ratio {
        let q = number.as_rational().expect("the base of a tower is rational");
        if q.denominator().is_one() {
            return Ratio::Whole(Signed::of(q.numerator()));
        }
        Ratio::Proper([q.numerator(), q.denominator()].map(Signed::of))
    }

    fn length(&self) -> usize {
        match self {
            Ratio::Whole(n) => weights::WHOLE + n.length(),
            Ratio::Proper([top, bottom]) => weights::PROPER + top.length() + bottom.length(),
        }
    }
}

fn terms_of(p: &Poly) -> Vec<TermStructure> {
    let terms = p.terms().iter().map(|(monomial, c)| {
        let powers = monomial.powers().iter().map(|&(name, k)| (name.name(), k));
        (monomial.degree(), powers.collect(), Ratio::of(c))
    });
    terms.collect()
}

fn length_of_terms(terms: &[TermStructure]) -> usize {
    let of_term = |(_, powers, c): &TermStructure| {
        let of_powers: usize = powers.iter().map(|(name, _)| weights::POWER + name.len()).sum();
        weights::TERM + of_powers.saturating_sub(weights::ITEM) + c.length()
    };
    terms.iter().map(of_term).sum()
}

fn length_of_list(items: &[Structure]) -> usize {
    items.iter().map(|item| weights::ITEM + item.length()).sum()
}

impl Structure {
    pub fn of_function(a: &Scalar) -> Structure {
        match a {
            Scalar::Number(c) => Structure::Number(Ratio::of(c)),
            Scalar::Polynomial(p) => Structure::Polynomial(terms_of(p)),
            Scalar::Fraction(q) => {
                Structure::Fraction([q.numerator(), q.denominator()].map(terms_of))
            }
        }
    }

    fn length(&self) -> usize {
        match self {
            Structure::Number(c) => weights::NUMBER + c.length(),
            Structure::Polynomial(terms) => weights::POLYNOMIAL + length_of_terms(terms),
            Structure::Fraction([top, bottom]) => {
                weights::FRACTION + length_of_terms(top) + length_of_terms(bottom)
            }
            Structure::Extension(coefficients, generator) => {
                let of_generator = generator.length.saturating_add(weights::GENERATOR);
                length_of_list(coefficients).saturating_add(of_generator)
            }
        }
    }
}

impl Identity {
    pub fn new(rank: usize, family: Family, index: usize) -> Identity {
        let of_family = match &family {
            Family::Branch(polynomial, _) => weights::BRANCH + length_of_list(polynomial),
            Family::Absolute(radicand) | Family::Radical(radicand) => {
                weights::RADICAL + radicand.length()
            }
            Family::Root(polynomial) => {
                weights::ROOT + polynomial.iter().map(|c| weights::ITEM + c.length()).sum::<usize>()
            }
            Family::Unity(_) => 0,
        };
        Identity { rank, length: of_family + Signed::of(&index.into()).length(), family, index }
    }

    /// Whether both are roots of one polynomial, which different indices tell apart.
    pub fn is_sibling_of(&self, other: &Identity) -> bool {
        matches!(self.family, Family::Root(_) | Family::Branch(..)) && self.family == other.family
    }
}
