//! The echelon form over the rationals, guessed modulo a prime and then proved (compare Chen and
//! Storjohann, 2005).
//!
//! The prime names independent rows and columns. Solving on them gives a candidate, which is the
//! true form if it has the echelon shape and the other rows agree. If not, another prime is
//! tried: first those that can lift, then larger ones. At last, elimination needs no luck.

use super::lifting::solve_by_lifting;
use super::remaindering::solve_by_remaindering;
use super::{Echelon, Elimination, Profile, forward, forward_back};
use crate::algorithms::kernel::MODULUS_BITS;
use crate::algorithms::modular::{
    FloatField, Primes, Quotients, costs, lifting_primes, prime_picks,
};
use crate::algorithms::product;
use crate::base::cutoffs::{BAND_CELLS, LIFTING_ORDER};
use crate::base::matrix::{IntegerMatrix, Matrix, complement};
use crate::base::ring::{Integer, Integers};
use crate::base::steps::note;

/// How the square system of an echelon form is solved.
#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Lifting,
    Remaindering,
    Faster,
}

pub fn certified(a: &IntegerMatrix, way: Way) -> Echelon<Integer> {
    let may_lift =
        way == Way::Lifting || way == Way::Faster && a.rows().min(a.columns()) >= LIFTING_ORDER;
    let mut refuted = Vec::new();
    if may_lift
        && let Some(form) = lifting_primes(a).find_map(|p| by_prime(a, p, way, &mut refuted))
    {
        return form;
    }
    let mut primes = prime_picks(vec![MODULUS_BITS]);
    if let Some(form) = primes.find_map(|p| by_prime(a, p, Way::Remaindering, &mut refuted)) {
        return form;
    }
    note(|| "hand-over: every prime divides a minor, so elimination takes over".into());
    forward_back(&Integers, &a.to_integers())
}

/// The form, unless the prime is unlucky. Pivots that were `refuted` once cost no second solution.
fn by_prime(
    a: &IntegerMatrix,
    field: FloatField,
    way: Way,
    refuted: &mut Vec<Vec<usize>>,
) -> Option<Echelon<Integer>> {
    let order = a.shape().shorter_side();
    let suits_lifting = || costs::suits_lifting(order, 1, costs::mean_words(a));
    let may_lift = way == Way::Lifting || way == Way::Faster && suits_lifting();
    let image = field.images(a);
    let elimination = if may_lift {
        Elimination::inverting(&field, image)
    } else {
        Elimination::new(&field, image)
    };
    let Echelon { rows, pivots, free, .. } = elimination.echelon();
    if refuted.contains(&pivots) {
        return None;
    }
    let lifts =
        way == Way::Lifting || costs::suits_lifting(rows.len(), free.len(), costs::mean_words(a));
    let inverse = (may_lift && lifts).then(|| elimination.inverse_of_pivot_block(&rows));
    drop(elimination);
    let means = if inverse.is_some() { "lifting" } else { "remaindering" };
    note(|| format!("the pivots come from a prime, and the rest by {means}"));

    let profile = Profile { rows, pivots: pivots.clone() };
    let form = solved(a, profile, free, field, inverse).filter(|form| form.is_staircase(&Integers));
    if form.is_none() {
        note(|| "that prime divides a minor, and is replaced".into());
        refuted.push(pivots);
    }
    form
}

/// The columns `free` as combinations of the pivot columns, if they are such. `inverse` asks for
/// lifting.
fn solved(
    a: &IntegerMatrix,
    Profile { rows, pivots }: Profile,
    free: Vec<usize>,
    field: FloatField,
    inverse: Option<Matrix<f64>>,
) -> Option<Echelon<Integer>> {
    let block = a.select(&rows, &pivots);
    let sides = a.select(&rows, &free);
    let Quotients { numerators, denominator } = match inverse {
        _ if sides.shape().is_empty() => {
            Quotients { numerators: Vec::new(), denominator: Integer::ONE }
        }
        Some(inverse) => solve_by_lifting(&block, &sides, field, inverse),
        None => solve_by_remaindering(&block, &sides),
    };
    let tail = Matrix::from_entries(rows.len(), free.len(), numerators);
    let form = Echelon { rows, pivots, free, scale: denominator, tail };
    let columns = Vec::from_iter(0..a.columns());
    let fits = |rows: &[usize]| {
        form.fits_rows(&Integers, &a.select(rows, &columns).into_integers(), product::over_integers)
    };
    // In bands, since the check takes wide copies.
    let height = BAND_CELLS.div_ceil(a.columns().max(1)).max(form.rank());
    complement(&form.rows, a.rows()).chunks(height).all(fits).then_some(form)
}

/// Whether the first column without a pivot modulo the prime really depends on those with one.
pub fn has_dependent_column(
    a: &IntegerMatrix,
    field: FloatField,
    inverting: Elimination<FloatField>,
) -> bool {
    let Echelon { rows, pivots, free, .. } = inverting.echelon();
    let inverse = inverting.inverse_of_pivot_block(&rows);
    solved(a, Profile { rows, pivots }, vec![free[0]], field, Some(inverse)).is_some()
}

/// The form by whichever way is the faster.
pub fn integer_echelon(a: &IntegerMatrix) -> Echelon<Integer> {
    if !costs::suits_primes(a) {
        return forward_back(&Integers, &a.to_integers());
    }
    certified(a, Way::Faster)
}

/// A full rank modulo a prime is a proof. A lower one needs the kernel, on the side where that is
/// smaller.
pub fn integer_rank(a: &IntegerMatrix) -> usize {
    if !costs::suits_primes(a) {
        return forward(&Integers, &a.to_integers()).rank();
    }
    let field = Primes::largest().draw();
    let rank = Elimination::new(&field, field.images(a)).rank();
    if rank == a.rows().min(a.columns()) {
        return rank;
    }
    if a.rows() < a.columns() {
        certified(&a.transpose(), Way::Faster)
    } else {
        certified(a, Way::Faster)
    }
    .rank()
}
