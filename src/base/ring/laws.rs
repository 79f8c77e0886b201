//! The laws that every ring object must obey, checked on sample elements.

use super::{Domain, Euclidean, GcdDomain, Ring, exact};

#[track_caller]
pub fn assert_equal<R: Ring>(ring: &R, a: &R::Element, b: &R::Element) {
    assert!(ring.is_zero(&ring.sub(a, b)), "{a:?} differs from {b:?}");
}

fn triples<E>(samples: &[E]) -> impl Iterator<Item = (&E, &E, &E)> {
    assert!(samples.len() >= 3, "the laws need samples");
    let pairs = samples.iter().flat_map(move |a| samples.iter().map(move |b| (a, b)));
    pairs.flat_map(move |(a, b)| samples.iter().map(move |c| (a, b, c)))
}

pub fn ring<R: Ring>(r: &R, samples: &[R::Element]) {
    assert!(r.is_zero(&r.zero()) && r.is_one(&r.one()) && !r.is_zero(&r.one()));
    for (a, b, c) in triples(samples) {
        assert_equal(r, &r.add(a, &r.zero()), a);
        assert_equal(r, &r.mul(a, &r.one()), a);
        assert_equal(r, &r.add(a, &r.neg(b)), &r.sub(a, b));
        assert_equal(r, &r.add(&r.sub(a, b), b), a);
        assert_equal(r, &r.add(a, b), &r.add(b, a));
        assert_equal(r, &r.mul(a, b), &r.mul(b, a));
        assert_equal(r, &r.add(&r.add(a, b), c), &r.add(a, &r.add(b, c)));
        assert_equal(r, &r.mul(&r.mul(a, b), c), &r.mul(a, &r.mul(b, c)));
        let spread = r.add(&r.mul(a, b), &r.mul(a, c));
        assert_equal(r, &r.mul(a, &r.add(b, c)), &spread);
        assert_equal(r, &r.dot(&[a.clone(), c.clone()], &[b.clone(), a.clone()]), &spread);
        let mut row = [a.clone()];
        r.sub_scaled(&mut row, b, std::slice::from_ref(c));
        r.scale(&mut row, c);
        assert_equal(r, &row[0], &r.mul(&r.sub(a, &r.mul(b, c)), c));
    }
}

pub fn domain<R: Domain>(r: &R, samples: &[R::Element]) {
    ring(r, samples);
    for (a, b, _) in triples(samples).filter(|(_, b, _)| !r.is_zero(b)) {
        assert_equal(r, &exact(r, &r.mul(a, b), b), a);
        if let Some(quotient) = r.divide(a, b) {
            assert_equal(r, &r.mul(&quotient, b), a);
        }
    }
}

pub fn gcd_domain<R: GcdDomain>(r: &R, samples: &[R::Element]) {
    domain(r, samples);
    for (a, b, c) in triples(samples).filter(|(_, b, _)| !r.is_zero(b)) {
        let gcd = r.gcd(a, b);
        assert!(r.divide(a, &gcd).is_some() && r.divide(b, &gcd).is_some());
        assert_equal(r, &r.gcd(&r.mul(a, c), &r.mul(b, c)), &r.normal(&r.mul(&gcd, c)));
    }
}

pub fn euclidean<R: Euclidean>(r: &R, samples: &[R::Element]) {
    gcd_domain(r, samples);
    for (a, b, c) in triples(samples).filter(|(_, b, _)| !r.is_zero(b)) {
        let (quotient, remainder) = r.div_rem(a, b);
        assert_equal(r, &r.add(&r.mul(&quotient, b), &remainder), a);
        assert_equal(r, &r.rem(&r.add(a, &r.mul(b, c)), b), &remainder);
        let bezout = r.bezout(a, b);
        assert_equal(r, &bezout.gcd, &r.gcd(a, b));
        assert_equal(r, &r.add(&r.mul(&bezout.s, a), &r.mul(&bezout.t, b)), &bezout.gcd);
    }
}

mod tests {
    use crate::base::context::Random;
    use crate::base::ring::{Gaussians, Integer, Integers, RATIONALS, Residues, Univariate};

    fn integers() -> Vec<Integer> {
        let random = &mut Random::from_seed(1);
        [0, 1, 3, 62, 64, 200].map(|bits| Integer::random(random, bits)).into()
    }

    #[test]
    fn residues_obey_the_laws() {
        for (modulus, prime) in
            [(2.into(), true), (12.into(), false), ((Integer::ONE << 89) - Integer::ONE, true)]
        {
            let ring = Residues::new(modulus);
            let samples: Vec<_> = integers().iter().map(|n| ring.reduce(n)).collect();
            if prime { super::domain(&ring, &samples) } else { super::ring(&ring, &samples) }
        }
    }

    #[test]
    fn gaussian_integers_obey_the_laws() {
        let samples = [[0, 0], [0, -1], [1, 1], [-2, 0], [3, -4], [-7, 11], [-5, -15]];
        super::euclidean(&Gaussians, &samples.map(|parts| parts.map(Integer::from)));
    }

    #[test]
    fn rationals_obey_the_laws() {
        let fraction = |(n, d): (&Integer, i64)| RATIONALS.fraction(n, &d.into());
        let samples: Vec<_> = integers().iter().zip([1, -2, 6, 9, 1, 30]).map(fraction).collect();
        super::domain(&RATIONALS, &samples);
    }

    #[test]
    fn univariate_polynomials_obey_the_laws() {
        let samples: [&[i64]; 5] = [&[], &[2], &[1, 1], &[6, 0, 1], &[3, 5, 0, 4]];
        let samples = samples.map(|p| p.iter().map(|&c| Integer::from(c)).collect::<Vec<_>>());
        super::domain(&Univariate(Integers), &samples);
        super::euclidean(&Univariate(Residues::new(7.into())), &samples);
    }
}
