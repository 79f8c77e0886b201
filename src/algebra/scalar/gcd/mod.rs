//! The greatest common divisor of polynomials over a field.
//!
//! Most gcds are trivial, so cheap proofs of that come first: an indeterminate that only one side
//! has, or whose degree is 0 in the gcd of two images, is not in the answer.

mod heuristic;

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::{Base, Number, Poly};
use crate::base::context::{Picks, checkpoint, reserve};
use crate::base::ring::polynomial::{Monomial, Polynomials};
use crate::base::ring::{
    Domain, Fraction, GcdDomain, Integer, Integers, Ring, Univariate, exact, power,
};
use crate::base::symbol::Symbol;

type Degrees = BTreeMap<Symbol, u64>;

impl GcdDomain for Polynomials<Base> {
    /// Over the rationals a normal polynomial has coprime whole coefficients. Elsewhere it is
    /// monic.
    fn unit(&self, a: &Poly) -> Poly {
        let Some(leading) = a.coefficients().next() else { return self.one() };
        let (Base::Rationals, Some(leading)) = (&self.0, leading.as_rational()) else {
            return self.constant(leading.clone());
        };
        let (mut content, mut denominator) = (Integer::ZERO, Integer::ONE);
        for c in a.coefficients().filter_map(Number::as_rational) {
            content = Integers.gcd(&content, c.numerator());
            denominator = Integers.lcm(&denominator, c.denominator());
        }
        self.constant(
            Fraction::from_reduced(content * Integers.unit(leading.numerator()), denominator)
                .into(),
        )
    }

    fn gcd(&self, a: &Poly, b: &Poly) -> Poly {
        checkpoint();
        if self.is_zero(a) || self.is_zero(b) {
            return self.normal(&self.add(a, b));
        }
        if a.is_constant() || b.is_constant() {
            return self.one();
        }
        let [(a_power, a), (b_power, b)] = [a, b].map(|p| {
            let power = p
                .terms()
                .iter()
                .fold(p.terms()[0].0.clone(), |gcd: Monomial, term| gcd.gcd(&term.0));
            let rest =
                exact(self, p, &self.mul(&self.term(power.clone(), Number::ONE), &self.unit(p)));
            (power, rest)
        });
        self.times_term(&self.gcd_of_normal(&a, &b), &(a_power.gcd(&b_power), Number::ONE))
    }
}

impl Polynomials<Base> {
    fn gcd_of_normal(&self, a: &Poly, b: &Poly) -> Poly {
        if a == b {
            return a.clone();
        }
        let (a_degrees, b_degrees) = (a.degrees(), b.degrees());
        let bounds = self.degree_bounds([a, b], [&a_degrees, &b_degrees]);
        if bounds.is_empty() {
            return self.one();
        }
        if bounds.len() < a_degrees.len().max(b_degrees.len()) {
            let absent = |variable| !bounds.contains_key(&variable);
            let mut coefficients: Vec<_> =
                [a, b].into_iter().flat_map(|p| p.grouped(absent).into_values()).collect();
            coefficients.sort_by_key(|p| p.terms().len());
            return self.gcd_of(&coefficients);
        }
        for (divisor, degrees, multiple) in [(a, &a_degrees, b), (b, &b_degrees, a)] {
            if *degrees == bounds && self.divide(multiple, divisor).is_some() {
                return divisor.clone();
            }
        }
        let guessed = (self.0 == Base::Rationals).then(|| heuristic::gcd(self, a, b)).flatten();
        let main = a_degrees
            .iter()
            .min_by_key(|(variable, degree)| b_degrees[variable].max(**degree))
            .expect("it is not constant");
        self.normal(&guessed.unwrap_or_else(|| self.by_remainders(a, b, *main.0)))
    }

    /// Positive upper bounds on the degrees of the gcd. An image bounds it if it keeps the degree
    /// of either side.
    fn degree_bounds(&self, sides: [&Poly; 2], degrees: [&Degrees; 2]) -> Degrees {
        static LARGE_FIELD: LazyLock<Base> =
            LazyLock::new(|| Base::modulo(((1i64 << 61) - 1).into()).expect("it is above 1"));
        let shared: Vec<_> = degrees[0]
            .keys()
            .copied()
            .filter(|variable| degrees[1].contains_key(variable))
            .collect();
        if shared.is_empty() {
            return Degrees::new();
        }
        let field = if self.0 == Base::Rationals { &*LARGE_FIELD } else { &self.0 };
        let image = |number: &Number| field.image(number).expect("normal coefficients are whole");
        let mut picks = Picks::new();
        let random = picks.pick();
        let mut point = BTreeMap::new();
        let reach = field
            .residues()
            .and_then(|residues| residues.modulus().to_i64())
            .map_or(1000, |p| p as u64);
        let values = sides.map(|side| -> Vec<Number> {
            let term_value = |(monomial, c): &(Monomial, Number)| {
                checkpoint();
                monomial.powers().iter().fold(image(c), |value, &(variable, exponent)| {
                    let at = point
                        .entry(variable)
                        .or_insert_with(|| Number::Integer((1 + random.below(reach - 1)).into()));
                    field.mul(&value, &power(field, at, exponent))
                })
            };
            side.terms().iter().map(term_value).collect()
        });
        let line = Univariate(field.clone());
        let bound = |variable: Symbol| {
            let [a, b] = [0, 1].map(|side| {
                reserve(degrees[side][&variable] as f64 * 4.0 * size_of::<Number>() as f64);
                let mut coefficients = vec![Number::ZERO; degrees[side][&variable] as usize + 1];
                for ((monomial, _), value) in sides[side].terms().iter().zip(&values[side]) {
                    let slot = &mut coefficients[monomial.exponent(variable) as usize];
                    *slot = field.add(slot, value);
                }
                coefficients
            });
            let trivial = a.len().min(b.len());
            let faithful = [&a, &b]
                .iter()
                .any(|side| side.last().is_some_and(|leading| !field.is_zero(leading)));
            let length =
                if faithful { line.gcd(&line.trimmed(a), &line.trimmed(b)).len() } else { trivial };
            (variable, length.min(trivial) as u64 - 1)
        };
        shared.into_iter().map(bound).filter(|&(_, degree)| degree > 0).collect()
    }

    /// The gcd of the contents, times the primitive part of the last subresultant in `main`.
    fn by_remainders(&self, a: &Poly, b: &Poly, main: Symbol) -> Poly {
        let split = |coefficients: Vec<Poly>| {
            let content = self.gcd_of(&coefficients);
            (coefficients.iter().map(|c| exact(self, c, &content)).collect::<Vec<_>>(), content)
        };
        let [(a, a_content), (b, b_content)] = [a, b].map(|p| split(p.coefficients_in(main)));
        let last = Univariate(self.clone()).last_subresultant(a, b);
        self.mul(&self.join(main, &split(last).0), &self.gcd(&a_content, &b_content))
    }
}
