//! The boundary maps of a simplicial complex (Poincaré, 1899).

use std::collections::BTreeSet;

use crate::base::context::{checkpoint, reserve};
use crate::base::matrix::SparseMatrix;
use crate::base::ring::Integer;

/// Its vertices, ascending.
pub type Face = Vec<usize>;

/// Steps to the next choice, in lexicographic order, of places below `count`. Tells whether there
/// is one.
fn advance(choice: &mut [usize], count: usize) -> bool {
    let size = choice.len();
    let Some(k) = (0..size).rfind(|&k| choice[k] + size - k < count) else { return false };
    let first = choice[k] + 1;
    for (place, next) in choice[k..].iter_mut().zip(first..) {
        *place = next;
    }
    true
}

/// The faces with `size` vertices, in lexicographic order. The empty face is none.
fn faces(facets: &[Face], size: usize) -> Vec<Face> {
    let bytes = 2.0 * size_of::<Face>() as f64 + size as f64 * size_of::<usize>() as f64;
    let mut faces = BTreeSet::new();
    for facet in facets.iter().filter(|facet| (1..=facet.len()).contains(&size)) {
        let smaller = size.min(facet.len() - size);
        let count: f64 = (0..smaller).map(|k| (facet.len() - k) as f64 / (k + 1) as f64).product();
        reserve((faces.len() as f64).max(count) * bytes);
        let mut choice = Vec::from_iter(0..size);
        loop {
            checkpoint();
            faces.insert(Face::from_iter(choice.iter().map(|&k| facet[k])));
            if !advance(&mut choice, facet.len()) {
                break;
            }
        }
    }
    faces.into_iter().collect()
}

/// A row for each face of this `dimension`, and a column for each of one less.
pub fn boundary(facets: &[Face], dimension: usize) -> SparseMatrix<Integer> {
    let sides = faces(facets, dimension);
    let row = |face: Face| {
        // Leaving out a later vertex gives an earlier side.
        let entry = |k: usize| {
            let side = [&face[..k], &face[k + 1..]].concat();
            let sign = if k.is_multiple_of(2) { 1 } else { -1 };
            Some((sides.binary_search(&side).ok()?, Integer::from(sign)))
        };
        (0..face.len()).rev().filter_map(entry).collect()
    };
    SparseMatrix::stack(sides.len(), faces(facets, dimension + 1).into_iter().map(row))
}
