//! The denominator of a random system's solution divides the determinant, and is most of it.
//! A few primes find the rest (Abbott, Bronstein and Mulders, 1999).

use super::by_remaindering;
use crate::algorithms::echelon::{Elimination, has_dependent_column, solve_by_lifting};
use crate::algorithms::modular::{Quotients, lifting_primes};
use crate::base::context::Picks;
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{GcdDomain, Integer, Integers, exact};
use crate::base::steps::{Step, emit, note};

pub fn by_lifting(a: &IntegerMatrix) -> Integer {
    let n = a.rows();
    if n == 0 {
        return Integer::ONE;
    }
    let mut refuted = Vec::new();
    for field in lifting_primes(a) {
        let elimination = Elimination::inverting(&field, field.images(a));
        if elimination.rank() < n {
            let pivots = elimination.echelon().pivots;
            if !refuted.contains(&pivots) && has_dependent_column(a, field, elimination) {
                return Integer::ZERO;
            }
            refuted.push(pivots);
            continue;
        }
        let inverse = elimination.inverse_of_pivot_block(&(0..n).collect::<Vec<_>>());
        drop(elimination);
        let mut picks = Picks::new();
        let random = picks.pick();
        let side = Matrix::from_fn(n, 1, |_, _| Integer::from(random.within(255)));
        let Quotients { numerators, denominator } =
            solve_by_lifting(a, &side.into(), field, inverse);
        let common = Integers.gcd_of([&denominator].into_iter().chain(&numerators));
        let divisor = exact(&Integers, &denominator, &common);
        emit(|| {
            Step::new("so {} divides the determinant, and primes find the other factor")
                .with([&divisor])
        });
        return by_remaindering(a, &divisor);
    }
    note(|| {
        "hand-over: every prime for lifting divides a minor, so remaindering takes over".into()
    });
    by_remaindering(a, &Integer::ONE)
}
