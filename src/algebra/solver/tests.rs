use super::*;
use crate::algebra::coefficients::Number;
use crate::algebra::coefficients::tests::four_elements;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::samples::with_diagonal;
use crate::base::context::Random;
use crate::base::cutoffs::{LIFTED_DETERMINANT_ORDER, LONG_LAPLACE_ORDER, MODULAR_ORDER};
use crate::base::error::Result;
use crate::base::matrix::Shape;
use crate::base::ring::{Integer, Integers, Ring};
use crate::base::steps::record;
use crate::base::symbol::Symbol;
use std::cmp::Ordering;

const QQ: &Scalars = &Scalars::RATIONAL;

fn with_method<T>(work: impl FnOnce() -> Result<T>) -> (T, String) {
    let (value, steps, _) = record::<Scalar, _>(work);
    (value.unwrap(), steps[0].text.split('"').nth(1).unwrap().into())
}

/// A dense matrix and its determinant.
fn planted(n: usize) -> (StoredMatrix, Scalar) {
    let diagonal: Vec<Integer> = (0..n).map(|i| Integer::from(i as i64 % 7 * 2 - 5)).collect();
    let a = with_diagonal(&mut Random::from_seed(n as u64), &diagonal, 3);
    (
        StoredMatrix::of_integers(QQ, a.into()),
        crate::base::ring::product(&Integers, diagonal).into(),
    )
}

#[test]
fn the_determinant_changes_method_at_each_cutoff_and_keeps_its_value() {
    for (n, method) in [
        (MODULAR_ORDER + 1, "modular"),
        (LIFTED_DETERMINANT_ORDER - 1, "modular"),
        (LIFTED_DETERMINANT_ORDER, "dixon"),
    ] {
        let (a, expected) = planted(n);
        assert_eq!(with_method(|| determinant(&a, Plan::AUTO)), (expected, method.into()), "{n}");
    }
}

#[test]
fn so_it_does_at_the_orders_that_steps_would_work_by_hand() {
    for n in [LONG_LAPLACE_ORDER, LONG_LAPLACE_ORDER + 1, MODULAR_ORDER - 1, MODULAR_ORDER] {
        let (a, expected) = planted(n);
        let long = Scalar::from(Integer::ONE << 200);
        assert_eq!(determinant(&a, Plan::AUTO).unwrap(), expected);
        let scaled = determinant(&a.map(|entry| QQ.mul(entry, &long)), Plan::AUTO).unwrap();
        assert_eq!(scaled, QQ.mul(&expected, &crate::base::ring::power(QQ, &long, n)));
    }
}

#[test]
fn the_adjoint_and_the_polynomial_do_too() {
    for (n, method) in [(MODULAR_ORDER - 1, "block"), (MODULAR_ORDER, "modular")] {
        let (a, determinant) = planted(n);
        let (adjoint, used) = with_method(|| adjoint(&a, Plan::AUTO));
        let expected = StoredMatrix::scalar(QQ, n, &determinant);
        assert_eq!((product(&a, &adjoint, Plan::AUTO).unwrap(), used), (expected, method.into()));
    }
    for (n, method) in [(MODULAR_ORDER - 1, "berkowitz"), (MODULAR_ORDER, "modular")] {
        let (a, determinant) = planted(n);
        let (coefficients, used) = with_method(|| charpoly(&a, Plan::AUTO));
        let constant = crate::base::ring::negate_if(QQ, n % 2 == 1, determinant);
        assert_eq!((&coefficients[0], used), (&constant, method.into()));
    }
}

#[test]
fn a_new_kind_of_coefficient_is_served_by_every_method() {
    let ring = &Scalars::over(four_elements());
    let random = &mut Random::from_seed(2);
    let x = Scalar::variable(Symbol::new("x"));
    for (n, variable) in [(12, &Scalar::ONE), (8, &Scalar::ONE), (5, &x)] {
        let mut element = || {
            let generator = ring.mul(&ring.integer(random.below(2)), &Number::generator().into());
            ring.add(&generator, &ring.integer(random.below(2)))
        };
        let mut entry = || ring.add(&element(), &ring.mul(&element(), variable));
        // Unit triangular factors, and the generator on the diagonal of one.
        let generator = Scalar::from(Number::generator());
        let mut triangle = |diagonal: &Scalar| {
            StoredMatrix::from_fn(ring, Shape::new(n, n), |i, j| match i.cmp(&j) {
                Ordering::Less => Scalar::ZERO,
                Ordering::Equal => diagonal.clone(),
                Ordering::Greater => entry(),
            })
        };
        let a = fastest_product(&triangle(&Scalar::ONE), &triangle(&generator).transpose());
        let expected = ring.power(&generator, &n.into()).unwrap();
        // The textbook's expansion takes n! steps.
        let is_feasible = |method: &Method| n <= 8 || *method != Method::Cofactor;
        let each = |problem: Problem| {
            problem.methods().iter().copied().filter(is_feasible).chain([Method::Auto])
        };
        for method in each(Problem::Determinant) {
            assert_eq!(determinant(&a, Plan::of(method)).unwrap(), expected, "{method:?}");
        }
        for method in each(Problem::Adjoint) {
            let product = fastest_product(&a, &adjoint(&a, Plan::of(method)).unwrap());
            assert_eq!(product, StoredMatrix::scalar(ring, n, &expected), "{method:?}");
        }
        for method in each(Problem::Charpoly) {
            assert_eq!(charpoly(&a, Plan::of(method)).unwrap()[0], expected, "{method:?}");
        }
        assert_eq!(rank(&a.beside(&a)).unwrap(), n);
        let inverse = inverse(&a, Plan::AUTO).unwrap();
        assert_eq!(fastest_product(&a, &inverse), StoredMatrix::identity(ring, n));
    }
}
