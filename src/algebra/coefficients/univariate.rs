//! Dense polynomials over any kind of coefficient, each in the form that computes fastest: on the
//! elements of a native field, over the integers, or as planes. A list is constant first.

use super::Number;
use super::basis::Splitting;
use super::kind::Kind;
use super::native::OfNumbers;
use super::planes::{Joining, Sharing, cleared_planes};
use crate::algorithms::extension::{NativeRing, with_native};
use crate::algorithms::modular::{FloatField, WordField, lowest_terms};
use crate::algorithms::product::planes;
use crate::algorithms::univariate::{primitive_gcd, quotient, resultant};
use crate::base::context::{paced, uncounted};
use crate::base::cutoffs::{MODULAR_BEZOUT_TERMS, MODULAR_GCD_BITS, NATIVE_POLYNOMIAL_TERMS};
use crate::base::matrix::Shape;
use crate::base::ring::{
    Bezout, Euclidean, GcdDomain, Integer, Integers, RATIONALS, Univariate, exact,
};
use crate::base::steps::quietly;

/// Two polynomials over one kind of coefficient.
#[derive(Clone, Copy)]
pub struct DenseOperands<'a> {
    pub kind: &'a dyn Kind,
    pub sides: [&'a [Number]; 2],
}

/// The numerators over their least denominator, if the numbers are rational.
fn cleared(f: &[Number]) -> Option<(Vec<Integer>, Integer)> {
    if let Some(whole) = f.iter().map(|c| c.as_integer().cloned()).collect() {
        return Some((whole, Integer::ONE));
    }
    let denominator = paced(f).fold(Integer::ONE, |lcm, c| Integers.lcm(&lcm, &c.denominator()));
    let numerator = |c: &Number| {
        let q = c.as_rational()?;
        Some(q.numerator() * exact(&Integers, &denominator, q.denominator()))
    };
    Some((paced(f).map(numerator).collect::<Option<_>>()?, denominator))
}

fn fractions(numerators: &[Integer], denominator: &Integer) -> Vec<Number> {
    lowest_terms(numerators, denominator).into_iter().map(Number::from).collect()
}

impl DenseOperands<'_> {
    fn shorter(self) -> usize {
        self.sides[0].len().min(self.sides[1].len())
    }

    /// The fastest form of a finite ring, if the polynomials repay going over to it.
    fn native(self) -> Option<NativeRing> {
        let is_long = self.sides[0].len() * self.sides[1].len() >= NATIVE_POLYNOMIAL_TERMS.pow(2);
        is_long.then(|| self.kind.native(self.sides.into_iter().flatten()))?
    }

    /// Both over the integers, each with its denominator, if they are rational and not 0.
    fn over_integers(self) -> Option<[(Vec<Integer>, Integer); 2]> {
        if self.kind.prime_residues().is_some() || self.shorter() == 0 {
            return None;
        }
        Some([cleared(self.sides[0])?, cleared(self.sides[1])?])
    }

    /// Every coefficient of the product, for numbers with generators.
    pub fn product_by_planes(self) -> Option<Vec<Number>> {
        let splitting: &dyn Splitting =
            &*self.kind.splitting(&mut self.sides.into_iter().flatten())?;
        let [left, right] = self.sides.map(|side| {
            let mut coefficients = side.iter().enumerate().map(|(key, c)| (0, key, c));
            let keys = Vec::from_iter(0..side.len() as u64);
            cleared_planes(splitting, (Shape::new(1, 1), Sharing::All), keys, &mut coefficients)
        });
        let relations = &splitting.basis().relations;
        let planes = &planes::product(&Integers, relations, &left.planes, &right.planes);
        let joining = Joining { splitting, residues: self.kind.prime_residues(), planes };
        let denominator = &left.denominators[0] * &right.denominators[0];
        Some(
            paced(0..planes.keys.len())
                .map(|key| joining.number_over(key, 0, &denominator))
                .collect(),
        )
    }

    /// Every coefficient of the product, for residues that fit a float or a word.
    pub fn product_of_residues(self) -> Option<Vec<Number>> {
        fn in_field<F: OfNumbers>(field: F, [a, b]: [&[Number]; 2]) -> Option<Vec<Number>> {
            Some(field.numbers(&field.convolution(&field.elements_of(a), &field.elements_of(b))?))
        }
        let modulus = self.kind.prime_residues()?.modulus();
        match FloatField::fitting(modulus) {
            Some(field) => in_field(field, self.sides),
            None => in_field(WordField::fitting(modulus)?, self.sides),
        }
    }

    /// The quotient and the remainder over a finite ring, if the leading coefficient is a unit.
    pub fn division(self) -> Option<[Vec<Number>; 2]> {
        let [dividend, divisor] = self.sides;
        if (dividend.len() + 1).saturating_sub(divisor.len()) < 2 {
            return None;
        }
        let native = self.native()?;
        if !self.kind.is_field() {
            self.kind.divide(&Number::ONE, divisor.last()?)?;
        }
        with_native!(&native, |field| {
            let [a, b] = self.sides.map(|side| field.elements_of(side));
            let (quotient, remainder) = field.univariate().div_rem(&a, &b);
            Some([field.numbers(&quotient), field.numbers(&remainder)])
        })
    }

    /// A gcd, which over the rationals is the primitive one.
    pub fn gcd(self) -> Option<Vec<Number>> {
        if let Some(native) = self.native() {
            return with_native!(&native, |field| {
                let [a, b] = self.sides.map(|side| field.elements_of(side));
                Some(field.numbers(&field.univariate().gcd(&a, &b)))
            });
        }
        let [(a, _), (b, _)] = self.over_integers()?;
        if a.iter().chain(&b).any(|c| c.bits() > MODULAR_GCD_BITS) {
            return None;
        }
        Some(uncounted(|| primitive_gcd(&a, &b)).into_iter().map(Number::Integer).collect())
    }

    /// The monic gcd and the cofactors of Euclid's algorithm.
    pub fn bezout(self) -> Option<[Vec<Number>; 3]> {
        if let Some(native) = self.native() {
            return with_native!(&native, |field| {
                let [a, b] = self.sides.map(|side| field.elements_of(side));
                let Bezout { gcd, s, t } = field.univariate().bezout(&a, &b);
                Some([gcd, s, t].map(|f| field.numbers(&f)))
            });
        }
        if self.shorter() < MODULAR_BEZOUT_TERMS {
            return None;
        }
        let [(a, a_denominator), (b, b_denominator)] = self.over_integers()?;
        let gcd = primitive_gcd(&a, &b);
        if gcd.len() == self.shorter() {
            return None;
        }
        // The cofactors of least degree are unique, and so they are Euclid's.
        let (resultant, cofactors) =
            quietly(|| resultant(&quotient(&a, &gcd)?, &quotient(&b, &gcd)?, true))?;
        let leading = &gcd[gcd.len() - 1];
        let cofactor = |k: usize, factor: &Integer| {
            fractions(&Univariate(Integers).scaled(&cofactors[k], factor), &(&resultant * leading))
        };
        Some([fractions(&gcd, leading), cofactor(0, &a_denominator), cofactor(1, &b_denominator)])
    }

    /// The resultant of two of positive degrees, over the rationals or a finite field.
    pub fn resultant(self) -> Option<Number> {
        if let Some(native) = self.native().filter(|_| self.kind.is_field()) {
            return with_native!(&native, |field| {
                let [a, b] = self.sides.map(|side| field.elements_of(side));
                Some(field.number(&field.univariate().resultant(&a, &b, false).0))
            });
        }
        let [(a, a_denominator), (b, b_denominator)] = self.over_integers()?;
        let (whole, _) = quietly(|| resultant(&a, &b, false))?;
        let denominator = a_denominator.pow(b.len() - 1) * b_denominator.pow(a.len() - 1);
        Some(RATIONALS.fraction(&whole, &denominator).into())
    }
}
