//! The factors of xⁿ − 1 and xⁿ + 1, which are the cyclotomic polynomials (Gauss, 1801).

use super::integers::prime_factors;
use crate::base::context::{checkpoint, paced, reserve};
use crate::base::ring::{Integer, Integers, Ring, Univariate};

/// Those of `f`, if it is such a binomial.
pub fn binomial_factors(f: &[Integer]) -> Option<Vec<Vec<Integer>>> {
    let [constant, middle @ .., leading] = f else { return None };
    if !leading.is_one() || !constant.abs().is_one() || !middle.iter().all(Integer::is_zero) {
        return None;
    }
    let n = f.len() - 1;
    let has_roots_of_order = |&order: &usize| {
        (2 * n).is_multiple_of(order) && n.is_multiple_of(order) == constant.is_negative()
    };
    Some((1..=2 * n).filter(has_roots_of_order).map(cyclotomic).collect())
}

pub fn primes_of(n: usize) -> Vec<usize> {
    prime_factors(&n.into()).keys().filter_map(Integer::to_usize).collect()
}

/// Euler's function, which is the degree of a root of unity of this order.
pub fn totient(order: usize) -> usize {
    primes_of(order).into_iter().fold(order, |count, prime| count - count / prime)
}

/// The orders of the roots of unity of a degree. Each is below 7 times it, for every degree that fits in
/// memory.
pub fn orders_of_degree(degree: usize) -> impl Iterator<Item = usize> {
    paced(degree + 1..7 * degree).filter(move |&order| totient(order) == degree)
}

/// The minimal polynomial of 2·cos(2π/order), for an order of 3 or more. It is the cyclotomic polynomial in
/// y = x + 1/x, where xᵏ + x⁻ᵏ obeys the recurrence of Chebyshev's polynomials.
pub fn real_cyclotomic(order: usize) -> Vec<Integer> {
    let ring = Univariate(Integers);
    let coefficients = cyclotomic(order);
    let upper_half = &coefficients[coefficients.len() / 2..];
    let y = vec![Integer::ZERO, Integer::ONE];
    let mut sum = ring.constant(upper_half[0].clone());
    let mut previous = vec![Integer::from(2)];
    let mut current = y.clone();
    for c in &upper_half[1..] {
        checkpoint();
        sum = ring.add(&sum, &ring.mul(&current, &ring.constant(c.clone())));
        let next = ring.sub(&ring.mul(&y, &current), &previous);
        previous = std::mem::replace(&mut current, next);
    }
    sum
}

/// The product of (1 − x^(order/d))^μ(d) over the divisors d, as a power series.
pub fn cyclotomic(order: usize) -> Vec<Integer> {
    if order == 1 {
        return vec![-Integer::ONE, Integer::ONE];
    }
    let degree = totient(order);
    reserve(degree as f64 * size_of::<Integer>() as f64);
    // Each step with whether it divides.
    let mut binomials = vec![(order, false)];
    for prime in primes_of(order) {
        let more =
            Vec::from_iter(binomials.iter().map(|&(step, divides)| (step / prime, !divides)));
        binomials.extend(more);
    }
    let mut series = vec![Integer::ZERO; degree + 1];
    series[0] = Integer::ONE;
    for (step, divides) in binomials {
        checkpoint();
        if divides {
            for k in paced(step..=degree) {
                series[k] = &series[k] + &series[k - step];
            }
        } else {
            for k in paced((step..=degree).rev()) {
                series[k] = &series[k] - &series[k - step];
            }
        }
    }
    series
}
