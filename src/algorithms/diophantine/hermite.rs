//! The deterministic method, by a Hermite form modulo the denominator (Domich, Kannan and Trotter,
//! 1987).
//!
//! With the echelon form (d·I, N) of [A | c], a vector y of free unknowns extends to a vector of
//! the ring that [A | c] sends to 0 just when N·y ≡ 0 modulo d. In a triangular basis of those y
//! only the last involves c. Its last entry is the least denominator, and the others span the
//! kernel.

use super::certificates::{contradiction, divides};
use super::{Equations, Outcome, Scaled};
use crate::algorithms::Over;
use crate::algorithms::echelon::Echelon;
use crate::algorithms::normal::{self, Eliminate, solution_lattice};
use crate::base::context::paced;
use crate::base::matrix::sorting_order;
use crate::base::ring::exact;
use crate::base::steps::{Step, emit, quietly};

pub fn hermite<R: Eliminate>(ring: &R, augmented: &impl Equations<R>) -> Outcome<R::Element> {
    let echelon = quietly(|| augmented.echelon(ring));
    echelon.report(ring, || "elimination without fractions".into());
    if let Some(outcome) = inconsistent(ring, augmented, &echelon) {
        return outcome;
    }
    from_lattice(ring, augmented, kernel_lattice(ring, &echelon), || echelon)
}

/// From any generators, as rows, of the vectors that `[A | c]` sends to 0.
pub fn from_generators<R: Eliminate>(
    ring: &R,
    augmented: &Over<R>,
    generators: &Over<R>,
) -> Outcome<R::Element> {
    // A Hermite form with its rows and columns reversed is the lower triangular basis.
    let reversed = |count: usize| Vec::from_iter((0..count).rev());
    let form = normal::hermite(ring, &generators.select_columns(&reversed(generators.columns())));
    let lattice = form.select(&reversed(form.rows()), &reversed(form.columns()));
    let echelon = || quietly(|| ring.echelon(augmented));
    if lattice.entries().last().is_some_and(|last| !ring.is_zero(last)) {
        from_lattice(ring, augmented, lattice, echelon)
    } else {
        inconsistent(ring, augmented, &echelon()).expect("no solution has a denominator")
    }
}

/// The outcome, if there is no solution even in fractions.
pub(super) fn inconsistent<R: Eliminate>(
    ring: &R,
    augmented: &impl Equations<R>,
    echelon: &Echelon<R::Element>,
) -> Option<Outcome<R::Element>> {
    let unknowns = augmented.shape().columns - 1;
    if echelon.pivots.last() != Some(&unknowns) {
        return None;
    }
    let z = augmented.multipliers(ring, echelon, contradiction(ring, echelon.rank()));
    let lattice = kernel_lattice(ring, echelon);
    let numerators = Scaled::in_lowest_terms(ring, &z.numerators, &z.denominator).numerators;
    let answer = Err(Scaled { numerators, denominator: ring.one() });
    let kernel = lattice.block(0..lattice.rows(), 0..unknowns);
    Some(Outcome { denominator: ring.zero(), answer, kernel, effort: None })
}

/// From the triangular basis. `echelon` is asked for only if a certificate needs it.
fn from_lattice<R: Eliminate>(
    ring: &R,
    augmented: &impl Equations<R>,
    lattice: Over<R>,
    echelon: impl FnOnce() -> Echelon<R::Element>,
) -> Outcome<R::Element> {
    let last = lattice.rows() - 1;
    let unknowns = augmented.shape().columns - 1;
    let denominator = lattice[(last, unknowns)].clone();
    emit(|| {
        Step::new(
            "a basis, as rows, of the vectors that [A | c] sends to 0; the least denominator is {}",
        )
        .with([&denominator])
        .showing(&lattice)
    });
    let answer = if ring.is_one(&denominator) {
        Ok(lattice.row(last)[..unknowns].iter().map(|entry| ring.neg(entry)).collect())
    } else if let Some(z) = single_obstruction(ring, augmented) {
        Err(z)
    } else {
        Err(obstruction(ring, augmented, &echelon()))
    };
    Outcome { denominator, answer, kernel: lattice.block(0..last, 0..unknowns), effort: None }
}

/// A basis, as rows, of the vectors of the ring that the matrix sends to 0.
pub fn kernel_lattice<R: Eliminate>(ring: &R, echelon: &Echelon<R::Element>) -> Over<R> {
    let free = solution_lattice(ring, &echelon.tail, &echelon.scale);
    let divisor = ring.neg(&echelon.scale);
    let numerators = ring.product(&free, &echelon.tail.transpose());
    let at_pivots = numerators.into_map(|entry| exact(ring, &entry, &divisor));
    let columns = [&echelon.pivots[..], &echelon.free].concat();
    at_pivots.beside(&free).select_columns(&sorting_order(&columns))
}

/// The simplest proof of all: one equation whose coefficients share a factor that its right side
/// lacks.
fn single_obstruction<R: Eliminate>(
    ring: &R,
    augmented: &impl Equations<R>,
) -> Option<Scaled<R::Element>> {
    let rows = augmented.shape().rows;
    paced(0..rows).find_map(|i| {
        let [content, side] = augmented.content_and_side(ring, i);
        if ring.is_zero(&content) || divides(ring, &content, &side) {
            return None;
        }
        let mut numerators = vec![ring.zero(); rows];
        numerators[i] = ring.one();
        Some(Scaled { numerators, denominator: content })
    })
}

/// The first vector w, in the triangular basis of those with w·N ≡ 0 on the free unknowns, that
/// fails this on the right side.
///
/// Rows of N that are 0 modulo d play no part, and each vector of the basis depends only on the
/// rows up to its own. So a large system seldom needs the whole basis.
fn failing_combination<R: Eliminate>(ring: &R, echelon: &Echelon<R::Element>) -> Vec<R::Element> {
    const FIRST_ROWS: usize = 16;
    let Echelon { scale, tail, .. } = echelon;
    let last = tail.columns() - 1;
    let has_fraction = |&i: &usize| tail.row(i).iter().any(|entry| !divides(ring, scale, entry));
    let rows = Vec::from_iter(paced(0..tail.rows()).filter(has_fraction));
    let mut count = FIRST_ROWS.min(rows.len());
    loop {
        let columns = tail.select_rows(&rows[..count]).transpose();
        let candidates = solution_lattice(ring, &columns.block(0..last, 0..count), scale);
        let fails = |w: &&[R::Element]| !divides(ring, scale, &ring.dot(w, columns.row(last)));
        if let Some(found) = candidates.each_row().find(fails) {
            let mut w = vec![ring.zero(); tail.rows()];
            for (&i, entry) in rows.iter().zip(found) {
                w[i] = entry.clone();
            }
            return w;
        }
        assert!(count < rows.len(), "a system with no solution has a certificate");
        count = rows.len().min(2 * count);
    }
}

/// The dual question: a combination w of the reduced rows that is in the ring on A, but not on c.
fn obstruction<R: Eliminate>(
    ring: &R,
    augmented: &impl Equations<R>,
    echelon: &Echelon<R::Element>,
) -> Scaled<R::Element> {
    let z = augmented.multipliers(ring, echelon, failing_combination(ring, echelon));
    // Whole multiples of the equations change nothing.
    let remainders: Vec<_> =
        z.numerators.iter().map(|numerator| ring.rem(numerator, &z.denominator)).collect();
    Scaled::in_lowest_terms(ring, &remainders, &z.denominator)
}
