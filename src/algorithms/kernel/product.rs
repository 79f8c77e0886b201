//! The matrix product in packed panels and register tiles (Goto and van de Geijn, 2008), with
//! reduction delayed as long as sums stay exact (Dumas, Giorgi and Pernet, 2008).

use pulp::{Arch, Simd, WithSimd};

use super::{ARCH, CACHE_LINE, Modulus};
use crate::base::context::{Tally, checkpoint, counted, parallel};

/// Terms per pass: a panel of this depth stays in the first-level cache.
const PASS_DEPTH: usize = 128;
/// Rows per job: their share of the left factor stays in the second-level cache.
const JOB_ROWS: usize = 64;
const PANELS_PER_JOB: usize = 8;
const WIDEST_PANEL: usize = 32;

/// A right factor, cut into panels as wide as a tile so that the inner loop reads it in order.
pub struct Packed {
    arch: Arch,
    rows: usize,
    columns: usize,
    buffer: Vec<f64>,
    /// Where the first panel starts, on a cache line.
    start: usize,
}

impl Packed {
    /// Packs the `rows × columns` matrix whose row `i` starts at `entries[i * stride]`.
    pub fn new(entries: &[f64], stride: usize, rows: usize, columns: usize) -> Packed {
        Packed::converting(entries, stride, (rows, columns), |&entry| entry)
    }

    /// The same, from entries that are not yet floats.
    pub fn converting<T: Sync>(
        entries: &[T],
        stride: usize,
        shape: (usize, usize),
        float: impl Fn(&T) -> f64 + Sync,
    ) -> Packed {
        Packed::from_runs(shape, |i, column, run| {
            let entries = &entries[i * stride + column..];
            run.iter_mut().zip(entries).for_each(|(slot, entry)| *slot = float(entry));
        })
    }

    /// The same, where `fill(i, column, run)` writes entries of row `i` from that column on.
    pub fn from_runs(
        shape: (usize, usize),
        fill: impl Fn(usize, usize, &mut [f64]) + Sync,
    ) -> Packed {
        Packed::for_arch(*ARCH, shape, fill)
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    pub(super) fn for_arch(
        arch: Arch,
        (rows, columns): (usize, usize),
        fill: impl Fn(usize, usize, &mut [f64]) + Sync,
    ) -> Packed {
        let width = arch.dispatch(PanelWidth);
        let slack = CACHE_LINE / size_of::<f64>();
        let length = rows * columns.next_multiple_of(width);
        let mut buffer = vec![0.0; length + slack];
        let start = buffer.as_ptr().align_offset(CACHE_LINE).min(slack);
        let panels = PANELS_PER_JOB * rows * width;
        parallel::for_chunks(&mut buffer[start..start + length], panels, panels, |job, panels| {
            let first = job * PANELS_PER_JOB * width;
            let mut row = [0.0; PANELS_PER_JOB * WIDEST_PANEL];
            let used = (PANELS_PER_JOB * width).min(columns - first);
            for i in 0..rows {
                fill(i, first, &mut row[..used]);
                for (panel, run) in panels.chunks_mut(rows * width).zip(row.chunks(width)) {
                    let slots = panel[i * width..][..width].iter_mut();
                    slots.zip(run).for_each(|(slot, &entry)| *slot = entry);
                }
            }
        });
        Packed { arch, rows, columns, buffer, start }
    }
}

/// `target += left · right`, on columns `first..` of the rows of `target`, which are `stride` long.
///
/// With a modulus all entries are residues. Without, the caller keeps every sum below 2^53.
pub fn multiply_add(
    target: &mut [f64],
    (stride, first): (usize, usize),
    left: &[f64],
    right: &Packed,
    modulus: Option<Modulus>,
) {
    let job_rows = rows_per_job(target.len() / stride.max(1));
    let cost = job_rows * (right.rows + 8) * right.columns / 16;
    parallel::for_chunks(target, job_rows * stride, cost, |job, target| {
        let left = &left[job * job_rows * right.rows..];
        let operations = Tally::fused(target.len() / stride * right.rows * right.columns);
        counted(
            operations,
            |_| 0,
            || right.arch.dispatch(Job { target, stride, first, left, right, modulus }),
        );
    });
}

/// Whole tiles, and few enough that a short matrix still makes two jobs.
pub fn rows_per_job(rows: usize) -> usize {
    rows.div_ceil(2).next_multiple_of(8).clamp(8, JOB_ROWS)
}

/// Asks an instruction set for the columns in its tile.
struct PanelWidth;

impl WithSimd for PanelWidth {
    type Output = usize;

    fn with_simd<S: Simd>(self, _: S) -> usize {
        S::F64_LANES * if S::REGISTER_COUNT >= 32 { 2 } else { 3 }
    }
}

/// The product of some rows of the left factor with the whole right one.
struct Job<'a> {
    target: &'a mut [f64],
    stride: usize,
    first: usize,
    left: &'a [f64],
    right: &'a Packed,
    modulus: Option<Modulus>,
}

impl WithSimd for Job<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        if S::REGISTER_COUNT >= 32 { self.run::<S, 8, 2>(simd) } else { self.run::<S, 4, 3>(simd) }
    }
}

impl Job<'_> {
    /// Works in tiles of `ROWS` rows by `VECTORS` registers.
    #[inline(always)]
    fn run<S: Simd, const ROWS: usize, const VECTORS: usize>(self, simd: S) {
        let Job { target, stride, first, left, right, modulus } = self;
        let rows = target.len() / stride;
        let inner = right.rows;
        let width = VECTORS * S::F64_LANES;
        let pass = modulus.map_or(PASS_DEPTH, |modulus| modulus.depth.min(PASS_DEPTH));
        for from in (0..inner).step_by(pass) {
            checkpoint();
            let depth = pass.min(inner - from);
            for column in (0..right.columns).step_by(width) {
                let panel =
                    &right.buffer[right.start + column * inner + from * width..][..depth * width];
                let panel = S::as_simd_f64s(panel).0.as_chunks::<VECTORS>().0;
                let used = width.min(right.columns - column);
                for top in (0..rows).step_by(ROWS) {
                    // A short last tile repeats its last row, and drops the copies' results.
                    let mut lines = [left; ROWS];
                    for (i, line) in lines.iter_mut().enumerate() {
                        *line = &left[(top + i).min(rows - 1) * inner + from..][..panel.len()];
                    }
                    let sums = tile(simd, lines, panel);
                    for (i, sums) in (top..rows).zip(sums) {
                        let entries = &mut target[i * stride + first + column..][..used];
                        add_to_row(simd, entries, sums, modulus);
                    }
                }
            }
        }
    }
}

/// The product of a few rows with one panel, summed in registers.
#[inline(always)]
fn tile<S: Simd, const ROWS: usize, const VECTORS: usize>(
    simd: S,
    lines: [&[f64]; ROWS],
    panel: &[[S::f64s; VECTORS]],
) -> [[S::f64s; VECTORS]; ROWS] {
    let mut sums = [[simd.splat_f64s(0.0); VECTORS]; ROWS];
    for (k, right) in panel.iter().enumerate() {
        for i in 0..ROWS {
            let factor = simd.splat_f64s(lines[i][k]);
            for j in 0..VECTORS {
                sums[i][j] = simd.mul_add_e_f64s(factor, right[j], sums[i][j]);
            }
        }
    }
    sums
}

#[inline(always)]
fn add_to_row<S: Simd, const VECTORS: usize>(
    simd: S,
    entries: &mut [f64],
    sums: [S::f64s; VECTORS],
    modulus: Option<Modulus>,
) {
    if entries.len() == VECTORS * S::F64_LANES {
        return add_lanes(simd, entries, sums, modulus);
    }
    // The last panel may be narrower than a tile, so it goes through a padded copy.
    let mut whole = [0.0; WIDEST_PANEL];
    whole[..entries.len()].copy_from_slice(entries);
    add_lanes(simd, &mut whole, sums, modulus);
    entries.copy_from_slice(&whole[..entries.len()]);
}

#[inline(always)]
fn add_lanes<S: Simd, const VECTORS: usize>(
    simd: S,
    entries: &mut [f64],
    sums: [S::f64s; VECTORS],
    modulus: Option<Modulus>,
) {
    for (lanes, sum) in S::as_mut_simd_f64s(entries).0.iter_mut().zip(sums) {
        let total = simd.add_f64s(*lanes, sum);
        *lanes = match modulus {
            Some(modulus) => modulus.reduce_lanes(simd, total),
            None => total,
        };
    }
}
