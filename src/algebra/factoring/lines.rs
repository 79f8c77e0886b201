//! The factors of a sparse polynomial in many indeterminates, by interpolating their values
//! (compare Kaltofen and Trager, 1990).
//!
//! On the line from a base point to any other, the polynomial has two indeterminates. Lifting the
//! factors at the base along it gives their values at the other end, in the same order every time.

use super::evaluator::Evaluator;
use super::sparse::{GeometricPoints, Point, Values, interpolate};
use crate::algorithms::modular::WordField;
use crate::base::context::{checkpoint, parallel};
use crate::base::matrix::Matrix;
use crate::base::ring::polynomial::{Polynomial, Polynomials};
use crate::base::ring::{
    Characteristic, Euclidean, GcdDomain, Integer, Integers, Progression, Ring, Univariate, product,
};
use crate::base::symbol::Symbol;

/// For each power of t, a polynomial in x.
type Series = Vec<Vec<u64>>;

/// The factors of `f` that lie over the `factors` in `x` of its image at `base`. Each is scaled to
/// the leading coefficient of `f`. They are only likely, and there are none if the image splits
/// further than `f` does.
pub fn multiples_of_factors(
    f: &Polynomial<Integer>,
    x: Symbol,
    base: &[(Symbol, Integer)],
    factors: &[Vec<Integer>],
) -> Option<Vec<Polynomial<Integer>>> {
    let mut degrees = f.degrees();
    degrees.remove(&x);
    let values = |points: &GeometricPoints| -> Option<Values> {
        let field = points.field;
        let lines = Lines::new(field, f, x, base, factors)?;
        let mut point = points.start.clone();
        let ratio = points.ratio.clone();
        Some(Box::new(move || {
            let values = lines.factors_at(&point);
            for (name, coordinate) in &mut point {
                *coordinate = field.mul(coordinate, &ratio[name]);
            }
            values
        }))
    };
    let mut coefficients = interpolate(&degrees, 2 * f.terms().len() + 64, values)?.into_iter();
    let joined = |g: &Vec<Integer>| {
        Polynomials(Integers).join(x, &Vec::from_iter(coefficients.by_ref().take(g.len())))
    };
    Some(factors.iter().map(joined).collect())
}

/// A polynomial modulo a prime, ready for lines from one base point.
struct Lines {
    ring: Univariate<WordField>,
    base: Point,
    polynomial: Evaluator,
    /// The values of t at which a line is evaluated, and their number.
    nodes: Progression<WordField>,
    length: usize,
    /// The monic factors at the base, each with the product of the later ones and an inverse of that.
    factors: Vec<[Vec<u64>; 3]>,
}

impl Lines {
    fn new(
        field: WordField,
        f: &Polynomial<Integer>,
        x: Symbol,
        base: &[(Symbol, Integer)],
        factors: &[Vec<Integer>],
    ) -> Option<Lines> {
        let ring = Univariate(field);
        let base = base.iter().map(|(y, c)| (*y, field.integer(c))).collect();
        let orders = f.terms().iter().map(|(monomial, _)| monomial.degree() - monomial.exponent(x));
        let length = orders.max()? as usize + 1;
        let nodes = Progression::new(field, field.one(), field.image(3), length)?;

        let image = |g: &Vec<Integer>| {
            ring.normal(&ring.trimmed(g.iter().map(|c| field.integer(c)).collect()))
        };
        let images = Vec::from_iter(factors.iter().map(image));
        let with_later = |k: usize| {
            let later = product(&ring, images[k + 1..].iter().cloned());
            let bezout = ring.bezout(&later, &images[k]);
            let is_good = images[k].len() == factors[k].len() && bezout.gcd.len() == 1;
            is_good.then(|| [images[k].clone(), later, bezout.s])
        };
        let factors = (0..images.len()).map(with_later).collect::<Option<_>>()?;
        Some(Lines { ring, base, polynomial: Evaluator::new(field, f, x), nodes, length, factors })
    }

    /// The coefficients in x at the node `t` of the line to `end`.
    fn image(&self, end: &Point, t: usize) -> Vec<u64> {
        let field = self.ring.0;
        let t = self.nodes.point(t);
        self.polynomial.at(|name| {
            let start = &self.base[&name];
            field.add(start, &field.mul(&t, &field.sub(&end[&name], start)))
        })
    }

    /// The coefficients of each scaled factor at `end`, one factor after the other.
    fn factors_at(&self, end: &Point) -> Option<Vec<u64>> {
        let ring = &self.ring;
        let field = ring.0;
        let length = self.length;
        let images = parallel::map(length, self.polynomial.cost(), |t| self.image(end, t));
        let values = Matrix::stack(images[0].len(), images).transpose();
        let coefficients =
            Vec::from_iter(values.each_row().map(|values| self.nodes.interpolate(values)));
        let leading =
            coefficients.last().filter(|leading| leading.first().is_some_and(|&c| c != 0))?;

        // One more power of t than a true factor can have shows a false one.
        let precision = length + 1;
        let inverse = ring.reciprocal(&Vec::from_iter(leading.iter().rev().copied()), precision);
        let monic =
            Vec::from_iter(coefficients.iter().map(|c| ring.mul_truncated(c, &inverse, precision)));
        let mut rest = self.regrouped(&monic, precision);
        let mut found = Vec::new();
        for at_base in &self.factors {
            let factor;
            [factor, rest] = self.lift(&rest, at_base);
            for coefficient in self.regrouped(&factor, at_base[0].len()) {
                let scaled = ring.mul_truncated(&coefficient, leading, precision);
                if scaled.len() == precision {
                    return None;
                }
                found.push(scaled.iter().fold(0, |sum, c| field.add(&sum, c)));
            }
        }
        Some(found)
    }

    /// A polynomial in two indeterminates by the first `count` powers of the other one.
    fn regrouped(&self, parts: &[Vec<u64>], count: usize) -> Vec<Vec<u64>> {
        let part = |k: usize| parts.iter().map(|part| part.get(k).copied().unwrap_or(0)).collect();
        (0..count).map(|k| self.ring.trimmed(part(k))).collect()
    }

    /// The two factors of a monic series that start with `first` and `later`, by Hensel's lemma.
    fn lift(&self, whole: &Series, [first, later, inverse]: &[Vec<u64>; 3]) -> [Series; 2] {
        let ring = &self.ring;
        let mut g = vec![first.clone()];
        let mut h = vec![later.clone()];
        for (k, wanted) in whole.iter().enumerate().skip(1) {
            checkpoint();
            let mut error = wanted.clone();
            error.resize(first.len() + later.len(), 0);
            for i in 1..k {
                for (shift, factor) in g[i].iter().enumerate() {
                    ring.0.sub_scaled(&mut error[shift..][..h[k - i].len()], factor, &h[k - i]);
                }
            }
            let error = ring.trimmed(error);
            let correction = ring.rem(&ring.mul(&error, inverse), first);
            h.push(ring.div_rem(&ring.sub(&error, &ring.mul(&correction, later)), first).0);
            g.push(correction);
        }
        [g, h]
    }
}
