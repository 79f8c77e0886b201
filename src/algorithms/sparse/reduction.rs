//! Sparse elimination over any domain: stages of pivots from the structure, each followed by its
//! Schur complement, until what is left is better off dense (Bouillaguet and Delaplace, 2016).
//!
//! Only rows are combined, and only with pivots that have an inverse. So the rest has the rank, the
//! kernel and the Smith form of the whole, apart from those pivots.

use std::ops::Range;

use super::SparseRing;
use super::band::{Levels, Swept, sweep};
use super::complement::{Complement, Forecast, minor_length};
use super::part::{Part, SparsePart};
use super::pivots::{self, Pattern, Place};
use super::rule::{Rule, Search};
use super::stage::Stage;
use super::triangle::Triangle;
use crate::base::context::{Task, has_room};
use crate::base::cutoffs::{SPARSE_GROWTH, SPARSE_PIVOT_SHARE};
use crate::base::error::quantity;
use crate::base::matrix::{Shape, SparseMatrix, SparseRow};
use crate::base::steps::note;

/// What a stage costs for each entry, apart from arithmetic. The unit is one sparse product.
const COST_PER_ENTRY: f64 = 30.0;
/// The dense kernel takes this many products in the time of one.
const DENSE_SPEED: f64 = 64.0;
/// Rounds of least fill take the time of about this many stages.
const USUAL_ROUNDS: f64 = 16.0;
/// A matrix is narrow if peeling leaves this many times its breadth.
const NARROWNESS: usize = 4;
/// Exact pivots repay longer entries than this only where they leave one line in `SHRINKING`.
const SHORT_LENGTH: f64 = 20.0;
const SHRINKING: usize = 8;

/// A rough cost of the complement, and of finishing it densely. Its rows are taken to be half full
/// in the columns that any of them uses.
fn cost_of(forecast: &Forecast) -> f64 {
    let Forecast { shape, entries, work, .. } = *forecast;
    let width = 2.0 * entries / shape.rows.max(1) as f64;
    work + entries * width.min(shape.shorter_side() as f64) / DENSE_SPEED
}

/// What the pivots leave.
enum Rest<E> {
    Listed(SparsePart<E>),
    /// It is dense or large, so that a caller may do better to take it in bands.
    Pending(Complement<E>),
}

pub struct Reduction<E> {
    shape: Shape,
    stages: Vec<Stage<E>>,
    rest: Rest<E>,
}

/// One run of elimination under one rule.
struct Attempt<'a, R: SparseRing> {
    ring: &'a R,
    rule: &'a Rule<'a, R::Element>,
    /// A stage must not let the bound on the minors pass this.
    longest_minor: f64,
    stages: Vec<Stage<R::Element>>,
}

impl<R: SparseRing> Attempt<'_, R> {
    fn goes_on(&self, a: &SparsePart<R::Element>) -> bool {
        self.rule.goes_on(a.entries.shape(), a.entries.count_nonzero() as f64)
    }

    /// Whether the pivots are enough to repay a pass over the matrix.
    fn are_enough(pivots: &[Place], pattern: &Pattern) -> bool {
        !pivots.is_empty() && pivots.len() * SPARSE_PIVOT_SHARE >= pattern.shape().shorter_side()
    }

    fn structural_pivots(&self, a: &SparsePart<R::Element>) -> Option<Vec<Place>> {
        let pattern = self.rule.pattern(a);
        let pivots = match self.rule.search {
            Search::Leftmost => pivots::leftmost(&pattern),
            _ => pivots::peeled(&pattern),
        };
        if self.rule.search == Search::AllOrNothing && pattern.values().any(|may| !may) {
            let left_by = |pivots: &[Place]| pattern.shape().shorter_side() - pivots.len();
            let least = left_by(&pivots::peeled(&pattern.map(|_| true)));
            if left_by(&pivots) > least + least / 4 + 8 {
                return None;
            }
        }
        Self::are_enough(&pivots, &pattern).then_some(pivots)
    }

    fn fits(forecast: &Forecast) -> bool {
        has_room(4.0 * SparseMatrix::<R::Element>::bytes(forecast.shape, forecast.entries))
    }

    /// Whether the entries of a complement of `a` are short enough.
    fn stays_short(&self, a: &SparsePart<R::Element>, forecast: &Forecast) -> bool {
        let order = forecast.shape.shorter_side();
        let beats_primes = forecast.minor_length <= SHORT_LENGTH * order as f64
            || order * SHRINKING <= a.entries.shape().shorter_side();
        forecast.minor_length <= self.longest_minor
            && (beats_primes || self.rule.search != Search::AllOrNothing)
    }

    /// Whether rounds of least fill will beat the peeling that gave this `forecast`.
    fn suits_rounds(&self, a: &SparsePart<R::Element>, forecast: &Forecast) -> bool {
        let cost_of_rounds = USUAL_ROUNDS * COST_PER_ENTRY * a.entries.count_nonzero() as f64;
        let is_narrow = || {
            NARROWNESS * Levels::of(&self.rule.pattern(a)).breadth <= forecast.shape.shorter_side()
        };
        matches!(self.rule.search, Search::Free | Search::InFiniteField)
            && (!self.stays_short(a, forecast) || cost_of(forecast) > cost_of_rounds && is_narrow())
    }

    /// The order of a band, if sweeping it beats more rounds that take this many `pivots`.
    fn band_to_sweep(&self, pattern: &Pattern, pivots: usize) -> Option<Levels> {
        let rounds = pattern.rows() as f64 / pivots.max(1) as f64;
        // The order costs as much as a round, so it is not found at every one.
        let is_time = self.stages.len().is_multiple_of(4) && rounds > USUAL_ROUNDS;
        if self.rule.search != Search::InFiniteField || !is_time {
            return None;
        }
        let levels = Levels::of(pattern);
        let work = pattern.rows() as f64 * (levels.breadth as f64).powi(2);
        (work <= rounds * COST_PER_ENTRY * pattern.count_nonzero() as f64).then_some(levels)
    }

    fn by_sweeping(
        &mut self,
        a: SparsePart<R::Element>,
        levels: &Levels,
    ) -> SparsePart<R::Element> {
        note(|| {
            format!("the last {} rows are a band of about {} columns", a.rows.len(), levels.breadth)
        });
        let Swept { entries, pivots, mut operations } = sweep(self.ring, &a.entries, levels);
        for (i, multiples) in &mut operations {
            *i = a.rows[*i];
            multiples.iter_mut().for_each(|(k, _)| *k = a.rows[*k]);
        }
        let complement = Complement::new(self.ring, &Part { entries, ..a }, &pivots);
        let rest = complement.in_full(self.ring);
        self.stages.push(Stage { operations, ..complement.into_stage() });
        rest
    }

    /// Rounds of pivots of least fill, as far as they go.
    fn by_rounds(&mut self, mut a: SparsePart<R::Element>) -> SparsePart<R::Element> {
        note(|| "pivots of least fill, round after round".into());
        let task = Task::start("pivots", a.rows.len());
        while self.goes_on(&a) {
            let pattern = self.rule.pattern(&a);
            let pivots = pivots::least_filling(&pattern);
            if let Some(levels) = self.band_to_sweep(&pattern, pivots.len()) {
                return self.by_sweeping(a, &levels);
            }
            if !Self::are_enough(&pivots, &pattern) {
                break;
            }
            let complement = Complement::new(self.ring, &a, &pivots);
            let forecast = complement.forecast(self.ring);
            if !self.stays_short(&a, &forecast) || !Self::fits(&forecast) {
                break;
            }
            a = complement.in_full(self.ring);
            self.stages.push(complement.into_stage());
            pivots.iter().for_each(|_| task.advance());
        }
        a
    }

    fn eliminate(&mut self, mut a: SparsePart<R::Element>) -> Rest<R::Element> {
        while self.goes_on(&a) {
            let Some(pivots) = self.structural_pivots(&a) else { break };
            let complement = Complement::new(self.ring, &a, &pivots);
            let forecast = complement.forecast(self.ring);
            if self.suits_rounds(&a, &forecast) {
                drop(complement);
                return Rest::Listed(self.by_rounds(a));
            }
            if !self.stays_short(&a, &forecast) {
                break;
            }
            let shape = Shape::new(complement.rows().len(), complement.columns().len());
            note(|| {
                format!(
                    "{} from the structure alone, and {shape} is left",
                    quantity(pivots.len(), "pivot")
                )
            });
            if !self.rule.goes_on(forecast.shape, forecast.entries) || !Self::fits(&forecast) {
                return Rest::Pending(complement);
            }
            a = complement.in_full(self.ring);
            self.stages.push(complement.into_stage());
        }
        Rest::Listed(a)
    }
}

impl<E: Clone + Send + Sync> Reduction<E> {
    pub fn new<R: SparseRing<Element = E>>(ring: &R, a: SparseMatrix<E>, rule: &Rule<E>) -> Self {
        let shape = a.shape();
        Triangle { shape, stages: Vec::new() }.go_on(ring, Part::of_whole(a), rule)
    }

    /// The rows and the columns of the rest, in the whole matrix. Some may be all 0.
    pub fn lines_left(&self) -> [&[usize]; 2] {
        match &self.rest {
            Rest::Listed(part) => [&part.rows, &part.columns],
            Rest::Pending(complement) => [complement.rows(), complement.columns()],
        }
    }

    /// Some rows of the rest.
    pub fn band<R: SparseRing<Element = E>>(
        &self,
        ring: &R,
        rows: Range<usize>,
    ) -> Vec<SparseRow<E>> {
        match &self.rest {
            Rest::Listed(part) => rows.map(|i| part.entries.row(i).to_vec()).collect(),
            Rest::Pending(complement) => complement.band(ring, rows),
        }
    }

    /// The pivots, for a caller that has taken what it needs of the rest.
    pub fn into_triangle(mut self) -> Triangle<E> {
        if let Rest::Pending(complement) = self.rest {
            self.stages.push(complement.into_stage());
        }
        Triangle { shape: self.shape, stages: self.stages }
    }

    /// The pivots, and the rest without its lines that are all 0.
    pub fn finish<R: SparseRing<Element = E>>(mut self, ring: &R) -> (Triangle<E>, SparsePart<E>) {
        let rest = match self.rest {
            Rest::Listed(part) => part,
            Rest::Pending(complement) => {
                let part = complement.in_full(ring);
                self.stages.push(complement.into_stage());
                part
            }
        };
        (Triangle { shape: self.shape, stages: self.stages }, rest)
    }
}

impl<E: Clone + Send + Sync> Triangle<E> {
    /// Eliminates further on the `rest` that these pivots left.
    pub fn go_on<R: SparseRing<Element = E>>(
        self,
        ring: &R,
        rest: SparsePart<E>,
        rule: &Rule<E>,
    ) -> Reduction<E> {
        let length = minor_length(ring, rest.entries.shape(), rest.entries.each_row());
        let longest_minor = SPARSE_GROWTH * length;
        let mut run = Attempt { ring, rule, longest_minor, stages: self.stages };
        let rest = run.eliminate(rest);
        Reduction { shape: self.shape, stages: run.stages, rest }
    }
}
