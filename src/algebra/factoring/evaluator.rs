//! The values of a sparse polynomial modulo a word prime, at many points.
//!
//! A monomial is the product of its parts in two halves of the indeterminates. There are fewer
//! parts than terms, and each takes one product.

use std::collections::BTreeMap;

use crate::algorithms::modular::WordField;
use crate::base::context::paced;
use crate::base::ring::polynomial::{Monomial, Polynomial};
use crate::base::ring::{Characteristic, Integer, Ring};
use crate::base::symbol::Symbol;

/// The terms that have one power of x.
#[derive(Clone, Default)]
struct Group {
    parts: Vec<[usize; 2]>,
    coefficients: Vec<u64>,
}

pub struct Evaluator {
    field: WordField,
    names: Vec<Symbol>,
    /// After the part 1, each is an earlier one times one of the `names`.
    parts: Vec<(usize, usize)>,
    groups: Vec<Group>,
}

impl Evaluator {
    /// Every indeterminate but `x` will get a value.
    pub fn new(field: WordField, f: &Polynomial<Integer>, x: Symbol) -> Evaluator {
        let names = Vec::from_iter(f.degrees().into_keys().filter(|&name| name != x));
        let (first_names, second_names) = names.split_at(names.len() / 2);
        let mut parts = Vec::new();
        let mut known = BTreeMap::new();
        let mut part = |monomial: &Monomial, half: &[Symbol], offset: usize| {
            let mut part = 0;
            for (index, &name) in (offset..).zip(half) {
                for _ in paced(0..monomial.exponent(name)) {
                    part = *known.entry((part, index)).or_insert_with_key(|&step| {
                        parts.push(step);
                        parts.len()
                    });
                }
            }
            part
        };
        let mut groups = vec![Group::default(); f.degree_in(x) as usize + 1];
        for (monomial, c) in paced(f.terms()) {
            let group = &mut groups[monomial.exponent(x) as usize];
            let first = part(monomial, first_names, 0);
            group.parts.push([first, part(monomial, second_names, first_names.len())]);
            group.coefficients.push(field.integer(c));
        }
        Evaluator { field, names, parts, groups }
    }

    /// Rough nanoseconds for one point.
    pub fn cost(&self) -> usize {
        4 * (self.parts.len() + self.groups.iter().map(|group| group.parts.len()).sum::<usize>())
    }

    /// The coefficients in x.
    pub fn at(&self, coordinate: impl Fn(Symbol) -> u64) -> Vec<u64> {
        let field = self.field;
        let point = Vec::from_iter(self.names.iter().copied().map(coordinate));
        let mut values = Vec::with_capacity(self.parts.len() + 1);
        values.push(field.one());
        for &(earlier, name) in &self.parts {
            values.push(field.mul(&values[earlier], &point[name]));
        }
        let sum = |group: &Group| {
            let monomial =
                |&[first, second]: &[usize; 2]| field.mul(&values[first], &values[second]);
            field.dot(&group.coefficients, &Vec::from_iter(group.parts.iter().map(monomial)))
        };
        self.groups.iter().map(sum).collect()
    }
}
