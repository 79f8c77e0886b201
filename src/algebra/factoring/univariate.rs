//! Factors of a polynomial in one indeterminate over the integers (Zassenhaus, 1969): factor it
//! modulo a prime, lift those factors, and recombine them.

use super::cyclotomic::binomial_factors;
use super::finite::{distinct_degree_factors, equal_degree_factors};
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

/// The irreducible factors of a primitive polynomial that is square-free.
///
/// The degrees of the factors modulo a few primes often prove that there is only one
/// (Musser, 1978).
pub fn irreducible_factors(f: &[Integer]) -> Vec<Vec<Integer>> {
    if let Some(factors) = binomial_factors(f) {
        return factors;
    }
    let degree = f.len() - 1;
    // Whether a true factor may have each degree.
    let mut possible = vec![true; degree + 1];
    let mut patterns = Vec::new();
    for pattern in candidate_primes().filter_map(|field| Pattern::of(f, field)).take(PRIMES_TRIED) {
        for (possible, here) in possible.iter_mut().zip(subset_sums(&pattern.degrees, degree)) {
            *possible &= here;
        }
        if !possible[1..degree].contains(&true) {
            return vec![f.to_vec()];
        }
        patterns.push(pattern);
    }
    let fewest = patterns.into_iter().min_by_key(|pattern| pattern.degrees.len());
    let Some(Pattern { field, groups, .. }) = fewest else { out_of_primes() };
    let lifted = |factor: Vec<f64>| factor.into_iter().map(|c| field.lift(c)).collect();
    let factors: Vec<_> =
        equal_degree_factors(&Univariate(field), groups).into_iter().map(lifted).collect();
    recombination::true_factors(f, &field.prime(), &factors)
}

/// How a polynomial factors modulo one prime.
struct Pattern {
    field: FloatField,
    /// Each degree, with the product of the factors that have it.
    groups: Vec<(usize, Vec<f64>)>,
    /// That of each factor.
    degrees: Vec<usize>,
}

impl Pattern {
    /// There is none if the image has a lower degree or a repeated factor.
    fn of(f: &[Integer], field: FloatField) -> Option<Pattern> {
        let ring = Univariate(field);
        let image = ring.normal(&ring.trimmed(f.iter().map(|c| field.image(c)).collect()));
        if image.len() != f.len() || !ring.is_square_free(&image) {
            return None;
        }
        let groups = distinct_degree_factors(&ring, &image);
        let degrees =
            groups.iter().flat_map(|(d, product)| vec![*d; (product.len() - 1) / d]).collect();
        Some(Pattern { field, groups, degrees })
    }
}

/// For each number up to `total`, whether some of the `parts` add up to it.
fn subset_sums(parts: &[usize], total: usize) -> Vec<bool> {
    let mut is_sum = vec![false; total + 1];
    is_sum[0] = true;
    for &part in parts {
        // Going down uses each part at most once.
        for sum in (part..=total).rev() {
            is_sum[sum] |= is_sum[sum - part];
        }
    }
    is_sum
}
