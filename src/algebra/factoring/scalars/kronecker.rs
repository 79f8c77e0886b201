//! Factors in several indeterminates over a finite field (Kronecker, 1882).
//!
//! Powers of one indeterminate stand for the others, so far apart that no two monomials meet. The
//! image of each true factor is then a product of factors of the image, and subsets are tried.

use crate::algebra::coefficients::Number;
use crate::algebra::factoring::finite::random_coefficients;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::{Picks, checkpoint, reserve};
use crate::base::ring::polynomial::Monomial;
use crate::base::ring::{Ring, product, sum};
use crate::base::symbol::Symbol;

/// The image of a sparse polynomial has many factors, so shifted ones are tried too.
const SHIFTS: usize = 3;
const FEW_FACTORS: usize = 6;
/// About one polynomial of degree n in n is irreducible.
const POINTS_PER_DEGREE: u64 = 6;

/// Each indeterminate, with one more than its degree. The first stands for all.
type Radices = [(Symbol, u64)];
/// Factors a polynomial in one indeterminate.
type FactorImage = fn(&Scalars, &Scalar) -> Vec<(Scalar, u64)>;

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

/// `f` with each indeterminate moved by its step.
fn shifted(ring: &Scalars, f: &Scalar, radices: &Radices, steps: &[Scalar]) -> Scalar {
    radices.iter().zip(steps).fold(f.clone(), |f, (&(x, _), step)| {
        ring.substituted(f.as_fraction().numerator(), x, &ring.add(&Scalar::variable(x), step))
    })
}

/// Whether numbers for all indeterminates but `x` leave an irreducible of the same degree. That
/// proves `f` irreducible, as each of its factors has `x`.
fn has_irreducible_image(ring: &Scalars, f: &Scalar, x: Symbol, factor_image: FactorImage) -> bool {
    let others =
        Vec::from_iter(f.as_fraction().numerator().degrees().into_keys().filter(|&y| y != x));
    let degree = f.degree_in(x);
    let mut picks = Picks::new();
    (0..POINTS_PER_DEGREE * degree).any(|_| {
        let numbers = random_coefficients(&ring.coefficients, picks.pick(), others.len());
        let at_number = |f: Scalar, (&y, c): (&Symbol, Number)| {
            ring.substituted(f.as_fraction().numerator(), y, &c.into())
        };
        let image = others.iter().zip(numbers).fold(f.clone(), at_number);
        image.degree_in(x) == degree && matches!(factor_image(ring, &image)[..], [(_, 1)])
    })
}

/// The first choice of `size` more `parts`, from the one at `start` on, that passes the `test`.
fn first_subset<T>(
    parts: &[Scalar],
    start: usize,
    size: usize,
    chosen: &mut Vec<usize>,
    test: &dyn Fn(&[usize]) -> Option<T>,
) -> Option<T> {
    if size == 0 {
        checkpoint();
        return test(chosen);
    }
    // Equal parts are neighbours, and one of them is as good as another.
    for k in (start..parts.len()).filter(|&k| k == start || parts[k] != parts[k - 1]) {
        chosen.push(k);
        if let Some(found) = first_subset(parts, k + 1, size - 1, chosen, test) {
            return Some(found);
        }
        chosen.pop();
    }
    None
}

fn recombined(
    ring: &Scalars,
    mut f: Scalar,
    mut parts: Vec<Scalar>,
    radices: &Radices,
) -> Vec<Scalar> {
    let mut found = Vec::new();
    let mut size = 1;
    while 2 * size <= parts.len() {
        let divides = |chosen: &[usize]| {
            let image = product(ring, chosen.iter().map(|&k| parts[k].clone()));
            let candidate = unpacked(ring, &image, radices);
            Some((ring.whole_quotient(&f, &candidate)?, candidate))
        };
        let mut chosen = Vec::new();
        let Some((quotient, factor)) = first_subset(&parts, 0, size, &mut chosen, &divides) else {
            size += 1;
            continue;
        };
        for k in chosen.into_iter().rev() {
            parts.remove(k);
        }
        f = quotient;
        found.push(factor);
    }
    found.push(f);
    found
}

/// For `f` without repeated factors, and without one that lacks `x`.
pub fn irreducible_factors(
    ring: &Scalars,
    f: &Scalar,
    x: Symbol,
    factor_image: FactorImage,
) -> Vec<Scalar> {
    if has_irreducible_image(ring, f, x, factor_image) {
        return vec![f.clone()];
    }
    let degrees = f.as_fraction().numerator().degrees();
    let radices = Vec::from_iter(degrees.into_iter().map(|(x, degree)| (x, degree + 1)));
    reserve(radices.iter().map(|radix| radix.1 as f64).product::<f64>() * 1000.0);
    let mut picks = Picks::new();
    let mut trials: Vec<(Vec<Scalar>, Scalar, Vec<Scalar>)> = Vec::new();
    while trials.len() <= SHIFTS && trials.iter().all(|trial| trial.2.len() > FEW_FACTORS) {
        let mut steps = vec![Scalar::ZERO; radices.len()];
        if !trials.is_empty() {
            let numbers = random_coefficients(&ring.coefficients, picks.pick(), radices.len());
            steps = numbers.into_iter().map(Scalar::from).collect();
        }
        let moved = shifted(ring, f, &radices, &steps);
        let powers = factor_image(ring, &packed(ring, &moved, &radices)).into_iter();
        let parts = powers.flat_map(|(part, k)| std::iter::repeat_n(part, k as usize)).collect();
        trials.push((steps, moved, parts));
    }
    let fewest = trials.into_iter().min_by_key(|trial| trial.2.len());
    let (steps, moved, parts) = fewest.expect("there is a first trial");
    let back = Vec::from_iter(steps.iter().map(|step| ring.neg(step)));
    let factors = recombined(ring, moved, parts, &radices);
    factors.iter().map(|factor| ring.normal(&shifted(ring, factor, &radices, &back))).collect()
}
