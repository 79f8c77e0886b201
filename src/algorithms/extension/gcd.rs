//! The gcd over a number field, from its images modulo primes (Encarnación, 1995).
//!
//! Modulo a prime the field becomes a ring that may have zero divisors. If Euclid's algorithm meets none, the
//! degree that it finds is at least the true one. So a common divisor of that degree is the greatest.

use super::coordinates::{Coordinates, Extension};
use crate::algorithms::modular::{FloatField, Primes, Quotients};
use crate::algorithms::product::planes::Relations;
use crate::algorithms::univariate::include_image;
use crate::base::ring::{Domain, Euclidean, Integer, Ring, Univariate};

/// Fractions are tried when they are this many bits shorter than the product of the primes.
const SPARE_BITS: u64 = 16;

/// The coordinates of each coefficient, constant first.
pub type InCoordinates = Vec<Vec<Integer>>;

/// The monic gcd of two images, unless a leading coefficient on the way is no unit.
fn by_euclid(
    ring: Extension<FloatField>,
    [mut a, mut b]: [Vec<Coordinates<f64>>; 2],
) -> Option<Vec<Coordinates<f64>>> {
    let polynomials = Univariate(ring.clone());
    while let Some(leading) = b.last() {
        let monic = polynomials.scaled(&b, &ring.divide(&ring.one(), leading)?);
        b = polynomials.rem(&polynomials.trimmed(a), &monic);
        a = monic;
    }
    Some(a)
}

/// The monic gcd of two polynomials that are not 0. `common_divisor` gives the polynomial that has some
/// coordinates, if that divides both.
pub fn gcd_over_number_field<T>(
    relations: &Relations<Integer>,
    sides: [&InCoordinates; 2],
    common_divisor: impl Fn(Quotients) -> Option<T>,
) -> T {
    let mut residues: Vec<Integer> = Vec::new();
    let mut modulus = Integer::ONE;
    let mut tried_bits = 0;
    let mut primes = Primes::largest();
    // Finitely many primes fail or give a higher degree, and enough of the others give the fractions.
    loop {
        let field = primes.draw();
        let image_of = |c: &Vec<Integer>| c.iter().map(|x| field.image(x)).collect();
        let images = sides.map(|f| f.iter().map(image_of).collect());
        let ring = Extension::new(field, relations.map(|c| field.image(c)));
        let Some(gcd) = by_euclid(ring, images) else { continue };
        let image = Vec::from_iter(gcd.into_iter().flatten());
        if residues.is_empty() || image.len() < residues.len() {
            residues = vec![Integer::ZERO; image.len()];
            modulus = Integer::ONE;
            tried_bits = 0;
        } else if image.len() > residues.len() {
            continue;
        }
        include_image(&mut residues, &modulus, field, &image);
        modulus = modulus * field.prime();
        if 4 * modulus.bits() < 5 * tried_bits {
            continue;
        }
        tried_bits = modulus.bits();
        let bits = (tried_bits.saturating_sub(SPARE_BITS) / 2).max(1);
        let fractions =
            Quotients::reconstruct(residues.clone(), &Integer::ONE, &modulus, (bits, bits));
        if let Some(gcd) = fractions.and_then(&common_divisor) {
            return gcd;
        }
    }
}
