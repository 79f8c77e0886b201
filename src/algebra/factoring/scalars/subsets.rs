//! True factors from subsets of the factors of an image, the smallest subsets first.

use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::checkpoint;

/// The first choice of `size` more `parts`, from the one at `start` on, that passes the `test`.
fn first_subset<T>(
    parts: &[Scalar],
    start: usize,
    size: usize,
    chosen: &mut Vec<usize>,
    test: &dyn Fn(&[usize]) -> Option<T>,
) -> Option<T> {
    if size == 0 {
        checkpoint();
        return test(chosen);
    }
    // Equal parts are neighbours, and one of them is as good as another.
    for k in (start..parts.len()).filter(|&k| k == start || parts[k] != parts[k - 1]) {
        chosen.push(k);
        if let Some(found) = first_subset(parts, k + 1, size - 1, chosen, test) {
            return Some(found);
        }
        chosen.pop();
    }
    None
}

/// The irreducible factors of `f`, each of which is the `candidate` for what is left of `f` and some
/// of the `parts`.
pub fn recombined(
    ring: &Scalars,
    mut f: Scalar,
    mut parts: Vec<Scalar>,
    candidate: impl Fn(&Scalar, &[&Scalar]) -> Option<Scalar>,
) -> Vec<Scalar> {
    let mut found = Vec::new();
    let mut size = 1;
    while 2 * size <= parts.len() {
        let divides = |chosen: &[usize]| {
            let candidate = candidate(&f, &Vec::from_iter(chosen.iter().map(|&k| &parts[k])))?;
            Some((ring.whole_quotient(&f, &candidate)?, candidate))
        };
        let mut chosen = Vec::new();
        let Some((quotient, factor)) = first_subset(&parts, 0, size, &mut chosen, &divides) else {
            size += 1;
            continue;
        };
        for k in chosen.into_iter().rev() {
            parts.remove(k);
        }
        f = quotient;
        found.push(factor);
    }
    found.push(f);
    found
}
