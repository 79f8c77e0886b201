//! The gcd of a polynomial that has closed forms with one that has none.
//!
//! Characters are linearly independent, so a divisor without them divides the part of each. That
//! takes no division by a closed form, which is slow, and may be a zero divisor.

use crate::algebra::coefficients::{Coefficients, General, Number, Poly};
use crate::base::ring::polynomial::{Polynomials, Term};

pub fn has_closed_forms(p: &Poly) -> bool {
    p.coefficients().filter_map(Number::as_general).any(General::is_closed_form)
}

/// Polynomials without closed forms that have the same gcd, if just one side has some.
pub fn parts(ring: &Polynomials<Coefficients>, sides: [&Poly; 2]) -> Option<Vec<Poly>> {
    let [plain, closed] = match sides.map(has_closed_forms) {
        [false, true] => sides,
        [true, false] => [sides[1], sides[0]],
        _ => return None,
    };
    let mut groups: Vec<(Number, Vec<Term<Number>>)> = Vec::new();
    for (monomial, c) in closed.terms() {
        let pairs = match c.as_general() {
            Some(general) => general.by_characters()?,
            None => vec![[Number::ONE, c.clone()]],
        };
        for [character, coefficient] in pairs {
            let term = (monomial.clone(), coefficient);
            match groups.iter_mut().find(|(known, _)| *known == character) {
                Some((_, terms)) => terms.push(term),
                None => groups.push((character, vec![term])),
            }
        }
    }
    let of_characters = groups.into_iter().map(|(_, terms)| ring.collect(terms));
    Some([plain.clone()].into_iter().chain(of_characters).collect())
}
