//! Fractions from their residues (Wang, 1981), and fractions over one denominator.

use crate::base::context::{checkpoint, parallel};
use crate::base::ring::integer::{cancellable, remainder_below};
use crate::base::ring::{Fraction, GcdDomain, Integer, Integers, Rational, exact, negate_if};

/// Fractions that share a positive denominator.
pub struct Quotients {
    pub numerators: Vec<Integer>,
    pub denominator: Integer,
}

impl Quotients {
    /// Fractions congruent to `residues / denominator` modulo `modulus`, with numerators of at most
    /// `bits` bits. It gives up once the denominator passes `denominator_bits`.
    ///
    /// Only a residue that is not already small costs a run of Euclid's algorithm. If such
    /// fractions exist and `modulus > 2^(bits + denominator_bits + 1)`, they are the ones found.
    pub fn reconstruct(
        residues: Vec<Integer>,
        denominator: &Integer,
        modulus: &Integer,
        (bits, denominator_bits): (u64, u64),
    ) -> Option<Quotients> {
        // What the denominator has gained so far, and at which numerator it gained each part.
        let mut factor = Integer::ONE;
        let mut gains = Vec::new();
        let mut numerators = residues;
        for (index, numerator) in numerators.iter_mut().enumerate() {
            checkpoint();
            *numerator = (&*numerator * &factor).centred_modulo(modulus);
            if numerator.bits() > bits {
                let (remainder, cofactor) =
                    remainder_below(modulus, &numerator.modulo(modulus), bits);
                *numerator = remainder * Integer::from(cofactor.signum());
                factor = factor * cofactor.abs();
                if (denominator * &factor).bits() > denominator_bits {
                    return None;
                }
                gains.push((index, cofactor.abs()));
            }
        }
        // The numerators before a gain were read without it.
        for (index, gain) in gains {
            for numerator in &mut numerators[..index] {
                *numerator = &*numerator * &gain;
            }
        }
        Some(Quotients { numerators, denominator: denominator * factor })
    }
}

/// Each `numerator / denominator` in lowest terms.
pub fn lowest_terms(numerators: &[Integer], denominator: &Integer) -> Vec<Rational> {
    const GROUP: usize = 32;
    let size = denominator.abs();
    let cost = GROUP * (size.bits() as usize / 32 + 8).pow(2);
    let groups = parallel::map(numerators.len().div_ceil(GROUP), cost, |k| {
        let group = &numerators[k * GROUP..numerators.len().min((k + 1) * GROUP)];
        let shared = cancellable(&size, group.iter());
        let reduced = |numerator: &Integer| {
            let common =
                if numerator.is_zero() { size.clone() } else { Integers.gcd(numerator, &shared) };
            Fraction::from_reduced(
                negate_if(
                    &Integers,
                    denominator.is_negative(),
                    exact(&Integers, numerator, &common),
                ),
                exact(&Integers, &size, &common),
            )
        };
        group.iter().map(reduced).collect::<Vec<_>>()
    });
    groups.into_iter().flatten().collect()
}
