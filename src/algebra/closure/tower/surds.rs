//! Products of roots of integers, in the one form that each has.

use std::collections::BTreeMap;

use super::element::{Generator, QQ, Term};
use crate::algebra::factoring::coprime::coprime_base;
use crate::algebra::factoring::integers::easy_factors;
use crate::algebra::scalar::Scalar;
use crate::base::ring::{Integer, Integers, RATIONALS, Rational, Ring, multiplicity};
use crate::base::sorting::sort_by;

/// A term with its roots of integers gathered: `sqrt(6)*sqrt(10)` is `2*sqrt(15)`.
pub struct Surd {
    pub coefficient: Scalar,
    pub is_imaginary: bool,
    /// Coprime integers, each with an exponent of its own between 0 and 1.
    pub roots: Vec<(Integer, Rational)>,
    /// The powers of the other generators.
    pub others: Vec<(Generator, usize)>,
}

impl Surd {
    pub fn of(term: Term) -> Surd {
        let mut is_imaginary = false;
        let mut given = Vec::new();
        let mut others = Vec::new();
        let mut pieces = Vec::new();
        for (generator, power) in term.powers {
            match generator.definition().as_root_of_integer() {
                Some((radicand, _)) if radicand.is_negative() => is_imaginary = true,
                Some((radicand, index)) => {
                    given
                        .push((radicand.clone(), RATIONALS.fraction(&power.into(), &index.into())));
                    // The primes under a square root all have one exponent.
                    if index == 2 {
                        pieces.push(radicand.clone());
                    } else {
                        pieces.extend(easy_factors(radicand).into_keys());
                    }
                }
                None => others.push((generator, power)),
            }
        }
        let mut coefficient = term.coefficient;
        let mut by_exponent: BTreeMap<[Integer; 2], Integer> = BTreeMap::new();
        for factor in coprime_base(pieces) {
            let mut exponent = RATIONALS.zero();
            for (radicand, power) in &given {
                let times = Integer::from(multiplicity(&Integers, radicand, &factor));
                exponent = RATIONALS.add(&exponent, &RATIONALS.mul(power, &times.into()));
            }
            let (whole, rest) = exponent.numerator().div_mod_floor(exponent.denominator());
            coefficient = QQ.mul(&coefficient, &factor.pow(whole).into());
            if !rest.is_zero() {
                let key = [exponent.denominator().clone(), rest];
                let base = by_exponent.entry(key).or_insert(Integer::ONE);
                *base = &*base * factor;
            }
        }
        let root = |([bottom, top], base): ([Integer; 2], Integer)| {
            (base, Rational::from_reduced(top, bottom))
        };
        let mut roots = Vec::from_iter(by_exponent.into_iter().map(root));
        sort_by(&mut roots, |a, b| a.0.cmp(&b.0));
        Surd { coefficient, is_imaginary, roots, others }
    }

    /// The d with which it is its coefficient times `sqrt(d)`, if there is one.
    pub fn radicand(&self) -> Option<Integer> {
        let size = match &self.roots[..] {
            _ if !self.others.is_empty() => return None,
            [] => Integer::ONE,
            [(base, exponent)] if *exponent.denominator() == 2.into() => base.clone(),
            _ => return None,
        };
        Some(if self.is_imaginary { -size } else { size })
    }
}
