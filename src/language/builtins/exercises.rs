//! `exercise`: a plain matrix with the wanted answer, stirred by operations that keep that answer.

use super::Call;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::{Random, with_random};
use crate::base::error::{Error, Result, closest};
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Integers};
use crate::base::steps::{Operation, quietly};
use crate::language::value::{Function, Presentation, Record, Value};

const KINDS: [&str; 9] =
    ["det", "inverse", "eigenvalues", "rank", "system", "one", "many", "none", "diophantine"];
const LARGEST_ENTRY: u64 = 9;
const LARGEST_ORDER: usize = 12;

/// Adds rows to rows and columns to columns while entries stay small. A `similar` matrix takes each
/// row operation with its inverse on the columns.
fn stirred(random: &mut Random, mut a: Matrix<Integer>, similar: bool) -> Matrix<Integer> {
    let score = |a: &Matrix<Integer>| a.entries().iter().filter(|entry| entry.is_zero()).count();
    for round in 0..12 * a.rows().max(a.columns()) {
        let mut next = if round % 2 == 0 { a.clone() } else { a.transpose() };
        let [i, j] = [(); 2].map(|()| random.below(next.rows() as u64) as usize);
        let sign = 2 * random.below(2) as i64 - 1;
        if i != j {
            Operation::Add(i, j, sign.into()).apply(&Integers, &mut next);
            if similar {
                next = next.transpose();
                Operation::Add(j, i, (-sign).into()).apply(&Integers, &mut next);
            }
        }
        let next = if (round % 2 == 1) == (similar && i != j) { next } else { next.transpose() };
        let is_small = next.entries().iter().all(|entry| entry.abs() <= LARGEST_ENTRY.into());
        if is_small && score(&next) <= score(&a) && (score(&a) > 0 || round < 4 * a.rows()) {
            a = next;
        }
    }
    a
}

fn diagonal(rows: usize, columns: usize, mut entry: impl FnMut(usize) -> i64) -> Matrix<Integer> {
    Matrix::from_fn(rows, columns, |i, j| if i == j { entry(i) } else { 0 }.into())
}

/// The matrix, and the right side if there is one.
fn draw(
    random: &mut Random,
    kind: &str,
    n: usize,
    rank: usize,
) -> (Matrix<Integer>, Option<Vec<Integer>>) {
    let plain =
        match kind {
            "det" => diagonal(n, n, |i| {
                if i + 2 >= n { [-3, -2, 2, 3][random.below(4) as usize] } else { 1 }
            }),
            "eigenvalues" => {
                let first = random.within(2) - 1;
                let step = 1 + random.below(2) as i64;
                diagonal(n, n, |i| first + (i as i64 * step) % 7)
            }
            "rank" => diagonal(n, n + 1, |i| i64::from(i < rank)),
            "many" | "none" => diagonal(n, n, |i| i64::from(i + 1 < n)),
            "diophantine" => diagonal(n, n + 1, |_| 1),
            _ => diagonal(n, n, |_| 1),
        };
    let a = stirred(random, plain, kind == "eigenvalues");
    let x: Vec<Integer> = (0..a.columns()).map(|_| random.within(3).into()).collect();
    let mut b = crate::algorithms::product::apply(&Integers, &a, &x);
    if kind == "none" {
        let i = random.below(n as u64) as usize;
        b[i] = &b[i] + Integer::ONE;
    }
    (a, matches!(kind, "system" | "one" | "many" | "none" | "diophantine").then_some(b))
}

pub fn exercise(call: &mut Call) -> Result<Value> {
    let kind = call.get("kind", |kind| {
        let name = kind.to_variable().map(|name| name.name().into()).or_else(|_| kind.to_text())?;
        let name = match &*name {
            "determinant" => "det",
            "inv" => "inverse",
            "solve" | "unique" => "one",
            "inconsistent" => "none",
            name => name,
        };
        KINDS.into_iter().find(|kind| *kind == name).ok_or_else(|| {
            let hint = closest(name, KINDS)
                .map_or(format!("the kinds are {}", KINDS.join(", ")), |kind| {
                    format!("did you mean \"{kind}\"?")
                });
            Error::invalid(format!("there is no exercise {name:?}")).with_hint(hint)
        })
    })?;
    let n = call.option("n", |n| n.to_size_within(1..=LARGEST_ORDER))?.unwrap_or(3);
    let rank =
        call.option("rank", |rank| rank.to_size_within(0..=n))?.unwrap_or(n - usize::from(n > 1));
    if kind != "rank" && call.option("rank", |_| Ok(()))?.is_some() {
        call.ignore("rank");
    }
    let (question, builtin) = match kind {
        "det" => ("Find the determinant of A.", "det"),
        "inverse" => ("Find the inverse of A.", "inv"),
        "eigenvalues" => ("Find the eigenvalues of A.", "eigenvalues"),
        "rank" => ("Find the rank of A.", "rank"),
        "diophantine" => ("Find all integer solutions of A * x = b.", "diophantine"),
        _ => ("Find all solutions of A * x = b.", "solve"),
    };
    loop {
        let (a, b) = with_random(|random| draw(random, kind, n, rank));
        let ring = &Scalars::RATIONAL;
        let mut fields = vec![("A", Value::matrix(ring, a.into_map(Scalar::from)))];
        fields.extend(b.map(|b| ("b", Value::vector(ring, b.into_iter().map(Scalar::from)))));
        let given = fields.iter().map(|field| field.1.clone()).collect();
        let solution =
            quietly(|| call.host.apply(&Value::Function(Function::Builtin(builtin)), given))?;
        if kind != "none" || !solution.field("solvable")?.to_boolean()? {
            let fields = [("question", Value::text(question))]
                .into_iter()
                .chain(fields)
                .chain([("solution", solution)]);
            return Ok(Record::new(fields).presented_as(Presentation::Exercise).into());
        }
    }
}
