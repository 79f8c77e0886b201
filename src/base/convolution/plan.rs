//! Sums of products of sequences, each of which is transformed once.

use std::sync::Arc;

use pulp::Arch;
use smallvec::SmallVec;

use super::butterflies::{backward, forward};
use super::garner::{self, Wide};
use super::lanes::{LANES, Lanes, Vector, on_lanes};
use super::prime::{LONGEST, MOST_PRIMES, Prime, capacity};
use super::roots::{Roots, TILE};
use crate::base::context::{checkpoint, parallel, reserve};
use crate::base::simd::ARCH;

/// The vectors of residues that become integers at a time.
const RUN: usize = 128;

type PerPrime<T> = SmallVec<[T; MOST_PRIMES]>;

/// Products modulo xⁿ − 1, for a power of two n.
pub struct Convolution {
    arch: Arch,
    length: usize,
    roots: PerPrime<Arc<Roots>>,
}

/// A transformed sequence, one prime after the other.
pub struct Spectrum(Vec<Vector>);

pub struct Product<'a> {
    pub factors: [&'a Spectrum; 2],
    pub is_subtracted: bool,
}

impl Convolution {
    /// For at least this many `terms`, with sums that are smaller in size than 2^`bits`.
    pub fn new(terms: usize, bits: u64) -> Option<Convolution> {
        Convolution::for_arch(*ARCH, terms, bits)
    }

    pub(super) fn for_arch(arch: Arch, terms: usize, bits: u64) -> Option<Convolution> {
        let primes = (1..=MOST_PRIMES).find(|&primes| capacity(primes) >= bits)?;
        if terms > LONGEST {
            return None;
        }
        let length = Convolution::length_for(terms);
        reserve((3 * primes * length * size_of::<u32>()) as f64);
        let roots = (0..primes).map(|index| Roots::shared(index, length)).collect();
        Some(Convolution { arch, length, roots })
    }

    /// The `image` of every term of the product of two sequences, whose terms have these `bits`.
    pub fn of_words<T>(
        a: &[u64],
        b: &[u64],
        bits: u64,
        image: impl Fn(Wide) -> T,
    ) -> Option<Vec<T>> {
        let count = a.len() + b.len() - 1;
        let growth = u64::from(a.len().min(b.len()).ilog2()) + 1;
        let plan = Convolution::new(count, 2 * bits + growth)?;
        let left = plan.spectrum(a);
        let right = (a != b).then(|| plan.spectrum(b));
        let factors = [&left, right.as_ref().unwrap_or(&left)];
        let mut terms = Vec::with_capacity(count);
        plan.sum(&[Product { factors, is_subtracted: false }], count, |term| {
            terms.push(image(term))
        });
        Some(terms)
    }

    pub fn length_for(terms: usize) -> usize {
        terms.next_power_of_two().max(TILE)
    }

    /// The size of a spectrum.
    pub fn bytes(&self) -> usize {
        self.roots.len() * self.length * size_of::<u32>()
    }

    /// Rough nanoseconds for one transform modulo every prime.
    pub fn cost(&self) -> usize {
        self.roots.len() * self.length * (self.length.ilog2() as usize + 4) / 14
    }

    /// Runs `work` on the plane of each prime.
    fn planes(&self, work: impl Fn(usize, &mut [Vector]) + Sync) -> Vec<Vector> {
        let vectors = self.length / LANES;
        let mut planes = vec![Vector::ZERO; self.roots.len() * vectors];
        parallel::for_chunks(&mut planes, vectors, self.cost() / self.roots.len(), work);
        planes
    }

    pub fn spectrum(&self, terms: &[u64]) -> Spectrum {
        assert!(terms.len() <= self.length, "the terms fit the transform");
        let mut halves = vec![[Vector::ZERO; 2]; terms.len().div_ceil(LANES)];
        for ([low, high], terms) in halves.iter_mut().zip(terms.chunks(LANES)) {
            for (lane, &term) in terms.iter().enumerate() {
                low.0[lane] = term as u32;
                high.0[lane] = (term >> 32) as u32;
            }
        }
        Spectrum(self.planes(|k, plane| {
            let roots = &*self.roots[k];
            on_lanes!(self.arch, |lanes| {
                reduce(lanes, roots.prime, &halves, plane);
                forward(lanes, roots, plane);
            })
        }))
    }

    /// Gives `take` the first `count` terms of the sum of the products.
    pub fn sum(&self, products: &[Product], count: usize, take: impl FnMut(Wide)) {
        let mut planes = self.planes(|k, plane| {
            let roots = &*self.roots[k];
            on_lanes!(self.arch, |lanes| {
                add_products(lanes, roots.prime, products, k * plane.len(), plane);
                backward(lanes, roots, plane);
            })
        });
        self.to_digits(&mut planes, count);
        match self.roots.len() {
            1 => self.read::<1>(&planes, count, take),
            2 => self.read::<2>(&planes, count, take),
            3 => self.read::<3>(&planes, count, take),
            4 => self.read::<4>(&planes, count, take),
            _ => self.read::<5>(&planes, count, take),
        }
    }

    /// The first term stands first, and the others from the end backwards.
    fn to_digits(&self, planes: &mut [Vector], count: usize) {
        let scale = |roots: &Arc<Roots>| {
            let prime = roots.prime;
            let inverse_of_length = prime.0 - (prime.0 - 1) / self.length as u32;
            prime.factor(prime.mul(inverse_of_length, prime.radix()))
        };
        let scales: PerPrime<_> = self.roots.iter().map(scale).collect();
        let vectors = self.length / LANES;
        let first_used = ((self.length - count) / LANES).max(1);
        let runs = (first_used..vectors).step_by(RUN).map(|start| start..vectors.min(start + RUN));
        for run in std::iter::once(0..1).chain(runs) {
            checkpoint();
            let mut parts: PerPrime<_> =
                planes.chunks_mut(vectors).map(|plane| &mut plane[run.clone()]).collect();
            on_lanes!(self.arch, |lanes| garner::to_digits(lanes, &mut parts, &scales));
        }
    }

    fn read<const PLANES: usize>(
        &self,
        digits: &[Vector],
        count: usize,
        mut take: impl FnMut(Wide),
    ) {
        let vectors = self.length / LANES;
        let planes: [_; PLANES] = std::array::from_fn(|k| &digits[k * vectors..][..vectors]);
        for term in 0..count {
            take(garner::value(&planes, term.wrapping_neg() & (self.length - 1)));
        }
    }
}

/// Writes residues below 4p of the words with these lower and upper `halves`.
#[inline(always)]
fn reduce<L: Lanes>(lanes: L, prime: Prime, halves: &[[Vector; 2]], plane: &mut [Vector]) {
    let field = prime.on(lanes);
    let one = prime.factor(1).spread();
    let radix = prime.factor(prime.radix()).spread();
    for (slot, &[low, high]) in plane.iter_mut().zip(halves) {
        *slot = lanes.add(field.times(low, one), field.times(high, radix));
    }
}

/// Term by term, with the parts of the spectra from `start` on.
#[inline(always)]
fn add_products<L: Lanes>(
    lanes: L,
    prime: Prime,
    products: &[Product],
    start: usize,
    sums: &mut [Vector],
) {
    let field = prime.on(lanes);
    for &Product { factors: [a, b], is_subtracted } in products {
        for ((sum, &x), &y) in sums.iter_mut().zip(&a.0[start..]).zip(&b.0[start..]) {
            let term = field.product(x, y);
            let total =
                if is_subtracted { field.difference(*sum, term) } else { lanes.add(*sum, term) };
            *sum = field.below_twice(total);
        }
    }
}
