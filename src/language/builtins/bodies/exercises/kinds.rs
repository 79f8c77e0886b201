//! The kinds of exercise, and the record that holds one.

use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::error::{Error, Result, closest};
use crate::base::matrix::Matrix;
use crate::base::ring::Integer;
use crate::language::builtins::Host;
use crate::language::value::{Function, Value};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Determinant,
    Inverse,
    Eigenvalues,
    Rank,
    /// With any number of solutions.
    System,
    One,
    Many,
    None,
    Diophantine,
    Kernel,
    Parameters,
    Diagonalize,
    GramSchmidt,
    LeastSquares,
    Jordan,
}

const SYSTEM: &str = "Find all solutions of A * x = b.";

/// Each kind with its names, its question, and the builtin that answers it. Saved exercises are known
/// by their questions, so those never change.
const KINDS: [(Kind, &str, &str, &str); 15] = [
    (Kind::Determinant, "det determinant", "Find the determinant of A.", "det"),
    (Kind::Inverse, "inverse inv", "Find the inverse of A.", "inv"),
    (Kind::Eigenvalues, "eigenvalues", "Find the eigenvalues of A.", "eigenvalues"),
    (Kind::Rank, "rank", "Find the rank of A.", "rank"),
    (Kind::System, "system solve", SYSTEM, "solve"),
    (Kind::One, "one unique", SYSTEM, "solve"),
    (Kind::Many, "many", SYSTEM, "solve"),
    (Kind::None, "none inconsistent", SYSTEM, "solve"),
    (Kind::Diophantine, "diophantine", "Find all integer solutions of A * x = b.", "diophantine"),
    (Kind::Kernel, "kernel nullspace", "Find a basis of the kernel of A.", "kernel"),
    (
        Kind::Parameters,
        "parameters parameter cases",
        "For which k has A * x = b no solution, and for which many?",
        "cases",
    ),
    (
        Kind::Diagonalize,
        "diagonalize diagonalise diagonalizing diagonalising",
        "Find an invertible P and a diagonal D with A * P = P * D.",
        "diagonalize",
    ),
    (
        Kind::GramSchmidt,
        "gram_schmidt orthogonal",
        "Find an orthogonal basis of the column space of A.",
        "gram_schmidt",
    ),
    (
        Kind::LeastSquares,
        "least_squares lstsq",
        "Find the least-squares solution of A * x = b.",
        "lstsq",
    ),
    (Kind::Jordan, "jordan", "Find the Jordan form of A.", "jordan"),
];

impl Kind {
    pub fn named(value: &Value) -> Result<Kind> {
        let name = value.to_word()?;
        let spelling = name.replace([' ', '-'], "_");
        let found = KINDS.iter().find(|entry| entry.1.split(' ').any(|known| known == spelling));
        found.map(|entry| entry.0).ok_or_else(|| {
            let names = KINDS.map(|entry| entry.1.split(' ').next().unwrap_or(entry.1));
            let hint = closest(&name, names)
                .map_or(format!("the kinds are {}", names.join(", ")), |kind| {
                    format!("did you mean \"{kind}\"?")
                });
            Error::invalid(format!("there is no exercise {name:?}")).with_hint(hint)
        })
    }

    fn entry(self) -> (Kind, &'static str, &'static str, &'static str) {
        KINDS.into_iter().find(|entry| entry.0 == self).expect("each kind is listed")
    }

    /// Whether an answer may be a general solution, such as `[1 - 2t, t]`.
    pub fn has_free_parameters(self) -> bool {
        ["solve", "diophantine", "lstsq", "cases"].contains(&self.entry().3)
    }

    pub fn question(self) -> &'static str {
        self.entry().2
    }
}

/// What an exercise asks.
pub struct Problem {
    pub kind: Kind,
    pub a: Value,
    pub b: Option<Value>,
}

impl Problem {
    pub fn of_integers(kind: Kind, a: Matrix<Integer>, b: Option<Vec<Integer>>) -> Problem {
        let ring = &Scalars::RATIONAL;
        let b = b.map(|b| Value::vector(ring, b.into_iter().map(Scalar::from)));
        Problem { kind, a: Value::matrix(ring, a.into_map(Scalar::from)), b }
    }

    pub fn of(exercise: &Value) -> Result<Problem> {
        let question = exercise.field("question").and_then(|question| question.to_text()).ok();
        let entry = KINDS.iter().find(|entry| Some(entry.2) == question.as_deref());
        let Some(&(kind, ..)) = entry else {
            return Err(exercise.mismatch("an exercise").with_hint("exercise(kind) makes one"));
        };
        Ok(Problem { kind, a: exercise.field("A")?, b: exercise.field("b").ok() })
    }

    pub fn givens(&self) -> Vec<(&'static str, Value)> {
        [("A", self.a.clone())].into_iter().chain(self.b.clone().map(|b| ("b", b))).collect()
    }

    pub fn solve(&self, host: &mut dyn Host) -> Result<Value> {
        let builtin = Value::Function(Function::Builtin(self.kind.entry().3));
        host.apply(&builtin, self.givens().into_iter().map(|given| given.1).collect())
    }
}
