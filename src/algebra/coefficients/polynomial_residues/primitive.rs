//! One generator over the prime field, for a finite field that is given by two.

use crate::algebra::coefficients::Number;
use crate::algorithms::echelon::forward_back;
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, RATIONALS, Rational, Residues, Ring, Univariate, exact};
use crate::base::steps::quietly;

#[derive(Debug)]
pub struct PrimitiveElement {
    residues: Residues,
    /// Its polynomial, monic and constant first.
    pub minimal: Vec<Integer>,
    /// Its powers as columns, in the monomials of the two generators, and the inverse of that.
    powers: Matrix<Integer>,
    inverse: Matrix<Integer>,
}

fn coordinates(number: &Number, degree: usize) -> Vec<Integer> {
    let mut all = Vec::from_iter(number.coordinates().iter().map(|c| c.numerator().clone()));
    all.resize(degree, Integer::ZERO);
    all
}

impl PrimitiveElement {
    /// There is none if the candidate lies in a smaller field.
    pub fn of(
        prime: &Integer,
        degree: usize,
        candidate: &Number,
        mul: impl Fn(&Number, &Number) -> Number,
    ) -> Option<PrimitiveElement> {
        let residues = Residues::new(prime.clone());
        let all = std::iter::successors(Some(Number::ONE), |power| Some(mul(power, candidate)));
        let mut rows =
            Vec::from_iter(all.take(degree + 1).map(|power| coordinates(&power, degree)));
        let last = rows.pop()?;
        let powers = Matrix::stack(degree, rows).transpose();
        let form = quietly(|| {
            forward_back(&residues, &powers.beside(&Matrix::identity(&residues, degree)))
        });
        if form.pivots.last() != Some(&(degree - 1)) {
            return None;
        }
        let inverse = form.tail.map(|entry| exact(&residues, entry, &form.scale));
        let lower = inverse.each_row().map(|row| residues.neg(&residues.dot(row, &last)));
        let minimal = lower.chain([Integer::ONE]).collect();
        Some(PrimitiveElement { residues, minimal, powers, inverse })
    }

    fn changed(&self, change: &Matrix<Integer>, number: &Number) -> Number {
        let given = coordinates(number, change.rows());
        let image = change.each_row().map(|row| Rational::from(self.residues.dot(row, &given)));
        Univariate(RATIONALS).trimmed(image.collect()).into()
    }

    pub fn in_powers(&self, in_monomials: &Number) -> Number {
        self.changed(&self.inverse, in_monomials)
    }

    pub fn in_monomials(&self, in_powers: &Number) -> Number {
        self.changed(&self.powers, in_powers)
    }
}
