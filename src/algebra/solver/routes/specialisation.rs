//! A symbolic matrix at points of finite fields. A minor that is not 0 there is not 0 at all.
//!
//! A minor of degree d vanishes at one point in q/d at most (Schwartz, 1980), so a field of q
//! elements that is too small gives way to an extension.

use rustc_hash::FxHashMap;

use crate::algebra::coefficients::{Number, OfNumbers};
use crate::algebra::factoring::finite::{self, some_irreducible};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algorithms::echelon::Profile;
use crate::algorithms::extension::{Extension, NativeField};
use crate::algorithms::kernel::MODULUS_BITS;
use crate::algorithms::modular::{FloatField, Primes};
use crate::algorithms::product::BlockField;
use crate::algorithms::sparse::{self, SparseRing};
use crate::base::context::{Picks, Random, checkpoint, paced};
use crate::base::matrix::SparseMatrix;
use crate::base::ring::{Integer, Ring, Univariate, horner, power};
use crate::base::steps::quietly;

/// The points that are tried. The test mode of bad luck spoils the first three.
const POINTS: usize = 4;
/// The least size of an extension.
const FIELD_BITS: u64 = 24;

#[derive(Clone, Copy)]
struct System<'a> {
    entries: &'a SparseMatrix<Scalar>,
    unknowns: usize,
}

/// Independent rows and columns at each of a few points, for a matrix without denominators.
/// Right sides start at `unknowns`.
pub fn profiles(
    ring: &Scalars,
    entries: &SparseMatrix<Scalar>,
    unknowns: usize,
) -> impl Iterator<Item = Profile> {
    let a = System { entries, unknowns };
    let mut picks = Picks::new();
    let mut primes = Primes::largest();
    let field = &ring.coefficients;
    let small_field = field.modulus().and_then(FloatField::fitting);
    // Of the fields below, only the extensions of a small prime field can hold a generator.
    let holds_generator =
        field.has_characteristic_zero() || field.degree() == 1 || small_field.is_some();
    let has_images = holds_generator && !entries.values().any(Scalar::is_general);
    let points = if has_images { POINTS } else { 0 };
    (0..points).map(move |attempt| {
        let random = picks.pick();
        let Some(residues) = field.prime_residues() else {
            let (field, generator) = prime_with_root(&mut primes, field.defining_polynomial());
            return in_word_field(a, field, generator, random);
        };
        match (small_field, field.defining_polynomial()) {
            (None, _) => in_native(a, residues, random),
            (Some(base), Some(monic)) => {
                in_native(a, &Extension::of_polynomial(base, monic), random)
            }
            // The prime field is much faster, and often enough.
            (Some(base), None) if attempt == 0 => in_word_field(a, base, 0.0, random),
            (Some(base), None) => in_native(a, &large_extension(base), random),
        }
    })
}

fn large_extension(base: FloatField) -> Extension<FloatField> {
    let degree = FIELD_BITS.div_ceil(base.prime().bits() - 1).max(2) as usize;
    let modulus = some_irreducible(&Univariate(base), degree);
    Extension::of_polynomial(base, &Vec::from_iter(modulus.into_iter().map(|c| base.lift(c))))
}

/// The next prime field in which the `polynomial` of the generator has a root, and that root.
fn prime_with_root(primes: &mut Primes, polynomial: Option<&[Integer]>) -> (FloatField, f64) {
    loop {
        let field = primes.draw();
        let Some(polynomial) = polynomial else { return (field, 0.0) };
        let image: Vec<f64> = polynomial.iter().map(|c| field.image(c)).collect();
        let keeps_degree = image.last().is_some_and(|leading| !field.is_zero(leading));
        if keeps_degree && let Some(root) = finite::some_root(&Univariate(field), &image) {
            return (field, root);
        }
    }
}

fn in_word_field(a: System, field: FloatField, generator: f64, random: &mut Random) -> Profile {
    let image = |c: &Number| match c.as_integer() {
        Some(n) => field.image(n),
        None => {
            horner(&field, c.coordinates().iter().map(|q| field.image(q.numerator())), &generator)
        }
    };
    let coordinate = || field.image(&random.below(1 << MODULUS_BITS).into());
    at_point(a, &field, image, coordinate)
}

fn in_native<F: NativeField + SparseRing>(a: System, field: &F, random: &mut Random) -> Profile {
    at_point(a, field, |c| field.element_of(c), || field.random_element(random))
}

/// Each indeterminate takes the next `coordinate`, and each coefficient its `image`.
fn at_point<F: BlockField + SparseRing>(
    a: System,
    field: &F,
    image: impl Fn(&Number) -> F::Element,
    mut coordinate: impl FnMut() -> F::Element,
) -> Profile {
    let mut point = FxHashMap::default();
    let mut powers = FxHashMap::default();
    let mut value = |entry: &Scalar| {
        let mut sum = entry.as_number().map_or_else(|| field.zero(), &image);
        checkpoint();
        let Scalar::Polynomial(polynomial) = entry else { return sum };
        for (monomial, c) in paced(polynomial.terms()) {
            let mut term = image(c);
            for &(variable, exponent) in monomial.powers() {
                let find = || {
                    power(field, point.entry(variable).or_insert_with(&mut coordinate), exponent)
                };
                term = field.mul(&term, powers.entry((variable, exponent)).or_insert_with(find));
            }
            sum = field.add(&sum, &term);
        }
        sum
    };
    let image = a.entries.filter_map(|entry| Some(value(entry)).filter(|c| !field.is_zero(c)));
    quietly(|| sparse::field::profile(field, &image, a.unknowns))
}
