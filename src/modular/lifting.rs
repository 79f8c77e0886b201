//! The p-adic digits of the solution of `A·X = B`.
//!
//! With C = A⁻¹ modulo p and a residual R that starts as B, the next digit is D = C·R modulo p, and
//! R becomes (R − A·D)/p. A and B are themselves written in base p, so R is a queue of digit planes
//! and the loop touches no big integer.

use std::collections::VecDeque;

use super::digits::DigitTable;
use super::{FloatField, Primes, max_bits};
use crate::context::{checkpoint, parallel};
use crate::cutoffs::{PRIMES_PER_TABLE, SPARSE_RATIO, TABLED_UNKNOWNS, TILED_RIGHT_SIDES};
use crate::kernel::{self, Compact, EXACT_BITS, MODULUS_BITS, Modulus, Packed};
use crate::matrix::Matrix;
use crate::ring::{Integer, Integers, Ring};
use crate::steps::{Step, emit};

/// The largest primes for which every sum in the residual stays exact.
pub fn lifting_primes(a: &Matrix<Integer>) -> Primes {
    let (entry_bits, order) = (max_bits(a), a.rows().min(a.columns()) as u64);
    let fits = |&bits: &u32| {
        let planes = entry_bits / u64::from(bits - 1) + 2;
        let terms = if entry_bits + 2 <= bits.into() { order } else { order * planes };
        entry_bits.min(u64::from(bits - 1)) + u64::from(bits) + Integer::from(terms).bits()
            <= EXACT_BITS
    };
    Primes::with_bits((8..=MODULUS_BITS).rev().find(fits).expect("the matrix fits in memory"))
}

/// A square matrix of small numbers, stored for products with a fixed number of vectors.
enum Operator {
    Sparse(Vec<(u32, u32, f32)>),
    FewVectors(Compact),
    ManyVectors(Packed),
}

impl Operator {
    fn new(a: &Matrix<f64>, vectors: usize) -> Operator {
        let n = a.rows();
        if vectors >= TILED_RIGHT_SIDES {
            Operator::ManyVectors(Packed::new(a.transpose().entries(), n, n, n))
        } else {
            Operator::FewVectors(Compact::new(a.entries(), n, n))
        }
    }

    fn of_plane(plane: Plane, n: usize, vectors: usize) -> Operator {
        if plane.len() * SPARSE_RATIO <= n * n {
            let n = n as u32;
            return Operator::Sparse(
                plane.into_iter().map(|(index, digit)| (index / n, index % n, digit)).collect(),
            );
        }
        let mut dense = Matrix::filled(n, n, 0.0);
        plane
            .into_iter()
            .for_each(|(index, digit)| dense.entries_mut()[index as usize] = digit.into());
        Operator::new(&dense, vectors)
    }

    /// Adds the product with each row of `vectors` to that row of `sums`. Only dense ones reduce.
    fn add_products(&self, sums: &mut [f64], vectors: &[f64], n: usize, modulus: Option<Modulus>) {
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
                Operator::FewVectors(a) => {
                    sums.iter_mut()
                        .zip(a.apply(vector, modulus))
                        .for_each(|(sum, term)| *sum += term);
                }
                Operator::ManyVectors(_) => unreachable!("handled above"),
            }
        }
    }
}

/// The nonzero digits in one place, each with the index of its entry.
type Plane = Vec<(u32, f32)>;

/// The centred digits of `sign · entries` in base p, lowest place first.
fn planes(entries: &[Integer], sign: f32, field: FloatField) -> Vec<Plane> {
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
    for (index, entry) in entries.iter().enumerate() {
        let (mut rest, mut place) = (entry.clone(), 0);
        while !rest.to_i64().is_some_and(|rest| (-p / 2..=p / 2).contains(&rest)) {
            checkpoint();
            let (quotient, digit) = (rest + Integer::from(p / 2)).div_mod_floor(&p.into());
            put(place, index, digit.to_f64() as i64 - p / 2);
            (rest, place) = (quotient, place + 1);
        }
        put(place, index, rest.to_f64() as i64);
    }
    planes
}

pub struct Lifting {
    field: FloatField,
    order: usize,
    inverse: Operator,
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
        a: &Matrix<Integer>,
        b: &Matrix<Integer>,
        field: FloatField,
        inverse: Matrix<f64>,
    ) -> Lifting {
        let (order, sides) = (a.rows(), b.columns());
        let inverse = Operator::new(&{ inverse }, sides);
        let is_one_dense_plane = max_bits(a) + 1 < field.prime().bits()
            && a.entries().iter().filter(|entry| !entry.is_zero()).count() * SPARSE_RATIO
                > order * order;
        let planes_of_a: Vec<_> = match is_one_dense_plane {
            true => vec![Operator::new(&a.par_map(|entry| -entry.to_f64()), sides)],
            false => planes(a.entries(), -1.0, field)
                .into_iter()
                .map(|plane| Operator::of_plane(plane, order, sides))
                .collect(),
        };
        Lifting {
            field,
            order,
            inverse,
            pending: planes(b.transpose().entries(), 1.0, field).into_iter(),
            residual: vec![vec![0.0; order * sides]; planes_of_a.len() + 1].into(),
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

    /// Finds one more digit of every unknown.
    pub fn step(&mut self) {
        let modulus = self.field.modulus();
        for (index, digit) in self.pending.next().unwrap_or_default() {
            self.residual[0][index as usize] += f64::from(digit);
        }
        let mut lowest = self.residual[0].clone();
        kernel::reduce_all(modulus, &mut lowest);
        let mut digits = vec![0.0; lowest.len()];
        self.inverse.add_products(&mut digits, &lowest, self.order, Some(modulus));
        for (plane, sums) in self.planes.iter().zip(&mut self.residual) {
            plane.add_products(sums, &digits, self.order, None);
        }
        self.residual.rotate_left(1);
        let mut spent = self.residual.pop_back().expect("the residual has two planes or more");
        for (next, multiple) in self.residual[0].iter_mut().zip(&mut spent) {
            *next += std::mem::take(multiple) / f64::from(modulus.get());
        }
        self.residual.push_back(spent);
        emit(|| {
            let digit = |i, j| Integer::from(digits[i * self.order + j] as i64);
            Step::new(format!("the digit of p^{}", self.places())).drawing(
                digits.len() / self.order,
                self.order,
                digit,
            )
        });
        self.digits.push(digits.iter().map(|&digit| digit as f32).collect());
    }

    /// Each unknown times `factor`, modulo the `modulus` of its first `places` digits, one row
    /// after the other.
    pub fn values(&self, places: usize, factor: &Integer, modulus: &Integer) -> Vec<Integer> {
        let (count, digits) = (self.digits[0].len(), &self.digits[..places]);
        let index = |k: usize| k % (count / self.order) * self.order + k / (count / self.order);
        if count < TABLED_UNKNOWNS || places > 2 * PRIMES_PER_TABLE {
            let powers = self.powers();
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
                    row.iter_mut().zip(digits).for_each(|(slot, digits)| *slot = digits[k].into());
                }
            },
        );
        parallel::map(count, places * 4, |k| sums.entries()[k].centred_modulo(modulus))
    }

    /// The sum of all the unknowns times weights of 16 bits, from all the digits.
    pub fn combination(&self, weights: &[i64], powers: &[Integer]) -> Integer {
        let weighted = |digits: &Vec<f32>| {
            digits.iter().zip(weights).map(|(&digit, w)| digit as i64 * w).sum()
        };
        from_base(self.digits.iter().map(weighted).collect(), powers)
    }

    /// p, p², p⁴, …, as far as the digits need.
    pub fn powers(&self) -> Vec<Integer> {
        let squares =
            std::iter::successors(Some(self.prime()), |power| Some(Integers.mul(power, power)));
        squares.take(self.places().ilog2() as usize + 1).collect()
    }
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
