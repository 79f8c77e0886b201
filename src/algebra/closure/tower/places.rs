//! Images of a tower modulo primes, and proofs from them that a polynomial is irreducible.
//!
//! Where each minimal polynomial has a simple root modulo p, the integers of the tower map onto
//! GF(p). A factor over the tower then has an image, whose degree is a sum of degrees there.

use std::collections::{BTreeMap, BTreeSet};

use super::element::{Element, Generator, QQ, Tower};
use super::images::{image, of_function};
use crate::algebra::coefficients::Number;
use crate::algebra::factoring::finite::{distinct_degree_factors, roots};
use crate::algebra::scalar::Scalar;
use crate::algorithms::kernel::MODULUS_BITS;
use crate::algorithms::modular::{FloatField, Primes};
use crate::base::context::{Random, checkpoint};
use crate::base::ring::{Domain, Integer, Ring, Univariate};
use crate::base::symbol::Symbol;

/// After so many places a polynomial is likely to have factors, and the proof is given up.
const PLACES: usize = 40;
const MOST_PRIMES: usize = 20_000;

struct Place {
    field: FloatField,
    names: BTreeMap<Symbol, f64>,
    generators: BTreeMap<Generator, f64>,
}

impl Place {
    /// Over this prime, if the first root that is found at each level leads to the top.
    fn over(field: FloatField, tower: &Tower, names: BTreeMap<Symbol, f64>) -> Option<Place> {
        let mut place = Place { field, names, generators: BTreeMap::new() };
        for level in Vec::from_iter(tower.levels()).into_iter().rev() {
            let minimal = place.square_free_image(&level.minimal)?;
            let root = *roots(&Univariate(field), &minimal).first()?;
            place.generators.insert(level.generator.clone(), root);
        }
        Some(place)
    }

    fn of_base(&self, a: &Scalar) -> Option<f64> {
        let field = self.field;
        let of_integer = |n: &Number| field.image(n.as_integer().expect("it has no denominator"));
        let (numerator, denominator) = QQ.parts(a);
        let [top, bottom] = [numerator, denominator]
            .map(|part| of_function(&field, &part, of_integer, |name| self.names[&name])[0]);
        if field.is_zero(&bottom) { None } else { field.divide(&top, &bottom) }
    }

    fn images(&self, elements: &[Element]) -> Option<Vec<f64>> {
        let of_base = |a: &Scalar| self.of_base(a).ok_or(());
        let of_element = |a| image(&self.field, a, of_base, |g| Ok(self.generators[g])).ok();
        elements.iter().map(of_element).collect()
    }

    /// The image of a monic polynomial, if it has one that is square-free.
    fn square_free_image(&self, f: &[Element]) -> Option<Vec<f64>> {
        let image = self.images(f)?;
        Univariate(self.field).is_square_free(&image).then_some(image)
    }
}

/// Places that have a value for each indeterminate of these elements of the tower.
fn places(tower: &Tower, elements: &[Element]) -> impl Iterator<Item = Place> {
    let all = tower.levels().flat_map(|level| &level.minimal).chain(elements);
    let names = BTreeSet::from_iter(all.flat_map(Element::names));
    let mut random = Random::from_seed(0);
    Primes::with_bits(MODULUS_BITS).take(MOST_PRIMES).filter_map(move |field| {
        checkpoint();
        let mut coordinate = || field.image(&random.below(1 << MODULUS_BITS).into());
        Place::over(field, tower, names.iter().map(|&name| (name, coordinate())).collect())
    })
}

/// A prime, and the images of these elements of the tower at one place above it.
pub fn images_at_a_place(tower: &Tower, elements: &[Element]) -> Option<(Integer, Vec<Integer>)> {
    places(tower, elements).take(PLACES).find_map(|place| {
        let images = place.images(elements)?.into_iter().map(|image| place.field.lift(image));
        Some((place.field.prime(), images.collect()))
    })
}

/// The degrees of the factors of a monic polynomial at one place after another.
fn patterns(tower: &Tower, f: &[Element]) -> impl Iterator<Item = Vec<usize>> {
    places(tower, f).filter_map(|place| {
        let products =
            distinct_degree_factors(&Univariate(place.field), &place.square_free_image(f)?);
        let degrees = |(degree, g): (usize, Vec<f64>)| vec![degree; (g.len() - 1) / degree];
        Some(products.into_iter().flat_map(degrees).collect())
    })
}

/// Whether a place proves that a monic polynomial has no repeated factor.
pub fn show_square_free(tower: &Tower, f: &[Element]) -> bool {
    places(tower, f).take(2).any(|place| place.square_free_image(f).is_some())
}

/// Whether some places prove that a monic polynomial is irreducible.
pub fn show_irreducible(tower: &Tower, f: &[Element]) -> bool {
    let mut possible = BTreeSet::from_iter(1..f.len() - 1);
    patterns(tower, f).take(PLACES).any(|degrees| {
        let mut sums = BTreeSet::from([0]);
        for degree in degrees {
            sums.extend(Vec::from_iter(sums.iter().map(|sum| sum + degree)));
        }
        possible.retain(|degree| sums.contains(degree));
        possible.is_empty()
    })
}

/// Whether some primes prove that every permutation of the roots of an irreducible polynomial over
/// the base is an automorphism. A cycle that fixes one root and a transposition do (Dedekind).
pub fn show_all_permutations(f: &[Element]) -> bool {
    let n = f.len() - 1;
    let mut has_long_cycle = false;
    let mut has_transposition = false;
    patterns(&Tower(None), f).take(PLACES * n).any(|degrees| {
        has_long_cycle |= degrees == [1, n - 1];
        // An odd power of such a permutation is a transposition.
        has_transposition |= degrees.iter().filter(|&degree| degree % 2 == 0).eq([&2]);
        has_long_cycle && has_transposition
    })
}
