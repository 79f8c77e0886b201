//! One finite field: what it is, how it mixes, and its arithmetic.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::tables::Tables;
use super::words::Words;
use crate::algebra::coefficients::kind::{
    ComplexField, Embedding, Generator, Kind, Meeting, Written,
};
use crate::algebra::coefficients::{Coefficients, Number};
use crate::algorithms::modular::WordField;
use crate::base::context::uncounted;
use crate::base::cutoffs::{GREATEST_TABLED_ORDER, TABLED_ORDER};
use crate::base::ring::{Characteristic, Euclidean, Integer, Residues, Ring, Univariate, exact};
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
    words: Option<Words>,
    /// The polynomials and the modulus again, if the prime fits a word.
    in_word_field: Option<(Univariate<WordField>, Vec<u64>)>,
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
        let with_modulus = |field: WordField| {
            (Univariate(field), modulus.iter().map(|c| field.integer(c)).collect())
        };
        FiniteField {
            in_word_field: WordField::fitting(prime).map(with_modulus),
            polynomials: Univariate(Residues::new(prime.clone())),
            words: Words::new(prime, &modulus),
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
        if let Some(words) = &self.words {
            return words.mul(a, b);
        }
        if let Some((ring, modulus)) = &self.in_word_field {
            let image =
                |a: &Number| Vec::from_iter(coordinates(a).iter().map(|c| ring.0.integer(c)));
            let product = ring.rem(&ring.mul(&image(a), &image(b)), modulus);
            return number(product.into_iter().map(|c| ring.0.lift(c)).collect());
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
        let inverse = number(self.polynomials.bezout(&coordinates(a), &self.modulus).s);
        *last() = (a.clone(), inverse.clone());
        inverse
    }

    /// A small field has them from its first use on, and a larger one once it has had so many
    /// `products` to find that they repay them.
    fn tables(&self, products: usize) -> Option<&Tables> {
        if let Some(tables) = self.tables.get() {
            return Some(tables);
        }
        let prime = self.prime().to_usize()?;
        let order = prime.checked_pow((self.modulus.len() - 1).try_into().ok()?)?;
        let is_worth_it = order <= products.clamp(TABLED_ORDER, GREATEST_TABLED_ORDER);
        let make = || uncounted(|| Tables::new(prime, order, |a, b| self.product(a, b)));
        is_worth_it.then(|| self.tables.get_or_init(make))
    }

    fn by_tables(
        &self,
        operands: [&Number; 2],
        operation: impl FnOnce(&Tables, &u32, &u32) -> u32,
    ) -> Option<Number> {
        let tables = self.tables(0)?;
        let [a, b] = operands.map(|operand| tables.logarithm(operand));
        Some(tables.number(operation(tables, &a, &b)))
    }
}

impl Coefficients {
    /// The tables of a small finite field, if this many `products` repay going over to them.
    pub fn tables(&self, products: usize) -> Option<&Tables> {
        const FEWEST_PRODUCTS: usize = 200;
        self.kind()
            .as_kind::<FiniteField>()
            .filter(|_| products >= FEWEST_PRODUCTS)?
            .tables(products)
    }
}

impl Kind for FiniteField {
    fn prime_residues(&self) -> Option<&Residues> {
        Some(&self.polynomials.0)
    }

    fn is_field(&self) -> bool {
        true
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
        let Some(field) = other.as_kind::<FiniteField>() else {
            return holding(Embedding::Unchanged);
        };
        if let Some((_, image)) = self.subfields.iter().find(|(sub, _)| sub.kind().equals(other)) {
            return holding(Embedding::GeneratorTo(image.clone()));
        }
        if field.subfields.iter().any(|(sub, _)| sub.kind().equals(self)) {
            return Meeting::Unknown;
        }
        // One field may lie in another in several ways, and none is the natural one.
        Meeting::Refused("subs(lift(v), a = r) takes a generator a to a root r in the other field")
    }

    fn add(&self, a: &Number, b: &Number) -> Number {
        self.by_tables([a, b], |tables, a, b| tables.add(a, b))
            .unwrap_or_else(|| number(self.polynomials.add(&coordinates(a), &coordinates(b))))
    }

    fn sub(&self, a: &Number, b: &Number) -> Number {
        self.by_tables([a, b], |tables, a, b| tables.sub(a, b))
            .unwrap_or_else(|| number(self.polynomials.sub(&coordinates(a), &coordinates(b))))
    }

    fn mul(&self, a: &Number, b: &Number) -> Number {
        self.by_tables([a, b], |tables, a, b| tables.mul(a, b))
            .unwrap_or_else(|| self.product(a, b))
    }

    fn divide(&self, a: &Number, b: &Number) -> Option<Number> {
        let quotient = self.by_tables([a, b], |tables, a, b| exact(&tables, a, b));
        Some(quotient.unwrap_or_else(|| self.product(a, &self.inverse(b))))
    }
}
