use super::*;
use crate::base::context::Random;
use crate::base::cutoffs::{HALF_GCD_BITS, RECIPROCAL_BITS, SHARED_TRANSFORM_BITS, TRANSFORM_BITS};
use crate::base::ring::{Euclidean, GcdDomain, Ring, Univariate};

fn samples() -> Vec<Integer> {
    let mut random = Random::from_seed(2);
    let mut samples: Vec<Integer> = [0, 1, -1, 2, i64::MAX, i64::MIN].map(Integer::from).into();
    for bits in [5, 40, 63, 64, 65, 127, 128, 129, 192, 500, 3000] {
        let power = Integer::ONE << bits;
        samples.extend([Integer::random(&mut random, bits), &power - Integer::ONE, -power]);
    }
    samples
}

fn pairs() -> impl Iterator<Item = (Integer, Integer)> {
    samples().into_iter().flat_map(|a| samples().into_iter().map(move |b| (a.clone(), b)))
}

#[test]
fn words_and_boxes_agree_with_num_bigint() {
    for (a, b) in pairs() {
        let x = a.big().into_owned();
        let y = b.big().into_owned();
        assert_eq!(&a + &b, Integer::from_big(&x + &y));
        assert_eq!(&a - &b, Integer::from_big(&x - &y));
        assert_eq!(&a * &b, Integer::from_big(&x * &y));
        assert_eq!(a.cmp(&b), x.cmp(&y));
        assert_eq!(
            Integers.dot(&vec![a.clone(); 5], &vec![b.clone(); 5]),
            Integer::from_big(x * y * 5)
        );
        if !b.is_zero() {
            let (quotient, remainder) = a.div_mod_floor(&b);
            assert_eq!(quotient * &b + &remainder, a);
            assert!(remainder.abs() < b.abs() && remainder.signum() != -b.signum());
            assert_eq!(a.modulo(&b.abs()), a.div_mod_floor(&b.abs()).1);
        }
    }
}

#[test]
fn bezout_proves_the_gcd() {
    let common: Integer = "123456789012345678901234567890123".parse().unwrap();
    for (a, b) in pairs().flat_map(|(a, b)| [(&a * &common, &b * &common), (a, b)]) {
        let found = Integers.bezout(&a, &b);
        assert_eq!(&found.s * &a + &found.t * &b, found.gcd);
        assert_eq!(Integers.gcd(&a, &b), found.gcd);
        if !found.gcd.is_zero() {
            assert!(a.modulo(&found.gcd).is_zero() && b.modulo(&found.gcd).is_zero());
        }
    }
}

#[test]
fn lehmer_stops_at_the_same_remainder_as_euclid() {
    let mut random = Random::from_seed(3);
    for round in 0..400 {
        let a = Integer::random(&mut random, 2 * round + 8).abs() + Integer::ONE;
        let b = Integer::random(&mut random, 900).modulo(&a);
        let bits = random.below(a.bits());
        let mut old = (a.clone(), Integer::ZERO);
        let mut new = (b.clone(), Integer::ONE);
        while new.0.bits() > bits {
            let (quotient, remainder) = old.0.div_mod_floor(&new.0);
            (old, new) = (new.clone(), (remainder, old.1 - quotient * new.1));
        }
        assert_eq!(remainder_below(&a, &b, bits), new);
    }
}

/// A random number, the greatest and the least with this many bits.
fn of_length(random: &mut Random, bits: u64) -> [Integer; 3] {
    let least = Integer::ONE << (bits - 1);
    [&least + Integer::random(random, bits - 1).abs(), (&least << 1) - Integer::ONE, least]
}

#[test]
fn long_products_and_quotients_agree_with_num_bigint() {
    let mut random = Random::from_seed(4);
    let lengths = [TRANSFORM_BITS - 1, TRANSFORM_BITS, 9001, RECIPROCAL_BITS + 1, 70_000, 300_001];
    let numbers = lengths.map(|bits| of_length(&mut random, bits));
    for a in numbers.as_flattened() {
        for b in numbers.as_flattened() {
            let product = a * b;
            assert!(*product.big() == &*a.big() * &*b.big());
            assert!(product.div_mod_floor(b) == (a.clone(), Integer::ZERO));
            let below = (a - Integer::ONE, b - Integer::ONE);
            assert!((&product - Integer::ONE).div_mod_floor(b) == below);
        }
    }
}

#[test]
fn a_product_by_halves_is_the_same() {
    let mut random = Random::from_seed(4);
    for short_bits in [300, 900] {
        let [a, b] = [1000, short_bits]
            .map(|bits| Integer::random(&mut random, bits).big().magnitude().clone());
        assert_eq!(long_product::by_halves(&a, &b), a * b);
    }
}

#[test]
fn shared_transforms_agree_with_single_products() {
    let mut random = Random::from_seed(5);
    for bits in [SHARED_TRANSFORM_BITS / 2, 3000, 20_000] {
        let mut draw = |count: usize| {
            let entry =
                |k| Integer::random(&mut random, if k % 7 == 3 { 0 } else { bits + k as u64 });
            Vec::from_iter((0..count).map(entry))
        };
        let [rows, columns] = [draw(4 * 5), draw(3 * 5)];
        assert_eq!(suits_transforms(&rows, &columns, 5), bits > SHARED_TRANSFORM_BITS);
        let pairs =
            rows.chunks(5).flat_map(|row| columns.chunks(5).map(move |column| (row, column)));
        let expected = Vec::from_iter(pairs.map(|(row, column)| Integers.dot(row, column)));
        assert!(dots(&rows, &columns, 5) == expected);
    }
}

#[test]
fn halves_stop_at_the_same_remainder_as_lehmer() {
    let mut random = Random::from_seed(6);
    // Quotients that are all 1, all short, and now and then long.
    for quotient_bits in [[0, 0], [2, 5], [1, 3000], [1, 30_000]] {
        for common_bits in [1, 20_000] {
            let mut a = Integer::random(&mut random, common_bits).abs() + Integer::ONE;
            let mut b = Integer::ZERO;
            while b.bits() < common_bits + HALF_GCD_BITS + 9000 {
                let bits = quotient_bits[usize::from(random.below(900) == 0)];
                let quotient = Integer::random(&mut random, bits).abs() + Integer::ONE;
                (a, b) = (&a * quotient + b, a);
            }
            for stop in [0, 1, common_bits + 1, common_bits + random.below(9000)] {
                let plain = lehmer::Remainders::until_below(&a, &b, stop, 1);
                let expected = (plain.remainders()[1].clone(), plain.cofactors(0)[1].clone());
                assert!(remainder_below(&a, &b, stop) == expected);
            }
            let found = Integers.bezout(&a, &b);
            assert!(
                &found.s * &a + &found.t * &b == found.gcd && Integers.gcd(&b, &a) == found.gcd
            );
            assert!(a.modulo(&found.gcd).is_zero() && b.modulo(&found.gcd).is_zero());
        }
    }
}

#[test]
fn packed_polynomials_multiply_and_divide() {
    let mut random = Random::from_seed(7);
    for (length, bits) in [(1, 1), (7, 1), (40, 29), (9, 62), (7, 200)] {
        let mut draw = |length| {
            let mut all = Vec::from_iter((0..length).map(|_| Integer::random(&mut random, bits)));
            all.push(Integer::ONE - (Integer::ONE << bits));
            all
        };
        let [a, b] = [draw(length), draw(5)];
        let mut product = kronecker::product(&a, &b);
        assert_eq!(product, Univariate(Integers).mul(&a, &b));
        assert_eq!(kronecker::quotient(&product, &b), Some(a));
        product[0] = &product[0] + Integer::ONE;
        assert_eq!(kronecker::quotient(&product, &b), None);
    }
    // The quotient has far larger coefficients than the dividend.
    let ring = Univariate(Integers);
    let power =
        |f: &[i64]| crate::base::ring::power(&ring, &f.iter().map(|&c| c.into()).collect(), 40);
    let quotient = kronecker::quotient(&power(&[-1, 0, 0, 0, 0, 0, 0, 0, 1]), &power(&[-1, 1]));
    assert_eq!(quotient, Some(power(&[1; 8])));
}

#[test]
fn decimal_text_reads_back() {
    let long = [
        Integer::from(10).pow(4096),
        Integer::from(10).pow(20000) + Integer::ONE,
        Integer::from(10).pow(65536) - Integer::ONE,
        -Integer::from(7).pow(130_000),
    ];
    for n in samples().into_iter().chain(long) {
        assert_eq!(n.to_string(), n.big().to_string());
        assert_eq!(n.to_string().parse::<Integer>().unwrap(), n);
    }
    assert!(["", "-", "1.5", "+1"].iter().all(|text| text.parse::<Integer>().is_err()));
}

#[test]
fn centred_digits_add_up() {
    for (n, width) in samples().into_iter().flat_map(|n| [(n.clone(), 16), (n, 23)]) {
        let digits: Vec<_> = n.centred_digits(width).collect();
        assert!(digits.iter().all(|digit| digit.abs() <= f64::from(1 << (width - 1))));
        let horner =
            |sum: Integer, &digit: &f64| (sum << width.into()) + Integer::from(digit as i64);
        assert_eq!(digits.iter().rev().fold(Integer::ZERO, horner), n);
    }
}

#[test]
fn dot_products_carry_across_limbs_of_every_length() {
    let all_ones = |bits: u64| (Integer::ONE << bits) - Integer::ONE;
    let sizes = [0, 63, 64, 128, 1024, 1025].map(all_ones);
    for (a, b) in sizes.iter().flat_map(|a| sizes.iter().map(move |b| (a, b))) {
        let left = [vec![a.clone(); 9], vec![-a, i64::MIN.into()]].concat();
        let right = vec![b.clone(); 11];
        let expected = a * b * Integer::from(8) - (b << 63);
        assert_eq!(super::dot(left.iter().zip(&right)), expected);
    }
}

#[test]
fn dot_products_match_term_by_term_sums_of_mixed_sizes_and_signs() {
    let random = &mut Random::from_seed(1);
    for length in (0..2000).map(|round| round % 7) {
        let mut draw = || {
            let bits = [0, 1, 63, 63, 64, 128, 1024, 1100][random.below(8) as usize];
            Integer::random(random, bits)
        };
        let pairs: Vec<_> = (0..length).map(|_| (draw(), draw())).collect();
        let expected = pairs.iter().fold(Integer::ZERO, |sum, (a, b)| sum + a * b);
        assert_eq!(super::dot(pairs.iter().map(|(a, b)| (a, b))), expected);
    }
}

#[test]
fn long_square_roots_are_rounded_down() {
    let random = &mut Random::from_seed(7);
    for bits in [2040, 2049, 2050, 5000, 40_001] {
        let root = Integer::random(random, bits).abs();
        let square = &root * &root;
        assert_eq!(square.floor_sqrt(), root);
        assert_eq!((&square + (&root << 1)).floor_sqrt(), root);
        assert_eq!((square - Integer::ONE).floor_sqrt(), root - Integer::ONE);
    }
}

#[test]
fn shared_factors_cancel_as_gcds_do() {
    let powers = [(2, 200), (3, 5), (3, 100), (251, 9), (1021, 2), (1031, 3), (1_000_003, 7)];
    let mut factors = Vec::from_iter(powers.map(|(base, k)| Integer::from(base).pow(k)));
    factors.push((1..300).fold(Integer::ONE, |product, k| product * Integer::from(k)));
    factors.extend(samples().iter().filter(|n| !n.is_zero()).step_by(3).map(Integer::abs));
    let mut numerators = samples();
    numerators.extend(factors.iter().zip(&factors[1..]).map(|(a, b)| -(a * b)));
    // With few numerators, most of a factor is known not to cancel.
    for numerators in numerators.chunks(3).chain([&numerators[..]]) {
        let shared =
            Vec::from_iter(factors.iter().map(|f| SharedFactor::new(f, numerators.iter())));
        for (i, j) in (0..factors.len()).flat_map(|i| (0..=i).map(move |j| (i, j))) {
            let denominator = &factors[i] * &factors[j];
            for n in numerators {
                let gcd = Integers.gcd(n, &denominator);
                let expected = [n, &denominator].map(|part| part.div_mod_floor(&gcd).0);
                assert_eq!(over_shared_factors(n, [&shared[i], &shared[j]]), expected);
            }
        }
    }
}

#[test]
fn gcds_of_two_words_divide_out() {
    let mut random = Random::from_seed(3);
    for (shared, own) in (1..128).flat_map(|shared| [1, 128 - shared].map(|own| (shared, own))) {
        let factor = Integer::random(&mut random, shared).abs() + Integer::ONE;
        let a = Integer::random(&mut random, own).abs() + Integer::ONE;
        let b = &a + Integer::ONE;
        let [x, y] = [&a * &factor, &b * &factor];
        assert_eq!(Integers.gcd(&x, &-&y), factor);
        assert_eq!(Integers.gcd(&x, &x), x);
        assert_eq!(Integers.lcm(&-&x, &-&y), &a * &y);
        assert_eq!(Integers.lcm(&x, &y), a * y);
    }
}
