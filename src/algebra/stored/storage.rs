//! The forms of a stored matrix, and the passage between each and plain scalars.

use std::borrow::Cow;

use crate::algebra::scalar::{Scalar, ScalarMatrix, Scalars};
use crate::algorithms::modular::WordModulus;
use crate::base::context::reserve_for;
use crate::base::cutoffs::NARROW_STORAGE_ENTRIES;
use crate::base::matrix::{IntegerMatrix, Matrix, Shape, SparseMatrix, WORD_BITS};
use crate::base::ring::Integer;

#[derive(Clone, Debug)]
pub enum Storage {
    /// In characteristic 0.
    Integers(IntegerMatrix),
    /// Modulo a word, each held as the residue of least size. Modulo 2 they are packed bits.
    Residues(IntegerMatrix, WordModulus),
    /// Any entries. After assignments they may all be integers again.
    General(ScalarMatrix),
    /// Any entries, without the zeros.
    Sparse(SparseMatrix<Scalar>),
}

/// Stops unless a sparse matrix of this shape fits the memory limit with its zeros.
pub fn reserve_in_full(shape: Shape) {
    let bytes = shape.rows as f64 * shape.columns as f64 * size_of::<Scalar>() as f64;
    reserve_for(bytes, || format!("a dense {shape} matrix"));
}

/// The modulus of a ring, if it has one that fits a word.
pub fn word_modulus(ring: &Scalars) -> Option<WordModulus> {
    ring.coefficients.modulus()?.to_u64().map(WordModulus::new)
}

/// The bits in the largest entry, if they all are integers.
fn max_integer_bits(a: &ScalarMatrix) -> Option<u64> {
    // Most symbolic matrices show it at once.
    if a.entries().iter().take(a.columns()).any(|entry| entry.as_integer().is_none()) {
        return None;
    }
    let bits = a.par_max(|entry| entry.as_integer().map_or(u64::MAX, Integer::bits));
    (bits < u64::MAX).then_some(bits)
}

/// The entries as they stand, if they all are integers.
pub fn integers_of(a: &ScalarMatrix) -> Option<IntegerMatrix> {
    if !Storage::pays_to_narrow(a.shape()) {
        let mut entries = Vec::with_capacity(a.shape().count());
        for entry in a.entries() {
            entries.push(entry.as_integer()?.clone());
        }
        return Some(IntegerMatrix::unbounded(Matrix::from_entries(
            a.rows(),
            a.columns(),
            entries,
        )));
    }
    narrowest_integers_of(a)
}

/// The entries of a sparse matrix and its zeros, if they all are integers.
pub fn integers_of_sparse(a: &SparseMatrix<Scalar>) -> Option<IntegerMatrix> {
    if a.values().any(|entry| entry.as_integer().is_none()) {
        return None;
    }
    reserve_in_full(a.shape());
    Some(IntegerMatrix::of_sparse(&a.map(|entry| Scalar::expect_integer(entry).clone())))
}

fn narrowest_integers_of(a: &ScalarMatrix) -> Option<IntegerMatrix> {
    let bits = max_integer_bits(a)?;
    if bits > WORD_BITS {
        return Some(IntegerMatrix::unbounded(
            a.par_map(|entry| Scalar::expect_integer(entry).clone()),
        ));
    }
    Some(words_of(a, bits, Integer::expect_word))
}

fn words_of(
    a: &ScalarMatrix,
    bits: u64,
    convert: impl Fn(&Integer) -> i64 + Sync,
) -> IntegerMatrix {
    IntegerMatrix::from_words(a.shape(), bits, &|start, run| {
        for (word, entry) in run.iter_mut().zip(&a.entries()[start..]) {
            *word = convert(Scalar::expect_integer(entry));
        }
    })
}

impl Storage {
    pub fn pays_to_narrow(shape: Shape) -> bool {
        shape.count() >= NARROW_STORAGE_ENTRIES
    }

    /// The form of integers or of word residues, if the entries have one.
    pub fn compact(ring: &Scalars, a: &ScalarMatrix) -> Option<Storage> {
        if ring.coefficients.has_characteristic_zero() {
            return narrowest_integers_of(a).map(Storage::Integers);
        }
        let modulus = word_modulus(ring)?;
        max_integer_bits(a)?;
        let residues = words_of(a, modulus.least_bits(), |n| modulus.least(modulus.residue(n)));
        Some(Storage::Residues(residues, modulus))
    }

    /// The form with a place for every entry that suits these.
    pub fn dense(ring: &Scalars, a: &SparseMatrix<Scalar>) -> Storage {
        reserve_in_full(a.shape());
        let modulus = word_modulus(ring);
        if Storage::pays_to_narrow(a.shape())
            && (modulus.is_some() || ring.coefficients.has_characteristic_zero())
            && let Some(cells) = integers_of_sparse(a)
        {
            return match modulus {
                Some(modulus) => Storage::Residues(modulus.reduce(&cells), modulus),
                None => Storage::Integers(cells),
            };
        }
        Storage::General(a.to_dense(Scalar::ZERO))
    }

    /// What a cell of this form holds for the entry, if it is compact and can hold it.
    #[inline]
    pub fn cell_for(&self, entry: &Scalar) -> Option<Integer> {
        match self {
            Storage::Integers(_) => entry.as_integer().cloned(),
            Storage::Residues(_, modulus) => {
                Some(modulus.least(entry.as_integer()?.to_u64()?).into())
            }
            Storage::General(_) | Storage::Sparse(_) => None,
        }
    }

    /// The cells of a compact form.
    pub fn cells(&self) -> Option<&IntegerMatrix> {
        match self {
            Storage::Integers(cells) | Storage::Residues(cells, _) => Some(cells),
            Storage::General(_) | Storage::Sparse(_) => None,
        }
    }

    /// This compact form, with other cells.
    pub fn with_cells(&self, cells: IntegerMatrix) -> Storage {
        match self {
            Storage::Residues(_, modulus) => Storage::Residues(cells, *modulus),
            _ => Storage::Integers(cells),
        }
    }

    /// The same entries in a compact form, if they have one. It is for the dense forms.
    pub fn to_compact(&self, ring: &Scalars) -> Option<Cow<'_, Storage>> {
        match self {
            Storage::General(a) => Storage::compact(ring, a).map(Cow::Owned),
            _ => Some(Cow::Borrowed(self)),
        }
    }

    pub fn shape(&self) -> Shape {
        match self {
            Storage::Integers(cells) | Storage::Residues(cells, _) => cells.shape(),
            Storage::General(a) => a.shape(),
            Storage::Sparse(a) => a.shape(),
        }
    }

    #[inline]
    pub fn get(&self, i: usize, j: usize) -> Scalar {
        match self {
            Storage::Integers(cells) => cells.get(i, j).into(),
            Storage::Residues(cells, modulus) => {
                Integer::from(modulus.standard(cells.get(i, j).expect_word())).into()
            }
            Storage::General(a) => a[(i, j)].clone(),
            Storage::Sparse(a) => a.get(i, j).cloned().unwrap_or(Scalar::ZERO),
        }
    }

    /// Fills `target`, which is all 0, with the entries from the one at `start` on, row after row.
    fn read(&self, start: usize, target: &mut [Scalar]) {
        let scalar = |word: i64| Scalar::from(Integer::from(word));
        match self {
            Storage::Integers(cells) => cells.read(start, target, scalar, |n| n.clone().into()),
            Storage::Residues(cells, modulus) => {
                let residue = |least| Scalar::from(Integer::from(modulus.standard(least)));
                cells.read(start, target, residue, |least| residue(least.expect_word()));
            }
            Storage::General(a) => target.clone_from_slice(&a.entries()[start..][..target.len()]),
            Storage::Sparse(a) => a.read(start, target, Scalar::clone),
        }
    }

    /// `length` entries from the one at `start` on, row after row.
    pub fn run(&self, start: usize, length: usize) -> Cow<'_, [Scalar]> {
        if let Storage::General(a) = self {
            return Cow::Borrowed(&a.entries()[start..start + length]);
        }
        let mut run = vec![Scalar::ZERO; length];
        self.read(start, &mut run);
        Cow::Owned(run)
    }

    /// Stops before a walk over more zeros than a dense matrix could hold.
    pub fn reserve_walk(&self) {
        if let Storage::Sparse(a) = self {
            reserve_in_full(a.shape());
        }
    }

    pub fn scalars(&self) -> Cow<'_, ScalarMatrix> {
        if let Storage::General(a) = self {
            return Cow::Borrowed(a);
        }
        self.reserve_walk();
        Cow::Owned(Matrix::from_runs(self.shape(), Scalar::ZERO, &|start, run| {
            self.read(start, run)
        }))
    }

    pub fn into_scalars(self) -> ScalarMatrix {
        match self {
            Storage::General(a) => a,
            compact => compact.scalars().into_owned(),
        }
    }
}
