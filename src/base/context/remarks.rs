//! Notes for the user from deep in a computation. They wait until the statement ends.

use std::sync::atomic::Ordering;

use super::state::{CURRENT, installed, lock};

pub fn remark(text: String) {
    let Some(context) = installed() else { return };
    let mut remarks = lock(&context.shared.remarks);
    if !remarks.contains(&text) {
        remarks.push(text);
    }
    context.shared.has_remarks.store(true, Ordering::Relaxed);
}

/// Cheap enough to follow every statement.
pub fn take_remarks() -> Vec<String> {
    CURRENT.with_borrow(|current| match current {
        Some(context) if context.shared.has_remarks.load(Ordering::Relaxed) => {
            context.shared.has_remarks.store(false, Ordering::Relaxed);
            std::mem::take(&mut *lock(&context.shared.remarks))
        }
        _ => Vec::new(),
    })
}
