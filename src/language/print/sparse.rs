//! When a matrix is written as a list of its entries, without the zeros.

use crate::algebra::stored::StoredMatrix;
use crate::base::context::stop;
use crate::base::error::Error;

/// Up to this many cells, `plain` and `json` promise every zero.
const MOST_CELLS: usize = 300_000_000;

pub fn has_too_many_zeros(a: &StoredMatrix) -> bool {
    a.shape().count() > MOST_CELLS && a.is_sparse()
}

/// Stops if a format that spells out every cell would run to gigabytes of zeros.
pub fn require_few_zeros(a: &StoredMatrix) {
    if has_too_many_zeros(a) {
        let message = format!("a {} matrix is too large to write with all its zeros", a.shape());
        stop(Error::too_large(message).with_hint(".mtx, .sms, .json and .cof leave them out"));
    }
}

/// Whether `sparse(n, m, [[i, j, value], …])` takes fewer characters than the rows do.
pub fn is_shorter_without_zeros(a: &StoredMatrix) -> bool {
    let digits = |index: usize| index.max(1).ilog10() as usize + 1;
    let count = a.count_nonzero();
    let zeros = a.shape().count() - count;
    let with_zeros = zeros.saturating_mul("0, ".len()).saturating_add("[]".len() * a.rows());
    let frame = "sparse(, , )".len() + digits(a.rows()) + digits(a.columns());
    let punctuation = frame + "[, , ]".len() * count;
    let indices = || a.nonzero_places().map(|(i, j)| digits(i + 1) + digits(j + 1)).sum::<usize>();
    punctuation < with_zeros && punctuation + indices() < with_zeros
}
