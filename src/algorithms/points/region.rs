//! The points of a shifted lattice that satisfy linear inequalities, bounded or not.
//!
//! The slacks of the inequalities are again a shifted lattice, whose non-negative points are sought.
//! A slack is *confined* if it cannot grow without end, and else it *escapes*. Only the confined
//! ones need a search: some lattice vector leaves them alone and raises all the others.

use super::coset::{Coset, advance};
use super::search::{self, Segment};
use crate::algorithms::echelon::pick;
use crate::algorithms::lattice::Reduced;
use crate::algorithms::normal::hermite;
use crate::base::context::{paced, reserve};
use crate::base::matrix::{Matrix, complement};
use crate::base::ring::{GcdDomain, Integer, Integers, Ring, exact};

pub struct Region {
    /// The confined slacks, the escaping ones, and then the point itself. The basis is in echelon
    /// form, so that the first coordinates of a point lead to the others.
    lattice: Coset,
    /// The inequalities whose slacks are confined.
    confined: Vec<usize>,
    slacks: usize,
}

pub enum Optimum {
    At(Vec<Integer>),
    Unbounded,
    Empty,
}

fn pivot_of(row: &[Integer]) -> usize {
    row.iter().position(|entry| !entry.is_zero()).expect("a basis has no zero vector")
}

impl Region {
    /// The `points` at which no row of `inequalities` is negative. A row is a constant, and then
    /// the coefficients.
    pub fn new(points: &Coset, inequalities: &Matrix<Integer>) -> Region {
        let (mut shift, mut generators) = points.values_of(inequalities);
        // A slack that moves in steps of g is counted in those.
        for (j, slack) in paced(&mut shift).enumerate() {
            let step = Integers.gcd_of(&generators.column(j)).max(Integer::ONE);
            *slack = slack.div_mod_floor(&step).0;
            for i in 0..generators.rows() {
                generators[(i, j)] = exact(&Integers, &generators[(i, j)], &step);
            }
        }
        let slacks = Coset { shift, basis: hermite(&Integers, &generators) };
        let escapes = slacks.escaping();
        let confined: Vec<_> = (0..escapes.len()).filter(|&j| !escapes[j]).collect();
        let order = [confined.clone(), complement(&confined, escapes.len())].concat();
        let lattice = Coset {
            shift: [pick(&slacks.shift, &order), points.shift.clone()].concat(),
            basis: hermite(&Integers, &generators.select_columns(&order).beside(&points.basis)),
        };
        Region { lattice, confined, slacks: order.len() }
    }

    /// How many basis vectors change one of the first `count` coordinates.
    fn rank_of_first(&self, count: usize) -> usize {
        self.lattice.basis.each_row().take_while(|row| pivot_of(row) < count).count()
    }

    fn confined_slacks(&self) -> Coset {
        let count = self.confined.len();
        self.lattice.part(0..self.rank_of_first(count), 0..count)
    }

    /// Moves a point of the lattice until its first coordinates are the `wanted` ones.
    fn move_to(&self, point: &mut [Integer], wanted: &[Integer]) {
        for row in self.lattice.basis.each_row().take(self.rank_of_first(wanted.len())) {
            let j = pivot_of(row);
            let multiple = exact(&Integers, &(&wanted[j] - &point[j]), &row[j]);
            advance(point, &multiple, row);
        }
    }

    /// A point of the region with these confined slacks.
    fn completed(&self, confined: &[Integer]) -> Vec<Integer> {
        let mut point = self.lattice.shift.clone();
        self.move_to(&mut point, confined);

        let basis = &self.lattice.basis;
        let moving = self.rank_of_first(confined.len())..self.rank_of_first(self.slacks);
        let escaping = confined.len()..self.slacks;
        let raising = Reduced::new(Integers, basis.block(moving.clone(), escaping.clone()));
        let others = Coset { shift: point[escaping].to_vec(), basis: raising.into_basis() };
        let raised = others.point_by_rounding().expect("escaping slacks leave any room");
        self.move_to(&mut point, &[confined, &raised].concat());

        let mut point = point.split_off(self.slacks);
        let unseen = basis.block(moving.end..basis.rows(), self.slacks..basis.columns());
        Reduced::new(Integers, unseen).shorten_vector(&mut point);
        point
    }

    pub fn any_point(&self) -> Option<Vec<Integer>> {
        Some(self.completed(&search::any_point(&self.confined_slacks())?))
    }

    fn is_bounded(&self) -> bool {
        self.rank_of_first(self.confined.len()) == self.lattice.dimension()
    }

    fn is_empty(&self) -> bool {
        search::any_point(&self.confined_slacks()).is_none()
    }

    /// `None` if there are infinitely many points.
    pub fn count(&self) -> Option<Integer> {
        if !self.is_bounded() {
            return self.is_empty().then_some(Integer::ZERO);
        }
        Some(search::count(&self.confined_slacks()))
    }

    /// The points in lexicographic order, or `None` if there are infinitely many.
    pub fn points(&self) -> Option<Vec<Vec<Integer>>> {
        if !self.is_bounded() {
            return self.is_empty().then(Vec::new);
        }
        let width = self.lattice.shift.len();
        let point_bytes = (2 * (width - self.slacks) + 2) * size_of::<Integer>();
        let mut found = Vec::new();
        search::each_run(&self.confined_slacks(), |Segment { first, step, count }| {
            reserve((found.len() as f64 + count.to_f64()) * point_bytes as f64);
            let mut point = self.lattice.shift.clone();
            self.move_to(&mut point, &first);
            let mut stride = vec![Integer::ZERO; width];
            self.move_to(&mut stride, &step);
            for _ in paced(0..count.to_usize().unwrap_or(usize::MAX)) {
                found.push(point[self.slacks..].to_vec());
                advance(&mut point[self.slacks..], &Integer::ONE, &stride[self.slacks..]);
            }
        });
        found.sort_unstable();
        Some(found)
    }

    /// Where the `objective`, a list of coefficients, is greatest.
    pub fn maximum(
        points: &Coset,
        inequalities: &Matrix<Integer>,
        objective: &[Integer],
    ) -> Optimum {
        let Some(start) = Region::new(points, inequalities).any_point() else {
            return Optimum::Empty;
        };
        // The gain over that point is the slack of one more inequality.
        let gain = [&[-Integers.dot(objective, &start)], objective].concat();
        let better = Region::new(points, &Matrix::row_of(gain).above(inequalities));
        if better.confined.first() != Some(&0) {
            return Optimum::Unbounded;
        }
        let best = search::highest_point(&better.confined_slacks(), 0);
        Optimum::At(better.completed(&best.expect("the start is one of its points")))
    }
}
