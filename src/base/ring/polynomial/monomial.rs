//! Products of powers of indeterminates.

use std::cmp::Ordering;

use smallvec::SmallVec;

use crate::base::context::stop;
use crate::base::error::Error;
use crate::base::symbol::Symbol;

const MAX_DEGREE: u64 = 1 << 40;

/// Only the indeterminates that occur are stored, so the cost does not grow with those that do not.
/// Monomials are ordered by total degree, then alphabetically: `x² > x·y > y² > x > y > 1`.
#[derive(Debug, Default, PartialEq, Eq, Hash)]
pub struct Monomial {
    degree: u64,
    /// Sorted by name, with positive exponents.
    powers: SmallVec<[(Symbol, u64); 2]>,
}

impl Monomial {
    /// From powers of distinct indeterminates, sorted by name.
    pub fn from_sorted(powers: impl IntoIterator<Item = (Symbol, u64)>) -> Monomial {
        let powers: SmallVec<_> =
            powers.into_iter().filter(|&(_, exponent)| exponent > 0).collect();
        let degree = powers.iter().fold(0u64, |sum, &(_, exponent)| sum.saturating_add(exponent));
        if degree > MAX_DEGREE {
            stop(Error::too_large("the degree is too large: the limit is 2^40"));
        }
        Monomial { degree, powers }
    }

    pub fn power(variable: Symbol, exponent: u64) -> Monomial {
        if !(1..=MAX_DEGREE).contains(&exponent) {
            return Monomial::from_sorted([(variable, exponent)]);
        }
        Monomial {
            degree: exponent,
            powers: SmallVec::from_buf_and_len([(variable, exponent); 2], 1),
        }
    }

    pub fn degree(&self) -> u64 {
        self.degree
    }

    pub fn is_one(&self) -> bool {
        self.degree == 0
    }

    pub fn powers(&self) -> &[(Symbol, u64)] {
        &self.powers
    }

    pub fn exponent(&self, variable: Symbol) -> u64 {
        self.powers.iter().find(|power| power.0 == variable).map_or(0, |power| power.1)
    }

    /// The powers of those indeterminates that pass `keep`.
    pub fn restricted(&self, keep: impl Fn(Symbol) -> bool) -> Monomial {
        Monomial::from_sorted(self.powers.iter().copied().filter(|power| keep(power.0)))
    }

    /// Combines the two exponents of each indeterminate.
    fn merge(&self, other: &Monomial, mut combine: impl FnMut(u64, u64) -> u64) -> Monomial {
        let mut left = self.powers.iter().peekable();
        let mut right = other.powers.iter().peekable();
        Monomial::from_sorted(std::iter::from_fn(|| {
            let variable =
                [left.peek(), right.peek()].into_iter().flatten().map(|power| power.0).min()?;
            let a = left.next_if(|power| power.0 == variable).map_or(0, |power| power.1);
            let b = right.next_if(|power| power.0 == variable).map_or(0, |power| power.1);
            Some((variable, combine(a, b)))
        }))
    }

    pub fn times(&self, other: &Monomial) -> Monomial {
        match (&self.powers[..], &other.powers[..]) {
            (_, []) => self.clone(),
            ([], _) => other.clone(),
            ([(x, a)], [(y, b)]) if x == y => Monomial::power(*x, a + b),
            _ => self.merge(other, |a, b| a + b),
        }
    }

    pub fn raised(&self, exponent: u64) -> Monomial {
        let raised = |&(variable, own): &(Symbol, u64)| (variable, own.saturating_mul(exponent));
        Monomial::from_sorted(self.powers.iter().map(raised))
    }

    pub fn gcd(&self, other: &Monomial) -> Monomial {
        self.merge(other, u64::min)
    }

    pub fn divide(&self, divisor: &Monomial) -> Option<Monomial> {
        let quotient = self.merge(divisor, u64::saturating_sub);
        (quotient.degree + divisor.degree == self.degree).then_some(quotient)
    }
}

/// Copies the powers at once, where the derived method would push them one by one.
impl Clone for Monomial {
    #[inline]
    fn clone(&self) -> Monomial {
        Monomial { degree: self.degree, powers: SmallVec::from_slice(&self.powers) }
    }
}

impl Ord for Monomial {
    fn cmp(&self, other: &Monomial) -> Ordering {
        self.degree.cmp(&other.degree).then_with(|| {
            let difference = self.powers.iter().zip(&other.powers).find(|(a, b)| a != b);
            difference.map_or(Ordering::Equal, |(a, b)| b.0.cmp(&a.0).then(a.1.cmp(&b.1)))
        })
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Monomial) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
