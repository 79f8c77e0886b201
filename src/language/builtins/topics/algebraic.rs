//! Roots, and the parts of complex numbers.

use super::polynomials::only_variable;
use crate::algebra::closure::Form;
use crate::algebra::coefficients::{Number, Part, cyclotomic_field};
use crate::algebra::roots::root_at;
use crate::algebra::scalar::Scalars;
use crate::base::error::Result;
use crate::language::builtins::{Builtin, Call, Run::Values, Topic};
use crate::language::value::{self, Value};

/// Of a root of unity. Each number of its field has up to so many coordinates.
const GREATEST_ORDER: usize = 100_000;

pub const TOPIC: Topic = Topic {
    name: "algebraic",
    title: "Roots and complex numbers",
    builtins: &[
        Builtin {
            signature: "sqrt(d)",
            summary: "The principal square root of a scalar or of a square matrix.",
            details: "d^(p/q) gives other roots of a number: the principal one, but the real one \
                      of a negative number for an odd q. What would hang on the sign of an \
                      indeterminate, as sqrt(x^2) does, is an error. The root of a matrix has the roots \
                      of its eigenvalues, and A .^ (1/2) is entry by entry. That of a residue is \
                      the first that roots gives.",
            examples: &[
                ("sqrt(-12)", "2*sqrt(-3)"),
                ("1/(sqrt(2) + sqrt(3))", "-sqrt(2) + sqrt(3)"),
                ("sqrt(5 + 2sqrt(6))", "sqrt(2) + sqrt(3)"),
                ("sqrt(4x^2 + 4)", "2*sqrt(x^2 + 1)"),
                ("sqrt([11 14; 7 18])", "[[3, 2], [1, 4]]"),
                ("sqrt(Mod(2, 7))", "Mod(3, 7)"),
            ],
            run: Values(|call| {
                call.get("d", |d| value::as_written_root(d, value::square_root(d)?))
            }),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "root(f, k, [x])",
            summary: "The k-th root of a polynomial in x, as an exact number.",
            details: "Roots count with their multiplicity. The real ones come first, ascending. \
                      The others follow by real part, and by imaginary part where those agree. \
                      A root that has other indeterminates takes that place once subs gives them \
                      values.",
            examples: &[
                ("root(x^3 - 2, 1)^4", "2*root(x^3 - 2, 1)"),
                ("root(x^2 - x - 1, 2)", "(1 + sqrt(5))/2"),
                ("root(x^2 - sqrt(2), 2)", "2^(1/4)"),
                ("subs(root(x^3 - a*x - 6, 3, x), a = 7)", "3"),
            ],
            run: Values(root),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "zeta(n)",
            summary: "The root of unity exp(2*pi*im/n). What is made from it prints in its powers.",
            keywords: "cyclotomic field Fourier",
            examples: &[
                ("zeta(5)^4", "-1 - zeta(5) - zeta(5)^2 - zeta(5)^3"),
                ("zeta(8) + 1/zeta(8) == sqrt(2)", "true"),
                ("ring(zeta(7)/2)", "QQ[zeta(7)]"),
            ],
            run: Values(|call| call.get("n", zeta)),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "conj(v)",
            summary: "The complex conjugate, entry by entry. Indeterminates count as real.",
            examples: &[("conj([2 + 5im, exp(im*t)])", "[2 - 5*im, exp(-im*t)]")],
            run: Values(|call| call.get("v", |v| v.map_forms(Form::conjugate))),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "real(v)",
            summary: "The real part, entry by entry.",
            examples: &[("real([2 + 5im, exp(im*t)])", "[2, cos(t)]")],
            run: Values(|call| call.get("v", |v| v.map_forms(|a| a.part(Part::Real)))),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "imag(v)",
            summary: "The imaginary part, entry by entry.",
            examples: &[("imag([2 + 5im, (x + im)^2])", "[5, 2*x]")],
            run: Values(|call| call.get("v", |v| v.map_forms(|a| a.part(Part::Imaginary)))),
            ..Builtin::USUAL
        },
    ],
};

fn zeta(n: &Value) -> Result<Value> {
    Ok(match n.to_size_within(1..=GREATEST_ORDER)? {
        1 => Value::integer(1),
        2 => Value::integer(-1),
        order => Value::scalar(&Scalars::over(cyclotomic_field(order)), Number::generator().into()),
    })
}

fn root(call: &mut Call) -> Result<Value> {
    let x =
        call.option("x", Value::to_variable)?.map_or_else(|| call.get("f", only_variable), Ok)?;
    let (ring, f) = call.get("f", |f| {
        f.require_indeterminate(x)?;
        let (ring, p) = f.to_scalar()?;
        let is_polynomial = p.degree_in(x) > 0 && p.as_fraction().denominator().degree_in(x) == 0;
        if !is_polynomial || !ring.coefficients.is_complex() {
            return Err(f.mismatch("a polynomial with rational or algebraic coefficients"));
        }
        Ok((ring.clone(), p.clone()))
    })?;
    let k = call.get("k", |k| k.to_size_within(1..=f.degree_in(x) as usize))?;
    let (ring, root) = root_at(&ring, &f, x, k - 1)?;
    Ok(Value::scalar(&ring, root))
}
