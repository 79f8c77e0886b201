//! The order of an invertible matrix over a finite ring (Celler and Leedham-Green, 1997).
//!
//! Modulo a prime, an eigenvalue of degree d has an order that divides qᵈ − 1. The Jordan blocks and
//! the higher powers of the prime add only powers of it. Primes are then taken out of that multiple.

use std::collections::BTreeSet;

use crate::algebra::coefficients::modulo;
use crate::algebra::factoring::integers::{prime_factors, primes_of_power_minus_one};
use crate::algebra::factoring::scalars::factor;
use crate::algebra::scalar::Scalars;
use crate::algebra::solver::{Plan, charpoly, over_coefficients, power};
use crate::algebra::stored::StoredMatrix;
use crate::base::context::Task;
use crate::base::error::{Error, Result};
use crate::base::ring::{Domain, GcdDomain, Integer, Integers};

/// The degrees of the eigenvalues of a matrix over a finite field, over the prime field.
fn degrees(a: &StoredMatrix) -> Result<BTreeSet<usize>> {
    let ring = a.ring();
    let coefficients = charpoly(a, Plan::AUTO)?;
    if coefficients[0].is_zero() {
        return Err(Error::undefined("this has no inverse, so none of its powers is 1"));
    }
    let x = a.ring_name().free_variable();
    let factors = factor(ring, &ring.polynomial(x, &coefficients))?.powers;
    Ok(factors.iter().map(|(g, _)| g.degree_in(x) as usize * ring.coefficients.degree()).collect())
}

/// The least k above 0 with Aᵏ = I.
pub fn order(a: &StoredMatrix) -> Result<Integer> {
    a.shape().require_square("an order")?;
    let ring = a.ring();
    let name = a.ring_name();
    let Some(modulus) = ring.coefficients.modulus().filter(|_| name.variables.is_empty()) else {
        let message = format!("an order needs a finite ring, but this is in {name}");
        return Err(Error::unsupported(message).with_hint("Mod(v, n) takes v modulo n"));
    };
    // Modulo a reducible polynomial, the matrix acts on the coefficients of vectors with the same order.
    if let Some(matrix) = over_coefficients(a) {
        return order(&matrix);
    }
    let mut multiple = Integer::ONE;
    let mut primes = BTreeSet::new();
    for (prime, exponent) in prime_factors(modulus) {
        let mut image = a.clone();
        if !ring.is_field() {
            image = a.lifted().within(&Scalars::over(modulo(prime.clone())?))?;
        }
        for degree in degrees(&image)? {
            multiple = Integers.lcm(&multiple, &(prime.pow(degree) - Integer::ONE));
            primes.extend(primes_of_power_minus_one(&prime, degree));
        }
        let for_blocks = Integer::from(a.rows()).bits();
        multiple = Integers.lcm(&multiple, &prime.pow(exponent - 1 + for_blocks));
        primes.insert(prime);
    }
    let identity = StoredMatrix::identity(ring, a.rows());
    let task = Task::start("primes", primes.len());
    for prime in &primes {
        while let Some(quotient) = Integers.divide(&multiple, prime) {
            multiple = quotient;
        }
        let mut rest = power(a, &multiple)?;
        while rest != identity {
            rest = power(&rest, prime)?;
            multiple = multiple * prime;
        }
        task.advance();
    }
    Ok(multiple)
}
