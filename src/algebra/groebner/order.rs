//! Orders of terms. A term's key compares as the term does, and keys add when monomials multiply.

use smallvec::SmallVec;

use crate::base::context::checkpoint;
use crate::base::ring::polynomial::Monomial;
use crate::base::symbol::Symbol;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Order {
    Lexicographic,
    GradedLexicographic,
    GradedReverse,
}

/// The shape of the vectors, and how their terms are ordered.
#[derive(Clone)]
pub struct Layout {
    /// Greatest first.
    pub variables: Vec<Symbol>,
    pub order: Order,
    /// The number of entries in a vector.
    pub length: usize,
    /// Every term in this many first entries comes before any in the others.
    pub eliminated: usize,
}

/// A monomial in one entry of a vector. The order of the fields is that of the comparison.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key {
    is_eliminated: bool,
    /// The degree, or 0 if the order ignores it.
    weight: i64,
    /// Reversed and negated for the reverse order.
    exponents: SmallVec<[i64; 4]>,
    position: std::cmp::Reverse<usize>,
}

impl Layout {
    /// The indeterminates as a key lists them, and the sign that it gives their exponents.
    fn in_key_order(&self) -> (Vec<Symbol>, i64) {
        // Each term takes a pass over all the indeterminates, and they may be many.
        checkpoint();
        match self.order {
            Order::GradedReverse => (self.variables.iter().rev().copied().collect(), -1),
            _ => (self.variables.clone(), 1),
        }
    }

    pub fn key(&self, position: usize, monomial: &Monomial) -> Key {
        let (variables, sign) = self.in_key_order();
        Key {
            is_eliminated: position < self.eliminated,
            weight: if self.order == Order::Lexicographic { 0 } else { monomial.degree() as i64 },
            exponents: variables.into_iter().map(|x| sign * monomial.exponent(x) as i64).collect(),
            position: std::cmp::Reverse(position),
        }
    }

    pub fn monomial(&self, key: &Key) -> Monomial {
        let (variables, _) = self.in_key_order();
        let exponents = key.exponents.iter().map(|exponent| exponent.unsigned_abs());
        let mut powers: Vec<_> = variables.into_iter().zip(exponents).collect();
        powers.sort_unstable();
        Monomial::from_sorted(powers)
    }
}

impl Key {
    pub fn position(&self) -> usize {
        self.position.0
    }

    pub fn degree(&self) -> i64 {
        self.exponents.iter().map(|exponent| exponent.abs()).sum()
    }

    pub fn divides(&self, other: &Key) -> bool {
        self.position == other.position
            && self.exponents.iter().zip(&other.exponents).all(|(a, b)| a.abs() <= b.abs())
    }

    /// There is none for terms in different entries.
    pub fn lcm(&self, other: &Key) -> Option<Key> {
        if self.position != other.position {
            return None;
        }
        let larger = |(&a, &b): (&i64, &i64)| if a.abs() > b.abs() { a } else { b };
        let mut lcm = Key {
            exponents: self.exponents.iter().zip(&other.exponents).map(larger).collect(),
            ..*self
        };
        // A key does not know its order, but only a graded one gives weights above 0.
        lcm.weight = if self.weight + other.weight > 0 { lcm.degree() } else { 0 };
        Some(lcm)
    }

    /// This term times the monomial that takes `from` to `to`.
    pub fn shifted(&self, from: &Key, to: &Key) -> Key {
        let shifts = to.exponents.iter().zip(&from.exponents).map(|(to, from)| to - from);
        let exponents =
            self.exponents.iter().zip(shifts).map(|(exponent, shift)| exponent + shift).collect();
        Key { weight: self.weight + to.weight - from.weight, exponents, ..*self }
    }
}
