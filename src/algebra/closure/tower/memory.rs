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

    /// What has been kept, if it still is.
    pub fn get(&self, key: &K) -> Option<V> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).get(key).cloned()
    }

    /// No lock is held during the `work`, which may use this memory too, or be stopped.
    pub fn recall(&self, key: K, work: impl FnOnce() -> V) -> V {
        if let Some(value) = self.get(&key) {
            return value;
        }
        // A count must not depend on what was asked before.
        let value = uncounted(work);
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if known.len() >= CAPACITY {
            known.clear();
        }
        known.insert(key, value.clone());
        value
    }
}
