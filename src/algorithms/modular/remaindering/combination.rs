//! Chinese remaindering of many integers at once.
//!
//! With M the product of the primes, x = Σ yᵢ·M/pᵢ − q·M, where yᵢ ≡ x·(M/pᵢ)⁻¹ modulo pᵢ and q is
//! the integer nearest to Σ yᵢ/pᵢ. For a whole list that is one matrix product (Doliskani,
//! Giorgi, Lebreton and Schost, 2018).

use std::ops::Range;

use super::digits::DigitTable;
use crate::algorithms::modular::{FloatField, Primes};
use crate::base::context::{Task, parallel, reserve};
use crate::base::cutoffs::PRIMES_PER_TABLE;
use crate::base::matrix::Matrix;
use crate::base::ring::{Field, Integer, Integers, Ring, exact, product};
use crate::base::steps::{Step, emit, note};

/// The residues that a step shows.
const SHOWN: usize = 5;

/// The integers modulo one prime. Its residues are exact in an `f32`, which halves the memory.
struct Image {
    field: FloatField,
    residues: Vec<f32>,
}

/// Finds `count` integers of at most `bits` bits from their images.
///
/// `image` takes about `cost` nanoseconds, and answers `None` for a prime that it cannot use.
pub fn from_images(
    count: usize,
    bits: f64,
    cost: usize,
    image: impl Fn(FloatField) -> Option<Vec<f64>> + Sync,
) -> Vec<Integer> {
    Remaindering::new(count).finish(count, bits, cost, &image)
}

type ImageOf<'a> = &'a (dyn Fn(FloatField) -> Option<Vec<f64>> + Sync);

/// The images of some integers modulo more and more primes.
pub struct Remaindering {
    count: usize,
    primes: Primes,
    images: Vec<Image>,
    /// The logarithm of the product of their primes.
    bits: f64,
}

impl Remaindering {
    pub fn new(count: usize) -> Remaindering {
        Remaindering { count, primes: Primes::largest(), images: Vec::new(), bits: 0.0 }
    }

    /// Takes primes until they determine integers of this many `bits`.
    pub fn gather(&mut self, bits: f64, cost: usize, image: ImageOf) {
        // One bit for the sign, and one to keep Σ yᵢ/pᵢ clear of the halves.
        let wanted = bits.max(0.0) + 2.0;
        reserve(self.count as f64 * wanted / 3.0);
        while self.bits < wanted {
            let fields = self.primes.covering(wanted - self.bits);
            let task = Task::start("primes", fields.len());
            let found: Vec<Option<Image>> = parallel::map(fields.len(), cost.max(1), |k| {
                let residues = image(fields[k]);
                task.advance();
                let residues = residues?.iter().map(|&residue| residue as f32).collect();
                Some(Image { field: fields[k], residues })
            });
            for found in found.into_iter().flatten() {
                self.bits += found.field.prime().log2();
                self.images.push(found);
            }
        }
    }

    /// The first `count` integers, which have at most `bits` bits.
    pub fn finish(mut self, count: usize, bits: f64, cost: usize, image: ImageOf) -> Vec<Integer> {
        note(|| format!("a proved bound leaves at most {} bits to find", bits.max(0.0).ceil()));
        self.gather(bits, cost, image);
        for image in &self.images {
            emit(|| image_step(image, count));
        }
        note(|| "the primes now pass the bound, so Chinese remaindering gives the integers".into());
        self.values(0..count, |_, _| Some(1.0)).expect("there is a prime").0
    }

    /// Some of the integers, each times a number whose residue `factor` finds from those of them
    /// all, and the modulus of these values. A prime without such a residue is left out.
    pub fn values(
        &self,
        range: Range<usize>,
        factor: impl Fn(FloatField, &[f32]) -> Option<f64>,
    ) -> Option<(Vec<Integer>, Integer)> {
        let parts = self.images.iter().filter_map(|Image { field, residues }| {
            let factor = factor(*field, residues)?;
            Some(Part { field: *field, residues: &residues[range.clone()], factor })
        });
        let parts = Vec::from_iter(parts);
        (!parts.is_empty()).then(|| combine(&parts, range.len()))
    }
}

/// Residues that count times a factor.
struct Part<'a> {
    field: FloatField,
    residues: &'a [f32],
    factor: f64,
}

/// Shows the first few of the `count` residues.
fn image_step(image: &Image, count: usize) -> Step<Integer> {
    let first = image.residues.iter().take(SHOWN.min(count));
    let shown: Vec<_> = first.map(|&residue| image.field.lift(residue.into())).collect();
    let places = vec!["{}"; shown.len()].join(", ");
    let more = if count > SHOWN { ", …" } else { "" };
    Step::new(format!("modulo {}: {places}{more}", image.field.prime())).with(&shown)
}

/// Integers with these residues, and the product of the primes. Those below a quarter of it are
/// exact.
fn combine(images: &[Part], count: usize) -> (Vec<Integer>, Integer) {
    // A table costs the square of its primes, which only many values repay.
    if images.len() <= (8 * count).clamp(32, PRIMES_PER_TABLE) {
        return combine_by_table(images, count);
    }
    let (left, right) = images.split_at(images.len() / 2);
    let (low, low_modulus) = combine(left, count);
    let (high, high_modulus) = combine(right, count);
    let inverse = low_modulus.inverse_modulo(&high_modulus).expect("the primes are distinct");
    let values = parallel::map(count, images.len() * images.len(), |k| {
        let digit = ((&high[k] - &low[k]) * &inverse).centred_modulo(&high_modulus);
        &low[k] + digit * &low_modulus
    });
    (values, low_modulus * high_modulus)
}

fn combine_by_table(images: &[Part], count: usize) -> (Vec<Integer>, Integer) {
    let modulus = product(&Integers, images.iter().map(|image| image.field.prime()));
    let mut basis: Vec<_> =
        images.iter().map(|image| exact(&Integers, &modulus, &image.field.prime())).collect();
    let inverses: Vec<_> = images
        .iter()
        .zip(&basis)
        .map(|(Part { field, factor, .. }, rest)| {
            field.modulus().reduce(factor * field.inverse(&field.image(rest)))
        })
        .collect();
    basis.push(-&modulus);
    let width = basis.len();
    // The row of each integer holds its yᵢ, and then q.
    let values = DigitTable::new(&Matrix::column_of(basis)).times(count, |first, rows| {
        for (i, Part { field, residues, .. }) in images.iter().enumerate() {
            let reciprocal = 1.0 / field.prime().to_f64();
            for (row, &residue) in rows.chunks_mut(width).zip(&residues[first..]) {
                row[i] = field.mul(&residue.into(), &inverses[i]);
                row[width - 1] += row[i] * reciprocal;
            }
        }
        for row in rows.chunks_mut(width) {
            row[width - 1] = row[width - 1].round();
        }
    });
    (values.into_entries(), modulus)
}
