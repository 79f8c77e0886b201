//! Minor expansion for a small matrix of long integers, where each minor is one sum of products.

use crate::base::context::checkpoint;
use crate::base::matrix::Matrix;
use crate::base::ring::Integer;
use crate::base::ring::integer::signed_dot;

/// The minor on some columns and the last rows stands at the number whose bits are those columns.
pub fn of_long_entries(a: &Matrix<Integer>) -> Integer {
    let n = a.rows();
    let mut minors = Vec::with_capacity(1 << n);
    minors.push(Integer::ONE);
    for columns in 1..1usize << n {
        checkpoint();
        let row = a.row(n - columns.count_ones() as usize);
        let used = (0..n).filter(|j| columns >> j & 1 == 1).enumerate();
        let minor = if columns.is_power_of_two() {
            row[columns.ilog2() as usize].clone()
        } else {
            signed_dot(used.map(|(place, j)| (&row[j], &minors[columns ^ 1 << j], place % 2 == 1)))
        };
        minors.push(minor);
    }
    minors.pop().expect("the empty minor is there")
}
