//! What sparse methods ask of a ring, and the answers of the basic ones.

use crate::algorithms::extension::Extension;
use crate::algorithms::modular::{FloatField, WordField};
use crate::base::context::{Random, Tally, counted, paced};
use crate::base::ring::{
    Domain, Field, Gaussian, Gaussians, Integer, Integers, Residues, Univariate,
};

pub trait SparseRing: Domain + Sized {
    /// How many elements one `sub_scaled` takes in about the time of a few.
    const LANES: usize = 1;

    /// `sums[j] −= factor · entry`, for each column and entry of the row.
    fn subtract_row(
        &self,
        sums: &mut [Self::Element],
        factor: &Self::Element,
        row: &[(usize, Self::Element)],
    ) {
        for (j, entry) in paced(row) {
            sums[*j] = self.sub(&sums[*j], &self.mul(factor, entry));
        }
    }

    /// The sum of each entry of the row times the one in its column of `vector`.
    fn row_times(&self, row: &[(usize, Self::Element)], vector: &[Self::Element]) -> Self::Element {
        let products = paced(row).map(|(j, entry)| self.mul(entry, &vector[*j]));
        products.fold(self.zero(), |sum, product| self.add(&sum, &product))
    }

    /// A measure that adds up in a product, such as bits. It is 0 where elements cannot grow.
    fn length(&self, _a: &Self::Element) -> u64 {
        0
    }
}

impl SparseRing for FloatField {
    const LANES: usize = 32;

    #[inline]
    fn subtract_row(&self, sums: &mut [f64], factor: &f64, row: &[(usize, f64)]) {
        let modulus = self.modulus();
        modulus.counted(Tally::fused(row.len()), || {
            for &(j, entry) in row {
                sums[j] = modulus.reduce(sums[j] - factor * entry);
            }
        });
    }

    #[inline]
    fn row_times(&self, row: &[(usize, f64)], vector: &[f64]) -> f64 {
        let modulus = self.modulus();
        let add_run = |sum: f64, run: &[(usize, f64)]| {
            modulus.reduce(run.iter().fold(sum, |sum, &(j, entry)| sum + entry * vector[j]))
        };
        modulus.counted(Tally::dot(row.len()), || row.chunks(modulus.depth()).fold(0.0, add_run))
    }
}

impl SparseRing for Integers {
    #[inline]
    fn subtract_row(&self, sums: &mut [Integer], factor: &Integer, row: &[(usize, Integer)]) {
        let work = || {
            for (j, entry) in row {
                sums[*j].subtract_product(factor, entry);
            }
        };
        counted(Tally::fused(row.len()), |()| factor.bits(), work);
    }

    fn length(&self, a: &Integer) -> u64 {
        a.bits()
    }
}

impl SparseRing for WordField {}

impl SparseRing for Residues {}

impl SparseRing for Extension<FloatField> {}

impl SparseRing for Gaussians {
    fn length(&self, [real, imaginary]: &Gaussian) -> u64 {
        real.bits().max(imaginary.bits())
    }
}

impl<F: Field> SparseRing for Univariate<F> {
    fn length(&self, a: &Vec<F::Element>) -> u64 {
        a.len() as u64
    }
}

/// A field in which Wiedemann's method can pick its vectors.
pub trait SparseField: SparseRing + Field + Clone {
    /// Where the field is infinite, a later `attempt` picks among more elements.
    fn random(&self, random: &mut Random, attempt: usize) -> Self::Element;
}

impl SparseField for FloatField {
    fn random(&self, random: &mut Random, _: usize) -> f64 {
        self.modulus().reduce(random.below(self.modulus().get().into()) as f64)
    }
}

impl SparseField for WordField {
    fn random(&self, random: &mut Random, _: usize) -> u64 {
        self.image(random.below(self.prime()))
    }
}

impl SparseField for Residues {
    fn random(&self, random: &mut Random, _: usize) -> Integer {
        self.reduce(&random.word().into())
    }
}
