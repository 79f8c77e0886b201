//! An echelon form from a method that can only solve a square system.

use super::{Echelon, Profile, forward};
use crate::algorithms::Over;
use crate::algorithms::product::of_the_ring;
use crate::base::matrix::complement;
use crate::base::ring::Domain;
use crate::base::steps::{note, quietly};

/// `solve(A, B)` gives `(d, X)` with `A·X = d·B`, where `d` is 0 just when `A` is singular.
/// If none of the `guesses` is right, forward elimination finds the pivots.
pub fn by_square_systems<R: Domain>(
    ring: &R,
    a: &Over<R>,
    guesses: impl Iterator<Item = Profile>,
    solve: impl Fn(&Over<R>, &Over<R>) -> (R::Element, Over<R>),
) -> Echelon<R::Element> {
    let by_elimination = std::iter::once_with(|| {
        note(|| "hand-over: forward elimination picks independent rows and columns".into());
        quietly(|| forward(ring, a).profile())
    });
    for Profile { rows, pivots } in guesses.chain(by_elimination) {
        let free = complement(&pivots, a.columns());
        let (scale, tail) = solve(&a.select(&rows, &pivots), &a.select(&rows, &free));
        let form = Echelon { rows, pivots, free, scale, tail };
        if !ring.is_zero(&form.scale)
            && form.is_staircase(ring)
            && form.fits_other_rows(ring, a, |x, y| of_the_ring(ring, x, y))
        {
            return form;
        }
    }
    unreachable!("the pivots of an elimination are right")
}
