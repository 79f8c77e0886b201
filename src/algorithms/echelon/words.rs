//! Bareiss's elimination in machine integers, for a small matrix of small entries. Each function
//! gives up when a minor passes a word.

use smallvec::SmallVec;

/// The entries row after row, with nothing allocated up to order 6.
pub struct Words {
    pub entries: SmallVec<[i64; 36]>,
    pub rows: usize,
    pub columns: usize,
}

/// `multiple / divisor`, where a division of words takes a fraction of the time.
#[inline]
fn quotient(multiple: i128, divisor: i64) -> i128 {
    let short = i64::try_from(multiple).ok().and_then(|n| n.checked_div(divisor));
    short.map_or_else(|| multiple / i128::from(divisor), i128::from)
}

#[inline]
fn cross([a, b]: [i64; 2], [c, d]: [i64; 2]) -> Option<i128> {
    (i128::from(a) * i128::from(d)).checked_sub(i128::from(b) * i128::from(c))
}

/// What elimination in the first columns found.
struct Pivots {
    count: usize,
    last: i64,
    is_odd: bool,
}

impl Words {
    /// Clears the first `columns` below their pivots.
    fn forward(&mut self, columns: usize) -> Option<Pivots> {
        let width = self.columns;
        let a = self.entries.as_mut_slice();
        let mut pivots = Pivots { count: 0, last: 1, is_odd: false };
        for column in 0..columns {
            let k = pivots.count;
            let Some(found) = (k..self.rows).find(|&i| a[i * width + column] != 0) else {
                continue;
            };
            if found != k {
                (column..width).for_each(|j| a.swap(k * width + j, found * width + j));
                pivots.is_odd ^= true;
            }
            let (pivot_row, below) = a[k * width..].split_at_mut(width);
            let pivot = pivot_row[column];
            for row in below.chunks_exact_mut(width) {
                let lead = row[column];
                for (entry, &above) in row.iter_mut().zip(&*pivot_row).skip(column + 1) {
                    let minor = quotient(cross([pivot, above], [lead, *entry])?, pivots.last);
                    *entry = minor.try_into().ok()?;
                }
            }
            pivots.count += 1;
            pivots.last = pivot;
        }
        Some(pivots)
    }

    pub fn rank(mut self) -> Option<usize> {
        Some(self.forward(self.columns)?.count)
    }

    /// For a square matrix that is not empty. The last minor may take two words.
    pub fn determinant(mut self) -> Option<i128> {
        let n = self.rows;
        let Some(k) = n.checked_sub(2) else { return Some(self.entries[0].into()) };
        let pivots = self.forward(k)?;
        if pivots.count < k {
            return Some(0);
        }
        let ends = |i: usize| [self.entries[i * n + k], self.entries[i * n + k + 1]];
        let minor = quotient(cross(ends(k), ends(k + 1))?, pivots.last);
        Some(if pivots.is_odd { -minor } else { minor })
    }

    /// For `[A | B]` with a square `A`: the numerators of `A⁻¹·B` row after row, and their
    /// denominator det A. There are none for a singular `A`.
    pub fn solution(mut self) -> Option<(Vec<i64>, i64)> {
        let n = self.rows;
        let width = self.columns;
        let pivots = self.forward(n).filter(|pivots| pivots.count == n)?;
        let scale = if pivots.is_odd { pivots.last.checked_neg()? } else { pivots.last };
        let a = self.entries.as_mut_slice();
        for i in (0..n).rev() {
            for j in n..width {
                let mut sum = i128::from(scale) * i128::from(a[i * width + j]);
                for k in i + 1..n {
                    sum = sum
                        .checked_sub(i128::from(a[i * width + k]) * i128::from(a[k * width + j]))?;
                }
                a[i * width + j] = sum.checked_div(a[i * width + i].into())?.try_into().ok()?;
            }
        }
        Some((a.chunks(width).flat_map(|row| &row[n..]).copied().collect(), scale))
    }
}
