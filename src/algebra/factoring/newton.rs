//! Newton's identities, between a monic polynomial and the sums of the powers of its roots.
//!
//! Both directions take `integer`, which gives the image of a whole number in the ring.

use crate::base::context::checkpoint;
use crate::base::ring::{Domain, Ring, exact};

/// The sums of the powers 0 to `last`. The polynomial has its constant first.
pub fn power_sums<R: Ring>(
    ring: &R,
    monic: &[R::Element],
    last: usize,
    integer: impl Fn(usize) -> R::Element,
) -> Vec<R::Element> {
    let degree = monic.len() - 1;
    let mut sums = vec![integer(degree)];
    for k in 1..=last {
        checkpoint();
        let earlier = degree.min(k - 1);
        let mut sum = ring.dot(&monic[degree - earlier..degree], &sums[k - earlier..]);
        if k <= degree {
            sum = ring.add(&sum, &ring.mul(&monic[degree - k], &integer(k)));
        }
        sums.push(ring.neg(&sum));
    }
    sums
}

/// The polynomial whose roots have these sums, from the power 0 up to its degree.
pub fn with_power_sums<R: Domain>(
    ring: &R,
    sums: &[R::Element],
    integer: impl Fn(usize) -> R::Element,
) -> Vec<R::Element> {
    let mut coefficients = vec![ring.one()];
    for k in 1..sums.len() {
        checkpoint();
        let next = exact(ring, &ring.dot(&coefficients, &sums[1..=k]), &integer(k));
        coefficients.insert(0, ring.neg(&next));
    }
    coefficients
}
