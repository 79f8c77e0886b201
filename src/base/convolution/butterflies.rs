//! The transform modulo one prime (Cooley and Tukey, 1965), and its transpose (Gentleman and Sande,
//! 1966). The transpose undoes it, but for a factor and the reversal of the terms.

use super::lanes::{LANES, Lanes, Vector};
use super::prime::{Arithmetic, Factor};
use super::roots::{Roots, TileRoots};

/// A block of this many vectors stays in the first-level cache for all its levels.
const CACHED: usize = 512;

/// From values below 4p to values below 2p, in an order of its own.
#[inline(always)]
pub fn forward<L: Lanes>(lanes: L, roots: &Roots, terms: &mut [Vector]) {
    let field = roots.prime.on(lanes);
    let length = terms.len();
    let cached = CACHED.min(length);
    for start in (0..length).step_by(cached) {
        // A long block is split when its first part is reached, which keeps the work local.
        for level in (1..=length.ilog2()).rev() {
            let size = 1 << level;
            if start % size == 0 {
                let blocks = &mut terms[start..start + size.max(cached)];
                pass::<L, true>(field, blocks, size, &roots.of_blocks[start / size..]);
            }
        }
        let tiles = terms[start..start + cached].as_chunks_mut().0;
        for (tile, roots) in tiles.iter_mut().zip(&roots.of_tiles[start / LANES..]) {
            let mut columns = lanes.transposed(*tile);
            tile_pass::<L, true, 4>(field, &mut columns, roots);
            tile_pass::<L, true, 2>(field, &mut columns, roots);
            tile_pass::<L, true, 1>(field, &mut columns, roots);
            for (slot, column) in tile.iter_mut().zip(columns) {
                *slot = field.below_twice(column);
            }
        }
    }
}

/// The steps of [`forward`] backwards, on values below 2p.
#[inline(always)]
pub fn backward<L: Lanes>(lanes: L, roots: &Roots, terms: &mut [Vector]) {
    let field = roots.prime.on(lanes);
    let length = terms.len();
    let cached = CACHED.min(length);
    for end in (cached..=length).step_by(cached) {
        let tiles = terms[end - cached..end].as_chunks_mut().0;
        for (tile, roots) in tiles.iter_mut().zip(&roots.of_tiles[(end - cached) / LANES..]) {
            let mut columns = *tile;
            tile_pass::<L, false, 1>(field, &mut columns, roots);
            tile_pass::<L, false, 2>(field, &mut columns, roots);
            tile_pass::<L, false, 4>(field, &mut columns, roots);
            *tile = lanes.transposed(columns);
        }
        for level in 1..=length.ilog2() {
            let size = 1 << level;
            if end % size == 0 {
                let start = end - size.max(cached);
                let roots = &roots.of_blocks[start / size..];
                pass::<L, false>(field, &mut terms[start..end], size, roots);
            }
        }
    }
}

/// One level of some blocks of `size` vectors.
#[inline(always)]
fn pass<L: Lanes, const FORWARD: bool>(
    field: Arithmetic<L>,
    blocks: &mut [Vector],
    size: usize,
    roots: &[Factor<u32>],
) {
    for (block, root) in blocks.chunks_exact_mut(size).zip(roots) {
        let root = root.spread();
        let (low, high) = block.split_at_mut(size / 2);
        for (x, y) in low.iter_mut().zip(high) {
            (*x, *y) = butterfly::<L, FORWARD>(field, *x, *y, root);
        }
    }
}

/// One level of a transposed tile, between columns that are `GAP` apart.
#[inline(always)]
fn tile_pass<L: Lanes, const FORWARD: bool, const GAP: usize>(
    field: Arithmetic<L>,
    columns: &mut [Vector; LANES],
    roots: &TileRoots,
) {
    let blocks = LANES / (2 * GAP);
    for k in 0..LANES / 2 {
        let block = k / GAP;
        let i = k + block * GAP;
        (columns[i], columns[i + GAP]) =
            butterfly::<L, FORWARD>(field, columns[i], columns[i + GAP], roots[blocks - 1 + block]);
    }
}

#[inline(always)]
fn butterfly<L: Lanes, const FORWARD: bool>(
    field: Arithmetic<L>,
    x: Vector,
    y: Vector,
    root: Factor<Vector>,
) -> (Vector, Vector) {
    if FORWARD {
        let x = field.below_twice(x);
        let y = field.times(y, root);
        (field.lanes.add(x, y), field.difference(x, y))
    } else {
        (field.below_twice(field.lanes.add(x, y)), field.times(field.difference(x, y), root))
    }
}
