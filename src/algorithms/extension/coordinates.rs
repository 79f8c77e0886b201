//! Residues with generators adjoined, such as GF(pᵏ) or a number field modulo a prime. An element is
//! its coordinates, and a product of blocks is one of their planes.

use std::sync::Arc;

use smallvec::{SmallVec, smallvec};

use crate::algorithms::Over;
use crate::algorithms::echelon::Elimination;
use crate::algorithms::modular::{Columns, PrimeField};
use crate::algorithms::product::BlockRing;
use crate::algorithms::product::planes::{self, Adjoined, Planes, Relations};
use crate::base::context::{Tally, counted, paced, parallel};
use crate::base::cutoffs::{
    BLOCK_KRYLOV_ORDER, EXTENSION_CONVOLUTION_TERMS, EXTENSION_KRYLOV_ORDER,
};
use crate::base::matrix::{Matrix, Shape};
use crate::base::ring::{Characteristic, Domain, Field, Integer, Ring, Univariate};

/// One for each monomial of the basis.
pub type Coordinates<E> = SmallVec<[E; 2]>;

/// It divides by units only, so it need not be a field.
#[derive(Clone, Debug)]
pub struct Extension<F: Ring> {
    polynomials: Univariate<F>,
    relations: Arc<Relations<F::Element>>,
    /// The monic polynomial of the generator, if there is just one.
    modulus: Option<Arc<Vec<F::Element>>>,
}

impl<F: PrimeField + BlockRing> Extension<F> {
    pub fn new(base: F, relations: Relations<F::Element>) -> Extension<F> {
        let modulus = relations.only_generator().map(|only| Arc::new(only.polynomial(&base)));
        Extension { polynomials: Univariate(base), relations: Arc::new(relations), modulus }
    }

    /// With one root of a `monic` polynomial, constant first.
    pub fn of_polynomial(base: F, monic: &[Integer]) -> Extension<F> {
        let image = Vec::from_iter(monic.iter().map(|c| base.integer(c)));
        let relations = Relations::new(vec![Adjoined::of_polynomial(&base, &image)]);
        Extension::new(base, relations)
    }

    pub fn base(&self) -> &F {
        &self.polynomials.0
    }

    /// The element with these first coordinates, and 0 for the others.
    pub fn element(&self, first: impl IntoIterator<Item = F::Element>) -> Coordinates<F::Element> {
        let mut coordinates = Coordinates::with_capacity(self.dimension());
        coordinates.extend(first);
        coordinates.resize(self.dimension(), self.base().zero());
        coordinates
    }

    fn counted<T>(&self, operations: Tally, work: impl FnOnce() -> T) -> T {
        counted(operations, |_| self.dimension() as u64 * self.characteristic().bits(), work)
    }

    fn planes<'a>(
        &self,
        shape: Shape,
        entries: impl Iterator<Item = &'a Coordinates<F::Element>>,
    ) -> Planes<F::Element> {
        Planes::of_coordinates(shape, self.dimension(), entries, self.base().zero())
    }

    /// The planes of `a · b`, for a `b` with this many `columns` and the entries that it lists.
    fn planes_of_product<'a>(
        &self,
        a: (Shape, &[Coordinates<F::Element>]),
        columns: usize,
        b: impl Iterator<Item = &'a Coordinates<F::Element>>,
    ) -> Planes<F::Element> {
        let left = self.planes(a.0, a.1.iter());
        let right = self.planes(Shape::new(a.0.columns, columns), b);
        planes::product(self.base(), &self.relations, &left, &right)
    }

    /// Subtracts each entry of the matrix with these `planes` from its target.
    fn subtract_planes<'a>(
        &self,
        targets: impl Iterator<Item = &'a mut Coordinates<F::Element>>,
        planes: &Planes<F::Element>,
    ) {
        let count = planes.shape.count();
        for (index, target) in paced(targets).enumerate() {
            for (place, coordinate) in target.iter_mut().enumerate() {
                *coordinate = self.base().sub(coordinate, &planes.cells[place * count + index]);
            }
        }
    }

    fn multiply(
        &self,
        a: &[F::Element],
        b: &[F::Element],
        modulus: &[F::Element],
    ) -> Vec<F::Element> {
        let base = self.base();
        let degree = a.len();
        let mut product = base.convolution(a, b).unwrap_or_else(|| {
            let mut product = vec![base.zero(); 2 * degree - 1];
            for (shift, c) in paced(a).enumerate().filter(|(_, c)| !base.is_zero(c)) {
                base.sub_scaled(&mut product[shift..][..degree], &base.neg(c), b);
            }
            product
        });
        for top in paced((degree..product.len()).rev()) {
            let c = product[top].clone();
            base.sub_scaled(&mut product[top - degree..top], &c, &modulus[..degree]);
        }
        product.truncate(degree);
        product
    }

    fn inverse_of_unit(&self, a: &Coordinates<F::Element>) -> Option<Vec<F::Element>> {
        if let Some(modulus) = &self.modulus {
            return self.polynomials.inverse_modulo(&self.polynomials.trimmed(a.to_vec()), modulus);
        }
        let degree = self.dimension();
        let planes = self.planes(Shape::new(1, 1), [a].into_iter());
        let regular = self.relations.regular(self.base(), &planes).stacked(0);
        let system = regular.beside(&Matrix::column_of(self.one().into_vec()));
        let form = Elimination::new(self.base(), system).echelon();
        form.pivots.iter().copied().eq(0..degree).then(|| form.tail.into_entries())
    }
}

impl<F: PrimeField + BlockRing> Ring for Extension<F> {
    type Element = Coordinates<F::Element>;

    fn zero(&self) -> Self::Element {
        smallvec![self.base().zero(); self.dimension()]
    }

    fn one(&self) -> Self::Element {
        self.element([self.base().one()])
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        a.iter().all(|coordinate| self.base().is_zero(coordinate))
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.counted(Tally::ADD, || a.iter().zip(b).map(|(x, y)| self.base().add(x, y)).collect())
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.counted(Tally::ADD, || a.iter().zip(b).map(|(x, y)| self.base().sub(x, y)).collect())
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        a.iter().map(|coordinate| self.base().neg(coordinate)).collect()
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        match &self.modulus {
            Some(modulus) => self.counted(Tally::MUL, || self.multiply(a, b, modulus).into()),
            None => self.dot(std::slice::from_ref(a), std::slice::from_ref(b)),
        }
    }

    fn dot(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        if a.is_empty() {
            return self.zero();
        }
        self.counted(Tally::dot(a.len()), || {
            let row = (Shape::new(1, a.len()), a);
            self.planes_of_product(row, 1, b[..a.len()].iter()).cells.into()
        })
    }

    fn sub_scaled(
        &self,
        target: &mut [Self::Element],
        factor: &Self::Element,
        source: &[Self::Element],
    ) {
        let columns = Columns { width: target.len(), first: 0 };
        let source = &source[..target.len()];
        self.subtract_product(target, Matrix::row_of(vec![factor.clone()]), source, columns);
    }

    fn scale(&self, target: &mut [Self::Element], factor: &Self::Element) {
        if target.is_empty() {
            return;
        }
        self.counted(Tally::MUL.times(target.len()), || {
            let single = (Shape::new(1, 1), std::slice::from_ref(factor));
            let planes = self.planes_of_product(single, target.len(), target.iter());
            for (index, entry) in paced(target).enumerate() {
                for (coordinate, value) in entry.iter_mut().zip(planes.coordinates(0, index)) {
                    *coordinate = value.clone();
                }
            }
        });
    }

    /// A polynomial is a matrix of order 1 with a key for each coefficient.
    fn convolution(&self, a: &[Self::Element], b: &[Self::Element]) -> Option<Vec<Self::Element>> {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        if short.len() < EXTENSION_CONVOLUTION_TERMS {
            let mut product = vec![self.zero(); a.len() + b.len() - 1];
            for (shift, c) in short.iter().enumerate() {
                self.sub_scaled(&mut product[shift..][..long.len()], &self.neg(c), long);
            }
            return Some(product);
        }
        let [left, right] = [a, b].map(|side| Planes {
            shape: Shape::new(1, 1),
            degree: self.dimension(),
            keys: Vec::from_iter(0..side.len() as u64),
            cells: side.iter().flatten().cloned().collect(),
        });
        let product = planes::product(self.base(), &self.relations, &left, &right);
        Some(product.cells.chunks(self.dimension()).map(Coordinates::from).collect())
    }

    fn newton_length(&self) -> usize {
        4 * EXTENSION_CONVOLUTION_TERMS
    }
}

impl<F: PrimeField + BlockRing> BlockRing for Extension<F> {
    const BLOCK_PIVOTS: usize = 1;
    const KRYLOV_ORDERS: [usize; 2] = [EXTENSION_KRYLOV_ORDER, BLOCK_KRYLOV_ORDER];

    fn product(&self, a: &Over<Self>, b: &Over<Self>) -> Over<Self> {
        if a.shape().is_empty() || b.shape().is_empty() {
            return Matrix::zeros(self, a.rows(), b.columns());
        }
        self.counted(Tally::fused(a.entries().len() * b.columns()), || {
            let planes =
                self.planes_of_product((a.shape(), a.entries()), b.columns(), b.entries().iter());
            let entry = |k| planes.coordinates(0, k).cloned().collect();
            let entries = parallel::map(planes.shape.count(), 30 + self.dimension(), entry);
            Matrix::from_entries(a.rows(), b.columns(), entries)
        })
    }

    fn subtract_product(
        &self,
        target: &mut [Self::Element],
        factors: Matrix<Self::Element>,
        source: &[Self::Element],
        Columns { width, first }: Columns,
    ) {
        let used = width - first;
        if factors.shape().is_empty() || used == 0 {
            return;
        }
        self.counted(Tally::fused(factors.entries().len() * used), || {
            let entries = source.chunks(width).flat_map(|row| &row[first..]);
            let product =
                self.planes_of_product((factors.shape(), factors.entries()), used, entries);
            let targets = target.chunks_mut(width).flat_map(|row| &mut row[first..]);
            self.subtract_planes(targets, &product);
        });
    }
}

impl<F: PrimeField + BlockRing> Domain for Extension<F> {
    fn divide(&self, a: &Self::Element, b: &Self::Element) -> Option<Self::Element> {
        self.counted(Tally::DIV, || {
            let inverse = self.element(self.inverse_of_unit(b)?);
            Some(if self.is_one(a) { inverse } else { self.mul(a, &inverse) })
        })
    }
}

impl<F: PrimeField + BlockRing> Field for Extension<F> {}

impl<F: PrimeField + BlockRing> Characteristic for Extension<F> {
    fn characteristic(&self) -> Integer {
        self.base().characteristic()
    }

    fn integer(&self, n: &Integer) -> Self::Element {
        self.element([self.base().integer(n)])
    }

    fn dimension(&self) -> usize {
        self.relations.degree()
    }

    fn with_coordinates(&self, coordinates: &[Integer]) -> Self::Element {
        self.element(coordinates.iter().map(|c| self.base().integer(c)))
    }
}
