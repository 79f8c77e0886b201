//! Which pivots an elimination may take, and when it hands over to dense code.

use super::part::SparsePart;
use super::pivots::Pattern;
use crate::base::cutoffs::SPARSE_RATIO;
use crate::base::matrix::{Shape, SparseMatrix};

#[derive(Clone, Copy, PartialEq)]
pub enum Search {
    /// Whatever pivots keep the rest small.
    Free,
    /// Whatever pivots keep the rest small, in a finite field. There a band can be swept, since no entry grows.
    InFiniteField,
    /// As `Free`, but none unless those allowed do about as well as any would. It is for a caller
    /// that can go on modulo primes.
    AllOrNothing,
    /// Only pivots of the echelon form.
    Leftmost,
}

pub struct Rule<'a, E> {
    /// Whether an entry may be a pivot. It must then have an inverse.
    pub may_pivot: &'a dyn Fn(&E) -> bool,
    /// Whether a column of the whole matrix may have one.
    pub allows_column: &'a dyn Fn(usize) -> bool,
    pub search: Search,
    /// It goes on while at most one entry in this many is not 0.
    pub ratio: usize,
}

impl<E> Rule<'_, E> {
    /// For a finite field, whose dense code is fast.
    pub const ANY_PIVOT: Self = Rule {
        may_pivot: &|_| true,
        allows_column: &|_| true,
        search: Search::InFiniteField,
        ratio: SPARSE_RATIO,
    };

    pub fn goes_on(&self, shape: Shape, entries: f64) -> bool {
        entries * self.ratio as f64 <= shape.count() as f64
    }

    pub fn pattern(&self, a: &SparsePart<E>) -> Pattern {
        let places = |row: &[(usize, E)]| {
            let allowed = row.iter().filter(|(j, _)| (self.allows_column)(a.columns[*j]));
            let mut places = Vec::with_capacity(row.len());
            places.extend(allowed.map(|(j, entry)| (*j, (self.may_pivot)(entry))));
            places
        };
        SparseMatrix::stack(a.columns.len(), a.entries.each_row().map(places))
    }
}
