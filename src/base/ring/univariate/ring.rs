//! Sums and products of dense polynomials.

use crate::base::context::{Tally, checkpoint, counted, paced, uncounted};
use crate::base::ring::Ring;

/// The coefficients of a polynomial over `R`, constant first, with no zero at the end.
pub type Dense<R> = Vec<<R as Ring>::Element>;

/// R\[x\], whose elements are [`Dense`].
#[derive(Clone, Copy, Debug)]
pub struct Univariate<R>(pub R);

impl<R: Ring> Univariate<R> {
    pub fn trimmed(&self, mut coefficients: Vec<R::Element>) -> Vec<R::Element> {
        let length =
            coefficients.iter().rposition(|c| !self.0.is_zero(c)).map_or(0, |last| last + 1);
        coefficients.truncate(length);
        coefficients
    }

    pub fn constant(&self, c: R::Element) -> Vec<R::Element> {
        self.trimmed(vec![c])
    }

    pub fn scaled(&self, a: &[R::Element], factor: &R::Element) -> Vec<R::Element> {
        let mut a = a.to_vec();
        self.0.scale(&mut a, factor);
        self.trimmed(a)
    }

    /// The first `length` coefficients of `a · b`.
    pub fn mul_truncated(
        &self,
        a: &[R::Element],
        b: &[R::Element],
        length: usize,
    ) -> Vec<R::Element> {
        let [a, b] = [a, b].map(|side| &side[..side.len().min(length)]);
        if a.is_empty() || b.is_empty() {
            return Vec::new();
        }
        if let Some(mut product) = uncounted(|| self.0.convolution(a, b)) {
            product.truncate(length);
            return counted(Tally::fused(a.len() * b.len()), |_| 0, || self.trimmed(product));
        }
        let reversed: Vec<_> = b.iter().rev().cloned().collect();
        let coefficient = |k: usize| {
            checkpoint();
            let from = (k + 1).saturating_sub(b.len());
            let to = a.len().min(k + 1);
            self.0.dot(&a[from..to], &reversed[b.len() + from - k - 1..][..to - from])
        };
        self.trimmed((0..length.min(a.len() + b.len() - 1)).map(coefficient).collect())
    }
}

impl<R: Ring> Ring for Univariate<R> {
    type Element = Vec<R::Element>;

    fn zero(&self) -> Self::Element {
        Vec::new()
    }

    fn one(&self) -> Self::Element {
        vec![self.0.one()]
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        a.is_empty()
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        let sums = paced(long).zip(short).map(|(x, y)| self.0.add(x, y));
        self.trimmed(sums.chain(long[short.len()..].iter().cloned()).collect())
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let shared = a.len().min(b.len());
        let differences = paced(a).zip(b).map(|(x, y)| self.0.sub(x, y));
        let rest = a[shared..].iter().cloned().chain(paced(&b[shared..]).map(|c| self.0.neg(c)));
        self.trimmed(differences.chain(rest).collect())
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        paced(a).map(|c| self.0.neg(c)).collect()
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.mul_truncated(a, b, usize::MAX)
    }
}
