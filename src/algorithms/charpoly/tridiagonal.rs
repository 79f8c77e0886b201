//! The tridiagonal method (Abdeljaoued and Malaschonok): that of Lanczos (1950) without fractions,
//! in 2n³ operations of any domain.
//!
//! With Δₖ the Hankel minors of u·Aʲ·v, the polynomials given by
//! `Δₖ²·Pₖ₊₁ = (Δₖ·Δₖ₊₁·x − cₖ)·Pₖ − Δₖ₊₁²·Pₖ₋₁` make u·Pᵢ(A) and Pⱼ(A)·v orthogonal, and Pₙ is Δₙ
//! times the answer. If a Δₖ is 0 it starts again from other vectors, and then gives way.

use super::quasi_triangular;
use crate::algorithms::{Over, product::apply};
use crate::base::context::Task;
use crate::base::ring::{Domain, exact};
use crate::base::steps::{Step, emit, note};

pub fn tridiagonal<R: Domain>(ring: &R, a: &Over<R>) -> Vec<R::Element> {
    let n = a.rows();
    let first: Vec<_> = (0..n).map(|i| if i == 0 { ring.one() } else { ring.zero() }).collect();
    if let Some(coefficients) = lanczos(ring, a, first.clone(), first) {
        return coefficients;
    }
    note(|| "breakdown: it starts again from other vectors".into());
    let counting = std::iter::successors(Some(ring.one()), |k| Some(ring.add(k, &ring.one())));
    if let Some(coefficients) = lanczos(ring, a, vec![ring.one(); n], counting.take(n).collect()) {
        return coefficients;
    }
    note(|| "hand-over: after a second breakdown, the quasi-triangular method takes over".into());
    quasi_triangular(ring, a)
}

/// The coefficients, unless a Hankel minor of `u` and `v` is 0.
fn lanczos<R: Domain>(
    ring: &R,
    a: &Over<R>,
    u: Vec<R::Element>,
    v: Vec<R::Element>,
) -> Option<Vec<R::Element>> {
    let n = a.rows();
    let transposed = a.transpose();
    let task = Task::start("vectors", n);
    let mut one = vec![ring.zero(); n + 1];
    one[0] = ring.one();
    // u·Pₖ(A), Pₖ(A)·v and the coefficients of Pₖ all follow the one recurrence.
    let mut current = [u, v, one];
    let mut older = current.each_ref().map(|vector| vec![ring.zero(); vector.len()]);
    let mut minor = ring.one();
    for k in 0..n {
        let [left, right, polynomial] = &current;
        let norm = ring.dot(left, right);
        if ring.is_zero(&norm) {
            return None;
        }
        let shifted = [&[ring.zero()], &polynomial[..n]].concat();
        let times_x = [apply(ring, &transposed, left), apply(ring, a, right), shifted];
        let next_minor = exact(ring, &norm, &minor);
        let c = ring.dot(left, &times_x[1]);
        emit(|| {
            Step::new(format!("step {}: the Hankel minor is {{}}, and c = {{}}", k + 1))
                .with([&next_minor, &c])
        });
        let weights = [norm, ring.neg(&c), ring.neg(&ring.mul(&next_minor, &next_minor))];
        let divisor = ring.mul(&minor, &minor);
        for ((older, current), times_x) in older.iter_mut().zip(&current).zip(times_x) {
            for ((old, now), raised) in older.iter_mut().zip(current).zip(times_x) {
                let sum = ring.dot(&weights, &[raised, now.clone(), old.clone()]);
                *old = exact(ring, &sum, &divisor);
            }
        }
        std::mem::swap(&mut older, &mut current);
        minor = next_minor;
        task.advance();
    }
    Some(current[2].iter().map(|coefficient| exact(ring, coefficient, &minor)).collect())
}
