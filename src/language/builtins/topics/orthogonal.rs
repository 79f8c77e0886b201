//! Inner products, lengths and projections.

use crate::algebra::closure::Form;
use crate::algebra::orthogonal::{self, OrthogonalBasis};
use crate::algebra::stored::StoredMatrix;
use crate::base::error::Result;
use crate::base::steps::note;
use crate::language::builtins::arguments::families::{
    Lone, advise_on_rows, column_family, columns, columns_of_height, shaped_like,
};
use crate::language::builtins::bodies::lengths::{angle, dot, norm};
use crate::language::builtins::{Builtin, Call, Run::Values, Topic};
use crate::language::value::{self, Value};

pub const TOPIC: Topic = Topic {
    name: "geometry",
    title: "Inner products and orthogonality",
    builtins: &[
        Builtin {
            signature: "dot(u, v)",
            summary: "The inner product, which conjugates u. It is 0 for orthogonal vectors.",
            details: "A vector is a list, or a matrix with one row or one column. Two matrices of \
                      one shape are taken entry by entry. Indeterminates count as real.",
            examples: &[("dot([1, 2, 0], [3, 1, 5])", "5"), ("dot([im, 1], [im, 2])", "3")],
            run: Values(|call| dot(&call.value("u")?, &call.value("v")?)),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "norm(v, p = 2)",
            summary: "The length of a vector, or the Frobenius norm of a matrix.",
            details: "p may be any rational from 1 on, or \"max\" for the largest absolute value. \
                      For a matrix, 1 and \"inf\" are the largest sums of a column and of a row, \
                      and a 2 that is given means the largest singular value.",
            examples: &[
                ("norm([1, 2, 2])", "3"),
                ("[norm([3, -4], 1), norm([3, -4], \"max\")]", "[7, 4]"),
            ],
            run: Values(norm),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "normalize(v)",
            summary: "The unit vector in the direction of v; of a matrix, that of each column.",
            details: "normalize(gram_schmidt(A)) is an orthonormal basis.",
            examples: &[("normalize([3, 4])", "[3/5, 4/5]")],
            run: Values(|call| {
                call.get("v", |v| {
                    let a = columns(v)?;
                    let is_row = a.rows() == 1 && a.columns() > 1;
                    let a = if is_row { a.transpose() } else { a };
                    Ok(shaped_like(v, is_row, orthogonal::normalized(&a)?))
                })
            }),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "angle(u, v, [digits])",
            summary: "The angle between two vectors, in radians from 0 to pi.",
            details: "It is rounded as approx rounds. Without digits, a multiple of pi/12 is exact, \
                      and any other angle gets 10 digits and a note. For complex vectors the cosine \
                      comes from the real part of dot(u, v).",
            examples: &[
                ("angle([1, 0], [1, 1])", "pi/4"),
                ("angle([1, 2, 2], [2, 0, 1], 4)", "0.9319"),
            ],
            run: Values(angle),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "ctranspose(A)",
            summary: "The conjugate transpose. A' does not conjugate.",
            examples: &[("ctranspose([1 im; 2 3])", "[[1, 2], [-im, 3]]")],
            run: Values(|call| {
                call.get("A", |a| match value::transpose(a)? {
                    Value::Matrix(_) => Ok(orthogonal::conjugate_transpose(&columns(a)?)?.into()),
                    scalar => scalar.map_forms(Form::conjugate),
                })
            }),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "gram_schmidt(A, more...)",
            summary: "An orthogonal basis of the column space, as columns, by Gram and Schmidt's \
                      process.",
            details: "The vectors may also be several arguments. They are not scaled to length 1; \
                      qr(A).Q is.",
            keywords: "orthogonalise orthogonalize orthonormal",
            examples: &[("gram_schmidt([1 1 2; 1 0 1])", "[[1, 1/2], [1, -1/2]]")],
            run: Values(|call| {
                let a = column_family(call, "A", Lone::Matrix)?;
                call.get("A", |_| Ok(OrthogonalBasis::of(&a)?.columns.into()))
            }),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "proj(v, A, more...)",
            summary: "The orthogonal projection of v onto the column space of A, or onto the span \
                      of some vectors.",
            details: "proj(I, A) is the matrix of the projection.",
            examples: &[("proj([3, 0, 3], [1, 2, 2])", "[1, 2, 2]")],
            run: Values(proj),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "lstsq(A, b)",
            summary: "The least-squares solution of A * x = b; the shortest, if there are many.",
            keywords: "regression best fit",
            examples: &[("lstsq([1 0; 1 1; 1 2], [6, 0, 0])", "[5, -3]")],
            run: Values(|call| {
                let a = call.get("A", columns)?;
                advise_on_rows(call, "A", &a);
                let b = call.get("b", |b| columns_of_height(b, a.rows()))?;
                Ok(shaped_like(&call.value("b")?, false, orthogonal::least_squares(&a, &b, "b")?))
            }),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "pinv(A)",
            summary: "The Moore–Penrose pseudoinverse, at any rank.",
            examples: &[("pinv([1 2; 2 4])", "[[1/25, 2/25], [2/25, 4/25]]")],
            run: Values(|call| {
                call.get("A", |a| {
                    let a = columns(a)?;
                    note(|| {
                        "the pseudoinverse is the shortest least-squares solution of A·x = I".into()
                    });
                    let identity = StoredMatrix::identity(a.ring(), a.rows());
                    Ok(orthogonal::least_squares(&a, &identity, "I")?.into())
                })
            }),
            ..Builtin::USUAL
        },
    ],
};

fn proj(call: &mut Call) -> Result<Value> {
    let model = call.value("v")?;
    let mut a = column_family(call, "A", Lone::MatrixOrVector)?;
    let is_row =
        |value: &Value| matches!(value, Value::Matrix(a) if a.rows() == 1 && a.columns() > 1);
    if is_row(&call.value("A")?) && a.rows() == 1 && model.vector_length() != Some(1) {
        a = a.transpose();
    }
    let v = call.get("v", |v| match v {
        Value::Identity(ring, c) => Ok(StoredMatrix::scalar(ring, a.rows(), c)),
        _ => columns_of_height(v, a.rows()),
    })?;
    Ok(shaped_like(&model, is_row(&model) && a.rows() > 1, orthogonal::projection(&v, &a)?))
}
