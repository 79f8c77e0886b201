//! Algebraic numbers of one small tower, as the coordinates that fast products and minors take.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::adjoining::Joined;
use super::element::{Definition, Element, Generator, Tower};
use super::monomials::split;
use crate::algebra::coefficients::{MonomialBasis, TakeCoordinate};
use crate::base::context::paced;
use crate::base::cutoffs::{TOWER_PLANES_DEGREE, TOWER_PLANES_SURDS};
use crate::base::ring::Rational;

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
        let tower = Some(&joined.tower).filter(|tower| tower.degree() <= TOWER_PLANES_DEGREE)?;
        let basis = tower.basis_for(elements)?;
        Some(SmallTower { joined, basis })
    }

    pub fn split(&self, a: &Element, take: TakeCoordinate) {
        split(&self.joined.image(a), take);
    }

    pub fn join(&self, coordinates: Vec<Rational>) -> Element {
        self.joined.tower.join(coordinates)
    }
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
