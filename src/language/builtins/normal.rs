//! Normal forms, lattices and ideals.

use super::{Builtin, Call, Run::Values, Topic};
use crate::algebra::groebner::Order;
use crate::algebra::scalar::RingName;
use crate::algebra::solver::{self};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::lattice::Bounds;
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::base::ring::Integer;
use crate::language::value::{self, Value};

pub const TOPIC: Topic = Topic {
    name: "lattices",
    title: "Normal forms, lattices and ideals",
    builtins: &[
        Builtin {
            signature: "hnf(A, transform = false)",
            summary: "The Hermite normal form of the rows.",
            details: "Zero rows come last. Pivots are positive or monic, and the entries above \
                      them are reduced. With transform = true it gives .H and .U, with U * A == \
                      H. The ring is ZZ, ZZ[im], Zmod(n), or the polynomials in one indeterminate \
                      over a field, which ZZ[x] is taken into. Rational numbers span a lattice \
                      over ZZ. Over Zmod(n) the pivots divide n, and the form is Howell's if A \
                      has enough rows to hold that.",
            examples: &[("hnf([2 4; 6 8; 1 1])", "[[1, 1], [0, 2], [0, 0]]")],
            run: Values(|call| form(call, &["H", "U"], solver::hermite_form)),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "snf(A, transform = false)",
            summary: "The Smith normal form: a diagonal matrix in which each entry divides the \
                      next.",
            details: "With transform = true it gives .S, .U and .V, with U * A * V == S. The \
                      rings are those of hnf.",
            examples: &[
                ("snf([2 4; 6 8])", "[[2, 0], [0, 4]]"),
                ("snf(x*I - [2 1; 0 2])", "[[1, 0], [0, x^2 - 4*x + 4]]"),
            ],
            run: Values(|call| form(call, &["S", "U", "V"], solver::smith_form)),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "invariant_factors(A)",
            summary: "The diagonal of the Smith form, without its zeros, as a list.",
            details: "If the rows of A are relations, each factor d gives a cyclic group of order \
                      d, and each other column a copy of ZZ.",
            examples: &[("invariant_factors([2 4 0; 6 8 0])", "[2, 4]")],
            run: Values(|call| {
                let a = call.get("A", Value::to_matrix)?;
                Ok(Value::vector_with_repeats(a.ring(), solver::invariant_factors(&a)?))
            }),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "lll(A)",
            summary: "An LLL-reduced basis, as rows, of the lattice that the rows span.",
            details: "It is proved to be reduced, with the parameter 99/100. A lattice has many such \
                      bases, and which one comes is not promised.",
            examples: &[("lll([100 1; 201 2; 1 1])", "[[1, 0], [0, 1]]")],
            run: Values(|call| {
                let a = call.get("A", Value::to_matrix)?;
                Ok(solver::reduced_basis(&a)?.into())
            }),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "points(s, [min], [max])",
            summary: "The integer solutions of a solved system within bounds, as rows in \
                      lexicographic order.",
            details: "A bound is a number, or a list with a number or nothing for each unknown. \
                      For congruences modulo n the bounds are 0 and n − 1 unless given. \
                      Infinitely many points are an error.",
            examples: &[(
                "points(diophantine(3x + 5y = 30), min = 0)",
                "[[0, 6], [5, 3], [10, 0]]",
            )],
            run: Values(points),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "groebner(polynomials, [variables], order = \"lex\", [over])",
            summary: "The reduced Gröbner basis of an ideal, greatest element first.",
            details: "The variables are listed greatest first, and are alphabetical unless given. \
                      The order is \"lex\", \"grlex\" or \"grevlex\", which is fastest. The \
                      coefficients are taken in a field; over = ZZ[x, y] gives a strong basis \
                      over the integers.",
            examples: &[
                ("groebner([x^2 + y^2 = 1, x = y])", "[x - y, y^2 - 1/2]"),
                ("groebner([2x + 1, 5], over = ZZ[x])", "[x + 3, 5]"),
            ],
            run: Values(groebner),
            ..Builtin::USUAL
        },
    ],
};

fn form(
    call: &Call,
    names: &[&str],
    compute: fn(&StoredMatrix, bool) -> Result<Vec<StoredMatrix>>,
) -> Result<Value> {
    let a = call.get("A", Value::to_matrix)?;
    let transform = call.option("transform", Value::to_boolean)?.unwrap_or(false);
    let mut parts: Vec<_> = compute(&a, transform)?.into_iter().map(Value::from).collect();
    Ok(if transform {
        Value::record(names.iter().copied().zip(parts))
    } else {
        parts.swap_remove(0)
    })
}

fn points(call: &mut Call) -> Result<Value> {
    let set = call.get("s", |s| match s {
        Value::Solutions(set) => Ok(set.clone()),
        _ => Err(s.mismatch("a solution set").with_hint("diophantine(…) gives one")),
    })?;
    let ring = &set.found.ring;
    let unknowns = set.matrix.columns();
    let ends = |name: &str, usual: Option<Integer>, round: fn(&Value) -> Result<Value>| {
        let end = |value: &Value| match value {
            Value::Nothing => Ok(None),
            _ => round(value)?.to_integer().map(Some),
        };
        let each = call.option(name, |value| match value.items() {
            Ok(items) if items.len() == unknowns => items.iter().map(end).collect(),
            Ok(_) => Err(value.mismatch(&format!("one bound, or {unknowns}"))),
            Err(_) => Ok(vec![end(value)?; unknowns]),
        });
        each.map(|each| each.unwrap_or(vec![usual; unknowns]))
    };
    let last = ring.coefficients.modulus().map(|modulus| modulus - Integer::ONE);
    let least = ends("min", last.as_ref().map(|_| Integer::ZERO), |a| {
        value::negate(&value::floor(&value::negate(a)?)?)
    })?;
    let bounds: Vec<Bounds> =
        least.into_iter().zip(ends("max", last, value::floor)?).map(Into::into).collect();
    Ok(solver::points(&set.matrix, &set.sides, &bounds)?.into())
}

fn groebner(call: &mut Call) -> Result<Value> {
    let given =
        call.get("polynomials", |list| super::systems::differences(list)?.entries())?.into_column();
    let name = given.ring_name();
    let usual = RingName { rational: name.coefficients.has_characteristic_zero(), ..name.clone() };
    let over = call.option("over", |over| over.to_ring_around(&name))?.unwrap_or(usual);
    if name.rational && !over.has_field_of_coefficients() {
        return Err(Error::invalid(format!(
            "the polynomials have fractions, so they are not in {over}"
        )));
    }
    let variables = call.option("variables", |listed| {
        let listed = super::systems::names(listed)?;
        match over.variables.iter().find(|name| !listed.contains(name)) {
            Some(missing) => Err(Error::invalid(format!("{missing} is missing from this list"))),
            None => Ok(listed),
        }
    })?;
    let order = call.option("order", |order| match &*order.to_text()? {
        "lex" => Ok(Order::Lexicographic),
        "grlex" => Ok(Order::GradedLexicographic),
        "grevlex" => Ok(Order::GradedReverse),
        _ => Err(Error::invalid("the orders are \"lex\", \"grlex\" and \"grevlex\"")),
    })?;
    let order = (
        variables.unwrap_or(over.variables.iter().copied().collect()),
        order.unwrap_or(Order::Lexicographic),
    );
    let ring = over.scalars();
    let matrix = given.within(&ring)?.into_scalars();
    let basis =
        solver::reduce_module(&over, order, [&matrix, &Matrix::zeros(&ring, 0, 1)], 0)?.basis;
    Ok(Value::vector(&ring, basis.into_entries().into_iter().rev()))
}
