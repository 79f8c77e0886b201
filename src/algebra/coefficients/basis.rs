//! What a ring says to get a fast product: a basis of monomials, and the coordinates of its numbers.

use super::Number;
use crate::algorithms::extension::{InCoordinates, gcd_over_number_field};
use crate::algorithms::modular::Quotients;
use crate::algorithms::product::planes::{Adjoined, Relations};
use crate::base::context::{checkpoint, uncounted};
use crate::base::ring::{
    Euclidean, Field, GcdDomain, Integer, Integers, RATIONALS, Rational, Ring, Univariate, exact,
};
use crate::base::steps::quietly;

/// Takes the index, the numerator and the denominator of a coordinate.
pub type TakeCoordinate<'a> = &'a mut dyn FnMut(usize, &Integer, &Integer);

/// How some numbers split into coordinates over the prime ring, and are put together again.
pub trait Splitting: Sync {
    fn basis(&self) -> &MonomialBasis;
    /// Gives `take` the index, the numerator and the denominator of each coordinate. Zeros may be left out.
    fn split(&self, number: &Number, take: TakeCoordinate);
    /// The number with all these coordinates.
    fn join(&self, coordinates: Vec<Rational>) -> Number;
}

/// The monomials in some generators. Planes are in multiples of those generators, whose relations have
/// no denominators.
#[derive(Debug)]
pub struct MonomialBasis {
    pub relations: Relations<Integer>,
    /// Each monomial in those multiples, over the same monomial in the generators.
    pub scales: Vec<Integer>,
}

/// A small factor of `n`, or else `n` itself.
fn small_factor(n: &Integer) -> Integer {
    let mut divisors = (2..64).map(Integer::from);
    divisors.find(|divisor| n.modulo(divisor).is_zero()).unwrap_or_else(|| n.clone())
}

impl MonomialBasis {
    /// For generators whose relations may have denominators, the lowest first.
    pub fn new(generators: &[Adjoined<Rational>]) -> MonomialBasis {
        let mut scales = vec![Integer::ONE];
        let mut multiples = Vec::new();
        for generator in generators {
            let stride = scales.len();
            let mut multiple = Integer::ONE;
            // If the polynomial of the generator is whole, so are the other relations.
            let top_power = (generator.degree - 1) * stride;
            for (_, to, c) in generator.overflow.iter().rev().filter(|term| term.0 == top_power) {
                while !c.denominator().is_one() || !scales[to % stride].is_one() {
                    checkpoint();
                    let factor = multiple.pow(generator.degree - to / stride);
                    let scaled =
                        RATIONALS.mul(c, &RATIONALS.fraction(&factor, &scales[to % stride]));
                    if scaled.denominator().is_one() {
                        break;
                    }
                    multiple = multiple * small_factor(scaled.denominator());
                }
            }
            for k in 0..top_power {
                scales.push(&scales[k] * &multiple);
            }
            multiples.push(multiple);
        }
        let whole = |(generator, multiple): (&Adjoined<Rational>, &Integer)| {
            let term = |(from, to, c): &(usize, usize, Rational)| {
                let scaled = c.numerator() * multiple * &scales[*from];
                (*from, *to, scaled.div_mod_floor(&(c.denominator() * &scales[*to])).0)
            };
            Adjoined {
                degree: generator.degree,
                overflow: generator.overflow.iter().map(term).collect(),
            }
        };
        let relations = Relations::new(generators.iter().zip(&multiples).map(whole).collect());
        MonomialBasis { relations, scales }
    }

    /// The whole coordinates of a multiple of a polynomial, in the multiples of the generators.
    fn cleared<E>(&self, f: &[E], split: &dyn Fn(&E, TakeCoordinate)) -> InCoordinates {
        let mut fractions = vec![vec![RATIONALS.zero(); self.scales.len()]; f.len()];
        for (coordinates, c) in fractions.iter_mut().zip(f) {
            split(c, &mut |k, top, bottom| {
                coordinates[k] = RATIONALS.fraction(top, &(bottom * &self.scales[k]));
            });
        }
        let denominators = fractions.iter().flatten().map(Rational::denominator);
        let multiple = denominators.fold(Integer::ONE, |lcm, d| Integers.lcm(&lcm, d));
        let whole = |q: &Rational| q.numerator() * exact(&Integers, &multiple, q.denominator());
        fractions.iter().map(|coordinates| coordinates.iter().map(whole).collect()).collect()
    }

    /// The monic gcd of two polynomials that are not 0, over the number field that has this basis.
    pub fn gcd<F: Field + Clone>(
        &self,
        field: &F,
        sides: [&[F::Element]; 2],
        split: &dyn Fn(&F::Element, TakeCoordinate),
        join: &dyn Fn(Vec<Rational>) -> F::Element,
    ) -> Vec<F::Element> {
        let common_divisor = |Quotients { numerators, denominator }| {
            let coordinate = |(top, scale): (&Integer, &Integer)| {
                RATIONALS.fraction(&(top * scale), &denominator)
            };
            let number =
                |run: &[Integer]| join(run.iter().zip(&self.scales).map(coordinate).collect());
            let candidate = Vec::from_iter(numerators.chunks(self.scales.len()).map(number));
            let divides = |f: &[F::Element]| {
                Univariate(field.clone()).rem(&f.to_vec(), &candidate).is_empty()
            };
            (candidate.len() == 1 || sides.into_iter().all(divides)).then_some(candidate)
        };
        let [a, b] = sides.map(|side| self.cleared(side, split));
        uncounted(|| quietly(|| gcd_over_number_field(&self.relations, [&a, &b], common_divisor)))
    }
}

/// The splitting of a ring whose numbers hold their coordinates, as those of one generator do in its powers.
pub struct InPowers(pub MonomialBasis);

impl InPowers {
    /// For a root of a `polynomial`, constant first, or else for the prime ring.
    pub fn boxed(polynomial: Option<&[Integer]>) -> Box<dyn Splitting> {
        let generator = polynomial.map(|f| {
            let monic = f.iter().map(|c| RATIONALS.fraction(c, &f[f.len() - 1]));
            Adjoined::of_polynomial(&RATIONALS, &Vec::from_iter(monic))
        });
        Box::new(InPowers(MonomialBasis::new(generator.as_slice())))
    }
}

impl Splitting for InPowers {
    fn basis(&self) -> &MonomialBasis {
        &self.0
    }

    fn split(&self, number: &Number, take: TakeCoordinate) {
        match number {
            Number::Integer(n) => take(0, n, &Integer::ONE),
            Number::Rational(q) => take(0, q.numerator(), q.denominator()),
            _ => {
                for (index, q) in number.coordinates().iter().enumerate() {
                    take(index, q.numerator(), q.denominator());
                }
            }
        }
    }

    fn join(&self, coordinates: Vec<Rational>) -> Number {
        Univariate(RATIONALS).trimmed(coordinates).into()
    }
}
