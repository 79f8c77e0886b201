//! The order of complex roots: the real ones ascending, then the others by real part, and by
//! imaginary part where those agree.
//!
//! Digits tell unequal real parts apart, but never prove two equal. Conjugates and rational real
//! parts are recognised at once. Any other is half of a sum of two roots. The number of distinct
//! sums is found exactly, and once the digits show that many, sums that look alike are equal.

use std::cell::OnceCell;
use std::cmp::Ordering;
use std::collections::HashMap;
use std::sync::Arc;

use crate::algebra::coefficients::{Coefficients, Number};
use crate::algebra::factoring::newton::{power_sums, with_power_sums};
use crate::algebra::factoring::{Root, isolate};
use crate::base::context::{checkpoint, parallel};
use crate::base::ring::{
    Gaussian, Gaussians, Integer, Integers, Rational, Ring, Univariate, exact, product,
};
use crate::base::sorting::{sort, sort_by};

const ROUGH_BITS: u64 = 64;
/// Real parts that agree this far are worth a proof that they are equal.
const SUSPICIOUS_BITS: u64 = 1024;

type Polynomials = Vec<Arc<[Integer]>>;

struct Key<'a> {
    root: &'a Root,
    rough: Gaussian,
    rational_real_part: OnceCell<Option<Rational>>,
}

impl Key<'_> {
    fn rational_real_part(&self) -> Option<&Rational> {
        self.rational_real_part.get_or_init(|| self.root.rational_real_part()).as_ref()
    }
}

/// The positions of the roots, in their order.
pub fn ordered(roots: &[&Root]) -> Vec<usize> {
    let rough = parallel::map(roots.len(), 1000 * roots.len(), |k| roots[k].scaled(ROUGH_BITS));
    let key = |(&root, rough)| Key { root, rough, rational_real_part: OnceCell::new() };
    let keys: Vec<Key> = roots.iter().zip(rough).map(key).collect();
    let mut separations = HashMap::new();
    let mut positions: Vec<usize> = (0..roots.len()).collect();
    sort_by(&mut positions, |&i, &j| compare(&keys[i], &keys[j], &mut separations));
    positions
}

fn compare(a: &Key, b: &Key, separations: &mut HashMap<Polynomials, u64>) -> Ordering {
    checkpoint();
    if a.root.is_real != b.root.is_real || a.root.is_same(b.root) {
        return b.root.is_real.cmp(&a.root.is_real);
    }
    if let Some(order) = shown_order(&a.rough[0], &b.rough[0]) {
        return order;
    }
    let part = usize::from(!a.root.is_real && have_equal_real_parts(a, b, separations));
    let mut order = shown_order(&a.rough[part], &b.rough[part]);
    let mut bits = ROUGH_BITS;
    // The two parts are known to differ, so digits come to show it.
    loop {
        if let Some(order) = order {
            return order;
        }
        bits *= 2;
        order = shown_order(&a.root.scaled(bits)[part], &b.root.scaled(bits)[part]);
    }
}

/// The order of two numbers that are each known within 3, if that shows it.
fn shown_order(a: &Integer, b: &Integer) -> Option<Ordering> {
    ((a - b).abs() > Integer::from(6)).then(|| a.cmp(b))
}

fn have_equal_real_parts(a: &Key, b: &Key, separations: &mut HashMap<Polynomials, u64>) -> bool {
    if a.root.is_conjugate_of(b.root) {
        return true;
    }
    if a.rational_real_part().is_some() || b.rational_real_part().is_some() {
        return a.rational_real_part() == b.rational_real_part();
    }
    let agree = |bits| shown_order(&a.root.scaled(bits)[0], &b.root.scaled(bits)[0]).is_none();
    if !agree(SUSPICIOUS_BITS) {
        return false;
    }
    let mut polynomials = vec![a.root.polynomial.clone(), b.root.polynomial.clone()];
    sort(&mut polynomials);
    polynomials.dedup();
    agree(*separations.entry(polynomials).or_insert_with_key(separating_bits))
}

/// A precision at which unequal sums of two roots of one polynomial are over 50 apart.
fn separating_bits(polynomials: &Polynomials) -> u64 {
    let distinct = distinct_sums(polynomials);
    let families: Vec<Vec<Root>> = polynomials.iter().map(|f| isolate(f)).collect();
    let is_near = |a: &Gaussian, b: &Gaussian| a.iter().zip(b).all(|(x, y)| (x - y).bits() <= 6);
    let mut bits = ROUGH_BITS;
    // Unequal sums come apart as the precision grows, and their number is known.
    loop {
        let mut apart: Vec<Gaussian> = Vec::new();
        for family in &families {
            let points: Vec<_> = family.iter().map(|root| root.scaled(bits)).collect();
            for (i, j) in (0..points.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
                checkpoint();
                let sum = Gaussians.add(&points[i], &points[j]);
                if !apart.iter().any(|other| is_near(&sum, other)) {
                    apart.push(sum);
                }
            }
        }
        if apart.len() == distinct {
            return bits;
        }
        bits *= 2;
    }
}

/// How many values the sums of two roots of one polynomial take. Newton's identities lead from the
/// power sums of the roots to the polynomial that has those sums as its roots.
fn distinct_sums(polynomials: &Polynomials) -> usize {
    let count: usize = polynomials.iter().map(|f| (f.len() - 1) * (f.len() - 2) / 2).sum();
    // Times this, the roots are algebraic integers.
    let scale = product(&Integers, polynomials.iter().map(|f| f[f.len() - 1].clone()));
    let mut of_pairs = vec![Integer::ZERO; count + 1];
    for f in polynomials {
        let of_roots = scaled_power_sums(f, &scale, count);
        for (k, total) in of_pairs.iter_mut().enumerate() {
            *total = &*total + pair_power_sum(&of_roots, k);
        }
    }
    let of_sums = with_power_sums(&Integers, &of_pairs, Integer::from);
    let of_sums = Vec::from_iter(of_sums.into_iter().map(Number::Integer));
    count + 1 - Univariate(Coefficients::RATIONALS).repeated_part(&of_sums).len()
}

/// `Σ (scale·root)^k` for k from 0 to `last`.
fn scaled_power_sums(f: &[Integer], scale: &Integer, last: usize) -> Vec<Integer> {
    let degree = f.len() - 1;
    let scaled = |i: usize| exact(&Integers, &(&f[i] * scale.pow(degree - i)), &f[degree]);
    power_sums(&Integers, &Vec::from_iter((0..=degree).map(scaled)), last, Integer::from)
}

/// `Σ (a + b)^k` over the pairs of distinct roots, by the binomial theorem.
fn pair_power_sum(power_sums: &[Integer], k: usize) -> Integer {
    checkpoint();
    let mut sum = -(&power_sums[k] << k as u64);
    let mut binomial = Integer::ONE;
    for i in 0..=k {
        sum = sum + &binomial * &power_sums[i] * &power_sums[k - i];
        binomial = exact(&Integers, &(binomial * Integer::from(k - i)), &(i + 1).into());
    }
    sum >> 1
}
