//! Forms and systems modulo any n. Each residue is a unit times a divisor of n, its normal form.

use std::ops::Range;

use super::rows::{merge_rows, reduce_above};
use super::{Smith, smith_with_transforms, solution_lattice};
use crate::base::context::{checkpoint, paced};
use crate::base::matrix::Matrix;
use crate::base::ring::{GcdDomain, Integer, Integers, Residues, Ring, exact};

/// A unit that takes `a` to its gcd with the modulus.
fn normalising_unit(ring: &Residues, a: &Integer) -> Integer {
    let n = ring.modulus();
    let gcd = Integers.gcd(a, n);
    let period = exact(&Integers, n, &gcd);
    let first = exact(&Integers, a, &gcd).inverse_modulo(&period).unwrap_or(Integer::ONE);
    // Every number in this class takes `a` to the gcd, but not every one is a unit modulo n.
    let mut candidates = std::iter::successors(Some(first), |unit| Some(unit + &period));
    candidates.find(|unit| Integers.gcd(unit, n).is_one()).expect("every class holds a unit")
}

fn reduce_row(ring: &Residues, row: &mut [Integer]) {
    checkpoint();
    for entry in row {
        *entry = ring.reduce(entry);
    }
}

/// Brings these columns to echelon form from row `k` down. Returns the new pivots.
fn eliminate(
    ring: &Residues,
    a: &mut Matrix<Integer>,
    mut k: usize,
    columns: Range<usize>,
) -> Vec<usize> {
    let mut pivots = Vec::new();
    for j in columns {
        let Some(found) = (k..a.rows()).find(|&i| !a[(i, j)].is_zero()) else { continue };
        a.swap_rows(k, found);
        let mut pivot_row = a.row(k).to_vec();
        for i in k..a.rows() {
            checkpoint();
            if i > k && !a[(i, j)].is_zero() {
                merge_rows(&Integers, &mut pivot_row, a.row_mut(i), j);
                reduce_row(ring, a.row_mut(i));
                reduce_row(ring, &mut pivot_row);
            }
            let unit = normalising_unit(ring, &pivot_row[j]);
            if !unit.is_one() {
                ring.scale(&mut pivot_row, &unit);
            }
        }
        a.row_mut(k).clone_from_slice(&pivot_row);
        pivots.push(j);
        k += 1;
    }
    pivots
}

/// The Hermite form of the first `columns` columns; the others take the same row operations.
///
/// While there are zero rows, they receive the multiples that lose a pivot. That gives Howell's
/// form (1986), which depends on the row module alone.
pub fn hermite(ring: &Residues, mut a: Matrix<Integer>, columns: usize) -> Matrix<Integer> {
    let mut pivots = eliminate(ring, &mut a, 0, 0..columns);
    let mut k = 0;
    while let Some(&j) = pivots.get(k) {
        checkpoint();
        let spare = pivots.len();
        let annihilator = exact(&Integers, ring.modulus(), &a[(k, j)]);
        if spare < a.rows() && !a[(k, j)].is_one() {
            let (zero_row, row) = a.target_and_source(spare..spare + 1, k..k + 1);
            ring.sub_scaled(zero_row, &annihilator, row);
            pivots.splice(k + 1.., eliminate(ring, &mut a, k + 1, j + 1..columns));
        }
        for i in paced(0..k) {
            if !a[(i, j)].is_zero() {
                reduce_above(&Integers, &mut a, i, (k, j));
                reduce_row(ring, a.row_mut(i));
            }
        }
        k += 1;
    }
    a
}

/// The Smith form of the lifted matrix, with its diagonal normalised.
pub fn smith(ring: &Residues, a: &Matrix<Integer>) -> Smith<Integer> {
    let Smith { mut diagonal, u, v } = smith_with_transforms(&Integers, a);
    let mut u = u.map(|entry| ring.reduce(entry));
    let v = v.map(|entry| ring.reduce(entry));
    for (i, entry) in diagonal.iter_mut().enumerate() {
        let unit = ring.reduce(&normalising_unit(ring, entry));
        ring.scale(u.row_mut(i), &unit);
        *entry = ring.reduce(&(&*entry * unit));
    }
    Smith { diagonal, u, v }
}

/// Generators, as rows, of the solutions of `A·x = 0`.
pub fn kernel(ring: &Residues, a: &Matrix<Integer>) -> Matrix<Integer> {
    let lattice = solution_lattice(&Integers, a, ring.modulus());
    let rows: Vec<_> = (0..a.columns()).filter(|&i| lattice[(i, i)] != *ring.modulus()).collect();
    lattice.select_rows(&rows)
}

/// For `[A | c]`: a solution, or else `z` with `z·A = 0` and `z·c ≠ 0`. There is always one of the
/// two.
pub fn solve(ring: &Residues, augmented: &Matrix<Integer>) -> Result<Vec<Integer>, Vec<Integer>> {
    let rows = augmented.rows();
    let unknowns = augmented.columns() - 1;
    let lattice = solution_lattice(&Integers, augmented, ring.modulus());
    if lattice[(unknowns, unknowns)].is_one() {
        let kernel = lattice.block(0..unknowns, 0..unknowns);
        let mut x: Vec<_> = lattice.row(unknowns)[..unknowns].iter().map(|entry| -entry).collect();
        // Reducing by the kernel leaves the least solution.
        for (i, row) in kernel.each_row().enumerate().rev() {
            let multiple = x[i].div_mod_floor(&row[i]).0;
            Integers.sub_scaled(&mut x, &multiple, row);
        }
        return Ok(x);
    }
    let candidates = kernel(ring, &augmented.block(0..rows, 0..unknowns).transpose());
    let c = augmented.column(unknowns);
    let refutes = candidates.each_row().find(|z| !ring.dot(z, &c).is_zero());
    Err(refutes.expect("a system with no solution has a certificate").to_vec())
}
