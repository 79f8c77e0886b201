//! The deterministic method, by a Hermite form modulo the denominator.
//!
//! With the echelon form (d·I, N) of [A | c], a vector y of free unknowns extends to a vector of
//! the ring that [A | c] sends to 0 just when N·y ≡ 0 modulo d. In a triangular basis of those y
//! only the last involves c. Its last entry is the least denominator, and the others span the
//! kernel.

use super::certificates::{contradiction, divides, multipliers, single_obstruction};
use super::{Outcome, Scaled};
use crate::algorithms::Over;
use crate::algorithms::echelon::Echelon;
use crate::algorithms::normal::{self, Eliminate, solution_lattice};
use crate::base::matrix::{Matrix, sorting_order};
use crate::base::ring::exact;
use crate::base::steps::{Step, emit, quietly};

pub fn hermite<R: Eliminate>(ring: &R, augmented: &Over<R>) -> Outcome<R::Element> {
    let echelon = quietly(|| ring.echelon(augmented));
    echelon.report(ring, || "elimination without fractions".into());
    inconsistent(ring, augmented, &echelon).unwrap_or_else(|| {
        from_lattice(ring, augmented, kernel_lattice(ring, &echelon), || echelon)
    })
}

/// From any generators, as rows, of the vectors that `[A | c]` sends to 0.
pub fn from_generators<R: Eliminate>(
    ring: &R,
    augmented: &Over<R>,
    generators: &Over<R>,
) -> Outcome<R::Element> {
    let reversed = |count: usize| Vec::from_iter((0..count).rev());
    let form = normal::hermite(ring, &generators.select_columns(&reversed(generators.columns())));
    let (lattice, echelon) =
        (form.select(&reversed(form.rows()), &reversed(form.columns())), || {
            quietly(|| ring.echelon(augmented))
        });
    match lattice.entries().last().is_some_and(|last| !ring.is_zero(last)) {
        true => from_lattice(ring, augmented, lattice, echelon),
        false => inconsistent(ring, augmented, &echelon()).expect("no solution has a denominator"),
    }
}

/// The outcome, if there is no solution even in fractions.
pub(super) fn inconsistent<R: Eliminate>(
    ring: &R,
    augmented: &Over<R>,
    echelon: &Echelon<R::Element>,
) -> Option<Outcome<R::Element>> {
    let unknowns = *echelon.pivots.last().filter(|&&pivot| pivot + 1 == augmented.columns())?;
    let (z, lattice) = (
        contradiction(ring, (augmented, &echelon.pivots), |a| ring.echelon(a)),
        kernel_lattice(ring, echelon),
    );
    let numerators = Scaled::in_lowest_terms(ring, &z.numerators, &z.denominator).numerators;
    let (answer, kernel) = (
        Err(Scaled { numerators, denominator: ring.one() }),
        lattice.block(0..lattice.rows(), 0..unknowns),
    );
    Some(Outcome { denominator: ring.zero(), answer, kernel, effort: None })
}

fn from_lattice<R: Eliminate>(
    ring: &R,
    augmented: &Over<R>,
    lattice: Over<R>,
    echelon: impl FnOnce() -> Echelon<R::Element>,
) -> Outcome<R::Element> {
    let (last, unknowns) = (lattice.rows() - 1, augmented.columns() - 1);
    let denominator = lattice[(last, unknowns)].clone();
    emit(|| {
        Step::new(
            "a basis, as rows, of the vectors that [A | c] sends to 0; the least denominator is {}",
        )
        .with([&denominator])
        .showing(&lattice)
    });
    let answer = match ring.is_one(&denominator) {
        true => Ok(lattice.row(last)[..unknowns].iter().map(|entry| ring.neg(entry)).collect()),
        false => Err(single_obstruction(ring, augmented)
            .unwrap_or_else(|| obstruction(ring, augmented, &echelon()))),
    };
    Outcome { denominator, answer, kernel: lattice.block(0..last, 0..unknowns), effort: None }
}

/// A basis, as rows, of the vectors of the ring that the matrix sends to 0.
pub fn kernel_lattice<R: Eliminate>(ring: &R, echelon: &Echelon<R::Element>) -> Over<R> {
    let free = solution_lattice(ring, &echelon.tail, &echelon.scale);
    let divisor = ring.neg(&echelon.scale);
    let bound =
        ring.product(&free, &echelon.tail.transpose()).map(|entry| exact(ring, entry, &divisor));
    bound
        .beside(&free)
        .select_columns(&sorting_order(&[&echelon.pivots[..], &echelon.free].concat()))
}

/// The dual question: a combination w of the reduced rows that is in the ring on A, but not on c.
fn obstruction<R: Eliminate>(
    ring: &R,
    augmented: &Over<R>,
    echelon: &Echelon<R::Element>,
) -> Scaled<R::Element> {
    let (last, columns): (_, Matrix<_>) = (echelon.free.len() - 1, echelon.tail.transpose());
    let candidates =
        solution_lattice(ring, &columns.block(0..last, 0..echelon.rank()), &echelon.scale);
    let fails = |w: &&[R::Element]| !divides(ring, &echelon.scale, &ring.dot(w, columns.row(last)));
    let w = candidates.each_row().find(fails).expect("a system with no solution has a certificate");
    let z = multipliers(ring, (augmented, &echelon.pivots), w.to_vec(), |a| ring.echelon(a));
    // Whole multiples of the equations change nothing.
    let remainders: Vec<_> =
        z.numerators.iter().map(|numerator| ring.rem(numerator, &z.denominator)).collect();
    Scaled::in_lowest_terms(ring, &remainders, &z.denominator)
}
