//! Matrices written in base p, as one plane of small numbers for each place.

use crate::algorithms::kernel::{self, Compact, Modulus, Packed};
use crate::algorithms::modular::FloatField;
use crate::base::context::checkpoint;
use crate::base::cutoffs::{SPARSE_RATIO, TILED_RIGHT_SIDES};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::Integer;

/// A square matrix of small numbers, stored for products with a fixed number of vectors.
pub enum Operator {
    Sparse(Vec<(u32, u32, f32)>),
    FewVectors(Compact),
    ManyVectors(Packed),
    Inverse(Solver),
}

/// Takes a right side to the solution of a square system modulo a prime.
pub type Solver = Box<dyn Fn(&[f64]) -> Vec<f64> + Sync>;

impl Operator {
    pub fn new(a: &Matrix<f64>, vectors: usize) -> Operator {
        let n = a.rows();
        if vectors >= TILED_RIGHT_SIDES {
            Operator::ManyVectors(Packed::new(a.transpose().entries(), n, n, n))
        } else {
            Operator::FewVectors(Compact::new(a.entries(), n, n))
        }
    }

    pub fn of_plane(plane: Plane, n: usize, vectors: usize) -> Operator {
        if plane.len() * SPARSE_RATIO <= n * n {
            let n = n as u32;
            return Operator::Sparse(
                plane.into_iter().map(|(index, digit)| (index / n, index % n, digit)).collect(),
            );
        }
        let mut dense = Matrix::filled(n, n, 0.0);
        for (index, digit) in plane {
            dense.entries_mut()[index as usize] = digit.into();
        }
        Operator::new(&dense, vectors)
    }

    /// Adds the product with each row of `vectors` to that row of `sums`. A sparse one does not
    /// reduce.
    pub fn add_products(
        &self,
        sums: &mut [f64],
        vectors: &[f64],
        n: usize,
        modulus: Option<Modulus>,
    ) {
        if let Operator::ManyVectors(transposed) = self {
            return kernel::multiply_add(sums, (n, 0), vectors, transposed, modulus);
        }
        for (sums, vector) in sums.chunks_mut(n).zip(vectors.chunks(n)) {
            match self {
                Operator::Sparse(entries) => {
                    for &(i, j, entry) in entries {
                        sums[i as usize] += f64::from(entry) * vector[j as usize];
                    }
                }
                Operator::FewVectors(a) => add_to(sums, a.apply(vector, modulus)),
                Operator::Inverse(solve) => add_to(sums, solve(vector)),
                Operator::ManyVectors(_) => unreachable!("handled above"),
            }
        }
    }
}

fn add_to(sums: &mut [f64], terms: Vec<f64>) {
    for (sum, term) in sums.iter_mut().zip(terms) {
        *sum += term;
    }
}

/// The nonzero digits in one place, each with the index of its entry.
pub type Plane = Vec<(u32, f32)>;

/// The centred digits of `sign · A` in base p, lowest place first.
pub fn planes(a: &IntegerMatrix, sign: f32, field: FloatField) -> Vec<Plane> {
    let p = i64::from(field.modulus().get());
    let mut planes = Vec::new();
    let mut put = |place: usize, index: usize, digit: i64| {
        if planes.len() <= place {
            planes.resize(place + 1, Vec::new());
        }
        if digit != 0 {
            planes[place].push((index as u32, sign * digit as f32));
        }
    };
    let mut index = 0;
    for run in a.runs() {
        for entry in run.iter() {
            let mut rest = entry.clone();
            let mut place = 0;
            while !rest.to_i64().is_some_and(|rest| (-p / 2..=p / 2).contains(&rest)) {
                checkpoint();
                let (quotient, digit) = (rest + Integer::from(p / 2)).div_mod_floor(&p.into());
                put(place, index, digit.to_f64() as i64 - p / 2);
                rest = quotient;
                place += 1;
            }
            put(place, index, rest.to_f64() as i64);
            index += 1;
        }
    }
    planes
}
