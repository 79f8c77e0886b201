//! Algebraic numbers: square roots, the roots of a polynomial, their signs and their digits.

use std::sync::{Arc, OnceLock};

use super::{Base, Number, Scalar, Scalars};
use crate::factoring::{Root, integers::square_part, isolate};
use crate::ring::{Gaussian, Integer, Integers, RATIONALS, Rational, Ring, exact};

/// An irreducible polynomial with coprime integer coefficients, the last of them positive.
#[derive(Debug)]
pub struct Conjugates {
    pub polynomial: Vec<Integer>,
    roots: OnceLock<Vec<Root>>,
}

/// An algebraic number of degree 2 or more.
#[derive(Clone, Debug)]
pub struct Generator {
    pub conjugates: Arc<Conjugates>,
    /// Its place among them, from 0.
    pub index: usize,
    /// Monic, constant first.
    pub minimal: Vec<Rational>,
    /// A short name to print in place of its definition.
    pub alias: Option<String>,
}

impl PartialEq for Generator {
    fn eq(&self, other: &Generator) -> bool {
        self.index == other.index && self.conjugates.polynomial == other.conjugates.polynomial
    }
}

impl Generator {
    /// `d`, if this is `sqrt(d)`.
    pub fn square(&self) -> Option<Integer> {
        (self.minimal.len() == 3).then(|| -&self.conjugates.polynomial[0])
    }

    pub fn root(&self) -> &Root {
        self.conjugates.root(self.index)
    }

    /// An expression for it.
    pub fn name(&self) -> String {
        match self.square() {
            Some(d) if d == Integer::from(-1) => "im".into(),
            Some(d) => format!("sqrt({d})"),
            None => {
                let term = |(k, c): (usize, &Integer)| {
                    let power = ["", "x"]
                        .get(k)
                        .map_or_else(|| format!("x^{k}"), |power| power.to_string());
                    let sign = if c.is_negative() { " - " } else { " + " };
                    match c.abs() {
                        size if k == 0 => format!("{sign}{size}"),
                        size if size.is_one() => format!("{sign}{power}"),
                        size => format!("{sign}{size}*{power}"),
                    }
                };
                let terms =
                    self.conjugates.polynomial.iter().enumerate().filter(|term| !term.1.is_zero());
                format!(
                    "root({}, {})",
                    &terms.rev().map(term).collect::<String>()[3..],
                    self.index + 1
                )
            }
        }
    }
}

impl Conjugates {
    pub fn new(polynomial: Vec<Integer>) -> Arc<Conjugates> {
        Arc::new(Conjugates { polynomial, roots: OnceLock::new() })
    }

    pub fn root(&self, index: usize) -> &Root {
        &self.roots.get_or_init(|| isolate(&self.polynomial))[index]
    }

    pub(super) fn extension(self: &Arc<Self>, index: usize) -> Base {
        let leading = &self.polynomial[self.polynomial.len() - 1];
        let minimal = self.polynomial.iter().map(|c| RATIONALS.fraction(c, leading)).collect();
        Base::Extension(Arc::new(Generator {
            conjugates: self.clone(),
            index,
            minimal,
            alias: None,
        }))
    }

    /// One of the roots, in its simplest form.
    pub fn number(self: &Arc<Self>, index: usize) -> (Scalars, Scalar) {
        match &self.polynomial[..] {
            [b, a] => (Scalars::RATIONAL, RATIONALS.fraction(&-b, a).into()),
            [c, b, a] => {
                let (ring, root) = square_root(&(b * b - ((a * c) << 2)).into());
                let signed = if index == 0 { ring.neg(&root) } else { root };
                let root = exact(&ring, &ring.sub(&signed, &b.clone().into()), &(a << 1).into());
                (ring, root)
            }
            _ => (Scalars::over(self.extension(index)), Number::generator().into()),
        }
    }
}

/// The root that is positive, or a positive multiple of `im`.
pub fn square_root(q: &Rational) -> (Scalars, Scalar) {
    if q.numerator().is_zero() {
        return (Scalars::RATIONAL, Scalar::ZERO);
    }
    let (root, rest) = square_part(&(q.numerator().abs() * q.denominator()));
    let factor = Scalar::from(RATIONALS.fraction(&root, q.denominator()));
    match rest * Integer::from(q.numerator().signum()) {
        d if d.is_one() => (Scalars::RATIONAL, factor),
        d => {
            let ring = Scalars::over(Base::quadratic(d));
            let root = ring.mul(&factor, &Number::generator().into());
            (ring, root)
        }
    }
}

impl Base {
    /// The rationals with `sqrt(d)`, which is not one of them.
    pub fn quadratic(d: Integer) -> Base {
        Conjugates::new(vec![-d, Integer::ZERO, Integer::ONE]).extension(1)
    }

    /// Whether the number is known to be real.
    pub fn is_real(&self, a: &Number) -> bool {
        match self {
            Base::Extension(generator) => a.as_rational().is_some() || generator.root().is_real,
            _ => self.residues().is_none(),
        }
    }

    /// `a·2^bits`, within 4.
    pub fn scaled(&self, a: &Number, bits: u64) -> Gaussian {
        let denominator = a.denominator();
        let whole = |q: &Rational| q.numerator() * exact(&Integers, &denominator, q.denominator());
        let coordinates: Vec<_> = a.coordinates().iter().map(whole).collect();
        let numerator = match (self.generator(), &coordinates[..]) {
            (Some(generator), [_, _, ..]) => generator.root().value(&coordinates, bits),
            _ => [coordinates.first().map_or(Integer::ZERO, |n| n << bits), Integer::ZERO],
        };
        numerator.map(|part| part.div_nearest(&denominator))
    }

    /// The greatest integer that is not above a real number.
    pub fn floor(&self, a: &Number) -> Integer {
        if let Some(q) = a.as_rational() {
            return q.floor();
        }
        let decided = |bits| {
            let ([real, _], error) = (self.scaled(a, bits), Integer::from(4));
            Some((&real - &error) >> bits).filter(|floor| *floor == (real + error) >> bits)
        };
        let mut precisions = std::iter::successors(Some(32), |bits| Some(2 * bits));
        precisions.find_map(decided).expect("an irrational number is not an integer")
    }

    /// The nearest number with this many significant digits; if it is not real, in its larger part.
    pub fn rounded(&self, a: &Number, digits: usize) -> Number {
        if self.is_zero(a) {
            return Number::ZERO;
        }
        let rough = |bits: u64| {
            let size = self.scaled(a, bits).map(|part| part.abs()).into_iter().max()?;
            (size.bits() > 40).then(|| (size.log2() - bits as f64) * std::f64::consts::LOG10_2)
        };
        let mut precisions = std::iter::successors(Some(64), |bits| Some(2 * bits));
        let logarithm = precisions.find_map(rough).expect("it is not 0");
        // The estimate errs low, so the first try may have a digit too many.
        let first = (logarithm - 1e-6).floor() as i64 + 1 - digits as i64;
        let limit = Integer::from(10).pow(digits);
        let at_place = |place: i64| {
            let ten = Integer::from(10).pow(place.unsigned_abs());
            let unit =
                if place < 0 { Rational::from_reduced(Integer::ONE, ten) } else { ten.into() };
            let parts = self.nearest(&exact(self, a, &unit.clone().into()));
            let fits = parts.iter().all(|part| part.abs() <= limit);
            fits.then(|| parts.map(|part| RATIONALS.mul(&part.into(), &unit)))
        };
        let parts = (first..).find_map(at_place).expect("a high place leaves no digits");
        crate::ring::Univariate(RATIONALS).trimmed(parts.into()).into()
    }

    /// The nearest Gaussian integer. If `a` is not real, a part within 2⁻⁶⁰ of a half may go either
    /// way.
    fn nearest(&self, a: &Number) -> Gaussian {
        if !self.is_real(a) {
            return self.scaled(a, 64).map(|part| part.div_nearest(&(Integer::ONE << 64)));
        }
        let (half, is_negative) =
            (RATIONALS.fraction(&Integer::ONE, &2.into()).into(), self.floor(a).is_negative());
        let size =
            self.floor(&self.add(&crate::ring::negate_if(self, is_negative, a.clone()), &half));
        [if is_negative { -size } else { size }, Integer::ZERO]
    }
}
