//! Krylov's method (1931), modulo a word prime: if v, A·v, … are independent, the relation that
//! Aⁿ·v obeys is the answer.
//!
//! That is n products with a vector and one elimination, both several times as fast as the row
//! operations of Hessenberg's method, which remains for the matrices without such a v.

use super::hessenberg;
use crate::algorithms::echelon::Elimination;
use crate::algorithms::kernel::Compact;
use crate::algorithms::modular::FloatField;
use crate::base::context::{Picks, Task};
use crate::base::cutoffs::KRYLOV_ORDER;
use crate::base::matrix::Matrix;

pub fn krylov(field: FloatField, a: Matrix<f64>) -> Vec<f64> {
    let n = a.rows();
    let modulus = field.modulus();
    if n < KRYLOV_ORDER {
        return hessenberg(&field, a);
    }
    let operator = Compact::new(a.entries(), n, n);
    let task = Task::start_from(100, "powers", n);
    let mut picks = Picks::new();
    let random = picks.pick();
    let first = (0..n).map(|_| modulus.reduce(random.below(modulus.get().into()) as f64)).collect();
    let mut powers: Vec<Vec<f64>> = vec![first];
    for k in 0..n {
        powers.push(operator.apply(&powers[k], Some(modulus)));
        task.advance();
    }
    let form = Elimination::new(&field, Matrix::stack(n, powers).transpose()).echelon();
    if form.rank() == n { form.kernel_vector(&field, 0) } else { hessenberg(&field, a) }
}
