use num_bigint::BigInt;
use pulp::Arch;

use super::prime::PRIMES;
use super::*;
use crate::base::context::Random;

#[test]
fn the_primes_have_the_roots_and_the_capacity() {
    let mut product = BigInt::from(1);
    for (k, prime) in PRIMES.iter().enumerate() {
        assert!((2..=prime.0.isqrt()).all(|divisor| prime.0 % divisor != 0));
        assert_eq!(prime.0 as usize % LONGEST, 1);
        // The top digit alone decides the sign.
        assert!(&product * (prime.0 / 2) >= BigInt::from(1) << capacity(k + 1));
        product *= prime.0;
    }
}

#[test]
fn each_instruction_set_agrees_with_the_definition() {
    let mut random = Random::from_seed(1);
    let sizes = [(1, 1, 64), (33, 32, 9), (70, 3, 25), (200, 57, 40), (9000, 9, 55), (64, 65, 64)];
    for (long, short, bits) in sizes {
        // Half of the terms are as large as they can be.
        let mut draw = |k| if k % 2 == 0 { u64::MAX } else { random.word() } >> (64 - bits);
        let [a, b, c] = [long, short, short].map(|count| Vec::from_iter((0..count).map(&mut draw)));
        let mut expected = vec![BigInt::ZERO; long + short - 1];
        for (i, &x) in a.iter().enumerate() {
            for j in 0..short {
                expected[i + j] += BigInt::from(x) * (BigInt::from(b[j]) - c[short - 1 - j]);
            }
        }
        for arch in [Arch::Scalar, Arch::new()] {
            let plan = Convolution::for_arch(arch, expected.len(), 2 * bits + 8).unwrap();
            let reversed = Vec::from_iter(c.iter().rev().copied());
            let [a, b, c] = [&a, &b, &reversed].map(|terms| plan.spectrum(terms));
            let products = [(&b, false), (&c, true)]
                .map(|(other, is_subtracted)| Product { factors: [&a, other], is_subtracted });
            let mut found = Vec::new();
            let take = |term: Wide| found.push((BigInt::from(term.high) << 64) + term.low);
            plan.sum(&products, expected.len(), take);
            assert_eq!(found, expected);
        }
    }
}
