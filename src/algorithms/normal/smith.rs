//! The Smith form (Kannan and Bachem, 1979): Hermite forms of the rows and of the columns in turn
//! make the matrix diagonal, and then gcds make each entry divide the next.

use super::rows::merge_rows;
use super::{Eliminate, divisor_chain, hermite, hermite_with_transform};
use crate::algorithms::Over;
use crate::base::context::checkpoint;
use crate::base::matrix::{Matrix, complement};
use crate::base::ring::{Ring, exact};

/// `U·A·V` has this diagonal, and then zeros.
pub struct Smith<E> {
    pub diagonal: Vec<E>,
    pub u: Matrix<E>,
    pub v: Matrix<E>,
}

fn is_diagonal<R: Ring>(ring: &R, a: &Over<R>) -> bool {
    a.each_row()
        .enumerate()
        .all(|(i, row)| row.iter().enumerate().all(|(j, entry)| i == j || ring.is_zero(entry)))
}

fn nonzero_diagonal<R: Ring>(ring: &R, a: &Over<R>) -> Vec<R::Element> {
    (0..a.rows().min(a.columns()))
        .map(|i| a[(i, i)].clone())
        .take_while(|entry| !ring.is_zero(entry))
        .collect()
}

/// Makes the divisor chain in place, and tells `changing` of each pair before it becomes its gcd
/// and lcm, so that transforms can follow.
fn merge_pairs<R: Eliminate>(
    ring: &R,
    diagonal: &mut [R::Element],
    mut changing: impl FnMut([(usize, &R::Element); 2]),
) {
    for i in 0..diagonal.len() {
        checkpoint();
        for j in i + 1..diagonal.len() {
            if ring.divide(&diagonal[j], &diagonal[i]).is_none() {
                changing([(i, &diagonal[i]), (j, &diagonal[j])]);
                let gcd = ring.gcd(&diagonal[i], &diagonal[j]);
                diagonal[j] = ring.lcm(&diagonal[i], &diagonal[j]);
                diagonal[i] = gcd;
            }
        }
    }
}

/// The nonzero diagonal entries.
pub fn smith<R: Eliminate>(ring: &R, a: &Over<R>) -> Vec<R::Element> {
    let mut rest = a.clone();
    let mut ones = Vec::new();
    loop {
        // A pivot of 1 is alone in its column, so its row and column split off.
        let h = hermite(ring, &rest);
        let mut rows = Vec::new();
        let mut columns = Vec::new();
        for (i, row) in h.each_row().enumerate() {
            let pivot = row.iter().position(|entry| !ring.is_zero(entry));
            if let Some(j) = pivot
                && ring.is_one(&row[j])
            {
                rows.push(i);
                columns.push(j);
                ones.push(ring.one());
            }
        }
        rest =
            h.select(&complement(&rows, h.rows()), &complement(&columns, h.columns())).transpose();
        if is_diagonal(ring, &rest) {
            return [ones, divisor_chain(ring, nonzero_diagonal(ring, &rest))].concat();
        }
    }
}

pub fn smith_with_transforms<R: Eliminate>(ring: &R, a: &Over<R>) -> Smith<R::Element> {
    let [mut s, u] = hermite_with_transform(ring, a);
    // U, and V transposed: both take row operations.
    let mut transforms = [u, Matrix::identity(ring, a.columns())];
    let mut side = 0;
    while !is_diagonal(ring, &s) {
        let [h, step] = hermite_with_transform(ring, &s.transpose());
        s = h;
        side = 1 - side;
        transforms[side] = ring.product(&step, &transforms[side]);
    }
    let [mut u, mut v] = transforms;
    let mut diagonal = nonzero_diagonal(ring, &s);
    merge_pairs(ring, &mut diagonal, |[(i, a), (j, b)]| {
        // Column j is added to column i, the rows are merged, and column j is cleared again.
        // Each row is its two entries in those columns, and then its row of U.
        let mut first = [&[a.clone(), ring.zero()], u.row(i)].concat();
        let mut second = [&[b.clone(), b.clone()], u.row(j)].concat();
        merge_rows(ring, &mut first, &mut second, 0);
        let (sum, added) = v.target_and_source(i..i + 1, j..j + 1);
        ring.sub_scaled(sum, &ring.neg(&ring.one()), added);
        let (cleared, sum) = v.target_and_source(j..j + 1, i..i + 1);
        ring.sub_scaled(cleared, &exact(ring, &first[1], &first[0]), sum);
        let unit = exact(ring, &ring.lcm(a, b), &second[1]);
        ring.scale(&mut second, &unit);
        u.row_mut(i).clone_from_slice(&first[2..]);
        u.row_mut(j).clone_from_slice(&second[2..]);
    });
    Smith { diagonal, u, v: v.transpose() }
}
