//! Sparse elimination over any domain: stages of pivots from the structure, each followed by its
//! Schur complement, until what is left is better off dense (Bouillaguet and Delaplace, 2016).
//!
//! Only rows are combined, and only with pivots that have an inverse. So the rest has the rank, the
//! kernel and the Smith form of the whole, apart from those pivots.

use std::ops::Range;

use super::SparseRing;
use super::complement::{Complement, Forecast, minor_length};
use super::part::{Part, SparsePart};
use super::pivots::{self, Pattern, Place};
use super::rule::{Rule, Search};
use super::stage::Stage;
use super::triangle::Triangle;
use crate::base::context::has_room;
use crate::base::cutoffs::{SPARSE_GROWTH, SPARSE_PIVOT_SHARE};
use crate::base::matrix::{Shape, SparseMatrix, SparseRow};
use crate::base::steps::note;

/// What a stage costs for each entry, apart from arithmetic. The unit is one sparse product.
const COST_PER_ENTRY: f64 = 30.0;
/// The dense kernel takes this many products in the time of one.
const DENSE_SPEED: f64 = 64.0;
/// Rounds of least fill are tried for one part in this many of what peeling would cost.
const TRIAL_SHARE: f64 = 8.0;

/// A rough cost of finishing densely. Rows are about half full where any of them has entries.
fn dense_cost(shape: Shape, entries: f64) -> f64 {
    let width = 2.0 * entries / shape.rows.max(1) as f64;
    entries * width.min(shape.shorter_side() as f64) / DENSE_SPEED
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
struct Run<'a, R: SparseRing> {
    ring: &'a R,
    rule: &'a Rule<'a, R::Element>,
    /// A stage must not let the bound on the minors pass this.
    longest_minor: f64,
    stages: Vec<Stage<R::Element>>,
}

impl<R: SparseRing> Run<'_, R> {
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

    /// Rounds of pivots of least fill, as far as they go, unless they cost more than the `budget`.
    fn by_rounds(
        &mut self,
        a: &SparsePart<R::Element>,
        mut budget: f64,
    ) -> Option<SparsePart<R::Element>> {
        let mut stages = Vec::new();
        let mut rest = None;
        loop {
            let current = rest.as_ref().unwrap_or(a);
            budget -= COST_PER_ENTRY * current.entries.count_nonzero() as f64;
            if budget < 0.0 {
                return None;
            }
            let pattern = self.rule.pattern(current);
            let pivots = pivots::least_filling(&pattern);
            if !self.goes_on(current) || !Self::are_enough(&pivots, &pattern) {
                break;
            }
            let complement = Complement::new(self.ring, current, &pivots);
            let forecast = complement.forecast(self.ring);
            if forecast.minor_length > self.longest_minor || !Self::fits(&forecast) {
                break;
            }
            budget -= forecast.work;
            rest = Some(complement.in_full(self.ring));
            stages.push(complement.into_stage());
        }
        let rest = rest?;
        let shape = rest.entries.shape();
        if dense_cost(shape, shape.count() as f64) > TRIAL_SHARE * budget {
            return None;
        }
        let count: usize = stages.iter().map(|stage| stage.pivots.len()).sum();
        note(|| format!("{count} pivots of least fill, in {} rounds, leave {shape}", stages.len()));
        self.stages.append(&mut stages);
        Some(rest)
    }

    fn eliminate(&mut self, mut a: SparsePart<R::Element>) -> Rest<R::Element> {
        while self.goes_on(&a) {
            let Some(pivots) = self.structural_pivots(&a) else { break };
            let complement = Complement::new(self.ring, &a, &pivots);
            let forecast = complement.forecast(self.ring);
            let stays_short = forecast.minor_length <= self.longest_minor;
            let cost = forecast.work + dense_cost(forecast.shape, forecast.entries);
            let budget = if stays_short { cost / TRIAL_SHARE } else { f64::INFINITY };
            if self.rule.search == Search::Free
                && budget > 4.0 * COST_PER_ENTRY * a.entries.count_nonzero() as f64
                && let Some(rest) = self.by_rounds(&a, budget)
            {
                return Rest::Listed(rest);
            }
            if !stays_short {
                break;
            }
            let shape = Shape::new(complement.rows().len(), complement.columns().len());
            note(|| format!("{} pivots from the structure alone leave {shape}", pivots.len()));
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
        let mut run = Run { ring, rule, longest_minor, stages: self.stages };
        let rest = run.eliminate(rest);
        Reduction { shape: self.shape, stages: run.stages, rest }
    }
}
