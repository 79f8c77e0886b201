//! Matrix-vector products. Memory bounds them, so the matrix is stored as narrow as it can be.

use pulp::{Arch, Simd, WithSimd};

use super::{ARCH, CACHE_LINE, Modulus};
use crate::base::context::{Tally, counted, parallel};

const LANES: usize = 8;
/// Rows that share each load of the vector, and hide the latency of one another's sums.
const GROUP: usize = 8;
const GROUPS_PER_JOB: usize = 8;
/// How far ahead memory is asked for, since the processor stops guessing at the end of each page.
const BYTES_AHEAD: usize = 8192;

type Block<T> = [[T; LANES]; GROUP];

enum Blocks {
    Short(Vec<Block<i16>>),
    Long(Vec<Block<f32>>),
}

/// A matrix of whole numbers up to 2^24 in size.
pub struct Compact {
    rows: usize,
    blocks_per_group: usize,
    blocks: Blocks,
}

impl Compact {
    pub fn new(entries: &[f64], rows: usize, columns: usize) -> Compact {
        let blocks = if entries.iter().all(|entry| entry.abs() <= i16::MAX.into()) {
            Blocks::Short(in_blocks(entries, rows, columns, |entry| entry as i16))
        } else {
            Blocks::Long(in_blocks(entries, rows, columns, |entry| entry as f32))
        };
        Compact { rows, blocks_per_group: columns.div_ceil(LANES), blocks }
    }

    /// The product with `vector`. Without a modulus, the caller keeps every sum below 2^53.
    pub fn apply(&self, vector: &[f64], modulus: Option<Modulus>) -> Vec<f64> {
        counted(
            Tally::fused(self.rows * vector.len()),
            |_| 0,
            || self.apply_on(*ARCH, vector, modulus),
        )
    }

    pub(super) fn apply_on(
        &self,
        arch: Arch,
        vector: &[f64],
        modulus: Option<Modulus>,
    ) -> Vec<f64> {
        let width = self.blocks_per_group;
        let mut vector = vector.to_vec();
        vector.resize(width * LANES, 0.0);
        let (vector, _) = vector.as_chunks();
        let mut result = vec![[0.0; GROUP]; self.rows.div_ceil(GROUP)];
        let job_blocks = GROUPS_PER_JOB * width;
        parallel::for_chunks(&mut result, GROUPS_PER_JOB, job_blocks * 3, |job, result| {
            let first = job * job_blocks;
            match &self.blocks {
                Blocks::Short(blocks) => {
                    arch.dispatch(Apply { blocks: &blocks[first..], vector, result, modulus })
                }
                Blocks::Long(blocks) => {
                    arch.dispatch(Apply { blocks: &blocks[first..], vector, result, modulus })
                }
            }
        });
        result.as_flattened()[..self.rows].to_vec()
    }
}

fn in_blocks<T: Copy + Send>(
    entries: &[f64],
    rows: usize,
    columns: usize,
    narrow: impl Fn(f64) -> T + Sync,
) -> Vec<Block<T>> {
    let width = columns.div_ceil(LANES);
    let mut blocks = vec![[[narrow(0.0); LANES]; GROUP]; rows.div_ceil(GROUP) * width];
    parallel::for_chunks(&mut blocks, width, GROUP * columns / 2, |group, blocks| {
        for (i, row) in entries[group * GROUP * columns..].chunks(columns).take(GROUP).enumerate() {
            for (block, run) in blocks.iter_mut().zip(row.chunks(LANES)) {
                block[i].iter_mut().zip(run).for_each(|(slot, &entry)| *slot = narrow(entry));
            }
        }
    });
    blocks
}

struct Apply<'a, T> {
    blocks: &'a [Block<T>],
    vector: &'a [[f64; LANES]],
    result: &'a mut [[f64; GROUP]],
    modulus: Option<Modulus>,
}

impl<T: Copy + Into<f64>> WithSimd for Apply<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Apply { blocks, vector, result, modulus } = self;
        let run = modulus.map_or(usize::MAX, |modulus| modulus.depth * S::F64_LANES / LANES);
        let mut coming =
            blocks.get(BYTES_AHEAD / size_of::<Block<T>>()..).unwrap_or_default().iter();
        for (entries, blocks) in result.iter_mut().zip(blocks.chunks(vector.len().max(1))) {
            let mut sums = [simd.splat_f64s(0.0); GROUP];
            for (blocks, vector) in blocks.chunks(run).zip(vector.chunks(run)) {
                for (block, x) in blocks.iter().zip(vector) {
                    if let Some(coming) = coming.next() {
                        prefetch(coming);
                    }
                    for (sum, row) in sums.iter_mut().zip(block) {
                        let mut widened = [0.0; LANES];
                        for (wide, &narrow) in widened.iter_mut().zip(row) {
                            *wide = narrow.into();
                        }
                        for (&a, &x) in S::as_simd_f64s(&widened).0.iter().zip(S::as_simd_f64s(x).0)
                        {
                            *sum = simd.mul_add_e_f64s(a, x, *sum);
                        }
                    }
                }
                if let Some(modulus) = modulus {
                    for sum in &mut sums {
                        *sum = modulus.reduce_lanes(simd, *sum);
                    }
                }
            }
            for (entry, sum) in entries.iter_mut().zip(sums) {
                let total = simd.reduce_sum_f64s(sum);
                *entry = if let Some(modulus) = modulus { modulus.reduce(total) } else { total };
            }
        }
    }
}

#[inline(always)]
fn prefetch<T>(block: &Block<T>) {
    for offset in (0..size_of_val(block)).step_by(CACHE_LINE) {
        let _line = block.as_ptr().cast::<i8>().wrapping_add(offset);
        #[cfg(target_arch = "x86_64")]
        if let Some(sse) = pulp::core_arch::x86::Sse::try_new() {
            sse._mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T1 }>(_line);
        }
    }
}
