use super::*;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algorithms::samples::with_diagonal;
use crate::base::context::Random;
use crate::base::cutoffs::{
    LIFTED_DETERMINANT_ORDER, LONG_LAPLACE_ORDER, MODULAR_CHARPOLY_ORDER, MODULAR_ORDER,
};
use crate::base::error::Result;
use crate::base::ring::{Integer, Integers, Ring};
use crate::base::steps::record;

const QQ: &Scalars = &Scalars::RATIONAL;

fn with_method<T>(work: impl FnOnce() -> Result<T>) -> (T, String) {
    let (value, steps, _) = record::<Scalar, _>(work);
    (value.unwrap(), steps[0].text.split('"').nth(1).unwrap().into())
}

/// A dense matrix and its determinant.
fn planted(n: usize) -> (ScalarMatrix, Scalar) {
    let diagonal: Vec<Integer> = (0..n).map(|i| Integer::from(i as i64 % 7 * 2 - 5)).collect();
    let a = with_diagonal(&mut Random::from_seed(n as u64), &diagonal, 3);
    (a.into_map(Scalar::from), crate::base::ring::product(&Integers, diagonal).into())
}

#[test]
fn the_determinant_changes_method_at_each_cutoff_and_keeps_its_value() {
    for (n, method) in [
        (MODULAR_ORDER + 1, "modular"),
        (LIFTED_DETERMINANT_ORDER - 1, "modular"),
        (LIFTED_DETERMINANT_ORDER, "dixon"),
    ] {
        let (a, expected) = planted(n);
        assert_eq!(
            with_method(|| determinant(QQ, &a, Plan::AUTO)),
            (expected, method.into()),
            "{n}"
        );
    }
}

#[test]
fn so_it_does_at_the_orders_that_steps_would_work_by_hand() {
    for n in [LONG_LAPLACE_ORDER, LONG_LAPLACE_ORDER + 1, MODULAR_ORDER - 1, MODULAR_ORDER] {
        let ((a, expected), long) = (planted(n), Scalar::from(Integer::ONE << 200));
        assert_eq!(determinant(QQ, &a, Plan::AUTO).unwrap(), expected);
        let scaled = determinant(QQ, &a.map(|entry| QQ.mul(entry, &long)), Plan::AUTO).unwrap();
        assert_eq!(scaled, QQ.mul(&expected, &crate::base::ring::power(QQ, &long, n)));
    }
}

#[test]
fn the_adjoint_and_the_polynomial_do_too() {
    for (n, method) in [(MODULAR_ORDER - 1, "block"), (MODULAR_ORDER, "modular")] {
        let (a, determinant) = planted(n);
        let (adjoint, used) = with_method(|| adjoint(QQ, &a, Plan::AUTO));
        let expected = ScalarMatrix::scalar(QQ, n, &determinant);
        assert_eq!(
            (product(QQ, &a, &adjoint, Plan::AUTO).unwrap(), used),
            (expected, method.into())
        );
    }
    for (n, method) in
        [(MODULAR_CHARPOLY_ORDER - 1, "berkowitz"), (MODULAR_CHARPOLY_ORDER, "modular")]
    {
        let (a, determinant) = planted(n);
        let (coefficients, used) = with_method(|| charpoly(QQ, &a, Method::Auto));
        let constant = crate::base::ring::negate_if(QQ, n % 2 == 1, determinant);
        assert_eq!((&coefficients[0], used), (&constant, method.into()));
    }
}
