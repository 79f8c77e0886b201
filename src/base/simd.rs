//! The vector instructions of this processor: AVX-512, AVX2, NEON or none. `pulp` chooses them at
//! run time, so the binary is portable.

use std::sync::LazyLock;

use pulp::Arch;

use crate::base::platform;

/// The widest instruction set, unless the user asks for `avx2` or `portable`.
pub static ARCH: LazyLock<Arch> =
    LazyLock::new(|| match platform::current().instruction_set().as_deref() {
        Some("portable") => Arch::Scalar,
        #[cfg(target_arch = "x86_64")]
        Some("avx2") => pulp::x86::V3::try_new().map_or(Arch::Scalar, Arch::V3),
        _ => Arch::new(),
    });

/// Runs `work` compiled for the chosen instruction set. Mark the closure `#[inline(always)]`.
#[inline(always)]
pub fn vectorised<T>(work: impl FnOnce() -> T) -> T {
    ARCH.dispatch(work)
}
