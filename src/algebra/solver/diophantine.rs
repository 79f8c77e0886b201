//! `diophantine`, over each kind of ring.

use super::clearing::Cleared;
use super::systems::{Certificate, require_sides};
use super::{Method, Plan, Problem, ScalarMatrix, Solutions, modules, solve};
use crate::algebra::scalar::{EuclideanRing, RingName, Scalar, Scalars, Subring, with_subring};
use crate::algorithms::diophantine::{self, Effort, Outcome};
use crate::algorithms::lattice::{Coordinates, Reduced};
use crate::algorithms::normal::Eliminate;
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::base::ring::{Gaussians, Integers, Ring, exact};
use crate::base::steps::{Step, emit, note, quietly};

/// The ring of the entries, without fractions unless they are coefficients of polynomials.
pub fn natural_ring(ring: &Scalars, entries: &[Scalar]) -> RingName {
    let name = RingName::of(ring, entries);
    RingName { rational: name.rational && !name.variables.is_empty(), functions: false, ..name }
}

/// The entries lie in the fractions of `over`.
pub fn diophantine(
    over: &RingName,
    a: &ScalarMatrix,
    b: &[Scalar],
    method: Method,
    reduce: bool,
) -> Result<Solutions> {
    require_sides(a, b.len())?;
    let (ring, augmented) =
        (&Scalars::over(over.coefficients.clone()), a.beside(&Matrix::column_of(b.to_vec())));
    if over.is_field() || over.variables.is_empty() && !over.coefficients.has_characteristic_zero()
    {
        if !ring.is_field() && !matches!(method, Method::Auto | Method::Hermite) {
            return Err(method.refusal(ring, a, "fractions, and that ring is not a domain"));
        }
        let found = solve(ring, a, b, Plan::AUTO)?;
        let denominator = ring.is_field().then(|| ring.integer(usize::from(found.answer.is_ok())));
        return Ok(Solutions { over: Some(over.clone()), denominator, ..found });
    }
    let cleared = Cleared::rows(ring, &augmented);
    let mut found = match &EuclideanRing::named(over) {
        Some(euclidean) => {
            let method = method.or(|| Method::Hermite);
            Problem::Diophantine.start(method, ring, a)?;
            let found = with_subring!(euclidean, |subring| over_euclidean(
                subring,
                over,
                &cleared.matrix,
                method
            ))?;
            if reduce { shortened(euclidean, over, found)? } else { found }
        }
        None => over_polynomials(over, &cleared.matrix, method)?,
    };
    match &mut found.answer {
        Err(Certificate::Multipliers(z)) => {
            z.iter_mut().zip(&cleared.multipliers).for_each(|(z, m)| *z = ring.mul(z, m))
        }
        Err(Certificate::Remainder(r)) => {
            r.iter_mut().zip(&cleared.multipliers).for_each(|(r, m)| *r = exact(ring, r, m))
        }
        Ok(_) => {}
    }
    // A proof reads better with a positive right side.
    if let Err(Certificate::Multipliers(z)) = &mut found.answer
        && ring
            .dot(z, b)
            .numbers()
            .next()
            .and_then(|c| c.as_rational())
            .is_some_and(|c| c.numerator().is_negative())
    {
        ring.scale(z, &ring.integer(-1));
    }
    Ok(found)
}

fn over_euclidean<E: Subring<Ring: Eliminate>>(
    subring: &E,
    over: &RingName,
    augmented: &ScalarMatrix,
    method: Method,
) -> Result<Solutions> {
    let zeros = vec![Scalar::ZERO; augmented.rows()];
    let syzygies = (method == Method::Groebner)
        .then(|| modules::membership(over, augmented, &zeros))
        .transpose()?;
    let syzygies = syzygies.map(|(_, rows)| rows.map(|entry| subring.element(entry)));
    let Outcome { denominator, answer, kernel, effort } =
        subring.run(augmented, |ring, augmented| match (method, syzygies) {
            (_, Some(generators)) => diophantine::from_generators(ring, &augmented, &generators),
            (Method::Denominators, _) => diophantine::denominators(ring, &augmented),
            (Method::MuldersStorjohann, _) => diophantine::mulders_storjohann(ring, &augmented),
            _ => diophantine::hermite(ring, &augmented),
        });
    let (ring, scalars) = (Scalars::over(over.coefficients.clone()), |v: Vec<_>| {
        v.iter().map(|e| subring.scalar(e)).collect()
    });
    let answer = answer.map(scalars).map_err(|z| {
        Certificate::Multipliers(
            ring.quotients(scalars(z.numerators), &subring.scalar(&z.denominator)),
        )
    });
    let (kernel, denominator) =
        (kernel.map(|entry| subring.scalar(entry)), Some(subring.scalar(&denominator)));
    Ok(Solutions { ring, over: Some(over.clone()), answer, kernel, denominator, effort })
}

/// With short vectors over the two rings of integers, and low degrees over polynomials.
fn shortened(euclidean: &EuclideanRing, over: &RingName, found: Solutions) -> Result<Solutions> {
    let solutions = Matrix::stack(found.kernel.columns(), found.answer.iter().cloned());
    let (kernel, solutions) = match euclidean {
        EuclideanRing::Integers => by_lll(Integers, &found.kernel, &solutions),
        EuclideanRing::Gaussians => by_lll(Gaussians, &found.kernel, &solutions),
        EuclideanRing::Polynomials(_) => {
            let reduced =
                modules::reduce(over, modules::by_degree(over), [&found.kernel, &solutions], 0)?;
            (reduced.basis, reduced.remainders)
        }
    };
    emit(|| Step::new("the kernel, reduced, as rows").showing(&kernel));
    Ok(Solutions { answer: found.answer.map(|_| solutions.into_entries()), kernel, ..found })
}

fn by_lll<R: Coordinates + Subring<Ring = R>>(
    ring: R,
    kernel: &ScalarMatrix,
    solutions: &ScalarMatrix,
) -> (ScalarMatrix, ScalarMatrix) {
    let [kernel, mut solutions] = [kernel, solutions].map(|rows| rows.map(|a| ring.element(a)));
    let lattice = Reduced::new(ring, kernel);
    (0..solutions.rows()).for_each(|i| lattice.shorten_vector(solutions.row_mut(i)));
    (lattice.into_basis().map(|a| ring.scalar(a)), solutions.map(|a| ring.scalar(a)))
}

/// Where ideals are not principal, only membership in the module of the columns decides.
fn over_polynomials(
    over: &RingName,
    augmented: &ScalarMatrix,
    method: Method,
) -> Result<Solutions> {
    let (ring, method) = (Scalars::over(over.coefficients.clone()), method.or(|| Method::Groebner));
    if matches!(method, Method::Hermite | Method::MuldersStorjohann) {
        let message = format!(
            "the method \"{}\" cannot serve {over}: it needs a Euclidean ring",
            method.name()
        );
        return Err(Error::unsupported(message));
    }
    let (a, c) = (
        augmented.block(0..augmented.rows(), 0..augmented.columns() - 1),
        augmented.column(augmented.columns() - 1),
    );
    let (answer, kernel) = modules::membership(over, &a, &c)?;
    Problem::Diophantine.start(method, &ring, &a)?;
    let drawn = (method == Method::Denominators)
        .then(|| from_basis_set(&ring, over, &a, &c))
        .transpose()?;
    let effort = drawn.as_ref().map(|_| Effort { rounds: 1, inversions: 1 });
    let answer = match drawn.flatten() {
        // The remainder modulo the syzygies is the same for every solution.
        Some(x) => Ok(modules::reduce(over, modules::by_degree(over), [&kernel, &x], 0)?
            .remainders
            .into_entries()),
        None => answer.map_err(Certificate::Remainder),
    };
    Ok(Solutions { ring, over: Some(over.clone()), answer, kernel, denominator: None, effort })
}

/// A solution in the ring, as a row, if the denominators of a basis set generate the unit ideal.
fn from_basis_set(
    ring: &Scalars,
    over: &RingName,
    a: &ScalarMatrix,
    c: &[Scalar],
) -> Result<Option<ScalarMatrix>> {
    if c.iter().all(Scalar::is_zero) {
        return Ok(Some(Matrix::zeros(ring, 1, a.columns())));
    }
    let basis = quietly(|| solve(ring, a, c, Plan::AUTO))?.basis();
    let Cleared { matrix: numerators, multipliers } = Cleared::rows(ring, &basis);
    let denominators = Matrix::row_of(multipliers);
    emit(|| Step::new("the denominators of a basis set of solutions").showing(&denominators));
    match modules::membership(over, &denominators, &[Scalar::ONE])?.0 {
        Ok(weights) => {
            super::product(ring, &Matrix::row_of(weights), &numerators, Plan::AUTO).map(Some)
        }
        Err(_) => {
            note(|| {
                "hand-over: they do not generate 1, so a Gröbner basis of the columns decides"
                    .into()
            });
            Ok(None)
        }
    }
}
