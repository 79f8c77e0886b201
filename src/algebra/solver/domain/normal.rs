//! `hnf` and `snf`.

use super::pencils;
use crate::algebra::scalar::{
    EuclideanRing, RingName, Scalar, ScalarMatrix, Scalars, Subring, with_subring,
};
use crate::algebra::solver::routes::sparse::integers_of;
use crate::algebra::solver::{Plan, announce, rank};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::normal::{self, Eliminate, Smith, residues};
use crate::algorithms::sparse::{self, SparseRing};
use crate::algorithms::textbook;
use crate::base::context::uncounted;
use crate::base::cutoffs::PENCIL_ORDER;
use crate::base::error::{Error, Result};
use crate::base::matrix::{Matrix, Shape};
use crate::base::ring::{GcdDomain, Integer, Integers, Residues};
use crate::base::steps::{note, quietly};

/// The principal ideal ring that the forms of a matrix are taken in.
enum Principal<'a> {
    Euclidean(EuclideanRing),
    Residues(&'a Residues),
}

/// That ring, the matrix times the common denominator of its entries, and that denominator.
fn principal(a: &StoredMatrix) -> Result<(Principal<'_>, StoredMatrix, Scalar)> {
    let ring = a.ring();
    if let Some(residues) = ring.coefficients.prime_residues()
        && a.has_integer_entries()
    {
        return Ok((Principal::Residues(residues), a.clone(), Scalar::ONE));
    }
    ring.remark_on_held_names();
    let name = a.ring_name();
    let has_variables = !name.variables.is_empty();
    let rational = has_variables && ring.coefficients.has_characteristic_zero();
    let Some(euclidean) = EuclideanRing::named(&RingName { rational, ..name.clone() }) else {
        let hint = "the entries may be in ZZ, ZZ[im], Zmod(n), or polynomials in one \
                    indeterminate over a field";
        let message = format!("there is no such form here over {name}");
        return Err(Error::unsupported(message).with_hint(hint));
    };
    if has_variables || a.has_integer_entries() {
        return Ok((Principal::Euclidean(euclidean), a.clone(), Scalar::ONE));
    }
    let denominator = uncounted(|| ring.denominator(a.non_integers()));
    let whole = a.map_nonzeros(|entry| ring.times_multiple(entry, &denominator));
    Ok((Principal::Euclidean(euclidean), whole, denominator))
}

/// For a matrix of residues.
fn integers(a: &StoredMatrix) -> Matrix<Integer> {
    a.integers().expect("residues count as integers").into_owned().into_integers()
}

fn announce_unimodular_steps(ring: &Scalars) {
    announce(ring, || "operations that can be undone in the ring".into());
}

/// H, and then U if the `transform` is wanted.
pub fn hermite_form(a: &StoredMatrix, transform: bool) -> Result<Vec<StoredMatrix>> {
    let ring = a.ring();
    let by_hand = Plan::AUTO.is_by_hand(a.shape());
    let (principal, whole, denominator) = principal(a)?;
    announce_unimodular_steps(ring);
    let mut parts: Vec<ScalarMatrix> = match principal {
        Principal::Euclidean(euclidean) => with_subring!(&euclidean, |subring| {
            let parts = subring
                .run(&whole.scalars(), |ring, a| euclidean_hermite(ring, a, transform, by_hand));
            parts.iter().map(|part| part.map(|entry| subring.scalar(entry))).collect()
        }),
        Principal::Residues(residues) => howell_form(residues, integers(&whole), transform),
    };
    let mut forms = vec![StoredMatrix::new(ring, parts.remove(0)).divided(&denominator)];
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

/// The diagonal of a Smith form, and U and V.
type SmithParts = (Vec<Scalar>, [ScalarMatrix; 2]);

/// S, and then U and V if the `transforms` are wanted.
pub fn smith_form(a: &StoredMatrix, transforms: bool) -> Result<Vec<StoredMatrix>> {
    let ring = a.ring();
    if !transforms {
        return Ok(vec![StoredMatrix::diagonal(ring, a.shape(), invariant_factors(a)?)]);
    }
    let (principal, whole, denominator) = principal(a)?;
    announce_unimodular_steps(ring);
    let (diagonal, [u, v]) = match principal {
        Principal::Euclidean(euclidean) => with_subring!(&euclidean, |subring| {
            let smith =
                subring.run(&whole.scalars(), |ring, a| normal::smith_with_transforms(ring, &a));
            smith_as_scalars(smith, |entry| subring.scalar(entry))
        }),
        Principal::Residues(residues) => {
            smith_as_scalars(residues::smith(residues, &integers(&whole)), |n| n.clone().into())
        }
    };
    let form = StoredMatrix::diagonal(ring, a.shape(), ring.quotients(diagonal, &denominator));
    Ok(vec![form, StoredMatrix::new(ring, u), StoredMatrix::new(ring, v)])
}

/// The diagonal of the Smith form, without its zeros.
pub fn invariant_factors(a: &StoredMatrix) -> Result<Vec<Scalar>> {
    let ring = a.ring();
    let (principal, whole, denominator) = principal(a)?;
    announce_unimodular_steps(ring);
    if let Principal::Euclidean(EuclideanRing::Polynomials(_)) = principal
        && let Some(diagonal) = without_elimination(a)
    {
        return Ok(diagonal);
    }
    let diagonal = match principal {
        Principal::Euclidean(EuclideanRing::Integers) => integer_diagonal(&whole),
        Principal::Euclidean(euclidean) => {
            with_subring!(&euclidean, |subring| euclidean_diagonal(subring, &whole))
        }
        Principal::Residues(_) if ring.is_field() => vec![Scalar::ONE; quietly(|| rank(a))?],
        Principal::Residues(residues) => {
            // The residues of least size keep −1 a unit.
            let least = |entry: &Scalar| Integers.element(entry).centred_modulo(residues.modulus());
            let lifted = whole.lifted().map_nonzeros(|entry| least(entry).into());
            let associate = |entry: &Scalar| {
                ring.integer(Integers.gcd(&Integers.element(entry), residues.modulus())).nonzero()
            };
            quietly(|| integer_diagonal(&lifted)).iter().filter_map(associate).collect()
        }
    };
    Ok(ring.quotients(diagonal, &denominator))
}

/// For a matrix of polynomials in one indeterminate.
fn without_elimination(a: &StoredMatrix) -> Option<Vec<Scalar>> {
    let order = a.shape().shorter_side();
    if order < PENCIL_ORDER || a.is_sparse() || Plan::AUTO.is_by_hand(a.shape()) {
        return None;
    }
    note(|| "the determinant or a Frobenius form may show the factors".into());
    if !a.shape().is_square() {
        return quietly(|| pencils::has_coprime_minors(a)).then(|| vec![Scalar::ONE; order]);
    }
    quietly(|| pencils::invariant_factors(a, *a.ring_name().variables.first()?))
}

fn integer_diagonal(a: &StoredMatrix) -> Vec<Scalar> {
    if !a.is_sparse() {
        return euclidean_diagonal(&Integers, a);
    }
    sparse::integer_smith(integers_of(a)).into_iter().map(Scalar::from).collect()
}

fn euclidean_diagonal<S: Subring<Ring: Eliminate + SparseRing>>(
    subring: &S,
    a: &StoredMatrix,
) -> Vec<Scalar> {
    let diagonal = if let Some(entries) = a.sparse() {
        sparse::smith(subring.ring(), entries.map(|entry| subring.element(entry)))
    } else if Plan::AUTO.is_by_hand(a.shape()) {
        subring.run(&a.scalars(), |ring, a| textbook::smith(ring, &a))
    } else {
        subring.run(&a.scalars(), |ring, a| normal::smith(ring, &a))
    };
    diagonal.iter().filter_map(|entry| subring.scalar(entry).nonzero()).collect()
}

fn smith_as_scalars<E>(smith: Smith<E>, scalar: impl Fn(&E) -> Scalar) -> SmithParts {
    let diagonal = smith.diagonal.iter().map(&scalar).collect();
    (diagonal, [smith.u.map(&scalar), smith.v.map(&scalar)])
}
