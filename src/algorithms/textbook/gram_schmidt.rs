//! Gram–Schmidt orthogonalisation, without the square roots that would make the vectors unit
//! (Schmidt, 1907).

use crate::algorithms::Over;
use crate::base::context::checkpoint;
use crate::base::matrix::Matrix;
use crate::base::ring::{Field, exact};
use crate::base::steps::{Step, emit, note};

/// Each row less its projections on the earlier ones, unless that leaves 0.
///
/// The field must be real: only 0 may be orthogonal to itself.
pub fn gram_schmidt<F: Field>(field: &F, a: &Over<F>) -> Over<F> {
    // Each vector, with its squared length.
    let mut basis: Vec<(Vec<F::Element>, F::Element)> = Vec::new();
    for (index, row) in a.each_row().enumerate() {
        let mut vector = row.to_vec();
        let mut weights = Vec::new();
        for (earlier, square) in &basis {
            checkpoint();
            let weight = exact(field, &field.dot(row, earlier), square);
            field.sub_scaled(&mut vector, &weight, earlier);
            weights.push(weight);
        }
        let square = field.dot(&vector, &vector);
        if field.is_zero(&square) {
            note(|| format!("column {} depends on the earlier ones", index + 1));
            continue;
        }
        emit(|| {
            let projections: String =
                (1..=basis.len()).map(|k| format!(" − {{}} × u{k}")).collect();
            let text = format!("u{} = column {}{projections}", basis.len() + 1, index + 1);
            Step::new(text).with(&weights).showing(&Matrix::column_of(vector.clone()))
        });
        basis.push((vector, square));
    }
    Matrix::stack(a.columns(), basis.into_iter().map(|(vector, _)| vector))
}
