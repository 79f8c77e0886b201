//! Evaluation and interpolation at the points s, s·q, s·q², …, each by one or two products of
//! polynomials (Bluestein, 1970; Bostan and Schost, 2005).
//!
//! Below, tₖ is q^(k(k − 1)/2), and uₖ is (q − 1)(q² − 1)⋯(qᵏ − 1).

use super::ring::{Dense, Univariate};
use crate::base::context::{paced, reserve};
use crate::base::ring::{Field, Ring, negate_if, power};

/// Distinct points in a geometric progression.
pub struct Progression<F: Ring> {
    ring: Univariate<F>,
    start: F::Element,
    ratio: F::Element,
    /// From values to the coefficients of Newton's form, and from those to the coefficients of powers.
    pub interpolation: [Toeplitz<F::Element>; 2],
}

/// A triangular Toeplitz matrix between two diagonal ones. Each leading block is the same map for fewer
/// points.
pub struct Toeplitz<E> {
    /// The diagonal that comes first, and the one that comes last.
    pub before: Vec<E>,
    pub after: Vec<E>,
    /// The entry at each distance from the diagonal.
    pub kernel: Vec<E>,
    pub is_upper: bool,
}

fn pointwise<F: Ring>(field: &F, a: &[F::Element], b: &[F::Element]) -> Vec<F::Element> {
    paced(a).zip(b).map(|(x, y)| field.mul(x, y)).collect()
}

/// 1, and then the products of the first `factors`, `count` in all.
fn running_products<'a, F: Ring>(
    field: &F,
    factors: impl IntoIterator<Item = &'a F::Element>,
    count: usize,
) -> Vec<F::Element> {
    let mut products = Vec::with_capacity(count);
    products.push(field.one());
    for (k, factor) in paced(factors).take(count - 1).enumerate() {
        products.push(field.mul(&products[k], factor));
    }
    products
}

fn powers<F: Ring>(field: &F, base: &F::Element, count: usize) -> Vec<F::Element> {
    running_products(field, std::iter::repeat(base), count)
}

impl<E: Clone> Toeplitz<E> {
    /// An entry of the Toeplitz matrix alone, unless it lies outside the triangle.
    pub fn inner_entry(&self, i: usize, j: usize) -> Option<&E> {
        let distance = if self.is_upper { j.checked_sub(i) } else { i.checked_sub(j) };
        Some(&self.kernel[distance?])
    }

    /// The product of the leading block with a vector.
    pub fn apply<F: Ring<Element = E>>(&self, ring: &Univariate<F>, vector: &[E]) -> Vec<E> {
        let mut scaled = pointwise(&ring.0, vector, &self.before);
        if self.is_upper {
            scaled.reverse();
        }
        let mut sums = ring.mul_truncated(&scaled, &self.kernel, vector.len());
        sums.resize(vector.len(), ring.0.zero());
        if self.is_upper {
            sums.reverse();
        }
        pointwise(&ring.0, &sums, &self.after)
    }
}

impl<F: Field> Progression<F> {
    /// One point or more, unless two of them differ by no unit, or the first is none.
    pub fn new(field: F, start: F::Element, ratio: F::Element, count: usize) -> Option<Self> {
        reserve(12.0 * count as f64 * size_of::<F::Element>() as f64);
        let one = field.one();
        let inverse_start = field.divide(&one, &start)?;
        let inverse_ratio = field.divide(&one, &ratio)?;
        let q = powers(&field, &ratio, count);
        let gaps = Vec::from_iter(paced(&q[1..]).map(|power| field.sub(power, &one)));
        let u = running_products(&field, &gaps, count);
        let mut inverse_u = running_products(&field, gaps.iter().rev(), count);
        inverse_u.reverse();
        field.scale(&mut inverse_u, &field.divide(&one, &u[count - 1])?);

        let inverse_t = running_products(&field, &powers(&field, &inverse_ratio, count), count);
        let sizes = pointwise(&field, &running_products(&field, &q, count), &inverse_u);
        let signed = |(k, size): (usize, F::Element)| negate_if(&field, k % 2 == 1, size);
        let kernel = Vec::from_iter(paced(sizes).enumerate().map(signed));
        let after = pointwise(&field, &inverse_u, &powers(&field, &inverse_start, count));
        let interpolation = [
            Toeplitz {
                before: inverse_u,
                after: inverse_t,
                kernel: kernel.clone(),
                is_upper: false,
            },
            Toeplitz { before: u, after, kernel, is_upper: true },
        ];
        Some(Progression { ring: Univariate(field), start, ratio, interpolation })
    }

    pub fn ratio(&self) -> &F::Element {
        &self.ratio
    }

    /// The point with this index, from 0.
    pub fn point(&self, index: usize) -> F::Element {
        self.ring.0.mul(&self.start, &power(&self.ring.0, &self.ratio, index))
    }

    /// The map from a polynomial with this many coefficients, no more than the points, to its values.
    /// It rests on q^(i·j) = tᵢ₊ⱼ/(tᵢ·tⱼ).
    pub fn evaluator(&self, length: usize) -> impl Fn(&[F::Element]) -> Vec<F::Element> + Sync {
        let field = &self.ring.0;
        let inverse_t = &self.interpolation[0].after;
        let reach = inverse_t.len() + length - 1;
        let t = running_products(field, &powers(field, &self.ratio, reach), reach);
        let weights = pointwise(field, &powers(field, &self.start, length), inverse_t);
        move |coefficients| {
            let mut reversed = pointwise(field, coefficients, &weights);
            reversed.reverse();
            let mut sums = self.ring.mul_truncated(&reversed, &t, reach);
            sums.resize(reach, field.zero());
            pointwise(field, &sums[length - 1..], inverse_t)
        }
    }

    /// The polynomial of least degree with these values at the first points.
    pub fn interpolate(&self, values: &[F::Element]) -> Dense<F> {
        let [to_newton, from_newton] = &self.interpolation;
        self.ring.trimmed(from_newton.apply(&self.ring, &to_newton.apply(&self.ring, values)))
    }
}
