//! First guesses at the complex roots of a polynomial, in floats. They prove nothing.

use num_complex::Complex64;

use crate::base::context::checkpoint;
use crate::base::ring::{Gaussian, Integer};

/// The bits after the point in a guess of size 1.
const PRECISION: u64 = 48;
/// Floats serve while the logarithms of all coefficients are smaller than this.
const FLOAT_BITS: u64 = 400;
const ROUNDS: usize = 60;

/// A point, as the binary logarithm of its modulus and its argument.
type Polar = (f64, f64);

/// Points on circles whose radii the upper convex hull of the coefficients' logarithms gives
/// (Bini, 1996).
fn on_circles(f: &[Integer]) -> Vec<Polar> {
    let mut polar = Vec::new();
    let mut from = 0;
    while from + 1 < f.len() {
        checkpoint();
        let slope = |to: usize| (f[to].log2() - f[from].log2()) / (to - from) as f64;
        let candidates = (from + 1..f.len()).filter(|&to| !f[to].is_zero());
        let to =
            candidates.max_by(|&a, &b| slope(a).total_cmp(&slope(b))).expect("the last is not 0");
        // The turn keeps the points off the real line, where the iteration could never leave it.
        let angle =
            |k: usize| std::f64::consts::TAU * k as f64 / (to - from) as f64 + 0.7 + from as f64;
        polar.extend((0..to - from).map(|k| (-slope(to), angle(k))));
        from = to;
    }
    polar
}

/// A polynomial and its derivative at `z`, from the leading coefficient down.
fn horner<'a>(coefficients: impl Iterator<Item = &'a f64>, z: Complex64) -> [Complex64; 2] {
    coefficients.fold([Complex64::ZERO; 2], |[value, slope], c| [value * z + c, slope * z + value])
}

/// `f(z)/f′(z)`. Outside the unit circle it comes from the reversed polynomial, so that nothing overflows.
fn newton_step(f: &[f64], z: Complex64) -> Complex64 {
    if z.norm_sqr() <= 1.0 {
        let [value, slope] = horner(f.iter().rev(), z);
        return value / slope;
    }
    let [value, slope] = horner(f.iter(), z.inv());
    z * value / ((f.len() - 1) as f64 * value - slope / z)
}

/// Moves each point below the real line to the mirror image of one above it, if that is very near.
fn make_symmetric(points: &mut [Complex64]) {
    let mirrored = Vec::from_iter(points.iter().filter(|z| z.im > 0.0).map(Complex64::conj));
    for z in points.iter_mut().filter(|z| z.im < 0.0) {
        checkpoint();
        let is_near = |image: &&Complex64| (*z - *image).l1_norm() < 1e-12 * z.l1_norm();
        *z = *mirrored.iter().find(is_near).unwrap_or(z);
    }
}

/// The points after Aberth's iteration, if it converges in floats.
fn improved(f: &[Integer], start: &[Polar]) -> Option<Vec<Polar>> {
    if f.iter().any(|c| c.bits() > FLOAT_BITS) {
        return None;
    }
    let f = Vec::from_iter(f.iter().map(Integer::to_f64));
    let mut points =
        Vec::from_iter(start.iter().map(|&(log, angle)| Complex64::from_polar(log.exp2(), angle)));
    for _ in 0..ROUNDS {
        let mut has_settled = true;
        for i in 0..points.len() {
            checkpoint();
            let z = points[i];
            let step = newton_step(&f, z);
            let others = points[..i].iter().chain(&points[i + 1..]);
            let repulsion: Complex64 = others.map(|other| (z - other).inv()).sum();
            points[i] -= step / (1.0 - step * repulsion);
            has_settled &= step.norm() < 1e-9 * z.norm();
        }
        if has_settled {
            make_symmetric(&mut points);
            let polar = Vec::from_iter(points.iter().map(|z| (z.norm().log2(), z.arg())));
            return polar.iter().all(|point| point.0.is_finite()).then_some(polar);
        }
    }
    None
}

pub struct Guesses {
    /// In units of 2^−precision.
    pub points: Vec<Gaussian>,
    pub precision: u64,
    /// Whether they seem to be as near the roots as floats can be.
    pub have_converged: bool,
}

/// A point for each root of a polynomial whose constant term is not 0.
pub fn first_guesses(f: &[Integer]) -> Guesses {
    let start = on_circles(f);
    let converged = improved(f, &start);
    let polar = converged.as_ref().unwrap_or(&start);
    let smallest = polar.iter().fold(0.0, |least, point| point.0.min(least));
    let precision = PRECISION + (-smallest).ceil() as u64;
    let point = |&(log, angle): &Polar| {
        let scale = (log - log.floor() + PRECISION as f64).exp2();
        let shift = (log.floor() + (precision - PRECISION) as f64) as u64;
        [angle.cos(), angle.sin()].map(|part| Integer::from((part * scale) as i64) << shift)
    };
    Guesses {
        points: polar.iter().map(point).collect(),
        precision,
        have_converged: converged.is_some(),
    }
}
