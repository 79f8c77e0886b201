//! Carrying scalars from one ring into another that holds them.

use super::{Scalar, Scalars};
use crate::algebra::coefficients::{self, Number};
use crate::base::context::uncounted;
use crate::base::error::Result;
use crate::base::symbol::Symbol;

/// The map of scalars that an embedding of their coefficients gives.
pub struct Embedding<'a> {
    source: &'a Scalars,
    target: Scalars,
    numbers: coefficients::Embedding,
    /// The indeterminate that becomes the generator of a finite field.
    generator: Option<Symbol>,
}

impl Scalars {
    /// The ring in which scalars of both can meet, and the embedding of each.
    pub fn join<'a>(&'a self, other: &'a Scalars) -> Result<(Scalars, [Embedding<'a>; 2])> {
        let join = self.coefficients.join(&other.coefficients)?;
        let ring = self.shown_as_either(other, join.ring);
        let left = Embedding::new(self, &ring, join.left);
        let right = Embedding::new(other, &ring, join.right);
        Ok((ring, [left, right]))
    }

    /// That ring alone, for joining many before anything is moved.
    pub fn common_ring(&self, other: &Scalars) -> Result<Scalars> {
        let join = self.coefficients.join(&other.coefficients)?;
        Ok(self.shown_as_either(other, join.ring))
    }

    fn shown_as_either(
        &self,
        other: &Scalars,
        coefficients: coefficients::Coefficients,
    ) -> Scalars {
        let ring = Scalars::over(coefficients);
        if self.shows_decimals() || other.shows_decimals() { ring.in_decimals() } else { ring }
    }

    /// How the scalars of `source` go into this ring, if it holds them.
    pub fn embedding_of<'a>(&self, source: &'a Scalars) -> Result<Embedding<'a>> {
        let numbers = self.coefficients.embedding_of(&source.coefficients)?;
        Ok(Embedding::new(source, self, numbers))
    }

    /// The image of one scalar of `source`.
    #[inline]
    pub fn image(&self, source: &Scalars, a: &Scalar) -> Result<Scalar> {
        if self == source {
            return Ok(a.clone());
        }
        self.embedding_of(source)?.apply(a)
    }
}

impl<'a> Embedding<'a> {
    #[inline]
    fn new(source: &'a Scalars, target: &Scalars, numbers: coefficients::Embedding) -> Self {
        let name = target.coefficients.generator_symbol();
        let generator = name.filter(|_| source.coefficients != target.coefficients);
        Embedding { source, target: target.clone(), numbers, generator }
    }

    pub fn target(&self) -> &Scalars {
        &self.target
    }

    /// Whether each scalar is its own image.
    pub fn changes_nothing(&self) -> bool {
        self.numbers == coefficients::Embedding::Unchanged && self.generator.is_none()
    }

    /// It fails where a denominator has no inverse in the target.
    pub fn apply(&self, a: &Scalar) -> Result<Scalar> {
        if self.changes_nothing() {
            return Ok(a.clone());
        }
        if let Some(image) = a.as_number().and_then(|number| self.of_number(number)) {
            return Ok(image.into());
        }
        let (numerator, denominator) = self.source.parts(a);
        uncounted(|| self.target.quotient(&self.of_whole(&numerator), &self.of_whole(&denominator)))
    }

    fn of_number(&self, number: &Number) -> Option<Number> {
        self.target.coefficients.image(&self.numbers, number)
    }

    /// For a polynomial without denominators.
    fn of_whole(&self, a: &Scalar) -> Scalar {
        let polynomial = a.as_polynomial().expect("a numerator or a denominator is a polynomial");
        let image = |c: &Number| self.of_number(c).expect("a whole number has an image");
        let image = self.target.polynomials().map(&polynomial, image);
        match self.generator {
            Some(name) => self.target.with_generator_for_name(&image, name),
            None => image.into(),
        }
    }
}
