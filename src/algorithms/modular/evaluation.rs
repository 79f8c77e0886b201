//! Minors of a matrix of polynomials: evaluate modulo a prime, interpolate, and remainder
//! (McClellan, 1973).
//!
//! The degrees of a minor are at most the sums of those of its rows, or columns. Hadamard's bound
//! holds for its coefficients, with each entry's sum of absolute coefficients (Goldstein and
//! Graham, 1974).

use std::collections::BTreeMap;

use super::{Degrees, FloatField, Grid, Images, float_product, from_images};
use crate::base::context::{Task, parallel, reserve};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::polynomial::{Monomial, Polynomial, Polynomials};
use crate::base::ring::{Integer, Integers, Ring, power};
use crate::base::sorting::sort_by;
use crate::base::steps::{note, quietly};
use crate::base::symbol::Symbol;

pub type IntegerPolynomial = Polynomial<Integer>;

/// The entries that one job evaluates.
const JOB_ENTRIES: usize = 1 << 16;

/// A matrix, ready to be evaluated.
pub struct Evaluation {
    pub rows: usize,
    pub columns: usize,
    variables: Vec<Symbol>,
    pub degrees: Degrees,
    /// The exponents of the monomials that occur.
    monomials: Vec<Vec<u64>>,
    /// A row per monomial, and a column per entry.
    coefficients: Matrix<Integer>,
    /// The sum of the absolute coefficients of each entry.
    pub norms: IntegerMatrix,
    /// The field in which the answers are wanted, if not the integers.
    field: Option<FloatField>,
}

/// A bound on one kind of degree of the minors, from that of each entry.
fn degree_bound(degrees: &Matrix<u64>) -> u64 {
    let by_rows = |a: &Matrix<u64>| a.each_row().filter_map(|row| row.iter().max()).sum::<u64>();
    by_rows(degrees).min(by_rows(&degrees.transpose()))
}

impl Evaluation {
    /// The indeterminates that occur, and bounds on the degrees of the minors.
    pub fn degrees_of(a: &Matrix<IntegerPolynomial>) -> (Vec<Symbol>, Degrees) {
        let occurring: BTreeMap<_, _> =
            a.entries().iter().flat_map(IntegerPolynomial::degrees).collect();
        let variables: Vec<_> = occurring.into_keys().collect();
        let bound_in = |&variable: &Symbol| degree_bound(&a.map(|entry| entry.degree_in(variable)));
        let each = variables.iter().map(bound_in).collect();
        let total = degree_bound(&a.map(IntegerPolynomial::degree));
        (variables, Degrees { each, total })
    }

    pub fn new(a: &Matrix<IntegerPolynomial>, field: Option<FloatField>) -> Evaluation {
        let (variables, degrees) = Evaluation::degrees_of(a);
        let terms = a.entries().iter().flat_map(IntegerPolynomial::terms);
        let mut row_of: BTreeMap<&Monomial, usize> =
            terms.map(|(monomial, _)| (monomial, 0)).collect();
        for (index, row) in row_of.values_mut().enumerate() {
            *row = index;
        }
        let mut coefficients = Matrix::zeros(&Integers, row_of.len(), a.entries().len());
        for (column, entry) in a.entries().iter().enumerate() {
            for (monomial, c) in entry.terms() {
                coefficients[(row_of[monomial], column)] = c.clone();
            }
        }
        let exponents =
            |monomial: &Monomial| variables.iter().map(|&v| monomial.exponent(v)).collect();
        let monomials = row_of.into_keys().map(exponents).collect();
        let norms = a.map(|entry| entry.coefficients().fold(Integer::ZERO, |sum, c| sum + c.abs()));
        Evaluation {
            rows: a.rows(),
            columns: a.columns(),
            variables,
            degrees,
            monomials,
            coefficients,
            norms: norms.into(),
            field,
        }
    }

    /// The matrix at each point, as a row: the values of the monomials times their coefficients.
    fn at_points(
        &self,
        field: FloatField,
        coefficients: &Matrix<f64>,
        points: &[Vec<u32>],
    ) -> Matrix<f64> {
        let monomials = Matrix::from_fn(points.len(), self.monomials.len(), |i, j| {
            let mut value = 1.0;
            for (&x, &exponent) in points[i].iter().zip(&self.monomials[j]) {
                if exponent > 0 {
                    let x = field.modulus().reduce(x.into());
                    value = field.mul(&value, &power(&field, &x, exponent));
                }
            }
            value
        });
        float_product(&monomials, coefficients, Some(field.modulus()))
    }

    /// Whether the points of the grid stay distinct in this field.
    fn has_enough_points(&self, field: FloatField) -> bool {
        self.degrees.greatest() < field.modulus().get().into()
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
        let grid = Grid::new(&self.degrees);
        note(|| format!("the degrees call for values at {} points", grid.points.len()));
        let entries = self.rows * self.columns;
        let points_per_job = (JOB_ENTRIES / entries.max(1)).clamp(8, 256);
        let jobs: Vec<_> = grid.points.chunks(points_per_job).collect();
        let job_cost = jobs[0].len() * (entries * (self.rows / 16 + 8) + 500);

        // The coefficients of the answers modulo a prime, from those of the matrix.
        let modulo = |field: FloatField, coefficients: Matrix<f64>| {
            let task = Task::start("batches of points", jobs.len());
            let found = parallel::map(jobs.len(), job_cost, |job| {
                let images = self.at_points(field, &coefficients, jobs[job]);
                task.advance();
                let as_matrix =
                    |image: &[f64]| Matrix::from_entries(self.rows, self.columns, image.to_vec());
                let matrices = images.each_row().map(as_matrix);
                quietly(|| matrices.flat_map(|image| minors(field, image)).collect::<Vec<_>>())
            });
            let mut values = Matrix::from_entries(grid.points.len(), count, found.concat());
            grid.interpolate(field, &mut values);
            values.into_entries()
        };

        let coefficients = if let Some(field) = self.field
            && self.has_enough_points(field)
        {
            let residues = modulo(field, self.coefficients.map(|c| field.image(c)));
            residues.into_iter().map(|c| field.lift(c)).collect()
        } else {
            // A field with too few points takes the images of the answers over the integers.
            let images = Images::new(&IntegerMatrix::from(&self.coefficients));
            from_images(grid.points.len() * count, bits, job_cost * jobs.len(), |field| {
                self.has_enough_points(field).then(|| modulo(field, images.modulo(field)))
            })
        };
        self.polynomials(&grid, &coefficients, count)
    }

    /// `coefficients` holds, for each monomial of the grid in turn, those of `count` polynomials.
    fn polynomials(
        &self,
        grid: &Grid,
        coefficients: &[Integer],
        count: usize,
    ) -> Vec<IntegerPolynomial> {
        let monomial = |point: &Vec<u32>| {
            let exponents = point.iter().map(|&exponent| exponent.into());
            Monomial::from_sorted(self.variables.iter().copied().zip(exponents))
        };
        // One sort here leaves the terms of every polynomial in order.
        let mut monomials: Vec<_> = grid.points.iter().map(monomial).enumerate().collect();
        sort_by(&mut monomials, |(_, a), (_, b)| b.cmp(a));
        parallel::map(count, 50 * monomials.len(), |k| {
            let terms = monomials
                .iter()
                .map(|(point, monomial)| (monomial, &coefficients[point * count + k]));
            let nonzero = terms.filter(|(_, c)| !c.is_zero());
            Polynomials(Integers).collect(nonzero.map(|(m, c)| (m.clone(), c.clone())))
        })
    }
}
