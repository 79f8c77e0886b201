//! Lists of rows or columns, and their permutations.

/// The indices in `0..count` that are not in `taken`, in order.
pub fn complement(taken: &[usize], count: usize) -> Vec<usize> {
    let mut is_free = vec![true; count];
    for &index in taken {
        is_free[index] = false;
    }
    (0..count).filter(|&index| is_free[index]).collect()
}

/// The permutation that sorts `keys`. For a permutation, that is its inverse.
pub fn sorting_order(keys: &[usize]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..keys.len()).collect();
    #[expect(clippy::disallowed_methods, reason = "sorting is the hot loop here")]
    order.sort_by_key(|&index| keys[index]);
    order
}

/// Whether sorting `keys` takes an odd number of swaps.
pub fn is_odd_order(keys: &[usize]) -> bool {
    let mut order = sorting_order(keys);
    let mut is_odd = false;
    for i in 0..order.len() {
        while order[i] != i {
            let home = order[i];
            order.swap(i, home);
            is_odd = !is_odd;
        }
    }
    is_odd
}
