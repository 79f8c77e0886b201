//! Every instruction set that this processor has, against plain `i128` arithmetic.

use super::vector::{Dot, SubScaled};
use pulp::Arch;

use super::*;
use crate::base::context::Random;

const MODULI: [u32; 4] = [2, 3, 65521, (1 << MODULUS_BITS) - 3];

fn instruction_sets() -> Vec<Arch> {
    #[cfg(target_arch = "x86_64")]
    let narrower = pulp::x86::V3::try_new().map(Arch::V3);
    #[cfg(not(target_arch = "x86_64"))]
    let narrower = None;
    [Arch::Scalar, Arch::new()].into_iter().chain(narrower).collect()
}

/// Random residues, or else the largest odd ones, which are the first to lose a bit in a sum.
fn residues(random: &mut Random, count: usize, p: u32, extreme: bool) -> Vec<f64> {
    let half = i64::from(p / 2);
    (0..count).map(|_| if extreme { half | 1 } else { random.within(half) } as f64).collect()
}

fn exact_dot(a: &[f64], b: impl IntoIterator<Item = f64>) -> i128 {
    a.iter().zip(b).map(|(&x, y)| x as i128 * y as i128).sum()
}

fn assert_residue(found: f64, exact: i128, p: u32) {
    assert!(found.abs() <= f64::from(p / 2 + 2) && found.fract() == 0.0, "{found} modulo {p}");
    assert_eq!((exact - found as i128) % i128::from(p), 0, "{found} for {exact} modulo {p}");
}

fn each_setting(mut check: impl FnMut(Arch, u32, &mut dyn FnMut(usize) -> Vec<f64>)) {
    let mut random = Random::from_seed(1);
    for arch in instruction_sets() {
        for (p, extreme) in MODULI.into_iter().flat_map(|p| [(p, false), (p, true)]) {
            check(arch, p, &mut |count| residues(&mut random, count, p, extreme));
        }
    }
}

#[test]
fn products_are_exact_for_ragged_tiles_and_deep_sums() {
    each_setting(|arch, p, draw| {
        for (rows, inner, columns) in [(1, 1, 1), (3, 0, 2), (9, 300, 17), (70, 129, 35)] {
            let stride = columns + 2;
            let left = draw(rows * inner);
            let right = draw(inner * columns);
            let before = draw(rows * stride);
            let mut after = before.clone();
            let packed = Packed::for_arch(arch, (inner, columns), |i, j, run| {
                run.copy_from_slice(&right[i * columns + j..][..run.len()])
            });
            multiply_add(&mut after, (stride, 1), &left, &packed, Some(Modulus::new(p)));
            for (index, (&old, &new)) in before.iter().zip(&after).enumerate() {
                let i = index / stride;
                let j = index % stride;
                if j == 0 || j > columns {
                    assert_eq!(old, new);
                } else {
                    let column = (0..inner).map(|k| right[k * columns + j - 1]);
                    assert_residue(new, old as i128 + exact_dot(&left[i * inner..], column), p);
                }
            }
        }
    });
}

#[test]
fn vector_operations_are_exact() {
    each_setting(|arch, p, draw| {
        let modulus = Modulus::new(p);
        for length in [0, 1, 7, 8, 25, 5000] {
            let a = draw(length);
            let b = draw(length);
            let factor = draw(1)[0];
            let exact = exact_dot(&a, b.iter().copied());
            assert_residue(arch.dispatch(Dot { modulus, a: &a, b: &b }), exact, p);
            assert_residue(
                Compact::new(&a, 1, length).apply_on(arch, &b, Some(modulus))[0],
                exact,
                p,
            );
            let mut target = a.clone();
            arch.dispatch(SubScaled { modulus, target: &mut target, factor, source: &b });
            for k in 0..length {
                assert_residue(target[k], a[k] as i128 - factor as i128 * b[k] as i128, p);
            }
        }
    });
}

#[test]
fn compact_matrices_hold_entries_on_both_sides_of_16_bits() {
    let rows = 75;
    let columns = 131;
    let random = &mut Random::from_seed(1);
    for arch in instruction_sets() {
        for last in [32767.0, 32768.0, -32768.0, -32769.0] {
            let mut a = residues(random, rows * columns, 65521, false);
            a[rows * columns - 1] = last;
            let vector = residues(random, columns, MODULI[3], true);
            let found = Compact::new(&a, rows, columns).apply_on(arch, &vector, None);
            let exact = a.chunks(columns).map(|row| exact_dot(row, vector.clone()) as f64);
            assert_eq!(found, exact.collect::<Vec<_>>());
        }
    }
}

#[test]
fn narrow_products_are_exact_at_the_largest_sizes() {
    let mut random = Random::from_seed(1);
    for (arch, bits) in instruction_sets()
        .into_iter()
        .flat_map(|arch| [[8, 15], [12, 11], [12, 12], [15, 15]].map(|bits| (arch, bits)))
    {
        for (rows, inner, columns, sign) in
            [(1, 1, 1, 0), (9, 601, 17, 0), (5, 600, 70, 1), (3, 257, 33, -1)]
        {
            let mut draw = |count, bits: u64, sign: i64| -> Vec<f64> {
                let most = (1 << bits) - 1;
                (0..count)
                    .map(|_| if sign == 0 { random.within(most) } else { sign * most } as f64)
                    .collect()
            };
            let left = draw(rows * inner, bits[0], sign);
            let right = draw(inner * columns, bits[1], -sign.abs());
            let read = |i: usize, column: usize, run: &mut [i64]| {
                to_words(run, &right[i * columns + column..])
            };
            let Some(narrow) = Narrow::for_arch(arch, (inner, columns), bits, read) else {
                assert!(matches!(arch, Arch::Scalar) || !cfg!(target_arch = "x86_64"));
                continue;
            };
            let mut found = vec![0.0; rows * columns];
            narrow.multiply_add(&mut found, &left);
            for (index, &sum) in found.iter().enumerate() {
                let column = (0..inner).map(|k| right[k * columns + index % columns]);
                assert_eq!(
                    sum as i128,
                    exact_dot(&left[index / columns * inner..], column),
                    "{bits:?}"
                );
            }
        }
    }
}

/// Compares a dot product with shifts and exclusive ors, a bit at a time.
struct BitByBit<'a>(&'a [u64], &'a [u64]);

impl WithCarryless for BitByBit<'_> {
    fn run(self, products: impl Carryless) {
        let mut expected = 0u128;
        for (&x, &y) in self.0.iter().zip(self.1) {
            for bit in (0..64).filter(|bit| y >> bit & 1 == 1) {
                expected ^= u128::from(x) << bit;
            }
        }
        assert_eq!(products.dot(self.0, self.1), expected);
    }
}

#[test]
fn the_carryless_instruction_and_its_portable_twin_agree() {
    let random = &mut Random::from_seed(5);
    for arch in instruction_sets() {
        for length in 0..8 {
            let [a, b] = [(); 2].map(|()| Vec::from_iter((0..length).map(|_| random.word())));
            with_carryless(arch, BitByBit(&a, &b));
            with_carryless(arch, BitByBit(&vec![u64::MAX; length], &b));
        }
    }
}
