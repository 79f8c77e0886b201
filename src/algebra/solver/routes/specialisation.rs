//! A symbolic matrix at points of finite fields. A minor that is not 0 there is not 0 at all.
//!
//! A minor of degree d vanishes at one point in q/d at most (Schwartz, 1980), so a field of q
//! elements that is too small gives way to an extension.

use rustc_hash::FxHashMap;

use crate::algebra::coefficients::Number;
use crate::algebra::factoring::finite::{self, random_coefficients, some_irreducible};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algorithms::echelon::Profile;
use crate::algorithms::kernel::MODULUS_BITS;
use crate::algorithms::modular::{FloatField, Primes};
use crate::algorithms::product::BlockField;
use crate::algorithms::sparse::{self, SparseRing};
use crate::base::context::{Picks, Random, checkpoint, paced};
use crate::base::matrix::SparseMatrix;
use crate::base::ring::{Integer, Quotient, Residues, Ring, Univariate, power};
use crate::base::steps::quietly;

/// One more than the test mode of bad luck spoils.
const POINTS: usize = 4;
/// The least size of an extension.
const FIELD_BITS: u64 = 24;
/// The powers of a coordinate that are found once for all terms.
const TABLED_POWERS: usize = 6;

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
    // The fields below would have to hold a generator, which they do only in characteristic 0.
    let holds_generator =
        ring.coefficients.has_characteristic_zero() || ring.coefficients.degree() == 1;
    let has_images = holds_generator && !entries.values().any(Scalar::is_general);
    let points = if has_images { POINTS } else { 0 };
    (0..points).map(move |attempt| {
        let random = picks.pick();
        let Some(residues) = ring.coefficients.prime_residues() else {
            let (field, generator) =
                prime_with_root(&mut primes, ring.coefficients.defining_polynomial());
            return in_word_field(a, field, generator, random);
        };
        let degree = FIELD_BITS.div_ceil(residues.modulus().bits() - 1) as usize;
        match FloatField::fitting(residues.modulus()) {
            // The prime field is much faster, and often enough.
            Some(field) if attempt == 0 => in_word_field(a, field, 0.0, random),
            _ => in_extension(a, residues, degree, random),
        }
    })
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
        None => c.coordinates().iter().rev().fold(0.0, |sum, coordinate| {
            field.add(&field.mul(&sum, &generator), &field.image(coordinate.numerator()))
        }),
    };
    let coordinate = || field.image(&random.below(1 << MODULUS_BITS).into());
    at_point(a, &field, image, coordinate)
}

fn in_extension(a: System, residues: &Residues, degree: usize, random: &mut Random) -> Profile {
    let ring = &Univariate(residues.clone());
    let field = Quotient { ring, modulus: some_irreducible(ring, degree) };
    let image = |c: &Number| ring.constant(c.as_integer().cloned().unwrap_or(Integer::ZERO));
    let coordinate = || ring.trimmed(random_coefficients(residues, random, degree));
    at_point(a, &field, image, coordinate)
}

/// Each indeterminate takes the next `coordinate`, and each coefficient its `image`.
fn at_point<F: BlockField + SparseRing>(
    a: System,
    field: &F,
    image: impl Fn(&Number) -> F::Element,
    mut coordinate: impl FnMut() -> F::Element,
) -> Profile {
    let first_powers = |at: F::Element| {
        let powers = std::iter::successors(Some(field.one()), |known| Some(field.mul(known, &at)));
        Vec::from_iter(powers.take(TABLED_POWERS))
    };
    let mut point = FxHashMap::default();
    let mut value = |entry: &Scalar| {
        let mut sum = entry.as_number().map_or_else(|| field.zero(), &image);
        checkpoint();
        let Scalar::Polynomial(polynomial) = entry else { return sum };
        for (monomial, c) in paced(polynomial.terms()) {
            let mut term = image(c);
            for &(variable, exponent) in monomial.powers() {
                let powers = point.entry(variable).or_insert_with(|| first_powers(coordinate()));
                term = match powers.get(exponent.min(TABLED_POWERS as u64) as usize) {
                    Some(known) => field.mul(&term, known),
                    None => field.mul(&term, &power(field, &powers[1], exponent)),
                };
            }
            sum = field.add(&sum, &term);
        }
        sum
    };
    let image = a.entries.filter_map(|entry| Some(value(entry)).filter(|c| !field.is_zero(c)));
    quietly(|| sparse::field::profile(field, &image, a.unknowns))
}
