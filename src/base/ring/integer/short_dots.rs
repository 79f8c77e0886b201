//! Rows times columns for integers of one or two limbs, each of which is unpacked only once.

use super::Integer;
use crate::base::context::parallel;

/// The limbs of a magnitude, and whether the number is negative.
type Unpacked<const LIMBS: usize> = ([u64; LIMBS], bool);

fn unpacked<const LIMBS: usize>(n: &Integer) -> Unpacked<LIMBS> {
    let mut limbs = [0; LIMBS];
    n.write_limbs(&mut limbs);
    (limbs, n.is_negative())
}

/// `SUM` is one more than twice `LIMBS`, which hold every magnitude.
pub fn dots<const LIMBS: usize, const SUM: usize>(
    rows: &[Integer],
    columns: &[Integer],
    inner: usize,
) -> Vec<Integer> {
    let [rows, columns] =
        [rows, columns].map(|all| Vec::from_iter(all.iter().map(unpacked::<LIMBS>)));
    let width = columns.len() / inner;
    parallel::map(rows.len() / inner * width, 2 * LIMBS * inner + 10, |k| {
        dot::<LIMBS, SUM>(&rows[k / width * inner..][..inner], &columns[k % width * inner..])
    })
}

/// Sums in two's complement.
fn dot<const LIMBS: usize, const SUM: usize>(
    row: &[Unpacked<LIMBS>],
    column: &[Unpacked<LIMBS>],
) -> Integer {
    let mut sum = [0; SUM];
    for ((a, a_is_negative), (b, b_is_negative)) in row.iter().zip(column) {
        let mut product = [0; SUM];
        for i in 0..LIMBS {
            let mut carry = 0;
            for j in 0..LIMBS {
                (product[i + j], carry) = a[i].carrying_mul_add(b[j], product[i + j], carry);
            }
            product[i + LIMBS] = carry;
        }
        add_signed(&mut sum, &product, a_is_negative != b_is_negative);
    }
    let is_negative = (sum[SUM - 1] as i64) < 0;
    let mut size = [0; SUM];
    add_signed(&mut size, &sum, is_negative);
    Integer::from_limbs(is_negative, &size)
}

#[inline(always)]
fn add_signed<const SUM: usize>(sum: &mut [u64; SUM], term: &[u64; SUM], subtracts: bool) {
    let complement = u64::from(subtracts).wrapping_neg();
    let mut carry = subtracts;
    for (limb, term) in sum.iter_mut().zip(term) {
        (*limb, carry) = limb.carrying_add(term ^ complement, carry);
    }
}
