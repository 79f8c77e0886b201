//! The ring of sums of characters.

use super::form::{Character, Sum, constant};
use crate::algebra::closure::tower::{Element, Elements, conjugate, order_as_root_of_unity};
use crate::base::context::{checkpoint, reserve};
use crate::base::error::Result;
use crate::base::ring::{Field, GcdDomain, Integer, Integers, Ring, exact, power};
use crate::base::sorting::sort;

impl Character {
    pub fn times(&self, other: &Character) -> Character {
        let mut bases = self.bases.clone();
        for (&name, base) in &other.bases {
            let own = bases.entry(name).or_insert(Element::ONE);
            *own = Elements.mul(own, base);
        }
        bases.retain(|_, base| !base.is_one());
        let exponent = Elements.add(&self.exponent, &other.exponent);
        Character { exponent, bases, integers: &self.integers | &other.integers }
    }

    pub fn inverse(&self) -> Character {
        self.raised(&Integer::from(-1))
    }

    pub fn raised(&self, exponent: &Integer) -> Character {
        let raised = |base: &Element| {
            let base = if exponent.is_negative() { Elements.inverse(base) } else { base.clone() };
            power(&Elements, &base, exponent.abs())
        };
        let bases = self.bases.iter().map(|(&name, base)| (name, raised(base)));
        let bases = bases.filter(|(_, base)| !base.is_one()).collect();
        Character {
            exponent: Elements.mul(&self.exponent, &Element::integer(exponent.clone())),
            bases,
            integers: self.integers.clone(),
        }
    }

    /// One whose power of this index it is, from such a `root` of each base.
    pub fn root(
        &self,
        index: usize,
        root: impl Fn(&Element) -> Result<Element>,
    ) -> Result<Character> {
        let bases = self.bases.iter().map(|(&name, base)| Ok((name, root(base)?)));
        Ok(Character {
            exponent: exact(&Elements, &self.exponent, &Element::integer(index)),
            bases: bases.collect::<Result<_>>()?,
            integers: self.integers.clone(),
        })
    }

    pub fn conjugate(&self) -> Result<Character> {
        let bases = self.bases.iter().map(|(&name, base)| Ok((name, conjugate(base)?)));
        Ok(Character {
            exponent: conjugate(&self.exponent)?,
            bases: bases.collect::<Result<_>>()?,
            integers: self.integers.clone(),
        })
    }

    /// The least k above 0 whose power is 1, if there is one.
    fn order(&self) -> Option<Integer> {
        if !self.exponent.is_zero() {
            return None;
        }
        let mut orders = self.bases.values().map(order_as_root_of_unity);
        orders.try_fold(Integer::ONE, |lcm, order| Some(Integers.lcm(&lcm, &order?.into())))
    }
}

pub struct Sums;

impl Sums {
    /// The sum of terms whose characters may repeat.
    pub fn collect(&self, terms: impl IntoIterator<Item = (Character, Element)>) -> Sum {
        let mut sum: Sum = Vec::new();
        for (character, coefficient) in terms {
            checkpoint();
            match sum.iter_mut().find(|(known, _)| *known == character) {
                Some((known, total)) => {
                    known.integers.extend(character.integers);
                    *total = Elements.add(total, &coefficient);
                }
                None => sum.push((character, coefficient)),
            }
        }
        sum.retain(|(_, coefficient)| !coefficient.is_zero());
        sum
    }

    /// For a coefficient that is not 0.
    pub fn times_term(&self, a: &Sum, (character, coefficient): &(Character, Element)) -> Sum {
        a.iter().map(|(own, c)| (own.times(character), Elements.mul(c, coefficient))).collect()
    }

    pub fn conjugate(&self, a: &Sum) -> Result<Sum> {
        a.iter().map(|(character, c)| Ok((character.conjugate()?, conjugate(c)?))).collect()
    }

    /// The single term that `a` is `b` times, if there is one.
    pub fn term_quotient(&self, a: &Sum, b: &Sum) -> Option<(Character, Element)> {
        let (first, coefficient) = b.first().filter(|_| a.len() == b.len())?;
        let inverse = (first.inverse(), Elements.inverse(coefficient));
        let (last, _) = b.last()?;
        let fits = |(character, _): &(Character, Element)| {
            let wanted = last.times(character);
            a.iter().any(|(own, _)| *own == wanted)
        };
        let is_quotient = |(character, c): &(Character, Element)| {
            b.iter().all(|(own, d)| a.contains(&(own.times(character), Elements.mul(d, c))))
        };
        let quotient =
            |(character, c): &(Character, Element)| (character.times(&inverse.0), c.clone());
        let candidates = a.iter().map(quotient).filter(fits);
        candidates.map(|(character, c)| (character, Elements.mul(&c, &inverse.1))).find(is_quotient)
    }

    /// Whether it is 0 on a whole class of residues of the exponents. Only characters whose quotient
    /// has a finite order can cancel there.
    pub fn is_zero_divisor(&self, a: &Sum) -> bool {
        let mut period = Integer::ONE;
        for (k, (character, _)) in a.iter().enumerate().filter(|(_, term)| !term.0.bases.is_empty())
        {
            let inverse = character.inverse();
            for (_, (other, _)) in a.iter().enumerate().filter(|&(j, _)| j != k) {
                checkpoint();
                let order = other.times(&inverse).order();
                period = Integers.lcm(&period, &order.unwrap_or(Integer::ONE));
            }
        }
        !period.is_one() && self.vanishes_on_a_class(a, &period)
    }

    /// Puts `period*n + r` for each exponent n, with each residue r.
    fn vanishes_on_a_class(&self, a: &Sum, period: &Integer) -> bool {
        let mut names = Vec::from_iter(a.iter().flat_map(|(character, _)| character.bases.keys()));
        sort(&mut names);
        names.dedup();
        let mut classes = vec![a.clone()];
        for name in names {
            reserve(classes.len() as f64 * period.to_f64() * 1024.0);
            let on_class = |sum: &Sum, residue: usize| {
                self.collect(sum.iter().map(|(character, c)| {
                    let mut others = character.clone();
                    let base = others.bases.remove(name).unwrap_or(Element::ONE);
                    let coefficient = Elements.mul(c, &power(&Elements, &base, residue));
                    (others.times(&Character::power(base, *name).raised(period)), coefficient)
                }))
            };
            let residues = 0..period.to_usize().unwrap_or(usize::MAX);
            let of_sum = |sum| residues.clone().map(move |residue| on_class(sum, residue));
            classes = classes.iter().flat_map(of_sum).collect();
        }
        classes.iter().any(Vec::is_empty)
    }
}

impl Ring for Sums {
    type Element = Sum;

    fn zero(&self) -> Sum {
        Vec::new()
    }

    fn one(&self) -> Sum {
        constant(Element::ONE)
    }

    fn is_zero(&self, a: &Sum) -> bool {
        a.is_empty()
    }

    fn is_one(&self, a: &Sum) -> bool {
        matches!(&a[..], [(character, c)] if character.is_one() && c.is_one())
    }

    fn add(&self, a: &Sum, b: &Sum) -> Sum {
        self.collect(a.iter().chain(b).cloned())
    }

    fn sub(&self, a: &Sum, b: &Sum) -> Sum {
        self.add(a, &self.neg(b))
    }

    fn neg(&self, a: &Sum) -> Sum {
        a.iter().map(|(character, c)| (character.clone(), c.negated())).collect()
    }

    fn mul(&self, a: &Sum, b: &Sum) -> Sum {
        match (&a[..], &b[..]) {
            ([term], _) => self.times_term(b, term),
            (_, [term]) => self.times_term(a, term),
            _ => self.collect(b.iter().flat_map(|term| self.times_term(a, term))),
        }
    }
}
