//! Square matrices that a permutation of rows and columns alike makes block triangular.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::ScalarMatrix;
use crate::cutoffs::SPLITTING_ORDER;
use crate::steps::note;

/// The diagonal blocks, if there are several. Only a matrix with many zeros is examined.
pub fn diagonal_blocks(a: &ScalarMatrix) -> Option<Vec<ScalarMatrix>> {
    let n = a.rows();
    if n < SPLITTING_ORDER || 5 * a.entries().iter().filter(|entry| entry.is_zero()).count() < n * n
    {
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
