//! Where coefficients live: the rationals, residues, or the rationals with one algebraic number.

use std::cell::RefCell;
use std::sync::{Arc, OnceLock};

use super::{Generator, Number};
use crate::base::context::remark;
use crate::base::error::{Error, Result};
use crate::base::ring::primality::{PROBABLE, Primality, primality};
use crate::base::ring::{Integer, RATIONALS, Residues, Ring};

/// The ring of [`Number`]s. It is a field, except modulo a composite.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Base {
    #[default]
    Rationals,
    Modulo(Arc<Modulus>),
    Extension(Arc<Generator>),
}

#[derive(Debug)]
pub struct Modulus {
    pub residues: Residues,
    prime: OnceLock<bool>,
}

/// The sizes at which a test for primality is quick, and may fall short of a proof.
const UNPROVED_BITS: std::ops::Range<u64> = 80..2048;

impl Modulus {
    fn is_prime(&self) -> bool {
        thread_local! {
            /// A loop names the same modulus again and again.
            static LAST: RefCell<(Integer, Primality)> =
                const { RefCell::new((Integer::ZERO, Primality::Composite)) };
        }
        *self.prime.get_or_init(|| {
            let n = self.residues.modulus();
            if LAST.with_borrow(|last| last.0 != *n) {
                LAST.set((n.clone(), primality(n)));
            }
            let verdict = LAST.with_borrow(|last| last.1);
            if verdict == Primality::Probable {
                remark(format!("the modulus is {PROBABLE}"));
            }
            verdict != Primality::Composite
        })
    }
}

impl PartialEq for Modulus {
    fn eq(&self, other: &Modulus) -> bool {
        self.residues == other.residues
    }
}

impl Base {
    pub fn modulo(modulus: Integer) -> Result<Base> {
        if modulus <= Integer::ONE {
            return Err(Error::invalid(format!(
                "a modulus must be at least 2, but this one is {modulus}"
            )));
        }
        let modulus = Modulus { residues: Residues::new(modulus), prime: OnceLock::new() };
        // The note on a probable prime belongs where the modulus is named, unless the test is slow.
        if UNPROVED_BITS.contains(&modulus.residues.modulus().bits()) {
            modulus.is_prime();
        }
        Ok(Base::Modulo(Arc::new(modulus)))
    }

    /// The rationals with the square root of −1.
    pub fn gaussian() -> Base {
        Base::quadratic((-1).into())
    }

    pub fn residues(&self) -> Option<&Residues> {
        match self {
            Base::Modulo(modulus) => Some(&modulus.residues),
            _ => None,
        }
    }

    pub fn generator(&self) -> Option<&Generator> {
        match self {
            Base::Extension(generator) => Some(generator),
            _ => None,
        }
    }

    pub fn is_field(&self) -> bool {
        match self {
            Base::Modulo(modulus) => modulus.is_prime(),
            _ => true,
        }
    }

    /// The base in which numbers of both can meet.
    pub fn join(&self, other: &Base) -> Result<Base> {
        let describe = |base: &Base| match base {
            Base::Modulo(modulus) => format!("numbers modulo {}", modulus.residues.modulus()),
            Base::Extension(generator) => {
                Some(generator.name()).filter(|name| name.len() <= 60).unwrap_or("a root".into())
            }
            Base::Rationals => "rationals".into(),
        };
        let hint = match (self, other) {
            (Base::Rationals, base) | (base, Base::Rationals) => return Ok(base.clone()),
            _ if self == other => return Ok(self.clone()),
            (Base::Extension(a), Base::Extension(b)) => {
                if let Some(d) = a.common_square(b) {
                    return Ok(Base::quadratic(d));
                }
                "a computation can use one algebraic generator at a time"
            }
            _ if self.residues().and(other.residues()).is_some() => {
                "crt joins residues, and lift(v) turns them into integers"
            }
            _ => "lift(v) turns residues into integers",
        };
        Err(Error::unsupported(format!("cannot mix {} with {}", describe(self), describe(other)))
            .with_hint(hint))
    }

    /// Whether the numbers of `other`, which [`Base::join`] lets in, are their own images.
    pub fn holds_unchanged(&self, other: &Base) -> bool {
        self == other
            || *self == Base::Rationals
            || *other == Base::Rationals && self.residues().is_none()
    }

    /// The image of a number of a base that [`Base::join`] lets in.
    pub fn image_from(&self, from: &Base, number: &Number) -> Option<Number> {
        match (self.generator(), from.generator(), number) {
            (Some(own), Some(other), Number::Algebraic(parts)) if own != other => {
                let factor = other.multiple_of(&own.square()?)?;
                Some(vec![parts[0].clone(), RATIONALS.mul(&parts[1], &factor.into())].into())
            }
            _ => self.image(number),
        }
    }

    /// The image of a rational number, which is missing if its denominator has no inverse here.
    pub fn image(&self, number: &Number) -> Option<Number> {
        let Some(residues) = self.residues() else { return Some(number.clone()) };
        Some(Number::Integer(match number {
            Number::Integer(n) => residues.reduce(n),
            Number::Rational(q) => residues
                .reduce(&(q.numerator() * q.denominator().inverse_modulo(residues.modulus())?)),
            Number::Algebraic(_) => return None,
        }))
    }
}
