//! The choice between the products of planes.

use super::costs::ProductSizes;
use super::relations::{Adjoined, Relations};
use super::stack::Planes;
use super::{floats, interpolation, kronecker, pairs};
use crate::algorithms::modular::PrimeField;
use crate::algorithms::product::BlockRing;
use crate::base::context::{Task, parallel};
use crate::base::cutoffs::{KRONECKER_PLANES, REGULAR_CELLS};
use crate::base::ring::{Integer, Integers};

/// A ring that planes can be over: the integers, or residues of them.
pub trait PlaneRing: BlockRing {
    /// An integer of which `a` is the image.
    fn lift(&self, a: &Self::Element) -> Integer;
    /// The image of an integer.
    fn project(&self, n: &Integer) -> Self::Element;

    /// The bits in the modulus, if there is one.
    fn modulus_bits(&self) -> Option<u64>;
    /// The bits in the largest cell, or a bound on them.
    fn bits(&self, a: &Planes<Self::Element>) -> u64;

    /// `A · B` by the product of each plane with each.
    fn by_pairs(
        &self,
        relations: &Relations<Self::Element>,
        [a, b]: [&Planes<Self::Element>; 2],
    ) -> Planes<Self::Element> {
        pairs::product(self, relations.regular(self, a), b)
    }
}

impl<F: PrimeField + BlockRing> PlaneRing for F {
    fn lift(&self, a: &F::Element) -> Integer {
        self.residue(a)
    }

    fn project(&self, n: &Integer) -> F::Element {
        self.integer(n)
    }

    fn modulus_bits(&self) -> Option<u64> {
        Some(self.characteristic().bits())
    }

    fn bits(&self, _: &Planes<F::Element>) -> u64 {
        self.characteristic().bits()
    }
}

impl PlaneRing for Integers {
    fn lift(&self, a: &Integer) -> Integer {
        a.clone()
    }

    fn project(&self, n: &Integer) -> Integer {
        n.clone()
    }

    fn modulus_bits(&self) -> Option<u64> {
        None
    }

    fn bits(&self, a: &Planes<Integer>) -> u64 {
        parallel::max(&a.cells, Integer::bits)
    }

    fn by_pairs(
        &self,
        relations: &Relations<Integer>,
        [a, b]: [&Planes<Integer>; 2],
    ) -> Planes<Integer> {
        floats::product(relations, a, b)
            .unwrap_or_else(|| pairs::product(self, relations.regular(self, a), b))
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Route {
    Pairs,
    /// Modulo this many primes.
    Interpolation(usize),
    Kronecker,
}

fn route<R: PlaneRing>(
    ring: &R,
    relations: &Relations<R::Element>,
    [a, b]: [&Planes<R::Element>; 2],
) -> Route {
    if a.degree * a.keys.len().min(b.keys.len()) < KRONECKER_PLANES {
        return Route::Pairs;
    }
    let sizes = ProductSizes::of([a, b], ring.bits(a) + ring.bits(b));
    let has_one_generator = relations.only_generator().is_some();
    let pairs = sizes.cost_of_pairs(ring.modulus_bits());
    let kronecker = sizes.cost_of_kronecker(has_one_generator);
    // Over the integers, the cells of a regular representation may pass the bound on the bits.
    let is_bounded = has_one_generator || a.degree == 1 || ring.modulus_bits().is_some();
    match sizes.cost_of_interpolation(has_one_generator).filter(|_| is_bounded) {
        Some((primes, cost)) if cost < pairs.min(kronecker) => Route::Interpolation(primes),
        _ if kronecker < pairs => Route::Kronecker,
        _ => Route::Pairs,
    }
}

/// `A · B`, for factors that have one key and one entry at least.
pub fn product<R: PlaneRing>(
    ring: &R,
    relations: &Relations<R::Element>,
    a: &Planes<R::Element>,
    b: &Planes<R::Element>,
) -> Planes<R::Element> {
    run(ring, relations, [a, b], route(ring, relations, [a, b]))
}

pub(super) fn run<R: PlaneRing>(
    ring: &R,
    relations: &Relations<R::Element>,
    [a, b]: [&Planes<R::Element>; 2],
    route: Route,
) -> Planes<R::Element> {
    match route {
        Route::Pairs => in_bands(a, &|band| ring.by_pairs(relations, [band, b])),
        Route::Interpolation(primes) => {
            as_polynomials(ring, relations, [a, b], &|a, b| interpolation::product(a, b, primes))
        }
        Route::Kronecker => as_polynomials(ring, relations, [a, b], &kronecker::product),
    }
}

/// From the regular representation of `A`, and `B`, to `A · B`.
type OverIntegers<'a> = &'a dyn Fn(&Planes<Integer>, &Planes<Integer>) -> Planes<Integer>;

/// `A · B` by a `product` of polynomials over the integers. A single generator becomes one more
/// indeterminate, and is reduced at the end.
fn as_polynomials<R: PlaneRing>(
    ring: &R,
    relations: &Relations<R::Element>,
    [a, b]: [&Planes<R::Element>; 2],
    product: OverIntegers,
) -> Planes<R::Element> {
    let lifted = |a: &Planes<R::Element>| a.map(|cell| ring.lift(cell));
    let projected = |a: Planes<Integer>| a.map(|n| ring.project(n));
    if let Some(generator) = relations.only_generator() {
        let [left, right] = [a, b].map(|side| with_generator_in_keys(lifted(side)));
        return reduced(ring, generator, projected(product(&left, &right)));
    }
    let right = lifted(b);
    in_bands(a, &|band| projected(product(&lifted(&relations.regular(ring, band)), &right)))
}

/// Takes a few rows of `a` at a time, since its regular representation is far larger than it is.
fn in_bands<E: Clone>(a: &Planes<E>, product: &dyn Fn(&Planes<E>) -> Planes<E>) -> Planes<E> {
    let rows = a.shape.rows;
    let height = (REGULAR_CELLS / (a.cells.len() / rows * a.degree)).max(1);
    if a.degree == 1 || height >= rows {
        return product(a);
    }
    let task = Task::start("bands of rows", rows.div_ceil(height));
    let band = |top: usize| {
        let band = product(&a.band(top..rows.min(top + height)));
        task.advance();
        band
    };
    Planes::of_bands(&Vec::from_iter((0..rows).step_by(height).map(band)))
}

/// Treats the only generator as one more indeterminate, with room for the powers in a product.
fn with_generator_in_keys(a: Planes<Integer>) -> Planes<Integer> {
    let degree = a.degree as u64;
    let powers = |key: &u64| key * (2 * degree - 1)..key * (2 * degree - 1) + degree;
    Planes { degree: 1, keys: a.keys.iter().flat_map(powers).collect(), ..a }
}

/// Takes the generator out of the keys of a product again.
fn reduced<R: PlaneRing>(
    ring: &R,
    generator: &Adjoined<R::Element>,
    mut product: Planes<R::Element>,
) -> Planes<R::Element> {
    let degree = generator.degree;
    let count = product.shape.count();
    let size = (2 * degree - 1) * count;
    let cost = degree * generator.overflow.len() * (count + 8);
    parallel::for_chunks(&mut product.cells, size, cost, |_, run| {
        generator.reduce(ring, run, count)
    });
    let cells =
        product.cells.chunks(size).flat_map(|run| &run[..degree * count]).cloned().collect();
    let keys = Vec::from_iter(0..(product.cells.len() / size) as u64);
    Planes { shape: product.shape, degree, keys, cells }
}
