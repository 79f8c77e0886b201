//! The product of matrices whose entries fit 16 bits, on x86.
//!
//! One instruction multiplies pairs of them and adds each pair's products, which is four times the
//! work of one on floats. Larger left entries are cut into two digits, so that 32 bits hold a sum.

use pulp::Arch;

use super::{ARCH, to_words};
use crate::base::context::{Tally, checkpoint, counted, parallel};

/// Entries must have at most this many bits, besides the sign.
const ENTRY_BITS: u64 = 15;
/// Pairs of terms per pass. Their 256 products of 23 bits fit an `i32`.
const PASS_PAIRS: usize = 128;
const PRODUCT_BITS: u64 = 23;
const DIGIT_BITS: u32 = i8::BITS;
/// The columns in a panel: two registers of AVX-512, or four of AVX2.
const WIDTH: usize = 32;

#[cfg(target_arch = "x86_64")]
pulp::simd_type!({
    /// With these instructions, the compiler joins each product of pairs with its sum.
    struct Vnni {
        floats: f!("avx512f"),
        halves: f!("avx512bw"),
        doubles: f!("avx512dq"),
        shorter: f!("avx512vl"),
        joined: f!("avx512vnni"),
    }
});

/// Two entries that follow each other in a sum, as the halves of a word.
fn pair(first: i32, second: i32) -> i32 {
    first & 0xffff | second << 16
}

/// A right factor, in panels whose rows are interleaved in pairs.
pub struct Narrow {
    arch: Arch,
    rows: usize,
    columns: usize,
    /// The digits that an entry of a left factor is cut into.
    digits: usize,
    panels: Vec<PanelRow>,
}

#[derive(Clone, Copy)]
#[repr(align(64))]
struct PanelRow([i32; WIDTH]);

impl Narrow {
    /// `read(i, column, run)` writes entries of row `i` from that column on, and `bits` bounds the
    /// entries of the left factor and of this one.
    /// There is none unless both fit, and the processor has the instruction.
    pub fn new(
        shape: (usize, usize),
        bits: [u64; 2],
        read: impl Fn(usize, usize, &mut [i64]) + Sync,
    ) -> Option<Narrow> {
        Narrow::for_arch(*ARCH, shape, bits, read)
    }

    pub(super) fn for_arch(
        arch: Arch,
        (rows, columns): (usize, usize),
        bits: [u64; 2],
        read: impl Fn(usize, usize, &mut [i64]) + Sync,
    ) -> Option<Narrow> {
        let is_served = cfg!(target_arch = "x86_64") && !matches!(arch, Arch::Scalar);
        // The second bound keeps every whole sum exact in a float.
        if !is_served || bits.iter().any(|&bits| bits > ENTRY_BITS) || rows >= 1 << 22 {
            return None;
        }
        let pairs = rows.div_ceil(2);
        let mut panels = vec![PanelRow([0; WIDTH]); pairs * columns.div_ceil(WIDTH)];
        parallel::for_chunks(&mut panels, pairs, 2 * rows * WIDTH, |panel, words| {
            let used = WIDTH.min(columns - panel * WIDTH);
            for (k, PanelRow(words)) in words.iter_mut().enumerate() {
                let mut runs = [[0; WIDTH]; 2];
                for (i, run) in (2 * k..rows).zip(&mut runs) {
                    read(i, panel * WIDTH, &mut run[..used]);
                }
                for (j, word) in words.iter_mut().enumerate() {
                    *word = pair(runs[0][j] as i32, runs[1][j] as i32);
                }
            }
        });
        let digits = if bits[0] + bits[1] <= PRODUCT_BITS { 1 } else { 2 };
        Some(Narrow { arch, rows, columns, digits, panels })
    }

    /// `target += left · self`, exactly, on this thread.
    pub fn multiply_add(&self, target: &mut [f64], left: &[f64]) {
        let lines = super::vectorised(
            #[inline(always)]
            || self.lines(left),
        );
        let work = || match self.arch {
            #[cfg(target_arch = "x86_64")]
            Arch::V4(simd) => match Vnni::try_new() {
                Some(vnni) => vnni.vectorize(
                    #[inline(always)]
                    || self.in_wide_tiles(simd, target, &lines),
                ),
                None => simd.vectorize(
                    #[inline(always)]
                    || self.in_wide_tiles(simd, target, &lines),
                ),
            },
            #[cfg(target_arch = "x86_64")]
            Arch::V3(simd) => simd.vectorize(
                #[inline(always)]
                || {
                    self.in_tiles::<6, 8>(
                        target,
                        &lines,
                        #[inline(always)]
                        |sum, factor, right| {
                            let terms = simd.avx2._mm256_madd_epi16(
                                simd.avx._mm256_set1_epi32(factor),
                                pulp::cast(right),
                            );
                            pulp::cast(simd.avx2._mm256_add_epi32(pulp::cast(sum), terms))
                        },
                    );
                },
            ),
            _ => unreachable!("no other instruction set makes a narrow factor"),
        };
        counted(Tally::fused(left.len() * self.columns), |_| 0, work);
    }

    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn in_wide_tiles(&self, simd: pulp::x86::V4, target: &mut [f64], lines: &[i32]) {
        let words = simd.avx512f;
        self.in_tiles::<8, 16>(
            target,
            lines,
            #[inline(always)]
            |sum, factor, right| {
                let factor = words._mm512_set1_epi32(factor);
                let terms = simd.avx512bw._mm512_madd_epi16(factor, pulp::cast(right));
                pulp::cast(words._mm512_add_epi32(pulp::cast(sum), terms))
            },
        );
    }

    /// For each row of `left`, a line of pairs per digit, lowest first.
    #[inline(always)]
    fn lines(&self, left: &[f64]) -> Vec<i32> {
        let pairs = self.rows.div_ceil(2);
        let mut lines = vec![0; left.len() / self.rows * self.digits * pairs];
        let mut words = vec![0; 2 * pairs];
        for (row, lines) in left.chunks(self.rows).zip(lines.chunks_mut(self.digits * pairs)) {
            to_words(&mut words, row);
            for (place, line) in lines.chunks_mut(pairs).enumerate() {
                let digit = |entry: i64| match (self.digits, place) {
                    (1, _) => entry as i32,
                    (_, 0) => i32::from(entry as i8),
                    _ => (entry as i32 - i32::from(entry as i8)) >> DIGIT_BITS,
                };
                for (slot, &[first, second]) in line.iter_mut().zip(words.as_chunks().0) {
                    *slot = pair(digit(first), digit(second));
                }
            }
        }
        lines
    }

    /// Works in tiles of `LINES` lines by two registers.
    #[inline(always)]
    fn in_tiles<const LINES: usize, const LANES: usize>(
        &self,
        target: &mut [f64],
        lines: &[i32],
        add_pairs: impl Fn([i32; LANES], i32, [i32; LANES]) -> [i32; LANES],
    ) {
        let pairs = self.rows.div_ceil(2);
        let count = lines.len() / pairs;
        for column in (0..self.columns).step_by(2 * LANES) {
            checkpoint();
            let panel = &self.panels[column / WIDTH * pairs..][..pairs];
            let offset = column % WIDTH;
            let used = (2 * LANES).min(self.columns - column);
            for (pass, panel) in panel.chunks(PASS_PAIRS).enumerate() {
                for top in (0..count).step_by(LINES) {
                    // A short last tile repeats its last line, and drops the copies' results.
                    let mut factors = [lines; LINES];
                    for (i, line) in factors.iter_mut().enumerate() {
                        let start = (top + i).min(count - 1) * pairs + pass * PASS_PAIRS;
                        *line = &lines[start..][..panel.len()];
                    }
                    let mut sums = [[[0; LANES]; 2]; LINES];
                    for (k, row) in panel.iter().enumerate() {
                        let right = row.0[offset..][..2 * LANES].as_chunks::<LANES>().0;
                        for i in 0..LINES {
                            for j in 0..2 {
                                sums[i][j] = add_pairs(sums[i][j], factors[i][k], right[j]);
                            }
                        }
                    }
                    for (line, sums) in (top..count).zip(sums) {
                        let (i, place) =
                            if self.digits == 1 { (line, 0) } else { (line / 2, line % 2) };
                        let weight = f64::from(1 << (DIGIT_BITS * place as u32));
                        let entries = &mut target[i * self.columns + column..][..used];
                        for (entry, &sum) in entries.iter_mut().zip(sums.as_flattened()) {
                            *entry += weight * f64::from(sum);
                        }
                    }
                }
            }
        }
    }
}
