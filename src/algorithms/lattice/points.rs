//! The points of a shifted lattice within bounds on their coordinates.
//!
//! The basis is reduced, and its coefficients are fixed one at a time, the longest vector first.
//! Linear programming drops each choice that leaves no real point, so no box is ever scanned.

use std::ops::ControlFlow;

use super::Reduced;
use super::polyhedron::Polyhedron;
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
    let mut found = Vec::new();
    if projection.rows() == basis.rows() {
        let _ = search(shift, basis, bounds, &mut |point| {
            reserve(
                found.len() as f64 * (2 * point.len() + 2) as f64 * size_of::<Integer>() as f64,
            );
            found.push(point.to_vec());
            ControlFlow::Continue(())
        });
        found.sort();
        return Some(found);
    }
    // Some lattice vector leaves the confined coordinates alone and moves the others away from
    // their bounds.
    let (shift, bounds): (Vec<_>, Vec<_>) =
        confined.iter().map(|&j| (shift[j].clone(), bounds[j].clone())).unzip();
    search(&shift, &projection, &bounds, &mut |_| ControlFlow::Break(()))
        .is_continue()
        .then_some(found)
}

/// One row `(constant, coefficients)` that must not be negative per bound.
fn constraints(shift: &[Integer], basis: &Matrix<Integer>, bounds: &[Bounds]) -> Matrix<Integer> {
    let rows = bounds.iter().enumerate().flat_map(|(j, ends)| {
        ends.iter().zip([1, -1]).filter_map(move |(end, sign)| {
            let row = [&shift[j] - end.as_ref()?].into_iter().chain(basis.column(j));
            Some(row.map(|entry| entry * Integer::from(sign)).collect())
        })
    });
    Matrix::stack(basis.rows() + 1, rows)
}

/// Those that cannot grow without end.
fn confined_coordinates(basis: &Matrix<Integer>, bounds: &[Bounds]) -> Vec<usize> {
    let bounded: Vec<_> = (0..bounds.len()).filter(|&j| bounds[j] != [None, None]).collect();
    let directions = hermite(&Integers, &basis.select_columns(&bounded));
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
        Polyhedron::new(&constraints(&vec![Integer::ZERO; cone.len()], &directions, &cone))
            .is_some()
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
    let weighted = |apply: &dyn Fn(&Integer, &Integer) -> Integer, rows: &Matrix<Integer>| {
        Matrix::from_fn(rows.rows(), rows.columns(), |i, j| apply(&rows[(i, j)], &weights[j]))
    };
    let reduced =
        Reduced::new(Integers, weighted(&|entry, weight| entry * weight, basis)).into_basis();
    let basis = weighted(&|entry, weight| exact(&Integers, entry, weight), &reduced);
    match Polyhedron::new(&constraints(shift, &basis, bounds)) {
        Some(region) => descend(&region, shift, &basis, basis.rows(), visit),
        None => ControlFlow::Continue(()),
    }
}

/// The values of a coefficient that leave a real point are an interval, so it walks outwards from
/// one.
fn descend(
    region: &Polyhedron,
    point: &[Integer],
    basis: &Matrix<Integer>,
    free: usize,
    visit: Visitor,
) -> ControlFlow<()> {
    let Some(sample) = region.sample() else { return visit(point) };
    for (mut value, step) in
        [(sample.clone(), -Integer::ONE), (sample + Integer::ONE, Integer::ONE)]
    {
        while let Some(slice) = region.fixed(&value) {
            let mut moved = point.to_vec();
            Integers.sub_scaled(&mut moved, &-&value, basis.row(free - 1));
            descend(&slice, &moved, basis, free - 1, visit)?;
            value = value + &step;
        }
    }
    ControlFlow::Continue(())
}
