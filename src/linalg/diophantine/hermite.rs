//! The deterministic method, by a Hermite form modulo the denominator.
//!
//! With the echelon form (d·I, N) of [A | c], a vector y of free unknowns extends to a vector of the
//! ring that [A | c] sends to 0 just when N·y ≡ 0 modulo d. In a triangular basis of those y only
//! the last involves c. Its last entry is the least denominator, and the others span the kernel.

use super::congruences::solution_lattice;
use super::{Eliminate, Outcome, Scaled, contradiction, divides, multipliers, single_obstruction};
use crate::linalg::Over;
use crate::linalg::echelon::Echelon;
use crate::matrix::{Matrix, sorting_order};
use crate::ring::{Euclidean, exact};

pub fn hermite<R: Euclidean + Eliminate>(ring: &R, augmented: &Over<R>) -> Outcome<R::Element> {
    let (unknowns, echelon) = (augmented.columns() - 1, ring.echelon(augmented));
    let lattice = kernel_lattice(ring, &echelon);
    if echelon.pivots.last() == Some(&unknowns) {
        let Scaled { numerators, denominator } = contradiction(ring, augmented, &echelon);
        let numerators = Scaled::in_lowest_terms(ring, &numerators, &denominator).numerators;
        let answer = Err(Scaled { numerators, denominator: ring.one() });
        return Outcome {
            denominator: ring.zero(),
            answer,
            kernel: lattice.block(0..lattice.rows(), 0..unknowns),
        };
    }
    let last = lattice.rows() - 1;
    let denominator = lattice[(last, unknowns)].clone();
    let answer = match ring.is_one(&denominator) {
        true => Ok(lattice.row(last)[..unknowns].iter().map(|entry| ring.neg(entry)).collect()),
        false => Err(single_obstruction(ring, augmented)
            .unwrap_or_else(|| obstruction(ring, augmented, &echelon))),
    };
    Outcome { denominator, answer, kernel: lattice.block(0..last, 0..unknowns) }
}

/// A basis, as rows, of the vectors of the ring that the matrix sends to 0.
pub fn kernel_lattice<R: Euclidean + Eliminate>(
    ring: &R,
    echelon: &Echelon<R::Element>,
) -> Over<R> {
    let free = solution_lattice(ring, &echelon.tail, &echelon.scale);
    let divisor = ring.neg(&echelon.scale);
    let bound =
        ring.product(&free, &echelon.tail.transpose()).map(|entry| exact(ring, entry, &divisor));
    bound
        .beside(&free)
        .select_columns(&sorting_order(&[&echelon.pivots[..], &echelon.free].concat()))
}

/// The dual question: a combination w of the reduced rows that is in the ring on A, but not on c.
fn obstruction<R: Euclidean + Eliminate>(
    ring: &R,
    augmented: &Over<R>,
    echelon: &Echelon<R::Element>,
) -> Scaled<R::Element> {
    let (last, columns): (_, Matrix<_>) = (echelon.free.len() - 1, echelon.tail.transpose());
    let candidates =
        solution_lattice(ring, &columns.block(0..last, 0..echelon.rank()), &echelon.scale);
    let fails = |w: &&[R::Element]| !divides(ring, &echelon.scale, &ring.dot(w, columns.row(last)));
    let w = candidates.each_row().find(fails).expect("a system with no solution has a certificate");
    let z = multipliers(ring, augmented, echelon, w.to_vec());
    // Whole multiples of the equations change nothing.
    let remainders: Vec<_> =
        z.numerators.iter().map(|numerator| ring.rem(numerator, &z.denominator)).collect();
    Scaled::in_lowest_terms(ring, &remainders, &z.denominator)
}
