//! Residues modulo a polynomial in one indeterminate, over the rationals or a finite field.
//!
//! The coordinates of a residue are those of its coefficients, one after another. A field computes as the number
//! field or the finite field that it is. Over GF(pᵏ) that has another generator, and so other coordinates.

mod primitive;

use std::collections::BTreeSet;
use std::sync::Arc;

use self::primitive::PrimitiveElement;
use super::algebraic::Conjugates;
use super::finite::field_of_irreducible;
use super::kind::{ComplexField, Embedding, Generator, Kind, Meeting, Written};
use super::{Coefficients, InPowers, MonomialBasis, Number, Splitting};
use crate::algebra::coefficients::Poly;
use crate::algorithms::product::planes::Adjoined;
use crate::base::context::uncounted;
use crate::base::ring::{
    Euclidean, GcdDomain, Integer, Integers, RATIONALS, Rational, Residues, Ring, Univariate,
};
use crate::base::symbol::Symbol;

#[derive(Clone, Debug)]
pub struct PolynomialResidues {
    pub base: Coefficients,
    pub name: Symbol,
    /// Monic, constant first, and of degree 2 or more.
    pub modulus: Vec<Number>,
    /// The field that it computes as, if the modulus is irreducible.
    field: Option<Coefficients>,
    primitive: Option<Arc<PrimitiveElement>>,
}

/// The residues modulo a monic polynomial of degree 2 or more.
pub fn polynomial_residues(
    base: &Coefficients,
    name: Symbol,
    modulus: Vec<Number>,
    is_irreducible: bool,
) -> Coefficients {
    let mut ring =
        PolynomialResidues { base: base.clone(), name, modulus, field: None, primitive: None };
    if is_irreducible {
        uncounted(|| ring.find_field());
    }
    Coefficients::of_kind(Arc::new(ring))
}

impl Coefficients {
    pub fn as_polynomial_residues(&self) -> Option<&PolynomialResidues> {
        self.kind().as_kind()
    }
}

impl PolynomialResidues {
    fn find_field(&mut self) {
        let Some(prime) = self.base.modulus() else {
            let denominator = self
                .modulus
                .iter()
                .map(Number::denominator)
                .fold(Integer::ONE, |a, b| Integers.lcm(&a, &b));
            let whole = |c: &Number| self.base.mul(c, &Number::Integer(denominator.clone()));
            let polynomial =
                self.modulus.iter().filter_map(|c| whole(c).as_integer().cloned()).collect();
            self.field = Some(Conjugates::new(polynomial).abstract_field());
            return;
        };
        if self.base.degree() == 1 {
            let polynomial = self.modulus.iter().filter_map(Number::as_integer).cloned().collect();
            self.field = Some(field_of_irreducible(prime, polynomial, self.name));
            return;
        }
        // For most c, x + c generates the whole field over the prime field.
        let shifts = std::iter::successors(Some(Integer::ZERO), |k| Some(k + Integer::ONE));
        let mut candidates =
            shifts.map(|k| self.residue(&[self.base.element_numbered(&k), Number::ONE]));
        let found = candidates.find_map(|candidate| {
            PrimitiveElement::of(prime, self.degree(), &candidate, |a, b| self.mul(a, b))
        });
        let primitive = found.expect("the shifts have no end");
        self.field = Some(field_of_irreducible(prime, primitive.minimal.clone(), self.name));
        self.primitive = Some(Arc::new(primitive));
    }

    fn written_modulus(&self) -> String {
        let mut text = String::new();
        for (k, c) in self.modulus.iter().enumerate().rev().filter(|(_, c)| !self.base.is_zero(c)) {
            let mut factors = Vec::new();
            let mut sign = " + ";
            match (c.as_rational(), self.base.generator_symbol()) {
                (Some(q), _) => {
                    sign = if q.numerator().is_negative() { " - " } else { sign };
                    let below =
                        (!q.denominator().is_one()).then(|| format!("/{}", q.denominator()));
                    factors.push(format!("{}{}", q.numerator().abs(), below.unwrap_or_default()));
                    factors.retain(|factor| factor != "1" || k == 0);
                }
                (None, generator) => {
                    let coefficients =
                        &Vec::from_iter(c.coordinates().iter().map(|q| q.numerator().clone()));
                    let name = generator.expect("the base has a generator").name();
                    let sum = Written { coefficients, name }.to_string();
                    factors.push(if k > 0 && sum.contains('+') { format!("({sum})") } else { sum });
                }
            }
            factors.extend((k > 0).then(|| {
                if k == 1 { self.name.to_string() } else { format!("{}^{k}", self.name) }
            }));
            text.extend([if text.is_empty() { "" } else { sign }, &factors.join("*")]);
        }
        text
    }

    fn polynomials(&self) -> Univariate<Coefficients> {
        Univariate(self.base.clone())
    }

    /// The polynomial of least degree that a residue stands for.
    pub fn lift(&self, residue: &Number) -> Vec<Number> {
        let plain = self.primitive.as_ref().map(|primitive| primitive.in_monomials(residue));
        let coordinates = plain.as_ref().unwrap_or(residue).coordinates();
        let coefficient = |run: &[Rational]| Univariate(RATIONALS).trimmed(run.to_vec()).into();
        coordinates.chunks(self.base.degree()).map(coefficient).collect()
    }

    pub fn residue(&self, polynomial: &[Number]) -> Number {
        let polynomials = self.polynomials();
        let remainder =
            uncounted(|| polynomials.rem(&polynomials.trimmed(polynomial.to_vec()), &self.modulus));
        let mut coordinates = Vec::new();
        for (k, c) in remainder.iter().enumerate() {
            coordinates.resize(k * self.base.degree(), RATIONALS.zero());
            coordinates.extend_from_slice(&c.coordinates());
        }
        let plain = Number::from(coordinates);
        self.primitive.as_ref().map_or(plain.clone(), |primitive| primitive.in_powers(&plain))
    }

    /// The monomials in the generator of the base and in the indeterminate.
    fn basis(&self) -> MonomialBasis {
        let stride = self.base.degree();
        let degree = self.degree();
        let monomial = |index: usize| {
            let unit = |k: usize| Rational::from(Integer::from(i64::from(k == index)));
            Number::from(Vec::from_iter((0..=index).map(unit)))
        };
        let adjoined = |step: usize, count: usize| {
            let mut overflow = Vec::new();
            for from in (0..degree).filter(|from| from / step % count == count - 1) {
                let product = uncounted(|| self.mul(&monomial(from), &monomial(step)));
                let coordinates = product.coordinates();
                let terms = coordinates.iter().enumerate().filter(|(_, c)| !RATIONALS.is_zero(c));
                overflow.extend(terms.map(|(to, c)| (from, to, RATIONALS.neg(c))));
            }
            Adjoined { degree: count, overflow }
        };
        let of_base = (stride > 1).then(|| adjoined(1, stride));
        MonomialBasis::new(&Vec::from_iter(
            of_base.into_iter().chain([adjoined(stride, degree / stride)]),
        ))
    }
}

/// Leaves an operation to the field, or else runs it on polynomials.
macro_rules! operation {
    ($name:ident) => {
        fn $name(&self, a: &Number, b: &Number) -> Number {
            match &self.field {
                Some(field) => field.kind().$name(a, b),
                None => uncounted(|| {
                    self.residue(&self.polynomials().$name(&self.lift(a), &self.lift(b)))
                }),
            }
        }
    };
}

impl Kind for PolynomialResidues {
    fn prime_residues(&self) -> Option<&Residues> {
        self.base.prime_residues()
    }

    fn is_field(&self) -> bool {
        self.field.is_some()
    }

    fn degree(&self) -> usize {
        self.base.degree() * (self.modulus.len() - 1)
    }

    fn defining_polynomial(&self) -> Option<&[Integer]> {
        self.field.as_ref()?.defining_polynomial()
    }

    fn in_complex_numbers(&self) -> Option<&dyn ComplexField> {
        None
    }

    fn held_names(&self) -> Option<&BTreeSet<Symbol>> {
        None
    }

    fn named_numbers(&self) -> Vec<(Symbol, Number)> {
        let of_base =
            self.base.named_numbers().into_iter().map(|(name, c)| (name, self.residue(&[c])));
        of_base.chain([(self.name, self.residue(&[Number::ZERO, Number::ONE]))]).collect()
    }

    fn generator(&self) -> Option<Generator<'_>> {
        (self.base.degree() == 1).then(|| Generator::Named(self.name.name()))
    }

    fn with_generator_named(&self, _: &str) -> Option<Arc<dyn Kind>> {
        None
    }

    fn description(&self) -> String {
        let base = match self.base.order() {
            Some(order) => self.base.field_call().unwrap_or_else(|| format!("GF({order})")),
            None => "QQ".into(),
        };
        format!("{base}[{}]/({})", self.name, self.written_modulus())
    }

    fn equals(&self, other: &dyn Kind) -> bool {
        let Some(other) = other.as_kind::<PolynomialResidues>() else { return false };
        (&self.base, self.name, &self.modulus) == (&other.base, other.name, &other.modulus)
    }

    fn meet(&self, other: &dyn Kind) -> Meeting {
        let is_prime_field = other.degree() == 1
            && other.prime_residues().is_some_and(|p| Some(p) == self.prime_residues());
        let embedding = if is_prime_field {
            Embedding::Unchanged
        } else if self.base.kind().equals(other) {
            Embedding::GeneratorTo(self.residue(&[Number::generator()]))
        } else if other.named_numbers().iter().any(|(name, _)| *name == self.name)
            && other.as_kind::<PolynomialResidues>().is_none()
        {
            // It may be a field that extends this one.
            return Meeting::Unknown;
        } else {
            return Meeting::Refused("lift(v) turns residues into polynomials");
        };
        Meeting::Common {
            ring: Arc::new(self.clone()),
            own: Embedding::Unchanged,
            other: embedding,
        }
    }

    fn gcd_elsewhere(&self, _: [&Poly; 2]) -> Option<Poly> {
        None
    }

    fn splitting(&self, _: &mut dyn Iterator<Item = &Number>) -> Option<Box<dyn Splitting>> {
        Some(match self.defining_polynomial() {
            Some(polynomial) => InPowers::boxed(Some(polynomial)),
            None => Box::new(InPowers(self.basis())),
        })
    }

    operation!(add);
    operation!(sub);
    operation!(mul);

    fn divide(&self, a: &Number, b: &Number) -> Option<Number> {
        if let Some(field) = &self.field {
            return field.kind().divide(a, b);
        }
        let inverse =
            uncounted(|| self.polynomials().inverse_modulo(&self.lift(b), &self.modulus))?;
        Some(self.mul(a, &self.residue(&inverse)))
    }
}
