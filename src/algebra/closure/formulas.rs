//! The roots that square roots give, over any field of the closure.

use crate::base::ring::{Field, Univariate, exact, sum};

/// The roots of a monic polynomial that is linear, quadratic, or a quartic that is even about the mean of its
/// roots. Square roots show which roots of that are opposite, where indices would leave it to the parameters.
pub fn by_square_roots<R: Field + Clone, E>(
    ring: &R,
    g: &[R::Element],
    square_root: &impl Fn(&R::Element) -> Result<R::Element, E>,
) -> Result<Option<Vec<R::Element>>, E> {
    let degree = g.len() - 1;
    let mean =
        || ring.neg(&exact(ring, &g[degree - 1], &sum(ring, (0..degree).map(|_| ring.one()))));
    let (mean, squares) = match degree {
        1 => return Ok(Some(vec![ring.neg(&g[0])])),
        2 => {
            let mean = mean();
            let square = ring.sub(&ring.mul(&mean, &mean), &g[0]);
            (mean, Some(vec![square]))
        }
        4 => {
            let mean = mean();
            let centred = Univariate(ring.clone()).shifted(g, &mean);
            if !ring.is_zero(&centred[1]) {
                return Ok(None);
            }
            let in_square = Vec::from_iter(centred.into_iter().step_by(2));
            (mean, by_square_roots(ring, &in_square, square_root)?)
        }
        _ => return Ok(None),
    };
    let mut roots = Vec::new();
    for square in squares.iter().flatten() {
        let root = square_root(square)?;
        roots.extend([ring.sub(&mean, &root), ring.add(&mean, &root)]);
    }
    Ok(Some(roots))
}
