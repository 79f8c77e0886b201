//! The gcd from its images modulo primes (Brown, 1971).
//!
//! The gcd of two images is the image of the gcd, but at a few primes, where its degree is higher. A
//! common divisor of the least degree that was seen is therefore the greatest.

use crate::algorithms::modular::{FloatField, Primes};
use crate::base::context::paced;
use crate::base::cutoffs::KRONECKER_QUOTIENT_TERMS;
use crate::base::ring::integer::kronecker;
use crate::base::ring::{Domain, Field, GcdDomain, Integer, Integers, Ring, Univariate, exact};

/// A candidate is tried when it is this many bits shorter than the product of the primes.
const SPARE_BITS: u64 = 8;

/// `a / b` over the integers, if there is such a polynomial. Neither is 0.
pub fn quotient(a: &Vec<Integer>, b: &Vec<Integer>) -> Option<Vec<Integer>> {
    if a.len().saturating_sub(b.len()).min(b.len()) >= KRONECKER_QUOTIENT_TERMS {
        return kronecker::quotient(a, b);
    }
    Univariate(Integers).divide(a, b)
}

/// The polynomial over its content, with a positive leading coefficient.
fn primitive_part(f: &[Integer]) -> Vec<Integer> {
    let content = Integers.gcd_of(f.iter().rev()) * Integers.unit(&f[f.len() - 1]);
    paced(f).map(|c| exact(&Integers, c, &content)).collect()
}

/// The primitive part of the gcd of two polynomials that are not 0.
pub fn primitive_gcd(a: &Vec<Integer>, b: &Vec<Integer>) -> Vec<Integer> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    // Some multiple of the gcd has this leading coefficient, which fixes the scale of each image.
    let leading = Integers.gcd(&a[a.len() - 1], &b[b.len() - 1]);
    let mut candidate = Vec::new();
    let mut modulus = Integer::ONE;
    let mut primes = Primes::largest();
    loop {
        let field = primes.draw();
        let ring = Univariate(field);
        let scale = field.image(&leading);
        if field.is_zero(&scale) {
            continue;
        }
        let [left, right] =
            [long, short].map(|f| ring.trimmed(paced(f).map(|c| field.image(c)).collect()));
        let image = ring.scaled(&ring.gcd(&left, &right), &scale);
        if image.len() == 1 {
            return vec![Integer::ONE];
        }
        if candidate.is_empty() && image.len() == short.len() {
            let divisor = primitive_part(short);
            if quotient(long, &divisor).is_some() {
                return divisor;
            }
        }
        if candidate.is_empty() || image.len() < candidate.len() {
            candidate = vec![Integer::ZERO; image.len()];
            modulus = Integer::ONE;
        } else if image.len() > candidate.len() {
            continue;
        }
        include_image(&mut candidate, &modulus, field, &image);
        modulus = modulus * field.prime();
        if candidate.iter().all(|c| c.bits() + SPARE_BITS <= modulus.bits()) {
            let divisor = primitive_part(&candidate);
            if quotient(short, &divisor).is_some() && quotient(long, &divisor).is_some() {
                return divisor;
            }
        }
    }
}

/// Adds small multiples of the `modulus` to the coefficients, so that they also have this image.
pub fn include_image(
    coefficients: &mut [Integer],
    modulus: &Integer,
    field: FloatField,
    image: &[f64],
) {
    let inverse = field.inverse(&field.image(modulus));
    for (c, wanted) in paced(coefficients).zip(image) {
        let digit = field.mul(&field.sub(&field.image(c), wanted), &inverse);
        c.subtract_product(modulus, &(digit as i64).into());
    }
}
