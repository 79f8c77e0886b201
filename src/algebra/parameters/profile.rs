//! The pivots of a system on a region, and the solutions that they give.

use super::region::Region;
use crate::algebra::scalar::{Scalar, ScalarMatrix, Scalars};
use crate::algebra::solver::{Plan, left_divide};
use crate::algebra::stored::StoredMatrix;
use crate::base::context::checkpoint;
use crate::base::matrix::{Matrix, complement};
use crate::base::ring::{Ring, exact};
use crate::base::sorting::sort_by_key;

/// `[A | B]` with polynomial entries, where A has this many columns.
pub struct System {
    pub augmented: ScalarMatrix,
    pub unknowns: usize,
}

/// Outside the zeros of the `minors`, both A and `[A | B]` have their greatest ranks on the region.
pub struct Profile {
    /// The system, reduced on the region.
    entries: ScalarMatrix,
    unknowns: usize,
    /// The places of the pivots. Those in A come first.
    places: Vec<(usize, usize)>,
    pub rank: usize,
    pub minors: Vec<Scalar>,
}

/// What is left of a polynomial without the factors that are known not to be 0: its degree and its
/// number of terms.
fn risk(region: &Region, f: &Scalar) -> (u64, usize) {
    let rest = region.without_known_factors(f);
    (rest.as_fraction().numerator().degree(), rest.numbers().count())
}

impl Profile {
    /// Bareiss's elimination, in which each entry is a minor. It runs on polynomials, so that its
    /// divisions are exact, and only asks the region which entries are 0.
    pub fn of(System { augmented, unknowns }: &System, region: &Region) -> Profile {
        let ring = region.ring();
        let entries = region.reduced_matrix(augmented);
        let mut profile = Profile {
            entries: entries.clone(),
            unknowns: *unknowns,
            places: Vec::new(),
            rank: 0,
            minors: Vec::new(),
        };
        let mut minors = entries;
        let mut last = Scalar::ONE;
        for end in [*unknowns, augmented.columns()] {
            profile.rank = profile.places.len();
            while let Some((row, column)) = safest_pivot(region, &minors, end) {
                let pivot = minors[(row, column)].clone();
                minors = Matrix::from_fn(minors.rows(), minors.columns(), |i, j| {
                    checkpoint();
                    let kept = ring.mul(&pivot, &minors[(i, j)]);
                    exact(
                        ring,
                        &ring.sub(&kept, &ring.mul(&minors[(i, column)], &minors[(row, j)])),
                        &last,
                    )
                });
                last = pivot;
                profile.places.push((row, column));
            }
            profile.minors.extend(region.reduced(std::slice::from_ref(&last)));
        }
        profile.minors.dedup();
        profile
    }

    /// Of A and of `[A | B]`.
    pub fn ranks(&self) -> [usize; 2] {
        [self.rank, self.places.len()]
    }

    pub fn is_solvable(&self) -> bool {
        self.places.len() == self.rank
    }

    /// The rows and the columns of the pivots in A.
    fn lines(&self) -> (Vec<usize>, Vec<usize>) {
        self.places[..self.rank].iter().copied().unzip()
    }

    /// A basis of the kernel and then minus a solution, if there is one, as rows that end in the
    /// factor of the right side.
    pub fn null_vectors(&self, region: &Region) -> ScalarMatrix {
        let ring = region.ring();
        let (rows, pivots) = self.lines();
        let width = self.entries.columns();
        let free = complement(&pivots, if self.is_solvable() { width } else { self.unknowns });
        let tail =
            solved(region, self.entries.select(&rows, &pivots), self.entries.select(&rows, &free));
        let mut vectors = Matrix::zeros(ring, free.len(), width);
        for (k, &j) in free.iter().enumerate() {
            vectors[(k, j)] = Scalar::ONE;
            for (i, &pivot) in pivots.iter().enumerate() {
                vectors[(k, pivot)] = ring.neg(&tail[(i, k)]);
            }
        }
        vectors
    }

    /// For a system without a solution: multipliers of its rows that give 0 = c.
    pub fn contradiction(&self, region: &Region) -> Vec<Scalar> {
        let ring: &Scalars = region.ring();
        let (rows, pivots) = self.lines();
        let (witness, _) = self.places[self.rank];
        let square = self.entries.select(&rows, &pivots).transpose();
        let multiples =
            solved(region, square, self.entries.select(&[witness], &pivots).transpose());
        let mut multipliers = vec![Scalar::ZERO; self.entries.rows()];
        multipliers[witness] = Scalar::ONE;
        for (&i, multiple) in rows.iter().zip(multiples.entries()) {
            multipliers[i] = ring.neg(multiple);
        }
        multipliers
    }
}

/// For a square matrix whose determinant is not 0 throughout the region.
fn solved(region: &Region, a: ScalarMatrix, b: ScalarMatrix) -> ScalarMatrix {
    let [a, b] = [a, b].map(|entries| StoredMatrix::new(region.ring(), entries));
    let x = left_divide(&a, &b, Plan::AUTO).expect("the pivots make it invertible");
    x.scalars().map(|entry| region.reduced_quotient(entry))
}

/// Among the first `end` columns, the entry that is 0 in the fewest ways but not throughout. Of
/// equal ones it is the leftmost, so that the last unknowns stay free.
fn safest_pivot(region: &Region, minors: &ScalarMatrix, end: usize) -> Option<(usize, usize)> {
    let reduced = region.reduced_matrix(minors);
    let places = (0..end).flat_map(|j| (0..minors.rows()).map(move |i| (i, j)));
    let mut places = Vec::from_iter(places.filter(|&place| !reduced[place].is_zero()));
    sort_by_key(&mut places, |&place| risk(region, &reduced[place]));
    places.into_iter().find(|&place| !region.annuls(&reduced[place]))
}
