//! A matrix as planes of integers, and the way through finite rings to its minors.
//!
//! A finite field with enough nodes serves as it is. Any other ring is an image of one over the integers,
//! which is taken modulo word primes. There the generators keep their relations, so a number field is an
//! [`Extension`] whose few zero divisors spoil a prime now and then.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use super::degrees::LineDegrees;
use super::grid::Grid;
use super::heights::Heights;
use super::minors::{AtPoint, Minors};
use crate::algorithms::Over;
use crate::algorithms::echelon::{Echelon, Elimination, Profile};
use crate::algorithms::extension::{Extension, NativeField, NativeRing, with_native};
use crate::algorithms::kernel::MODULUS_BITS;
use crate::algorithms::modular::{FloatField, Images, from_images, prime_picks};
use crate::algorithms::product::BlockRing;
use crate::algorithms::product::planes::{Planes, Relations};
use crate::base::context::{Picks, Task, paced, parallel, reserve};
use crate::base::cutoffs::GENERATOR_AS_INDETERMINATE_POINTS;
use crate::base::matrix::{Matrix, Shape};
use crate::base::ring::{Integer, Integers, Residues, power, product};
use crate::base::steps::{note, quietly};

/// The entries that one job evaluates.
const JOB_ENTRIES: usize = 1 << 16;

/// The values of some minors for each row of images, unless one of those has none.
type AtPoints<'a, E> = &'a (dyn Fn(&Matrix<E>) -> Option<Vec<E>> + Sync);

/// A matrix that is ready to be evaluated. It has one entry and one monomial at least.
#[derive(Clone)]
pub struct Evaluation {
    /// Their keys mean nothing here.
    pub planes: Planes<Integer>,
    /// The exponents of the monomial that each key stands for.
    pub exponents: Vec<Vec<u64>>,
    pub relations: Relations<Integer>,
    /// The prime field, if the coefficients lie in a finite field.
    pub prime_field: Option<Residues>,
}

/// Minors, as the planes of a matrix with one row. They may still have to be reduced modulo a
/// characteristic.
pub struct Interpolated {
    pub planes: Planes<Integer>,
    /// The exponents of the monomial that each key stands for.
    pub exponents: Vec<Vec<u32>>,
}

impl Evaluation {
    fn shape(&self) -> Shape {
        self.planes.shape
    }

    fn grid(&self, minors: Minors) -> Grid {
        let Shape { rows, columns } = self.shape();
        let mut degrees = LineDegrees::new(self.shape(), self.exponents[0].len());
        for (index, monomial) in self.exponents.iter().enumerate() {
            let cells = paced(self.planes.of_key(index)).enumerate();
            for (k, _) in cells.filter(|(_, cell)| !cell.is_zero()) {
                let i = k / columns % rows;
                // The last column of a pencil belongs on the diagonal.
                let is_diagonal = matches!(minors, Minors::Characteristic) && k % columns == rows;
                let j = if is_diagonal { i } else { k % columns };
                degrees.record([i, j], monomial.iter().copied().enumerate());
            }
        }
        let degrees = degrees.of_minors(minors.order(self.shape()));
        reserve(degrees.count() * (minors.count(self.shape()) * self.planes.degree) as f64 * 24.0);
        Grid::new(&degrees)
    }

    /// The total degree of every monomial, if they share one and have several indeterminates.
    fn homogeneous_degree(&self) -> Option<u64> {
        let degree: u64 = self.exponents[0].iter().sum();
        let is_shared =
            self.exponents.iter().all(|monomial| monomial.iter().sum::<u64>() == degree);
        let fits = degree.saturating_mul(self.shape().rows as u64) <= u32::MAX.into();
        (is_shared && fits && self.exponents[0].len() > 1).then_some(degree)
    }

    /// The matrix with 1 for its last indeterminate.
    fn dehomogenised(&self) -> Evaluation {
        let shortened = |monomial: &Vec<u64>| monomial[..monomial.len() - 1].to_vec();
        Evaluation { exponents: self.exponents.iter().map(shortened).collect(), ..self.clone() }
    }

    /// The `minors`, by elimination at each point or by another `method`.
    pub fn minors(&self, minors: Minors, method: Option<AtPoint>) -> Interpolated {
        if let Some(degree) = self.homogeneous_degree()
            && let Some(order) = minors.common_order(self.shape())
        {
            let mut found = self.dehomogenised().minors(minors, method);
            for monomial in &mut found.exponents {
                let used: u64 = monomial.iter().map(|&exponent| u64::from(exponent)).sum();
                // A monomial of too high a degree has the coefficient 0.
                monomial.push((degree * order as u64).saturating_sub(used) as u32);
            }
            return found;
        }
        if let Some(generator) = self.relations.only_generator() {
            let points = self.shape().rows * (generator.degree - 1);
            let is_symbolic = !self.exponents[0].is_empty() && self.prime_field.is_none();
            if method.is_some() || is_symbolic && points <= GENERATOR_AS_INDETERMINATE_POINTS {
                return self.with_generator_as_indeterminate(minors, method);
            }
        }
        let grid = self.grid(minors);
        note(|| format!("the degrees call for values at {} points", grid.points.len()));
        let cells = self.in_own_field(&grid, minors, method);
        let cells = cells.unwrap_or_else(|| self.by_primes(&grid, minors, method));
        let shape = Shape::new(1, minors.count(self.shape()));
        let keys = Vec::from_iter(0..grid.points.len() as u64);
        let planes = Planes { shape, degree: self.planes.degree, keys, cells };
        Interpolated { planes, exponents: grid.points }
    }

    /// The rank, given a lower bound. There is none over a finite field with too few nodes.
    pub fn rank(&self, mut known: usize) -> Option<usize> {
        while known < self.shape().shorter_side() {
            let greatest = &AtomicUsize::new(known);
            let minors = Minors::Rank { order: known + 1, greatest };
            let grid = self.grid(minors);
            match self.prime_field {
                Some(_) => self.in_own_field(&grid, minors, None)?,
                None => quietly(|| self.by_primes(&grid, minors, None)),
            };
            if greatest.load(Ordering::Relaxed) == known {
                note(|| {
                    format!("so many images have rank {known} or less that all larger minors are 0")
                });
                break;
            }
            known = greatest.load(Ordering::Relaxed);
        }
        Some(known)
    }

    /// Independent rows and columns at a point modulo each of a few primes, in characteristic 0.
    pub fn profiles(&self) -> impl Iterator<Item = Profile> {
        let images = self.images();
        let mut picks = Picks::new();
        prime_picks(vec![MODULUS_BITS]).filter_map(move |field| {
            let random = picks.pick();
            let point = Vec::from_iter(
                self.exponents[0].iter().map(|_| field.image(&random.word().into())),
            );
            let value = |monomial: &Vec<u64>| {
                product(&field, point.iter().zip(monomial).map(|(x, &k)| power(&field, x, k)))
            };
            let weights = Matrix::row_of(self.exponents.iter().map(value).collect());
            let cells = field.product(&weights, &images.modulo(field));
            if self.planes.degree == 1 {
                return self.profile(&field, cells);
            }
            let extension = self.extension(field);
            self.profile(&extension, self.gathered(&extension, &cells))
        })
    }

    fn profile<F: NativeField>(&self, field: &F, entries: Over<F>) -> Option<Profile> {
        let Shape { rows, columns } = self.shape();
        let image = Matrix::from_entries(rows, columns, entries.into_entries());
        let Echelon { rows, pivots, .. } =
            Elimination::new(field, image).without_zero_divisors()?.echelon();
        Some(Profile { rows, pivots })
    }

    /// The images have a row for each key.
    fn images(&self) -> Images {
        let planes = &self.planes;
        Images::new(
            &Matrix::from_entries(planes.keys.len(), planes.cells_per_key(), planes.cells.clone())
                .into(),
        )
    }

    fn extension(&self, field: FloatField) -> Extension<FloatField> {
        Extension::new(field, self.relations.map(|c| field.image(c)))
    }

    /// From a row of planes for each key, to a row of entries for each.
    fn gathered(
        &self,
        extension: &Extension<FloatField>,
        cells: &Matrix<f64>,
    ) -> Over<Extension<FloatField>> {
        let count = self.shape().count();
        let entry =
            |key, k: usize| extension.element(cells.row(key)[k..].iter().step_by(count).copied());
        Matrix::from_fn(cells.rows(), count, entry)
    }

    /// The cells of the minors, if the coefficients lie in a finite field that has enough good nodes.
    fn in_own_field(
        &self,
        grid: &Grid,
        minors: Minors,
        method: Option<AtPoint>,
    ) -> Option<Vec<Integer>> {
        let residues = self.prime_field.as_ref()?;
        let ring = match self.relations.only_generator() {
            Some(generator) => {
                NativeRing::of_polynomial(residues, &generator.polynomial(&Integers))?
            }
            None => NativeRing::of_residues(residues),
        };
        match &ring {
            &NativeRing::Float(field) => self.in_native(&field, grid, minors, &|images| {
                self.in_floats(field, minors, method, images)
            }),
            _ if method.is_some() => None,
            _ => with_native!(&ring, |field| {
                self.in_native(field, grid, minors, &|images| {
                    minors.at_each(field, self.shape(), images)
                })
            }),
        }
    }

    fn in_floats(
        &self,
        field: FloatField,
        minors: Minors,
        method: Option<AtPoint>,
        images: &Matrix<f64>,
    ) -> Option<Vec<f64>> {
        match method {
            Some(method) => minors.by_method(method, field, self.shape(), images),
            None => minors.in_batches(field, self.shape(), images),
        }
    }

    fn in_native<F: NativeField>(
        &self,
        field: &F,
        grid: &Grid,
        minors: Minors,
        at_points: AtPoints<F::Element>,
    ) -> Option<Vec<Integer>> {
        let entry = |key, k| field.of_coordinates(self.planes.coordinates(key, k));
        let coefficients = Matrix::from_fn(self.exponents.len(), self.shape().count(), entry);
        let found = self.interpolated(field, grid, minors, &coefficients, at_points)?;
        Some(self.scattered(&found, Integer::ZERO, |entry| field.coordinates(entry)))
    }

    /// From a row of entries for each key, to the cells of their planes.
    fn scattered<'a, E, C: Clone, I: Iterator<Item = C>>(
        &self,
        rows: &'a Matrix<E>,
        blank: C,
        coordinates: impl Fn(&'a E) -> I,
    ) -> Vec<C> {
        let size = self.planes.degree * rows.columns();
        let mut cells = vec![blank; rows.rows() * size];
        for (key, row) in paced(rows.each_row()).enumerate() {
            for (k, entry) in row.iter().enumerate() {
                for (place, coordinate) in coordinates(entry).enumerate() {
                    cells[key * size + place * row.len() + k] = coordinate;
                }
            }
        }
        cells
    }

    /// The cells of the minors over the integers.
    fn by_primes(&self, grid: &Grid, minors: Minors, method: Option<AtPoint>) -> Vec<Integer> {
        let shape = self.shape();
        let heights = Heights::new(&self.relations, &self.planes);
        let bits = match minors {
            Minors::Characteristic => heights.of_characteristic(),
            _ => heights.of_minors(minors.order(shape)),
        };
        let images = self.images();
        let count = grid.points.len() * self.planes.degree * minors.count(shape);
        from_images(count, bits, grid.points.len() * self.cost_of_point(), |field| {
            let cells = images.modulo(field);
            if self.planes.degree == 1 {
                let at_points = |images: &_| self.in_floats(field, minors, method, images);
                return Some(
                    self.interpolated(&field, grid, minors, &cells, &at_points)?.into_entries(),
                );
            }
            let extension = &self.extension(field);
            let coefficients = self.gathered(extension, &cells);
            let at_points = |images: &_| minors.at_each(extension, shape, images);
            let found = self.interpolated(extension, grid, minors, &coefficients, &at_points)?;
            Some(self.scattered(&found, 0.0, |entry| entry.iter().copied()))
        })
    }

    /// Rough nanoseconds for the minors at one point.
    fn cost_of_point(&self) -> usize {
        let Planes { shape, degree, .. } = self.planes;
        let overhead = if degree == 1 { 300 } else { 8000 * shape.rows };
        shape.count() * degree * (degree * shape.rows / 32 + 4) + overhead
    }

    /// The coefficients of the minors in one ring, with a row for each point of the grid.
    fn interpolated<F: NativeField>(
        &self,
        field: &F,
        grid: &Grid,
        minors: Minors,
        coefficients: &Over<F>,
        at_points: AtPoints<F::Element>,
    ) -> Option<Over<F>> {
        let nodes = grid.in_field(field)?;
        let evaluate = nodes.evaluator(&self.exponents, coefficients);
        let points = grid.points.len();
        let size = (JOB_ENTRIES / self.planes.cells_per_key())
            .min(points / 2)
            .clamp(8, 256)
            .next_multiple_of(8);
        let jobs = points.div_ceil(size);
        let task = Task::start_from(2, "batches of points", jobs);
        let is_spoilt = AtomicBool::new(false);
        let found = parallel::map(jobs, size * self.cost_of_point(), |job| {
            if is_spoilt.load(Ordering::Relaxed) {
                return None;
            }
            let values = quietly(|| at_points(&evaluate(job * size..points.min((job + 1) * size))));
            is_spoilt.fetch_or(values.is_none(), Ordering::Relaxed);
            task.advance();
            values
        });
        let values = found.into_iter().collect::<Option<Vec<_>>>()?.into_iter().flatten().collect();
        let mut values = Matrix::from_entries(points, minors.count(self.shape()), values);
        if values.columns() > 0 {
            nodes.interpolate(&mut values);
        }
        Some(values)
    }

    /// The minors with the only generator as one more indeterminate, and then reduced. That takes more
    /// points, but each is in a prime field.
    fn with_generator_as_indeterminate(
        &self,
        minors: Minors,
        method: Option<AtPoint>,
    ) -> Interpolated {
        let generator = self.relations.only_generator().expect("there is one generator");
        let degree = generator.degree;
        let with_powers = |monomial: &Vec<u64>| {
            Vec::from_iter((0..degree as u64).map(|k| [&monomial[..], &[k]].concat()))
        };
        let exponents = Vec::from_iter(self.exponents.iter().flat_map(with_powers));
        let planes = Planes { degree: 1, keys: vec![0; exponents.len()], ..self.planes.clone() };
        let prime_field = self.prime_field.clone();
        let plain = Evaluation { planes, exponents, relations: Relations::NONE, prime_field };
        let found = plain.minors(minors, method);

        let count = found.planes.shape.count();
        let mut rest = &found.planes.cells[..];
        let mut cells = Vec::new();
        let mut exponents = Vec::new();
        for line in found.exponents.chunk_by(|_, next| next.last() != Some(&0)) {
            let mut powers =
                rest.split_off(..line.len() * count).expect("each point has a plane").to_vec();
            generator.reduce(&Integers, &mut powers, count);
            powers.resize(degree * count, Integer::ZERO);
            cells.extend(powers);
            exponents.push(line[0][..line[0].len() - 1].to_vec());
        }
        let keys = Vec::from_iter(0..exponents.len() as u64);
        Interpolated {
            planes: Planes { shape: found.planes.shape, degree, keys, cells },
            exponents,
        }
    }
}
