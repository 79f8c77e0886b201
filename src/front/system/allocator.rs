//! A nudge to the system's allocator.

use std::hint::black_box;
use std::sync::Once;

/// The floats of a matrix of order 1500, or the transforms of a few million digits.
const BLOCK_BYTES: usize = 24 << 20;

/// Makes glibc keep freed blocks of a few megabytes, which the work on each prime takes again.
///
/// It returns memory to the system from twice the largest block that it has ever freed. Without
/// this, a tenth of the time of a 400×400 adjoint goes to touching fresh pages.
pub fn keep_freed_blocks() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        // No page of the block is touched, and it does not matter if there is no room for it.
        let mut block = Vec::<u8>::new();
        let _ = block.try_reserve_exact(BLOCK_BYTES);
        drop(black_box(block));
    });
}
