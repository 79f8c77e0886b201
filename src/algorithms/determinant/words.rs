//! Bareiss's elimination (1968) in machine integers, for a small matrix of small entries.

/// The greatest order.
pub const WORD_ORDER: usize = 9;

/// The determinant, unless a minor of a lower order passes a word. The `entries` come row after row.
pub fn in_words(order: usize, entries: impl Iterator<Item = Option<i64>>) -> Option<i128> {
    let mut a = [0; WORD_ORDER * WORD_ORDER];
    let a = &mut a[..order * order];
    for (slot, entry) in a.iter_mut().zip(entries) {
        *slot = entry?;
    }
    let mut sign = 1;
    let mut divisor = 1;
    let mut last = a.last().map_or(1, |&entry| i128::from(entry));
    for k in 0..order.saturating_sub(1) {
        let Some(found) = (k..order).find(|&i| a[i * order + k] != 0) else { return Some(0) };
        if found != k {
            (k..order).for_each(|j| a.swap(k * order + j, found * order + j));
            sign = -sign;
        }
        let pivot = i128::from(a[k * order + k]);
        for i in k + 1..order {
            for j in k + 1..order {
                let crossed = i128::from(a[i * order + k]) * i128::from(a[k * order + j]);
                last = (pivot * i128::from(a[i * order + j])).checked_sub(crossed)? / divisor;
                if k + 2 < order {
                    a[i * order + j] = last.try_into().ok()?;
                }
            }
        }
        divisor = pivot;
    }
    Some(sign * last)
}
