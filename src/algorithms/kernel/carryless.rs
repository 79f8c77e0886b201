//! Products of polynomials over GF(2) that are packed in words: by the processor's carry-less
//! multiplication, and in plain code that tests compare it with.

use pulp::Arch;

/// A way to sum the carry-less products of pairs of words.
pub trait Carryless: Copy {
    /// `a[0]·b[0] + a[1]·b[1] + …`.
    fn dot(self, a: &[u64], b: &[u64]) -> u128;
}

/// Work that is compiled once for each [`Carryless`].
pub trait WithCarryless {
    fn run(self, products: impl Carryless);
}

/// Runs `work` with the instruction, if the processor has it and `arch` is not the portable one.
pub fn with_carryless(arch: Arch, work: impl WithCarryless) {
    #[cfg(target_arch = "x86_64")]
    if !matches!(arch, Arch::Scalar)
        && let Some(instruction) = x86::Instruction::try_new()
    {
        return instruction.vectorize(
            #[inline(always)]
            || work.run(instruction),
        );
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = arch;
    work.run(Portable);
}

#[derive(Clone, Copy)]
struct Portable;

impl Carryless for Portable {
    /// Takes four bits of one factor at a time, with a table of the other's multiples.
    fn dot(self, a: &[u64], b: &[u64]) -> u128 {
        let mut sum = 0;
        for (&x, &y) in a.iter().zip(b) {
            let mut multiples = [0u128; 16];
            for k in 1..16 {
                multiples[k] = multiples[k / 2] << 1 ^ if k % 2 == 1 { x.into() } else { 0 };
            }
            let mut product = 0;
            for shift in (0..64).step_by(4).rev() {
                product = product << 4 ^ multiples[(y >> shift & 15) as usize];
            }
            sum ^= product;
        }
        sum
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::{__m128i, _mm_clmulepi64_si128};

    use pulp::cast;

    pulp::simd_type!({
        /// A value of this type exists only if the processor has these instructions.
        pub struct Instruction {
            sse2: f!("sse2"),
            avx2: f!("avx2"),
            bmi2: f!("bmi2"),
            carryless: f!("pclmulqdq"),
        }
    });

    impl Instruction {
        /// The product of the lower words for `HALVES` = 0, and of the upper ones for 0x11.
        #[inline(always)]
        #[expect(unsafe_code, reason = "pulp has no safe form of this instruction")]
        fn product<const HALVES: i32>(self, a: [u64; 2], b: [u64; 2]) -> __m128i {
            // SAFETY: the instruction touches no memory, and `self` proves that the processor has it.
            unsafe { _mm_clmulepi64_si128::<HALVES>(cast(a), cast(b)) }
        }
    }

    impl super::Carryless for Instruction {
        #[inline(always)]
        fn dot(self, a: &[u64], b: &[u64]) -> u128 {
            let (b_pairs, b_last) = b[..a.len()].as_chunks();
            let (a_pairs, a_last) = a.as_chunks();
            let mut sum = self.sse2._mm_setzero_si128();
            for (&x, &y) in a_pairs.iter().zip(b_pairs) {
                let both =
                    self.sse2._mm_xor_si128(self.product::<0>(x, y), self.product::<0x11>(x, y));
                sum = self.sse2._mm_xor_si128(sum, both);
            }
            if let ([x], [y]) = (a_last, b_last) {
                sum = self.sse2._mm_xor_si128(sum, self.product::<0>([*x, 0], [*y, 0]));
            }
            cast(sum)
        }
    }
}
