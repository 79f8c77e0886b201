//! Polynomials in several indeterminates, to their values on a grid and back.
//!
//! Each axis has a geometric progression of nodes, and each monomial a point whose indices are its
//! exponents. Since those are closed under lowering one, Newton's interpolation can run along one axis
//! at a time.

use rustc_hash::FxHashMap;

use super::degrees::DegreeBounds;
use crate::algorithms::Over;
use crate::algorithms::product::BlockField;
use crate::algorithms::product::planes::toeplitz_product;
use crate::base::context::{Picks, checkpoint, paced, parallel, reserve};
use crate::base::cutoffs::{CHIRP_TERMS, TABLED_INTERPOLATION_POINTS};
use crate::base::matrix::Matrix;
use crate::base::ring::{Characteristic, Progression, Toeplitz, Univariate, power};

/// A ratio is drawn so many times before the field is taken to have too few nodes.
const RATIOS_TRIED: usize = 24;

/// A point for each monomial within the bounds.
pub struct Grid {
    /// The last index changes fastest.
    pub points: Vec<Vec<u32>>,
    /// For each axis, the points that differ in that index only, in its order.
    lines: Vec<Vec<Vec<usize>>>,
    /// The most points on a line of each axis.
    lengths: Vec<usize>,
}

impl Grid {
    pub fn new(degrees: &DegreeBounds) -> Grid {
        reserve(degrees.count() * (degrees.each.len() as f64 * 40.0 + 24.0));
        let mut points = vec![Vec::new()];
        for &most in &degrees.each {
            let extended = |point: Vec<u32>| {
                checkpoint();
                let left = degrees.total - point.iter().map(|&e| u64::from(e)).sum::<u64>();
                (0..=most.min(left) as u32).map(move |exponent| [&point[..], &[exponent]].concat())
            };
            points = paced(points.into_iter().flat_map(extended)).collect();
        }
        let lines_along = |axis: usize| {
            let mut lines = FxHashMap::<_, Vec<usize>>::default();
            for (index, point) in paced(&points).enumerate() {
                lines.entry((&point[..axis], &point[axis + 1..])).or_default().push(index);
            }
            lines.into_values().filter(|line| line.len() > 1).collect()
        };
        let lines = (0..degrees.each.len()).map(lines_along).collect();
        let lengths =
            degrees.each.iter().map(|&most| most.min(degrees.total) as usize + 1).collect();
        Grid { points, lines, lengths }
    }

    /// The grid in a field, if enough nodes are soon found there.
    pub fn in_field<'a, F>(&'a self, field: &'a F) -> Option<Nodes<'a, F>>
    where
        F: BlockField + Characteristic + Clone,
    {
        let bits = field.characteristic().log2() * field.dimension() as f64;
        if self.lengths.iter().any(|&length| (length as f64 + 0.5).log2() > bits) {
            return None;
        }
        // Nodes that are bad for one prime must not come again for the next.
        let mut picks = Picks::with_seed(field.characteristic().to_f64() as u64);
        let axis = |&length: &usize| {
            (0..RATIOS_TRIED).find_map(|_| {
                let random = picks.pick();
                let start = field.random_element(random);
                Progression::new(field.clone(), start, field.random_element(random), length)
            })
        };
        let axes = self.lengths.iter().map(axis).collect::<Option<_>>()?;
        Some(Nodes { grid: self, field, axes })
    }
}

/// A grid whose points lie in a field.
pub struct Nodes<'a, F: BlockField> {
    grid: &'a Grid,
    field: &'a F,
    axes: Vec<Progression<F>>,
}

impl<F: BlockField + Clone> Nodes<'_, F> {
    /// The map from a run of points to the values there, with a row for each point. The `coefficients`
    /// have a column for each polynomial, and a row for each monomial with these `exponents`.
    pub fn evaluator<'s>(
        &'s self,
        exponents: &'s [Vec<u64>],
        coefficients: &'s Over<F>,
    ) -> Box<dyn Fn(std::ops::Range<usize>) -> Over<F> + Sync + 's> {
        let field = self.field;
        let has_point = |monomial: &Vec<u64>| monomial[0] < self.grid.points.len() as u64;
        match &self.axes[..] {
            [] => Box::new(|_| coefficients.clone()),
            [axis] if exponents.len() >= CHIRP_TERMS && exponents.iter().all(has_point) => {
                let values = self.along_one_axis(axis, exponents, coefficients);
                Box::new(move |points| values.block(0..values.rows(), points).transpose())
            }
            [.., last] => {
                let step =
                    |monomial: &Vec<u64>| power(field, last.ratio(), monomial[monomial.len() - 1]);
                let steps = Vec::from_iter(exponents.iter().map(step));
                Box::new(move |points| {
                    let monomials = self.monomials_at(&self.grid.points[points], exponents, &steps);
                    field.product(&monomials, coefficients)
                })
            }
        }
    }

    /// The values of each polynomial at all the points, as a row.
    fn along_one_axis(
        &self,
        axis: &Progression<F>,
        exponents: &[Vec<u64>],
        coefficients: &Over<F>,
    ) -> Over<F> {
        let count = self.grid.points.len();
        reserve(
            2.0 * count as f64 * coefficients.columns() as f64 * size_of::<F::Element>() as f64,
        );
        let length = exponents.iter().map(|monomial| monomial[0] as usize + 1).max().unwrap_or(1);
        let evaluate = axis.evaluator(length);
        let values = parallel::map(coefficients.columns(), 50 * count, |j| {
            let mut polynomial = vec![self.field.zero(); length];
            for (monomial, c) in exponents.iter().zip(coefficients.column(j)) {
                polynomial[monomial[0] as usize] = c;
            }
            evaluate(&polynomial)
        });
        Matrix::stack(count, values)
    }

    /// A row for each point. Along the last axis, the value of each monomial gains its factor in `steps`.
    fn monomials_at(
        &self,
        points: &[Vec<u32>],
        exponents: &[Vec<u64>],
        steps: &[F::Element],
    ) -> Over<F> {
        let field = self.field;
        let mut values = Vec::with_capacity(points.len() * exponents.len());
        for (k, point) in points.iter().enumerate() {
            checkpoint();
            if k > 0 && point.last() != Some(&0) {
                let start = values.len();
                values.extend_from_within(start - steps.len()..);
                field.multiply_pairwise(&mut values[start..], steps);
                continue;
            }
            let nodes =
                self.axes.iter().zip(point).map(|(axis, &index)| axis.point(index as usize));
            let nodes = Vec::from_iter(nodes);
            for monomial in exponents {
                let used = nodes.iter().zip(monomial).filter(|(_, exponent)| **exponent > 0);
                let powers = used.map(|(node, &exponent)| power(field, node, exponent));
                values.push(powers.reduce(|a, b| field.mul(&a, &b)).unwrap_or_else(|| field.one()));
            }
        }
        Matrix::from_entries(points.len(), exponents.len(), values)
    }

    /// Turns rows of values at the points into rows of coefficients.
    pub fn interpolate(&self, values: &mut Over<F>) {
        for stage in 0..2 {
            for (axis, lines) in self.axes.iter().zip(&self.grid.lines) {
                for line in lines {
                    checkpoint();
                    let found =
                        self.transformed(&axis.interpolation[stage], values.select_rows(line));
                    for (&i, row) in line.iter().zip(found.each_row()) {
                        values.row_mut(i).clone_from_slice(row);
                    }
                }
            }
        }
    }

    /// The `map` times each column: as one product of matrices, or as one of polynomials for each.
    fn transformed(&self, map: &Toeplitz<F::Element>, columns: Over<F>) -> Over<F> {
        let field = self.field;
        let length = columns.rows();
        if length > TABLED_INTERPOLATION_POINTS.min(16 * columns.columns())
            || columns.columns() == 1
        {
            let ring = Univariate(field.clone());
            let images = parallel::map(columns.columns(), 40 * length, |j| {
                map.apply(&ring, &columns.column(j))
            });
            return Matrix::stack(length, images).transpose();
        }
        toeplitz_product(field, map, columns)
    }
}
