//! Results that are slow to find, kept for the next time. That changes no result.

use std::hash::Hash;
use std::sync::{LazyLock, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use crate::base::context::uncounted;

/// When it holds this many, it starts again.
const CAPACITY: usize = 4096;

pub struct Memory<K, V>(LazyLock<Mutex<FxHashMap<K, V>>>);

impl<K: Eq + Hash, V: Clone> Memory<K, V> {
    pub const fn new() -> Self {
        Memory(LazyLock::new(Mutex::default))
    }

    /// No lock is held during the `work`, which may use this memory too, or be stopped.
    pub fn recall(&self, key: K, work: impl FnOnce() -> V) -> V {
        let known = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(value) = known().get(&key) {
            return value.clone();
        }
        // A count must not depend on what was asked before.
        let value = uncounted(work);
        let mut known = known();
        if known.len() >= CAPACITY {
            known.clear();
        }
        known.insert(key, value.clone());
        value
    }
}
