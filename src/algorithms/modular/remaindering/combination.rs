//! Chinese remaindering of many integers at once.
//!
//! With M the product of the primes, x = Σ yᵢ·M/pᵢ − q·M, where yᵢ ≡ x·(M/pᵢ)⁻¹ modulo pᵢ and q is
//! the integer nearest to Σ yᵢ/pᵢ. For a whole list that is one matrix product (Doliskani,
//! Giorgi, Lebreton and Schost, 2018).

use std::ops::Range;

use super::digits::DigitTable;
use crate::algorithms::kernel::{BATCH, Batch, vectorised};
use crate::algorithms::modular::{BatchField, FloatField, Primes};
use crate::base::context::{Tally, Task, is_counting, parallel, reserve};
use crate::base::cutoffs::PRIMES_PER_TABLE;
use crate::base::matrix::Matrix;
use crate::base::ring::{Field, Integer, Integers, exact, product};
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
    from_imaging(count, bits, Imaging { cost, one: &image, batched: None })
}

/// Finds `count` integers of at most `bits` bits, eight images at a time where that works.
pub fn from_imaging(count: usize, bits: f64, imaging: Imaging) -> Vec<Integer> {
    Remaindering::new(count).finish(count, bits, imaging)
}

/// The images modulo eight primes at once.
pub type InBatches<'a> = &'a (dyn Fn(&BatchField) -> Option<Vec<Batch>> + Sync);

/// How the images of some integers are found.
#[derive(Clone, Copy)]
pub struct Imaging<'a> {
    /// Rough nanoseconds for one prime.
    pub cost: usize,
    /// There are none for a prime that cannot be used.
    pub one: &'a (dyn Fn(FloatField) -> Option<Vec<f64>> + Sync),
    /// Where this fails, each prime is tried alone.
    pub batched: Option<InBatches<'a>>,
}

impl Imaging<'_> {
    fn at(self, fields: &[FloatField]) -> Vec<Image> {
        if let Ok(batch) = fields.try_into()
            && let Some(found) = self.batched.and_then(|batched| batched(&BatchField::new(batch)))
        {
            let image = |(lane, &field): (usize, _)| Image {
                field,
                residues: found.iter().map(|batch| batch.0[lane] as f32).collect(),
            };
            return fields.iter().enumerate().map(image).collect();
        }
        let image = |&field: &FloatField| {
            let residues = (self.one)(field)?.iter().map(|&residue| residue as f32).collect();
            Some(Image { field, residues })
        };
        fields.iter().filter_map(image).collect()
    }
}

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
    pub fn gather(&mut self, bits: f64, imaging: Imaging) {
        // One bit for the sign, and one to keep Σ yᵢ/pᵢ clear of the halves.
        let wanted = bits.max(0.0) + 2.0;
        reserve(self.count as f64 * wanted / 3.0);
        while self.bits < wanted {
            let fields = self.primes.covering(wanted - self.bits);
            // `count` follows one prime at a time, and one batch alone would leave a core idle.
            let has_batches =
                imaging.batched.is_some() && fields.len() >= 2 * BATCH && !is_counting();
            let (batches, singles) =
                fields.split_at(if has_batches { fields.len() / BATCH * BATCH } else { 0 });
            let jobs = Vec::from_iter(batches.chunks(BATCH).chain(singles.chunks(1)));
            let task = Task::start("primes", fields.len());
            let found = parallel::map(jobs.len(), imaging.cost.max(1) * jobs[0].len(), |k| {
                let images = imaging.at(jobs[k]);
                jobs[k].iter().for_each(|_| task.advance());
                images
            });
            for found in found.into_iter().flatten() {
                self.bits += found.field.prime().log2();
                self.images.push(found);
            }
        }
    }

    /// The first `count` integers, which have at most `bits` bits.
    pub fn finish(mut self, count: usize, bits: f64, imaging: Imaging) -> Vec<Integer> {
        note(|| format!("a proved bound leaves at most {} bits to find", bits.max(0.0).ceil()));
        self.gather(bits, imaging);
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
            Some(ScaledResidues { field: *field, residues: &residues[range.clone()], factor })
        });
        let parts = Vec::from_iter(parts);
        (!parts.is_empty()).then(|| combine(&parts, range.len()))
    }

    /// All the integers modulo `n`. For each, `image` gets the sign and the limbs of a short integer that is
    /// congruent to it, times 2^`shift`.
    pub fn modulo<T: Clone + Send>(
        &self,
        (n, shift): (&Integer, u64),
        image: &(dyn Fn(bool, &mut Vec<u64>) -> T + Sync),
    ) -> Vec<T> {
        let parts = self.images.iter().map(|Image { field, residues }| ScaledResidues {
            field: *field,
            residues,
            factor: 1.0,
        });
        let parts = Vec::from_iter(parts);
        let basis = CofactorBasis::new(&parts);
        // With M = q·n + r, the cofactor M/p is congruent to ((q mod p)·n + r)/p.
        let (quotient, remainder) = basis.modulus.div_mod_floor(n);
        let cofactor = |part: &ScaledResidues| {
            let p = part.field.prime();
            exact(&Integers, &(quotient.modulo(&p) * n + &remainder), &p)
        };
        let reduced = parts.iter().map(cofactor).chain([-&remainder]);
        let table = DigitTable::new(&Matrix::column_of(reduced.map(|c| c << shift).collect()));
        let fill = |first, rows: &mut [f64]| basis.write_coefficients(first, rows);
        table.times_as(self.count, &fill, image).into_entries()
    }
}

/// Residues that count times a factor.
struct ScaledResidues<'a> {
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
fn combine(images: &[ScaledResidues], count: usize) -> (Vec<Integer>, Integer) {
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

fn combine_by_table(images: &[ScaledResidues], count: usize) -> (Vec<Integer>, Integer) {
    let basis = CofactorBasis::new(images);
    let table = DigitTable::new(&Matrix::column_of(basis.integers.clone()));
    let values = table.times(count, |first, rows| basis.write_coefficients(first, rows));
    (values.into_entries(), basis.modulus)
}

/// The integers of which every value is a combination with small coefficients.
struct CofactorBasis<'a> {
    images: &'a [ScaledResidues<'a>],
    /// M, the product of the primes.
    modulus: Integer,
    /// Each M/pᵢ, and then −M.
    integers: Vec<Integer>,
    /// What takes a residue modulo pᵢ to its yᵢ.
    factors: Vec<f64>,
}

impl<'a> CofactorBasis<'a> {
    fn new(images: &'a [ScaledResidues]) -> CofactorBasis<'a> {
        let modulus = product(&Integers, images.iter().map(|image| image.field.prime()));
        let cofactor = |image: &ScaledResidues| exact(&Integers, &modulus, &image.field.prime());
        let mut integers = Vec::from_iter(images.iter().map(cofactor));
        let factor =
            |(ScaledResidues { field, factor, .. }, cofactor): (&ScaledResidues, &Integer)| {
                field.modulus().reduce(factor * field.inverse(&field.image(cofactor)))
            };
        let factors = images.iter().zip(&integers).map(factor).collect();
        integers.push(-&modulus);
        CofactorBasis { images, modulus, integers, factors }
    }

    /// Writes a row for each value from the `first` on: its yᵢ, and then q.
    fn write_coefficients(&self, first: usize, rows: &mut [f64]) {
        let width = self.integers.len();
        let count = rows.len() / width;
        let mut column = vec![0.0; count];
        let mut quotients = vec![0.0; count];
        let mut write = |i: usize, column: &[f64]| {
            for (row, &coefficient) in rows.chunks_exact_mut(width).zip(column) {
                row[i] = coefficient;
            }
        };
        for (i, (image, &factor)) in self.images.iter().zip(&self.factors).enumerate() {
            let modulus = image.field.modulus();
            let reciprocal = 1.0 / f64::from(modulus.get());
            let slots = column.iter_mut().zip(&mut quotients).zip(&image.residues[first..]);
            modulus.counted(Tally::MUL.times(count), || {
                vectorised(
                    #[inline(always)]
                    || {
                        for ((y, quotient), &residue) in slots {
                            *y = modulus.reduce(f64::from(residue) * factor);
                            *quotient += *y * reciprocal;
                        }
                    },
                );
            });
            write(i, &column);
        }
        vectorised(
            #[inline(always)]
            || quotients.iter_mut().for_each(|quotient| *quotient = quotient.round_ties_even()),
        );
        write(width - 1, &quotients);
    }
}
