//! From the factors of an image in one indeterminate to power series in the others (Musser, 1975).
//!
//! At a good point the image keeps its degree and has no repeated factor. Each true factor is then
//! a product of some of the series, times its own leading coefficient.

use super::univariate::univariate_factors;
use crate::algebra::coefficients::Number;
use crate::algebra::scalar::{InVariable, Scalar, Scalars, Subring};
use crate::base::context::{checkpoint, paced, reserve};
use crate::base::ring::polynomial::Monomial;
use crate::base::ring::{Euclidean, GcdDomain, Ring, exact, negate_if, power, product, sum};
use crate::base::symbol::Symbol;

pub type Point = Vec<(Symbol, Scalar)>;

/// The indeterminates of `f` other than `x`.
pub fn other_names(f: &Scalar, x: Symbol) -> Vec<Symbol> {
    f.as_fraction().numerator().degrees().into_keys().filter(|&y| y != x).collect()
}

/// `f` with each indeterminate moved by its coordinate, forward or back.
pub fn shifted(ring: &Scalars, f: &Scalar, point: &Point, is_back: bool) -> Scalar {
    point.iter().fold(f.clone(), |f, (y, coordinate)| {
        let step = negate_if(ring, is_back, coordinate.clone());
        ring.substituted(f.as_fraction().numerator(), *y, &ring.add(&Scalar::variable(*y), &step))
    })
}

/// A good point, and the irreducible factors of the image there.
pub struct Image {
    pub point: Point,
    pub factors: Vec<Scalar>,
}

impl Image {
    /// If the point is good.
    pub fn at(ring: &Scalars, f: &Scalar, x: Symbol, point: Point) -> Option<Image> {
        reserve(f.degree_in(x) as f64 * size_of::<Scalar>() as f64);
        let mut coefficients = vec![Scalar::ZERO; f.degree_in(x) as usize + 1];
        for (monomial, c) in paced(f.as_fraction().numerator().terms()) {
            let times_power = |value, (y, coordinate): &(Symbol, Scalar)| {
                ring.mul(&value, &power(ring, coordinate, monomial.exponent(*y)))
            };
            let sum = &mut coefficients[monomial.exponent(x) as usize];
            *sum = ring.add(sum, &point.iter().fold(c.clone().into(), times_power));
        }
        let image = ring.polynomial(x, &coefficients);
        let is_good = image.degree_in(x) == f.degree_in(x) && ring.is_square_free(&image, x);
        is_good.then(|| Image { point, factors: univariate_factors(ring, &ring.normal(&image), x) })
    }
}

/// A polynomial with the point of an image as its origin, and the series there.
pub struct Lifted<'a> {
    ring: &'a Scalars,
    point: &'a Point,
    x: Symbol,
    /// The order at which the series are cut off.
    most: u64,
    pub centred: Scalar,
    pub series: Vec<Scalar>,
}

impl<'a> Lifted<'a> {
    pub fn new(ring: &'a Scalars, f: &Scalar, x: Symbol, image: &'a Image) -> Lifted<'a> {
        let centred = shifted(ring, f, &image.point, false);
        let terms = centred.polynomials().flat_map(|polynomial| polynomial.terms());
        let most = terms.map(|term| order(&term.0, x)).max().unwrap_or(0);
        let series = lift(ring, &centred, &image.factors, x, most);
        Lifted { ring, point: &image.point, x, most, centred, series }
    }

    /// The factor of `rest` that these series make, if they make one. `rest` divides the centred
    /// polynomial.
    pub fn candidate(&self, rest: &Scalar, series: &[&Scalar]) -> Option<Scalar> {
        checkpoint();
        let Lifted { ring, x, most, .. } = *self;
        let leading = leading(rest, x);
        let multiple = truncated_product(ring, series.iter().copied().chain([&leading]), x, most);
        // A true one is a factor times the leading coefficient of its cofactor: no longer than `rest`.
        let degree = |f: &Scalar| f.as_fraction().numerator().degree();
        (degree(&multiple) <= degree(rest))
            .then(|| exact(ring, &multiple, &ring.gcd(&multiple.coefficients_in(x))))
    }

    /// A factor of the centred polynomial, as a normal one of the given.
    pub fn moved_back(&self, factor: &Scalar) -> Scalar {
        self.ring.normal(&shifted(self.ring, factor, self.point, true))
    }
}

/// The degree in the indeterminates other than `x`.
fn order(monomial: &Monomial, x: Symbol) -> u64 {
    monomial.degree() - monomial.exponent(x)
}

fn truncated_product<'a>(
    ring: &Scalars,
    factors: impl IntoIterator<Item = &'a Scalar>,
    x: Symbol,
    most: u64,
) -> Scalar {
    factors.into_iter().fold(Scalar::ONE, |product, factor| {
        let product = ring.mul(&product, factor);
        let fraction = product.as_fraction();
        let kept = fraction.numerator().terms().iter().filter(|term| order(&term.0, x) <= most);
        ring.polynomials().collect(kept.cloned()).into()
    })
}

fn leading(f: &Scalar, x: Symbol) -> Scalar {
    f.coefficients_in(x).pop().unwrap_or(Scalar::ZERO)
}

/// Monic series whose product with the leading coefficient is `f`, up to the order `most`.
fn lift(scalars: &Scalars, f: &Scalar, factors: &[Scalar], x: Symbol, most: u64) -> Vec<Scalar> {
    let subring = InVariable::new(&scalars.coefficients, x);
    let leading = leading(f, x);
    let ring = subring.ring();
    let monic: Vec<_> =
        factors.iter().map(|factor| ring.normal(&subring.element(factor))).collect();
    let constant = subring.element(&truncated_product(scalars, [&leading], x, 0));
    let image = ring.mul(&product(ring, monic.clone()), &constant);
    let weights: Vec<_> = monic.iter().map(|g| ring.bezout(&exact(ring, &image, g), g).s).collect();
    let mut series: Vec<_> = monic.iter().map(|g| subring.scalar(g)).collect();
    for k in 1..=most {
        let error = scalars.sub(
            &truncated_product(scalars, [f], x, k),
            &truncated_product(scalars, series.iter().chain([&leading]), x, k),
        );
        let parts = error.as_fraction().numerator().grouped(|name| name != x);
        for ((factor, g), weight) in series.iter_mut().zip(&monic).zip(&weights) {
            let corrections = parts.iter().map(|(monomial, part)| {
                let correction =
                    ring.rem(&ring.mul(&subring.element(&part.clone().into()), weight), g);
                scalars
                    .mul(&subring.scalar(&correction), &Scalar::term(monomial.clone(), Number::ONE))
            });
            *factor = scalars.add(factor, &sum(scalars, corrections));
        }
    }
    series
}
