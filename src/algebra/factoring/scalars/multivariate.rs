//! Factors of a polynomial in several indeterminates over the rationals.
//!
//! Each lifted factor of an image is tried as a divisor. Near 0 an irreducible factor may have an
//! image that splits. Such points are rare in a large box (Hilbert's irreducibility theorem), so
//! what is left is tried again further out, and no subsets are searched.

use super::lifting::{Image, Lifted, other_names};
use super::univariate::integer_coefficients;
use crate::algebra::coefficients::{Number, Poly};
use crate::algebra::factoring::lines::multiples_of_factors;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::Picks;
use crate::base::ring::polynomial::{Polynomial, Polynomials};
use crate::base::ring::{Integer, Integers, exact, product};
use crate::base::symbol::Symbol;

const QQ: &Scalars = &Scalars::RATIONAL;
/// How far from 0 the first points may lie. Near ones keep sparse polynomials sparse.
const FIRST_REACHES: [i64; 3] = [0, 2, 1 << 8];
/// Each later point may lie this many times as far out, up to the greatest reach.
const WIDENING: i64 = 16;
const GREATEST_REACH: i64 = 1 << 56;

/// At a good point that is within `reach` of 0, or not much further.
fn image(f: &Scalar, x: Symbol, mut reach: i64, picks: &mut Picks) -> Image {
    let others = other_names(f, x);
    loop {
        let random = picks.pick();
        let point = others.iter().map(|&y| (y, QQ.integer(random.within(reach)))).collect();
        if let Some(image) = Image::at(QQ, f, x, point) {
            return image;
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
        // Far from 0 the image is the least likely to split too far.
        if rest.polynomials().all(Poly::is_sparse)
            && let Some(factors) = by_interpolation(&rest, x, &images[images.len() - 1])
        {
            return [found, factors].concat();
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

/// All the factors, if each has an irreducible image and luck is good.
fn by_interpolation(f: &Scalar, x: Symbol, image: &Image) -> Option<Vec<Scalar>> {
    let whole = |c: &Number| c.as_integer().expect("a normal polynomial is whole").clone();
    let lifted = Polynomials(Integers).map(f.as_fraction().numerator(), whole);
    let base = Vec::from_iter(image.point.iter().map(|(y, c)| (*y, c.expect_integer().clone())));
    let images = Vec::from_iter(image.factors.iter().map(|g| integer_coefficients(g, x)));
    let primitive_part = |multiple: &Polynomial<Integer>| {
        let multiple = Scalar::from(QQ.polynomials().map(multiple, |c| Number::Integer(c.clone())));
        let content = QQ.gcd(&multiple.coefficients_in(x)).nonzero()?;
        Some(QQ.normal(&exact(QQ, &multiple, &content)))
    };
    let multiples = multiples_of_factors(&lifted, x, &base, &images)?;
    let factors: Vec<Scalar> = multiples.iter().map(primitive_part).collect::<Option<_>>()?;
    (product(QQ, factors.clone()) == QQ.normal(f)).then_some(factors)
}

/// The factors of `f` whose images are irreducible.
fn true_factors(f: &Scalar, x: Symbol, image: &Image) -> Vec<Scalar> {
    let lifted = Lifted::new(QQ, f, x, image);
    let mut rest = lifted.centred.clone();
    let mut found = Vec::new();
    for series in &lifted.series {
        if let Some(candidate) = lifted.candidate(&rest, &[series])
            && let Some(quotient) = QQ.whole_quotient(&rest, &candidate)
        {
            rest = quotient;
            found.push(lifted.moved_back(&candidate));
        }
    }
    found
}
