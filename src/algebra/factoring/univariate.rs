//! Factors of a polynomial in one indeterminate over the integers (Zassenhaus, 1969): factor it
//! modulo a prime, lift those factors, and recombine them.

use super::finite::{by_degree, derivative, split_all};
use super::recombination;
use crate::algorithms::kernel::MODULUS_BITS;
use crate::algorithms::modular::{FloatField, Primes, out_of_primes, prime_picks};
use crate::base::ring::{GcdDomain, Integer, Univariate};

/// Primes whose factor patterns are compared before one is lifted.
const PRIMES_TRIED: usize = 7;

/// Small primes are the cheapest, but a discriminant may be a multiple of them all.
fn candidate_primes() -> impl Iterator<Item = FloatField> {
    let small = prime_picks(vec![8]);
    let larger = prime_picks((12..=MODULUS_BITS).collect());
    small.chain(larger).chain(Primes::largest())
}

/// The irreducible factors of a primitive polynomial without repeated factors.
///
/// The degrees of the factors modulo a few primes often prove that there is only one.
pub fn irreducible_factors(f: &[Integer]) -> Vec<Vec<Integer>> {
    let degree = f.len() - 1;
    let pattern = |field: FloatField| {
        let ring = Univariate(field);
        let image = ring.normal(&ring.trimmed(f.iter().map(|c| field.image(c)).collect()));
        let is_faithful =
            image.len() == f.len() && ring.gcd(&image, &derivative(&ring, &image)).len() == 1;
        is_faithful.then(|| (field, by_degree(&ring, &image)))
    };
    let (mut possible, mut patterns) = (vec![true; degree + 1], Vec::new());
    for (field, groups) in candidate_primes().filter_map(pattern).take(PRIMES_TRIED) {
        let degrees: Vec<_> =
            groups.iter().flat_map(|(d, product)| vec![*d; (product.len() - 1) / d]).collect();
        let mut sums: Vec<_> = (0..=degree).map(|sum| sum == 0).collect();
        for &d in &degrees {
            (d..=degree).rev().for_each(|sum| sums[sum] |= sums[sum - d]);
        }
        possible.iter_mut().zip(sums).for_each(|(possible, here)| *possible &= here);
        if !possible[1..degree].contains(&true) {
            return vec![f.to_vec()];
        }
        patterns.push((degrees.len(), field, groups));
    }
    let fewest = patterns.into_iter().min_by_key(|pattern| pattern.0);
    let (_, field, groups) = fewest.unwrap_or_else(|| out_of_primes());
    let lifted = |factor: Vec<f64>| factor.into_iter().map(|c| field.lift(c)).collect();
    let factors: Vec<_> = split_all(&Univariate(field), groups).into_iter().map(lifted).collect();
    recombination::true_factors(f, &field.prime(), &factors)
}
