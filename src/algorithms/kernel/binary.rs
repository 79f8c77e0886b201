//! Rows over GF(2), packed in bits. Sums of rows are looked up eight rows at a time (Arlazarov,
//! Dinic, Kronrod and Faradzhev, 1970).

use super::vectorised;
use crate::base::context::{parallel, reserve};
use crate::base::matrix::{BitMatrix, Shape};

const WORDS: usize = 8;
/// The columns in a panel: one cache line of each row.
const PANEL_BITS: usize = 64 * WORDS;
/// With fewer rows to change, a table costs more than it saves.
const TABLED_ROWS: usize = 96;

#[derive(Clone, Copy)]
#[repr(align(64))]
struct CacheLine([u64; WORDS]);

impl CacheLine {
    const ZERO: CacheLine = CacheLine([0; WORDS]);

    #[inline(always)]
    fn add(&mut self, other: &CacheLine) {
        for k in 0..WORDS {
            self.0[k] ^= other.0[k];
        }
    }
}

/// A matrix cut into panels of columns, so that a table for one stays in the cache.
pub struct Panels {
    shape: Shape,
    /// Panel after panel.
    lines: Vec<CacheLine>,
}

impl Panels {
    pub fn zeros(shape: Shape) -> Panels {
        let count = shape.rows * shape.columns.div_ceil(PANEL_BITS);
        reserve(count as f64 * size_of::<CacheLine>() as f64);
        Panels { shape, lines: vec![CacheLine::ZERO; count] }
    }

    pub fn new(a: &BitMatrix) -> Panels {
        let mut panels = Panels::zeros(a.shape());
        let rows = a.shape().rows;
        parallel::for_chunks(&mut panels.lines, rows, 4 * rows, |panel, lines| {
            for (i, line) in lines.iter_mut().enumerate() {
                for (slot, &word) in line.0.iter_mut().zip(&a.row(i)[panel * WORDS..]) {
                    *slot = word;
                }
            }
        });
        panels
    }

    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// Columns `64·index..` of row `i`.
    #[inline]
    pub fn word(&self, i: usize, index: usize) -> u64 {
        self.lines[index / WORDS * self.shape.rows + i].0[index % WORDS]
    }

    #[inline]
    pub fn get(&self, i: usize, j: usize) -> bool {
        self.word(i, j / 64) >> (j % 64) & 1 == 1
    }

    /// The column of the first 1 in row `i`.
    pub fn first_one(&self, i: usize) -> Option<usize> {
        let index = (0..self.shape.columns.div_ceil(64)).find(|&index| self.word(i, index) != 0)?;
        Some(64 * index + self.word(i, index).trailing_zeros() as usize)
    }

    /// Adds row `source`, which is 0 before the column `first`, to row `target`.
    pub fn add_row(&mut self, target: usize, source: usize, first: usize) {
        for panel in self.lines.chunks_mut(self.shape.rows).skip(first / PANEL_BITS) {
            let line = panel[source];
            panel[target].add(&line);
        }
    }

    pub fn select_rows(&self, rows: &[usize]) -> Panels {
        let panels = self.lines.chunks(self.shape.rows);
        let lines = panels.flat_map(|panel| rows.iter().map(|&i| panel[i])).collect();
        Panels { shape: Shape::new(rows.len(), self.shape.columns), lines }
    }

    /// To each row from `top` on, adds those `sources` that the bits of its selector name. There are
    /// at most 64, which are 0 before the column `first`.
    pub fn add_sums(&mut self, top: usize, selectors: &[u64], sources: &Panels, first: usize) {
        let rows = self.shape.rows;
        let count = sources.shape.rows;
        let skipped = first / PANEL_BITS;
        let cost = 8 * (selectors.len() + 256);
        parallel::for_chunks(&mut self.lines[skipped * rows..], rows, cost, |panel, lines| {
            let sources = &sources.lines[(skipped + panel) * count..][..count];
            vectorised(
                #[inline(always)]
                || {
                    if selectors.len() < TABLED_ROWS {
                        add_one_by_one(&mut lines[top..], selectors, sources);
                    } else {
                        add_from_tables(&mut lines[top..], selectors, sources);
                    }
                },
            );
        });
    }
}

#[inline(always)]
fn add_one_by_one(lines: &mut [CacheLine], selectors: &[u64], sources: &[CacheLine]) {
    for (line, &selector) in lines.iter_mut().zip(selectors) {
        let mut rest = selector;
        while rest != 0 {
            line.add(&sources[rest.trailing_zeros() as usize]);
            rest &= rest - 1;
        }
    }
}

#[inline(always)]
fn add_from_tables(lines: &mut [CacheLine], selectors: &[u64], sources: &[CacheLine]) {
    let mut tables = vec![[CacheLine::ZERO; 256]; 8];
    for (table, sources) in tables.iter_mut().zip(sources.chunks(8)) {
        for byte in 1..1usize << sources.len() {
            let mut sum = table[byte & (byte - 1)];
            sum.add(&sources[byte.trailing_zeros() as usize]);
            table[byte] = sum;
        }
    }
    let tables = &tables[..8];
    for (line, selector) in lines.iter_mut().zip(selectors).filter(|pair| *pair.1 != 0) {
        let mut sum = *line;
        for (table, byte) in tables.iter().zip(selector.to_le_bytes()) {
            sum.add(&table[usize::from(byte)]);
        }
        *line = sum;
    }
}
