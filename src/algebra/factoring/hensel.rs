//! Hensel's lemma: a factorisation into coprime parts modulo m gives one modulo m² (Zassenhaus,
//! 1969). Many factors are lifted as two halves, and then within each half.

use crate::base::context::parallel;
use crate::base::ring::{
    Bezout, Dense, Euclidean, GcdDomain, Integer, Integers, Remainders, Residues, Ring, Univariate,
    product,
};

/// The monic factors modulo `prime^exponent` that the monic `factors` of `f` modulo `prime` lift
/// to.
pub fn lift(
    f: &[Integer],
    factors: &[Dense<Integers>],
    prime: &Integer,
    exponent: u64,
) -> Vec<Dense<Integers>> {
    let modulo = |exponent: u64| Univariate(Residues::new(prime.pow(exponent)));
    let monic =
        |ring: &Univariate<Residues>| ring.normal(&f.iter().map(|c| ring.0.reduce(c)).collect());
    if factors.len() == 1 {
        return vec![monic(&modulo(exponent))];
    }
    let field = modulo(1);
    let (left, right) = factors.split_at(factors.len() / 2);
    // Throughout, f = g·h and s·g + t·h = 1 modulo the power that has been reached.
    let mut g = product(&field, left.iter().cloned());
    let mut h = product(&field, right.iter().cloned());
    let Bezout { mut s, mut t, .. } = field.bezout(&g, &h);
    for reached in doublings_up_to(exponent) {
        let ring = modulo(reached);
        // The error times each weight, modulo its factor.
        let corrections = |error: &Dense<Integers>,
                           weights: [&Dense<Integers>; 2],
                           factors: [&Dense<Integers>; 2]| {
            let correction = |k: usize| {
                let residues = Remainders::new(&ring, factors[k].clone());
                residues.mul(&residues.reduce(error), weights[k])
            };
            parallel::map(2, 1000 * f.len(), correction)
        };
        let error = ring.sub(&monic(&ring), &ring.mul(&g, &h));
        let found = corrections(&error, [&t, &s], [&g, &h]);
        g = ring.add(&g, &found[0]);
        h = ring.add(&h, &found[1]);
        if reached < exponent {
            let error = ring.sub(&ring.one(), &ring.add(&ring.mul(&s, &g), &ring.mul(&t, &h)));
            let found = corrections(&error, [&t, &s], [&g, &h]);
            t = ring.add(&t, &found[0]);
            s = ring.add(&s, &found[1]);
        }
    }
    let halves = [(g, left), (h, right)];
    parallel::map(2, 1000 * f.len(), |k| lift(&halves[k].0, halves[k].1, prime, exponent)).concat()
}

/// The exponents after 1 that end at `last`, each at most twice the one before.
fn doublings_up_to(last: u64) -> Vec<u64> {
    let mut exponents = Vec::new();
    let mut exponent = last;
    while exponent > 1 {
        exponents.push(exponent);
        exponent = exponent.div_ceil(2);
    }
    exponents.reverse();
    exponents
}
