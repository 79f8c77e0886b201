//! Lists of roots, which say in their type whether they are in order.

use std::ops::Deref;

use crate::algebra::closure::{form_of, put_in_order};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::uncounted;
use crate::base::error::Result;
use crate::base::sorting::sort_by;

/// A root, in the smallest ring that holds it.
pub struct Root {
    pub ring: Scalars,
    pub value: Scalar,
    pub multiplicity: usize,
}

/// Distinct roots in the order of `root(f, k)`: the real ones ascending, then the others by real part and by
/// imaginary part.
pub struct OrderedRoots(pub(super) Vec<Root>);

pub enum Roots {
    Ordered(OrderedRoots),
    /// As their factors gave them, since they have parameters or lie in a finite ring.
    Unordered(Vec<Root>),
}

impl Deref for Roots {
    type Target = [Root];

    fn deref(&self) -> &[Root] {
        let (Roots::Ordered(OrderedRoots(roots)) | Roots::Unordered(roots)) = self;
        roots
    }
}

impl Roots {
    /// Complex roots, in order if they all have digits.
    pub(super) fn of_complex(roots: Vec<Root>) -> Result<Roots> {
        let has_digits =
            |root: &Root| form_of(&root.ring, &root.value).is_ok_and(|form| form.has_digits());
        if !uncounted(|| roots.iter().all(has_digits)) {
            return Ok(Roots::Unordered(roots));
        }
        Ok(Roots::Ordered(OrderedRoots::of(roots)?.expect("whatever has digits has an order")))
    }

    pub fn into_vec(self) -> Vec<Root> {
        let (Roots::Ordered(OrderedRoots(roots)) | Roots::Unordered(roots)) = self;
        roots
    }
}

impl OrderedRoots {
    /// For complex roots. There is none if their order hangs on the values of parameters.
    pub fn of(mut roots: Vec<Root>) -> Result<Option<OrderedRoots>> {
        if roots
            .iter()
            .all(|root| root.value.as_number().is_some() && !root.ring.coefficients.is_closure())
        {
            sort_by(&mut roots, |a, b| {
                let [a, b] = [a, b].map(|root| {
                    let number = root.value.as_number().expect("there are no parameters");
                    root.ring.coefficients.complex(number).expect("algebraic numbers are complex")
                });
                a.compare_as_roots(b)
            });
            return Ok(Some(OrderedRoots(roots)));
        }
        uncounted(|| {
            let with_form = |root: Root| Ok((form_of(&root.ring, &root.value)?, root));
            let mut pairs = roots.into_iter().map(with_form).collect::<Result<Vec<_>>>()?;
            let is_known = put_in_order(&mut pairs, |(form, _)| form);
            Ok(is_known.then(|| OrderedRoots(pairs.into_iter().map(|(_, root)| root).collect())))
        })
    }

    /// The one that has this index from 0, when each counts as often as its multiplicity.
    pub fn nth(&self, index: usize) -> Option<&Root> {
        self.0.iter().flat_map(|root| std::iter::repeat_n(root, root.multiplicity)).nth(index)
    }

    /// For real roots.
    pub fn descending(self) -> Vec<Root> {
        self.0.into_iter().rev().collect()
    }
}
