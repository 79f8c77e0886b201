//! The lattice of solutions of homogeneous congruences, in Hermite form.

use crate::algorithms::Over;
use crate::base::context::{Task, checkpoint};
use crate::base::matrix::Matrix;
use crate::base::ring::{Euclidean, exact};

/// A basis, as rows, of the `y` with `W·y ≡ 0` modulo `d`.
///
/// It is lower triangular, with each entry reduced by the diagonal one above it. The congruences
/// are imposed one at a time, and most of them already hold.
pub fn solution_lattice<R: Euclidean>(ring: &R, w: &Over<R>, d: &R::Element) -> Over<R> {
    let n = w.columns();
    let task = Task::start("congruences", w.rows());
    let mut basis = Matrix::identity(ring, n);
    for congruence in w.each_row() {
        // `witness` combines the earlier vectors, and takes the value `least` that generates
        // theirs.
        let mut least = ring.normal(d);
        let mut witness = vec![ring.zero(); n];
        let mut has_grown = false;
        for j in 0..n {
            checkpoint();
            let vector = &mut basis.row_mut(j)[..=j];
            let witness = &mut witness[..=j];
            let value = ring.rem(&ring.dot(&congruence[..=j], vector), d);
            if let Some(multiple) = ring.divide(&value, &least) {
                if !ring.is_zero(&multiple) {
                    ring.sub_scaled(vector, &multiple, witness);
                }
            } else {
                // One unimodular step gives the vector the value 0, and the witness the gcd.
                let bezout = ring.bezout(&least, &value);
                let keep = exact(ring, &least, &bezout.gcd);
                let take = exact(ring, &value, &bezout.gcd);
                for (v, w) in vector.iter_mut().zip(witness) {
                    let combined = ring.add(&ring.mul(&bezout.s, w), &ring.mul(&bezout.t, v));
                    *v = ring.sub(&ring.mul(&keep, v), &ring.mul(&take, w));
                    *w = ring.rem(&combined, d);
                }
                least = bezout.gcd;
                has_grown = true;
            }
            if has_grown {
                reduce_row(ring, &mut basis, j);
            }
        }
        task.advance();
    }
    basis
}

/// Makes the diagonal entry of row `j` normal, and reduces its other entries by the earlier rows.
fn reduce_row<R: Euclidean>(ring: &R, basis: &mut Over<R>, j: usize) {
    let unit = ring.unit(&basis[(j, j)]);
    if !ring.is_one(&unit) {
        ring.scale(basis.row_mut(j), &exact(ring, &ring.one(), &unit));
    }
    for i in (0..j).rev() {
        let (vector, earlier) = basis.target_and_source(j..j + 1, i..i + 1);
        if !ring.is_zero(&vector[i]) {
            let quotient = ring.div_rem(&vector[i], &earlier[i]).0;
            ring.sub_scaled(&mut vector[..=i], &quotient, &earlier[..=i]);
        }
    }
}
