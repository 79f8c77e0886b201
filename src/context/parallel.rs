//! Parallel loops that carry the context along. Nothing else in the crate starts rayon jobs.
//!
//! Each takes the `cost` of one item, in rough nanoseconds, and stays on the calling thread when
//! the whole is too little to share.

use std::cell::Cell;

use rayon::prelude::*;

use super::{checkpoint, install, installed};
use crate::cutoffs::PARALLEL_NANOSECONDS;

thread_local! {
    static SERIAL: Cell<bool> = const { Cell::new(false) };
}

/// Runs `work` on this thread alone, where it can be watched.
pub fn serially<T>(work: impl FnOnce() -> T) -> T {
    super::with_flag(&SERIAL, true, work)
}

pub fn threads() -> usize {
    rayon::current_num_threads()
}

/// Fixes the number of threads. It must come before the first parallel loop.
pub fn set_threads(count: usize) -> Result<(), rayon::ThreadPoolBuildError> {
    rayon::ThreadPoolBuilder::new().num_threads(count).build_global()
}

fn worth_sharing(count: usize, cost: usize) -> bool {
    count > 1
        && count.saturating_mul(cost) >= PARALLEL_NANOSECONDS
        && !SERIAL.get()
        && threads() > 1
}

/// `[item(0), …, item(count − 1)]`.
pub fn map<T: Send>(count: usize, cost: usize, item: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let checked = |index| {
        checkpoint();
        item(index)
    };
    if !worth_sharing(count, cost) {
        return (0..count).map(checked).collect();
    }
    let context = installed();
    let batch = (PARALLEL_NANOSECONDS / cost).clamp(1, count.div_ceil(threads()));
    let batches: Vec<Vec<T>> = (0..count.div_ceil(batch))
        .into_par_iter()
        .map(|k| {
            let indices = k * batch..count.min((k + 1) * batch);
            install(context.clone(), || indices.map(checked).collect())
        })
        .collect();
    let mut items = Vec::with_capacity(count);
    batches.into_iter().for_each(|batch| items.extend(batch));
    items
}

/// Calls `work(k, chunk)` on the k-th chunk of `length` items, for every k.
pub fn for_chunks<T: Send>(
    items: &mut [T],
    length: usize,
    cost: usize,
    work: impl Fn(usize, &mut [T]) + Sync,
) {
    if items.is_empty() {
        return;
    }
    let checked = |(index, chunk): (usize, &mut [T])| {
        checkpoint();
        work(index, chunk);
    };
    if worth_sharing(items.len().div_ceil(length), cost) {
        let context = installed();
        let chunks = items.par_chunks_mut(length).enumerate();
        chunks.for_each(|chunk| install(context.clone(), || checked(chunk)));
    } else {
        items.chunks_mut(length).enumerate().for_each(checked);
    }
}

/// Runs `work` on a pool thread, from where many short parallel loops start without a wake-up each.
pub fn within_pool<T: Send>(cost: usize, work: impl FnOnce() -> T + Send) -> T {
    if !worth_sharing(2, cost / 2) {
        return work();
    }
    let context = installed();
    rayon::scope(|_| install(context, work))
}
