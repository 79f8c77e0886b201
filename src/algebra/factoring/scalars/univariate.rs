//! Factors of a scalar in one indeterminate, by the method for its coefficients.

use crate::algebra::coefficients::Number;
use crate::algebra::factoring::finite::{by_degree, split_all};
use crate::algebra::factoring::irreducible_factors;
use crate::algebra::scalar::{InVariable, Scalar, Scalars, Subring};
use crate::algorithms::modular::{PrimeField, with_prime_field};
use crate::base::ring::{Integer, Univariate};
use crate::base::symbol::Symbol;

pub fn integer_coefficients(f: &Scalar, x: Symbol) -> Vec<Integer> {
    f.coefficients_in(x).iter().filter_map(Scalar::as_integer).cloned().collect()
}

/// For a normal polynomial without repeated factors.
pub fn univariate_factors(ring: &Scalars, f: &Scalar, x: Symbol) -> Vec<Scalar> {
    let subring = InVariable::new(&ring.coefficients, x);
    if ring.coefficients.degree() > 1 {
        let polynomials = Univariate(ring.coefficients.clone());
        let factors = split_all(&polynomials, by_degree(&polynomials, &subring.element(f)));
        return factors.iter().map(|g| subring.scalar(g)).collect();
    }
    let coefficients = integer_coefficients(f, x);
    let factors = match ring.coefficients.prime_residues() {
        Some(residues) => {
            with_prime_field!(residues, |field| modular_factors(field, &coefficients))
        }
        None => irreducible_factors(&coefficients),
    };
    factors
        .into_iter()
        .map(|g| subring.scalar(&g.into_iter().map(Number::Integer).collect()))
        .collect()
}

fn modular_factors<F: PrimeField>(field: F, f: &[Integer]) -> Vec<Vec<Integer>> {
    let ring = Univariate(field);
    let image = f.iter().map(|c| ring.0.integer(c)).collect();
    let factors = split_all(&ring, by_degree(&ring, &image));
    factors.iter().map(|g| g.iter().map(|c| ring.0.residue(c)).collect()).collect()
}
