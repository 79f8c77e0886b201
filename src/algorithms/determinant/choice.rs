//! The choice among the methods for a determinant of integers.

use super::lifting::by_lifting;
use super::long_entries::of_long_entries;
use super::remaindering::by_remaindering;
use crate::algorithms::echelon::forward;
use crate::algorithms::modular::costs;
use crate::base::cutoffs::LONG_LAPLACE_ORDER;
use crate::base::matrix::IntegerMatrix;
use crate::base::ring::{Integer, Integers};

#[derive(Clone, Copy)]
pub enum IntegerRoute {
    Expansion,
    Elimination,
    Lifting,
    Remaindering,
}

pub fn integer_route(a: &IntegerMatrix) -> IntegerRoute {
    if a.rows() <= LONG_LAPLACE_ORDER && costs::mean_words(a) > a.rows() / 2 {
        IntegerRoute::Expansion
    } else if !costs::suits_primes(a) {
        IntegerRoute::Elimination
    } else if costs::suits_lifted_determinant(a) {
        IntegerRoute::Lifting
    } else {
        IntegerRoute::Remaindering
    }
}

/// The determinant by its [`integer_route`].
pub fn of_integers(a: &IntegerMatrix) -> Integer {
    match integer_route(a) {
        IntegerRoute::Expansion => of_long_entries(&a.to_integers()),
        IntegerRoute::Elimination => forward(&Integers, &a.to_integers()).determinant(&Integers),
        IntegerRoute::Lifting => by_lifting(a),
        IntegerRoute::Remaindering => by_remaindering(a, &Integer::ONE),
    }
}
