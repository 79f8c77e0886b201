//! The tridiagonal method: fraction-free Lanczos, in 2n³ operations of any domain.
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
    let first: Vec<_> =
        (0..a.rows()).map(|i| if i == 0 { ring.one() } else { ring.zero() }).collect();
    let restart = || {
        note(|| "breakdown: it starts again from other vectors".into());
        let counting = std::iter::successors(Some(ring.one()), |k| Some(ring.add(k, &ring.one())));
        lanczos(ring, a, vec![ring.one(); a.rows()], counting.take(a.rows()).collect())
    };
    lanczos(ring, a, first.clone(), first).or_else(restart).unwrap_or_else(|| {
        note(|| {
            "hand-over: after a second breakdown, the quasi-triangular method takes over".into()
        });
        quasi_triangular(ring, a)
    })
}

fn lanczos<R: Domain>(
    ring: &R,
    a: &Over<R>,
    u: Vec<R::Element>,
    v: Vec<R::Element>,
) -> Option<Vec<R::Element>> {
    let (n, transposed, task) = (a.rows(), a.transpose(), Task::start("vectors", a.rows()));
    let mut one = vec![ring.zero(); n + 1];
    one[0] = ring.one();
    // u·Pₖ(A), Pₖ(A)·v and the coefficients of Pₖ all follow the one recurrence.
    let mut current = [u, v, one];
    let mut older = current.each_ref().map(|vector| vec![ring.zero(); vector.len()]);
    let mut minor = ring.one();
    for k in 0..n {
        let [left, right, polynomial] = &current;
        let norm = Some(ring.dot(left, right)).filter(|norm| !ring.is_zero(norm))?;
        let shifted = [&[ring.zero()], &polynomial[..n]].concat();
        let times_x = [apply(ring, &transposed, left), apply(ring, a, right), shifted];
        let (next_minor, c) = (exact(ring, &norm, &minor), ring.dot(left, &times_x[1]));
        emit(|| {
            Step::new(format!("step {}: the Hankel minor is {{}}, and c = {{}}", k + 1))
                .with([&next_minor, &c])
        });
        let weights = [norm, ring.neg(&c), ring.neg(&ring.mul(&next_minor, &next_minor))];
        let divisor = ring.mul(&minor, &minor);
        for ((older, current), times_x) in older.iter_mut().zip(&current).zip(times_x) {
            for ((old, now), raised) in older.iter_mut().zip(current).zip(times_x) {
                *old =
                    exact(ring, &ring.dot(&weights, &[raised, now.clone(), old.clone()]), &divisor);
            }
        }
        std::mem::swap(&mut older, &mut current);
        minor = next_minor;
        task.advance();
    }
    Some(current[2].iter().map(|coefficient| exact(ring, coefficient, &minor)).collect())
}
