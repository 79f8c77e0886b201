//! Factors of a scalar in one indeterminate, by the method for its coefficients.

use crate::algebra::coefficients::{Number, OfNumbers};
use crate::algebra::factoring::finite::{distinct_degree_factors, equal_degree_factors};
use crate::algebra::factoring::irreducible_factors;
use crate::algebra::scalar::{InVariable, Scalar, Scalars, Subring};
use crate::algorithms::extension::with_native;
use crate::base::ring::{Characteristic, Dense, Integer, Univariate};
use crate::base::symbol::Symbol;

pub fn integer_coefficients(f: &Scalar, x: Symbol) -> Vec<Integer> {
    f.coefficients_in(x).iter().filter_map(Scalar::as_integer).cloned().collect()
}

/// The irreducible factors of a normal square-free polynomial, over the rationals or a finite field.
pub fn univariate_factors(ring: &Scalars, f: &Scalar, x: Symbol) -> Vec<Scalar> {
    let field = &ring.coefficients;
    let subring = InVariable::new(field, x);
    let coefficients = subring.element(f);
    let factors = if field.has_characteristic_zero() {
        let numbers = |g: Vec<Integer>| g.into_iter().map(Number::Integer).collect();
        irreducible_factors(&integer_coefficients(f, x)).into_iter().map(numbers).collect()
    } else if let Some(native) = field.native([&Number::generator()]) {
        with_native!(&native, |native| {
            let factors =
                over_finite_field(native.univariate().0, &native.elements_of(&coefficients));
            factors.iter().map(|g| native.numbers(g)).collect()
        })
    } else {
        over_finite_field(field.clone(), &coefficients)
    };
    factors.iter().map(|g| subring.scalar(g)).collect()
}

fn over_finite_field<F: Characteristic>(field: F, f: &Dense<F>) -> Vec<Dense<F>> {
    let ring = Univariate(field);
    equal_degree_factors(&ring, distinct_degree_factors(&ring, f))
}
