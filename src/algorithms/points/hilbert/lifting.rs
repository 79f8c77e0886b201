//! Project and lift (Hemmecke, 2002): one coordinate after another is made non-negative.
//!
//! Between the steps, `minimal` is the Hilbert basis of the lattice as the coordinates so far see
//! it, and `unseen` is a basis of the vectors that are 0 in all of those.

use super::completion::{Key, completed, too_long};
use crate::algorithms::normal::{hermite, hermite_with_transform};
use crate::algorithms::points::coset::{Coset, advance};
use crate::algorithms::product::over_integers;
use crate::base::context::{Task, paced, reserve};
use crate::base::error::Result;
use crate::base::matrix::Matrix;
use crate::base::ring::{GcdDomain, Integer, Integers, exact};

struct Lifting {
    minimal: Vec<Vec<Integer>>,
    unseen: Matrix<Integer>,
    seen: Vec<usize>,
}

/// In lexicographic order, for the lattice of these independent rows.
pub fn hilbert_basis(lattice: &Matrix<Integer>) -> Result<Vec<Vec<Integer>>> {
    let width = lattice.columns();
    let mut lifting =
        Lifting { minimal: Vec::new(), unseen: spanned_by_cone(lattice), seen: Vec::new() };
    let mut waiting: Vec<_> = (0..width).collect();
    let task = Task::start("coordinates", width);
    while let Some(next) = paced(0..waiting.len()).min_by_key(|&k| lifting.cost(waiting[k])) {
        lifting.lift(waiting.remove(next))?;
        task.advance();
    }
    lifting.minimal.sort_unstable();
    Ok(lifting.minimal)
}

/// The vectors that are 0 wherever every non-negative one is. The rest would only be in the way.
fn spanned_by_cone(lattice: &Matrix<Integer>) -> Matrix<Integer> {
    let width = lattice.columns();
    let escapes = Coset { shift: vec![Integer::ZERO; width], basis: lattice.clone() }.escaping();
    let confined: Vec<_> = (0..width).filter(|&j| !escapes[j]).collect();
    let form = hermite(&Integers, &lattice.select_columns(&confined).beside(lattice));
    let vanishes = |row: &&[Integer]| row[..confined.len()].iter().all(Integer::is_zero);
    Matrix::stack(width, form.each_row().filter(vanishes).map(|row| row[confined.len()..].to_vec()))
}

impl Lifting {
    /// First the coordinates that see a new vector, by the least step in them; then the others, by
    /// the pairs of opposite signs.
    fn cost(&self, j: usize) -> (bool, Integer) {
        let step = Integers.gcd_of(&self.unseen.column(j));
        if !step.is_zero() {
            return (false, step);
        }
        let with_sign = |sign| self.minimal.iter().filter(|v| v[j].signum() == sign).count();
        (true, Integer::from(with_sign(1)) * Integer::from(with_sign(-1)))
    }

    /// Takes out of `unseen` a vector with the least positive value in coordinate `j`, if there is
    /// one, and leaves those that are 0 there.
    fn take_pivot(&mut self, j: usize) -> Option<Vec<Integer>> {
        if self.unseen.column(j).iter().all(Integer::is_zero) {
            return None;
        }
        let [_, transform] = hermite_with_transform(&Integers, &self.unseen.select_columns(&[j]));
        let vectors = over_integers(&transform, &self.unseen);
        self.unseen = vectors.block(1..vectors.rows(), 0..vectors.columns());
        Some(vectors.row(0).to_vec())
    }

    fn lift(&mut self, j: usize) -> Result<()> {
        let pivot = self.take_pivot(j);
        let mut vectors = std::mem::take(&mut self.minimal);
        if let Some(pivot) = &pivot {
            vectors = paced(vectors).flat_map(|vector| nearest_to_zero(vector, pivot, j)).collect();
        }
        let has_sign = |sign| vectors.iter().any(|vector| vector[j].signum() == sign);
        if has_sign(1) && has_sign(-1) {
            for [first, second] in completed(self.keys(&vectors, j)?)? {
                let bytes = (vectors[first].len() + 2) * size_of::<Integer>();
                reserve(vectors.len() as f64 * bytes as f64);
                let sum = vectors[first].iter().zip(&vectors[second]).map(|(a, b)| a + b);
                vectors.push(sum.collect());
            }
        }
        vectors.retain(|vector| !vector[j].is_negative());
        vectors.extend(pivot);
        self.minimal = vectors;
        self.seen.push(j);
        Ok(())
    }

    /// Coordinate `j`, and then those that were seen, each in units of its gcd.
    fn keys(&self, vectors: &[Vec<Integer>], j: usize) -> Result<Vec<Key>> {
        let mut keys = vec![Key::new(); vectors.len()];
        for &column in [j].iter().chain(&self.seen) {
            let unit = Integers.gcd_of(vectors.iter().map(|v| &v[column])).max(Integer::ONE);
            for (key, vector) in paced(&mut keys).zip(vectors) {
                let entry = exact(&Integers, &vector[column], &unit).to_i64();
                key.push(entry.ok_or_else(too_long)?);
            }
        }
        Ok(keys)
    }
}

/// The vector, moved along the `pivot` until coordinate `j` is 0, or else just above and just below.
fn nearest_to_zero(mut above: Vec<Integer>, pivot: &[Integer], j: usize) -> Vec<Vec<Integer>> {
    let (quotient, _) = above[j].div_mod_floor(&pivot[j]);
    advance(&mut above, &-quotient, pivot);
    if above[j].is_zero() {
        return vec![above];
    }
    let mut below = above.clone();
    advance(&mut below, &-Integer::ONE, pivot);
    vec![above, below]
}
