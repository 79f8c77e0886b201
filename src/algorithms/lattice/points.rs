//! The points of a shifted lattice within bounds on their coordinates (after Lenstra, 1983).
//!
//! The basis is reduced, and its coefficients are fixed one at a time, the longest vector first.
//! Linear programming drops each choice that leaves no real point, so no box is ever scanned.

use std::ops::ControlFlow;

use super::Reduced;
use super::polyhedron::Polyhedron;
use crate::algorithms::echelon::pick;
use crate::algorithms::normal::hermite;
use crate::base::context::reserve;
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Integers, Ring, exact};

/// The least and the greatest value of a coordinate, where it has them.
pub type Bounds = [Option<Integer>; 2];

/// The points in lexicographic order, or `None` if there are infinitely many. The rows of `basis`
/// are independent.
pub fn points(
    shift: &[Integer],
    basis: &Matrix<Integer>,
    bounds: &[Bounds],
) -> Option<Vec<Vec<Integer>>> {
    let confined = confined_coordinates(basis, bounds);
    let projection = hermite(&Integers, &basis.select_columns(&confined));
    if projection.rows() == basis.rows() {
        return Some(all_points(shift, basis, bounds));
    }
    // Some lattice vector leaves the confined coordinates alone and moves the others away from
    // their bounds. So if the confined ones can be met at all, there are infinitely many points.
    let shift = pick(shift, &confined);
    let bounds = pick(bounds, &confined);
    let has_point =
        search(&shift, &projection, &bounds, &mut |_| ControlFlow::Break(())).is_break();
    if has_point { None } else { Some(Vec::new()) }
}

/// For bounds that leave a bounded region.
fn all_points(shift: &[Integer], basis: &Matrix<Integer>, bounds: &[Bounds]) -> Vec<Vec<Integer>> {
    let mut found = Vec::new();
    let _ = search(shift, basis, bounds, &mut |point| {
        reserve(found.len() as f64 * (2 * point.len() + 2) as f64 * size_of::<Integer>() as f64);
        found.push(point.to_vec());
        ControlFlow::Continue(())
    });
    found.sort();
    found
}

/// One row `(constant, coefficients)` that must not be negative per bound.
fn constraints(shift: &[Integer], basis: &Matrix<Integer>, bounds: &[Bounds]) -> Matrix<Integer> {
    let mut rows = Vec::new();
    for (j, [least, most]) in bounds.iter().enumerate() {
        for (end, sign) in [(least, 1), (most, -1)] {
            if let Some(end) = end {
                let row = [&shift[j] - end].into_iter().chain(basis.column(j));
                rows.push(row.map(|entry| entry * Integer::from(sign)).collect());
            }
        }
    }
    Matrix::stack(basis.rows() + 1, rows)
}

/// The coordinates that cannot grow without end.
fn confined_coordinates(basis: &Matrix<Integer>, bounds: &[Bounds]) -> Vec<usize> {
    let bounded: Vec<_> = (0..bounds.len()).filter(|&j| bounds[j] != [None, None]).collect();
    let directions = hermite(&Integers, &basis.select_columns(&bounded));
    // With every bound at 0, what is left are the directions in which the region has no end.
    let cone: Vec<Bounds> = bounded
        .iter()
        .map(|&j| bounds[j].each_ref().map(|end| end.as_ref().map(|_| Integer::ZERO)))
        .collect();
    let can_escape = |k: usize| {
        let mut cone = cone.clone();
        cone[k] = match cone[k] {
            [Some(_), Some(_)] => return false,
            [Some(_), None] => [Some(Integer::ONE), None],
            _ => [None, Some(-Integer::ONE)],
        };
        let origin = vec![Integer::ZERO; cone.len()];
        Polyhedron::new(&constraints(&origin, &directions, &cone)).is_some()
    };
    (0..bounded.len()).filter(|&k| !can_escape(k)).map(|k| bounded[k]).collect()
}

type Visitor<'a> = &'a mut dyn FnMut(&[Integer]) -> ControlFlow<()>;

/// For bounds that leave a bounded region.
fn search(
    shift: &[Integer],
    basis: &Matrix<Integer>,
    bounds: &[Bounds],
    visit: Visitor,
) -> ControlFlow<()> {
    // Stretching the narrow coordinates makes the region round, which is what reduction suits.
    let width = |[least, most]: &Bounds| Some((most.as_ref()? - least.as_ref()?).bits());
    let widest =
        bounds.iter().filter_map(width).chain(shift.iter().map(Integer::bits)).max().unwrap_or(0);
    let weights: Vec<_> = bounds
        .iter()
        .map(|ends| Integer::ONE << (widest - width(ends).unwrap_or(widest)))
        .collect();
    let rows = basis.rows();
    let columns = basis.columns();
    let stretched = Matrix::from_fn(rows, columns, |i, j| &basis[(i, j)] * &weights[j]);
    let reduced = Reduced::new(Integers, stretched).into_basis();
    let basis =
        Matrix::from_fn(rows, columns, |i, j| exact(&Integers, &reduced[(i, j)], &weights[j]));
    match Polyhedron::new(&constraints(shift, &basis, bounds)) {
        Some(region) => descend(&region, shift, &basis, basis.rows(), visit),
        None => ControlFlow::Continue(()),
    }
}

/// Fixes the last of the `free` coefficients in every way, and then the others. The values that
/// leave a real point are an interval, so it walks outwards from one.
fn descend(
    region: &Polyhedron,
    point: &[Integer],
    basis: &Matrix<Integer>,
    free: usize,
    visit: Visitor,
) -> ControlFlow<()> {
    let Some(sample) = region.sample() else { return visit(point) };
    let downwards = (sample.clone(), -Integer::ONE);
    let upwards = (sample + Integer::ONE, Integer::ONE);
    for (mut value, step) in [downwards, upwards] {
        while let Some(slice) = region.fixed(&value) {
            let mut moved = point.to_vec();
            Integers.sub_scaled(&mut moved, &-&value, basis.row(free - 1));
            descend(&slice, &moved, basis, free - 1, visit)?;
            value = value + &step;
        }
    }
    ControlFlow::Continue(())
}
