//! Determinants and solutions from a recurrence of full degree (Wiedemann, 1986).
//!
//! That recurrence is the characteristic polynomial. To have one, the matrix is first multiplied by
//! a random diagonal and by random additions of one unknown to another. With enough of those it is
//! like a random matrix, which has one often even over GF(2).

use super::sequence::{random_vector, times};
use crate::algorithms::Over;
use crate::algorithms::charpoly::Recurrence;
use crate::algorithms::sparse::{SparseField, SparseOver};
use crate::base::context::{Picks, Random, Task};
use crate::base::matrix::{Matrix, SparseMatrix};
use crate::base::ring::{exact, negate_if, product};
use crate::base::steps::note;

/// An invertible matrix whose determinant is that of its diagonal.
struct Mixing<E> {
    diagonal: Vec<E>,
    /// In turn, the first entry of a vector loses this multiple of the second.
    steps: Vec<(usize, usize, E)>,
}

impl<E: Clone> Mixing<E> {
    /// Each later `attempt` has one more step for every entry.
    fn new<F: SparseField<Element = E>>(
        field: &F,
        random: &mut Random,
        n: usize,
        attempt: usize,
    ) -> Self {
        let nonzero = |c: E| if field.is_zero(&c) { field.one() } else { c };
        let diagonal = random_vector(field, random, n, attempt).into_iter().map(nonzero).collect();
        let mut steps = Vec::new();
        for i in (0..n).cycle().take(if n > 1 { n * attempt } else { 0 }) {
            let other = (i + 1 + random.below(n as u64 - 1) as usize) % n;
            steps.push((i, other, field.random(random, attempt)));
        }
        Mixing { diagonal, steps }
    }

    fn times<F: SparseField<Element = E>>(&self, field: &F, mut v: Vec<E>) -> Vec<E> {
        for (entry, factor) in v.iter_mut().zip(&self.diagonal) {
            *entry = field.mul(entry, factor);
        }
        for (i, other, factor) in &self.steps {
            v[*i] = field.sub(&v[*i], &field.mul(factor, &v[*other]));
        }
        v
    }
}

/// A square matrix A that is not singular, a mixing M, and the characteristic polynomial of A·M.
pub struct Cyclic<F: SparseField> {
    field: F,
    a: SparseOver<F>,
    mixing: Mixing<F::Element>,
    polynomial: Vec<F::Element>,
}

impl<F: SparseField> Cyclic<F> {
    /// `None` proves that the matrix is singular.
    pub fn new(field: &F, a: SparseOver<F>) -> Option<Self> {
        let n = a.rows();
        let mut picks = Picks::new();
        for attempt in 0.. {
            let random = picks.pick();
            let mixing = Mixing::new(field, random, n, attempt);
            let u = random_vector(field, random, n, attempt);
            let mut v = random_vector(field, random, n, attempt);
            let mut recurrence = Recurrence::new(field, 2 * n);
            let task = Task::start("products", 2 * n);
            for _ in 0..2 * n {
                recurrence.push(field, [field.dot(&u, &v)]);
                v = times(field, &a, &mixing.times(field, v));
                task.advance();
            }
            let degree = recurrence.degree();
            note(|| {
                format!("{} products with vectors obey a recurrence of degree {degree}", 2 * n)
            });
            // After 2n terms it divides the characteristic polynomial.
            let polynomial = recurrence.into_polynomial();
            if field.is_zero(&polynomial[0]) {
                note(|| "its constant term is 0, so the matrix is singular".into());
                break;
            }
            if degree == n {
                return Some(Cyclic { field: field.clone(), a, mixing, polynomial });
            }
        }
        None
    }

    fn determinant(&self) -> F::Element {
        let Cyclic { field, a, mixing, polynomial } = self;
        let quotient = exact(field, &polynomial[0], &product(field, mixing.diagonal.clone()));
        negate_if(field, a.rows() % 2 == 1, quotient)
    }

    /// `A⁻¹·B`.
    pub fn solve_each(&self, b: &Over<F>) -> Over<F> {
        let task = Task::start_from(2, "right sides", b.columns());
        let solutions = (0..b.columns()).map(|j| self.solve(&b.column(j)));
        Matrix::stack(b.rows(), solutions.inspect(|_| task.advance())).transpose()
    }

    /// `A⁻¹·b`, by the Cayley–Hamilton theorem.
    pub fn solve(&self, b: &[F::Element]) -> Vec<F::Element> {
        let Cyclic { field, a, mixing, polynomial } = self;
        let task = Task::start("products", a.rows());
        let mut sum = b.to_vec();
        for coefficient in polynomial[..a.rows()].iter().skip(1).rev() {
            sum = times(field, a, &mixing.times(field, sum));
            field.sub_scaled(&mut sum, &field.neg(coefficient), b);
            task.advance();
        }
        field.scale(&mut sum, &field.neg(&field.inverse(&polynomial[0])));
        mixing.times(field, sum)
    }
}

pub fn determinant<F: SparseField>(field: &F, a: SparseOver<F>) -> F::Element {
    Cyclic::new(field, a).map_or_else(|| field.zero(), |cyclic| cyclic.determinant())
}

/// For `[A | B]` with a square `A`: the entries of `adj A · B` and then `det A`, unless that is 0.
pub fn cramer_minors<F: SparseField>(field: &F, augmented: Over<F>) -> Option<Vec<F::Element>> {
    let n = augmented.rows();
    let [a, b, ..] = augmented.quarters(n, n);
    let cyclic = Cyclic::new(field, SparseMatrix::of_dense(&a, |entry| field.is_zero(entry)))?;
    let determinant = cyclic.determinant();
    let mut minors = cyclic.solve_each(&b).into_entries();
    field.scale(&mut minors, &determinant);
    minors.push(determinant);
    Some(minors)
}
