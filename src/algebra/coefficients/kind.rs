//! What a kind of coefficient must be able to say and to do.

use std::any::Any;
use std::collections::BTreeSet;
use std::fmt::{self, Debug};
use std::sync::Arc;

use super::basis::Splitting;
use super::{Number, Poly};
use crate::algorithms::extension::NativeRing;
use crate::base::ring::{Gaussian, Integer, Residues};
use crate::base::symbol::Symbol;

/// One ring of coefficients: a prime ring, perhaps with a generator adjoined.
///
/// No question has a default answer, so a new kind cannot pass for an old one by oversight.
pub trait Kind: Any + Debug + Send + Sync {
    /// ℤ/n, if the characteristic is some n above 0.
    fn prime_residues(&self) -> Option<&Residues>;
    fn is_field(&self) -> bool;
    /// The number of coordinates over the prime ring.
    fn degree(&self) -> usize;
    /// The generator's polynomial over the prime ring, constant first, if it is a field with a generator.
    fn defining_polynomial(&self) -> Option<&[Integer]>;
    /// Its place in the complex numbers, if it has one.
    fn in_complex_numbers(&self) -> Option<&dyn ComplexField>;
    /// For a closure, the indeterminates that lie inside its numbers.
    fn held_names(&self) -> Option<&BTreeSet<Symbol>>;

    /// The names that stand for its numbers, and so for no indeterminate. That of its own generator is last.
    fn named_numbers(&self) -> Vec<(Symbol, Number)>;
    /// How the generator is written, if there is one.
    fn generator(&self) -> Option<Generator<'_>>;
    /// An equal ring whose generator is written as `name`, unless it has a short form already.
    fn with_generator_named(&self, name: &str) -> Option<Arc<dyn Kind>>;
    /// What completes "cannot mix … with …".
    fn description(&self) -> String;

    fn equals(&self, other: &dyn Kind) -> bool;
    /// With a ring that is neither equal to this one nor the rationals, which go into every ring.
    fn meet(&self, other: &dyn Kind) -> Meeting;

    /// How these numbers, and their sums and products, split into coordinates, if a small basis holds them.
    fn splitting(&self, numbers: &mut dyn Iterator<Item = &Number>) -> Option<Box<dyn Splitting>>;

    /// A gcd of two polynomials, if one of a simpler ring gives it. That ring has indeterminates in the place of
    /// transcendental numbers.
    fn gcd_elsewhere(&self, sides: [&Poly; 2]) -> Option<Poly>;

    fn add(&self, a: &Number, b: &Number) -> Number;
    fn sub(&self, a: &Number, b: &Number) -> Number;
    fn mul(&self, a: &Number, b: &Number) -> Number;
    /// `a / b`, if `b` is a unit. It is not 0.
    fn divide(&self, a: &Number, b: &Number) -> Option<Number>;
}

impl dyn Kind {
    /// For a finite ring, the fastest form of the least ring in it that holds these numbers.
    pub fn native<'a>(&self, numbers: impl IntoIterator<Item = &'a Number>) -> Option<NativeRing> {
        let residues = self.prime_residues()?;
        if self.degree() > 1 && numbers.into_iter().any(Number::uses_generator) {
            return NativeRing::of_polynomial(residues, self.defining_polynomial()?);
        }
        Some(NativeRing::of_residues(residues))
    }

    /// For a kind to recognise its own rings.
    pub fn as_kind<K: Kind>(&self) -> Option<&K> {
        (self as &dyn Any).downcast_ref()
    }
}

/// A subfield of the complex numbers, as far as exact comparisons need to know it.
pub trait ComplexField {
    fn is_real(&self) -> bool;
    /// `2^bits` times the number with these whole coordinates, within 3.
    fn approximation(&self, coordinates: &[Integer], bits: u64) -> Gaussian;
    /// Bounds the bits in a factor that makes the generator an algebraic integer, and in each
    /// conjugate of the product.
    fn generator_height(&self) -> u64;
}

/// What one kind knows about mixing with another.
pub enum Meeting {
    Common {
        ring: Arc<dyn Kind>,
        own: Embedding,
        other: Embedding,
    },
    /// The numbers do not mix, and this hint says what to do.
    Refused(&'static str),
    /// The other kind may know.
    Unknown,
}

/// How the numbers of one ring go into another.
#[derive(Clone, Debug, PartialEq)]
pub enum Embedding {
    /// Each number is its own image.
    Unchanged,
    /// Rationals become residues, unless a denominator has no inverse.
    Reduction,
    /// The generator goes to this number.
    GeneratorTo(Number),
}

/// The written forms of a generator. As text, each is an expression for it.
#[derive(Clone, Debug, PartialEq)]
pub enum Generator<'a> {
    SquareRoot(Integer),
    /// A root of a polynomial, constant first, by its place among the roots from 0.
    Root {
        polynomial: &'a [Integer],
        index: usize,
    },
    /// `zeta` of this order.
    Unity(usize),
    Named(&'a str),
}

impl fmt::Display for Generator<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Generator::SquareRoot(d) if *d == Integer::from(-1) => f.write_str("im"),
            Generator::SquareRoot(d) => write!(f, "sqrt({d})"),
            Generator::Root { polynomial, index } => {
                let polynomial = Written { coefficients: polynomial, name: "x" };
                write!(f, "root({polynomial}, {})", index + 1)
            }
            Generator::Unity(order) => write!(f, "zeta({order})"),
            Generator::Named(name) => f.write_str(name),
        }
    }
}

/// A polynomial, constant first, whose leading coefficient is positive.
pub struct Written<'a> {
    pub coefficients: &'a [Integer],
    pub name: &'a str,
}

impl fmt::Display for Written<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Written { coefficients, name } = self;
        for (exponent, coefficient) in coefficients.iter().enumerate().rev() {
            if coefficient.is_zero() {
                continue;
            }
            if exponent + 1 < coefficients.len() {
                f.write_str(if coefficient.is_negative() { " - " } else { " + " })?;
            }
            let size = coefficient.abs();
            if exponent == 0 {
                return write!(f, "{size}");
            }
            if !size.is_one() {
                write!(f, "{size}*")?;
            }
            f.write_str(name)?;
            if exponent > 1 {
                write!(f, "^{exponent}")?;
            }
        }
        Ok(())
    }
}
