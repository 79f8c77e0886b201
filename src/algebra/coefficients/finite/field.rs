//! One finite field: what it is, how it mixes, and its arithmetic.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::tables::Tables;
use crate::algebra::coefficients::Poly;
use crate::algebra::coefficients::kind::{
    ComplexField, Embedding, Generator, Kind, Meeting, Written,
};
use crate::algebra::coefficients::{Coefficients, Number};
use crate::algebra::coefficients::{InPowers, OfNumbers, Splitting};
use crate::algorithms::extension::{NativeRing, with_native};
use crate::base::context::uncounted;
use crate::base::cutoffs::TABLED_ORDER;
use crate::base::ring::{Euclidean, Field, Integer, Residues, Ring, Univariate};
use crate::base::symbol::Symbol;

#[derive(Clone, Debug)]
pub struct FiniteField {
    polynomials: Univariate<Residues>,
    /// Monic and irreducible, constant first.
    modulus: Vec<Integer>,
    name: Symbol,
    /// Whether `GF(q)` alone makes it.
    pub is_default: bool,
    /// The smaller fields that it was made to extend, each with the image of its generator.
    pub subfields: Vec<(Coefficients, Number)>,
    tables: Arc<OnceLock<Tables>>,
    /// The fastest form, unless the prime is too long for one.
    native: Option<NativeRing>,
    /// A number with its inverse: elimination divides a whole matrix by one pivot.
    last_divisor: Arc<Mutex<(Number, Number)>>,
}

fn coordinates(a: &Number) -> Vec<Integer> {
    a.coordinates().iter().map(|c| c.numerator().clone()).collect()
}

fn number(coordinates: Vec<Integer>) -> Number {
    Vec::from_iter(coordinates.into_iter().map(Into::into)).into()
}

impl FiniteField {
    pub fn new(prime: &Integer, modulus: Vec<Integer>, name: Symbol) -> FiniteField {
        let residues = Residues::new(prime.clone());
        FiniteField {
            native: NativeRing::of_polynomial(&residues, &modulus),
            polynomials: Univariate(residues),
            modulus,
            name,
            is_default: false,
            subfields: Vec::new(),
            tables: Arc::default(),
            last_divisor: Arc::new(Mutex::new((Number::ONE, Number::ONE))),
        }
    }

    fn prime(&self) -> &Integer {
        self.polynomials.0.modulus()
    }

    fn product(&self, a: &Number, b: &Number) -> Number {
        if let Some(native) = &self.native {
            return with_native!(native, |field| {
                field.number(&field.mul(&field.element_of(a), &field.element_of(b)))
            });
        }
        let product = self.polynomials.mul(&coordinates(a), &coordinates(b));
        number(self.polynomials.rem(&product, &self.modulus))
    }

    fn inverse(&self, a: &Number) -> Number {
        let last = || self.last_divisor.lock().unwrap_or_else(PoisonError::into_inner);
        let (divisor, inverse) = last().clone();
        if divisor == *a {
            return inverse;
        }
        let inverse = match &self.native {
            Some(native) => {
                with_native!(native, |field| field.number(&field.inverse(&field.element_of(a))))
            }
            None => number(self.polynomials.bezout(&coordinates(a), &self.modulus).s),
        };
        *last() = (a.clone(), inverse.clone());
        inverse
    }

    /// Only a small field has them.
    fn tables(&self) -> Option<&Tables> {
        if let Some(tables) = self.tables.get() {
            return Some(tables);
        }
        let prime = self.prime().to_usize()?;
        let order = prime.checked_pow((self.modulus.len() - 1).try_into().ok()?)?;
        let make = || uncounted(|| Tables::new(prime, order, |a, b| self.product(a, b)));
        (order <= TABLED_ORDER).then(|| self.tables.get_or_init(make))
    }

    fn by_tables(
        &self,
        operands: [&Number; 2],
        operation: fn(&Tables, u32, u32) -> u32,
    ) -> Option<Number> {
        let tables = self.tables()?;
        let [a, b] = operands.map(|operand| tables.logarithm(operand));
        Some(tables.number(operation(tables, a, b)))
    }
}

impl Coefficients {
    /// The call that makes a finite field together with the fields that it was made to extend, if there are any.
    pub fn extension_call(&self) -> Option<String> {
        let field = self.kind().as_kind::<FiniteField>()?;
        let (base, _) = field.subfields.last()?;
        let base = base.extension_call().unwrap_or_else(|| base.kind().description());
        Some(format!("GF({}^{}, {base})", field.prime(), self.degree()))
    }
}

impl Kind for FiniteField {
    fn prime_residues(&self) -> Option<&Residues> {
        Some(&self.polynomials.0)
    }

    fn is_field(&self) -> bool {
        true
    }

    fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    fn named_numbers(&self) -> Vec<(Symbol, Number)> {
        let mut named: Vec<(Symbol, Number)> = Vec::new();
        // The greatest subfield knows the names of the others.
        if let Some((subfield, image)) = self.subfields.last() {
            let plain = Coefficients::of_kind(Arc::new(self.clone()));
            let embedding = Embedding::GeneratorTo(image.clone());
            let of_subfield =
                subfield.named_numbers().into_iter().filter(|(name, _)| *name != self.name);
            named.extend(
                of_subfield.filter_map(|(name, c)| Some((name, plain.image(&embedding, &c)?))),
            );
        }
        named.push((self.name, Number::generator()));
        named
    }

    fn defining_polynomial(&self) -> Option<&[Integer]> {
        Some(&self.modulus)
    }

    fn in_complex_numbers(&self) -> Option<&dyn ComplexField> {
        None
    }

    fn held_names(&self) -> Option<&BTreeSet<Symbol>> {
        None
    }

    fn generator(&self) -> Option<Generator<'_>> {
        Some(Generator::Named(self.name.name()))
    }

    fn with_generator_named(&self, _: &str) -> Option<Arc<dyn Kind>> {
        None
    }

    /// The call that makes it.
    fn description(&self) -> String {
        let degree = self.modulus.len() - 1;
        let order = match self.prime().pow(degree) {
            order if order.bits() <= 20 => order.to_string(),
            _ => format!("{}^{degree}", self.prime()),
        };
        if self.is_default {
            return format!("GF({order})");
        }
        format!("GF({order}, {})", Written { coefficients: &self.modulus, name: self.name.name() })
    }

    fn equals(&self, other: &dyn Kind) -> bool {
        other.as_kind::<FiniteField>().is_some_and(|other| {
            (other.prime(), &other.modulus, other.name) == (self.prime(), &self.modulus, self.name)
        })
    }

    fn meet(&self, other: &dyn Kind) -> Meeting {
        let holding = |other| Meeting::Common {
            ring: Arc::new(self.clone()),
            own: Embedding::Unchanged,
            other,
        };
        let back = "lift(v) turns these numbers into polynomials over the integers";
        if other.prime_residues() != self.prime_residues() {
            return Meeting::Refused(back);
        }
        if other.degree() == 1 {
            return holding(Embedding::Unchanged);
        }
        if let Some((_, image)) = self.subfields.iter().find(|(sub, _)| sub.kind().equals(other)) {
            return holding(Embedding::GeneratorTo(image.clone()));
        }
        let extends_this =
            |field: &FiniteField| field.subfields.iter().any(|(sub, _)| sub.kind().equals(self));
        if other.as_kind().is_none_or(extends_this) {
            return Meeting::Unknown;
        }
        // One field may lie in another in several ways, and none is the natural one.
        Meeting::Refused("subs(lift(v), a = r) takes a generator a to a root r in the other field")
    }

    fn gcd_elsewhere(&self, _: [&Poly; 2]) -> Option<Poly> {
        None
    }

    fn splitting(&self, _: &mut dyn Iterator<Item = &Number>) -> Option<Box<dyn Splitting>> {
        Some(InPowers::boxed(self.defining_polynomial()))
    }

    fn add(&self, a: &Number, b: &Number) -> Number {
        self.by_tables([a, b], Tables::sum)
            .unwrap_or_else(|| number(self.polynomials.add(&coordinates(a), &coordinates(b))))
    }

    fn sub(&self, a: &Number, b: &Number) -> Number {
        self.by_tables([a, b], Tables::difference)
            .unwrap_or_else(|| number(self.polynomials.sub(&coordinates(a), &coordinates(b))))
    }

    fn mul(&self, a: &Number, b: &Number) -> Number {
        self.by_tables([a, b], Tables::product).unwrap_or_else(|| self.product(a, b))
    }

    fn divide(&self, a: &Number, b: &Number) -> Option<Number> {
        let quotient = self.by_tables([a, b], Tables::quotient);
        Some(quotient.unwrap_or_else(|| self.product(a, &self.inverse(b))))
    }
}
