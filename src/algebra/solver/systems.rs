//! Linear systems over the field of fractions: `solve`, `\` and `inv`.

use std::borrow::Cow;

use super::clearing::Cleared;
use super::congruences::Congruences;
use super::elimination::{echelon, fastest_echelon, kernel_rows, normalised};
use super::{Method, Plan, ScalarMatrix, adjoint};
use crate::algebra::scalar::{RingName, Scalar, Scalars};
use crate::algorithms::diophantine::{Effort, contradiction};
use crate::algorithms::echelon::{Echelon, basis_set};
use crate::base::context::uncounted;
use crate::base::error::{Error, Result, quantity};
use crate::base::matrix::Matrix;
use crate::base::ring::{Domain, Ring};
use crate::base::steps::with_right_side;

/// All the solutions of a system, or the proof that there is none.
#[derive(Clone, Debug)]
pub struct Solutions {
    pub ring: Scalars,
    /// Where the unknowns were sought, unless that is the field of fractions.
    pub over: Option<RingName>,
    pub answer: Result<Vec<Scalar>, Certificate>,
    /// Generators of the differences of solutions, as rows.
    pub kernel: ScalarMatrix,
    /// The least denominator of a solution in fractions, or 0 if there is none.
    pub denominator: Option<Scalar>,
    pub effort: Option<Effort>,
}

/// The proof that a system has no solution.
#[derive(Clone, Debug)]
pub enum Certificate {
    /// A combination of the equations that cannot hold.
    Multipliers(Vec<Scalar>),
    /// What is left of the right side modulo a Gröbner basis of the columns.
    Remainder(Vec<Scalar>),
}

impl Solutions {
    /// The basis set of solutions, as rows.
    pub fn basis(&self) -> ScalarMatrix {
        let (ring, unknowns) = (&self.ring, self.kernel.columns());
        match &self.answer {
            Err(_) => Matrix::zeros(ring, 0, unknowns),
            Ok(x)
                if self.over.as_ref().is_none_or(RingName::is_field)
                    || x.iter().all(Scalar::is_zero) =>
            {
                basis_set(ring, x, &self.kernel)
            }
            Ok(x) => {
                let shifted = Matrix::from_fn(self.kernel.rows(), unknowns, |i, j| {
                    ring.add(&x[j], &self.kernel[(i, j)])
                });
                Matrix::row_of(x.clone()).above(&shifted)
            }
        }
    }
}

pub(super) fn require_sides(a: &ScalarMatrix, rows: usize) -> Result<()> {
    if a.rows() == rows {
        return Ok(());
    }
    let (left, right) = (quantity(a.rows(), "row"), quantity(rows, "row"));
    Err(Error::invalid(format!("the matrix has {left}, but the right side has {right}")))
}

/// `A·X = B` without denominators. Those of `B` stay out of `A`, where they would cost more.
struct System {
    augmented: ScalarMatrix,
    multipliers: Vec<Scalar>,
    /// The factor by which the solution grew.
    growth: Scalar,
}

impl System {
    fn new(ring: &Scalars, a: &ScalarMatrix, b: &ScalarMatrix, plan: Plan) -> Result<System> {
        require_sides(a, b.rows())?;
        if plan.is_by_hand(a) && plan.is_by_hand(&a.beside(b)) {
            return Ok(System {
                augmented: a.beside(b),
                multipliers: vec![Scalar::ONE; a.rows()],
                growth: Scalar::ONE,
            });
        }
        let Cleared { matrix, multipliers } = Cleared::rows(ring, a);
        let scaled = |i: usize, j| uncounted(|| ring.mul(&multipliers[i], &b[(i, j)]));
        let sides = Matrix::from_fn(b.rows(), b.columns(), scaled);
        let (sides, growth) = ring.cleared(sides.entries());
        let augmented =
            matrix.beside(&Matrix::from_entries(b.rows(), b.columns(), sides.into_owned()));
        Ok(System { augmented, multipliers, growth })
    }
}

/// The unique `X` with `A·X = B`, or else the echelon form, which tells why there is no such thing.
fn unique(
    ring: &Scalars,
    a: &ScalarMatrix,
    b: &ScalarMatrix,
    plan: Plan,
) -> Result<Result<ScalarMatrix, Echelon<Scalar>>> {
    let System { augmented, growth, .. } = System::new(ring, a, b, plan)?;
    let echelon = with_right_side::<Scalar, _>((a.columns(), augmented.columns()), || {
        echelon(ring, Cow::Owned(augmented), plan)
    })?;
    if !echelon.pivots.iter().copied().eq(0..a.columns()) {
        return Ok(Err(echelon));
    }
    let scale = uncounted(|| ring.mul(&echelon.scale, &growth));
    Ok(Ok(normalised(ring, Echelon { scale, ..echelon }).tail))
}

pub fn left_divide(
    ring: &Scalars,
    a: &ScalarMatrix,
    b: &ScalarMatrix,
    plan: Plan,
) -> Result<ScalarMatrix> {
    let cause = if a.is_square() { "the matrix is singular, and the" } else { "the" };
    let refusal = |has_none: bool| match has_none {
        true => Error::undefined(format!("{cause} system has no solution"))
            .with_hint("solve(A, b) shows why"),
        false => Error::undefined(format!("{cause} system has many solutions"))
            .with_hint("solve(A, b) gives them all"),
    };
    if ring.is_field() {
        let has_none = |echelon: Echelon<Scalar>| {
            echelon.pivots.last().is_some_and(|&pivot| pivot >= a.columns())
        };
        return unique(ring, a, b, plan)?.map_err(|echelon| refusal(has_none(echelon)));
    }
    require_sides(a, b.rows())?;
    if let Ok(inverse) = inverse(ring, a, plan) {
        return super::product(ring, &inverse, b, plan);
    }
    let column = |j: usize| solve(ring, a, &b.column(j), plan)?.answer.map_err(|_| refusal(true));
    let columns = (0..b.columns()).map(column).collect::<Result<Vec<_>>>()?;
    match super::kernel(ring, a, plan)?.columns() {
        0 => Ok(Matrix::stack(a.columns(), columns).transpose()),
        _ => Err(refusal(false)),
    }
}

pub fn inverse(ring: &Scalars, a: &ScalarMatrix, plan: Plan) -> Result<ScalarMatrix> {
    a.require_square("an inverse")?;
    let n = a.rows();
    if plan.method == Method::Auto && !ring.is_field() {
        return inverse_by_adjoint(ring, a);
    }
    unique(ring, a, &Matrix::identity(ring, n), plan)?.map_err(|echelon| {
        let rank = echelon.pivots.partition_point(|&pivot| pivot < n);
        Error::undefined(format!(
            "the matrix is singular, so it has no inverse: its rank is {rank}, not {n}"
        ))
    })
}

/// With zero divisors, a matrix has an inverse just when its determinant has one.
fn inverse_by_adjoint(ring: &Scalars, a: &ScalarMatrix) -> Result<ScalarMatrix> {
    let adjoint = adjoint(ring, a, Plan::AUTO)?;
    let determinant =
        if a.rows() == 0 { Scalar::ONE } else { ring.dot(a.row(0), &adjoint.column(0)) };
    match Some(&determinant).filter(|d| !d.is_zero()).and_then(|d| ring.divide(&Scalar::ONE, d)) {
        Some(inverse) => Ok(adjoint.map(|entry| ring.mul(entry, &inverse))),
        None => {
            let name = RingName::of(ring, a.entries());
            Err(Error::undefined(format!(
                "the matrix is singular: its determinant is not a unit of {name}"
            )))
        }
    }
}

pub fn solve(ring: &Scalars, a: &ScalarMatrix, b: &[Scalar], plan: Plan) -> Result<Solutions> {
    require_sides(a, b.len())?;
    if let Some(found) = Congruences::of(ring, a, plan).and_then(|congruences| congruences.solve(b))
    {
        return Ok(found);
    }
    let (unknowns, system) =
        (a.columns(), System::new(ring, a, &Matrix::column_of(b.to_vec()), plan)?);
    let eliminate = || echelon(ring, Cow::Borrowed(&system.augmented), plan);
    let echelon =
        normalised(ring, with_right_side::<Scalar, _>((unknowns, unknowns + 1), eliminate)?);
    let answer = if echelon.pivots.last() == Some(&unknowns) {
        let z =
            contradiction(ring, (&system.augmented, &echelon.pivots), |a| fastest_echelon(ring, a))
                .numerators;
        let z: Vec<_> = z
            .iter()
            .zip(&system.multipliers)
            .map(|(z, multiplier)| ring.mul(z, multiplier))
            .collect();
        let content = ring.gcd(&z);
        Err(Certificate::Multipliers(ring.quotients(z, &content)))
    } else {
        let mut x = echelon.kernel_vector(ring, echelon.free.len() - 1);
        x.pop();
        Ok(ring.quotients(x, &ring.neg(&system.growth)))
    };
    Ok(Solutions {
        ring: ring.clone(),
        over: None,
        answer,
        kernel: kernel_rows(ring, &echelon, unknowns),
        denominator: None,
        effort: None,
    })
}
