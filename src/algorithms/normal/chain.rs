//! The Smith form of a diagonal matrix, by gcds and lcms (Smith, 1861).

use crate::base::context::{checkpoint, paced};
use crate::base::ring::GcdDomain;

/// Equal neighbours in a chain.
struct Repeated<E> {
    value: E,
    count: usize,
}

/// Puts `value` before the run at `place`, or into the one before that if it is the same.
fn insert<R: GcdDomain>(
    ring: &R,
    runs: &mut Vec<Repeated<R::Element>>,
    place: usize,
    value: R::Element,
) {
    match runs[..place].last_mut() {
        Some(run) if ring.is_zero(&ring.sub(&run.value, &value)) => run.count += 1,
        _ => runs.insert(place, Repeated { value, count: 1 }),
    }
}

/// The entries, of which each divides the next, that are equivalent to these nonzero normal ones.
///
/// Each new entry sinks from the top, and leaves an lcm behind wherever it takes a gcd. One step
/// passes a whole run of equal entries, so that a long diagonal is quick.
pub fn divisor_chain<R: GcdDomain>(ring: &R, entries: Vec<R::Element>) -> Vec<R::Element> {
    // The greatest first.
    let mut runs: Vec<Repeated<R::Element>> = Vec::new();
    for mut sinking in paced(entries) {
        let mut place = 0;
        while place < runs.len() && !ring.is_one(&sinking) {
            checkpoint();
            let value = runs[place].value.clone();
            if ring.divide(&value, &sinking).is_some() {
                place += 1;
                continue;
            }
            runs[place].count -= 1;
            if runs[place].count == 0 {
                runs.remove(place);
            }
            insert(ring, &mut runs, place, ring.lcm(&value, &sinking));
            sinking = ring.gcd(&value, &sinking);
        }
        let bottom = runs.len();
        insert(ring, &mut runs, bottom, sinking);
    }
    runs.into_iter().rev().flat_map(|run| std::iter::repeat_n(run.value, run.count)).collect()
}
