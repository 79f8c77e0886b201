//! Residues modulo an integer, which may be composite.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::kind::{ComplexField, Generator, Kind, Meeting};
use super::{Coefficients, Number};
use crate::algebra::coefficients::Poly;
use crate::algebra::coefficients::{InPowers, Splitting};
use crate::base::context::{remark, uncounted};
use crate::base::error::{Error, Result};
use crate::base::ring::primality::{PROBABLE, Primality, primality};
use crate::base::ring::{Domain, Integer, Residues, Ring};
use crate::base::symbol::Symbol;

/// The sizes at which a test for primality is quick, and may fall short of a proof.
const UNPROVED_BITS: Range<u64> = 80..2048;

#[derive(Debug)]
struct Modular {
    residues: Residues,
    is_prime: OnceLock<bool>,
}

/// The residues modulo `modulus`.
pub fn modulo(modulus: Integer) -> Result<Coefficients> {
    if modulus <= Integer::ONE {
        let message = format!("a modulus must be at least 2, but this one is {modulus}");
        return Err(Error::invalid(message));
    }
    let bits = modulus.bits();
    let ring = Modular { residues: Residues::new(modulus), is_prime: OnceLock::new() };
    // The note on a probable prime belongs where the modulus is named, unless the test is slow.
    if UNPROVED_BITS.contains(&bits) {
        ring.is_field();
    }
    Ok(Coefficients::of_kind(Arc::new(ring)))
}

fn is_prime_modulus(n: &Integer) -> bool {
    thread_local! {
        /// A loop names the same modulus again and again.
        static LAST: RefCell<(Integer, Primality)> =
            const { RefCell::new((Integer::ZERO, Primality::Composite)) };
    }
    if LAST.with_borrow(|(last, _)| last != n) {
        LAST.set((n.clone(), uncounted(|| primality(n))));
    }
    let verdict = LAST.with_borrow(|(_, verdict)| *verdict);
    if verdict == Primality::Probable {
        remark(format!("the modulus is {PROBABLE}"));
    }
    verdict != Primality::Composite
}

#[inline]
fn residue(a: &Number) -> &Integer {
    a.as_integer().expect("a residue is held as an integer")
}

impl Kind for Modular {
    fn prime_residues(&self) -> Option<&Residues> {
        Some(&self.residues)
    }

    fn is_field(&self) -> bool {
        *self.is_prime.get_or_init(|| is_prime_modulus(self.residues.modulus()))
    }

    fn degree(&self) -> usize {
        1
    }

    fn named_numbers(&self) -> Vec<(Symbol, Number)> {
        Vec::new()
    }

    fn defining_polynomial(&self) -> Option<&[Integer]> {
        None
    }

    fn in_complex_numbers(&self) -> Option<&dyn ComplexField> {
        None
    }

    fn held_names(&self) -> Option<&BTreeSet<Symbol>> {
        None
    }

    fn generator(&self) -> Option<Generator<'_>> {
        None
    }

    fn with_generator_named(&self, _: &str) -> Option<Arc<dyn Kind>> {
        None
    }

    fn description(&self) -> String {
        format!("numbers modulo {}", self.residues.modulus())
    }

    fn equals(&self, other: &dyn Kind) -> bool {
        other.as_kind::<Modular>().is_some_and(|other| other.residues == self.residues)
    }

    fn meet(&self, other: &dyn Kind) -> Meeting {
        match other.prime_residues() {
            // It may be an extension of this ring.
            Some(residues) if *residues == self.residues => Meeting::Unknown,
            Some(_) => Meeting::Refused("crt joins residues, and lift(v) turns them into integers"),
            None => Meeting::Refused("lift(v) turns residues into integers"),
        }
    }

    fn gcd_elsewhere(&self, _: [&Poly; 2]) -> Option<Poly> {
        None
    }

    fn splitting(&self, _: &mut dyn Iterator<Item = &Number>) -> Option<Box<dyn Splitting>> {
        Some(InPowers::boxed(self.defining_polynomial()))
    }

    fn add(&self, a: &Number, b: &Number) -> Number {
        Number::Integer(self.residues.add(residue(a), residue(b)))
    }

    fn sub(&self, a: &Number, b: &Number) -> Number {
        Number::Integer(self.residues.sub(residue(a), residue(b)))
    }

    fn mul(&self, a: &Number, b: &Number) -> Number {
        Number::Integer(self.residues.mul(residue(a), residue(b)))
    }

    fn divide(&self, a: &Number, b: &Number) -> Option<Number> {
        self.residues.divide(residue(a), residue(b)).map(Number::Integer)
    }
}
