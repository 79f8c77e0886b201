//! The memory limit. Single results are refused before they are built; this catches what adds up.

use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use crate::context::{Context, DEFAULT_MAX_MEMORY};

const POLL: Duration = Duration::from_millis(10);
/// Freed memory is not always handed back, so a statement may always add this much.
const SLACK: u64 = 32 << 20;

/// The usual limit, or a third of what the system allows this process if that is less.
pub fn default_limit() -> u64 {
    let read = |path| std::fs::read_to_string(path).unwrap_or_default();
    let limits = read("/proc/self/limits");
    let address_space = limits.lines().find_map(|line| {
        line.strip_prefix("Max address space")?.split_whitespace().next()?.parse().ok()
    });
    let caps = [address_space, read("/sys/fs/cgroup/memory.max").trim().parse::<u64>().ok()];
    caps.into_iter().flatten().map(|cap| cap / 3).fold(DEFAULT_MAX_MEMORY, u64::min)
}

fn resident() -> u64 {
    memory_stats::memory_stats().map_or(0, |usage| usage.physical_mem as u64)
}

/// Runs `work`, and has it stopped if the process grows past the limit.
pub fn guarding<T>(context: &Context, work: impl FnOnce() -> T) -> T {
    let (running, ended) = channel::<()>();
    let outcome = std::thread::scope(|scope| {
        scope.spawn(move || {
            let mut allowed = None;
            while ended.recv_timeout(POLL) == Err(RecvTimeoutError::Timeout) {
                let now = resident();
                context.set_exhausted(
                    now > *allowed.get_or_insert(context.max_memory().max(now + SLACK)),
                );
            }
        });
        let _running = running;
        work()
    });
    context.set_exhausted(false);
    outcome
}
