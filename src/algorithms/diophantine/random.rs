//! The randomised methods: Malaschonok's by denominators, and that of Mulders and Storjohann.
//!
//! The denominators of the rational solutions form an ideal. Each round solves A·P·y = c for a
//! small random P, and Bézout's identity merges what it finds into the solution so far. A round
//! that gains nothing draws a z with z·A in the ring; the denominator of z·c divides that of every
//! solution. When the two denominators meet, both are proved.
//!
//! From its one inverse, the paper's method takes a whole basis set of solutions, and the other
//! one.

use super::certificates::divides;
use super::hermite::{inconsistent, kernel_lattice};
use super::{Effort, Outcome, Scaled};
use crate::algorithms::Over;
use crate::algorithms::echelon::Echelon;
use crate::algorithms::normal::Eliminate;
use crate::algorithms::product::apply;
use crate::base::context::{Picks, checkpoint};
use crate::base::matrix::Matrix;
use crate::base::ring::exact;
use crate::base::steps::{Step, emit, note, quietly};

struct Search<'a, R: Eliminate> {
    ring: &'a R,
    /// Independent equations.
    a: Over<R>,
    c: Vec<R::Element>,
    picks: Picks,
    effort: Effort,
    /// The solution with the least denominator so far; at first 0/0.
    solution: Scaled<R::Element>,
    /// The z with the greatest denominator of z·c so far, and that denominator.
    certificate: (Scaled<R::Element>, R::Element),
}

pub fn denominators<R: Eliminate>(ring: &R, augmented: &Over<R>) -> Outcome<R::Element> {
    search(ring, augmented, true)
}

pub fn mulders_storjohann<R: Eliminate>(ring: &R, augmented: &Over<R>) -> Outcome<R::Element> {
    search(ring, augmented, false)
}

fn search<R: Eliminate>(ring: &R, augmented: &Over<R>, whole_sets: bool) -> Outcome<R::Element> {
    let (unknowns, echelon) = (augmented.columns() - 1, quietly(|| ring.lifted_echelon(augmented)));
    let first = Effort { rounds: usize::from(whole_sets), inversions: usize::from(whole_sets) };
    if let Some(outcome) = inconsistent(ring, augmented, &echelon) {
        return Outcome { effort: Some(first), ..outcome };
    }
    let (rank, equations) = (echelon.rank(), augmented.select_rows(&echelon.rows));
    let zeros = |length| vec![ring.zero(); length];
    let mut search = Search {
        ring,
        a: equations.block(0..rank, 0..unknowns),
        c: equations.column(unknowns),
        picks: Picks::new(),
        effort: first,
        solution: Scaled { numerators: zeros(unknowns), denominator: ring.zero() },
        certificate: (Scaled { numerators: zeros(rank), denominator: ring.one() }, ring.one()),
    };
    if whole_sets {
        note(|| "round 1: a basis set of solutions".into());
        search.take_basis_set(&echelon, None);
    }
    while !search.is_settled() {
        search.round(if whole_sets { unknowns } else { rank });
    }
    let kernel = kernel_lattice(ring, &echelon.clone().without_last_column());
    let Scaled { numerators, denominator } = search.solution;
    let answer = match ring.is_one(&denominator) {
        true => Ok(least_modulo(ring, numerators, &kernel)),
        false => {
            let (z, mut all) = (search.certificate.0, zeros(augmented.rows()));
            echelon
                .rows
                .iter()
                .zip(z.numerators)
                .for_each(|(&i, entry)| all[i] = ring.rem(&entry, &z.denominator));
            Err(Scaled::in_lowest_terms(ring, &all, &z.denominator))
        }
    };
    Outcome { denominator, answer, kernel, effort: Some(search.effort) }
}

/// The solution that the Hermite form would give, so that the answer does not depend on the draws.
fn least_modulo<R: Eliminate>(ring: &R, x: Vec<R::Element>, kernel: &Over<R>) -> Vec<R::Element> {
    let mut negated: Vec<_> = x.iter().map(|entry| ring.neg(entry)).collect();
    for row in kernel.each_row().rev() {
        let last =
            row.iter().rposition(|entry| !ring.is_zero(entry)).expect("a basis has no zero vector");
        let multiple = ring.div_rem(&negated[last], &row[last]).0;
        ring.sub_scaled(&mut negated, &multiple, row);
    }
    negated.iter().map(|entry| ring.neg(entry)).collect()
}

/// `s·a + t·b`.
fn combined<R: Eliminate>(
    ring: &R,
    (s, a): (&R::Element, &[R::Element]),
    (t, b): (&R::Element, &[R::Element]),
) -> Vec<R::Element> {
    a.iter().zip(b).map(|(a, b)| ring.add(&ring.mul(s, a), &ring.mul(t, b))).collect()
}

impl<R: Eliminate> Search<'_, R> {
    fn is_settled(&self) -> bool {
        self.ring.is_zero(&self.ring.sub(&self.solution.denominator, &self.certificate.1))
    }

    fn draw(&mut self, rows: usize, columns: usize) -> Over<R> {
        let size = self.effort.rounds.ilog2() as usize + 1;
        let random = self.picks.pick();
        Matrix::from_fn(rows, columns, |_, _| self.ring.small(random, size))
    }

    fn invert(&mut self, a: &Over<R>, side: Vec<R::Element>) -> Echelon<R::Element> {
        self.effort.inversions += 1;
        quietly(|| self.ring.lifted_echelon(&a.beside(&Matrix::column_of(side))))
    }

    fn round(&mut self, columns: usize) {
        self.effort.rounds += 1;
        note(|| format!("round {}: A·P·y = c, for a random P", self.effort.rounds));
        let (p, before) = (self.draw(self.a.columns(), columns), self.solution.denominator.clone());
        let mixed = self.ring.product(&self.a, &p);
        let echelon = self.invert(&mixed, self.c.clone());
        if echelon.rank() < self.a.rows() || echelon.pivots.last() == Some(&columns) {
            return note(|| "A·P has lost rank".into());
        }
        self.take_basis_set(&echelon, Some(&p));
        if self.ring.is_zero(&self.ring.sub(&before, &self.solution.denominator)) {
            self.raise_certificate(&mixed.select_columns(&echelon.pivots));
        }
    }

    /// The basic solution, and a step from it along each kernel vector that makes one unknown
    /// vanish.
    fn take_basis_set(&mut self, echelon: &Echelon<R::Element>, p: Option<&Over<R>>) {
        let (ring, last) = (self.ring, echelon.free.len() - 1);
        let direction = |j: usize| echelon.kernel_vector(ring, j)[..echelon.columns() - 1].to_vec();
        let basic: Vec<_> = direction(last).iter().map(|entry| ring.neg(entry)).collect();
        let lead = basic.iter().position(|entry| !ring.is_zero(entry));
        let stepped =
            lead.into_iter().flat_map(|lead| (0..last).map(move |j| (lead, j))).map(|(lead, j)| {
                let along = direction(j);
                let slope = if ring.is_zero(&along[lead]) {
                    ring.neg(&echelon.scale)
                } else {
                    along[lead].clone()
                };
                (
                    combined(ring, (&slope, &basic), (&ring.neg(&basic[lead]), &along)),
                    ring.mul(&slope, &echelon.scale),
                )
            });
        for (y, denominator) in [(basic.clone(), echelon.scale.clone())].into_iter().chain(stepped)
        {
            let x = p.map_or_else(|| y.clone(), |p| apply(ring, p, &y));
            self.merge(Scaled::in_lowest_terms(ring, &x, &denominator));
            if self.is_settled() {
                break;
            }
        }
    }

    fn merge(&mut self, new: Scaled<R::Element>) {
        checkpoint();
        let (ring, old) = (self.ring, &self.solution);
        if ring.is_zero(&old.denominator) || divides(ring, &old.denominator, &new.denominator) {
            emit(|| Step::new("a solution with the denominator {}").with([&new.denominator]));
            if ring.is_zero(&old.denominator) {
                self.solution = new;
            }
            return;
        }
        let bezout = ring.bezout(&old.denominator, &new.denominator);
        let shown = [
            &new.denominator,
            &bezout.s,
            &old.denominator,
            &bezout.t,
            &new.denominator,
            &bezout.gcd,
        ];
        emit(|| {
            Step::new("a solution with the denominator {}: {} × {} + {} × {} = {}").with(shown)
        });
        let numerators = combined(ring, (&bezout.s, &old.numerators), (&bezout.t, &new.numerators));
        self.solution = Scaled::in_lowest_terms(ring, &numerators, &bezout.gcd);
    }

    /// `block` is an invertible part of A·P.
    fn raise_certificate(&mut self, block: &Over<R>) {
        let (ring, target) = (self.ring, self.draw(1, block.rows()).into_entries());
        let numerators = self.invert(&block.transpose(), target).tail.into_entries();
        let content = ring.gcd_of(&apply(ring, &self.a.transpose(), &numerators));
        if ring.is_zero(&content) {
            return;
        }
        let (new, (old, old_bound)) =
            (Scaled { numerators, denominator: content }, &self.certificate);
        let bound_of = |z: &Scaled<R::Element>| {
            Scaled::in_lowest_terms(ring, &[ring.dot(&z.numerators, &self.c)], &z.denominator)
                .denominator
        };
        // Times `apart`, the new z keeps just the primes in which it beats the old one.
        let bound = bound_of(&new);
        let (mut apart, gain) = (bound.clone(), exact(ring, &bound, &ring.gcd(&bound, old_bound)));
        while let Some(shared) = Some(ring.gcd(&apart, &gain)).filter(|shared| !ring.is_one(shared))
        {
            apart = exact(ring, &apart, &shared);
        }
        let numerators = combined(
            ring,
            (&new.denominator, &old.numerators),
            (&ring.mul(&apart, &old.denominator), &new.numerators),
        );
        let sum = Scaled::in_lowest_terms(
            ring,
            &numerators,
            &ring.mul(&old.denominator, &new.denominator),
        );
        let bound = bound_of(&sum);
        emit(|| {
            Step::new(
                "no gain; a combination of the equations shows that {} divides every denominator",
            )
            .with([&bound])
        });
        self.certificate = (sum, bound);
    }
}
