//! `hnf` and `snf`.

use super::{Plan, announce};
use crate::algebra::scalar::{
    EuclideanRing, RingName, Scalar, ScalarMatrix, Scalars, Subring, with_subring,
};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::normal::{self, Eliminate, Smith, residues};
use crate::algorithms::textbook;
use crate::base::error::{Error, Result};
use crate::base::matrix::{Matrix, Shape};
use crate::base::ring::{GcdDomain, Integer, Integers, Residues};

/// A matrix over the principal ideal ring that its forms are taken in.
enum Principal<'a> {
    Euclidean(EuclideanRing, ScalarMatrix),
    Residues(&'a Residues, Matrix<Integer>),
}

/// The matrix times the common denominator of its entries, and that denominator.
fn principal(a: &StoredMatrix) -> Result<(Principal<'_>, Scalar)> {
    let ring = a.ring();
    if let Some(residues) = ring.coefficients.prime_residues()
        && let Some(whole) = a.integers()
    {
        return Ok((
            Principal::Residues(residues, whole.into_owned().into_integers()),
            Scalar::ONE,
        ));
    }
    let name = a.ring_name();
    let has_variables = !name.variables.is_empty();
    let rational = has_variables && ring.coefficients.has_characteristic_zero();
    let Some(euclidean) = EuclideanRing::named(&RingName { rational, ..name.clone() }) else {
        let hint = "the entries may be in ZZ, ZZ[im], Zmod(n), or polynomials in one \
                    indeterminate over a field";
        let message = format!("there is no such form here over {name}");
        return Err(Error::unsupported(message).with_hint(hint));
    };
    let entries = a.clone().into_scalars();
    if has_variables || a.has_integer_entries() {
        return Ok((Principal::Euclidean(euclidean, entries), Scalar::ONE));
    }
    let (whole, denominator) = ring.cleared(entries.entries());
    let whole = Matrix::from_entries(a.rows(), a.columns(), whole.into_owned());
    Ok((Principal::Euclidean(euclidean, whole), denominator))
}

/// Each entry over one denominator.
pub(super) fn divided(ring: &Scalars, a: ScalarMatrix, denominator: &Scalar) -> StoredMatrix {
    StoredMatrix::from_entries(ring, a.shape(), ring.quotients(a.into_entries(), denominator))
}

fn announce_unimodular_steps(ring: &Scalars) {
    announce(ring, || "operations that can be undone in the ring".into());
}

/// H, and then U if the `transform` is wanted.
pub fn hermite_form(a: &StoredMatrix, transform: bool) -> Result<Vec<StoredMatrix>> {
    let ring = a.ring();
    let by_hand = Plan::AUTO.is_by_hand(a.shape());
    let (principal, denominator) = principal(a)?;
    announce_unimodular_steps(ring);
    let mut parts: Vec<ScalarMatrix> = match principal {
        Principal::Euclidean(euclidean, whole) => with_subring!(&euclidean, |subring| {
            let parts =
                subring.run(&whole, |ring, a| euclidean_hermite(ring, a, transform, by_hand));
            parts.iter().map(|part| part.map(|entry| subring.scalar(entry))).collect()
        }),
        Principal::Residues(residues, whole) => howell_form(residues, whole, transform),
    };
    let mut forms = vec![divided(ring, parts.remove(0), &denominator)];
    forms.extend(parts.into_iter().map(|part| StoredMatrix::new(ring, part)));
    Ok(forms)
}

fn euclidean_hermite<R: Eliminate>(
    ring: &R,
    a: Matrix<R::Element>,
    transform: bool,
    by_hand: bool,
) -> Vec<Matrix<R::Element>> {
    if transform {
        return normal::hermite_with_transform(ring, &a).into();
    }
    if by_hand {
        return vec![textbook::hermite(ring, &a)];
    }
    let nonzero = normal::hermite(ring, &a);
    let zeros = Matrix::zeros(ring, a.rows() - nonzero.rows(), a.columns());
    vec![nonzero.above(&zeros)]
}

fn howell_form(ring: &Residues, a: Matrix<Integer>, transform: bool) -> Vec<ScalarMatrix> {
    let Shape { rows, columns } = a.shape();
    // The identity beside the matrix records the operations.
    let carried = if transform { a.beside(&Matrix::identity(ring, rows)) } else { a };
    let reduced = residues::hermite(ring, carried, columns).into_map(Scalar::from);
    let [form, operations, ..] = reduced.quarters(rows, columns);
    if transform { vec![form, operations] } else { vec![form] }
}

/// The diagonal of a Smith form, and U and V if they were asked for.
type SmithParts = (Vec<Scalar>, Vec<ScalarMatrix>);

/// S, and then U and V if the `transforms` are wanted.
pub fn smith_form(a: &StoredMatrix, transforms: bool) -> Result<Vec<StoredMatrix>> {
    let ring = a.ring();
    let (principal, denominator) = principal(a)?;
    announce_unimodular_steps(ring);
    let (diagonal, others) = match principal {
        Principal::Euclidean(euclidean, whole) => {
            with_subring!(&euclidean, |subring| euclidean_smith(subring, &whole, transforms))
        }
        Principal::Residues(residues, whole) if transforms => {
            smith_as_scalars(residues::smith(residues, &whole), |n| n.clone().into())
        }
        Principal::Residues(residues, whole) => {
            let associate = |entry: &Integer| ring.integer(Integers.gcd(entry, residues.modulus()));
            (normal::smith(&Integers, &whole).iter().map(associate).collect(), Vec::new())
        }
    };
    let form = StoredMatrix::diagonal(ring, a.shape(), ring.quotients(diagonal, &denominator));
    let mut forms = vec![form];
    forms.extend(others.into_iter().map(|other| StoredMatrix::new(ring, other)));
    Ok(forms)
}

fn euclidean_smith<S: Subring<Ring: Eliminate>>(
    subring: &S,
    a: &ScalarMatrix,
    transforms: bool,
) -> SmithParts {
    let scalar = |entry: &_| subring.scalar(entry);
    subring.run(a, |ring, a| {
        if transforms {
            return smith_as_scalars(normal::smith_with_transforms(ring, &a), scalar);
        }
        let by_hand = Plan::AUTO.is_by_hand(a.shape());
        let diagonal = if by_hand { textbook::smith(ring, &a) } else { normal::smith(ring, &a) };
        (diagonal.iter().map(scalar).collect(), Vec::new())
    })
}

fn smith_as_scalars<E>(smith: Smith<E>, scalar: impl Fn(&E) -> Scalar) -> SmithParts {
    let diagonal = smith.diagonal.iter().map(&scalar).collect();
    (diagonal, vec![smith.u.map(&scalar), smith.v.map(&scalar)])
}
