//! One point, the best, all, or their number, in the bounded, non-negative part of a shifted lattice.

use std::convert::Infallible;
use std::ops::ControlFlow;

use super::coset::{Coset, advance};
use super::polygon::count_in;
use super::slices::{Slice, each_slice};
use crate::base::ring::Integer;

/// Points at even distances.
pub struct Segment {
    pub first: Vec<Integer>,
    pub step: Vec<Integer>,
    pub count: Integer,
}

/// The points of a slice of at most one dimension, if it has any.
fn run_in(mut slice: Slice) -> Option<Segment> {
    if slice.dimension() == 0 {
        let step = vec![Integer::ZERO; slice.shift.len()];
        return Some(Segment { first: slice.shift, step, count: Integer::ONE });
    }
    let [least, most] = slice.range();
    if least > most {
        return None;
    }
    let step = slice.basis.row(0).to_vec();
    advance(&mut slice.shift, &least, &step);
    Some(Segment { first: slice.shift, step, count: most - least + Integer::ONE })
}

fn visit_all(coset: &Coset, dimension: usize, mut visit: impl FnMut(Slice)) {
    let Some(rounded) = coset.rounded() else { return };
    let _ = each_slice::<Infallible>(&rounded, dimension, &mut |slice| {
        visit(slice);
        ControlFlow::Continue(())
    });
}

pub fn each_run(coset: &Coset, mut visit: impl FnMut(Segment)) {
    visit_all(coset, 1, |slice| {
        if let Some(run) = run_in(slice) {
            visit(run);
        }
    });
}

pub fn count(coset: &Coset) -> Integer {
    let mut total = Integer::ZERO;
    visit_all(coset, 2, |slice| total = &total + count_in(slice));
    total
}

pub fn any_point(coset: &Coset) -> Option<Vec<Integer>> {
    let rounded = coset.rounded()?;
    if let Some(point) = rounded.point_by_rounding() {
        return Some(point);
    }
    let found = each_slice(&rounded, 1, &mut |slice| match run_in(slice) {
        Some(run) => ControlFlow::Break(run.first),
        None => ControlFlow::Continue(()),
    });
    found.break_value()
}

/// A point at which one coordinate is greatest. Each try asks for a value, and so has a part of its
/// own shape to round. The tries go down from the real bound in growing strides, and then bisect.
pub fn highest_point(coset: &Coset, coordinate: usize) -> Option<Vec<Integer>> {
    let mut best = any_point(coset)?;
    let mut demanding = coset.rounded()?;
    let mut bound = coset.height(&mut coset.relaxation()?, coordinate);
    let mut stride = Integer::ZERO;
    while best[coordinate] < bound {
        let half = (&bound - &best[coordinate]) >> 1;
        let demand = &bound - half.min(stride.clone());
        demanding.shift[coordinate] = &coset.shift[coordinate] - &demand;
        if let Some(point) = any_point(&demanding) {
            best = point;
            best[coordinate] = &best[coordinate] + demand;
        } else {
            bound = demand - Integer::ONE;
            stride = (stride << 1) + Integer::ONE;
        }
    }
    Some(best)
}
