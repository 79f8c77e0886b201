//! Elimination along a band, in the order of Cuthill and McKee (1969). Each row meets only the
//! pivots just before it, so the fill stays inside the band.

use super::accumulator::Accumulator;
use super::pivots::{Pattern, Place};
use super::stage::Combination;
use super::{SparseOver, SparseRing};
use crate::base::context::{Task, checkpoint};
use crate::base::matrix::{SparseMatrix, complement, sorting_order};
use crate::base::ring::exact;

/// The columns that have entries, by their distance from the first of their part. A step leads from
/// a column to the others of a row.
pub struct Levels {
    order: Vec<usize>,
    /// The most columns at one distance, which is about the width of the band.
    pub breadth: usize,
}

impl Levels {
    pub fn of(pattern: &Pattern) -> Levels {
        let columns = pattern.transpose();
        let mut is_new_row = vec![true; pattern.rows()];
        let mut is_new_column = Vec::from_iter(columns.each_row().map(|rows| !rows.is_empty()));
        let mut levels = Levels { order: Vec::new(), breadth: 0 };
        for start in 0..pattern.columns() {
            let mut level =
                Vec::from_iter(std::mem::take(&mut is_new_column[start]).then_some(start));
            while !level.is_empty() {
                checkpoint();
                levels.breadth = levels.breadth.max(level.len());
                levels.order.extend(&level);
                let rows = level.iter().flat_map(|&j| columns.row(j)).map(|entry| entry.0);
                let new_rows = rows.filter(|&i| std::mem::take(&mut is_new_row[i]));
                let next = new_rows.flat_map(|i| pattern.row(i)).map(|entry| entry.0);
                level = next.filter(|&j| std::mem::take(&mut is_new_column[j])).collect();
            }
        }
        levels
    }
}

/// A matrix after row operations that made its pivots triangular.
pub struct Swept<E> {
    pub entries: SparseMatrix<E>,
    pub pivots: Vec<Place>,
    pub operations: Vec<Combination<E>>,
}

/// Over a field, takes a pivot wherever a row starts among the columns of the `levels`.
pub fn sweep<F: SparseRing>(field: &F, a: &SparseOver<F>, levels: &Levels) -> Swept<F::Element> {
    let order = [levels.order.clone(), complement(&levels.order, a.columns())].concat();
    let mut rows = a.select_columns(&order);
    let starts = Vec::from_iter(rows.each_row().map(|row| row.first().map_or(0, |entry| entry.0)));
    // The row that starts in each column, and the inverse of its first entry.
    let mut pivots: Vec<Option<(usize, F::Element)>> = vec![None; levels.order.len()];
    let mut operations = Vec::new();
    let mut sum = Accumulator::new(field, a.columns());
    let task = Task::start("rows", a.rows());
    for i in sorting_order(&starts) {
        sum.load(rows.row(i));
        let mut multiples = Vec::new();
        let mut row = Vec::new();
        while let Some((j, entry)) = sum.take_first() {
            let Some(Some((k, inverse))) = pivots.get(j) else {
                if let Some(pivot) = pivots.get_mut(j) {
                    *pivot = Some((i, exact(field, &field.one(), &entry)));
                }
                row.push((j, entry));
                break;
            };
            let factor = field.mul(&entry, inverse);
            sum.subtract(&factor, &rows.row(*k)[1..]);
            multiples.push((*k, factor));
        }
        row.extend(sum.take_all());
        rows.set_row(i, row);
        SparseMatrix::<F::Element>::reserve(a.shape(), 4.0 * rows.count_nonzero() as f64);
        operations.push((i, multiples));
        task.advance();
    }
    let place = |(j, pivot): (usize, Option<(usize, _)>)| Some((pivot?.0, order[j]));
    let pivots = pivots.into_iter().enumerate().filter_map(place).collect();
    Swept { entries: rows.select_columns(&sorting_order(&order)), pivots, operations }
}
