//! `hnf`, `snf`, `lll` and `points`.

use super::native::integers;
use super::{Method, Plan, ScalarMatrix, announce, diophantine, rank};
use crate::algebra::scalar::{EuclideanRing, RingName, Scalar, Scalars, Subring, with_subring};
use crate::algorithms::lattice::{self, Bounds, Reduced};
use crate::algorithms::normal::{self, Eliminate, Smith, residues};
use crate::algorithms::textbook;
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Integers, Residues};

enum Principal {
    Euclidean(EuclideanRing),
    Residues(Residues, Matrix<Integer>),
}

/// The ring that the form is taken over, and the entries times their common denominator.
fn principal(ring: &Scalars, a: &ScalarMatrix) -> Result<(Principal, ScalarMatrix, Scalar)> {
    if let Some((residues, whole)) = ring.coefficients.prime_residues().zip(integers(a)) {
        return Ok((Principal::Residues(residues.clone(), whole), a.clone(), Scalar::ONE));
    }
    let name = RingName::of(ring, a.entries());
    let over = RingName {
        rational: !name.variables.is_empty() && ring.coefficients.has_characteristic_zero(),
        ..name.clone()
    };
    let euclidean = EuclideanRing::named(&over).ok_or_else(|| {
        Error::unsupported(format!("there is no such form here over {name}")).with_hint(
            "the entries may be in ZZ, ZZ[im], Zmod(n), or polynomials in one indeterminate over \
             a field",
        )
    })?;
    let (entries, denominator) = if over.variables.is_empty() {
        ring.cleared(a.entries())
    } else {
        (a.entries().into(), Scalar::ONE)
    };
    Ok((
        Principal::Euclidean(euclidean),
        Matrix::from_entries(a.rows(), a.columns(), entries.into_owned()),
        denominator,
    ))
}

fn divided(ring: &Scalars, a: ScalarMatrix, denominator: &Scalar) -> ScalarMatrix {
    Matrix::from_entries(a.rows(), a.columns(), ring.quotients(a.into_entries(), denominator))
}

/// H, and then U if the `transform` is wanted.
pub fn hermite_form(
    ring: &Scalars,
    a: &ScalarMatrix,
    transform: bool,
) -> Result<Vec<ScalarMatrix>> {
    fn over<R: Eliminate>(
        ring: &R,
        a: Matrix<R::Element>,
        transform: bool,
        by_hand: bool,
    ) -> Vec<Matrix<R::Element>> {
        if by_hand && !transform {
            return vec![textbook::hermite(ring, &a)];
        }
        if transform {
            return normal::hermite_with_transform(ring, &a).into();
        }
        let nonzero = normal::hermite(ring, &a);
        let zeros = Matrix::zeros(ring, a.rows() - nonzero.rows(), a.columns());
        vec![nonzero.above(&zeros)]
    }
    let (principal, whole, denominator) = principal(ring, a)?;
    announce(ring, || "operations that can be undone in the ring".into());
    let mut forms: Vec<ScalarMatrix> = match &principal {
        Principal::Euclidean(euclidean) => with_subring!(euclidean, |subring| {
            let forms = subring
                .run(&whole, |ring, a| over(ring, a, transform, Plan::AUTO.is_by_hand(&whole)));
            forms.iter().map(|form| form.map(|entry| subring.scalar(entry))).collect()
        }),
        Principal::Residues(residues, a) => {
            let carried =
                if transform { a.beside(&Matrix::identity(residues, a.rows())) } else { a.clone() };
            let parts = residues::hermite(residues, carried, a.columns())
                .into_map(Scalar::from)
                .quarters(a.rows(), a.columns());
            parts.into_iter().take(1 + usize::from(transform)).collect()
        }
    };
    forms[0] = divided(ring, forms[0].clone(), &denominator);
    Ok(forms)
}

/// S, and then U and V if the `transforms` are wanted.
pub fn smith_form(ring: &Scalars, a: &ScalarMatrix, transforms: bool) -> Result<Vec<ScalarMatrix>> {
    fn as_scalars<E>(
        smith: Smith<E>,
        scalar: impl Fn(&E) -> Scalar,
    ) -> (Vec<Scalar>, Vec<ScalarMatrix>) {
        (
            smith.diagonal.iter().map(&scalar).collect(),
            vec![smith.u.map(&scalar), smith.v.map(&scalar)],
        )
    }
    let (principal, whole, denominator) = principal(ring, a)?;
    announce(ring, || "operations that can be undone in the ring".into());
    let (diagonal, others) = match &principal {
        Principal::Euclidean(euclidean) => with_subring!(euclidean, |subring| {
            let scalar = |entry: &_| subring.scalar(entry);
            subring.run(&whole, |ring, a| match transforms {
                true => as_scalars(normal::smith_with_transforms(ring, &a), scalar),
                false if Plan::AUTO.is_by_hand(&whole) => {
                    (textbook::smith(ring, &a).iter().map(scalar).collect(), Vec::new())
                }
                false => (normal::smith(ring, &a).iter().map(scalar).collect(), Vec::new()),
            })
        }),
        Principal::Residues(residues, a) if transforms => {
            as_scalars(residues::smith(residues, a), |n| n.clone().into())
        }
        Principal::Residues(residues, a) => {
            let normal = |entry: &Integer| {
                ring.integer(crate::base::ring::GcdDomain::gcd(
                    &Integers,
                    entry,
                    residues.modulus(),
                ))
            };
            (normal::smith(&Integers, a).iter().map(normal).collect(), Vec::new())
        }
    };
    let mut s = Matrix::zeros(ring, a.rows(), a.columns());
    ring.quotients(diagonal, &denominator)
        .into_iter()
        .enumerate()
        .for_each(|(i, entry)| s[(i, i)] = entry);
    Ok([s].into_iter().chain(others).collect())
}

fn rational_rows(ring: &Scalars, a: &ScalarMatrix) -> Result<(Matrix<Integer>, Scalar)> {
    let name = RingName::of(ring, a.entries());
    if !name.coefficients.is_rationals() || !name.variables.is_empty() {
        return Err(Error::unsupported(format!(
            "a lattice has rational entries, but these are in {name}"
        )));
    }
    let (entries, denominator) = ring.cleared(a.entries());
    Ok((
        Matrix::from_fn(a.rows(), a.columns(), |i, j| {
            Integers.element(&entries[i * a.columns() + j])
        }),
        denominator,
    ))
}

/// A reduced basis of the lattice that the rows span.
pub fn reduced_basis(ring: &Scalars, a: &ScalarMatrix) -> Result<ScalarMatrix> {
    let (rows, denominator) = rational_rows(ring, a)?;
    let basis = if rank(ring, a)? == a.rows() { rows } else { normal::hermite(&Integers, &rows) };
    Ok(divided(
        ring,
        Reduced::new(Integers, basis).into_basis().into_map(Scalar::from),
        &denominator,
    ))
}

/// The integer solutions of `A·x = b` within bounds, as rows. A congruence has them all as its
/// solutions too.
pub fn points(
    ring: &Scalars,
    a: &ScalarMatrix,
    b: &[Scalar],
    bounds: &[Bounds],
) -> Result<ScalarMatrix> {
    let (qq, unknowns) = (&Scalars::RATIONAL, a.columns());
    let a = match ring.coefficients.prime_residues() {
        Some(residues) => {
            a.beside(&Matrix::scalar(qq, a.rows(), &residues.modulus().clone().into()))
        }
        None => a.clone(),
    };
    rational_rows(
        if !ring.coefficients.has_characteristic_zero() { qq } else { ring },
        &a.beside(&Matrix::column_of(b.to_vec())),
    )?;
    let found = diophantine(&RingName::default(), &a, b, Method::Auto, true)?;
    let Ok(x) = found.answer else { return Ok(Matrix::zeros(qq, 0, unknowns)) };
    let shift: Vec<_> = x[..unknowns].iter().map(|entry| Integers.element(entry)).collect();
    let basis = found
        .kernel
        .block(0..found.kernel.rows(), 0..unknowns)
        .map(|entry| Integers.element(entry));
    let points = lattice::points(&shift, &basis, bounds).ok_or_else(|| {
        Error::undefined("there are infinitely many solutions within these bounds")
            .with_hint("min = and max = bound every unknown, or each by a list")
    })?;
    Ok(Matrix::stack(unknowns, points).into_map(Scalar::from))
}
