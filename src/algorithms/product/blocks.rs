//! The product of blocks over a ring, which does nearly all the work of elimination there.
//!
//! Each ring sums many products before it reduces (Dumas, Giorgi and Pernet, 2008). Thin blocks do
//! not repay the packing that this needs, and take plain row operations.

use super::over_integers;
use crate::algorithms::Over;
use crate::algorithms::kernel::{self, Batch, Compact, Narrow, Packed};
use crate::algorithms::modular::{
    BatchField, Columns, FloatField, InLimbs, LimbModulus, Limbs, WordField, float_product,
};
use crate::base::context::{checkpoint, paced, parallel, uncounted};
use crate::base::cutoffs::{
    BLOCK_KRYLOV_ORDER, FLOAT_BLOCK_KRYLOV_ORDER, KRYLOV_ORDER, LIMB_PRODUCT_SIDE,
    NARROW_PRODUCT_SIDE, TILED_PRODUCT_SIDE,
};
use crate::base::matrix::Matrix;
use crate::base::ring::{Field, Integer, Integers, Quotient, Residues, Ring, Univariate};

/// The map v ↦ A·v.
pub type LinearMap<'a, E> = Box<dyn Fn(&[E]) -> Vec<E> + 'a>;

/// A ring that may know a faster matrix product than row operations.
pub trait BlockRing: Ring + Sized {
    /// Fewer pivots than this are cleared by row operations.
    const BLOCK_PIVOTS: usize = TILED_PRODUCT_SIDE;
    /// The orders from which a characteristic polynomial comes from Krylov vectors, and from blocks
    /// of them.
    const KRYLOV_ORDERS: [usize; 2] = [KRYLOV_ORDER, BLOCK_KRYLOV_ORDER];

    /// `target −= factors · source`, on the given columns of both.
    fn subtract_product(
        &self,
        target: &mut [Self::Element],
        factors: Over<Self>,
        source: &[Self::Element],
        columns: Columns,
    ) {
        by_row_operations(self, target, &factors, source, columns);
    }

    /// `A · B`.
    fn product(&self, a: &Over<Self>, b: &Over<Self>) -> Over<Self> {
        by_subtraction(self, a, b)
    }

    /// `target[i] ·= factors[i]`.
    fn multiply_pairwise(&self, target: &mut [Self::Element], factors: &[Self::Element]) {
        for (entry, factor) in paced(target).zip(factors) {
            *entry = self.mul(entry, factor);
        }
    }

    /// A matrix, laid out for many products with one vector each.
    fn operator<'a>(&'a self, a: &Over<Self>) -> LinearMap<'a, Self::Element> {
        let transposed = a.transpose();
        Box::new(move |v| self.product(&Matrix::row_of(v.to_vec()), &transposed).into_entries())
    }
}

/// A [`BlockRing`] that divides, at least by its units.
pub trait BlockField: BlockRing + Field {}

impl<F: BlockRing + Field> BlockField for F {}

/// `A · B` as 0 less the product of `−A` and `B`.
fn by_subtraction<R: BlockRing>(ring: &R, a: &Over<R>, b: &Over<R>) -> Over<R> {
    let mut product = Matrix::zeros(ring, a.rows(), b.columns());
    if !b.shape().is_empty() {
        let columns = Columns { width: b.columns(), first: 0 };
        let negated = a.map(|entry| ring.neg(entry));
        ring.subtract_product(product.entries_mut(), negated, b.entries(), columns);
    }
    product
}

/// `target −= factors · source` by the ring's own `product`, for a ring that overrides that.
pub fn subtract_whole_product<R: BlockRing>(
    ring: &R,
    target: &mut [R::Element],
    factors: &Over<R>,
    source: &[R::Element],
    Columns { width, first }: Columns,
) {
    let right = Matrix::stack(width - first, source.chunks(width).map(|row| row[first..].to_vec()));
    let product = ring.product(factors, &right);
    parallel::for_chunks(target, width, 100 * (width - first), |i, row| {
        for (entry, term) in row[first..].iter_mut().zip(product.row(i)) {
            *entry = ring.sub(entry, term);
        }
    });
}

fn by_row_operations<R: Ring>(
    ring: &R,
    target: &mut [R::Element],
    factors: &Over<R>,
    source: &[R::Element],
    columns: Columns,
) {
    let Columns { width, first } = columns;
    for (row, factors) in target.chunks_mut(width).zip(factors.each_row()) {
        for (factor, source) in factors.iter().zip(source.chunks(width)) {
            if !ring.is_zero(factor) {
                checkpoint();
                ring.sub_scaled(&mut row[first..], factor, &source[first..]);
            }
        }
    }
}

impl BlockRing for FloatField {
    const KRYLOV_ORDERS: [usize; 2] = [KRYLOV_ORDER, FLOAT_BLOCK_KRYLOV_ORDER];

    fn subtract_product(
        &self,
        target: &mut [f64],
        factors: Matrix<f64>,
        source: &[f64],
        columns: Columns,
    ) {
        if factors.rows().min(factors.columns()) < TILED_PRODUCT_SIDE {
            return by_row_operations(self, target, &factors, source, columns);
        }
        if subtract_narrow(self, target, &factors, source, columns).is_some() {
            return;
        }
        let Columns { width, first } = columns;
        let right = Packed::new(&source[first..], width, factors.columns(), width - first);
        let left = factors.into_map(|factor| -factor);
        kernel::multiply_add(target, (width, first), left.entries(), &right, Some(self.modulus()));
    }

    fn product(&self, a: &Matrix<f64>, b: &Matrix<f64>) -> Matrix<f64> {
        let side = a.shape().shorter_side();
        let is_narrow = side.min(b.columns()) >= NARROW_PRODUCT_SIDE && self.prime().bits() <= 16;
        if side < 2 || b.columns() == 0 || is_narrow {
            return by_subtraction(self, a, b);
        }
        float_product(a, b, Some(self.modulus()))
    }

    fn multiply_pairwise(&self, target: &mut [f64], factors: &[f64]) {
        kernel::multiply_pairwise(self.modulus(), target, factors);
    }

    fn operator<'a>(&'a self, a: &Matrix<f64>) -> LinearMap<'a, f64> {
        let compact = Compact::new(a.entries(), a.rows(), a.columns());
        Box::new(move |v| compact.apply(v, Some(self.modulus())))
    }
}

/// `target −= factors · source` on the kernel for 16 bits, if the residues fit and the blocks are large.
fn subtract_narrow(
    field: &FloatField,
    target: &mut [f64],
    factors: &Matrix<f64>,
    source: &[f64],
    Columns { width, first }: Columns,
) -> Option<()> {
    let used = width - first;
    let inner = factors.columns();
    if factors.rows().min(inner).min(used) < NARROW_PRODUCT_SIDE {
        return None;
    }
    let modulus = field.modulus();
    let bits = Integer::from(modulus.get() / 2 + 2).bits();
    let read =
        |i, column, run: &mut [i64]| kernel::to_words(run, &source[i * width + first + column..]);
    let right = Narrow::new((inner, used), [bits; 2], read)?;
    let job_rows = kernel::rows_per_job(factors.rows());
    parallel::for_chunks(target, job_rows * width, job_rows * inner * used / 32, |job, rows| {
        let count = rows.len() / width;
        let mut sums = vec![0.0; count * used];
        right
            .multiply_add(&mut sums, &factors.entries()[job * job_rows * inner..][..count * inner]);
        for (row, sums) in rows.chunks_mut(width).zip(sums.chunks(used)) {
            uncounted(|| field.sub_scaled(&mut row[first..], &1.0, sums));
        }
    });
    Some(())
}

impl BlockRing for WordField {
    const BLOCK_PIVOTS: usize = 2;

    fn subtract_product(
        &self,
        target: &mut [u64],
        factors: Matrix<u64>,
        source: &[u64],
        columns: Columns,
    ) {
        // Near 2^64, row operations must reduce after every product or two.
        let least = if self.prime() >> 62 == 0 { LIMB_PRODUCT_SIDE } else { LIMB_PRODUCT_SIDE / 3 };
        if factors.rows().min(factors.columns()) < least {
            return self.subtract_by_rows(target, &factors, source, columns);
        }
        self.subtract_by_limbs(target, &factors, source, columns);
    }
}

impl<M: LimbModulus> BlockRing for InLimbs<M> {
    const BLOCK_PIVOTS: usize = 1;

    fn subtract_product(
        &self,
        target: &mut [Limbs],
        factors: Matrix<Limbs>,
        source: &[Limbs],
        columns: Columns,
    ) {
        self.subtract_block(target, &factors, source, columns);
    }

    fn product(&self, a: &Matrix<Limbs>, b: &Matrix<Limbs>) -> Matrix<Limbs> {
        self.fast_product(a, b).unwrap_or_else(|| by_subtraction(self, a, b))
    }
}

impl BlockRing for BatchField {
    /// Hessenberg's row operations already fill the registers.
    const KRYLOV_ORDERS: [usize; 2] = [usize::MAX; 2];

    fn subtract_product(
        &self,
        target: &mut [Batch],
        factors: Matrix<Batch>,
        source: &[Batch],
        Columns { width, first }: Columns,
    ) {
        self.0.subtract_product(target, factors.entries(), source, (width, first));
    }
}

impl<F: Field> BlockRing for Quotient<'_, Univariate<F>> {}

impl BlockRing for Integers {
    fn product(&self, a: &Matrix<Integer>, b: &Matrix<Integer>) -> Matrix<Integer> {
        over_integers(a, b)
    }
}

impl BlockRing for Residues {
    fn subtract_product(
        &self,
        target: &mut [Integer],
        factors: Matrix<Integer>,
        source: &[Integer],
        columns: Columns,
    ) {
        subtract_whole_product(self, target, &factors, source, columns);
    }

    fn product(&self, a: &Matrix<Integer>, b: &Matrix<Integer>) -> Matrix<Integer> {
        let whole = over_integers(a, b);
        let entries =
            parallel::map(whole.entries().len(), 200, |k| self.reduce(&whole.entries()[k]));
        Matrix::from_entries(a.rows(), b.columns(), entries)
    }
}
