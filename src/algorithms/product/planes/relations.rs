//! How generators multiply. With degrees d₁, d₂, …, the basis is the monomials with each exponent
//! below its degree, and the first exponent changes fastest.

use super::stack::Planes;
use crate::base::context::checkpoint;
use crate::base::matrix::Shape;
use crate::base::ring::Ring;

/// One generator, which is a root of a monic polynomial over those before it.
#[derive(Clone, Debug)]
pub struct Adjoined<E> {
    pub degree: usize,
    /// The products with the generator that leave the basis. For `(from, to, c)`, monomial `from` times
    /// the generator has −c as its coordinate `to`.
    pub overflow: Vec<(usize, usize, E)>,
}

/// A free algebra over a ring, given by a triangular set of polynomials.
#[derive(Clone, Debug)]
pub struct Relations<E> {
    generators: Vec<Adjoined<E>>,
    degree: usize,
}

impl<E: Clone> Relations<E> {
    /// The ring itself.
    pub const NONE: Relations<E> = Relations { generators: Vec::new(), degree: 1 };

    pub fn new(generators: Vec<Adjoined<E>>) -> Relations<E> {
        let degree = generators.iter().map(|generator| generator.degree).product();
        Relations { generators, degree }
    }

    /// The number of monomials in the basis.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The generator, if there is just one.
    pub fn only_generator(&self) -> Option<&Adjoined<E>> {
        match &self.generators[..] {
            [only] => Some(only),
            _ => None,
        }
    }

    /// Every coefficient of the relations.
    pub fn coefficients(&self) -> impl Iterator<Item = &E> {
        self.generators.iter().flat_map(|generator| &generator.overflow).map(|term| &term.2)
    }

    pub fn map<U>(&self, image: impl Fn(&E) -> U) -> Relations<U> {
        let of_generator = |Adjoined { degree, overflow }: &Adjoined<E>| Adjoined {
            degree: *degree,
            overflow: overflow.iter().map(|(from, to, c)| (*from, *to, image(c))).collect(),
        };
        Relations {
            generators: self.generators.iter().map(of_generator).collect(),
            degree: self.degree,
        }
    }

    /// The regular representation: each entry becomes the square matrix by which it multiplies
    /// coordinates. The product with the stacked planes of any `B` is then those of `A · B`.
    pub fn regular<R: Ring<Element = E>>(&self, ring: &R, a: &Planes<E>) -> Planes<E> {
        let degree = self.degree;
        if degree == 1 {
            return a.clone();
        }
        let Shape { rows, columns } = a.shape;
        let shape = Shape::new(degree * rows, degree * columns);
        let mut regular = Planes::filled(shape, 1, a.keys.clone(), ring.zero());
        for (index, target) in regular.cells.chunks_mut(shape.count()).enumerate() {
            let multiples = self.multiples(ring, a.of_key(index));
            for (place, multiple) in multiples.chunks(a.cells_per_key()).enumerate() {
                for (row, run) in target.chunks_mut(shape.columns).zip(multiple.chunks(columns)) {
                    match run {
                        [only] => row[place] = only.clone(),
                        _ => row[place * columns..][..columns].clone_from_slice(run),
                    }
                }
            }
        }
        regular
    }

    /// The `planes` of one matrix times each monomial of the basis in turn.
    fn multiples<R: Ring<Element = E>>(&self, ring: &R, planes: &[E]) -> Vec<E> {
        let size = planes.len();
        let mut multiples = vec![ring.zero(); self.degree * size];
        multiples[..size].clone_from_slice(planes);
        // The monomials in the generators so far.
        let mut stride = 1;
        for generator in &self.generators {
            for place in stride..stride * generator.degree {
                checkpoint();
                let (known, rest) = multiples.split_at_mut(place * size);
                let source = &known[(place - stride) * size..][..size];
                generator.multiply(ring, &mut rest[..size], source, [stride, size / self.degree]);
            }
            stride *= generator.degree;
        }
        multiples
    }
}

impl<E: Clone> Adjoined<E> {
    /// The only generator, as a root of a `monic` polynomial, constant first.
    pub fn of_polynomial<R: Ring<Element = E>>(ring: &R, monic: &[E]) -> Adjoined<E> {
        let degree = monic.len() - 1;
        let terms = monic[..degree].iter().enumerate().filter(|(_, c)| !ring.is_zero(c));
        Adjoined { degree, overflow: terms.map(|(to, c)| (degree - 1, to, c.clone())).collect() }
    }

    /// For the only generator: its monic polynomial, constant first.
    pub fn polynomial<R: Ring<Element = E>>(&self, ring: &R) -> Vec<E> {
        let mut polynomial = vec![ring.zero(); self.degree];
        for (_, to, c) in &self.overflow {
            polynomial[*to] = c.clone();
        }
        polynomial.push(ring.one());
        polynomial
    }

    /// Writes the planes of `source` times the generator over zeros. The generator is monomial `stride`
    /// of the basis, and a plane has `count` cells.
    fn multiply<R: Ring<Element = E>>(
        &self,
        ring: &R,
        target: &mut [E],
        source: &[E],
        [stride, count]: [usize; 2],
    ) {
        let step = stride * count;
        let period = step * self.degree;
        for (target, source) in target.chunks_mut(period).zip(source.chunks(period)) {
            target[step..].clone_from_slice(&source[..period - step]);
        }
        for (from, to, c) in &self.overflow {
            ring.sub_scaled(
                &mut target[to * count..][..count],
                c,
                &source[from * count..][..count],
            );
        }
    }

    /// For the only generator: reduces the `planes` of its powers, which have `count` cells each. The
    /// result is in the first of them.
    pub fn reduce<R: Ring<Element = E>>(&self, ring: &R, planes: &mut [E], count: usize) {
        for top in (self.degree..planes.len() / count).rev() {
            checkpoint();
            let (lower, source) = planes.split_at_mut(top * count);
            for (_, to, c) in &self.overflow {
                let target = &mut lower[(top - self.degree + to) * count..][..count];
                ring.sub_scaled(target, c, &source[..count]);
            }
        }
    }
}
