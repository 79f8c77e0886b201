//! The roots of a polynomial whose coefficients are known by their digits, in the order of `root(f, k)`.
//!
//! Weierstrass's iteration finds them. With his corrections w, each disc of radius n·|w| that meets no other
//! holds exactly one root (Braess and Hadeler, 1973).

use crate::algebra::coefficients::Part;
use crate::algebra::coefficients::ball::{Ball, Balls};
use crate::base::context::{checkpoint, stop};
use crate::base::error::Error;
use crate::base::ring::{
    Domain, Integer, RATIONALS, Ring, Univariate, exact, horner, negate_if, product, sum,
};

/// Digits never prove a tie. One that no symmetry explains is given up at this precision.
const LAST_PRECISION: u64 = 1 << 13;

/// The reflections that are proved to take the roots of a polynomial to its roots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Mirrors {
    /// That in the real axis.
    pub horizontal: bool,
    /// That in the vertical line through the mean of the roots.
    pub vertical: bool,
}

impl Mirrors {
    /// For a monic polynomial. Each symmetry is an identity among its coefficients.
    pub fn of<R: Domain + Clone>(
        ring: &R,
        f: &[R::Element],
        conjugate: impl Fn(&R::Element) -> Option<R::Element>,
    ) -> Mirrors {
        let Some(mirrored) = f.iter().map(conjugate).collect::<Option<Vec<_>>>() else {
            return Mirrors::default();
        };
        let degree = f.len() - 1;
        let count = sum(ring, (0..2 * degree).map(|_| ring.one()));
        let middle =
            ring.neg(&exact(ring, &ring.add(&f[degree - 1], &mirrored[degree - 1]), &count));
        let [centred, opposite] =
            [f, &mirrored].map(|g| Univariate(ring.clone()).shifted(g, &middle));
        let agrees = |k: usize| {
            let other = negate_if(ring, (degree - k) % 2 == 1, opposite[k].clone());
            ring.is_zero(&ring.sub(&centred[k], &other))
        };
        Mirrors {
            horizontal: f.iter().zip(&mirrored).all(|(a, b)| ring.is_zero(&ring.sub(a, b))),
            vertical: (0..degree).all(agrees),
        }
    }
}

fn correction(f: &[Ball], points: &[Ball], k: usize, balls: Balls) -> Option<Ball> {
    let others = points.iter().enumerate().filter(|&(j, _)| j != k);
    let gaps = product(&balls, others.map(|(_, other)| balls.sub(&points[k], other)));
    balls.quotient(&horner(&balls, f.iter().cloned(), &points[k]), &gaps)
}

/// Discs that do not meet, with one root of a monic polynomial in each.
fn isolated(f: &[Ball], balls: Balls) -> Option<Vec<Ball>> {
    let degree = f.len() - 1;
    let centre_of = |ball: Ball| Ball { radius: Integer::ZERO, ..ball };
    // The points start on a spiral that has no symmetry, at about the size of the greatest root.
    let whole_bits = |k: usize| f[k].bound().bits().saturating_sub(balls.precision);
    let size = (0..degree).map(|k| whole_bits(k).div_ceil((degree - k) as u64)).max()?;
    let tenths = |k: i64| balls.rational(&RATIONALS.fraction(&k.into(), &10.into()));
    let turn = balls.add(&tenths(4), &tenths(9).times_imaginary());
    let first = balls.mul(&turn, &balls.rational(&(Integer::ONE << size).into()));
    let spiral = std::iter::successors(Some(first), |point| Some(balls.mul(point, &turn)));
    let mut points = Vec::from_iter(spiral.take(degree).map(centre_of));
    for _ in 0..balls.precision + degree as u64 * size {
        checkpoint();
        let mut has_moved = false;
        for k in 0..degree {
            let step = correction(f, &points, k, balls)?;
            if !step.may_be_zero() {
                points[k] = centre_of(balls.sub(&points[k], &step));
                has_moved = true;
            }
        }
        if !has_moved {
            break;
        }
    }
    let disc = |k: usize| {
        let radius = correction(f, &points, k, balls)?.bound() * Integer::from(degree);
        Some(Ball { radius, ..points[k].clone() })
    };
    let discs: Vec<Ball> = (0..degree).map(disc).collect::<Option<_>>()?;
    (0..degree).all(|k| only_meeting(&discs[k], &discs, balls).is_some()).then_some(discs)
}

/// The place of the disc that a ball meets, if there is just one.
fn only_meeting(ball: &Ball, discs: &[Ball], balls: Balls) -> Option<usize> {
    let mut meeting = (0..discs.len()).filter(|&k| balls.sub(ball, &discs[k]).may_be_zero());
    meeting.next().filter(|_| meeting.next().is_none())
}

/// The place of each root in their order, if the discs and the mirrors show it.
fn places(f: &[Ball], discs: &[Ball], mirrors: Mirrors, balls: Balls) -> Option<Vec<usize>> {
    let degree = discs.len();
    let conjugate_of =
        |k: usize| only_meeting(&discs[k].conjugate(), discs, balls).filter(|_| mirrors.horizontal);
    let twice_mean =
        balls.neg(&balls.add(&f[degree - 1], &f[degree - 1].conjugate())).over(degree as u64);
    let is_on_vertical = |k: usize| {
        let reflected = balls.sub(&twice_mean, &discs[k].conjugate());
        mirrors.vertical && only_meeting(&reflected, discs, balls) == Some(k)
    };
    let is_real = |k: usize| match discs[k].sign(Part::Imaginary) {
        Some(_) => Some(false),
        None => (conjugate_of(k) == Some(k)).then_some(true),
    };
    let comes_before = |j: usize, k: usize| {
        if j == k || is_real(j)? != is_real(k)? {
            return Some(j != k && is_real(j)?);
        }
        let gap = balls.sub(&discs[k], &discs[j]);
        let is_tie = || conjugate_of(j) == Some(k) || is_on_vertical(j) && is_on_vertical(k);
        Some(gap.sign(Part::Real).or_else(|| gap.sign(Part::Imaginary).filter(|_| is_tie()))? > 0)
    };
    let place = |k| (0..degree).map(|j| comes_before(j, k).map(usize::from)).sum();
    (0..degree).map(place).collect()
}

/// One root of a monic square-free polynomial, by its index from 0. It is missing while the precision is too
/// low.
pub fn enclose_root(f: &[Ball], index: usize, mirrors: Mirrors, balls: Balls) -> Option<Ball> {
    let found = isolated(f, balls).and_then(|mut discs| {
        let places = places(f, &discs, mirrors, balls)?;
        Some(discs.swap_remove(places.iter().position(|&place| place == index)?))
    });
    if found.is_none() && balls.precision >= LAST_PRECISION {
        stop(Error::too_large(format!("{LAST_PRECISION} bits do not put these roots in order")));
    }
    found
}
