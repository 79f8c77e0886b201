//! Square matrices modulo a composite, by elimination on units. That leaves a Schur complement without a
//! unit, which is seldom more than a few rows. The caller's methods without division finish it.

use super::native::{echelon_of_scalars, elements, native_ring};
use crate::algebra::coefficients::OfNumbers;
use crate::algebra::scalar::Scalar;
use crate::algebra::solver::{Method, Plan, announce};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::echelon::{Echelon, Elimination};
use crate::algorithms::extension::{NativeRing, with_native};
use crate::algorithms::product::of_the_ring;
use crate::base::cutoffs::UNIT_PIVOTS_ORDER;
use crate::base::error::Result;
use crate::base::matrix::{complement, is_odd_order, sorting_order};
use crate::base::ring::{Ring, negate_if};

/// The form of the residues, if the matrix suits this route.
pub fn ring_of(a: &StoredMatrix, plan: Plan) -> Option<NativeRing> {
    let is_free = plan.method == Method::Auto && !plan.is_by_hand(a.shape());
    let is_dense = a.shape().is_square() && a.rows() >= UNIT_PIVOTS_ORDER && !a.is_sparse();
    (is_free && is_dense && a.ring().coefficients.is_composite()).then(|| native_ring(a))?
}

/// `[A | B]` after elimination on the units of `A`.
struct AfterUnits {
    form: Echelon<Scalar>,
    /// The determinant of the rows and columns of the pivots.
    minor: Scalar,
    /// The other rows, and what is left of them in the free columns.
    other_rows: Vec<usize>,
    complement: StoredMatrix,
}

fn times(a: &StoredMatrix, b: &StoredMatrix) -> StoredMatrix {
    StoredMatrix::new(a.ring(), of_the_ring(a.ring(), &a.scalars(), &b.scalars()))
}

fn reduce(native: &NativeRing, augmented: &StoredMatrix) -> AfterUnits {
    let ring = augmented.ring();
    let n = augmented.rows();
    announce(ring, || "elimination on the entries that are units".into());
    let (form, minor) = with_native!(native, |field| {
        let elimination = Elimination::of_system(field, elements(field, augmented), n);
        (echelon_of_scalars(field, elimination.echelon()), field.number(elimination.minor()).into())
    });
    let other_rows = complement(&form.rows, n);
    let tail = StoredMatrix::new(ring, form.tail.clone());
    let cleared = times(&augmented.select(&other_rows, &form.pivots), &tail);
    let complement = augmented.select(&other_rows, &form.free).sub(&cleared);
    AfterUnits { form, minor, other_rows, complement }
}

/// `rest` gives the determinant of the Schur complement.
pub fn determinant(
    native: &NativeRing,
    a: &StoredMatrix,
    rest: &dyn Fn(&StoredMatrix) -> Result<Scalar>,
) -> Result<Scalar> {
    let AfterUnits { form, minor, other_rows, complement } = reduce(native, a);
    let is_odd = is_odd_order(&[form.rows, other_rows].concat())
        != is_odd_order(&[form.pivots, form.free].concat());
    Ok(negate_if(a.ring(), is_odd, a.ring().mul(&minor, &rest(&complement)?)))
}

/// `A⁻¹·B`. `invert` gives the inverse of the Schur complement, which has one just when `A` has.
pub fn solution(
    native: &NativeRing,
    [a, b]: [&StoredMatrix; 2],
    invert: &dyn Fn(&StoredMatrix) -> Result<StoredMatrix>,
) -> Result<StoredMatrix> {
    let AfterUnits { form, complement, .. } = reduce(native, &a.beside(b));
    let tail = StoredMatrix::new(a.ring(), form.tail);
    let rest = complement.rows();
    if rest == 0 {
        return Ok(tail);
    }
    let [square, sides] = complement.split_columns(rest);
    let at_free = times(&invert(&square)?, &sides);
    let [of_free, of_sides] = tail.split_columns(rest);
    let at_pivots = of_sides.sub(&times(&of_free, &at_free));
    let order = sorting_order(&[&form.pivots[..], &form.free[..rest]].concat());
    Ok(at_pivots.above(&at_free).select(&order, &Vec::from_iter(0..b.columns())))
}
