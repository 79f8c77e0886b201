//! Chistov's method (1985): no division, in n⁴/3 multiplications.
//!
//! By Cramer's rule the last diagonal entry of (I − x·Aₖ)⁻¹ = Σ xʲ·Aₖʲ is a ratio of consecutive
//! leading minors. The product of these series is therefore 1/det(I − x·A).

use crate::algorithms::{Over, product};
use crate::base::context::Task;
use crate::base::ring::{Ring, Series};
use crate::base::steps::{Step, emit};

pub fn chistov<R: Ring>(ring: &R, a: &Over<R>) -> Vec<R::Element> {
    let n = a.rows();
    let task = Task::start("leading blocks", n);
    let series = Series::new(ring, n + 1);
    let mut reciprocal = series.one();
    for k in 0..n {
        let block = a.block(0..k + 1, 0..k + 1);
        let mut column = block.column(k);
        let mut corners = vec![ring.one(), a[(k, k)].clone()];
        for _ in 1..n {
            column = product::apply(ring, &block, &column);
            corners.push(column[k].clone());
        }
        let title =
            || format!("the last entries of the powers of the leading block of order {}", k + 1);
        emit(|| Step::new(title()).drawing(1, n + 1, |_, j| corners[j].clone()));
        reciprocal = series.mul(&reciprocal, &series.polynomials.trimmed(corners));
        task.advance();
    }
    // det(I − x·A) has the coefficients of det(x·I − A) in reverse.
    let mut reversed = series.inverse(&reciprocal);
    reversed.resize(n + 1, ring.zero());
    reversed.into_iter().rev().collect()
}
