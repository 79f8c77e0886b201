//! The product of blocks over a field, which does nearly all the work of elimination there.
//!
//! Each field sums many products before it reduces (Dumas, Giorgi and Pernet, 2008). Thin blocks do
//! not repay the packing that this needs, and take plain row operations.

use super::over_integers;
use crate::algorithms::Over;
use crate::algorithms::kernel::{self, Narrow, Packed};
use crate::algorithms::modular::{Columns, FloatField, Montgomery, WordField};
use crate::base::context::{checkpoint, parallel, uncounted};
use crate::base::cutoffs::{LIMB_PRODUCT_SIDE, NARROW_PRODUCT_SIDE, TILED_PRODUCT_SIDE};
use crate::base::matrix::Matrix;
use crate::base::ring::{Field, Integer, Quotient, Residues, Ring, Univariate};

/// A field that may know a faster matrix product than row operations.
pub trait BlockField: Field + Sized {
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

/// The same on all cores, for operations that take so many `nanoseconds`.
pub fn by_shared_rows<R: Ring>(
    ring: &R,
    target: &mut [R::Element],
    factors: &Over<R>,
    source: &[R::Element],
    columns: Columns,
    nanoseconds: usize,
) {
    const ROWS_PER_JOB: usize = 4;
    let cost = nanoseconds * ROWS_PER_JOB * factors.columns() * (columns.width - columns.first);
    parallel::for_chunks(target, ROWS_PER_JOB * columns.width, cost, |job, rows| {
        let top = job * ROWS_PER_JOB;
        let factors = factors.block(top..top + rows.len() / columns.width, 0..factors.columns());
        by_row_operations(ring, rows, &factors, source, columns);
    });
}

impl BlockField for FloatField {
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
}

/// The same on the kernel for 16 bits, if the residues fit and the blocks are large.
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

impl BlockField for WordField {
    fn subtract_product(
        &self,
        target: &mut [u64],
        factors: Matrix<u64>,
        source: &[u64],
        columns: Columns,
    ) {
        if factors.rows().min(factors.columns()) < LIMB_PRODUCT_SIDE {
            return by_row_operations(self, target, &factors, source, columns);
        }
        self.subtract_by_limbs(target, &factors, source, columns);
    }
}

impl<const LIMBS: usize> BlockField for Montgomery<LIMBS> {
    fn subtract_product(
        &self,
        target: &mut [[u64; LIMBS]],
        factors: Over<Self>,
        source: &[[u64; LIMBS]],
        columns: Columns,
    ) {
        by_shared_rows(self, target, &factors, source, columns, LIMBS * LIMBS);
    }
}

impl BlockField for Residues {
    fn subtract_product(
        &self,
        target: &mut [Integer],
        factors: Matrix<Integer>,
        source: &[Integer],
        columns: Columns,
    ) {
        if factors.columns() == 0 {
            return;
        }
        let Columns { width, first } = columns;
        let right =
            Matrix::stack(width - first, source.chunks(width).map(|row| row[first..].to_vec()));
        let product = over_integers(&factors, &right);
        parallel::for_chunks(target, width, 200 * (width - first), |i, row| {
            for (entry, term) in row[first..].iter_mut().zip(product.row(i)) {
                *entry = self.reduce(&(&*entry - term));
            }
        });
    }
}

impl<F: Field> BlockField for Quotient<'_, Univariate<F>> {}

/// `A · B`.
pub fn over_field<F: BlockField>(field: &F, a: &Over<F>, b: &Over<F>) -> Over<F> {
    let mut product = Matrix::zeros(field, a.rows(), b.columns());
    let columns = Columns { width: b.columns(), first: 0 };
    let negated = a.map(|entry| field.neg(entry));
    field.subtract_product(product.entries_mut(), negated, b.entries(), columns);
    product
}
