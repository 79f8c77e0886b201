//! Planted factors and known roots.

use super::integers::{prime_factors, square_part};
use super::*;
use crate::base::ring::{Integer, Integers, Univariate, product};

fn polynomial(coefficients: &[i64]) -> Vec<Integer> {
    coefficients.iter().map(|&c| c.into()).collect()
}

fn number(digits: &str) -> Integer {
    digits.parse().unwrap()
}

#[test]
fn planted_primes_come_back() {
    let cases: [&[(&str, u64)]; 8] = [
        &[],
        &[("2", 1000), ("3", 5), ("4093", 2), ("4099", 1), ("4111", 1)],
        &[("1000003", 3), ("1000033", 1)],
        &[("2305843009213693951", 6)],
        &[("100000000000000000039", 67)],
        &[("4099", 1009)],
        &[("3", 1), ("100000000000000000039", 2 * 71 * 3)],
        &[("1000000000039", 1), ("100000000000031", 1)],
    ];
    for case in cases {
        let powers: integers::Powers = case.iter().map(|&(p, k)| (number(p), k)).collect();
        let n = product(&Integers, powers.iter().map(|(p, &k)| p.pow(k)));
        assert_eq!(prime_factors(&n), powers);
    }
    assert_eq!(
        square_part(&(number("1000003").pow(2) * Integer::from(72))),
        (6000018.into(), 2.into())
    );
}

#[test]
fn factors_that_split_modulo_every_prime_are_recombined() {
    let mut planted = [
        polynomial(&[576, 0, -960, 0, 352, 0, -40, 0, 1]),
        polynomial(&[1, 0, -10, 0, 1]),
        polynomial(&[1, 0, 0, 0, 1]),
        polynomial(&[-7, 6]),
        polynomial(&[0, 1]),
    ];
    let mut found = irreducible_factors(&product(&Univariate(Integers), planted.clone()));
    found.sort_unstable();
    planted.sort_unstable();
    assert_eq!(found, planted);
}

#[test]
fn a_power_minus_one_has_a_factor_per_divisor() {
    let mut f = vec![Integer::ZERO; 121];
    f[0] = (-1).into();
    f[120] = Integer::ONE;
    let factors = irreducible_factors(&f);
    assert_eq!((factors.len(), product(&Univariate(Integers), factors)), (16, f));
}

#[test]
fn roots_come_to_any_precision() {
    let rounded = |f: &[i64]| -> Vec<[i64; 2]> {
        let thousandths = |part: Integer| (part.to_f64() / 2f64.powi(30) * 1000.0).round() as i64;
        let roots = isolate(&polynomial(f));
        let mut points: Vec<_> =
            roots.iter().map(|root| root.scaled(30).map(thousandths)).collect();
        points.sort_unstable();
        points
    };
    assert_eq!(rounded(&[-1, -1, 0, 1]), [[-662, -562], [-662, 562], [1325, 0]]);
    assert_eq!(rounded(&[1, 0, 3, 0, 1]), [[0, -1618], [0, -618], [0, 618], [0, 1618]]);
    let [real, _] = isolate(&polynomial(&[-2, 0, 1]))[1].scaled(1000);
    assert!((real.abs() - (Integer::from(2) << 2000).floor_sqrt()).abs() <= 3.into());
}

#[test]
fn close_real_roots_are_told_from_a_close_complex_pair() {
    // x²⁰ ∓ 2·(1000x − 1)² has two roots within 10⁻³² of each other.
    for (sign, real) in [(-2, 4), (2, 0)] {
        let mut f = Univariate(Integers).scaled(&polynomial(&[1, -2000, 1_000_000]), &sign.into());
        f.resize(20, Integer::ZERO);
        f.push(Integer::ONE);
        assert_eq!(isolate(&f).iter().filter(|root| root.is_real).count(), real);
    }
}
