//! Algebraic numbers of one small tower, as the coordinates that fast products and minors take.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::adjoining::Joined;
use super::arithmetic::InTower;
use super::coordinates::{each_coordinate, with_coordinates};
use super::element::{Definition, Element, Generator, Level, Tower};
use crate::algebra::coefficients::MonomialBasis;
use crate::algebra::scalar::Scalar;
use crate::algorithms::product::planes::Adjoined;
use crate::base::context::{checkpoint, paced, uncounted};
use crate::base::cutoffs::{TOWER_PLANES_DEGREE, TOWER_PLANES_SURDS};
use crate::base::ring::{Integer, RATIONALS, Rational, Ring};

/// A tower that holds some numbers, with its basis.
pub struct SmallTower {
    joined: Joined,
    pub basis: Arc<MonomialBasis>,
}

impl SmallTower {
    /// There is none if the elements have names, or if they need a large tower or one that would change
    /// how they are written.
    pub fn holding(elements: &[&Element]) -> Option<SmallTower> {
        let highest = elements.iter().map(|a| a.tower()).max_by_key(Tower::height)?;
        let joined = if paced(elements).all(|a| highest.holds(a)) {
            Joined::without_generators(highest)
        } else {
            of_generators(elements)?
        };
        let tower = &joined.tower;
        let has_names = tower.levels().any(|level| !level.generator.names().is_empty());
        if tower.degree() > TOWER_PLANES_DEGREE
            || has_names
            || !paced(elements).all(|a| is_number(a))
        {
            return None;
        }
        let basis = tower.0.as_ref()?.basis.get_or_init(|| uncounted(|| basis_of(tower))).clone();
        Some(SmallTower { joined, basis })
    }

    /// Gives `take` the index, the numerator and the denominator of each coordinate.
    pub fn split(&self, a: &Element, take: &mut dyn FnMut(usize, &Integer, &Integer)) {
        each_coordinate(&self.joined.image(a), 0, &mut |index, c| match c.as_integer() {
            Some(n) => take(index, n, &Integer::ONE),
            None => {
                let q = rational(c);
                take(index, q.numerator(), q.denominator());
            }
        });
    }

    pub fn join(&self, coordinates: Vec<Rational>) -> Element {
        with_coordinates(
            &Vec::from_iter(coordinates.into_iter().map(Scalar::from)),
            &self.joined.tower,
        )
    }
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

/// The tower of all their generators, if it is quick to make and changes how none of them is written.
fn of_generators(elements: &[&Element]) -> Option<Joined> {
    let mut generators = BTreeSet::new();
    paced(elements).for_each(|a| a.add_generators(&mut generators));
    // Square roots of integers are joined without factoring, and have one spelling in every tower.
    let is_surd =
        |generator: &Generator| matches!(generator.definition().as_root_of_integer(), Some((_, 2)));
    if generators.len() <= TOWER_PLANES_SURDS && generators.iter().all(is_surd) {
        return Some(Joined::of(&generators));
    }
    let is_radical =
        |generator: &&Generator| matches!(generator.definition(), Definition::Radical { .. });
    let degrees = generators.iter().map(|generator| generator.definition().polynomial().len() - 1);
    let degree = degrees.fold(1, usize::saturating_mul);
    // Joining roots of polynomials can take far longer than the work that would follow.
    let roots = generators.len() - generators.iter().filter(is_radical).count();
    let has_names = generators.iter().any(|generator| !generator.names().is_empty());
    if degree > TOWER_PLANES_DEGREE || roots > 1 || has_names {
        return None;
    }
    Some(Joined::of(&generators)).filter(|joined| joined.tower.degree() == degree)
}

fn basis_of(tower: &Tower) -> Arc<MonomialBasis> {
    let degree = tower.degree();
    let monomial = |index: usize| {
        let unit_vector = (0..degree).map(|k| if k == index { Scalar::ONE } else { Scalar::ZERO });
        with_coordinates(&Vec::from_iter(unit_vector), tower)
    };
    let adjoined = |level: &Arc<Level>| {
        let stride = level.below.degree();
        let mut overflow = Vec::new();
        for from in (0..degree).filter(|from| from / stride % level.degree() == level.degree() - 1)
        {
            checkpoint();
            each_coordinate(&InTower.mul(&monomial(from), &level.element()), 0, &mut |to, c| {
                overflow.extend((!c.is_zero()).then(|| (from, to, RATIONALS.neg(&rational(c)))));
            });
        }
        Adjoined { degree: level.degree(), overflow }
    };
    let mut generators = Vec::from_iter(tower.levels().map(adjoined));
    generators.reverse();
    Arc::new(MonomialBasis::new(&generators))
}
