//! Square matrices that a permutation of rows and columns alike makes block triangular.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::ScalarMatrix;
use crate::cutoffs::SPLITTING_ORDER;
use crate::steps::note;

/// Whether every index leads to the first, and the first to it, in one or two links. This spares
/// most matrices the graph.
fn is_close_knit(a: &ScalarMatrix) -> bool {
    let n = a.rows();
    let reaches_all = |link: &dyn Fn(usize, usize) -> bool| {
        (1..n).all(|j| link(0, j) || (1..n).any(|k| link(0, k) && link(k, j)))
    };
    reaches_all(&|i, j| !a[(i, j)].is_zero()) && reaches_all(&|i, j| !a[(j, i)].is_zero())
}

/// The diagonal blocks, if there are several.
pub fn diagonal_blocks(a: &ScalarMatrix) -> Option<Vec<ScalarMatrix>> {
    let n = a.rows();
    if n < SPLITTING_ORDER || is_close_knit(a) {
        return None;
    }
    let links = a.entries().iter().enumerate().filter(|(_, entry)| !entry.is_zero());
    let loops = (0..n as u32).map(|i| (i, i));
    let graph = DiGraph::<(), ()>::from_edges(
        links.map(|(k, _)| ((k / n) as u32, (k % n) as u32)).chain(loops),
    );
    let block = |nodes: Vec<petgraph::graph::NodeIndex>| {
        let mut indices: Vec<_> = nodes.into_iter().map(|node| node.index()).collect();
        indices.sort_unstable();
        a.select(&indices, &indices)
    };
    let components = Some(kosaraju_scc(&graph)).filter(|components| components.len() > 1)?;
    note(|| format!("the matrix is block triangular, with {} blocks", components.len()));
    Some(components.into_iter().map(block).collect())
}
