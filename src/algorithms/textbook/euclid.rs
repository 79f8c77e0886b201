//! Euclid's algorithm: on two elements, and on rows and columns for the normal forms.

use super::sheet::Sheet;
use crate::algorithms::Over;
use crate::base::context::checkpoint;
use crate::base::ring::{Bezout, Euclidean, exact};
use crate::base::steps::{Operation, Step, emit};

/// One line `dividend = quotient × divisor + …` of Euclid's algorithm.
struct Division<E> {
    dividend: E,
    quotient: E,
    divisor: E,
}

/// Divides until nothing remains.
fn divisions<R: Euclidean>(
    ring: &R,
    mut a: R::Element,
    mut b: R::Element,
) -> Vec<Division<R::Element>> {
    let mut divisions = Vec::new();
    while !ring.is_zero(&b) {
        checkpoint();
        let (quotient, remainder) = ring.div_rem(&a, &b);
        emit(|| Step::new("{} = {} × {} + {}").with([&a, &quotient, &b, &remainder]));
        divisions.push(Division { dividend: a, quotient, divisor: b.clone() });
        a = b;
        b = remainder;
    }
    divisions
}

/// The normal gcd.
pub fn euclid<R: Euclidean>(ring: &R, a: R::Element, b: R::Element) -> R::Element {
    if ring.is_zero(&a) || ring.is_zero(&b) {
        return ring.normal(&ring.add(&a, &b));
    }
    ring.normal(&divisions(ring, a, b).pop().expect("b is not 0").divisor)
}

/// The divisions, and then each remainder put back, from the last to the first.
pub fn extended_euclid<R: Euclidean>(
    ring: &R,
    a: &R::Element,
    b: &R::Element,
) -> Bezout<R::Element> {
    if ring.is_zero(a) || ring.is_zero(b) {
        return ring.bezout(a, b);
    }
    let mut divisions = divisions(ring, a.clone(), b.clone());
    let last = divisions.pop().expect("b is not 0").divisor;
    emit(|| Step::new("the last divisor is {}; going back up:").with([&last]));
    let mut s = ring.zero();
    let mut t = ring.one();
    for Division { dividend, quotient, divisor } in divisions.iter().rev() {
        let next = ring.sub(&s, &ring.mul(quotient, &t));
        s = std::mem::replace(&mut t, next);
        emit(|| Step::new("{} = {} × {} + {} × {}").with([&last, &s, dividend, &t, divisor]));
    }
    let unit = ring.unit(&last);
    let [gcd, s, t] = [last, s, t].map(|x| exact(ring, &x, &unit));
    if !ring.is_one(&unit) || divisions.is_empty() {
        emit(|| Step::new("{} = {} × {} + {} × {}").with([&gcd, &s, a, &t, b]));
    }
    Bezout { gcd, s, t }
}

impl<R: Euclidean> Sheet<'_, R> {
    /// Leaves the remainder of row `i` in the pivot's column.
    fn reduce(&mut self, i: usize) {
        let quotient = self.ring.div_rem(&self.a[(i, self.pivot.1)], &self.a[self.pivot]).0;
        self.apply(Operation::Add(i, self.pivot.0, self.ring.neg(&quotient)));
    }

    /// Gathers the gcd of a column, from row `k` down, in row `k`. Tells whether it is not 0.
    fn gather_gcd(&mut self, k: usize, column: usize) -> bool {
        let ring = self.ring;
        self.pivot = (k, column);
        let Some(first) = (k..self.a.rows()).find(|&i| !ring.is_zero(&self.a[(i, column)])) else {
            return false;
        };
        self.apply(Operation::Swap(k, first));
        for i in k + 1..self.a.rows() {
            self.reduce(i);
            while !ring.is_zero(&self.a[(i, column)]) {
                self.apply(Operation::Swap(k, i));
                self.reduce(i);
            }
        }
        let unit = ring.unit(&self.a[self.pivot]);
        self.apply(Operation::Scale(k, exact(ring, &ring.one(), &unit)));
        true
    }

    fn transpose(&mut self) {
        self.a = self.a.transpose();
        self.is_transposed = !self.is_transposed;
    }

    /// The first row with such an entry, among the rows and columns from `k` on.
    fn first_row_with(&self, k: usize, test: impl Fn(&R::Element) -> bool) -> Option<usize> {
        (k..self.a.rows()).find(|&i| self.a.row(i)[k..].iter().any(&test))
    }
}

pub fn hermite<R: Euclidean>(ring: &R, a: &Over<R>) -> Over<R> {
    let mut sheet = Sheet::new(ring, a);
    let mut k = 0;
    for column in 0..a.columns() {
        if sheet.gather_gcd(k, column) {
            for i in 0..k {
                sheet.reduce(i);
            }
            k += 1;
        }
    }
    sheet.a
}

/// The nonzero diagonal entries.
pub fn smith<R: Euclidean>(ring: &R, a: &Over<R>) -> Vec<R::Element> {
    let mut sheet = Sheet::new(ring, a);
    let mut diagonal = Vec::new();
    loop {
        let k = diagonal.len();
        let Some(row) = sheet.first_row_with(k, |entry| !ring.is_zero(entry)) else {
            return diagonal;
        };
        sheet.pivot = (k, k);
        sheet.apply(Operation::Swap(k, row));
        // Rows and columns take turns until the pivot is alone in both.
        while !sheet.gather_gcd(k, k)
            || sheet.a.row(k)[k + 1..].iter().any(|entry| !ring.is_zero(entry))
        {
            sheet.transpose();
        }
        // The pivot must divide all that is left. If not, the row at fault is brought in.
        let pivot = sheet.a[(k, k)].clone();
        match sheet.first_row_with(k, |entry| ring.divide(entry, &pivot).is_none()) {
            Some(row) => sheet.apply(Operation::Add(k, row, ring.one())),
            None => diagonal.push(pivot),
        }
    }
}
