//! `diophantine`.

use super::clearing::Cleared;
use super::native::integers;
use super::systems::require_sides;
use super::{Method, Problem, ScalarMatrix, Solutions};
use crate::error::{Error, Result};
use crate::linalg::diophantine::{Outcome, hermite};
use crate::linalg::lattice::Reduced;
use crate::matrix::Matrix;
use crate::ring::{Integers, Ring};
use crate::scalar::{RingName, Scalar, Scalars};

pub fn diophantine(
    ring: &Scalars,
    a: &ScalarMatrix,
    b: &[Scalar],
    method: Method,
    reduce: bool,
) -> Result<Solutions> {
    require_sides(a, b.len())?;
    let augmented = a.beside(&Matrix::column_of(b.to_vec()));
    let over = RingName { rational: false, ..RingName::of(ring, augmented.entries()) };
    let cleared = Cleared::rows(ring, &augmented);
    let Some(whole) = integers(&cleared.matrix).filter(|_| over == RingName::default()) else {
        return Err(Error::unsupported(format!(
            "diophantine solves over ZZ, but these entries are in {over}"
        )));
    };
    Problem::Diophantine.start(method.or(|| Method::Hermite), ring, a)?;
    let Outcome { denominator, mut answer, mut kernel } = hermite(&Integers, &whole);
    if reduce {
        let lattice = Reduced::new(kernel);
        answer.iter_mut().for_each(|x| lattice.shorten_vector(x));
        kernel = lattice.into_basis();
    }
    let answer = answer.map(|x| x.into_iter().map(Scalar::from).collect()).map_err(|z| {
        let scaled =
            z.numerators.into_iter().zip(&cleared.multipliers).map(|(z, m)| ring.mul(&z.into(), m));
        ring.quotients(scaled.collect(), &z.denominator.into())
    });
    let (kernel, denominator) = (kernel.into_map(Scalar::from), Some(denominator.into()));
    Ok(Solutions { ring: ring.clone(), over: Some(over), answer, kernel, denominator })
}
