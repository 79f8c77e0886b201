//! Krylov's method (1931): the relation that v, A·v, A²·v, … obey is the characteristic polynomial on
//! their span. Hessenberg's method gives that of the quotient, which is seldom large.
//!
//! A large matrix first takes a basis of the powers of a block of vectors (Keller-Gehrig, 1985), which
//! costs matrix products alone. In that basis it is a shift but for a few columns.

use super::hessenberg::by_unit_pivots;
use crate::algorithms::Over;
use crate::algorithms::echelon::{Echelon, Elimination};
use crate::algorithms::product::{BlockField, LinearMap};
use crate::base::context::{Picks, Task};
use crate::base::matrix::Matrix;
use crate::base::ring::{Characteristic, Ring, Univariate, product};

/// The most vectors in a block, and the fewest powers of each.
const WIDEST_BLOCK: usize = 32;
const FEWEST_POWERS: usize = 6;

/// Over a field there is always an answer. Zero divisors may leave too few pivots.
pub fn krylov<F: BlockField + Characteristic + Clone>(
    field: &F,
    a: Over<F>,
) -> Option<Vec<F::Element>> {
    let [least_order, block_order] = F::KRYLOV_ORDERS;
    if a.rows() < least_order {
        return by_unit_pivots(field, a);
    }
    if a.rows() >= block_order
        && let Some(form) = ShiftedForm::of(field, &a)
    {
        return by_one_vector(field, &form.to_matrix(field), Box::new(|v| form.apply(field, v)));
    }
    by_one_vector(field, &a, field.operator(&a))
}

/// The coefficients of `det(x·D − A)`, if `D` is invertible. An empty `diagonal` stands for the identity.
pub fn of_pencil<F: BlockField + Characteristic + Clone>(
    field: &F,
    mut a: Over<F>,
    diagonal: &[F::Element],
) -> Option<Vec<F::Element>> {
    if diagonal.is_empty() {
        return krylov(field, a);
    }
    for (i, entry) in diagonal.iter().enumerate() {
        field.scale(a.row_mut(i), &field.divide(&field.one(), entry)?);
    }
    let mut coefficients = krylov(field, a)?;
    field.scale(&mut coefficients, &product(field, diagonal.iter().cloned()));
    Some(coefficients)
}

fn random_rows<F: Characteristic>(field: &F, rows: usize, columns: usize) -> Over<F> {
    let mut picks = Picks::new();
    let random = picks.pick();
    Matrix::from_fn(rows, columns, |_, _| field.integer(&random.below(1 << 24).into()))
}

/// `apply` gives the product of `a` with a vector.
fn by_one_vector<F: BlockField + Characteristic + Clone>(
    field: &F,
    a: &Over<F>,
    apply: LinearMap<F::Element>,
) -> Option<Vec<F::Element>> {
    let n = a.rows();
    let task = Task::start_from(100, "powers", n);
    let mut powers = vec![random_rows(field, 1, n).into_entries()];
    for k in 0..n {
        powers.push(apply(&powers[k]));
        task.advance();
    }
    let powers = Matrix::stack(n, powers);
    let relations = Elimination::of_system(field, powers.transpose(), n);
    let rank = relations.rank();
    if rank == n {
        return Some(relations.echelon().kernel_vector(field, 0));
    }
    let mut on_span = relations.without_zero_divisors()?.echelon().kernel_vector(field, 0);
    on_span.truncate(rank + 1);

    let span = Elimination::new(field, powers.block(0..rank, 0..n)).without_zero_divisors()?;
    let Echelon { pivots, free, tail, .. } = span.echelon();
    let in_span = field.product(&tail.transpose(), &a.select(&pivots, &free));
    let quotient = a.select(&free, &free).zip_with(&in_span, |x, y| field.sub(x, y));
    Some(Univariate(field.clone()).mul(&on_span, &by_unit_pivots(field, quotient)?))
}

/// A matrix that takes most vectors of the basis to other vectors of it.
struct ShiftedForm<E> {
    /// Each of those, with the one that it goes to.
    shifts: Vec<[usize; 2]>,
    /// The others, and their images as rows.
    ends: Vec<usize>,
    images: Matrix<E>,
}

impl<E: Clone + 'static> ShiftedForm<E> {
    /// A form that is similar to the transpose of `a`, if a block of vectors soon generates the space.
    fn of<F: BlockField<Element = E> + Characteristic>(field: &F, a: &Matrix<E>) -> Option<Self> {
        let n = a.rows();
        let width = (n / FEWEST_POWERS).clamp(1, WIDEST_BLOCK);
        // Over a small field, the first n vectors are seldom all independent.
        let products = (n + 4).div_ceil(width);
        let task = Task::start("blocks of powers", products);
        let mut block = random_rows(field, width, n);
        let mut powers = block.clone();
        for _ in 0..products {
            block = field.product(&block, a);
            powers.append(block.clone());
            task.advance();
        }
        let elimination = Elimination::of_system(field, powers.transpose(), products * width);
        if elimination.rank() < n {
            return None;
        }
        let Echelon { pivots, free, tail, .. } = elimination.echelon();
        let mut shifts = Vec::new();
        let mut ends = Vec::new();
        let mut images = Vec::new();
        for (k, pivot) in pivots.iter().enumerate() {
            match pivots.binary_search(&(pivot + width)) {
                Ok(next) => shifts.push([k, next]),
                Err(_) => {
                    ends.push(k);
                    images.push(tail.column(free.partition_point(|&j| j < pivot + width)));
                }
            }
        }
        Some(ShiftedForm { shifts, ends, images: Matrix::stack(n, images) })
    }

    fn apply<F: BlockField<Element = E>>(&self, field: &F, v: &[E]) -> Vec<E> {
        let at_ends = Matrix::row_of(self.ends.iter().map(|&k| v[k].clone()).collect());
        let mut image = field.product(&at_ends, &self.images).into_entries();
        for &[from, to] in &self.shifts {
            image[to] = field.add(&image[to], &v[from]);
        }
        image
    }

    fn to_matrix<R: Ring<Element = E>>(&self, ring: &R) -> Matrix<E> {
        let n = self.images.columns();
        let mut transposed = Matrix::zeros(ring, n, n);
        for &[from, to] in &self.shifts {
            transposed[(from, to)] = ring.one();
        }
        for (&k, image) in self.ends.iter().zip(self.images.each_row()) {
            transposed.row_mut(k).clone_from_slice(image);
        }
        transposed.transpose()
    }
}
