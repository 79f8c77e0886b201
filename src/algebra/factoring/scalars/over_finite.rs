//! Factors in several indeterminates over a finite field.
//!
//! An irreducible factor often has an image that splits, at any point. So subsets of the lifted
//! factors are tried, at the point that has the fewest.

use super::kronecker::{self, FactorImage, random_point};
use super::lifting::{Image, Lifted, other_names};
use super::subsets::recombined;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::Picks;
use crate::base::symbol::Symbol;

/// So many points are tried for each indeterminate as the main one, until there are enough images.
const POINTS: usize = 40;
const ENOUGH_IMAGES: usize = 4;

/// For `f` without repeated factors, each of which has every indeterminate.
pub fn irreducible_factors(
    ring: &Scalars,
    f: &Scalar,
    first: Symbol,
    factor_image: FactorImage,
) -> Vec<Scalar> {
    let mut picks = Picks::new();
    for x in [first].into_iter().chain(other_names(f, first)) {
        let others = other_names(f, x);
        let points = (0..POINTS).map(|_| random_point(ring, &others, &mut picks));
        let images = points.filter_map(|point| Image::at(ring, f, x, point)).take(ENOUGH_IMAGES);
        let Some(image) = images.min_by_key(|image| image.factors.len()) else { continue };
        if image.factors.len() == 1 {
            return vec![f.clone()];
        }
        let lifted = Lifted::new(ring, f, x, &image);
        let candidate = |rest: &Scalar, series: &[&Scalar]| lifted.candidate(rest, series);
        let factors = recombined(ring, lifted.centred.clone(), lifted.series.clone(), candidate);
        return factors.iter().map(|factor| lifted.moved_back(factor)).collect();
    }
    kronecker::irreducible_factors(ring, f, factor_image)
}
