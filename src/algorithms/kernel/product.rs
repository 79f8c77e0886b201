//! The matrix product in packed panels and register tiles (Goto and van de Geijn, 2008), with
//! reduction delayed as long as sums stay exact (Dumas, Giorgi and Pernet, 2008).

use pulp::{Arch, Simd, WithSimd};

use super::{ARCH, CACHE_LINE, Modulus};
use crate::base::context::{Tally, checkpoint, counted, parallel};

/// Terms per pass: a panel of this depth stays in the first-level cache.
const PASS_DEPTH: usize = 128;
/// Rows per job: their share of the left factor stays in the second-level cache.
const JOB_ROWS: usize = 72;
const PANELS_PER_JOB: usize = 12;
/// The registers in a row of a tile.
const VECTORS: usize = 2;
const WIDEST_PANEL: usize = 16;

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

    /// Packs a matrix whose entries are not yet floats.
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

    /// Packs a matrix, where `fill(i, column, run)` writes entries of row `i` from that column on.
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
                    // A copy of a known length needs no call.
                    match width {
                        8 => panel[i * 8..][..8].copy_from_slice(&run[..8]),
                        16 => panel[i * 16..][..16].copy_from_slice(&run[..16]),
                        _ => panel[i * width..][..width].copy_from_slice(run),
                    }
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
        S::F64_LANES * VECTORS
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
        // The sums of a tile, a row of the panel and two factors must all stay in registers.
        if S::REGISTER_COUNT >= 32 { self.run::<S, 8>(simd) } else { self.run::<S, 6>(simd) }
    }
}

impl Job<'_> {
    /// Works in tiles of `ROWS` rows, and ends with a lower one if that is enough.
    #[inline(always)]
    fn run<S: Simd, const ROWS: usize>(mut self, simd: S) {
        let right = self.right;
        let rows = self.target.len() / self.stride;
        let width = VECTORS * S::F64_LANES;
        let pass = self.modulus.map_or(PASS_DEPTH, |modulus| modulus.depth.min(PASS_DEPTH));
        for from in (0..right.rows).step_by(pass) {
            checkpoint();
            let depth = pass.min(right.rows - from);
            for column in (0..right.columns).step_by(width) {
                let start = right.start + column * right.rows + from * width;
                let panel =
                    S::as_simd_f64s(&right.buffer[start..][..depth * width]).0.as_chunks().0;
                for top in (0..rows).step_by(ROWS) {
                    let corner = Corner { top, rows, from, column };
                    if rows - top > 4 {
                        self.add_tile::<S, ROWS>(simd, corner, panel);
                    } else {
                        self.add_tile::<S, 4>(simd, corner, panel);
                    }
                }
            }
        }
    }

    #[inline(always)]
    fn add_tile<S: Simd, const ROWS: usize>(
        &mut self,
        simd: S,
        Corner { top, rows, from, column }: Corner,
        panel: &[[S::f64s; VECTORS]],
    ) {
        // A short last tile repeats its last row, and drops the copies' results.
        let mut lines = [self.left; ROWS];
        for (i, line) in lines.iter_mut().enumerate() {
            *line = &self.left[(top + i).min(rows - 1) * self.right.rows + from..][..panel.len()];
        }
        let used = (VECTORS * S::F64_LANES).min(self.right.columns - column);
        for (i, sums) in (top..rows).zip(tile(simd, lines, panel)) {
            let entries = &mut self.target[i * self.stride + self.first + column..][..used];
            add_to_row(simd, entries, sums, self.modulus);
        }
    }
}

/// Where a tile starts: its row among those of the job, its first term, and its column.
struct Corner {
    top: usize,
    rows: usize,
    from: usize,
    column: usize,
}

/// The product of a few rows with one panel, summed in registers.
#[inline(always)]
fn tile<S: Simd, const ROWS: usize>(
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
fn add_to_row<S: Simd>(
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
fn add_lanes<S: Simd>(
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
