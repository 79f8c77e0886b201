use std::collections::BTreeSet;
use std::sync::Arc;

use super::kind::{ComplexField, Kind, Meeting};
use super::*;
use crate::algebra::coefficients::Poly;
use crate::base::ring::{Domain, Integer, RATIONALS, Residues, Ring, laws};
use crate::base::symbol::Symbol;

/// GF(4), written apart from the finite fields. It shows that the interface is all that a kind
/// needs: other tests take it through the polynomials and the solver.
#[derive(Debug)]
struct FourElements {
    prime_field: Residues,
    polynomial: [Integer; 3],
}

pub fn four_elements() -> Coefficients {
    let prime_field = Residues::new(2.into());
    Coefficients::of_kind(Arc::new(FourElements { prime_field, polynomial: [Integer::ONE; 3] }))
}

/// The coordinates of 1 and of the generator, as the two low bits.
fn to_bits(a: &Number) -> usize {
    a.coordinates().iter().rev().fold(0, |bits, c| 2 * bits + c.numerator().to_usize().unwrap())
}

fn from_bits(bits: usize) -> Number {
    match bits {
        0 | 1 => Number::Integer(bits.into()),
        _ => vec![Integer::from(bits - 2).into(), RATIONALS.one()].into(),
    }
}

const PRODUCTS: [[usize; 4]; 4] = [[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]];

impl Kind for FourElements {
    fn prime_residues(&self) -> Option<&Residues> {
        Some(&self.prime_field)
    }

    fn is_field(&self) -> bool {
        true
    }

    fn degree(&self) -> usize {
        self.defining_polynomial().map_or(1, |f| f.len() - 1)
    }

    fn named_numbers(&self) -> Vec<(Symbol, Number)> {
        Vec::new()
    }

    fn defining_polynomial(&self) -> Option<&[Integer]> {
        Some(&self.polynomial)
    }

    fn in_complex_numbers(&self) -> Option<&dyn ComplexField> {
        None
    }

    fn held_names(&self) -> Option<&BTreeSet<Symbol>> {
        None
    }

    fn generator(&self) -> Option<Generator<'_>> {
        Some(Generator::Named("a"))
    }

    fn with_generator_named(&self, _: &str) -> Option<Arc<dyn Kind>> {
        None
    }

    fn description(&self) -> String {
        "GF(4)".into()
    }

    fn equals(&self, other: &dyn Kind) -> bool {
        other.as_kind::<FourElements>().is_some()
    }

    fn meet(&self, other: &dyn Kind) -> Meeting {
        if other.prime_residues() != Some(&self.prime_field) {
            return Meeting::Unknown;
        }
        let ring = Arc::new(FourElements {
            prime_field: self.prime_field.clone(),
            polynomial: self.polynomial.clone(),
        });
        Meeting::Common { ring, own: Embedding::Unchanged, other: Embedding::Unchanged }
    }

    fn gcd_elsewhere(&self, _: [&Poly; 2]) -> Option<Poly> {
        None
    }

    fn splitting(&self, _: &mut dyn Iterator<Item = &Number>) -> Option<Box<dyn Splitting>> {
        Some(InPowers::boxed(self.defining_polynomial()))
    }

    fn add(&self, a: &Number, b: &Number) -> Number {
        from_bits(to_bits(a) ^ to_bits(b))
    }

    fn sub(&self, a: &Number, b: &Number) -> Number {
        self.add(a, b)
    }

    fn mul(&self, a: &Number, b: &Number) -> Number {
        from_bits(PRODUCTS[to_bits(a)][to_bits(b)])
    }

    fn divide(&self, a: &Number, b: &Number) -> Option<Number> {
        PRODUCTS[to_bits(b)].iter().position(|&product| product == to_bits(a)).map(from_bits)
    }
}

fn residues(n: i64) -> Coefficients {
    modulo(n.into()).unwrap()
}

fn with_square_root(d: Integer) -> Coefficients {
    square_root(&d.into()).0
}

fn samples(ring: &Coefficients) -> Vec<Number> {
    let mut samples = Vec::from([0, 1, -4].map(|n| ring.image_of_integer(n.into())));
    samples.extend(ring.divide(&Number::ONE, &ring.image_of_integer(3.into())));
    if ring.degree() > 1 {
        let shifted = ring.add(&Number::generator(), &samples[3]);
        samples.extend([ring.mul(&shifted, &shifted), shifted]);
    }
    samples
}

#[test]
fn each_kind_answers_the_questions_and_obeys_the_laws() {
    let cube_root = Conjugates::new([-2, 0, 0, 1].map(Integer::from).into()).number(0).0;
    let large = (1 << 31) - 1;
    for (ring, characteristic, order, degree) in [
        (Coefficients::RATIONALS, None, None, 1),
        (residues(7), Some(7), Some(7), 1),
        (gaussian(), None, None, 2),
        (cube_root, None, None, 3),
        (four_elements(), Some(2), Some(4), 2),
        (field_of_order(&5.into(), 3).unwrap(), Some(5), Some(125), 3),
        (field_of_order(&7.into(), 6).unwrap(), Some(7), Some(117_649), 6),
        (field_of_order(&large.into(), 2).unwrap(), Some(large), Some(large * large), 2),
    ] {
        assert_eq!(ring.modulus().and_then(Integer::to_i64), characteristic);
        assert_eq!(ring.order(), order.map(|order: i64| order.into()));
        assert_eq!(ring.degree(), degree);
        assert_eq!(ring.complex(&Number::ONE).is_some(), characteristic.is_none());
        assert!(ring.is_field());
        laws::domain(&ring, &samples(&ring));
    }
    assert!(!residues(8).is_field());
}

#[test]
fn a_join_embeds_both_sides_as_rings() {
    // The square of this prime is too large to be found in a radicand.
    let hidden = (Integer::ONE << 127) - Integer::ONE;
    let other_factor = (Integer::ONE << 107) - Integer::ONE;
    let plain = with_square_root(other_factor.clone());
    let disguised = with_square_root(&hidden * &hidden * other_factor);
    assert_ne!(plain, disguised);
    for (left, right, common) in [
        (Coefficients::RATIONALS, residues(7), residues(7)),
        (Coefficients::RATIONALS, gaussian(), gaussian()),
        (residues(2), four_elements(), four_elements()),
        (disguised, plain.clone(), plain),
    ] {
        for (left, right) in [(&left, &right), (&right, &left)] {
            let join = left.join(right).unwrap();
            assert_eq!(join.ring, common);
            assert_is_homomorphism(left, &join.left, &common);
            assert_is_homomorphism(right, &join.right, &common);
        }
    }
}

fn assert_is_homomorphism(source: &Coefficients, embedding: &Embedding, target: &Coefficients) {
    let image = |a: &Number| target.image(embedding, a).unwrap();
    for a in &samples(source) {
        for b in &samples(source) {
            assert_eq!(image(&source.add(a, b)), target.add(&image(a), &image(b)));
            assert_eq!(image(&source.mul(a, b)), target.mul(&image(a), &image(b)));
        }
    }
}

#[test]
fn a_ring_does_not_take_numbers_that_it_does_not_hold() {
    assert!(Coefficients::RATIONALS.embedding_of(&gaussian()).is_err());
    assert!(residues(2).embedding_of(&four_elements()).is_err());
    assert!(gaussian().join(&four_elements()).is_err());
}
