//! Roots modulo a composite: those modulo each prime, lifted to its power (Hensel, 1904), and put
//! together by Chinese remaindering.

use super::finite::roots;
use super::integers::prime_factors;
use crate::base::context::{checkpoint, paced, reserve};
use crate::base::ring::{
    Domain, GcdDomain, Integer, Integers, Residues, Ring, Univariate, exact, horner,
};

/// Stops unless this many roots fit the memory limit as values.
fn reserve_roots(count: f64) {
    reserve(count * 128.0);
}

fn value(ring: &Residues, f: &[Integer], x: &Integer) -> Integer {
    horner(ring, f.iter().map(|c| ring.reduce(c)), &ring.reduce(x))
}

fn all_residues(prime: &Integer) -> impl Iterator<Item = Integer> {
    reserve_roots(prime.to_f64());
    paced(0..prime.to_usize().unwrap_or(usize::MAX)).map(Integer::from)
}

fn roots_modulo_power(f: &[Integer], prime: &Integer, exponent: u64) -> Vec<Integer> {
    let field = Residues::new(prime.clone());
    let ring = Univariate(field.clone());
    let image = ring.trimmed(f.iter().map(|c| field.reduce(c)).collect());
    let slope = ring.derivative(&image);
    let mut found = match image.len() {
        0 => all_residues(prime).collect(),
        1 => Vec::new(),
        _ => roots(&ring, &ring.normal(&image)),
    };
    let mut modulus = prime.clone();
    for _ in 1..exponent {
        let next = Residues::new(&modulus * prime);
        let mut lifted = Vec::new();
        for root in &found {
            checkpoint();
            // f(r + t·m) is f(r) + t·m·f′(r) modulo m·p.
            let error = exact(&Integers, &value(&next, f, root), &modulus);
            let slope = value(&field, &slope, root);
            if !slope.is_zero() {
                let step = field.divide(&field.neg(&error), &slope).expect("the slope is a unit");
                lifted.push(root + step * &modulus);
            } else if error.is_zero() {
                lifted.extend(all_residues(prime).map(|step| root + step * &modulus));
                reserve_roots(lifted.len() as f64);
            }
        }
        found = lifted;
        modulus = next.modulus().clone();
    }
    found
}

/// Every root modulo `n` of the polynomial with these coefficients, ascending.
pub fn roots_modulo(f: &[Integer], n: &Integer) -> Vec<Integer> {
    let mut found = vec![Integer::ZERO];
    let mut modulus = Integer::ONE;
    for (prime, exponent) in prime_factors(n) {
        let power = prime.pow(exponent);
        let here = roots_modulo_power(f, &prime, exponent);
        reserve_roots(found.len() as f64 * here.len() as f64);
        let inverse = modulus.inverse_modulo(&power).expect("the moduli are coprime");
        let joined = |(old, new): (&Integer, &Integer)| {
            old + ((new - old) * &inverse).modulo(&power) * &modulus
        };
        let pairs = found.iter().flat_map(|old| here.iter().map(move |new| (old, new)));
        found = paced(pairs).map(joined).collect();
        modulus = modulus * power;
    }
    found.sort_unstable();
    found
}
