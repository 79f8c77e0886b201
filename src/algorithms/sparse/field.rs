//! Ranks, determinants and kernels over a field with fast dense elimination, which finishes what
//! the sparse pivots leave.

use super::kernel::Kernel;
use super::part::Part;
use super::reduction::Reduction;
use super::rule::{Rule, Search};
use super::triangle::Triangle;
use super::{SparseOver, SparseRing};
use crate::algorithms::echelon::{Echelon, Elimination, Profile, pick};
use crate::algorithms::product::BlockField;
use crate::base::context::{Task, paced, reserve_for};
use crate::base::cutoffs::{BAND_CELLS, SMALL_KERNEL_CELLS, SMALL_NULLITY};
use crate::base::matrix::{Matrix, Shape, SparseMatrix, SparseRow, complement};

/// Stops unless dense elimination has room for a matrix of this shape, and for its copies.
fn reserve_dense<E>(shape: Shape) {
    let bytes = 3.0 * shape.count() as f64 * size_of::<E>() as f64;
    reserve_for(bytes, || format!("the dense {shape} matrix that elimination leaves"));
}

type WithDenseRest<E> = (Triangle<E>, Part<Matrix<E>>);

/// What is left of a square matrix, as a dense one, unless it has a line that is all 0.
pub(super) fn square_rest<F: SparseRing>(
    field: &F,
    a: SparseOver<F>,
) -> Option<WithDenseRest<F::Element>> {
    let order = a.rows();
    let reduction = Reduction::new(field, a, &Rule::ANY_PIVOT);
    let [rows, columns] = reduction.lines_left().map(<[_]>::to_vec);
    let shape = Shape::new(rows.len(), columns.len());
    if !shape.is_square() {
        return None;
    }
    reserve_dense::<F::Element>(shape);
    let mut entries = Matrix::zeros(field, shape.rows, shape.columns);
    let height = BAND_CELLS.div_ceil(4 * shape.columns.max(1));
    let task = Task::start_from(2, "bands", shape.rows.div_ceil(height));
    for first in (0..shape.rows).step_by(height) {
        for (i, row) in (first..).zip(reduction.band(field, first..shape.rows.min(first + height)))
        {
            for (j, entry) in row {
                entries[(i, j)] = entry;
            }
        }
        task.advance();
    }
    let triangle = reduction.into_triangle();
    (triangle.rank() + shape.rows == order).then_some((triangle, Part { rows, columns, entries }))
}

pub fn determinant<F: SparseRing + BlockField>(field: &F, a: SparseOver<F>) -> F::Element {
    let Some((triangle, rest)) = square_rest(field, a) else { return field.zero() };
    let factor = triangle.determinant(field, &rest).expect("no line was left out");
    field.mul(&factor, &Elimination::new(field, rest.entries).determinant())
}

/// The echelon form of the rows of `form` and those of `band`, on the columns that any of them
/// uses. `numbers` are those of the new rows.
fn with_band<F: BlockField>(
    field: &F,
    form: Part<Echelon<F::Element>>,
    numbers: impl Iterator<Item = usize>,
    band: Vec<SparseRow<F::Element>>,
    width: usize,
) -> Part<Echelon<F::Element>> {
    let mut is_used = vec![false; width];
    for j in form.columns.iter().chain(band.iter().flatten().map(|entry| &entry.0)) {
        is_used[*j] = true;
    }
    let columns = Vec::from_iter((0..width).filter(|&j| is_used[j]));
    let mut places = vec![0; width];
    for (place, &j) in columns.iter().enumerate() {
        places[j] = place;
    }

    let known = form.entries;
    let mut rows = pick(&form.rows, &known.rows);
    let band = Vec::from_iter(numbers.zip(band).filter(|(_, row)| !row.is_empty()));
    let shape = Shape::new(rows.len() + band.len(), columns.len());
    reserve_dense::<F::Element>(shape);
    let mut dense = Matrix::zeros(field, shape.rows, shape.columns);
    let free_places = Vec::from_iter(known.free.iter().map(|&j| places[form.columns[j]]));
    for (i, tail) in paced(known.tail.each_row()).enumerate() {
        let row = dense.row_mut(i);
        row[places[form.columns[known.pivots[i]]]] = field.one();
        for (&place, entry) in free_places.iter().zip(tail) {
            row[place] = entry.clone();
        }
    }
    drop(known);
    for (number, row) in paced(band) {
        for (j, entry) in row {
            dense[(rows.len(), places[j])] = entry;
        }
        rows.push(number);
    }
    Part { rows, columns, entries: Elimination::new(field, dense).echelon() }
}

/// The echelon form of the rest. It is taken a band of rows at a time, so that memory goes with its
/// rank.
fn echelon_of_rest<F: SparseRing + BlockField>(
    field: &F,
    reduction: &Reduction<F::Element>,
) -> Part<Echelon<F::Element>> {
    let [rows, columns] = reduction.lines_left();
    let entries = Echelon::empty(0, field.one());
    let mut form = Part { rows: Vec::new(), columns: Vec::new(), entries };
    let task = Task::start("rows", rows.len());
    let mut first = 0;
    while first < rows.len() && form.entries.rank() < columns.len() {
        // Often most columns stay 0.
        let width = if form.columns.is_empty() { columns.len() } else { form.columns.len() };
        let width = width.max(columns.len() / 8);
        let height = BAND_CELLS.div_ceil(width).max(form.entries.rank());
        let numbers = first..rows.len().min(first + height);
        first = numbers.end;
        let band = reduction.band(field, numbers.clone());
        form = with_band(field, form, numbers.clone(), band, columns.len());
        numbers.for_each(|_| task.advance());
    }
    Part { rows: pick(rows, &form.rows), columns: pick(columns, &form.columns), ..form }
}

/// A matrix after both halves of its elimination.
struct Eliminated<E> {
    triangle: Triangle<E>,
    rest: Part<Echelon<E>>,
}

impl<E: Clone + Send + Sync + 'static> Eliminated<E> {
    fn new<F>(field: &F, a: SparseMatrix<E>, rule: &Rule<E>) -> Self
    where
        F: SparseRing<Element = E> + BlockField,
    {
        let reduction = Reduction::new(field, a, rule);
        let rest = echelon_of_rest(field, &reduction);
        Eliminated { triangle: reduction.into_triangle(), rest }
    }

    fn profile(&self) -> Profile {
        let Part { rows, columns, entries: form } = &self.rest;
        let rows = self.triangle.pivot_rows().chain(pick(rows, &form.rows)).collect();
        let mut pivots = pick(columns, &form.pivots);
        pivots.extend(self.triangle.pivot_columns());
        pivots.sort_unstable();
        Profile { rows, pivots }
    }

    fn kernel<F: SparseRing<Element = E>>(&self, field: &F) -> Kernel<E> {
        let Part { rows, columns, entries } = self.rest.clone();
        let rest = Part { rows, columns, entries: Kernel::of_echelon(field, entries) };
        self.triangle.kernel(field, rest)
    }

    /// With the pivots of the echelon form. The columns from `unknowns` on are right sides.
    ///
    /// The pivots that keep a matrix sparse are seldom those. The last rows that a small kernel
    /// is independent on are the free columns; a large one takes the leftmost pivots throughout.
    fn in_order<F>(field: &F, a: &SparseMatrix<E>, unknowns: usize) -> Self
    where
        F: SparseRing<Element = E> + BlockField,
    {
        let width = a.columns();
        let on_unknowns = Rule { allows_column: &|j| j < unknowns, ..Rule::ANY_PIVOT };
        let first = Eliminated::new(field, a.clone(), &on_unknowns);
        let Profile { rows, pivots } = first.profile();
        if pivots.iter().copied().eq(0..pivots.len()) {
            return first;
        }
        let mut independent = SparseMatrix::zeros(a.shape());
        for i in paced(rows) {
            independent.set_row(i, a.row(i).to_vec());
        }
        let nullity = width - pivots.len();
        if nullity > SMALL_NULLITY || nullity * width > SMALL_KERNEL_CELLS {
            let leftmost = Rule { search: Search::Leftmost, ..Rule::ANY_PIVOT };
            return Eliminated::new(field, independent, &leftmost);
        }
        let kernel = first.kernel(field);
        if kernel.is_staircase() {
            return first;
        }
        let backwards = kernel.vectors.select_rows(&Vec::from_iter((0..width).rev()));
        let last_rows = Elimination::new(field, backwards.transpose().to_dense(field.zero()));
        let free = Vec::from_iter(last_rows.echelon().pivots.iter().map(|j| width - 1 - j));
        let pivots = complement(&free, width);
        let allows_column = &|j| pivots.binary_search(&j).is_ok();
        Eliminated::new(field, independent, &Rule { allows_column, ..Rule::ANY_PIVOT })
    }
}

pub fn rank<F: SparseRing + BlockField>(field: &F, a: SparseOver<F>) -> usize {
    let Eliminated { triangle, rest } = Eliminated::new(field, a, &Rule::ANY_PIVOT);
    triangle.rank() + rest.entries.rank()
}

/// As many independent rows and columns as there are.
pub fn some_profile<F: SparseRing + BlockField>(field: &F, a: SparseOver<F>) -> Profile {
    Eliminated::new(field, a, &Rule::ANY_PIVOT).profile()
}

/// Independent rows, and the pivots of the echelon form. Right sides start at `unknowns`.
pub fn profile<F: SparseRing + BlockField>(
    field: &F,
    a: &SparseOver<F>,
    unknowns: usize,
) -> Profile {
    Eliminated::in_order(field, a, unknowns).profile()
}

/// The kernel that the echelon form gives, with a scale of 1. Right sides start at `unknowns`.
pub fn kernel<F: SparseRing + BlockField>(
    field: &F,
    a: &SparseOver<F>,
    unknowns: usize,
) -> Kernel<F::Element> {
    Eliminated::in_order(field, a, unknowns).kernel(field)
}
