//! Dixon's method (1982): lift a solution modulo powers of one prime until fractions can be read
//! from it.
//!
//! A candidate Y/d always satisfies A·Y ≡ d·B modulo pᵏ. Once both sides are smaller than pᵏ/2 they
//! are equal, so its size alone proves it. That lets lifting stop as soon as the answer shows.

use crate::algorithms::modular::bounds::Measured;
use crate::algorithms::modular::{FloatField, Lifting, Quotients, bounds};
use crate::base::context::{Picks, Task, reserve};
use crate::base::cutoffs::{FOLDING_BITS, FOLDING_ORDER};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{GcdDomain, Integer, Integers, exact};
use crate::base::steps::{Step, emit, note};

/// Spare bits that make a false reconstruction, and so wasted work, unlikely.
const MARGIN: u64 = 32;
const WEIGHT_BITS: u64 = 15;

/// What is known beforehand of the solution of `A·X = B`.
pub struct Sizes {
    unknowns: usize,
    numerator_bits: u64,
    denominator_bits: u64,
    /// The bits that `A·Y` can have beyond those of `Y`, and `d·B` beyond those of `d`.
    growth: (u64, u64),
}

impl Sizes {
    pub fn of(a: &impl Measured, b: &IntegerMatrix) -> Sizes {
        Sizes {
            unknowns: b.shape().count(),
            numerator_bits: bounds::numerators(a, b) as u64 + 1,
            denominator_bits: bounds::minors(a) as u64 + 1,
            growth: (a.max_bits() + Integer::from(b.rows()).bits(), b.max_bits()),
        }
    }

    /// The bits in the numerator of a weighted sum of the unknowns.
    fn sum_bits(&self) -> u64 {
        self.numerator_bits + WEIGHT_BITS + Integer::from(self.unknowns).bits()
    }

    /// The digits that are sure to be enough.
    fn places(&self, prime: &Integer) -> usize {
        let sum_bits = self.sum_bits();
        let of_sides = (sum_bits + self.growth.0).max(self.denominator_bits + self.growth.1);
        let enough = of_sides.max(sum_bits + self.denominator_bits) + 2 * MARGIN;
        (enough as f64 / prime.log2()).ceil() as usize
    }

    fn random_weights(&self) -> Vec<i64> {
        let mut picks = Picks::new();
        let random = picks.pick();
        (0..self.unknowns).map(|_| random.within((1 << WEIGHT_BITS) - 1)).collect()
    }
}

struct Solver {
    lifting: Lifting,
    weights: Vec<i64>,
    growth: (u64, u64),
}

impl Solver {
    /// The solution, if the digits so far show it. Numerators may have `bits` bits.
    ///
    /// One random sum of the unknowns finds nearly all of the denominator. With that known, the
    /// lower half of the digits is enough for each numerator.
    fn probe(&self, bits: u64) -> Option<Quotients> {
        let lifting = &self.lifting;
        let modulus = lifting.prime().pow(lifting.places());
        let room = (bits, modulus.bits().checked_sub(bits + MARGIN)?);
        let sum = Quotients::reconstruct(
            vec![lifting.combination(&self.weights)],
            &Integer::ONE,
            &modulus,
            room,
        )?;
        let size = sum.numerators[0].bits().max(sum.denominator.bits()) + MARGIN;
        let needed = size + 2 * MARGIN + self.growth.0.max(self.growth.1);
        let places = (needed as f64 / lifting.prime().log2()).ceil() as usize;
        self.read(
            places.min(lifting.places()),
            &sum.denominator,
            (size, sum.denominator.bits() + MARGIN),
        )
    }

    /// A proved solution whose denominator is a multiple of `known`, from the first `places`
    /// digits.
    fn read(&self, places: usize, known: &Integer, limits: (u64, u64)) -> Option<Quotients> {
        let modulus = self.lifting.prime().pow(places);
        let residues = self.lifting.values(places, known, &modulus);
        let found = Quotients::reconstruct(residues, known, &modulus, limits)?;
        let largest = found.numerators.iter().map(Integer::bits).max().unwrap_or(0);
        let bits = (largest + self.growth.0).max(found.denominator.bits() + self.growth.1);
        if bits + 2 > modulus.bits() {
            return None;
        }
        emit(|| {
            Step::new("the digits show fractions with the denominator {}")
                .with([&found.denominator])
        });
        Some(found)
    }
}

/// `A⁻¹·B` by rows, given `A⁻¹` modulo one of the lifting primes of `A`.
pub fn solve_by_lifting(
    a: &IntegerMatrix,
    b: &IntegerMatrix,
    field: FloatField,
    inverse: Matrix<f64>,
) -> Quotients {
    let sizes = Sizes::of(a, b);
    let lifting = Lifting::new(a, b, field, &inverse);
    let fold_at = folding_place(a, b, sizes.places(&field.prime()));
    // Only folding needs the inverse again, and it is large.
    let mut inverse = fold_at.and(Some(inverse));
    let mut fold = |lifting: &mut Lifting| {
        if let Some(inverse) = inverse.take_if(|_| Some(lifting.places() + 1) == fold_at)
            && lifting.fold(a, &inverse)
        {
            note(|| "the system is multiplied by that inverse, which halves each step".into());
        }
    };
    lift(lifting, &sizes, &mut fold)
}

/// `A⁻¹·B` by rows, from a lifting that has just begun.
pub fn solution_from(lifting: Lifting, sizes: &Sizes) -> Quotients {
    lift(lifting, sizes, &mut |_| ())
}

/// The denominator of a random sum of the unknowns, which divides the determinant. The bounds prove
/// it, so no digit is kept.
pub fn denominator_from(lifting: Lifting, sizes: &Sizes) -> Integer {
    let places = sizes.places(&lifting.prime());
    let modulus = lifting.prime().pow(places);
    let sum = lifting.into_combination(&sizes.random_weights(), places);
    let limits = (sizes.sum_bits(), sizes.denominator_bits);
    let found = Quotients::reconstruct(vec![sum], &Integer::ONE, &modulus, limits);
    let Quotients { numerators, denominator } =
        found.expect("Hadamard's bound gives enough digits");
    exact(&Integers, &denominator, &Integers.gcd(&numerators[0], &denominator))
}

/// When to fold a run of up to `last` digits. That costs a matrix product, so a short solution
/// first gets its chance to show.
fn folding_place(a: &IntegerMatrix, b: &IntegerMatrix, last: usize) -> Option<usize> {
    let order = a.rows();
    let sides = b.columns();
    let is_worth_it = order >= FOLDING_ORDER && a.max_bits() <= FOLDING_BITS;
    let place = (order / (32 * sides)).max(8) + (b.max_bits() / 8) as usize;
    (is_worth_it && last.saturating_sub(place) * sides >= order / 2).then_some(place)
}

fn lift(
    lifting: Lifting,
    sizes: &Sizes,
    before_each_step: &mut dyn FnMut(&mut Lifting),
) -> Quotients {
    let prime = lifting.prime();
    let last = sizes.places(&prime);
    note(|| {
        format!("one inverse modulo p = {prime} gives each digit in base p; {last} are enough")
    });
    let mut solver = Solver { lifting, weights: sizes.random_weights(), growth: sizes.growth };
    let task = Task::start("digits", last);
    let mut attempt = 4;
    for places in 1..=last {
        reserve(places as f64 * sizes.unknowns as f64 * 8.0);
        before_each_step(&mut solver.lifting);
        solver.lifting.step();
        task.advance();
        if places == attempt && places < last {
            attempt += attempt / 2;
            if let Some(found) = solver.probe((places as f64 * prime.log2()) as u64 / 2) {
                return found;
            }
        }
    }
    let limits = (sizes.numerator_bits, sizes.denominator_bits);
    let found = solver.probe(sizes.sum_bits()).or_else(|| solver.read(last, &Integer::ONE, limits));
    found.expect("Hadamard's bound gives enough digits")
}
