//! The p-adic digits of the solution of `A·X = B` (Dixon, 1982).
//!
//! With C = A⁻¹ modulo p and a residual R that starts as B, the next digit is D = C·R modulo p, and
//! R becomes (R − A·D)/p. A and B are themselves written in base p, so R is a queue of digit planes
//! and the loop touches no big integer.
//!
//! A long run may be folded. C·A = I − p·E for an E with small entries, and the system C·A·X = C·R
//! has the same solution. Its inverse modulo p is I, so a digit takes one product in place of two.

use std::collections::VecDeque;

use super::operator::{Operator, Plane, Solver, planes};
use crate::algorithms::kernel::{self, EXACT_BITS, MODULUS_BITS};
use crate::algorithms::modular::remaindering::digits::DigitTable;
use crate::algorithms::modular::remaindering::product::{packed, times_packed};
use crate::algorithms::modular::{FloatField, prime_picks};
use crate::base::context::{Task, parallel};
use crate::base::cutoffs::{PRIMES_PER_TABLE, SPARSE_RATIO, TABLED_UNKNOWNS};
use crate::base::matrix::{IntegerMatrix, Matrix, SparseMatrix};
use crate::base::ring::{Integer, Integers, Ring};
use crate::base::steps::{Step, emit};

const EXACT_SIZE: f64 = (1u64 << EXACT_BITS) as f64;

/// Some of the largest primes for which every sum in the residual stays exact.
pub fn lifting_primes(a: &IntegerMatrix) -> impl Iterator<Item = FloatField> + use<> {
    lifting_primes_for(a.max_bits(), a.shape().shorter_side())
}

/// The [`lifting_primes`] for entries of `entry_bits` bits, of which a row has at most `row_length`.
pub fn lifting_primes_for(entry_bits: u64, row_length: usize) -> impl Iterator<Item = FloatField> {
    const SIZES: usize = 4;
    let order = row_length as u64;
    let fits = |&bits: &u32| {
        let planes = entry_bits / u64::from(bits - 1) + 2;
        let terms = if entry_bits + 2 <= bits.into() { order } else { order * planes };
        entry_bits.min(u64::from(bits - 1)) + u64::from(bits) + Integer::from(terms).bits()
            <= EXACT_BITS
    };
    let sizes: Vec<u32> = (8..=MODULUS_BITS).rev().filter(fits).take(SIZES).collect();
    assert!(!sizes.is_empty(), "the matrix fits in memory");
    prime_picks(sizes)
}

fn is_one_dense_plane(a: &IntegerMatrix, field: FloatField) -> bool {
    a.max_bits() + 1 < field.prime().bits() && a.count_nonzero() * SPARSE_RATIO > a.shape().count()
}

pub struct Lifting {
    field: FloatField,
    order: usize,
    /// There is none after folding.
    inverse: Option<Operator>,
    /// The digits of −A.
    planes: Vec<Operator>,
    /// The digits of B that have not yet entered the residual.
    pending: std::vec::IntoIter<Plane>,
    residual: VecDeque<Vec<f64>>,
    /// For each place, that digit of every unknown, one right side after the other.
    digits: Vec<Vec<f32>>,
}

impl Lifting {
    /// `field` comes from [`lifting_primes`], and `inverse` is `A⁻¹` there. Neither matrix is
    /// empty.
    pub fn new(
        a: &IntegerMatrix,
        b: &IntegerMatrix,
        field: FloatField,
        inverse: &Matrix<f64>,
    ) -> Lifting {
        let order = a.rows();
        let sides = b.columns();
        let planes_of_a: Vec<_> = if is_one_dense_plane(a, field) {
            vec![Operator::new(&a.to_floats().into_map(|entry| -entry), sides)]
        } else {
            let digits = planes(a, -1.0, field).into_iter();
            digits.map(|plane| Operator::of_plane(plane, order, sides)).collect()
        };
        Lifting::of_operators(Operator::new(inverse, sides), planes_of_a, b, field)
    }

    /// A lifting for a sparse matrix, with a `solver` in place of its inverse modulo the prime.
    pub fn of_sparse(
        a: &SparseMatrix<Integer>,
        b: &IntegerMatrix,
        field: FloatField,
        solver: Solver,
    ) -> Lifting {
        let places = Vec::from_iter(a.entries().map(|(i, j, _)| (i as u32, j as u32)));
        let entries = Matrix::row_of(a.values().cloned().collect()).into();
        let placed = |(index, digit): (u32, f32)| {
            let (i, j) = places[index as usize];
            (i, j, digit)
        };
        let operator = |plane: Plane| Operator::Sparse(plane.into_iter().map(placed).collect());
        let planes_of_a = planes(&entries, -1.0, field).into_iter().map(operator).collect();
        Lifting::of_operators(Operator::Inverse(solver), planes_of_a, b, field)
    }

    fn of_operators(
        inverse: Operator,
        planes_of_a: Vec<Operator>,
        b: &IntegerMatrix,
        field: FloatField,
    ) -> Lifting {
        Lifting {
            field,
            order: b.rows(),
            inverse: Some(inverse),
            pending: planes(&b.transpose(), 1.0, field).into_iter(),
            residual: vec![vec![0.0; b.shape().count()]; planes_of_a.len() + 1].into(),
            planes: planes_of_a,
            digits: Vec::new(),
        }
    }

    pub fn prime(&self) -> Integer {
        self.field.prime()
    }

    pub fn places(&self) -> usize {
        self.digits.len()
    }

    /// Goes on with the folded system, if its sums are sure to stay exact, and tells whether it
    /// does. `a` and `inverse` are those that this lifting began with.
    pub fn fold(&mut self, a: &IntegerMatrix, inverse: &Matrix<f64>) -> bool {
        let n = self.order;
        let sides = self.residual[0].len() / n;
        if !is_one_dense_plane(a, self.field) || self.pending.len() > 0 {
            return false;
        }
        let p = f64::from(self.field.modulus().get());
        let mut excess = times_packed(inverse, &packed(a), None);
        parallel::for_chunks(excess.entries_mut(), n, n, |i, row| {
            row[i] -= 1.0;
            for entry in row {
                *entry /= -p;
            }
        });
        // An entry must fit a plane, and a row times digits must leave room for the residual.
        let is_small = |row: &[f64]| {
            row.iter().all(|entry| entry.abs() < p)
                && row.iter().map(|entry| entry.abs()).sum::<f64>() * (p + 4.0) < EXACT_SIZE
        };
        if !excess.each_row().all(is_small) {
            return false;
        }
        let right = parallel::map(sides * n, 2 * n, |k| {
            let terms = inverse.row(k % n).iter().zip(&self.residual[0][k / n * n..]);
            Integer::from(terms.map(|(&c, &r)| c as i64 as i128 * r as i64 as i128).sum::<i128>())
        });
        let negated_identity = Operator::Sparse((0..n as u32).map(|i| (i, i, -1.0)).collect());
        self.inverse = None;
        self.planes = vec![negated_identity, Operator::new(&excess, sides)];
        self.pending = planes(&Matrix::row_of(right).into(), 1.0, self.field).into_iter();
        self.residual = vec![vec![0.0; sides * n]; 3].into();
        true
    }

    /// Finds one more digit of every unknown.
    pub fn step(&mut self) {
        let digits = self.next_digits();
        emit(|| {
            let digit = |i, j| Integer::from(digits[i * self.order + j] as i64);
            let step = Step::new(format!("the digit of p^{}", self.places()));
            step.drawing(digits.len() / self.order, self.order, digit)
        });
        self.digits.push(digits);
    }

    fn next_digits(&mut self) -> Vec<f32> {
        let modulus = self.field.modulus();
        for (index, digit) in self.pending.next().unwrap_or_default() {
            self.residual[0][index as usize] += f64::from(digit);
        }
        let mut digits = self.residual[0].clone();
        kernel::reduce_all(modulus, &mut digits);
        if let Some(inverse) = &self.inverse {
            let lowest = std::mem::replace(&mut digits, vec![0.0; self.residual[0].len()]);
            inverse.add_products(&mut digits, &lowest, self.order, Some(modulus));
        }
        for (plane, sums) in self.planes.iter().zip(&mut self.residual) {
            plane.add_products(sums, &digits, self.order, None);
        }
        self.residual.rotate_left(1);
        let mut spent = self.residual.pop_back().expect("the residual has two planes or more");
        for (next, multiple) in self.residual[0].iter_mut().zip(&mut spent) {
            *next += std::mem::take(multiple) / f64::from(modulus.get());
        }
        self.residual.push_back(spent);
        digits.iter().map(|&digit| digit as f32).collect()
    }

    /// Each unknown times `factor`, modulo the `modulus` of its first `places` digits, one row
    /// after the other.
    pub fn values(&self, places: usize, factor: &Integer, modulus: &Integer) -> Vec<Integer> {
        let count = self.digits[0].len();
        let digits = &self.digits[..places];
        let index = |k: usize| k % (count / self.order) * self.order + k / (count / self.order);
        if count < TABLED_UNKNOWNS || places > 2 * PRIMES_PER_TABLE {
            let powers = self.powers(places);
            return parallel::map(count, places * (places / 4 + 50), |k| {
                let value = from_base(
                    digits.iter().map(|digits| digits[index(k)] as i64).collect(),
                    &powers,
                );
                (value * factor).centred_modulo(modulus)
            });
        }
        let weights = std::iter::successors(Some(factor.modulo(modulus)), |w| {
            Some((w * self.prime()).modulo(modulus))
        });
        let sums = DigitTable::new(&Matrix::column_of(weights.take(places).collect())).times(
            count,
            |first, rows| {
                for (row, k) in rows.chunks_mut(places).zip((first..).map(index)) {
                    for (slot, digits) in row.iter_mut().zip(digits) {
                        *slot = digits[k].into();
                    }
                }
            },
        );
        parallel::map(count, places * 4, |k| sums.entries()[k].centred_modulo(modulus))
    }

    /// The sum of all the unknowns times weights of 16 bits, from all the digits.
    pub fn combination(&self, weights: &[i64]) -> Integer {
        let sums = self.digits.iter().map(|digits| weighted(digits, weights));
        from_base(sums.collect(), &self.powers(self.places()))
    }

    /// The same sum from the first `places` digits, none of which is kept.
    pub fn into_combination(mut self, weights: &[i64], places: usize) -> Integer {
        let task = Task::start("digits", places);
        let mut sums = Vec::with_capacity(places);
        for _ in 0..places {
            sums.push(weighted(&self.next_digits(), weights));
            task.advance();
        }
        from_base(sums, &self.powers(places))
    }

    /// p, p², p⁴, …, as far as this many digits need.
    fn powers(&self, places: usize) -> Vec<Integer> {
        let squares =
            std::iter::successors(Some(self.prime()), |power| Some(Integers.mul(power, power)));
        squares.take(places.ilog2() as usize + 1).collect()
    }
}

fn weighted(digits: &[f32], weights: &[i64]) -> i64 {
    digits.iter().zip(weights).map(|(&digit, weight)| digit as i64 * weight).sum()
}

/// Joins neighbouring digits, then neighbouring pairs, and so on.
fn from_base(digits: Vec<i64>, powers: &[Integer]) -> Integer {
    let mut parts: Vec<Integer> = digits.into_iter().map(Integer::from).collect();
    for power in powers {
        let joined = |pair: &[Integer]| {
            pair.get(1).map_or_else(|| pair[0].clone(), |high| high * power + &pair[0])
        };
        parts = parts.chunks(2).map(joined).collect();
    }
    parts.pop().unwrap_or(Integer::ZERO)
}
