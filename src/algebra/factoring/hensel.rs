//! Hensel's lemma: a factorisation into coprime parts modulo m gives one modulo m².

use crate::base::ring::{Euclidean, GcdDomain, Integer, Residues, Ring, Univariate, product};

type Poly = Vec<Integer>;

/// The monic factors modulo `prime^exponent` that the monic `factors` of `f` modulo `prime` lift
/// to.
pub fn lift(f: &[Integer], factors: &[Poly], prime: &Integer, exponent: u64) -> Vec<Poly> {
    let modulo = |exponent: u64| Univariate(Residues::new(prime.pow(exponent)));
    let monic =
        |ring: &Univariate<Residues>| ring.normal(&f.iter().map(|c| ring.0.reduce(c)).collect());
    if factors.len() == 1 {
        return vec![monic(&modulo(exponent))];
    }
    let (field, (left, right)) = (modulo(1), factors.split_at(factors.len() / 2));
    let [mut g, mut h] = [left, right].map(|half| product(&field, half.iter().cloned()));
    let bezout = field.bezout(&g, &h);
    let (mut s, mut t) = (bezout.s, bezout.t);
    let halvings =
        std::iter::successors(Some(exponent), |e| Some(e.div_ceil(2))).take_while(|&e| e > 1);
    for exponent in halvings.collect::<Vec<_>>().into_iter().rev() {
        let ring = modulo(exponent);
        let correction =
            |error: &Poly, weight: &Poly, factor: &Poly| ring.rem(&ring.mul(error, weight), factor);
        let error = ring.sub(&monic(&ring), &ring.mul(&g, &h));
        (g, h) =
            (ring.add(&g, &correction(&error, &t, &g)), ring.add(&h, &correction(&error, &s, &h)));
        let error = ring.sub(&ring.one(), &ring.add(&ring.mul(&s, &g), &ring.mul(&t, &h)));
        (s, t) =
            (ring.add(&s, &correction(&error, &s, &h)), ring.add(&t, &correction(&error, &t, &g)));
    }
    [lift(&g, left, prime, exponent), lift(&h, right, prime, exponent)].concat()
}
