//! Minors of a matrix of polynomials and algebraic numbers, by evaluation.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::planes::{MatrixTerms, scalars_of_planes};
use super::{Scalar, ScalarMatrix, Scalars};
use crate::algebra::coefficients::{ClearedPlanes, Denominator, Joining, Sharing, Splitting};
use crate::algorithms::evaluation::{AtPoint, Evaluation, Interpolated, LineDegrees, Minors};
use crate::base::context::paced;
use crate::base::cutoffs::{
    EVALUATION_ORDER, EVALUATION_POINTS, EXTENSION_POINT_COST, SMALL_FIELD_EVALUATION_ORDER,
};
use crate::base::matrix::Matrix;
use crate::base::ring::Integer;
use crate::base::ring::polynomial::Monomial;
use crate::base::symbol::Symbol;

/// A matrix without fractions of polynomials, and with one entry at least, that is ready to be evaluated.
pub struct ByEvaluation<'a> {
    ring: &'a Scalars,
    splitting: Box<dyn Splitting>,
    variables: Vec<Symbol>,
    /// That of the matrix times the `denominator`.
    pub evaluation: Evaluation,
    denominator: Integer,
}

/// Evaluation takes the polynomial of a generator to have distinct roots, which a reducible one may lack.
fn has_points(ring: &Scalars) -> bool {
    ring.coefficients.degree() == 1 || ring.is_field()
}

fn monomials(entries: &[Scalar]) -> impl Iterator<Item = &Monomial> {
    paced(entries.iter().flat_map(Scalar::polynomials).flat_map(|p| p.terms())).map(|term| &term.0)
}

fn variables<'a>(monomials: impl Iterator<Item = &'a Monomial>) -> Vec<Symbol> {
    let mut found = BTreeSet::new();
    let mut last = None;
    for &(variable, _) in monomials.flat_map(Monomial::powers) {
        if last.replace(variable) != Some(variable) {
            found.insert(variable);
        }
    }
    Vec::from_iter(found)
}

/// The indeterminates of a matrix of polynomials, and the degrees of its lines in them.
pub fn line_degrees(a: &ScalarMatrix) -> (Vec<Symbol>, LineDegrees) {
    let variables = variables(monomials(a.entries()));
    let mut degrees = LineDegrees::new(a.shape(), variables.len());
    let indexed = |&(variable, exponent): &(Symbol, u64)| {
        (variables.partition_point(|&v| v < variable), exponent)
    };
    for (k, entry) in a.entries().chunks(1).enumerate() {
        let place = [k / a.columns(), k % a.columns()];
        // In one indeterminate the first term has the degree.
        let needed = if variables.len() == 1 { 1 } else { usize::MAX };
        for monomial in monomials(entry).take(needed) {
            degrees.record(place, monomial.powers().iter().map(indexed));
        }
    }
    (variables, degrees)
}

impl<'a> ByEvaluation<'a> {
    /// Whether evaluation beats the methods that serve every ring. It does if the minors are likely to have
    /// most of the terms that their degrees allow.
    pub fn suits(ring: &Scalars, a: &ScalarMatrix) -> bool {
        let order = a.shape().shorter_side();
        if order < EVALUATION_ORDER || !has_points(ring) {
            return false;
        }
        let Some(splitting) =
            ring.coefficients.splitting(a.entries().iter().flat_map(Scalar::numbers))
        else {
            return false;
        };
        let degree = splitting.basis().scales.len();
        let points = line_degrees(a).1.of_minors(order).count();
        let lacks_points = ring.coefficients.modulus().is_some_and(|p| p.to_f64() < points);
        if lacks_points && order < SMALL_FIELD_EVALUATION_ORDER {
            return false;
        }
        let mut most_terms = 1.0;
        for row in a.each_row() {
            if 8.0 * most_terms < points {
                let has_constant =
                    row.iter().any(|entry| entry.as_number().is_some() && !entry.is_zero());
                let one = Monomial::default();
                let distinct =
                    FxHashSet::from_iter(monomials(row).chain(has_constant.then_some(&one)));
                most_terms *= distinct.len().max(1) as f64;
            }
        }
        let cost = if degree == 1 { 1.0 } else { EXTENSION_POINT_COST };
        points * cost <= EVALUATION_POINTS && points <= 8.0 * most_terms
    }

    /// There is none if the coefficients have no small basis.
    pub fn new(ring: &'a Scalars, a: &ScalarMatrix) -> Option<ByEvaluation<'a>> {
        let coefficients = &ring.coefficients;
        if !has_points(ring) {
            return None;
        }
        let splitting = coefficients.splitting(a.entries().iter().flat_map(Scalar::numbers))?;
        let terms = MatrixTerms::of(a.shape(), a.entries());
        let variables = variables(terms.monomials.iter());
        let of_monomial =
            |monomial: &Monomial| variables.iter().map(|&v| monomial.exponent(v)).collect();
        let exponents = Vec::from_iter(terms.monomials.iter().map(of_monomial));
        let ClearedPlanes { planes, mut denominators } =
            terms.planes(&*splitting, Sharing::All, vec![0; exponents.len()]);
        let relations = splitting.basis().relations.clone();
        let prime_field = coefficients.prime_residues().filter(|_| ring.is_field()).cloned();
        let evaluation = Evaluation { planes, exponents, relations, prime_field };
        Some(ByEvaluation {
            ring,
            splitting,
            variables,
            evaluation,
            denominator: denominators.remove(0),
        })
    }

    fn order(&self) -> usize {
        self.evaluation.planes.shape.rows
    }

    /// The minors, where the one with index k has the order `order(k)`.
    fn minors(
        &self,
        minors: Minors,
        method: Option<AtPoint>,
        order: &(dyn Fn(usize) -> usize + Sync),
    ) -> Vec<Scalar> {
        let Interpolated { planes, exponents } = self.evaluation.minors(minors, method);
        let monomial = |exponents: &Vec<u32>| {
            Monomial::from_sorted(
                self.variables.iter().zip(exponents).map(|(&v, &k)| (v, k.into())),
            )
        };
        let residues = self.ring.coefficients.prime_residues();
        let joining = Joining { splitting: &*self.splitting, residues, planes: &planes };
        let denominator = |k: usize| {
            let is_whole = self.denominator.is_one();
            Denominator::Own(if is_whole { Integer::ONE } else { self.denominator.pow(order(k)) })
        };
        scalars_of_planes(joining, paced(&exponents).map(monomial).collect(), &denominator)
    }

    pub fn determinant(&self, method: Option<AtPoint>) -> Scalar {
        let n = self.order();
        self.minors(Minors::Determinant, method, &|_| n).remove(0)
    }

    pub fn adjoint(&self) -> ScalarMatrix {
        let n = self.order();
        Matrix::from_entries(n, n, self.minors(Minors::Adjoint, None, &|_| n - 1))
    }

    /// For `[A | B]` with a square `A`: `det A` and `adj A · B`.
    pub fn cramer(&self, method: Option<AtPoint>) -> (Scalar, ScalarMatrix) {
        let n = self.order();
        let mut minors = self.minors(Minors::Cramer, method, &|_| n);
        let determinant = minors.pop().expect("the determinant comes last");
        (determinant, Matrix::from_entries(n, minors.len() / n, minors))
    }

    /// The coefficients of `det(x·D − A)`, constant first. The matrix is `A`, with the diagonal of `D` in one
    /// more column unless that is the identity.
    pub fn characteristic(&self) -> Vec<Scalar> {
        let n = self.order();
        let is_monic = self.evaluation.planes.shape.is_square();
        self.minors(Minors::Characteristic, None, &|k| if is_monic { n - k } else { n })
    }
}
