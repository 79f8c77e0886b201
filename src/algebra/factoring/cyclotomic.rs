//! The factors of xⁿ − 1 and xⁿ + 1, which are the cyclotomic polynomials (Gauss, 1801).

use super::integers::prime_factors;
use crate::base::context::{checkpoint, paced};
use crate::base::ring::Integer;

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

/// The product of (1 − x^(order/d))^μ(d) over the divisors d, as a power series.
fn cyclotomic(order: usize) -> Vec<Integer> {
    if order == 1 {
        return vec![-Integer::ONE, Integer::ONE];
    }
    let mut degree = order;
    // Each step with whether it divides.
    let mut binomials = vec![(order, false)];
    for prime in prime_factors(&order.into()).keys().filter_map(Integer::to_usize) {
        degree -= degree / prime;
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
