//! Factors of scalars.

use std::sync::Arc;

use super::univariate::{integer_coefficients, univariate_factors};
use super::{algebraic, multivariate, over_finite};
use crate::algebra::coefficients::{Conjugates, Number, Poly, ordered};
use crate::algebra::factoring::integers::prime_factors;
use crate::algebra::scalar::{RingName, Scalar, Scalars};
use crate::base::context::with_stack_room;
use crate::base::error::{Error, Result};
use crate::base::ring::polynomial::Monomial;
use crate::base::ring::{Ring, exact, power, product};
use crate::base::sorting::sort_by_key;
use crate::base::symbol::Symbol;

/// `unit · Π factor^power`.
pub struct Factors {
    pub unit: Scalar,
    pub powers: Vec<(Scalar, i64)>,
}

fn obstacle_to_factoring(ring: &RingName) -> Option<&'static str> {
    if ring.coefficients.is_closure() {
        Some("coefficients may have one algebraic generator, or lie in a finite field")
    } else if ring.coefficients.extends_rationals() && ring.variables.is_empty() {
        Some("among numbers, only the rationals have prime factors here")
    } else if !ring.coefficients.is_field() {
        Some("it is not a domain")
    } else {
        None
    }
}

/// The primes of a rational number, or the irreducible factors of a polynomial or a fraction of
/// two.
pub fn factor(ring: &Scalars, a: &Scalar) -> Result<Factors> {
    let name = RingName::of(ring, [a]);
    if a.is_zero() {
        return Err(Error::undefined("0 has no factorisation"));
    }
    if let Some(reason) = obstacle_to_factoring(&name) {
        return Err(Error::unsupported(format!("cannot factor in {name}: {reason}")));
    }
    let (numerator, denominator) = ring.parts(a);
    let mut powers = Vec::new();
    for (part, sign) in [(numerator, 1), (denominator, -1)] {
        let found = match part.as_integer() {
            Some(n) if name.variables.is_empty() && ring.coefficients.is_rationals() => {
                prime_factors(&n.abs()).into_iter().map(|(prime, k)| (prime.into(), k)).collect()
            }
            _ => polynomial_factors(ring, &part),
        };
        powers
            .extend(found.into_iter().map(|(factor, k): (Scalar, u64)| (factor, sign * k as i64)));
    }
    let leading = |a: &Scalar| Scalar::from(a.numbers().next().cloned().unwrap_or(Number::ONE));
    let leads = powers.iter().map(|(factor, k)| ring.power(&leading(factor), &(*k).into()));
    let whole = ring.mul(
        &product(ring, leads.collect::<Result<Vec<_>>>()?),
        &leading(&a.as_fraction().denominator().clone().into()),
    );
    Ok(Factors { unit: exact(ring, &leading(a), &whole), powers })
}

/// Normal irreducible factors, lowest degree first.
pub fn polynomial_factors(ring: &Scalars, f: &Scalar) -> Vec<(Scalar, u64)> {
    let mut found = Vec::new();
    split(ring, ring.normal(f), 1, &mut found);
    sorted_and_merged(ring, found)
}

/// Normal factors with their powers, lowest degree first and each once.
pub fn sorted_and_merged(ring: &Scalars, mut found: Vec<(Scalar, u64)>) -> Vec<(Scalar, u64)> {
    let is_finite = !ring.coefficients.has_characteristic_zero();
    let order_of = |c: &Number| (c.as_integer().is_some() || is_finite).then(|| c.sorting_key());
    let key = |a: &Scalar| {
        let fraction = a.as_fraction();
        let terms = fraction
            .numerator()
            .terms()
            .iter()
            .map(|(m, c)| (std::cmp::Reverse(m.clone()), order_of(c)));
        (
            fraction.numerator().degree(),
            fraction.numerator().terms().len().min(2),
            terms.collect::<Vec<_>>(),
        )
    };
    sort_by_key(&mut found, |(factor, _)| key(factor));
    found.dedup_by(|later, kept| {
        let is_same = later.0 == kept.0;
        kept.1 += if is_same { later.1 } else { 0 };
        is_same
    });
    found
}

/// Takes out monomials, then what lacks an indeterminate, then repeated factors.
fn split(ring: &Scalars, f: Scalar, times: u64, found: &mut Vec<(Scalar, u64)>) {
    let Scalar::Polynomial(polynomial) = &f else { return };
    let mut again = |part: &Scalar, k: u64| {
        with_stack_room(|| split(ring, ring.normal(part), times * k, found))
    };
    let monomials = polynomial.terms().iter().map(|term| term.0.clone());
    let common = monomials.reduce(|a, b| a.gcd(&b)).unwrap_or_default();
    if !common.is_one() {
        again(&exact(ring, &f, &Scalar::term(common.clone(), Number::ONE)), 1);
        return found
            .extend(common.powers().iter().map(|&(x, k)| (Scalar::variable(x), times * k)));
    }
    let degrees = polynomial.degrees();
    for &x in degrees.keys().filter(|_| degrees.len() > 1) {
        let coefficients: Vec<_> =
            polynomial.grouped(|name| name == x).into_values().map(Scalar::from).collect();
        if let content @ Scalar::Polynomial(_) = ring.gcd(&coefficients) {
            again(&exact(ring, &f, &content), 1);
            return again(&content, 1);
        }
    }
    let mut lowest_first = Vec::from_iter(&degrees);
    sort_by_key(&mut lowest_first, |entry| entry.1);
    let has_derivative = |(x, _): &(&Symbol, _)| !ring.derivative(&f, **x).is_zero();
    let Some((&x, &degree)) = lowest_first.into_iter().find(has_derivative) else {
        let (root, p) = root_in_characteristic(ring, polynomial);
        return again(&root, p);
    };
    let repeated = ring.repeated_part(&f, x);
    if let Scalar::Polynomial(_) = repeated {
        let mut rest = f.clone();
        let mut distinct = Vec::new();
        split(ring, ring.normal(&exact(ring, &f, &repeated)), 1, &mut distinct);
        for (factor, _) in distinct {
            let k = ring.multiplicity(&rest, &factor);
            rest = exact(ring, &rest, &power(ring, &factor, k));
            found.push((factor, times * k));
        }
        return split(ring, ring.normal(&rest), times, found);
    }
    let irreducible = match (degree, degrees.len()) {
        (1, _) => vec![f],
        _ if ring.coefficients.extends_rationals() => {
            algebraic::irreducible_factors(ring, &f, x, polynomial_factors)
        }
        (_, 1) => univariate_factors(ring, &f, x),
        _ if ring.coefficients.has_characteristic_zero() => {
            multivariate::irreducible_factors(&f, x)
        }
        _ => over_finite::irreducible_factors(ring, &f, x, polynomial_factors),
    };
    found.extend(irreducible.into_iter().map(|factor| (factor, times)));
}

/// Over a finite field, a polynomial in the p-th powers of its indeterminates is a p-th power. This
/// is its root, with p.
fn root_in_characteristic(ring: &Scalars, f: &Poly) -> (Scalar, u64) {
    let field = &ring.coefficients;
    let prime = field.modulus().expect("only then can every derivative be 0");
    let p = prime.to_usize().expect("it divides an exponent") as u64;
    // c^q is c, so c^(q/p) is its p-th root.
    let exponent = prime.pow(field.degree() - 1);
    let root = |(monomial, c): &(Monomial, Number)| {
        let powers = monomial.powers().iter().map(|&(x, k)| (x, k / p));
        (Monomial::from_sorted(powers.collect::<Vec<_>>()), power(field, c, exponent.clone()))
    };
    (ring.polynomials().collect(f.terms().iter().map(root)).into(), p)
}

/// The complex roots of irreducible polynomials over the rationals, each with its multiplicity. The
/// real ones come first.
pub fn complex_roots(factors: Vec<(Scalar, u64)>, x: Symbol) -> Vec<(Arc<Conjugates>, usize, u64)> {
    let mut roots = Vec::new();
    for (factor, multiplicity) in &factors {
        let conjugates = Conjugates::new(integer_coefficients(factor, x));
        roots.extend(
            (0..conjugates.degree()).map(|index| (conjugates.clone(), index, *multiplicity)),
        );
    }
    if factors.len() < 2 {
        return roots;
    }
    let isolated: Vec<_> =
        roots.iter().map(|(conjugates, index, _)| &conjugates.roots()[*index]).collect();
    ordered(&isolated).into_iter().map(|k| roots[k].clone()).collect()
}
