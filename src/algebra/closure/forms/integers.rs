//! Exponents that stand for integers, and the classes of residues that those fall into.
//!
//! A power of a root of unity, such as `(-1)^n`, makes zero divisors. On one class of n it is a number, and what
//! is left lies in a field.

use std::collections::{BTreeMap, BTreeSet};

use super::form::{Character, Form, Forms, Sum};
use super::functions::without_half_turns;
use super::periods::Periods;
use super::sums::Sums;
use crate::algebra::closure::tower::{
    Element, Elements, conjugate, is_positive, is_real, pi, root_of_unity,
};
use crate::base::context::{remark, reserve};
use crate::base::error::Result;
use crate::base::ring::{RATIONALS, Ring, power, sum};
use crate::base::symbol::Symbol;

/// A residue modulo a period, for each of some exponents.
#[derive(Clone, Default)]
pub struct Class(pub BTreeMap<Symbol, [usize; 2]>);

impl Class {
    /// All of them, for these periods.
    pub fn all(periods: &BTreeMap<Symbol, usize>) -> Vec<Class> {
        let mut classes = vec![Class::default()];
        for (&name, &period) in periods {
            reserve(classes.len() as f64 * period as f64 * 1024.0);
            let narrowed = |class: &Class, residue: usize| {
                Class(class.0.clone().into_iter().chain([(name, [residue, period])]).collect())
            };
            classes = classes
                .iter()
                .flat_map(|class| (0..period).map(move |r| narrowed(class, r)))
                .collect();
        }
        classes
    }

    /// The form that is 1 on this class, and 0 on the others.
    pub fn indicator(&self) -> Result<Form> {
        let mut product = Form::ONE;
        for (&name, &[residue, period]) in &self.0 {
            let unity = root_of_unity(&RATIONALS.fraction(&2.into(), &period.into()))?;
            let term = |k: usize| {
                let coefficient = power(&Elements, &unity, k * (period - residue) % period);
                Form::term(Character::power(power(&Elements, &unity, k), name), coefficient)
            };
            let mean = sum(&Forms, (0..period).map(term)).over(&Element::integer(period).into())?;
            product = Forms.mul(&product, &mean);
        }
        Ok(product)
    }
}

impl Form {
    /// The same quotient of other terms. A closed form under a root stays as it is.
    fn with_terms(
        &self,
        image: impl Fn(&Character, &Element) -> Result<(Character, Element)>,
    ) -> Result<Form> {
        let Form::Closed(parts) = self else { return Ok(self.clone()) };
        let of_sum = |sum: &Sum| -> Result<Form> {
            let terms = sum.iter().map(|(character, c)| image(character, c));
            Ok(Sums.collect(terms.collect::<Result<Vec<_>>>()?).into())
        };
        of_sum(&parts[0])?.over(&of_sum(&parts[1])?)
    }

    /// The exponents that can only stand for integers, such as those of numbers that are not positive.
    pub fn integer_names(&self) -> BTreeSet<Symbol> {
        let bases = self.characters().flat_map(|character| &character.bases);
        let others = bases.filter(|(_, base)| base.has_digits() && !is_positive(base));
        let mut marked = BTreeSet::from_iter(self.characters().flat_map(|c| &c.integers).copied());
        if !marked.is_empty() {
            marked = &marked & &self.held_names();
        }
        others.map(|(&name, _)| name).chain(marked).collect()
    }

    /// The form where these names are integers, so that `cos(pi*n)` is `(-1)^n`. A note tells of a change.
    pub fn meeting_integers(&self, names: &BTreeSet<Symbol>) -> Result<Form> {
        let has_angle = |character: &Character| character.exponent.names().contains(&pi());
        if names.is_empty() || !self.characters().any(has_angle) {
            return Ok(self.clone());
        }
        self.with_terms(|character, c| {
            let mut character = character.clone();
            for &name in names {
                let (q, rest) = without_half_turns(&character.exponent, &Element::variable(name));
                if !RATIONALS.is_zero(&q) && !character.integers.contains(&name) {
                    remark(format!(
                        "{name} is the exponent of a number that is not positive, so it counts as an integer \
                         in each angle with pi*{name} too"
                    ));
                }
                character.exponent = rest;
                character = character.times(&Character::power(root_of_unity(&q)?, name));
            }
            Ok((character, c.clone()))
        })
    }

    /// The form where these names are integers, which it then remembers.
    pub fn at_integers(&self, names: &BTreeSet<Symbol>) -> Result<Form> {
        let marked = |character: &Character, c: &Element| {
            let turning = if is_real(&character.exponent) {
                BTreeSet::new()
            } else {
                character.exponent.names()
            };
            let integers = &character.integers | &(names & &turning);
            Ok((Character { integers, ..character.clone() }, c.clone()))
        };
        self.with_terms(marked)?.meeting_integers(names)
    }

    /// The form that agrees with it on one class, and has no root of unity in a base.
    pub fn on_class(&self, class: &Class, periods: &Periods) -> Result<Form> {
        self.with_terms(|character, c| {
            let mut character = character.clone();
            let mut c = c.clone();
            for (name, base) in &mut character.bases {
                let Some(&[residue, period]) = class.0.get(name) else { continue };
                let unity = root_of_unity(&periods.half_turns_in(*name, base))?;
                if !power(&Elements, &unity, period).is_one() {
                    continue;
                }
                *base = Elements.mul(base, &conjugate(&unity)?);
                c = Elements.mul(&c, &power(&Elements, &unity, residue));
            }
            character.bases.retain(|_, base| !base.is_one());
            Ok((character, c))
        })
    }
}
