//! Parallel loops that carry the context along. Nothing else in the crate starts rayon jobs.
//!
//! Each takes the `cost` of one item, in rough nanoseconds, and stays on the calling thread when
//! the whole is too little to share.

use std::cell::Cell;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};
use std::sync::{Mutex, Once, OnceLock};
use std::time::Duration;

use rayon::prelude::*;

use super::checkpoint;
use super::state::{install, installed, lock};
use crate::base::cutoffs::PARALLEL_NANOSECONDS;
use crate::base::platform::{self, Stopwatch};

/// A constant, so that rayon is left out of what a browser loads.
const HAS_THREADS: bool = cfg!(not(target_family = "wasm"));

thread_local! {
    static SERIAL: Cell<bool> = const { Cell::new(false) };
}

/// Runs `work` on this thread alone, where it can be watched.
pub fn serially<T>(work: impl FnOnce() -> T) -> T {
    super::with_flag(&SERIAL, true, work)
}

/// The threads that the program asked for, or 0 for one per core. A library leaves the pool to its
/// host.
static WANTED: OnceLock<usize> = OnceLock::new();

/// The pool starts when it is first needed, with the calling thread as one of its own.
pub fn threads() -> usize {
    static STARTED: Once = Once::new();
    if !HAS_THREADS {
        return 1;
    }
    if let Some(&count) = WANTED.get() {
        // If the threads cannot be had, rayon falls back to its default.
        STARTED.call_once(|| {
            drop(
                rayon::ThreadPoolBuilder::new()
                    .num_threads(count)
                    .use_current_thread()
                    .build_global(),
            )
        });
    }
    rayon::current_num_threads()
}

/// Has the pool start with `count` threads, or with one per core for 0. Only the first call counts.
pub fn set_threads(count: usize) {
    WANTED.get_or_init(|| count);
}

/// Keeps the other threads looking for work a little longer, since waking one costs more than many
/// a loop.
fn keep_awake() {
    const PATIENCE: Duration = Duration::from_micros(300);
    static AWAKE: AtomicUsize = AtomicUsize::new(0);
    // Without a clock, patience would never run out.
    if !platform::is_supplied() {
        return;
    }
    if AWAKE.load(Ordering::Relaxed) > 0 || rayon::current_thread_index() != Some(0) {
        return;
    }
    AWAKE.fetch_add(threads(), Ordering::Relaxed);
    rayon::spawn_broadcast(|thread| {
        let mut idle = Stopwatch::start();
        while thread.index() > 0 && idle.elapsed() < PATIENCE {
            match rayon::yield_now() {
                Some(rayon::Yield::Executed) => idle = Stopwatch::start(),
                _ => platform::current().yield_thread(),
            }
        }
        AWAKE.fetch_sub(1, Ordering::Relaxed);
    });
    rayon::yield_local();
}

fn worth_sharing(count: usize, cost: usize) -> bool {
    HAS_THREADS
        && count > 1
        && count.saturating_mul(cost) >= PARALLEL_NANOSECONDS
        && !SERIAL.get()
        && threads() > 1
}

/// `[item(0), …, item(count − 1)]`.
pub fn map<T: Send>(count: usize, cost: usize, item: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let run = |indices: Range<usize>| indices.inspect(|_| checkpoint()).map(&item).collect();
    if !worth_sharing(count, cost) {
        return run(0..count);
    }
    map_in_batches(count, cost, &run)
}

/// Runs `job(k)` for every k below `count`, on all threads. It is not generic, so that rayon's code is
/// compiled once.
#[inline(never)]
fn share(count: usize, job: &(dyn Fn(usize) + Sync)) {
    let context = installed();
    (0..count).into_par_iter().for_each(|k| install(context.clone(), || job(k)));
}

/// How many items make a job that is worth handing to a thread, while each thread gets one.
fn batch_size(count: usize, cost: usize) -> usize {
    (PARALLEL_NANOSECONDS / cost).clamp(1, count.div_ceil(threads()))
}

fn map_in_batches<T: Send>(
    count: usize,
    cost: usize,
    run: &(dyn Fn(Range<usize>) -> Vec<T> + Sync),
) -> Vec<T> {
    let size = batch_size(count, cost);
    let mut batches = Vec::new();
    batches.resize_with(count.div_ceil(size), Mutex::default);
    share(batches.len(), &|k| *lock(&batches[k]) = run(k * size..count.min((k + 1) * size)));
    let mut items = Vec::with_capacity(count);
    for batch in &batches {
        items.extend(std::mem::take(&mut *lock(batch)));
    }
    items
}

/// Calls `work(k, chunk)` on the k-th chunk of `length` items, for every k.
pub fn for_chunks<T: Send>(
    items: &mut [T],
    length: usize,
    cost: usize,
    work: impl Fn(usize, &mut [T]) + Sync,
) {
    for_each_chunk(items, length, cost, &work);
}

fn for_each_chunk<T: Send>(
    items: &mut [T],
    length: usize,
    cost: usize,
    work: &(dyn Fn(usize, &mut [T]) + Sync),
) {
    if items.is_empty() {
        return;
    }
    let checked = |(index, chunk): (usize, &mut [T])| {
        checkpoint();
        work(index, chunk);
    };
    if worth_sharing(items.len().div_ceil(length), cost) {
        keep_awake();
        let chunks = Vec::from_iter(items.chunks_mut(length).map(Mutex::new));
        share(chunks.len(), &|index| checked((index, &mut lock(&chunks[index]))));
    } else {
        for chunk in items.chunks_mut(length).enumerate() {
            checked(chunk);
        }
    }
}

/// The image of each item, for an `image` that takes nanoseconds and cannot stop.
pub fn convert<T: Sync, U: Send>(items: &[T], image: impl Fn(&T) -> U + Sync + Send) -> Vec<U> {
    checkpoint();
    if worth_sharing(items.len(), 1) {
        items.par_iter().with_min_len(1 << 12).map(image).collect()
    } else {
        items.iter().map(image).collect()
    }
}

/// The greatest `size` of an item, or 0.
pub fn max<T: Sync>(items: &[T], size: impl Fn(&T) -> u64 + Sync) -> u64 {
    const RUN: usize = 1 << 14;
    let of_run = |run: &[T]| run.iter().map(&size).max().unwrap_or(0);
    if !worth_sharing(items.len() / 2, 1) {
        return of_run(items);
    }
    let greatest = AtomicU64::new(0);
    share(items.len().div_ceil(RUN), &|k| {
        greatest
            .fetch_max(of_run(&items[k * RUN..items.len().min((k + 1) * RUN)]), Ordering::Relaxed);
    });
    greatest.into_inner()
}
