//! One stable sort for all types.
//!
//! The standard sort is compiled again for each type and each closure, at about 7 kB a time. So
//! `clippy.toml` forbids it, except where a site says that sorting is its hot loop.

use std::cmp::Ordering;

/// The indices below `count`, in the order that `compare` gives them. Equal ones keep their order.
#[inline(never)]
#[expect(clippy::disallowed_methods, reason = "this is the one copy")]
pub fn order_by(count: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order = Vec::from_iter(0..count);
    order.sort_by(|&i, &j| compare(i, j));
    order
}

/// Moves the item at `order[k]` to `k`, for every k.
fn permute(mut order: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..order.len() {
        let mut place = start;
        // Each cycle is walked once: a settled place points at itself.
        while order[place] != start {
            let source = std::mem::replace(&mut order[place], place);
            swap(place, source);
            place = source;
        }
        order[place] = place;
    }
}

pub fn sort_by<T>(items: &mut [T], mut compare: impl FnMut(&T, &T) -> Ordering) {
    let order = order_by(items.len(), &mut |i, j| compare(&items[i], &items[j]));
    permute(order, &mut |i, j| items.swap(i, j));
}

pub fn sort<T: Ord>(items: &mut [T]) {
    sort_by(items, T::cmp);
}

/// Each key is computed once, and none for a single item.
pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl FnMut(&T) -> K) {
    if items.len() < 2 {
        return;
    }
    let keys = Vec::from_iter(items.iter().map(key));
    let order = order_by(keys.len(), &mut |i, j| keys[i].cmp(&keys[j]));
    permute(order, &mut |i, j| items.swap(i, j));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::context::Random;

    #[test]
    fn equal_keys_keep_their_order() {
        let mut random = Random::from_seed(1);
        for length in 0..100 {
            let mut items = Vec::from_iter((0..length).map(|k| (random.below(9), k)));
            let mut expected = items.clone();
            expected.sort_unstable();
            sort_by_key(&mut items, |item| item.0);
            assert_eq!(items, expected);
        }
    }
}
