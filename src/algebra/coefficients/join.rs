//! The ring in which the numbers of two rings meet, and how they go into it.

use super::kind::{Embedding, Meeting};
use super::{Coefficients, Number};
use crate::base::context::uncounted;
use crate::base::error::{Error, Result};
use crate::base::ring::{Rational, horner};

/// A common ring, with the embedding of each side.
#[derive(Debug)]
pub struct Join {
    pub ring: Coefficients,
    pub left: Embedding,
    pub right: Embedding,
}

impl Join {
    fn mirrored(self) -> Join {
        Join { ring: self.ring, left: self.right, right: self.left }
    }
}

impl Coefficients {
    pub fn join(&self, other: &Coefficients) -> Result<Join> {
        if let Some(right) = self.plain_embedding_of(other) {
            return Ok(Join { ring: self.clone(), left: Embedding::Unchanged, right });
        }
        if self.is_rationals() {
            return other.join(self).map(Join::mirrored);
        }
        let meeting = match self.kind().meet(other.kind()) {
            Meeting::Unknown => match other.kind().meet(self.kind()) {
                Meeting::Common { ring, own, other } => {
                    Meeting::Common { ring, own: other, other: own }
                }
                refusal => refusal,
            },
            known => known,
        };
        match meeting {
            Meeting::Common { ring, own, other } => {
                Ok(Join { ring: Coefficients::of_kind(ring), left: own, right: other })
            }
            Meeting::Refused(hint) => Err(self.refusal(other).with_hint(hint)),
            Meeting::Unknown => Err(self.refusal(other)),
        }
    }

    /// How the numbers of `part` go into this ring, if it holds them.
    #[inline]
    pub fn embedding_of(&self, part: &Coefficients) -> Result<Embedding> {
        if let Some(embedding) = self.plain_embedding_of(part) {
            return Ok(embedding);
        }
        let join = part.join(self)?;
        if join.ring != *self {
            return Err(part.refusal(self));
        }
        Ok(join.left)
    }

    /// Every ring takes its own numbers and the rationals, whatever its kind.
    #[inline]
    fn plain_embedding_of(&self, part: &Coefficients) -> Option<Embedding> {
        if part.is_rationals() && !self.has_characteristic_zero() {
            return Some(Embedding::Reduction);
        }
        (part.is_rationals() || part == self).then_some(Embedding::Unchanged)
    }

    fn refusal(&self, other: &Coefficients) -> Error {
        let left = self.kind().description();
        let right = other.kind().description();
        Error::unsupported(format!("cannot mix {left} with {right}"))
    }

    /// The image of a number under an embedding into this ring. It is missing if a denominator has
    /// no inverse here.
    pub fn image(&self, embedding: &Embedding, number: &Number) -> Option<Number> {
        match embedding {
            Embedding::Unchanged => Some(number.clone()),
            Embedding::Reduction => self.image_of_rational(number),
            Embedding::GeneratorTo(generator) => uncounted(|| self.evaluate(number, generator)),
        }
    }

    /// Horner's rule on the coordinates.
    fn evaluate(&self, number: &Number, generator: &Number) -> Option<Number> {
        let image = |q: &Rational| self.image_of_rational(&q.clone().into());
        let images: Vec<_> = number.coordinates().iter().map(image).collect::<Option<_>>()?;
        Some(horner(self, images.into_iter(), generator))
    }
}
