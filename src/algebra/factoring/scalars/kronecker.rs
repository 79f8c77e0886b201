//! Factors in several indeterminates over a field too small for a good point (Kronecker, 1882).
//!
//! Powers of one indeterminate stand for the others, so far apart that no two monomials meet. The
//! image of each true factor is then a product of factors of the image, and subsets are tried.

use super::lifting::{Point, shifted};
use super::subsets::recombined;
use crate::algebra::coefficients::Number;
use crate::algebra::factoring::finite::random_coefficients;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::{Picks, reserve};
use crate::base::ring::polynomial::Monomial;
use crate::base::ring::{product, sum};
use crate::base::symbol::Symbol;

/// The image of a sparse polynomial has many factors, so shifted ones are tried too.
const SHIFTS: usize = 3;
const FEW_FACTORS: usize = 6;

/// Each indeterminate, with one more than its degree. The first stands for all.
type Radices = [(Symbol, u64)];
/// Factors a polynomial in one indeterminate.
pub type FactorImage = fn(&Scalars, &Scalar) -> Vec<(Scalar, u64)>;

fn packed(ring: &Scalars, f: &Scalar, radices: &Radices) -> Scalar {
    let term = |(monomial, c): &(Monomial, Number)| {
        let digits = radices.iter().rev();
        let exponent =
            digits.fold(0, |exponent, &(x, radix)| exponent * radix + monomial.exponent(x));
        Scalar::term(Monomial::power(radices[0].0, exponent), c.clone())
    };
    sum(ring, f.as_fraction().numerator().terms().iter().map(term))
}

fn unpacked(ring: &Scalars, image: &Scalar, radices: &Radices) -> Scalar {
    let term = |(monomial, c): &(Monomial, Number)| {
        let mut rest = monomial.degree();
        let mut powers = Vec::new();
        for &(x, radix) in radices {
            powers.extend(Some((x, rest % radix)).filter(|power| power.1 > 0));
            rest /= radix;
        }
        (Monomial::from_sorted(powers), c.clone())
    };
    ring.polynomials().collect(image.as_fraction().numerator().terms().iter().map(term)).into()
}

/// For `f` without repeated factors.
pub fn irreducible_factors(ring: &Scalars, f: &Scalar, factor_image: FactorImage) -> Vec<Scalar> {
    let degrees = f.as_fraction().numerator().degrees();
    let radices = Vec::from_iter(degrees.into_iter().map(|(x, degree)| (x, degree + 1)));
    let names = Vec::from_iter(radices.iter().map(|radix| radix.0));
    reserve(radices.iter().map(|radix| radix.1 as f64).product::<f64>() * 1000.0);
    let mut picks = Picks::new();
    let mut trials: Vec<(Point, Scalar, Vec<Scalar>)> = Vec::new();
    while trials.len() <= SHIFTS && trials.iter().all(|trial| trial.2.len() > FEW_FACTORS) {
        let steps =
            if trials.is_empty() { Point::new() } else { random_point(ring, &names, &mut picks) };
        let moved = shifted(ring, f, &steps, false);
        let powers = factor_image(ring, &packed(ring, &moved, &radices)).into_iter();
        let parts = powers.flat_map(|(part, k)| std::iter::repeat_n(part, k as usize)).collect();
        trials.push((steps, moved, parts));
    }
    let fewest = trials.into_iter().min_by_key(|trial| trial.2.len());
    let (steps, moved, parts) = fewest.expect("there is a first trial");
    let candidate = |_: &Scalar, chosen: &[&Scalar]| {
        Some(unpacked(ring, &product(ring, chosen.iter().copied().cloned()), &radices))
    };
    let factors = recombined(ring, moved, parts, candidate);
    factors.iter().map(|factor| ring.normal(&shifted(ring, factor, &steps, true))).collect()
}

pub fn random_point(ring: &Scalars, names: &[Symbol], picks: &mut Picks) -> Point {
    let numbers = random_coefficients(&ring.coefficients, picks.pick(), names.len());
    names.iter().copied().zip(numbers.into_iter().map(Scalar::from)).collect()
}
