//! Factors over the rationals with one generator α, by Trager's method.

use super::kronecker::FactorImage;
use crate::algebra::coefficients::{Coefficients, Number, Poly};
use crate::algebra::factoring::trager::{self, Norms};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::ring::Ring;
use crate::base::ring::polynomial::Polynomials;
use crate::base::symbol::Symbol;

const QQ: &Scalars = &Scalars::RATIONAL;

/// `f` with x + k·α in the place of x.
pub fn shifted_by_generator(ring: &Scalars, f: &Scalar, x: Symbol, k: i64) -> Scalar {
    ring.shifted(f, x, &ring.mul(&ring.integer(k), &Number::generator().into()))
}

struct OverNumberField<'a> {
    ring: &'a Scalars,
    polynomials: Polynomials<Coefficients>,
    x: Symbol,
    rational_factors: FactorImage,
}

fn polynomial(f: Scalar) -> Poly {
    f.as_polynomial().expect("there is no denominator").into_owned()
}

impl Norms for OverNumberField<'_> {
    type Ring = Polynomials<Coefficients>;

    fn ring(&self) -> &Polynomials<Coefficients> {
        &self.polynomials
    }

    fn shifted(&self, f: &Poly, attempt: u64, is_back: bool) -> Poly {
        let k = if is_back { -(attempt as i64) } else { attempt as i64 };
        polynomial(shifted_by_generator(self.ring, &f.clone().into(), self.x, k))
    }

    fn factors_of_norm(&self, f: &Poly) -> Option<Vec<Poly>> {
        let norm = self.ring.norm(&f.clone().into());
        let factors =
            QQ.is_square_free(&norm, self.x).then(|| (self.rational_factors)(QQ, &norm))?;
        Some(factors.into_iter().map(|(g, _)| polynomial(g)).collect())
    }
}

/// For a normal square-free `f`, each of whose factors has `x`.
pub fn irreducible_factors(
    ring: &Scalars,
    f: &Scalar,
    x: Symbol,
    rational_factors: FactorImage,
) -> Vec<Scalar> {
    let norms = OverNumberField { ring, polynomials: ring.polynomials(), x, rational_factors };
    trager::irreducible_factors(&norms, &polynomial(f.clone()))
        .into_iter()
        .map(Scalar::from)
        .collect()
}
