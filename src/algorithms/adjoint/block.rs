//! The block adjoint (Malaschonok, 2000): six half-size products and two recursive calls, which
//! together cost as much as one classical product.
//!
//! The recursion divides by leading minors. If one is zero, recursive elimination finds an order of
//! rows and columns in which none but the last can be, also at the cost of a product.

use crate::algorithms::Over;
use crate::algorithms::echelon::{self, divided, pick};
use crate::algorithms::product::Multiplication;
use crate::base::matrix::{Matrix, complement, is_odd_order, sorting_order};
use crate::base::ring::{Domain, exact, negate_if};
use crate::base::steps::{Step, emit, note, quietly};

pub fn block<R: Domain>(ring: &R, a: &Over<R>, multiplication: Multiplication) -> Over<R> {
    let n = a.rows();
    if n == 0 {
        return a.clone();
    }
    if let Some((adjoint, _)) = extended_adjoint(ring, a, None, multiplication) {
        return adjoint;
    }
    note(|| {
        "a leading minor is 0: recursive elimination finds the rank, and a better order".into()
    });
    let echelon = quietly(|| echelon::recursive(ring, a, multiplication));
    if echelon.rank() + 1 < n {
        return Matrix::zeros(ring, n, n);
    }
    let as_found = sorting_order(&echelon.rows);
    let rows = [pick(&echelon.rows, &as_found), complement(&echelon.rows, n)].concat();
    let columns = [pick(&echelon.pivots, &as_found), echelon.free].concat();
    let (adjoint, _) = extended_adjoint(ring, &a.select(&rows, &columns), None, multiplication)
        .expect("the leading minors are not zero");
    let odd = is_odd_order(&rows) != is_odd_order(&columns);
    adjoint
        .select(&sorting_order(&columns), &sorting_order(&rows))
        .into_map(|entry| negate_if(ring, odd, entry))
}

/// For a matrix M of minors that border δ: `(Y, δ′)` with `Y·M = δ·δ′·I`, unless a divisor is zero.
fn extended_adjoint<R: Domain>(
    ring: &R,
    m: &Over<R>,
    delta: Option<&R::Element>,
    multiplication: Multiplication,
) -> Option<(Over<R>, R::Element)> {
    if m.rows() == 1 {
        return Some((
            Matrix::filled(1, 1, delta.cloned().unwrap_or_else(|| ring.one())),
            m[(0, 0)].clone(),
        ));
    }
    let times = |a: &Over<R>, b: &Over<R>| multiplication.apply(ring, a, b);
    let [a, c, b, d] = m.quarters(m.rows() / 2, m.rows() / 2);
    let (f, top) = extended_adjoint(ring, &a, delta, multiplication)?;
    if ring.is_zero(&top) {
        return None;
    }
    let u = times(&f, &c).into_map(|entry| divided(ring, entry, delta));
    let l = times(&b, &f).into_map(|entry| divided(ring, entry, delta));
    let s =
        d.zip_with(&times(&b, &u), |d, bu| divided(ring, ring.sub(&ring.mul(&top, d), bu), delta));
    emit(|| {
        Step::new(format!("order {}: F for the leading block, whose minor is {{}}", m.rows()))
            .with([&top])
            .showing(&f)
    });
    emit(|| Step::new("the minors that border that block").showing(&s));
    let (g, whole) = extended_adjoint(ring, &s, Some(&top), multiplication)?;
    let minus_top = ring.neg(&top);
    let y21 = times(&g, &l).map(|entry| exact(ring, entry, &minus_top));
    let y12 = times(&u, &g).map(|entry| exact(ring, entry, &minus_top));
    let y11 = f
        .zip_with(&times(&u, &y21), |f, uy| exact(ring, &ring.sub(&ring.mul(&whole, f), uy), &top));
    let y = Matrix::from_quarters([&y11, &y12, &y21, &g]);
    emit(|| {
        Step::new(format!("order {}: the four blocks together, with the minor {{}}", m.rows()))
            .with([&whole])
            .showing(&y)
    });
    Some((y, whole))
}
