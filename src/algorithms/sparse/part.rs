//! Some rows and columns of a larger matrix.

use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;

use crate::base::context::paced;
use crate::base::matrix::{Shape, SparseMatrix, SparseRow};

/// What is known of a submatrix, with the row and the column of the whole that each of its own is.
/// Both ascend.
#[derive(Clone)]
pub struct Part<T> {
    pub rows: Vec<usize>,
    pub columns: Vec<usize>,
    pub entries: T,
}

pub type SparsePart<E> = Part<SparseMatrix<E>>;

impl<E> SparsePart<E> {
    /// These rows, without the lines that are all 0.
    pub fn trimmed(rows: &[usize], columns: &[usize], entries: Vec<SparseRow<E>>) -> SparsePart<E> {
        let mut is_used = vec![false; columns.len()];
        for &(j, _) in paced(&entries).flatten() {
            is_used[j] = true;
        }
        let mut places = vec![0; columns.len()];
        let mut used_columns = Vec::new();
        for j in (0..columns.len()).filter(|&j| is_used[j]) {
            places[j] = used_columns.len();
            used_columns.push(columns[j]);
        }
        let used_rows = rows.iter().zip(&entries).filter(|(_, row)| !row.is_empty());
        let used_rows = used_rows.map(|(&i, _)| i).collect();
        let renumbered = |mut row: SparseRow<E>| {
            for (j, _) in &mut row {
                *j = places[*j];
            }
            row
        };
        let entries = entries.into_iter().filter(|row| !row.is_empty()).map(renumbered);
        let entries = SparseMatrix::stack(used_columns.len(), entries);
        Part { rows: used_rows, columns: used_columns, entries }
    }

    pub fn of_whole(a: SparseMatrix<E>) -> SparsePart<E> {
        let [rows, columns] = [a.rows(), a.columns()].map(|count| Vec::from_iter(0..count));
        Part::trimmed(&rows, &columns, a.into_rows())
    }
}

/// The smallest sets of rows and columns that are 0 outside of each other, given the `places` of
/// the entries. The lines that are all 0 are in none.
pub fn independent_parts(
    shape: Shape,
    places: impl Iterator<Item = (usize, usize)>,
) -> Vec<Part<()>> {
    // The rows come first, and then the columns.
    let mut lines = UnionFind::<usize>::new(shape.rows + shape.columns);
    for (i, j) in places {
        lines.union(i, shape.rows + j);
    }
    let mut numbers = FxHashMap::default();
    let mut parts = Vec::new();
    for (line, root) in paced(lines.into_labeling()).enumerate() {
        let number = *numbers.entry(root).or_insert(parts.len());
        if number == parts.len() {
            parts.push(Part { rows: Vec::new(), columns: Vec::new(), entries: () });
        }
        match line.checked_sub(shape.rows) {
            Some(j) => parts[number].columns.push(j),
            None => parts[number].rows.push(line),
        }
    }
    parts.retain(|part| !part.rows.is_empty() && !part.columns.is_empty());
    parts
}
