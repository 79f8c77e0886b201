//! Roots of polynomials, and resultants.

use super::factors::{complex_roots, polynomial_factors};
use super::method::announce;
use super::{Plan, ScalarMatrix, determinant, factor};
use crate::error::{Error, Result};
use crate::matrix::Matrix;
use crate::ring::{RATIONALS, Ring, exact, power, product};
use crate::scalar::{Base, Number, RingName, Scalar, Scalars, square_root};
use crate::steps::{Step, emit, quietly};
use crate::symbol::Symbol;

const QQ: &Scalars = &Scalars::RATIONAL;

/// A root, in the smallest ring that holds it.
pub struct Root {
    pub ring: Scalars,
    pub value: Scalar,
    pub multiplicity: usize,
}

/// The roots that can be written. Modulo a prime those are the ones in the field; the rest has
/// none.
pub fn roots(ring: &Scalars, f: &Scalar, x: Symbol) -> Result<Vec<Root>> {
    let f = &ring.parts(f).0;
    let is_rational = f.numbers().all(|c| c.as_rational().is_some());
    let ring = if is_rational && ring.0.generator().is_some() { QQ } else { ring };
    let found = match &ring.0 {
        Base::Extension(_) => in_extension(ring, f, x)?,
        _ if f.as_number().is_some() => Vec::new(),
        _ => {
            quietly(|| factor(ring, f))?.powers.into_iter().map(|(g, k)| (g, k as usize)).collect()
        }
    };
    let found: Vec<_> = found.into_iter().filter(|(g, _)| g.coefficients_in(x).len() > 1).collect();
    announce(ring, || "its factors".into());
    found
        .iter()
        .for_each(|(g, k)| emit(|| Step::new(format!("  {{}}, with multiplicity {k}")).with([g])));
    if ring.0 == Base::Rationals && RingName::of(ring, [f]).variables.len() <= 1 {
        let numbered =
            |(conjugates, index, k): (std::sync::Arc<crate::scalar::Conjugates>, usize, u64)| {
                let (ring, value) = conjugates.number(index);
                Root { ring, value, multiplicity: k as usize }
            };
        return Ok(complex_roots(found.iter().map(|(g, k)| (g.clone(), *k as u64)).collect(), x)
            .into_iter()
            .map(numbered)
            .collect());
    }
    let mut all = Vec::new();
    for (g, multiplicity) in found {
        let (ring, values) = match &g.coefficients_in(x)[..] {
            [b, a] => (ring.clone(), vec![exact(ring, &ring.neg(b), a)]),
            _ if ring.0.residues().is_some() => continue,
            [c, b, a] if let Some(found) = quadratic(ring, [c, b, a]) => found,
            _ if ring.0 == Base::Rationals && RingName::of(ring, [&g]).variables.len() == 1 => {
                all.extend(
                    roots(ring, &g, x)?.into_iter().map(|root| Root { multiplicity, ..root }),
                );
                continue;
            }
            coefficients => {
                let (degree, name) =
                    (coefficients.len() - 1, RingName::of(ring, coefficients).fractions());
                return Err(Error::unsupported(format!(
                    "the roots of a factor of degree {degree} over {name} cannot be written here"
                ))
                .with_hint(
                    "keep the polynomial, as charpoly(A) and frobenius(A) do, or put numbers in \
                     with subs",
                ));
            }
        };
        all.extend(values.into_iter().map(|value| Root {
            ring: ring.clone(),
            value,
            multiplicity,
        }));
    }
    if ring.0.residues().is_some() {
        all.sort_by_key(|root| root.value.as_integer().cloned());
    }
    Ok(all)
}

/// Both roots, if the discriminant is a number times a square.
fn quadratic(ring: &Scalars, [c, b, a]: [&Scalar; 3]) -> Option<(Scalars, Vec<Scalar>)> {
    let discriminant = ring.sub(&ring.mul(b, b), &ring.mul(&ring.integer(4), &ring.mul(a, c)));
    let factors = (ring.0 == Base::Rationals).then(|| polynomial_factors(QQ, &discriminant))?;
    let half = product(QQ, factors.iter().map(|(g, k)| power(QQ, g, k / 2)));
    let (ring, root) =
        square_root(&*exact(QQ, &discriminant, &QQ.mul(&half, &half)).as_number()?.as_rational()?);
    let (root, twice) = (ring.mul(&root, &half), ring.add(a, a));
    let values = [ring.neg(&root), root].map(|root| exact(&ring, &ring.sub(&root, b), &twice));
    Some((ring, values.into()))
}

/// The matrix over the rational functions by which `a` multiplies the powers of the generator.
pub fn regular_matrix(ring: &Scalars, a: &Scalar) -> ScalarMatrix {
    let (degree, (top, bottom)) =
        (ring.0.generator().map_or(1, |generator| generator.minimal.len() - 1), ring.parts(a));
    Matrix::from_fn(degree, degree, |i, j| {
        let multiple = ring.mul(&top, &power(ring, &Number::generator().into(), j));
        let coordinate =
            |c: &Number| c.coordinates().get(i).cloned().unwrap_or(RATIONALS.zero()).into();
        exact(
            QQ,
            &QQ.polynomials().map(multiple.as_fraction().numerator(), coordinate).into(),
            &bottom,
        )
    })
}

/// Factors over a field with an algebraic generator α (Trager, 1976). After a shift of x by a
/// multiple of α, each rational factor of the norm shares one factor with the polynomial.
fn in_extension(ring: &Scalars, f: &Scalar, x: Symbol) -> Result<Vec<(Scalar, usize)>> {
    let simple = exact(ring, f, &ring.gcd(&[f.clone(), ring.derivative(f, x)]));
    let moved = |g: &Scalar, k: i64| {
        let point = ring
            .add(&Scalar::variable(x), &ring.mul(&ring.integer(k), &Number::generator().into()));
        g.coefficients_in(x)
            .iter()
            .rev()
            .fold(Scalar::ZERO, |sum, c| ring.add(&ring.mul(&sum, &point), c))
    };
    for k in 0.. {
        let norm =
            quietly(|| determinant(QQ, &regular_matrix(ring, &moved(&simple, k)), Plan::AUTO))?;
        let factors = polynomial_factors(QQ, &norm);
        if factors.iter().all(|factor| factor.1 == 1) {
            let shared = factors.iter().map(|(g, _)| ring.gcd(&[moved(g, -k), simple.clone()]));
            let times = |g: &Scalar| {
                std::iter::successors(Some(f.clone()), |rest| ring.whole_quotient(rest, g)).count()
                    - 1
            };
            return Ok(shared.map(|g| (times(&g), g)).map(|(k, g)| (g, k)).collect());
        }
    }
    unreachable!("only finitely many shifts give a repeated factor")
}

/// The determinant of Sylvester's matrix.
pub fn resultant(ring: &Scalars, p: &Scalar, q: &Scalar, x: Symbol) -> Result<Scalar> {
    let [p, q] = [p, q].map(|f| f.coefficients_in(x));
    let (Some(m), Some(n)) = (p.len().checked_sub(1), q.len().checked_sub(1)) else {
        return Ok(Scalar::ZERO);
    };
    let sylvester = Matrix::from_fn(m + n, m + n, |i, j| {
        let (f, shift) = if i < n { (&p, i) } else { (&q, i - n) };
        j.checked_sub(shift).and_then(|k| f.iter().rev().nth(k)).cloned().unwrap_or(Scalar::ZERO)
    });
    determinant(ring, &sylvester, Plan::AUTO)
}
