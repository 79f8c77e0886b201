//! Sparse polynomials over the integers from their values (Ben-Or and Tiwari, 1988).
//!
//! At points in geometric progression, a polynomial of t terms has values that obey a recurrence of
//! degree t, whose roots are its monomials at the ratio. The ratio is made of powers of one root of
//! unity, so that a discrete logarithm gives the packed exponents. The result is only likely: the
//! caller proves it by a division.

use std::collections::BTreeMap;

use super::finite::roots;
use crate::algorithms::charpoly::Recurrence;
use crate::algorithms::modular::WordField;
use crate::base::context::{Picks, checkpoint, paced};
use crate::base::ring::horner;
use crate::base::ring::polynomial::{Monomial, Packing, Polynomial, Polynomials};
use crate::base::ring::primality::is_prime;
use crate::base::ring::{
    Characteristic, Domain, Field, Integer, Integers, Ring, Univariate, power,
};
use crate::base::symbol::Symbol;

/// The root of unity has the order 2 to this.
const ORDER_BITS: u32 = 52;
/// Coefficients that are this much shorter than the product of the primes are taken as found.
const MARGIN: u64 = 8;

/// A value for each of some indeterminates.
pub type Point = BTreeMap<Symbol, u64>;

/// The value of a monomial, without the indeterminates that the point lacks.
pub fn value_at(field: WordField, monomial: &Monomial, point: &Point) -> u64 {
    let mut value = field.one();
    for (name, exponent) in monomial.powers() {
        if let Some(coordinate) = point.get(name) {
            value = field.mul(&value, &field.power(*coordinate, *exponent));
        }
    }
    value
}

/// The points `start·ratioᵏ`.
pub struct GeometricPoints {
    pub field: WordField,
    pub start: Point,
    pub ratio: Point,
}

impl GeometricPoints {
    /// The images of `f` at each point in turn, as polynomials in `x`.
    pub fn images(&self, f: &Polynomial<Integer>, x: Symbol) -> impl FnMut() -> Vec<u64> + use<> {
        let field = self.field;
        let length = f.degree_in(x) as usize + 1;
        let term = |(monomial, c): &(Monomial, Integer)| {
            let value = field.mul(&field.integer(c), &value_at(field, monomial, &self.start));
            (monomial.exponent(x) as usize, value, value_at(field, monomial, &self.ratio))
        };
        let mut terms = Vec::from_iter(paced(f.terms()).map(term));
        move || {
            let mut image = vec![0; length];
            for (place, value, ratio) in &mut terms {
                image[*place] = field.add(&image[*place], value);
                *value = field.mul(value, ratio);
            }
            image
        }
    }
}

/// Gives the values of some polynomials at the next point, or `None` if that is unlucky.
pub type Values<'a> = Box<dyn FnMut() -> Option<Vec<u64>> + 'a>;

/// The polynomials with these values, if each has at most `most_terms` within the `degrees`.
pub fn interpolate<'a>(
    degrees: &BTreeMap<Symbol, u64>,
    most_terms: usize,
    values: impl Fn(&GeometricPoints) -> Option<Values<'a>>,
) -> Option<Vec<Polynomial<Integer>>> {
    let packing = Packing::new(degrees).filter(|packing| packing.size <= 1 << ORDER_BITS)?;
    let candidates =
        (1..1i64 << (63 - ORDER_BITS)).rev().map(|k| Integer::from((k << ORDER_BITS) + 1));
    let mut picks = Picks::new();
    let mut modulus = Integer::ONE;
    let mut known: Vec<BTreeMap<u64, Integer>> = Vec::new();
    for prime in candidates.filter(is_prime) {
        let unity = Unity::new(WordField::fitting(&prime)?);
        let field = unity.field;
        let random = picks.pick();
        let mut draw = || field.image(1 + random.below(field.prime() - 1));
        let places = packing.places().iter();
        let points = GeometricPoints {
            field,
            start: degrees.keys().map(|&name| (name, draw())).collect(),
            ratio: places.map(|&(name, place)| (name, field.power(unity.root, place))).collect(),
        };
        let sequences = long_enough(field, values(&points)?, most_terms)?;
        known.resize(sequences.len(), BTreeMap::new());
        for (known, (values, recurrence)) in known.iter_mut().zip(sequences) {
            let terms = unity.terms(&values, recurrence, &packing, &points.start)?;
            add_residues(known, &modulus, field, &terms);
        }
        modulus = modulus * prime;
        if known.iter().flat_map(BTreeMap::values).all(|c| c.bits() + MARGIN < modulus.bits()) {
            let polynomial = |terms: BTreeMap<u64, Integer>| {
                Polynomials(Integers)
                    .collect(terms.into_iter().map(|(key, c)| (packing.monomial(key), c)))
            };
            return Some(known.into_iter().map(polynomial).collect());
        }
    }
    None
}

/// For each polynomial, enough of its values to show their recurrence, and that.
fn long_enough(
    field: WordField,
    mut next: Values,
    most_terms: usize,
) -> Option<Vec<(Vec<u64>, Vec<u64>)>> {
    let most = 2 * most_terms + 2;
    let mut sequences = Vec::new();
    for count in 1..=most {
        let values = next()?;
        if count == 1 {
            sequences =
                values.iter().map(|_| (Vec::new(), Recurrence::new(&field, most))).collect();
        }
        if values.len() != sequences.len() {
            return None;
        }
        for ((earlier, recurrence), value) in sequences.iter_mut().zip(values) {
            earlier.push(value);
            recurrence.push(&field, [value]);
        }
        if sequences.iter().all(|(_, recurrence)| count >= 2 * recurrence.degree() + 2) {
            let finished = sequences.into_iter();
            return Some(
                finished.map(|(values, found)| (values, found.into_polynomial())).collect(),
            );
        }
    }
    None
}

/// Joins coefficients that are `known` modulo `modulus` with their residues in a field.
fn add_residues(
    known: &mut BTreeMap<u64, Integer>,
    modulus: &Integer,
    field: WordField,
    residues: &BTreeMap<u64, u64>,
) {
    for &key in residues.keys() {
        known.entry(key).or_insert(Integer::ZERO);
    }
    let inverse = field.inverse(&field.integer(modulus));
    for (key, c) in known {
        let gap = field.sub(residues.get(key).unwrap_or(&0), &field.integer(c));
        let digit = field.lift(field.mul(&gap, &inverse)).centred_modulo(&field.characteristic());
        *c = &*c + digit * modulus;
    }
}

/// A field with a root of unity whose order is 2 to [`ORDER_BITS`].
struct Unity {
    field: WordField,
    root: u64,
}

impl Unity {
    fn new(field: WordField) -> Unity {
        let group = field.prime() - 1;
        let is_non_square = |&g: &u64| field.power(g, group / 2) != field.one();
        let generator = (2..).map(|g| field.image(g)).find(is_non_square).expect("half are such");
        Unity { field, root: power(&field, &generator, group >> ORDER_BITS) }
    }

    /// Bit by bit, from the lowest (Pohlig and Hellman, 1978).
    fn logarithm(&self, mut a: u64) -> Option<u64> {
        let field = self.field;
        let mut logarithm = 0;
        let mut step = field.inverse(&self.root);
        for bit in 0..ORDER_BITS {
            if field.power(a, 1 << (ORDER_BITS - 1 - bit)) != field.one() {
                logarithm |= 1 << bit;
                a = field.mul(&a, &step);
            }
            step = field.mul(&step, &step);
        }
        (a == field.one()).then_some(logarithm)
    }

    /// The coefficient of each key, from the `values` and their `recurrence`.
    fn terms(
        &self,
        values: &[u64],
        recurrence: Vec<u64>,
        packing: &Packing,
        start: &Point,
    ) -> Option<BTreeMap<u64, u64>> {
        let field = self.field;
        let ring = Univariate(field);
        let count = recurrence.len() - 1;
        let ratios = if count == 0 { Vec::new() } else { roots(&ring, &recurrence) };
        if ratios.len() < count {
            return None;
        }
        let term = |ratio: u64| {
            checkpoint();
            let key = self.logarithm(ratio).filter(|&key| key < packing.size)?;
            // The recurrence of all the other terms leaves this one alone.
            let others = ring.divide(&recurrence, &vec![field.neg(&ratio), field.one()])?;
            let weight = horner(&field, others.iter().copied(), &ratio);
            let divisor = field.mul(&weight, &value_at(field, &packing.monomial(key), start));
            Some((key, field.divide(&field.dot(&others, &values[..count]), &divisor)?))
        };
        ratios.into_iter().map(term).collect()
    }
}
