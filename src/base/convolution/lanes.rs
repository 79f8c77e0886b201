//! Eight words of 32 bits at a time: with AVX2, and in plain code that tests compare it with.

use std::array::from_fn;

pub const LANES: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(align(32))]
pub struct Vector(pub [u32; LANES]);

impl Vector {
    pub const ZERO: Vector = Vector([0; LANES]);

    #[inline(always)]
    pub fn of(word: u32) -> Vector {
        Vector([word; LANES])
    }
}

/// Sums and differences wrap.
pub trait Lanes: Copy {
    fn add(self, a: Vector, b: Vector) -> Vector;
    fn sub(self, a: Vector, b: Vector) -> Vector;
    fn min(self, a: Vector, b: Vector) -> Vector;
    /// The lower half of each product.
    fn low(self, a: Vector, b: Vector) -> Vector;
    /// The upper half of each product.
    fn high(self, a: Vector, b: Vector) -> Vector;
    fn transposed(self, rows: [Vector; LANES]) -> [Vector; LANES];
}

/// Evaluates `$body`, compiled for the instruction set `$arch`, with its [`Lanes`].
macro_rules! on_lanes {
    ($arch:expr, |$lanes:ident| $body:expr) => {
        match $arch {
            #[cfg(target_arch = "x86_64")]
            pulp::Arch::V4(simd) => on_lanes!(@avx2 *simd, $lanes, $body),
            #[cfg(target_arch = "x86_64")]
            pulp::Arch::V3(simd) => on_lanes!(@avx2 simd, $lanes, $body),
            _ => {
                let $lanes = $crate::base::convolution::lanes::Portable;
                $body
            }
        }
    };
    (@avx2 $simd:expr, $lanes:ident, $body:expr) => {{
        let $lanes: pulp::x86::V3 = $simd;
        $lanes.vectorize(
            #[inline(always)]
            || $body,
        )
    }};
}

pub(super) use on_lanes;

#[derive(Clone, Copy)]
pub struct Portable;

#[inline(always)]
fn each(mut a: Vector, b: Vector, operation: impl Fn(u32, u32) -> u32) -> Vector {
    for lane in 0..LANES {
        a.0[lane] = operation(a.0[lane], b.0[lane]);
    }
    a
}

impl Lanes for Portable {
    #[inline(always)]
    fn add(self, a: Vector, b: Vector) -> Vector {
        each(a, b, u32::wrapping_add)
    }

    #[inline(always)]
    fn sub(self, a: Vector, b: Vector) -> Vector {
        each(a, b, u32::wrapping_sub)
    }

    #[inline(always)]
    fn min(self, a: Vector, b: Vector) -> Vector {
        each(a, b, u32::min)
    }

    #[inline(always)]
    fn low(self, a: Vector, b: Vector) -> Vector {
        each(a, b, u32::wrapping_mul)
    }

    #[inline(always)]
    fn high(self, a: Vector, b: Vector) -> Vector {
        each(a, b, |x, y| ((u64::from(x) * u64::from(y)) >> 32) as u32)
    }

    #[inline(always)]
    fn transposed(self, rows: [Vector; LANES]) -> [Vector; LANES] {
        from_fn(|i| Vector(from_fn(|j| rows[j].0[i])))
    }
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::__m256i;

    use pulp::cast;
    use pulp::x86::V3;

    use super::{LANES, Lanes, Vector};

    #[inline(always)]
    fn register(a: Vector) -> __m256i {
        cast(a.0)
    }

    #[inline(always)]
    fn vector(a: __m256i) -> Vector {
        Vector(cast(a))
    }

    macro_rules! instruction {
        ($name:ident, $intrinsic:ident) => {
            #[inline(always)]
            fn $name(self, a: Vector, b: Vector) -> Vector {
                vector(self.avx2.$intrinsic(register(a), register(b)))
            }
        };
    }

    impl Lanes for V3 {
        instruction!(add, _mm256_add_epi32);
        instruction!(sub, _mm256_sub_epi32);
        instruction!(min, _mm256_min_epu32);
        instruction!(low, _mm256_mullo_epi32);

        /// The instruction multiplies only the even lanes, so the odd ones move down for a second.
        #[inline(always)]
        fn high(self, a: Vector, b: Vector) -> Vector {
            const ODD_DOWN: i32 = 0b11_11_01_01;
            let simd = self.avx2;
            let even = simd._mm256_mul_epu32(register(a), register(b));
            let odd = simd._mm256_mul_epu32(
                simd._mm256_shuffle_epi32::<ODD_DOWN>(register(a)),
                simd._mm256_shuffle_epi32::<ODD_DOWN>(register(b)),
            );
            let even = simd._mm256_shuffle_epi32::<ODD_DOWN>(even);
            vector(simd._mm256_blend_epi32::<0b1010_1010>(even, odd))
        }

        /// Interleaves words, then pairs of them, then halves.
        #[inline(always)]
        fn transposed(self, mut rows: [Vector; LANES]) -> [Vector; LANES] {
            let simd = self.avx2;
            let mut words = [register(Vector::ZERO); LANES];
            for i in [0, 2, 4, 6] {
                words[i] = simd._mm256_unpacklo_epi32(register(rows[i]), register(rows[i + 1]));
                words[i + 1] = simd._mm256_unpackhi_epi32(register(rows[i]), register(rows[i + 1]));
            }
            let mut pairs = words;
            for (from, to) in [(0, 0), (1, 2), (4, 4), (5, 6)] {
                pairs[to] = simd._mm256_unpacklo_epi64(words[from], words[from + 2]);
                pairs[to + 1] = simd._mm256_unpackhi_epi64(words[from], words[from + 2]);
            }
            for i in 0..4 {
                rows[i] = vector(simd._mm256_permute2x128_si256::<0x20>(pairs[i], pairs[i + 4]));
                rows[i + 4] =
                    vector(simd._mm256_permute2x128_si256::<0x31>(pairs[i], pairs[i + 4]));
            }
            rows
        }
    }
}
