//! Eigenvalues, and the forms of similar matrices.

use std::sync::Arc;

use super::problems::new_variable;
use super::{Builtin, Call, Run::Values, Topic};
use crate::algebra::eigen::{self, Similar};
use crate::algebra::factoring::scalars::{self as factoring, Root};
use crate::algebra::scalar::Scalars;
use crate::algebra::solver::{self, Plan};
use crate::base::error::Result;
use crate::base::ring::Ring;
use crate::base::steps::{Step, emit, quietly};
use crate::language::value::{Grid, Value};

pub const TOPIC: Topic = Topic {
    name: "eigen",
    title: "Eigenvalues and similarity",
    builtins: &[
        Builtin {
            signature: "eigenvalues(A)",
            summary: "The exact eigenvalues, each as often as its multiplicity; the real ones \
                      first and ascending.",
            details: "They are written as roots does. Modulo a prime they must all lie in the \
                      field.",
            examples: &[
                ("eigenvalues([1 1; 1 0])", "[(1 - sqrt(5))/2, (1 + sqrt(5))/2]"),
                ("eigenvalues([a b; b a])", "[a - b, a + b]"),
            ],
            run: Values(|call| call.get("A", |a| eigenvalues(&a.to_matrix()?)).map(listed)),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "eigenvectors(A)",
            summary: "A record per eigenvalue: its .value, its .algebraic and .geometric \
                      multiplicity, and .vectors as columns.",
            examples: &[(
                "eigenvectors([2 1; 0 2])[1]",
                "record(value = 2, algebraic = 2, geometric = 1, vectors = [[1], [0]])",
            )],
            run: Values(eigenvectors),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "minpoly(A, var = x)",
            summary: "The minimal polynomial of a matrix, or of an algebraic number.",
            examples: &[
                ("minpoly(diag(1, 1, 2))", "x^2 - 3*x + 2"),
                ("minpoly(1 + sqrt(2))", "x^2 - 2*x - 1"),
            ],
            run: Values(minpoly),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "jordan(A)",
            summary: "The Jordan .form, and .P with A * P == P * form.",
            details: "The eigenvalues must need at most one algebraic generator.",
            examples: &[("jordan([3 1; -1 1]).form", "[[2, 1], [0, 2]]")],
            run: Values(jordan),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "frobenius(A)",
            summary: "The Frobenius .form, and .P with A * P == P * form.",
            details: "Its blocks are companion matrices, and the polynomial of each divides the \
                      next. It needs no eigenvalues, so it exists over every field.",
            examples: &[("frobenius(diag(1, 1, 2)).form", "[[1, 0, 0], [0, 0, -2], [0, 1, 3]]")],
            run: Values(|call| {
                let Grid { ring, matrix } = call.get("A", Value::to_matrix)?;
                Ok(similar(&ring, quietly(|| eigen::frobenius(&ring, &matrix))?))
            }),
            ..Builtin::USUAL
        },
    ],
};

/// Each root as often as its multiplicity.
pub(super) fn listed(roots: Vec<Root>) -> Value {
    let repeated =
        |root: Root| std::iter::repeat_n(Value::scalar(&root.ring, root.value), root.multiplicity);
    crate::language::value::List::reserve(roots.iter().map(|root| root.multiplicity as f64).sum());
    Value::list(roots.into_iter().flat_map(repeated))
}

fn eigenvalues(Grid { ring, matrix }: &Grid) -> Result<Vec<Root>> {
    eigen::eigenvalues(ring, matrix)
}

fn eigenvectors(call: &mut Call) -> Result<Value> {
    let a = call.get("A", Value::to_matrix)?;
    let space = |root: Root| {
        let ring = a.ring.common_ring(&root.ring)?;
        let value = ring.image(&root.ring, &root.value)?;
        solver::announce(&ring, || "an eigenspace".into());
        emit(|| Step::new("the kernel of A − {} × I").with([&value]));
        let matrix = Arc::unwrap_or_clone(a.clone().within(&ring)?.matrix);
        let vectors =
            solver::kernel(&ring, &solver::shifted(&ring, matrix, &ring.neg(&value)), Plan::AUTO)?;
        Ok(Value::record([
            ("value", Value::scalar(&ring, value)),
            ("algebraic", Value::integer(root.multiplicity)),
            ("geometric", Value::integer(vectors.columns())),
            ("vectors", Value::matrix(&ring, vectors)),
        ]))
    };
    eigenvalues(&a)?.into_iter().map(space).collect::<Result<Vec<_>>>().map(Value::list)
}

fn minpoly(call: &mut Call) -> Result<Value> {
    let a = call.get("A", |a| match a {
        Value::Scalar(ring, number)
            if ring.coefficients.has_characteristic_zero() && number.as_number().is_some() =>
        {
            Ok(Grid::new(Scalars::RATIONAL, factoring::regular_matrix(ring, number)))
        }
        _ => a.to_matrix(),
    })?;
    let (x, coefficients) =
        (new_variable(call, &a)?, quietly(|| eigen::minimal_polynomial(&a.ring, &a.matrix))?);
    Ok(Value::scalar(&a.ring, a.ring.polynomial(x, &coefficients)))
}

fn similar(ring: &Scalars, Similar { form, p }: Similar) -> Value {
    Value::record([("form", Value::matrix(ring, form)), ("P", Value::matrix(ring, p))])
}

fn jordan(call: &mut Call) -> Result<Value> {
    let a = call.get("A", Value::to_matrix)?;
    let eigenvalues = eigenvalues(&a)?;
    let ring = eigen::splitting_ring(&a.ring, &eigenvalues)?;
    let matrix = a.within(&ring)?.matrix;
    Ok(similar(&ring, quietly(|| eigen::jordan(&ring, &matrix, &eigenvalues))?))
}
