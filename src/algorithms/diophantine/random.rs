//! The randomised methods: by denominators (Malaschonok, 2000), and that of Mulders and Storjohann
//! (2004).
//!
//! The denominators of the rational solutions form an ideal. Each round solves A·P·y = c for a
//! small random P, and Bézout's identity merges what it finds into the solution so far. A round
//! that gains nothing draws a z with z·A in the ring; the denominator of z·c divides that of every
//! solution. When the two denominators meet, both are proved.
//!
//! The two differ in what they take from one inverse: a whole basis set of solutions, or just one.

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
    /// The z with the greatest denominator of z·c so far.
    certificate: Scaled<R::Element>,
    /// That denominator, which divides the denominator of every solution.
    lower_bound: R::Element,
}

/// How many solutions are taken from one inverse.
#[derive(Clone, Copy, PartialEq)]
enum PerInverse {
    BasisSet,
    OneSolution,
}

pub fn denominators<R: Eliminate>(ring: &R, augmented: &Over<R>) -> Outcome<R::Element> {
    search(ring, augmented, PerInverse::BasisSet)
}

pub fn mulders_storjohann<R: Eliminate>(ring: &R, augmented: &Over<R>) -> Outcome<R::Element> {
    search(ring, augmented, PerInverse::OneSolution)
}

fn search<R: Eliminate>(
    ring: &R,
    augmented: &Over<R>,
    per_inverse: PerInverse,
) -> Outcome<R::Element> {
    let unknowns = augmented.columns() - 1;
    let echelon = quietly(|| ring.lifted_echelon(augmented));
    // This form already holds a basis set, so it is the first round of the method that takes one.
    let takes_basis_sets = per_inverse == PerInverse::BasisSet;
    let rounds = usize::from(takes_basis_sets);
    let effort = Effort { rounds, inversions: rounds };
    if let Some(outcome) = inconsistent(ring, augmented, &echelon) {
        return Outcome { effort: Some(effort), ..outcome };
    }
    let rank = echelon.rank();
    let equations = augmented.select_rows(&echelon.rows);
    let zeros = |length| vec![ring.zero(); length];
    let mut search = Search {
        ring,
        a: equations.block(0..rank, 0..unknowns),
        c: equations.column(unknowns),
        picks: Picks::new(),
        effort,
        solution: Scaled { numerators: zeros(unknowns), denominator: ring.zero() },
        certificate: Scaled { numerators: zeros(rank), denominator: ring.one() },
        lower_bound: ring.one(),
    };
    if takes_basis_sets {
        note(|| "round 1: a basis set of solutions".into());
        search.take_basis_set(&echelon, None);
    }
    while !search.is_settled() {
        // A square A·P has no kernel, so its basis set is one solution.
        search.round(if takes_basis_sets { unknowns } else { rank });
    }

    let kernel = kernel_lattice(ring, &echelon.clone().without_last_column());
    let Scaled { numerators, denominator } = search.solution;
    let answer = if ring.is_one(&denominator) {
        Ok(least_modulo(ring, numerators, &kernel))
    } else {
        // The equations that were left out take the multiplier 0.
        let z = search.certificate;
        let mut multipliers = zeros(augmented.rows());
        for (&i, entry) in echelon.rows.iter().zip(&z.numerators) {
            multipliers[i] = ring.rem(entry, &z.denominator);
        }
        Err(Scaled::in_lowest_terms(ring, &multipliers, &z.denominator))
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
fn linear_combination<R: Eliminate>(
    ring: &R,
    (s, a): (&R::Element, &[R::Element]),
    (t, b): (&R::Element, &[R::Element]),
) -> Vec<R::Element> {
    a.iter().zip(b).map(|(a, b)| ring.add(&ring.mul(s, a), &ring.mul(t, b))).collect()
}

/// `a` without the primes that it shares with `b`.
fn coprime_part<R: Eliminate>(ring: &R, mut a: R::Element, b: &R::Element) -> R::Element {
    loop {
        let shared = ring.gcd(&a, b);
        if ring.is_one(&shared) {
            return a;
        }
        a = exact(ring, &a, &shared);
    }
}

impl<R: Eliminate> Search<'_, R> {
    fn is_settled(&self) -> bool {
        self.ring.is_zero(&self.ring.sub(&self.solution.denominator, &self.lower_bound))
    }

    /// A random matrix, from more elements as the rounds go on.
    fn draw(&mut self, rows: usize, columns: usize) -> Over<R> {
        let size = self.effort.rounds.ilog2() as usize + 1;
        let random = self.picks.pick();
        Matrix::from_fn(rows, columns, |_, _| self.ring.small(random, size))
    }

    fn solve_system(&mut self, a: &Over<R>, side: Vec<R::Element>) -> Echelon<R::Element> {
        self.effort.inversions += 1;
        quietly(|| self.ring.lifted_echelon(&a.beside(&Matrix::column_of(side))))
    }

    /// Solves A·P·y = c for a P with this many columns.
    fn round(&mut self, columns: usize) {
        self.effort.rounds += 1;
        note(|| format!("round {}: A·P·y = c, for a random P", self.effort.rounds));
        let p = self.draw(self.a.columns(), columns);
        let before = self.solution.denominator.clone();
        let mixed = self.ring.product(&self.a, &p);
        let echelon = self.solve_system(&mixed, self.c.clone());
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
        let ring = self.ring;
        let last = echelon.free.len() - 1;
        let direction = |j: usize| echelon.kernel_vector(ring, j)[..echelon.columns() - 1].to_vec();
        let basic: Vec<_> = direction(last).iter().map(|entry| ring.neg(entry)).collect();
        self.take_solution(&basic, &echelon.scale, p);
        if self.is_settled() {
            return;
        }
        let Some(lead) = basic.iter().position(|entry| !ring.is_zero(entry)) else { return };
        for j in 0..last {
            let along = direction(j);
            let slope = if ring.is_zero(&along[lead]) {
                ring.neg(&echelon.scale)
            } else {
                along[lead].clone()
            };
            let y = linear_combination(ring, (&slope, &basic), (&ring.neg(&basic[lead]), &along));
            self.take_solution(&y, &ring.mul(&slope, &echelon.scale), p);
            if self.is_settled() {
                return;
            }
        }
    }

    /// Merges the solution `P·y / denominator`. No `p` stands for the identity.
    fn take_solution(&mut self, y: &[R::Element], denominator: &R::Element, p: Option<&Over<R>>) {
        let x = match p {
            Some(p) => apply(self.ring, p, y),
            None => y.to_vec(),
        };
        self.merge(Scaled::in_lowest_terms(self.ring, &x, denominator));
    }

    /// Combines two solutions into one whose denominator is the gcd of theirs.
    fn merge(&mut self, new: Scaled<R::Element>) {
        checkpoint();
        let ring = self.ring;
        let old = &self.solution;
        let is_first = ring.is_zero(&old.denominator);
        if is_first || divides(ring, &old.denominator, &new.denominator) {
            emit(|| Step::new("a solution with the denominator {}").with([&new.denominator]));
            if is_first {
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
        let numerators =
            linear_combination(ring, (&bezout.s, &old.numerators), (&bezout.t, &new.numerators));
        self.solution = Scaled::in_lowest_terms(ring, &numerators, &bezout.gcd);
    }

    /// The denominator of z·c.
    fn bound_from(&self, z: &Scaled<R::Element>) -> R::Element {
        let numerator = self.ring.dot(&z.numerators, &self.c);
        Scaled::in_lowest_terms(self.ring, &[numerator], &z.denominator).denominator
    }

    /// Draws a z with z·A in the ring, and merges it into the certificate. `block` is an invertible
    /// part of A·P.
    fn raise_certificate(&mut self, block: &Over<R>) {
        let ring = self.ring;
        let target = self.draw(1, block.rows()).into_entries();
        let numerators = self.solve_system(&block.transpose(), target).tail.into_entries();
        let content = ring.gcd_of(&apply(ring, &self.a.transpose(), &numerators));
        if ring.is_zero(&content) {
            return;
        }
        let new = Scaled { numerators, denominator: content };
        let old = &self.certificate;

        // Times `apart`, the new z keeps just the primes in which it beats the old one.
        let new_bound = self.bound_from(&new);
        let gain = exact(ring, &new_bound, &ring.gcd(&new_bound, &self.lower_bound));
        let apart = coprime_part(ring, new_bound, &gain);
        let numerators = linear_combination(
            ring,
            (&new.denominator, &old.numerators),
            (&ring.mul(&apart, &old.denominator), &new.numerators),
        );
        let denominator = ring.mul(&old.denominator, &new.denominator);
        let sum = Scaled::in_lowest_terms(ring, &numerators, &denominator);
        let bound = self.bound_from(&sum);
        emit(|| {
            Step::new(
                "no gain; a combination of the equations shows that {} divides every denominator",
            )
            .with([&bound])
        });
        self.certificate = sum;
        self.lower_bound = bound;
    }
}
