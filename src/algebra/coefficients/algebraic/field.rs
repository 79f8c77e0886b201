//! The field ℚ(α). Its numbers are polynomials in α, reduced modulo the minimal polynomial.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Conjugates, whole};
use crate::algebra::coefficients::Number;
use crate::algebra::coefficients::Poly;
use crate::algebra::coefficients::ball::scaled_centre;
use crate::algebra::coefficients::kind::{ComplexField, Embedding, Generator, Kind, Meeting};
use crate::algebra::coefficients::rationals::Rationals;
use crate::algebra::coefficients::{InPowers, Splitting};
use crate::algebra::factoring::cyclotomic::cyclotomic;
use crate::algebra::factoring::{Root, exact_sqrt};
use crate::base::cutoffs::WHOLE_ARITHMETIC_DEGREE;
use crate::base::ring::{
    Euclidean, Fractions, Gaussian, GcdDomain, Integer, Integers, RATIONALS, Rational, Residues,
    Ring, Univariate, exact, horner,
};
use crate::base::steps::quietly;
use crate::base::symbol::Symbol;

const IN_GENERATOR: Univariate<Fractions<Integers>> = Univariate(RATIONALS);
/// A longer expression for the generator is left out of messages.
const LONGEST_DESCRIPTION: usize = 60;

/// α has degree 2 or more. If it has degree 2, it is a square root or has an `order`.
#[derive(Clone, Debug)]
pub struct NumberField {
    pub conjugates: Arc<Conjugates>,
    /// The place of α among them, from 0.
    pub index: usize,
    /// Monic, constant first.
    minimal: Vec<Rational>,
    /// A short name to print in place of the definition of α.
    alias: Option<String>,
    /// The n for which α is written `zeta(n)`.
    order: Option<usize>,
}

impl NumberField {
    pub fn new(conjugates: Arc<Conjugates>, index: usize) -> Arc<NumberField> {
        let minimal = conjugates.monic();
        Arc::new(NumberField { conjugates, index, minimal, alias: None, order: None })
    }

    /// The rationals with `zeta(order)`, which is the last root of its polynomial.
    pub fn cyclotomic(order: usize) -> Arc<NumberField> {
        let conjugates = Conjugates::new(cyclotomic(order));
        let minimal = conjugates.monic();
        let index = conjugates.degree() - 1;
        Arc::new(NumberField { conjugates, index, minimal, alias: None, order: Some(order) })
    }

    /// The rationals with `sqrt(d)`, which is not one of them.
    pub fn quadratic(d: Integer) -> Arc<NumberField> {
        NumberField::new(Conjugates::new(vec![-d, Integer::ZERO, Integer::ONE]), 1)
    }

    /// `d`, if α is `sqrt(d)`.
    fn radicand(&self) -> Option<Integer> {
        (self.conjugates.degree() == 2 && self.order.is_none())
            .then(|| -&self.conjugates.polynomial[0])
    }

    fn root(&self) -> &Root {
        &self.conjugates.roots()[self.index]
    }

    /// The field of the square root that both generators are whole multiples of, if there is one.
    /// A square factor may have been too hard to find when each was made.
    fn common_square_root(&self, other: &NumberField) -> Option<Meeting> {
        let a = self.radicand()?;
        let b = other.radicand()?;
        if a.signum() != b.signum() {
            return None;
        }
        let common = Integers.gcd(&a, &b) * Integer::from(a.signum());
        let embedding = |radicand: &Integer| {
            let factor = exact_sqrt(&exact(&Integers, radicand, &common))?;
            if factor.is_one() {
                return Some(Embedding::Unchanged);
            }
            Some(Embedding::GeneratorTo(vec![RATIONALS.zero(), factor.into()].into()))
        };
        let own = embedding(&a)?;
        let other = embedding(&b)?;
        Some(Meeting::Common { ring: NumberField::quadratic(common), own, other })
    }

    fn has_high_degree(&self) -> bool {
        self.conjugates.degree() >= WHOLE_ARITHMETIC_DEGREE
    }

    fn reduced(&self, coordinates: Vec<Rational>) -> Number {
        if coordinates.len() < self.minimal.len() {
            return coordinates.into();
        }
        IN_GENERATOR.rem(&coordinates, &self.minimal).into()
    }
}

/// Runs an operation on polynomials in α, unless both operands are rational.
macro_rules! operation {
    ($name:ident) => {
        fn $name(&self, a: &Number, b: &Number) -> Number {
            if !a.uses_generator() && !b.uses_generator() {
                return Rationals.$name(a, b);
            }
            self.reduced(IN_GENERATOR.$name(&a.coordinates().into(), &b.coordinates().into()))
        }
    };
}

impl Kind for NumberField {
    fn prime_residues(&self) -> Option<&Residues> {
        None
    }

    fn is_field(&self) -> bool {
        true
    }

    fn degree(&self) -> usize {
        self.conjugates.degree()
    }

    fn named_numbers(&self) -> Vec<(Symbol, Number)> {
        Vec::new()
    }

    fn defining_polynomial(&self) -> Option<&[Integer]> {
        Some(&self.conjugates.polynomial)
    }

    fn in_complex_numbers(&self) -> Option<&dyn ComplexField> {
        Some(self)
    }

    fn held_names(&self) -> Option<&BTreeSet<Symbol>> {
        None
    }

    fn generator(&self) -> Option<Generator<'_>> {
        Some(match (&self.alias, self.radicand()) {
            (Some(alias), _) => Generator::Named(alias),
            _ if let Some(order) = self.order => Generator::Unity(order),
            (None, Some(d)) => Generator::SquareRoot(d),
            (None, None) => {
                Generator::Root { polynomial: &self.conjugates.polynomial, index: self.index }
            }
        })
    }

    fn with_generator_named(&self, name: &str) -> Option<Arc<dyn Kind>> {
        if self.radicand().is_some() || self.order.is_some() {
            return None;
        }
        Some(Arc::new(NumberField { alias: Some(name.into()), ..self.clone() }))
    }

    fn description(&self) -> String {
        match self.generator().map(|generator| generator.to_string()) {
            Some(expression) if expression.len() <= LONGEST_DESCRIPTION => expression,
            _ => "a root".into(),
        }
    }

    fn equals(&self, other: &dyn Kind) -> bool {
        let Some(other) = other.as_kind::<NumberField>() else { return false };
        (self.index, self.order) == (other.index, other.order)
            && self.conjugates.polynomial == other.conjugates.polynomial
    }

    fn meet(&self, other: &dyn Kind) -> Meeting {
        let Some(other) = other.as_kind::<NumberField>() else { return Meeting::Unknown };
        let refusal = Meeting::Refused("a ring that is named can have one algebraic generator");
        self.common_square_root(other).unwrap_or(refusal)
    }

    fn gcd_elsewhere(&self, _: [&Poly; 2]) -> Option<Poly> {
        None
    }

    fn splitting(&self, _: &mut dyn Iterator<Item = &Number>) -> Option<Box<dyn Splitting>> {
        Some(InPowers::boxed(self.defining_polynomial()))
    }

    operation!(add);
    operation!(sub);

    fn mul(&self, a: &Number, b: &Number) -> Number {
        match (a, b) {
            (Number::Algebraic(a), Number::Algebraic(b)) if self.has_high_degree() => {
                whole::product(a, b, &self.conjugates.polynomial).into()
            }
            _ if !a.uses_generator() && !b.uses_generator() => Rationals.mul(a, b),
            _ => self.reduced(IN_GENERATOR.mul(&a.coordinates().into(), &b.coordinates().into())),
        }
    }

    fn divide(&self, a: &Number, b: &Number) -> Option<Number> {
        let inverse = match b {
            Number::Algebraic(b) if self.has_high_degree() && b.len() > 2 => {
                quietly(|| whole::inverse(b, &self.conjugates.polynomial)).into()
            }
            Number::Algebraic(b) => IN_GENERATOR.inverse_modulo(b, &self.minimal)?.into(),
            _ if a.uses_generator() => Rationals.divide(&Number::ONE, b)?,
            _ => return Rationals.divide(a, b),
        };
        Some(self.mul(a, &inverse))
    }
}

impl ComplexField for NumberField {
    fn is_real(&self) -> bool {
        self.order.is_none() && self.root().is_real
    }

    fn approximation(&self, coordinates: &[Integer], bits: u64) -> Gaussian {
        if coordinates.len() < 2 {
            return Rationals.approximation(coordinates, bits);
        }
        let Some(order) = self.order else { return self.root().value(coordinates, bits) };
        // This spares isolating all its conjugates.
        scaled_centre(bits, |balls| {
            let coefficients = coordinates.iter().map(|c| balls.rational(&c.clone().into()));
            Some(horner(&balls, coefficients, &balls.root_of_unity(order)?))
        })
    }

    fn generator_height(&self) -> u64 {
        if self.order.is_some() {
            return 0;
        }
        let parts = self.conjugates.roots().iter().flat_map(|root| root.scaled(0));
        let largest_part = parts.map(|part| part.abs()).max().unwrap_or(Integer::ZERO);
        // Each part is known within 3, and a modulus is at most twice the larger part.
        let modulus = (largest_part + Integer::from(3)) << 1;
        (modulus * self.conjugates.leading_coefficient()).bits()
    }
}
