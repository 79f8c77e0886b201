//! Factors of a polynomial in several indeterminates over the rationals.
//!
//! At a good point the image in one indeterminate has no repeated factor. Its monic factors lift to
//! power series in the others, and products of those, cut off at the degree, are tried as divisors.

use super::factors::{normal, univariate};
use crate::context::{Random, checkpoint};
use crate::ring::polynomial::Monomial;
use crate::ring::{Euclidean, GcdDomain, Ring, exact, power, product, sum};
use crate::scalar::{Embedding, InVariable, Number, RingName, Scalar, Scalars};
use crate::symbol::Symbol;

const QQ: &Scalars = &Scalars::RATIONAL;
/// Good points that are compared, so that few factors of the image are false.
const POINTS_TRIED: usize = 3;

type Point = Vec<(Symbol, i64)>;

/// `f` with each indeterminate y of the point replaced by `image(y, its coordinate)`.
fn substituted(f: &Scalar, point: &Point, image: impl Fn(Symbol, i64) -> Scalar) -> Scalar {
    point.iter().fold(f.clone(), |f, &(y, coordinate)| {
        let (value, groups) =
            (image(y, coordinate), f.as_fraction().numerator().grouped(|name| name == y));
        sum(QQ, groups.into_iter().map(|(m, c)| QQ.mul(&c.into(), &power(QQ, &value, m.degree()))))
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

/// For a normal `f` without repeated factors, each of which has `x`.
pub fn irreducible_factors(f: &Scalar, x: Symbol) -> Vec<Scalar> {
    let (degree, random) = (f.as_fraction().numerator().degree_in(x), &mut Random::from_seed(0));
    let others: Vec<_> = RingName::of(QQ, [f]).variables.into_iter().filter(|&y| y != x).collect();
    let images = (0..).filter_map(|reach| {
        let point: Point = others.iter().map(|&y| (y, random.within(reach))).collect();
        let image = substituted(f, &point, |_, coordinate| QQ.integer(coordinate));
        let is_good = image.as_fraction().numerator().degree() == degree
            && QQ.gcd(&[image.clone(), QQ.derivative(&image, x)]).as_number().is_some();
        is_good.then(|| (point, univariate(QQ, &normal(QQ, &image), x)))
    });
    let (point, factors) =
        images.take(POINTS_TRIED).min_by_key(|image| image.1.len()).expect("most points are good");
    if factors.len() == 1 {
        return vec![f.clone()];
    }
    let moved = |f: &Scalar, sign: i64| {
        substituted(f, &point, |y, a| QQ.add(&Scalar::variable(y), &QQ.integer(sign * a)))
    };
    let centred = moved(f, 1);
    let most = centred
        .as_fraction()
        .numerator()
        .terms()
        .iter()
        .map(|term| order(&term.0, x))
        .max()
        .unwrap_or(0);
    let series = lift(&centred, &factors, x, most);
    recombine(centred, series, x, most)
        .iter()
        .map(|factor| normal(QQ, &moved(factor, -1)))
        .collect()
}

fn leading(f: &Scalar, x: Symbol) -> Scalar {
    f.coefficients_in(x).pop().unwrap_or(Scalar::ZERO)
}

/// Monic series whose product with the leading coefficient is `f`, up to the order `most`.
fn lift(f: &Scalar, factors: &[Scalar], x: Symbol, most: u64) -> Vec<Scalar> {
    let (embedding, leading) = (InVariable::new(&QQ.0, x), leading(f, x));
    let ring = embedding.ring();
    let monic: Vec<_> =
        factors.iter().map(|factor| ring.normal(&embedding.element(factor))).collect();
    let constant = embedding.element(&truncated_product([&leading], x, 0));
    let image = ring.mul(&product(ring, monic.clone()), &constant);
    let weights: Vec<_> = monic.iter().map(|g| ring.bezout(&exact(ring, &image, g), g).s).collect();
    let mut series: Vec<_> = monic.iter().map(|g| embedding.scalar(g)).collect();
    for k in 1..=most {
        let error = QQ.sub(
            &truncated_product([f], x, k),
            &truncated_product(series.iter().chain([&leading]), x, k),
        );
        let parts = error.as_fraction().numerator().grouped(|name| name != x);
        for ((factor, g), weight) in series.iter_mut().zip(&monic).zip(&weights) {
            let corrections = parts.iter().map(|(monomial, part)| {
                let correction =
                    ring.rem(&ring.mul(&embedding.element(&part.clone().into()), weight), g);
                QQ.mul(&embedding.scalar(&correction), &Scalar::term(monomial.clone(), Number::ONE))
            });
            *factor = QQ.add(factor, &sum(QQ, corrections));
        }
    }
    series
}

/// Tries the subsets, smallest first.
fn recombine(mut f: Scalar, mut series: Vec<Scalar>, x: Symbol, most: u64) -> Vec<Scalar> {
    let (mut found, mut chosen) = (Vec::new(), vec![0]);
    while 2 * chosen.len() <= series.len() {
        checkpoint();
        let multiple =
            truncated_product(chosen.iter().map(|&i| &series[i]).chain([&leading(&f, x)]), x, most);
        let candidate = exact(QQ, &multiple, &QQ.gcd(&multiple.coefficients_in(x)));
        let size = chosen.len();
        if let Some(quotient) = QQ.whole_quotient(&f, &candidate) {
            chosen.iter().rev().for_each(|&i| drop(series.remove(i)));
            found.push(candidate);
            (f, chosen) = (quotient, (0..size).collect());
        } else if let Some(k) = (0..size).rfind(|&k| chosen[k] + size - k < series.len()) {
            let next = chosen[k] + 1;
            chosen.splice(k.., next..next + size - k);
        } else {
            chosen = (0..=size).collect();
        }
    }
    found.push(f);
    found
}
