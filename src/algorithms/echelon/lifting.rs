//! Dixon's method (1982): lift a solution modulo powers of one prime until fractions can be read
//! from it.
//!
//! A candidate Y/d always satisfies A·Y ≡ d·B modulo pᵏ. Once both sides are smaller than pᵏ/2 they
//! are equal, so its size alone proves it. That lets lifting stop as soon as the answer shows.

use crate::algorithms::modular::{FloatField, Lifting, Quotients, bounds, costs};
use crate::base::context::{Picks, Task, reserve};
use crate::base::cutoffs::{FOLDING_BITS, FOLDING_ORDER};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{Integer, Integers, sum};
use crate::base::steps::{Step, emit, note, quietly};

/// Spare bits that make a false reconstruction, and so wasted work, unlikely.
const MARGIN: u64 = 32;
const WEIGHT_BITS: u64 = 15;

struct Solver {
    lifting: Lifting,
    weights: Vec<i64>,
    /// The bits that `A·Y` can have beyond those of `Y`, and `d·B` beyond those of `d`.
    growth: (u64, u64),
}

impl Solver {
    /// The solution, if the digits so far show it. Numerators may have `bits` bits.
    ///
    /// One random sum of the unknowns finds nearly all of the denominator. With that known, the
    /// lower half of the digits is enough for each numerator.
    fn probe(&self, bits: u64) -> Option<Quotients> {
        let lifting = &self.lifting;
        let powers = lifting.powers();
        let modulus = lifting.prime().pow(lifting.places());
        let room = (bits, modulus.bits().checked_sub(bits + MARGIN)?);
        let sum = Quotients::reconstruct(
            vec![lifting.combination(&self.weights, &powers)],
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
    lift(a, b, field, inverse, 1).expect("Hadamard's bound gives enough digits")
}

/// Whether the solution is far shorter than Hadamard's bound, as for Hilbert's and Vandermonde's
/// matrices. Then lifting, which stops early, beats remaindering, which cannot.
pub fn is_short(
    a: &IntegerMatrix,
    b: &IntegerMatrix,
    field: FloatField,
    inverse: Matrix<f64>,
) -> bool {
    let b = b.to_integers();
    let row_sums = Matrix::from_fn(b.rows(), 1, |i, _| sum(&Integers, b.row(i).to_vec()));
    quietly(|| lift(a, &row_sums.into(), field, inverse, costs::mean_words(a) + 5)).is_some()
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

/// Gives up after one in `share` of the digits that are sure to be enough.
fn lift(
    a: &IntegerMatrix,
    b: &IntegerMatrix,
    field: FloatField,
    inverse: Matrix<f64>,
    share: usize,
) -> Option<Quotients> {
    let count = b.shape().count();
    let numerator_bits = bounds::numerators(a, b) as u64 + 1;
    let denominator_bits = bounds::minors(a) as u64 + 1;
    let sum_bits = numerator_bits + WEIGHT_BITS + Integer::from(count).bits();
    let growth = (a.max_bits() + Integer::from(a.rows()).bits(), b.max_bits());
    let enough =
        (sum_bits + growth.0).max(denominator_bits + growth.1).max(sum_bits + denominator_bits)
            + 2 * MARGIN;
    let digit_bits = field.prime().log2();
    let last = (enough as f64 / digit_bits).ceil() as usize;
    let mut picks = Picks::new();
    let random = picks.pick();
    let weights = (0..count).map(|_| random.within((1 << WEIGHT_BITS) - 1)).collect();
    note(|| {
        format!(
            "one inverse modulo p = {} gives each digit in base p; {last} are enough",
            field.prime()
        )
    });
    let lifting = Lifting::new(a, b, field, &inverse);
    let is_whole_run = share == 1;
    let fold_at = if is_whole_run { folding_place(a, b, last) } else { None };
    // Only folding needs the inverse again, and it is large.
    let mut inverse = fold_at.and(Some(inverse));
    let mut solver = Solver { lifting, weights, growth };
    let task = Task::start("digits", last);
    let mut attempt = 4;
    for places in 1..=last / share {
        reserve(places as f64 * count as f64 * 8.0);
        if let Some(inverse) = inverse.take_if(|_| Some(places) == fold_at)
            && solver.lifting.fold(a, &inverse)
        {
            note(|| "the system is multiplied by that inverse, which halves each step".into());
        }
        solver.lifting.step();
        task.advance();
        if (places == attempt || places == last / share) && places < last {
            attempt += attempt / 2;
            if let Some(found) = solver.probe((places as f64 * digit_bits) as u64 / 2) {
                return Some(found);
            }
        }
    }
    if !is_whole_run {
        return None;
    }
    let in_full = || solver.read(last, &Integer::ONE, (numerator_bits, denominator_bits));
    solver.probe(sum_bits).or_else(in_full)
}
