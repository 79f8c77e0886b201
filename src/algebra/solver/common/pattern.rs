//! What the places of the zeros show: blocks (Kosaraju's strong components), and a bound on the
//! rank (König, 1931).

use petgraph::algo::{kosaraju_scc, maximum_matching};
use petgraph::graph::{Graph, NodeIndex};
use petgraph::{Directed, EdgeType, Undirected};

use crate::algebra::stored::StoredMatrix;
use crate::algorithms::sparse::{self, Part};
use crate::base::context::{paced, reserve};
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

/// A graph with an edge for each entry that is not 0, from the node of its row to that of its
/// column. The columns have the nodes from `first_column` on.
fn graph_of<Ty: EdgeType>(a: &StoredMatrix, first_column: usize) -> Graph<(), (), Ty> {
    const BYTES_PER_EDGE: usize = 48;
    let nodes = first_column + a.columns();
    let edges = a.count_nonzero();
    reserve((edges * BYTES_PER_EDGE) as f64);
    let mut graph = Graph::with_capacity(nodes, edges);
    for _ in 0..nodes {
        graph.add_node(());
    }
    // A `for` would ask the nested iterator for each place, which costs as much as the edge.
    a.nonzero_places().for_each(|(i, j)| {
        graph.add_edge(NodeIndex::new(i), NodeIndex::new(first_column + j), ());
    });
    graph
}

fn ascending(nodes: Vec<NodeIndex>) -> Vec<usize> {
    let mut indices: Vec<_> = nodes.into_iter().map(NodeIndex::index).collect();
    indices.sort_unstable();
    indices
}

/// The diagonal blocks, if a permutation of rows and columns alike makes a square matrix block
/// triangular with several.
pub fn diagonal_blocks(a: &StoredMatrix) -> Option<Vec<StoredMatrix>> {
    if !a.is_sparse() && is_close_knit(a) {
        return None;
    }
    let components = kosaraju_scc(&graph_of::<Directed>(a, 0));
    if components.len() == 1 {
        return None;
    }
    note(|| format!("the matrix is block triangular, with {} blocks", components.len()));
    let indices = components.into_iter().map(ascending);
    Some(paced(indices).map(|indices| a.select(&indices, &indices)).collect())
}

/// The most entries that are not 0, with no two in a line. No rank is greater.
pub fn structural_rank(a: &StoredMatrix) -> usize {
    maximum_matching(&graph_of::<Undirected>(a, a.rows())).len()
}

/// The smallest sets of rows and columns that are 0 outside of each other.
pub fn independent_parts(a: &StoredMatrix) -> Vec<Part<()>> {
    sparse::independent_parts(a.shape(), a.nonzero_places())
}
