//! The complex roots of a polynomial with integer coefficients, each in a disc of its own.
//!
//! Aberth's iteration (1973) moves the guesses. Within n·|f(z)/f′(z)| of any z lies a root, so n
//! such discs that are far apart hold one each, and Newton's iteration converges from their
//! centres. Points are Gaussian integers over a power of two, and f is evaluated exactly.

use std::sync::{Arc, Mutex, PoisonError};

use super::guesses::{Guesses, first_guesses};
use crate::base::context::{checkpoint, parallel, uncounted};
use crate::base::ring::{
    Euclidean, Gaussian, Gaussians, Integer, Integers, RATIONALS, Rational, Ring, Univariate,
};

#[derive(Clone, Debug)]
pub struct Root {
    pub polynomial: Arc<[Integer]>,
    /// In units of 2^−precision.
    centre: Gaussian,
    radius: Integer,
    precision: u64,
    pub is_real: bool,
    /// The best approximation so far, which all copies share. It lies above the real line, so that conjugate
    /// roots can share it too.
    finest: Arc<Mutex<Option<Approximation>>>,
}

/// A point in units of 2^−`precision`, which is within 2^−`bits` of a root.
#[derive(Clone, Debug)]
struct Approximation {
    point: Gaussian,
    precision: u64,
    bits: u64,
}

/// Between the modulus and 1.5 times it.
fn size([real, imaginary]: &Gaussian) -> Integer {
    real.abs() + imaginary.abs()
}

/// `z` in units of 2^−`to`, from units of 2^−`from`.
fn shifted(z: &Gaussian, from: u64, to: u64) -> Gaussian {
    z.each_ref().map(|part| if to >= from { part << (to - from) } else { part >> (from - to) })
}

/// `f(z)·2^(n·precision)` for the degree n, from the remainder of f by the real quadratic of z (Goertzel).
fn value_at(f: &[Integer], [real, imaginary]: &Gaussian, precision: u64) -> Gaussian {
    let trace = real << 1;
    let norm = real * real + imaginary * imaginary;
    let mut last = Integer::ZERO;
    let mut before = Integer::ZERO;
    for (k, c) in (0..).zip(f.iter().rev()) {
        checkpoint();
        let next = &trace * &last - &norm * &before + (c << (k * precision));
        before = std::mem::replace(&mut last, next);
    }
    [last - real * &before, imaginary * &before]
}

/// `a / b`, within 2 units. Only the leading bits take part.
fn ratio(a: &Gaussian, b: &Gaussian) -> Option<Gaussian> {
    let top = size(a).bits();
    let bottom = size(b).bits();
    if bottom == 0 {
        return None;
    }
    let spare = bottom.saturating_sub(top.saturating_sub(bottom) + 16);
    Some(Gaussians.div_rem(&shifted(a, spare, 0), &shifted(b, spare, 0)).0)
}

fn newton_step(f: &[Integer], z: &Gaussian, precision: u64) -> Option<Gaussian> {
    let derivative = Vec::from_iter((1..f.len()).map(|k| &f[k] * Integer::from(k)));
    ratio(&value_at(f, z, precision), &value_at(&derivative, z, precision))
}

/// A disc of this radius holds a root, if `step` is Newton's step at its centre.
fn radius(f: &[Integer], step: &Gaussian) -> Integer {
    (size(step) + Integer::from(2)) * Integer::from(f.len() - 1)
}

/// Moves each point by Newton's step, corrected for the others, until the steps are tiny.
fn aberth(f: &[Integer], points: &mut [Gaussian], precision: u64) {
    const BITS: u64 = 40;
    let mut moving: Vec<usize> = (0..points.len()).collect();
    for _ in 0..precision as usize + points.len() {
        moving.retain(|&i| {
            // Where f′ is 0 there is no step, and any move away from there will do.
            let step = newton_step(f, &points[i], precision).unwrap_or([1, 9].map(Integer::from));
            let scaled = shifted(&step, 0, BITS);
            let mut damping = shifted(&Gaussians.one(), 0, BITS);
            for other in points.iter() {
                if let Some(repulsion) = ratio(&scaled, &Gaussians.sub(&points[i], other)) {
                    damping = Gaussians.sub(&damping, &repulsion);
                }
            }
            let corrected = ratio(&scaled, &damping).unwrap_or(step.clone());
            points[i] = Gaussians.sub(&points[i], &corrected);
            size(&step).bits() > 3
        });
    }
}

/// The radius of a disc around each point that holds a root, if those discs are far apart.
fn isolating_radii(f: &[Integer], points: &[Gaussian], precision: u64) -> Option<Vec<Integer>> {
    let around = |k: usize| Some(radius(f, &newton_step(f, &points[k], precision)?));
    let radii = parallel::map(points.len(), 500 * f.len(), around);
    let radii = radii.into_iter().collect::<Option<Vec<_>>>()?;
    for i in 0..points.len() {
        checkpoint();
        for j in 0..i {
            let distance = size(&Gaussians.sub(&points[i], &points[j]));
            if distance <= (&radii[i] + &radii[j]) * Integer::from(8 * f.len()) {
                return None;
            }
        }
    }
    Some(radii)
}

fn conjugate([real, imaginary]: &Gaussian) -> Gaussian {
    [real.clone(), -imaginary]
}

/// Discs whose centres are mirror images hold conjugate roots, so one refinement serves both.
fn share_approximations(roots: &mut [Root]) {
    for i in 0..roots.len() {
        checkpoint();
        let mirrored = conjugate(&roots[i].centre);
        if let Some(j) = roots[..i].iter().position(|other| other.centre == mirrored) {
            roots[i].finest = roots[j].finest.clone();
        }
    }
}

/// The roots of an irreducible polynomial, in no order.
pub fn isolate(f: &[Integer]) -> Vec<Root> {
    let polynomial: Arc<[Integer]> = f.into();
    if f.len() == 2 {
        // Newton's iteration finds the root of a line from anywhere.
        let centre = Gaussians.zero();
        let radius = Integer::ZERO;
        let finest = Arc::default();
        return vec![Root { polynomial, centre, radius, precision: 0, is_real: true, finest }];
    }
    let Guesses { mut points, mut precision, mut have_converged } = first_guesses(f);
    loop {
        if !std::mem::take(&mut have_converged) {
            aberth(f, &mut points, precision);
        }
        if let Some(radii) = isolating_radii(f, &points, precision) {
            // A disc that meets the real line is too near its mirror image to hold another root
            // than that.
            let root = |(centre, radius): (Gaussian, Integer)| Root {
                polynomial: polynomial.clone(),
                is_real: centre[1].abs() <= radius,
                centre,
                radius,
                precision,
                finest: Arc::default(),
            };
            let mut roots = Vec::from_iter(points.into_iter().zip(radii).map(root));
            share_approximations(&mut roots);
            return roots;
        }
        // Points that have met would never part, so each gets a different nudge.
        for (k, z) in points.iter_mut().enumerate() {
            let nudge = [k as i64 + 1, (k * k) as i64 % 7 - 3]
                .map(|part| Integer::from(part) << (precision - 4));
            *z = Gaussians.add(&shifted(z, precision, 2 * precision), &nudge);
        }
        precision *= 2;
    }
}

impl Root {
    /// The root times 2^bits, within 3.
    pub fn scaled(&self, bits: u64) -> Gaussian {
        let finest = || self.finest.lock().unwrap_or_else(PoisonError::into_inner);
        let known = finest().clone();
        let Approximation { point, precision, .. } = match known {
            Some(known) if known.bits >= bits => known,
            coarser => {
                let finer = uncounted(|| self.refined(coarser, bits));
                *finest() = Some(finer.clone());
                finer
            }
        };
        let [real, imaginary] = shifted(&self.mirrored_if_below(point), precision, bits);
        [real, if self.is_real { Integer::ZERO } else { imaginary }]
    }

    fn mirrored_if_below(&self, z: Gaussian) -> Gaussian {
        if self.centre[1].is_negative() { conjugate(&z) } else { z }
    }

    /// Newton's iteration, which converges from the centre of the disc and from any nearer point.
    fn refined(&self, start: Option<Approximation>, wanted: u64) -> Approximation {
        /// The next request is often for a few more bits.
        const SPARE_BITS: u64 = 40;
        let f = &self.polynomial;
        let (mut point, mut precision) = match start {
            Some(Approximation { point, precision, .. }) => (point, precision),
            None => (self.mirrored_if_below(self.centre.clone()), self.precision),
        };
        let enough = wanted + Integer::from(f.len()).bits() + SPARE_BITS;
        loop {
            let step = newton_step(f, &point, precision).expect("f′ has no root in the disc");
            let proved = precision.checked_sub(radius(f, &step).bits());
            if let Some(bits) = proved.filter(|&bits| bits >= wanted) {
                return Approximation { point, precision, bits };
            }
            // Precisions that are halves of the last one keep the early steps cheap.
            let mut next = enough;
            while next > 2 * precision + 8 {
                next = next.div_ceil(2);
            }
            let next = next.max(precision);
            point = shifted(&Gaussians.sub(&point, &step), precision, next);
            precision = next;
        }
    }

    /// `g(root)·2^bits`, within 3, for `g` with integer coefficients.
    pub fn value(&self, g: &[Integer], bits: u64) -> Gaussian {
        let modulus = (size(&self.scaled(0)) + Integer::from(4)).bits();
        let slope = g.iter().map(Integer::bits).max().unwrap_or(0) + g.len() as u64 * (modulus + 2);
        let precision = bits + slope + 2;
        let value = value_at(g, &self.scaled(precision), precision);
        shifted(&value, precision * (g.len() as u64).saturating_sub(1), bits)
    }

    pub fn is_same(&self, other: &Root) -> bool {
        self.polynomial == other.polynomial && self.centre == other.centre
    }

    /// Whether this is the root that `z` is within 8 of, given that there is such a root. The other
    /// discs are much further off.
    fn is_at(&self, z: &Gaussian) -> bool {
        size(&Gaussians.sub(z, &self.centre)) <= (&self.radius << 1) + Integer::from(16)
    }

    /// For a root that is not real.
    pub fn is_conjugate_of(&self, other: &Root) -> bool {
        if self.polynomial != other.polynomial {
            return false;
        }
        self.is_at(&conjugate(&other.scaled(self.precision)))
    }

    /// The real part of a root that is not real, if that is rational.
    ///
    /// With a rational real part c, the conjugate is 2c minus the root. Then the irreducible
    /// polynomial is symmetric about c, the mean of its roots, and the root is its own mirror
    /// image.
    pub fn rational_real_part(&self) -> Option<Rational> {
        let f = &self.polynomial;
        let degree = f.len() - 1;
        let mean = RATIONALS.fraction(&-&f[degree - 1], &(&f[degree] * Integer::from(degree)));
        let twice = (mean.numerator() << (self.precision + 1)).div_nearest(mean.denominator());
        let [real, imaginary] = self.scaled(self.precision);
        (self.is_at(&[twice - real, imaginary]) && is_even_about(f, &mean)).then_some(mean)
    }
}

/// Whether `f(c + x)` has only even powers of x.
fn is_even_about(f: &[Integer], c: &Rational) -> bool {
    // The roots of this polynomial are those of f times the denominator.
    let scaled =
        |(k, coefficient): (usize, &Integer)| coefficient * c.denominator().pow(f.len() - 1 - k);
    let moved = Univariate(Integers)
        .shifted(&Vec::from_iter(f.iter().enumerate().map(scaled)), c.numerator());
    moved.iter().skip(1).step_by(2).all(Integer::is_zero)
}
