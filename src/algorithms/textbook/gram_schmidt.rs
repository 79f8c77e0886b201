//! Gram–Schmidt orthogonalisation, without the square roots that would make the vectors unit
//! (Schmidt, 1907).

use super::named_dot;
use crate::algorithms::Over;
use crate::base::context::{Task, checkpoint};
use crate::base::matrix::Matrix;
use crate::base::ring::{Field, exact};
use crate::base::steps::{Step, emit, note};

/// One vector of an orthogonal basis.
pub struct Orthogonal<E> {
    pub vector: Vec<E>,
    /// The complex conjugate, unless that is the vector itself.
    conjugate: Option<Vec<E>>,
    /// Its length, squared.
    pub square: E,
}

impl<E> Orthogonal<E> {
    pub fn conjugate(&self) -> &[E] {
        self.conjugate.as_ref().unwrap_or(&self.vector)
    }
}

/// Each row less its projections on the earlier ones, unless that leaves 0.
///
/// Rows that are not real come with their `conjugates`, which go through the same process. So the
/// field need not know how to conjugate.
pub fn gram_schmidt<F: Field>(
    field: &F,
    a: &Over<F>,
    conjugates: Option<&Over<F>>,
) -> Vec<Orthogonal<F::Element>> {
    let mut basis: Vec<Orthogonal<F::Element>> = Vec::new();
    let task = Task::start("vectors", a.rows());
    for (index, row) in a.each_row().enumerate() {
        let mut vector = row.to_vec();
        let mut conjugate = conjugates.map(|rows| rows.row(index).to_vec());
        let mut multiples = Vec::new();
        for (k, earlier) in basis.iter().enumerate() {
            checkpoint();
            let dot = named_dot(field, earlier.conjugate(), row, || {
                format!("u{} · v{}", k + 1, index + 1)
            });
            let weight = exact(field, &dot, &earlier.square);
            field.sub_scaled(&mut vector, &weight, &earlier.vector);
            if let Some(conjugate) = &mut conjugate {
                let weight = exact(field, &field.dot(&earlier.vector, conjugate), &earlier.square);
                field.sub_scaled(conjugate, &weight, earlier.conjugate());
            }
            multiples.push(field.neg(&weight));
        }
        task.advance();
        let number = basis.len() + 1;
        let rest = || {
            let projections: String = (1..number).map(|k| format!(" + {{}} × u{k}")).collect();
            format!("v{}{projections}", index + 1)
        };
        if vector.iter().all(|entry| field.is_zero(entry)) {
            emit(|| Step::new(format!("{} = 0", rest())).with(&multiples));
            note(|| format!("so v{} depends on the earlier ones, and is left out", index + 1));
            continue;
        }
        emit(|| {
            Step::new(format!("u{number} = {}", rest()))
                .with(&multiples)
                .showing(&Matrix::column_of(vector.clone()))
        });
        let square = named_dot(field, conjugate.as_ref().unwrap_or(&vector), &vector, || {
            format!("u{number} · u{number}")
        });
        basis.push(Orthogonal { vector, conjugate, square });
    }
    basis
}
