//! What the places of the zeros show: blocks (Kosaraju's strong components), and a bound on the
//! rank (König, 1931).

use petgraph::algo::{kosaraju_scc, maximum_matching};
use petgraph::graph::{DiGraph, NodeIndex, UnGraph};

use crate::algebra::stored::StoredMatrix;
use crate::base::context::reserve;
use crate::base::steps::note;

/// Whether every index leads to the first, and the first to it, in one or two links. This spares
/// most matrices the graph.
fn is_close_knit(a: &StoredMatrix) -> bool {
    let reaches_all = |is_linked: &dyn Fn(usize, usize) -> bool| {
        let (near, far): (Vec<_>, Vec<_>) = (1..a.rows()).partition(|&k| is_linked(0, k));
        far.iter().all(|&j| near.iter().any(|&k| is_linked(k, j)))
    };
    reaches_all(&|i, j| !a.is_zero_at(i, j)) && reaches_all(&|i, j| !a.is_zero_at(j, i))
}

/// The row and the column of each entry that is not 0, for the edges of a graph.
fn links(a: &StoredMatrix) -> Vec<(u32, u32)> {
    const BYTES_PER_LINK: usize = 48;
    reserve((a.count_nonzero() * BYTES_PER_LINK) as f64);
    a.nonzero_places().map(|(i, j)| (i as u32, j as u32)).collect()
}

fn ascending(nodes: Vec<NodeIndex>) -> Vec<usize> {
    let mut indices: Vec<_> = nodes.into_iter().map(NodeIndex::index).collect();
    indices.sort_unstable();
    indices
}

/// The diagonal blocks, if a permutation of rows and columns alike makes a square matrix block
/// triangular with several.
pub fn diagonal_blocks(a: &StoredMatrix) -> Option<Vec<StoredMatrix>> {
    if is_close_knit(a) {
        return None;
    }
    let loops = (0..a.rows() as u32).map(|i| (i, i));
    let graph = DiGraph::<(), ()>::from_edges(links(a).into_iter().chain(loops));
    let components = kosaraju_scc(&graph);
    if components.len() == 1 {
        return None;
    }
    note(|| format!("the matrix is block triangular, with {} blocks", components.len()));
    let indices = components.into_iter().map(ascending);
    Some(indices.map(|indices| a.select(&indices, &indices)).collect())
}

/// A node per row and then one per column, with an edge for each entry that is not 0.
fn rows_to_columns(a: &StoredMatrix) -> UnGraph<(), ()> {
    UnGraph::from_edges(links(a).into_iter().map(|(i, j)| (i, a.rows() as u32 + j)))
}

/// The most entries that are not 0, with no two in a line. No rank is greater.
pub fn structural_rank(a: &StoredMatrix) -> usize {
    maximum_matching(&rows_to_columns(a)).len()
}

/// Rows and columns that are 0 outside of each other.
pub struct Part {
    pub rows: Vec<usize>,
    pub columns: Vec<usize>,
}

/// The smallest parts, without the lines that are all 0.
pub fn independent_parts(a: &StoredMatrix) -> Vec<Part> {
    let part = |mut rows: Vec<usize>| {
        let others = rows.split_off(rows.partition_point(|&node| node < a.rows()));
        Part { rows, columns: others.into_iter().map(|node| node - a.rows()).collect() }
    };
    let components = kosaraju_scc(&rows_to_columns(a)).into_iter();
    components.filter(|nodes| nodes.len() > 1).map(ascending).map(part).collect()
}
