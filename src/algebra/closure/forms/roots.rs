//! Roots of polynomials whose coefficients are forms.

use super::axes::{Axes, as_element};
use super::form::{Form, Forms};
use super::substitution::{Values, substitute};
use crate::algebra::closure::tower::{self, Element};
use crate::base::error::{Error, Result};
use crate::base::ring::Ring;

/// With their multiplicities. The polynomial has its constant first.
pub fn roots(f: &[Form]) -> Result<Vec<(Form, u64)>> {
    // One coefficient after another loses its denominator.
    let mut f = f.to_vec();
    for k in 0..f.len() {
        let denominator = Form::from(f[k].parts()[1].clone());
        Forms.scale(&mut f, &denominator);
    }
    let (axes, polynomials) = Axes::of(&Vec::from_iter(f.iter().map(|c| c.parts()[0].clone())));
    let characters = axes.characters.into_iter();
    let values: Values =
        characters.map(|(name, character)| (name, Form::term(character, Element::ONE))).collect();
    let restored = |(root, multiplicity): (Element, u64)| {
        if root.names().iter().all(|name| !values.contains_key(name)) {
            return Ok((root.into(), multiplicity));
        }
        let root = substitute(&root.into(), &values).map_err(|_| {
            Error::unsupported("the roots are no closed forms, and cannot be written here")
        })?;
        Ok((root, multiplicity))
    };
    tower::roots(&Vec::from_iter(polynomials.iter().map(as_element)))?
        .into_iter()
        .map(restored)
        .collect()
}
