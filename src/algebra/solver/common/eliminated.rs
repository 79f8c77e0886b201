//! What an elimination found, whether it was dense or sparse, and the matrices read from that.

use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::echelon::{Echelon, Profile};
use crate::algorithms::sparse::Kernel;
use crate::base::context::uncounted;
use crate::base::matrix::{Shape, sorting_order};
use crate::base::ring::Ring;

/// An [`Echelon`] whose tail is stored in whatever form suits it.
pub struct Eliminated {
    pub rows: Vec<usize>,
    pub pivots: Vec<usize>,
    free: Vec<usize>,
    scale: Scalar,
    tail: StoredMatrix,
}

impl Eliminated {
    pub fn of_dense(ring: &Scalars, form: Echelon<Scalar>) -> Eliminated {
        let Echelon { rows, pivots, free, scale, tail } = form;
        Eliminated { rows, pivots, free, scale, tail: StoredMatrix::new(ring, tail) }
    }

    /// With a scale of 1.
    pub fn over_field(profile: Profile, free: Vec<usize>, tail: StoredMatrix) -> Eliminated {
        Eliminated { rows: profile.rows, pivots: profile.pivots, free, scale: Scalar::ONE, tail }
    }

    pub fn of_sparse(ring: &Scalars, kernel: Kernel<Scalar>) -> Eliminated {
        let Kernel { rows, pivots, free, scale, vectors } = kernel;
        let tail = StoredMatrix::of_sparse(ring, vectors.into_selected_rows(&pivots)).neg();
        Eliminated { rows, pivots, free, scale, tail }
    }

    pub fn into_echelon(self) -> Echelon<Scalar> {
        let Eliminated { rows, pivots, free, scale, tail } = self;
        Echelon { rows, pivots, free, scale, tail: tail.into_scalars() }
    }

    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// The free columns of the reduced form, over `divisor` too.
    pub fn into_tail(self, divisor: &Scalar) -> StoredMatrix {
        let divisor = uncounted(|| self.tail.ring().mul(&self.scale, divisor));
        self.tail.divided(&divisor)
    }

    /// The reduced row echelon form, without its zero rows.
    pub fn reduced_rows(self) -> StoredMatrix {
        let order = sorting_order(&[&self.pivots[..], &self.free].concat());
        let identity = StoredMatrix::identity(self.tail.ring(), self.rank());
        identity.beside(&self.into_tail(&Scalar::ONE)).select_columns(&order)
    }

    /// A basis, as columns, of the kernel of the first `unknowns` columns. Each has 1 in one free
    /// unknown and 0 in the others.
    pub fn kernel(&self, unknowns: usize) -> StoredMatrix {
        let ring = self.tail.ring();
        let [pivots, free] = [&self.pivots, &self.free]
            .map(|columns| &columns[..columns.partition_point(|&j| j < unknowns)]);
        let [rows, columns] = [pivots, free].map(|lines| Vec::from_iter(0..lines.len()));
        let at_pivots = self.tail.select(&rows, &columns).neg().divided(&self.scale);
        let vectors = at_pivots.above(&StoredMatrix::identity(ring, free.len()));
        vectors.select(&sorting_order(&[pivots, free].concat()), &columns)
    }

    /// For `[A | b]` with no pivot in its last column: the solution whose free unknowns are 0, over
    /// `divisor`.
    pub fn particular_solution(&self, divisor: &Scalar) -> Vec<Scalar> {
        let ring = self.tail.ring();
        ring.quotients(self.last_numerators(), &uncounted(|| ring.mul(&self.scale, divisor)))
    }

    /// For `[A | B]` with no pivot beyond the `unknowns`: the solution whose free unknowns are 0, over
    /// `divisor`.
    pub fn particular_solutions(self, unknowns: usize, divisor: &Scalar) -> StoredMatrix {
        let free = self.free.partition_point(|&j| j < unknowns);
        let order = sorting_order(&[&self.pivots[..], &self.free[..free]].concat());
        let sides = Vec::from_iter(free..self.free.len());
        let tail = self.into_tail(divisor);
        let zeros = StoredMatrix::zeros(tail.ring(), Shape::new(free, tail.columns()));
        tail.above(&zeros).select(&order, &sides)
    }

    /// The solution of `[A | b]` whose free unknowns are 0, times the scale.
    pub fn last_numerators(&self) -> Vec<Scalar> {
        let Shape { rows, columns } = self.tail.shape();
        let mut x = vec![Scalar::ZERO; rows + columns - 1];
        for (&j, entry) in self.pivots.iter().zip(self.tail.column(columns - 1)) {
            x[j] = entry;
        }
        x
    }
}
