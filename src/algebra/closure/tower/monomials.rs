//! The basis of a tower of numbers: the products of its generators.

use std::sync::Arc;

use super::arithmetic::InTower;
use super::coordinates::{basis_element, each_coordinate, with_coordinates};
use super::element::{Element, Level, Tower};
use crate::algebra::coefficients::{MonomialBasis, TakeCoordinate};
use crate::algebra::scalar::Scalar;
use crate::algorithms::product::planes::Adjoined;
use crate::base::context::{checkpoint, paced, uncounted};
use crate::base::ring::{Integer, RATIONALS, Rational, Ring};

impl Tower {
    /// Its basis, unless it or these elements have names.
    pub fn basis_for(&self, elements: &[&Element]) -> Option<Arc<MonomialBasis>> {
        if self.has_names() || !paced(elements).all(|a| is_number(a)) {
            return None;
        }
        Some(self.0.as_ref()?.basis.get_or_init(|| uncounted(|| basis_of(self))).clone())
    }

    /// The number with all these coordinates.
    pub fn join(&self, coordinates: Vec<Rational>) -> Element {
        with_coordinates(&Vec::from_iter(coordinates.into_iter().map(Scalar::from)), self)
    }
}

/// Gives `take` each coordinate of a number. Zeros may be left out.
pub fn split(a: &Element, take: TakeCoordinate) {
    each_coordinate(a, 0, &mut |index, c| match c.as_integer() {
        Some(n) => take(index, n, &Integer::ONE),
        None => {
            let q = rational(c);
            take(index, q.numerator(), q.denominator());
        }
    });
}

fn is_number(a: &Element) -> bool {
    match a {
        Element::Base(c) => c.as_number().is_some(),
        Element::Extension(a) => a.coefficients.iter().all(is_number),
    }
}

fn rational(c: &Scalar) -> Rational {
    c.as_number().and_then(|c| c.as_rational()).expect("the tower has no names").into_owned()
}

fn basis_of(tower: &Tower) -> Arc<MonomialBasis> {
    let degree = tower.degree();
    let adjoined = |level: &Arc<Level>| {
        let stride = level.below.degree();
        let mut overflow = Vec::new();
        for from in (0..degree).filter(|from| from / stride % level.degree() == level.degree() - 1)
        {
            checkpoint();
            each_coordinate(
                &InTower.mul(&basis_element(from, tower), &level.element()),
                0,
                &mut |to, c| {
                    overflow
                        .extend((!c.is_zero()).then(|| (from, to, RATIONALS.neg(&rational(c)))));
                },
            );
        }
        Adjoined { degree: level.degree(), overflow }
    };
    let mut generators = Vec::from_iter(tower.levels().map(adjoined));
    generators.reverse();
    Arc::new(MonomialBasis::new(&generators))
}
