//! Minors of a matrix of polynomials: evaluate modulo a prime, interpolate, and remainder.
//!
//! The degrees of a minor are at most the sums of those of its rows, or columns. Hadamard's bound
//! holds for its coefficients, with each entry's sum of absolute coefficients (Goldstein and
//! Graham).

use std::collections::BTreeMap;

use super::{Degrees, FloatField, Grid, Images, float_product, from_images};
use crate::base::context::{Task, parallel, reserve};
use crate::base::matrix::Matrix;
use crate::base::ring::polynomial::{Monomial, Polynomial, Polynomials};
use crate::base::ring::{Integer, Integers, Ring, power};
use crate::base::steps::{note, quietly};
use crate::base::symbol::Symbol;

pub type IntegerPolynomial = Polynomial<Integer>;

/// The entries that one job evaluates.
const JOB_ENTRIES: usize = 1 << 16;

/// A matrix, ready to be evaluated.
pub struct Evaluation {
    pub shape: (usize, usize),
    variables: Vec<Symbol>,
    pub degrees: Degrees,
    /// The exponents of the monomials that occur.
    monomials: Vec<Vec<u64>>,
    /// A row per monomial, and a column per entry.
    coefficients: Matrix<Integer>,
    /// The sum of the absolute coefficients of each entry.
    pub norms: Matrix<Integer>,
    /// The field in which the answers are wanted, if not the integers.
    field: Option<FloatField>,
}

impl Evaluation {
    pub fn degrees_of(a: &Matrix<IntegerPolynomial>) -> (Vec<Symbol>, Degrees) {
        let bound = |degree: &dyn Fn(&IntegerPolynomial) -> u64| {
            let degrees = a.map(degree);
            let by_rows = |degrees: &Matrix<u64>| {
                degrees.each_row().filter_map(|row| row.iter().max()).sum::<u64>()
            };
            by_rows(&degrees).min(by_rows(&degrees.transpose()))
        };
        let variables: BTreeMap<_, _> =
            a.entries().iter().flat_map(IntegerPolynomial::degrees).collect();
        let each =
            variables.keys().map(|&variable| bound(&|entry| entry.degree_in(variable))).collect();
        (
            variables.into_keys().collect(),
            Degrees { each, total: bound(&IntegerPolynomial::degree) },
        )
    }

    pub fn new(a: &Matrix<IntegerPolynomial>, field: Option<FloatField>) -> Evaluation {
        let (variables, degrees) = Evaluation::degrees_of(a);
        let mut rows: BTreeMap<&Monomial, usize> = a
            .entries()
            .iter()
            .flat_map(IntegerPolynomial::terms)
            .map(|term| (&term.0, 0))
            .collect();
        rows.values_mut().enumerate().for_each(|(index, row)| *row = index);
        let mut coefficients = Matrix::zeros(&Integers, rows.len(), a.entries().len());
        for (column, entry) in a.entries().iter().enumerate() {
            entry
                .terms()
                .iter()
                .for_each(|(monomial, c)| coefficients[(rows[monomial], column)] = c.clone());
        }
        let monomials = rows
            .keys()
            .map(|monomial| variables.iter().map(|&v| monomial.exponent(v)).collect())
            .collect();
        let norms = a.map(|entry| entry.coefficients().fold(Integer::ZERO, |sum, c| sum + c.abs()));
        Evaluation {
            shape: (a.rows(), a.columns()),
            variables,
            degrees,
            monomials,
            coefficients,
            norms,
            field,
        }
    }

    /// The matrix at each point, as a row.
    fn at(
        &self,
        field: FloatField,
        coefficients: &Matrix<f64>,
        points: &[Vec<u32>],
    ) -> Matrix<f64> {
        let value = |i: usize, j: usize| {
            let powers =
                points[i].iter().zip(&self.monomials[j]).filter(|(_, exponent)| **exponent > 0);
            powers.fold(1.0, |value, (&x, &exponent)| {
                field.mul(&value, &power(&field, &field.modulus().reduce(x.into()), exponent))
            })
        };
        let monomials = Matrix::from_fn(points.len(), self.monomials.len(), value);
        float_product(&monomials, coefficients, Some(field.modulus()))
    }

    /// The `count` polynomials whose values `minors` finds, given that their coefficients have
    /// `bits`.
    pub fn interpolated(
        &self,
        count: usize,
        bits: f64,
        minors: impl Fn(FloatField, Matrix<f64>) -> Vec<f64> + Sync,
    ) -> Vec<IntegerPolynomial> {
        reserve(self.degrees.count() * count as f64 * 24.0);
        let (grid, (rows, columns)) = (Grid::new(&self.degrees), self.shape);
        note(|| format!("the degrees call for values at {} points", grid.points.len()));
        let jobs: Vec<_> =
            grid.points.chunks((JOB_ENTRIES / (rows * columns).max(1)).clamp(8, 256)).collect();
        let cost = jobs[0].len() * (rows * columns * (rows / 16 + 8) + 500);
        let modulo = |field: FloatField, coefficients: Matrix<f64>| {
            let task = Task::start("batches of points", jobs.len());
            let found = parallel::map(jobs.len(), cost, |job| {
                let images = self.at(field, &coefficients, jobs[job]);
                task.advance();
                let matrices = images
                    .each_row()
                    .map(|image| Matrix::from_entries(rows, columns, image.to_vec()));
                quietly(|| matrices.flat_map(|image| minors(field, image)).collect::<Vec<_>>())
            });
            let mut values = Matrix::from_entries(grid.points.len(), count, found.concat());
            grid.interpolate(field, &mut values);
            values.into_entries()
        };
        let found =
            match self.field.filter(|field| self.degrees.greatest() < field.modulus().get().into())
            {
                Some(field) => {
                    modulo(field, self.image(field)).into_iter().map(|c| field.lift(c)).collect()
                }
                None => {
                    let images = Images::new(&self.coefficients);
                    from_images(grid.points.len() * count, bits, cost * jobs.len(), |field| {
                        let has_points = self.degrees.greatest() < field.modulus().get().into();
                        has_points.then(|| modulo(field, images.modulo(field)))
                    })
                }
            };
        let monomial = |point: &Vec<u32>| {
            Monomial::from_sorted(
                self.variables.iter().copied().zip(point.iter().map(|&e| e.into())),
            )
        };
        let mut monomials: Vec<_> = grid.points.iter().map(monomial).enumerate().collect();
        monomials.sort_by(|a, b| b.1.cmp(&a.1));
        let polynomial = |k: usize| {
            let terms =
                monomials.iter().map(|(point, monomial)| (monomial, &found[point * count + k]));
            Polynomials(Integers).collect(
                terms.filter(|term| !term.1.is_zero()).map(|(m, c)| (m.clone(), c.clone())),
            )
        };
        parallel::map(count, 50 * monomials.len(), polynomial)
    }

    fn image(&self, field: FloatField) -> Matrix<f64> {
        self.coefficients.map(|c| field.image(c))
    }
}
