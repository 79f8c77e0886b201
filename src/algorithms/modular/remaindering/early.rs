//! Remaindering that stops as soon as the solution of `A·X = B` shows.
//!
//! A candidate Y/d satisfies A·Y ≡ d·B modulo the primes. Once both sides are below half of their
//! product they are equal, so its size alone proves it.

use crate::algorithms::kernel::{BATCH, Batch};
use crate::algorithms::modular::{BatchField, FloatField, Imaging, Quotients, Remaindering};
use crate::base::context::{Picks, uncounted};
use crate::base::cutoffs::FREQUENT_PROBES_ORDER;
use crate::base::matrix::IntegerMatrix;
use crate::base::ring::{Domain, Integer, Ring};
use crate::base::steps::note;

/// Spare bits that make a false reconstruction, and so wasted work, unlikely.
const MARGIN: u64 = 32;
/// Below this bound there is little to save.
const LEAST_BOUND: f64 = 600.0;

/// What Cramer's rule gives.
pub enum Cramer {
    /// The solution, over a denominator that may be far shorter than the determinant.
    Short(Quotients),
    /// The numerators, and then for a system the determinant.
    Minors(Vec<Integer>),
}

/// For `count` unknowns, whose minors have at most `bound` bits.
///
/// `minors` gives their images. The `sides` are `B`, or `None` for the
/// identity.
pub fn by_cramer(
    (a, sides): (&IntegerMatrix, Option<&IntegerMatrix>),
    bound: f64,
    minors: Imaging,
) -> Cramer {
    let count = a.rows() * sides.map_or(a.rows(), IntegerMatrix::columns);
    let mut remaindering = Remaindering::new(count + 2);
    let growth = (a.max_bits() + Integer::from(a.rows()).bits(), sides.map_or(1, |b| b.max_bits()));
    let tries_early = bound >= LEAST_BOUND;
    let mut picks = Picks::new();
    let random = picks.pick();
    let weights =
        Vec::from_iter((0..if tries_early { count } else { 0 }).map(|_| random.within(255) as f64));
    // One random sum of the unknowns finds nearly all of the denominator.
    let image = |field: FloatField| {
        let mut image = (minors.one)(field)?;
        let weights = Vec::from_iter(weights.iter().map(|&weight| field.modulus().reduce(weight)));
        image.push(uncounted(|| field.dot(&weights, &image[..weights.len()])));
        Some(image)
    };
    let batch = |field: &BatchField| {
        let mut images = minors.batched?(field)?;
        let weights = Vec::from_iter(weights.iter().map(|&weight| Batch([weight; BATCH])));
        images.push(field.dot(&weights, &images[..weights.len()]));
        Some(images)
    };
    let imaging =
        Imaging { cost: minors.cost, one: &image, batched: minors.batched.and(Some(&batch)) };
    let mut bits = growth.0.max(growth.1) + 4 * MARGIN;
    while tries_early && (bits as f64) < bound / 2.0 {
        remaindering.gather(bits as f64, imaging);
        if let Some(solution) = probe(&remaindering, count, growth) {
            note(|| format!("{bits} bits already show the fractions, and their size proves them"));
            return Cramer::Short(solution);
        }
        bits += if a.rows() < FREQUENT_PROBES_ORDER { 3 * bits } else { bits / 3 };
    }
    Cramer::Minors(remaindering.finish(count + usize::from(sides.is_some()), bound, imaging))
}

/// The solution, if the primes so far prove it.
fn probe(remaindering: &Remaindering, count: usize, growth: (u64, u64)) -> Option<Quotients> {
    let over_determinant = |factor: &Integer, field: FloatField, residues: &[f32]| {
        field.divide(&field.image(factor), &residues[count].into())
    };
    let times = |range, factor: &Integer| {
        remaindering.values(range, |field, residues| over_determinant(factor, field, residues))
    };
    let (sum, modulus) = times(count + 1..count + 2, &Integer::ONE)?;
    let room = modulus.bits().checked_sub(2 * MARGIN)?;
    // Either the numerators are much the longer, or they are about as long as the denominator.
    let reconstruct = |limits| Quotients::reconstruct(sum.clone(), &Integer::ONE, &modulus, limits);
    let sum = reconstruct((room, MARGIN)).or_else(|| reconstruct((room / 2, room / 2 + MARGIN)))?;
    let size = sum.numerators[0].bits() + MARGIN;
    let is_proved = |numerators: u64, denominator: &Integer| {
        (numerators + growth.0).max(denominator.bits() + growth.1) + 2 <= modulus.bits()
    };
    if !is_proved(size, &sum.denominator) {
        return None;
    }
    let (residues, _) = times(0..count, &sum.denominator)?;
    let limits = (size, sum.denominator.bits() + MARGIN);
    let found = Quotients::reconstruct(residues, &sum.denominator, &modulus, limits)?;
    let largest = found.numerators.iter().map(Integer::bits).max().unwrap_or(0);
    is_proved(largest, &found.denominator).then_some(found)
}
