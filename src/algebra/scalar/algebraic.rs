//! Algebraic numbers: square roots, and the roots of a polynomial.

use std::sync::{Arc, OnceLock};

use super::{Base, Number, Scalar, Scalars, ordered};
use crate::algebra::factoring::{Root, exact_sqrt, integers::square_part, isolate};
use crate::base::ring::{GcdDomain, Integer, Integers, RATIONALS, Rational, Ring, exact};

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

    /// The `d` of the square root that both are whole multiples of, if there is one. A square factor
    /// may have been too hard to find when each was made.
    pub(super) fn common_square(&self, other: &Generator) -> Option<Integer> {
        let a = self.square()?;
        let b = other.square().filter(|b| b.signum() == a.signum())?;
        let common = Integers.gcd(&a, &b) * Integer::from(a.signum());
        self.multiple_of(&common).and(other.multiple_of(&common)).and(Some(common))
    }

    /// The whole `k` for which this is `k·sqrt(d)`, for a divisor `d` of its square.
    pub(super) fn multiple_of(&self, d: &Integer) -> Option<Integer> {
        exact_sqrt(&exact(&Integers, &self.square()?, d))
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
        &self.roots()[index]
    }

    /// In their order.
    pub(super) fn roots(&self) -> &[Root] {
        self.roots.get_or_init(|| {
            let roots = isolate(&self.polynomial);
            ordered(&Vec::from_iter(&roots)).into_iter().map(|k| roots[k].clone()).collect()
        })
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
}
