//! Factors of a polynomial in several indeterminates over the rationals (Musser, 1975).
//!
//! At a good point the image in one indeterminate has no repeated factor. Its monic factors lift to
//! power series in the others, and each, cut off at the degree, is tried as a divisor. Near 0 an
//! irreducible factor may have an image that splits. Such points are rare in a large box (Hilbert's
//! irreducibility theorem), so what is left is tried again further out, and no subsets are searched.

use super::univariate::univariate_factors;
use crate::algebra::coefficients::Number;
use crate::algebra::scalar::{InVariable, RingName, Scalar, Scalars, Subring};
use crate::base::context::{Picks, checkpoint};
use crate::base::ring::polynomial::Monomial;
use crate::base::ring::{Euclidean, GcdDomain, Ring, exact, product, sum};
use crate::base::symbol::Symbol;

const QQ: &Scalars = &Scalars::RATIONAL;
/// How far from 0 the first points may lie. Near ones keep sparse polynomials sparse.
const FIRST_REACHES: [i64; 3] = [0, 2, 1 << 8];
/// Each later point may lie this many times as far out, up to the greatest reach.
const WIDENING: i64 = 16;
const GREATEST_REACH: i64 = 1 << 56;

type Point = Vec<(Symbol, i64)>;

/// `f` with each indeterminate y of the point replaced by `image(y, its coordinate)`.
fn substituted(f: &Scalar, point: &Point, image: impl Fn(Symbol, i64) -> Scalar) -> Scalar {
    point.iter().fold(f.clone(), |f, &(y, coordinate)| {
        QQ.substituted(f.as_fraction().numerator(), y, &image(y, coordinate))
    })
}

/// The degree in the indeterminates other than `x`.
fn order(monomial: &Monomial, x: Symbol) -> u64 {
    monomial.degree() - monomial.exponent(x)
}

fn truncated_product<'a>(
    factors: impl IntoIterator<Item = &'a Scalar>,
    x: Symbol,
    most: u64,
) -> Scalar {
    factors.into_iter().fold(Scalar::ONE, |product, factor| {
        let product = QQ.mul(&product, factor);
        let fraction = product.as_fraction();
        let kept = fraction.numerator().terms().iter().filter(|term| order(&term.0, x) <= most);
        QQ.polynomials().collect(kept.cloned()).into()
    })
}

/// A good point, and the irreducible factors of the image there.
struct Image {
    point: Point,
    factors: Vec<Scalar>,
}

/// At a good point that is within `reach` of 0, or not much further.
fn image(f: &Scalar, x: Symbol, mut reach: i64, picks: &mut Picks) -> Image {
    let degree = f.degree_in(x);
    let others: Vec<_> = RingName::of(QQ, [f]).variables.into_iter().filter(|&y| y != x).collect();
    loop {
        let random = picks.pick();
        let point: Point = others.iter().map(|&y| (y, random.within(reach))).collect();
        let image = substituted(f, &point, |_, coordinate| QQ.integer(coordinate));
        let keeps_degree = image.as_fraction().numerator().degree() == degree;
        if keeps_degree && QQ.gcd(&[image.clone(), QQ.derivative(&image, x)]).as_number().is_some()
        {
            return Image { point, factors: univariate_factors(QQ, &QQ.normal(&image), x) };
        }
        reach = (reach + reach / 2 + 1).min(GREATEST_REACH);
    }
}

/// For a normal `f` without repeated factors, each of which has `x`.
pub fn irreducible_factors(f: &Scalar, x: Symbol) -> Vec<Scalar> {
    let mut picks = Picks::new();
    let mut reaches = FIRST_REACHES.to_vec();
    let mut found = Vec::new();
    let mut rest = f.clone();
    while rest.as_number().is_none() {
        let mut images = Vec::new();
        for &reach in &reaches {
            images.push(image(&rest, x, reach, &mut picks));
            if images.iter().any(|image| image.factors.len() == 1) {
                found.push(QQ.normal(&rest));
                return found;
            }
        }
        let fewest = images.iter().min_by_key(|image| image.factors.len());
        for factor in true_factors(&rest, x, fewest.expect("there is a reach")) {
            rest = exact(QQ, &rest, &factor);
            found.push(factor);
        }
        let furthest = reaches[reaches.len() - 1];
        reaches = vec![(furthest * WIDENING).min(GREATEST_REACH)];
    }
    found
}

/// The factors of `f` whose images are irreducible.
fn true_factors(f: &Scalar, x: Symbol, image: &Image) -> Vec<Scalar> {
    let moved = |f: &Scalar, sign: i64| {
        substituted(f, &image.point, |y, a| QQ.add(&Scalar::variable(y), &QQ.integer(sign * a)))
    };
    let mut centred = moved(f, 1);
    let terms = centred.polynomials().flat_map(|polynomial| polynomial.terms());
    let most = terms.map(|term| order(&term.0, x)).max().unwrap_or(0);
    let mut found = Vec::new();
    for series in lift(&centred, &image.factors, x, most) {
        checkpoint();
        let multiple = truncated_product([&series, &leading(&centred, x)], x, most);
        let candidate = exact(QQ, &multiple, &QQ.gcd(&multiple.coefficients_in(x)));
        if let Some(quotient) = QQ.whole_quotient(&centred, &candidate) {
            centred = quotient;
            found.push(QQ.normal(&moved(&candidate, -1)));
        }
    }
    found
}

fn leading(f: &Scalar, x: Symbol) -> Scalar {
    f.coefficients_in(x).pop().unwrap_or(Scalar::ZERO)
}

/// Monic series whose product with the leading coefficient is `f`, up to the order `most`.
fn lift(f: &Scalar, factors: &[Scalar], x: Symbol, most: u64) -> Vec<Scalar> {
    let subring = InVariable::new(&QQ.coefficients, x);
    let leading = leading(f, x);
    let ring = subring.ring();
    let monic: Vec<_> =
        factors.iter().map(|factor| ring.normal(&subring.element(factor))).collect();
    let constant = subring.element(&truncated_product([&leading], x, 0));
    let image = ring.mul(&product(ring, monic.clone()), &constant);
    let weights: Vec<_> = monic.iter().map(|g| ring.bezout(&exact(ring, &image, g), g).s).collect();
    let mut series: Vec<_> = monic.iter().map(|g| subring.scalar(g)).collect();
    for k in 1..=most {
        let error = QQ.sub(
            &truncated_product([f], x, k),
            &truncated_product(series.iter().chain([&leading]), x, k),
        );
        let parts = error.as_fraction().numerator().grouped(|name| name != x);
        for ((factor, g), weight) in series.iter_mut().zip(&monic).zip(&weights) {
            let corrections = parts.iter().map(|(monomial, part)| {
                let correction =
                    ring.rem(&ring.mul(&subring.element(&part.clone().into()), weight), g);
                QQ.mul(&subring.scalar(&correction), &Scalar::term(monomial.clone(), Number::ONE))
            });
            *factor = QQ.add(factor, &sum(QQ, corrections));
        }
    }
    series
}
