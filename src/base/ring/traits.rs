//! The ladder of ring traits. Each algorithm asks for the lowest rung that it needs.

use std::fmt::Debug;

use crate::base::context::{checkpoint, paced, stop_at_fault};

/// A commutative ring with 1.
///
/// The ring is an object that holds what its elements share, such as a modulus; the elements are
/// plain data. The provided methods are hooks: override one only to make it faster.
pub trait Ring: Sync {
    /// The type of the elements. They are compared through [`Ring::is_zero`] alone.
    type Element: Clone + Debug + Send + Sync + 'static;

    /// 0.
    fn zero(&self) -> Self::Element;
    /// 1.
    fn one(&self) -> Self::Element;
    /// Whether `a` is 0.
    fn is_zero(&self, a: &Self::Element) -> bool;
    /// `a + b`.
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// `a − b`.
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// `a · b`.
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// `−a`.
    fn neg(&self, a: &Self::Element) -> Self::Element {
        self.sub(&self.zero(), a)
    }

    /// Whether `a` is 1.
    fn is_one(&self, a: &Self::Element) -> bool {
        self.is_zero(&self.sub(a, &self.one()))
    }

    /// `a[0]·b[0] + a[1]·b[1] + …`, for slices of equal length.
    fn dot(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        let products = a.iter().zip(b).map(|(x, y)| self.mul(x, y));
        products.reduce(|sum, product| self.add(&sum, &product)).unwrap_or_else(|| self.zero())
    }

    /// `target[i] −= factor · source[i]`, for slices of equal length.
    fn sub_scaled(
        &self,
        target: &mut [Self::Element],
        factor: &Self::Element,
        source: &[Self::Element],
    ) {
        for (t, s) in paced(target).zip(source) {
            *t = self.sub(t, &self.mul(factor, s));
        }
    }

    /// `target[i] ·= factor`.
    fn scale(&self, target: &mut [Self::Element], factor: &Self::Element) {
        for t in paced(target) {
            *t = self.mul(t, factor);
        }
    }

    // Every coefficient of a product of polynomials, if the ring has a fast way for these two.
    #[doc(hidden)]
    fn convolution(&self, _: &[Self::Element], _: &[Self::Element]) -> Option<Vec<Self::Element>> {
        None
    }

    // The entries of a product of matrices with `inner` terms in each, if the ring has a fast way for
    // these two. All three lie row after row.
    #[doc(hidden)]
    fn matrix_product(
        &self,
        _: &[Self::Element],
        _: &[Self::Element],
        _inner: usize,
    ) -> Option<Vec<Self::Element>> {
        None
    }

    // The quotient and the remainder of polynomials, if the ring has a faster form for these two.
    #[doc(hidden)]
    fn polynomial_division(
        &self,
        _: &[Self::Element],
        _: &[Self::Element],
    ) -> Option<[Vec<Self::Element>; 2]> {
        None
    }

    // A gcd of two polynomials, which need not be monic, if the ring has a fast way for them.
    #[doc(hidden)]
    fn polynomial_gcd(
        &self,
        _: &[Self::Element],
        _: &[Self::Element],
    ) -> Option<Vec<Self::Element>> {
        None
    }

    // The monic gcd of two polynomials and Euclid's two cofactors, if the ring has a fast way for them.
    #[doc(hidden)]
    fn polynomial_bezout(
        &self,
        _: &[Self::Element],
        _: &[Self::Element],
    ) -> Option<[Vec<Self::Element>; 3]> {
        None
    }

    // The length of polynomials from which products with a reciprocal beat long division. There is
    // none where elements grow.
    #[doc(hidden)]
    fn newton_length(&self) -> usize {
        usize::MAX
    }
}

/// A ring with no zero divisors, in which a known multiple can be divided.
pub trait Domain: Ring {
    /// The `q` with `q · b = a`, if there is one. `b` is never zero.
    fn divide(&self, a: &Self::Element, b: &Self::Element) -> Option<Self::Element>;
}

/// A domain with greatest common divisors.
pub trait GcdDomain: Domain {
    /// The unit `u` that makes `a/u` the normal one of its associates (positive, or monic); 1 for
    /// 0.
    fn unit(&self, a: &Self::Element) -> Self::Element;

    /// The normal greatest common divisor.
    fn gcd(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    fn normal(&self, a: &Self::Element) -> Self::Element {
        exact(self, a, &self.unit(a))
    }

    fn lcm(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        if self.is_zero(a) || self.is_zero(b) {
            return self.zero();
        }
        self.normal(&self.mul(a, &exact(self, b, &self.gcd(a, b))))
    }

    fn gcd_of<'a>(&self, items: impl IntoIterator<Item = &'a Self::Element>) -> Self::Element
    where
        Self::Element: 'a,
    {
        let mut gcd = self.zero();
        for item in paced(items) {
            gcd = self.gcd(&gcd, item);
            if self.is_one(&gcd) {
                break;
            }
        }
        gcd
    }
}

/// `gcd = s·a + t·b`.
pub struct Bezout<E> {
    pub gcd: E,
    pub s: E,
    pub t: E,
}

/// A domain with division with remainder.
pub trait Euclidean: GcdDomain {
    /// `(q, r)` with `a = q·b + r`, where `r` is smaller than `b` and depends only on `a` modulo
    /// `b`.
    fn div_rem(&self, a: &Self::Element, b: &Self::Element) -> (Self::Element, Self::Element);

    fn rem(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.div_rem(a, b).1
    }

    fn bezout(&self, a: &Self::Element, b: &Self::Element) -> Bezout<Self::Element> {
        let mut old = [a.clone(), self.one(), self.zero()];
        let mut new = [b.clone(), self.zero(), self.one()];
        while !self.is_zero(&new[0]) {
            checkpoint();
            let (quotient, remainder) = self.div_rem(&old[0], &new[0]);
            old[0] = remainder;
            self.sub_scaled(&mut old[1..], &quotient, &new[1..]);
            std::mem::swap(&mut old, &mut new);
        }
        let unit = self.unit(&old[0]);
        let [gcd, s, t] = old.map(|x| exact(self, &x, &unit));
        Bezout { gcd, s, t }
    }

    /// The gcd of many, and the coefficients that combine them into it.
    fn bezout_of(&self, items: &[Self::Element]) -> (Self::Element, Vec<Self::Element>) {
        bezout_by_pairs(self, items, |a, b| self.bezout(a, b))
    }
}

/// The gcd of many and its coefficients, from a method for two.
pub fn bezout_by_pairs<R: Euclidean + ?Sized>(
    ring: &R,
    items: &[R::Element],
    of_two: impl Fn(&R::Element, &R::Element) -> Bezout<R::Element>,
) -> (R::Element, Vec<R::Element>) {
    let mut gcd = ring.zero();
    let mut links = Vec::new();
    for item in paced(items) {
        let is_covered = !ring.is_zero(&gcd) && ring.is_zero(&ring.rem(item, &gcd));
        let link = if is_covered {
            Bezout { gcd, s: ring.one(), t: ring.zero() }
        } else {
            of_two(&gcd, item)
        };
        gcd = link.gcd;
        links.push((link.s, link.t));
    }
    let mut later = ring.one();
    let coefficient = |(s, t): &(_, _)| {
        let coefficient = ring.mul(t, &later);
        later = ring.mul(&later, s);
        coefficient
    };
    let mut coefficients: Vec<_> = links.iter().rev().map(coefficient).collect();
    coefficients.reverse();
    (gcd, coefficients)
}

/// A domain in which every nonzero element divides 1.
pub trait Field: Domain {
    /// `1 / a`, for `a` that is not 0.
    fn inverse(&self, a: &Self::Element) -> Self::Element {
        exact(self, &self.one(), a)
    }
}

/// `a / b`, where the mathematics guarantees that `b` divides `a`.
pub fn exact<R: Domain + ?Sized>(ring: &R, a: &R::Element, b: &R::Element) -> R::Element {
    ring.divide(a, b).unwrap_or_else(|| {
        stop_at_fault();
        panic!("a division that is exact in every domain left a remainder")
    })
}

/// How often a `factor` that is no unit divides an `a` that is not 0.
pub fn multiplicity<R: Domain>(ring: &R, a: &R::Element, factor: &R::Element) -> u64 {
    let quotient = |rest: &R::Element| {
        checkpoint();
        ring.divide(rest, factor)
    };
    std::iter::successors(Some(a.clone()), quotient).count() as u64 - 1
}

pub fn negate_if<R: Ring>(ring: &R, negate: bool, a: R::Element) -> R::Element {
    if negate { ring.neg(&a) } else { a }
}

/// Combines neighbours pairwise, so that operands which grow meet others of their own size.
pub fn balanced<T>(
    items: impl IntoIterator<Item = T>,
    mut combine: impl FnMut(T, T) -> T,
) -> Option<T> {
    let mut stack: Vec<T> = Vec::new();
    for (index, mut item) in items.into_iter().enumerate() {
        checkpoint();
        for _ in 0..index.trailing_ones() {
            item = combine(stack.pop().expect("one entry per set bit"), item);
        }
        stack.push(item);
    }
    stack.into_iter().rev().reduce(|later, earlier| combine(earlier, later))
}

pub fn sum<R: Ring>(ring: &R, terms: impl IntoIterator<Item = R::Element>) -> R::Element {
    balanced(terms, |a, b| ring.add(&a, &b)).unwrap_or_else(|| ring.zero())
}

pub fn product<R: Ring>(ring: &R, factors: impl IntoIterator<Item = R::Element>) -> R::Element {
    balanced(factors, |a, b| ring.mul(&a, &b)).unwrap_or_else(|| ring.one())
}
