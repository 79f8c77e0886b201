//! Hessenberg's method, over a field (see Cohen, 1993): similarity transforms clear everything
//! below the subdiagonal, and the leading minors of what is left obey a recurrence. About n³
//! multiplications.

use crate::algorithms::Over;
use crate::base::context::{Task, checkpoint};
use crate::base::ring::{Field, Ring};
use crate::base::steps::{Step, emit};

pub fn hessenberg<F: Field>(field: &F, a: Over<F>) -> Vec<F::Element> {
    by_unit_pivots(field, a).expect("a field has no zero divisors")
}

/// Hessenberg's method over a ring that may have zero divisors, unless one of those is a pivot.
pub fn by_unit_pivots<F: Field>(field: &F, mut a: Over<F>) -> Option<Vec<F::Element>> {
    let n = a.rows();
    let task = Task::start_from(32, "columns", n);
    for k in 1..n.saturating_sub(1) {
        task.advance();
        let Some(found) = (k..n).find(|&i| !field.is_zero(&a[(i, k - 1)])) else { continue };
        if found != k {
            a.swap_rows(k, found);
            a.swap_columns(k, found);
        }
        let mut factors: Vec<_> = (k + 1..n).map(|i| a[(i, k - 1)].clone()).collect();
        if factors.iter().all(|factor| field.is_zero(factor)) {
            continue;
        }
        field.scale(&mut factors, &field.divide(&field.one(), &a[(k, k - 1)])?);
        let pivot_row = a.row(k)[k..].to_vec();
        // One pass does the row operations and the column operation that undoes them. What they
        // clear is never read again, so it is left as it was.
        for i in 0..n {
            checkpoint();
            let row = &mut a.row_mut(i)[k..];
            if i > k && !field.is_zero(&factors[i - k - 1]) {
                field.sub_scaled(row, &factors[i - k - 1], &pivot_row);
            }
            row[0] = field.add(&row[0], &field.dot(&row[1..], &factors));
        }
    }
    let entry = |i: usize, j| if i > j + 1 { field.zero() } else { a[(i, j)].clone() };
    emit(|| Step::new("a similar Hessenberg matrix").drawing(n, n, entry));
    Some(hessenberg_recurrence(field, &a, None))
}

/// `det(x·D − H)`, where `H` is read as 0 below its subdiagonal, and `D` is diagonal or else `I`.
pub fn hessenberg_recurrence<R: Ring>(
    ring: &R,
    h: &Over<R>,
    diagonal: Option<&[R::Element]>,
) -> Vec<R::Element> {
    let mut minors = vec![vec![ring.one()]];
    for k in 0..h.rows() {
        let mut next = [&[ring.zero()], &minors[k][..]].concat();
        if let Some(diagonal) = diagonal {
            ring.scale(&mut next[1..], &diagonal[k]);
        }
        ring.sub_scaled(&mut next[..=k], &h[(k, k)], &minors[k]);
        // The product of the subdiagonal entries from column i on. A zero there ends the sum.
        let mut subdiagonal = ring.one();
        for i in (0..k).rev().take_while(|&i| !ring.is_zero(&h[(i + 1, i)])) {
            checkpoint();
            subdiagonal = ring.mul(&subdiagonal, &h[(i + 1, i)]);
            ring.sub_scaled(&mut next[..=i], &ring.mul(&subdiagonal, &h[(i, k)]), &minors[i]);
        }
        minors.push(next);
    }
    minors.swap_remove(h.rows())
}
