//! Euclid's algorithm: on two elements, and on rows and columns for the normal forms.

use super::sheet::Sheet;
use crate::algorithms::Over;
use crate::base::context::checkpoint;
use crate::base::ring::{Euclidean, exact};
use crate::base::steps::{Operation, Step, emit};

/// The normal gcd.
pub fn euclid<R: Euclidean>(ring: &R, mut a: R::Element, mut b: R::Element) -> R::Element {
    while !ring.is_zero(&b) && !ring.is_zero(&a) {
        checkpoint();
        let (quotient, remainder) = ring.div_rem(&a, &b);
        emit(|| Step::new("{} = {} × {} + {}").with([&a, &quotient, &b, &remainder]));
        (a, b) = (b, remainder);
    }
    ring.normal(&ring.add(&a, &b))
}

impl<R: Euclidean> Sheet<'_, R> {
    /// Leaves the remainder of row `i` in the pivot's column.
    fn reduce(&mut self, i: usize) {
        let quotient = self.ring.div_rem(&self.a[(i, self.pivot.1)], &self.a[self.pivot]).0;
        self.apply(Operation::Add(i, self.pivot.0, self.ring.neg(&quotient)));
    }

    /// Gathers the gcd of a column, from row `k` down, in row `k`. Tells whether it is not 0.
    fn gather(&mut self, k: usize, column: usize) -> bool {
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
        self.apply(Operation::Scale(k, exact(ring, &ring.one(), &ring.unit(&self.a[self.pivot]))));
        true
    }

    fn turn(&mut self) {
        (self.a, self.is_transposed) = (self.a.transpose(), !self.is_transposed);
    }
}

pub fn hermite<R: Euclidean>(ring: &R, a: &Over<R>) -> Over<R> {
    let (mut sheet, mut k) = (Sheet::new(ring, a), 0);
    for column in 0..a.columns() {
        if sheet.gather(k, column) {
            (0..k).for_each(|i| sheet.reduce(i));
            k += 1;
        }
    }
    sheet.a
}

/// The nonzero diagonal entries.
pub fn smith<R: Euclidean>(ring: &R, a: &Over<R>) -> Vec<R::Element> {
    let (mut sheet, mut diagonal) = (Sheet::new(ring, a), Vec::new());
    loop {
        let k = diagonal.len();
        let first = |sheet: &Sheet<R>, test: &dyn Fn(&R::Element) -> bool| {
            let places =
                (k..sheet.a.rows()).flat_map(|i| (k..sheet.a.columns()).map(move |j| (i, j)));
            places.into_iter().find(|&place| test(&sheet.a[place]))
        };
        let Some((row, _)) = first(&sheet, &|entry| !ring.is_zero(entry)) else { return diagonal };
        sheet.pivot = (k, k);
        sheet.apply(Operation::Swap(k, row));
        while !sheet.gather(k, k)
            || sheet.a.row(k)[k + 1..].iter().any(|entry| !ring.is_zero(entry))
        {
            sheet.turn();
        }
        // The pivot must divide all that is left. If not, the row at fault is brought in.
        let pivot = sheet.a[(k, k)].clone();
        match first(&sheet, &|entry| ring.divide(entry, &pivot).is_none()) {
            Some((row, _)) => sheet.apply(Operation::Add(k, row, ring.one())),
            None => diagonal.push(pivot),
        }
    }
}
