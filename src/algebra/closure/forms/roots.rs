//! Roots of polynomials whose coefficients are forms, and their order.

use std::cmp::Ordering;

use super::form::{Axes, Form, Forms};
use super::radicals::{either_square_root, root};
use super::rooted::{in_common_axes, with_values};
use crate::algebra::closure::formulas::by_square_roots;
use crate::algebra::closure::isolation::Mirrors;
use crate::algebra::closure::tower::{self, Element, Generator, principal_root, together};
use crate::algebra::coefficients::Number;
use crate::algebra::scalar::Scalar;
use crate::base::context::remark;
use crate::base::error::Result;
use crate::base::ring::polynomial::Monomial;
use crate::base::ring::{GcdDomain, Ring, Univariate};
use crate::base::sorting::sort_by;

/// With their multiplicities, in no order. The polynomial has its constant first.
pub fn roots(f: &[Form]) -> Result<Vec<(Form, u64)>> {
    let (axes, coefficients) = in_common_axes(&Vec::from_iter(f));
    let mut all = Vec::new();
    for (g, multiplicity) in tower::irreducible_factors(&coefficients) {
        for (axes, h) in finer_factors(&axes, g)? {
            all.extend(
                roots_of_irreducible(&axes, &h)?.into_iter().map(|root| (root, multiplicity)),
            );
        }
    }
    Ok(all)
}

fn has_axes(axes: &Axes, g: &[Element]) -> bool {
    g.iter().flat_map(Element::names).any(|name| axes.has(name))
}

/// The factors of an irreducible polynomial over the roots of the axes, as x³ − exp(t) has x − exp(t/3). If its
/// roots are closed forms, roots of the index of its degree reach them.
fn finer_factors(axes: &Axes, g: Vec<Element>) -> Result<Vec<(Axes, Vec<Element>)>> {
    let degree = g.len() - 1;
    if degree <= 2 || !has_axes(axes, &g) {
        return Ok(vec![(axes.clone(), g)]);
    }
    axes.require_independent()?;
    let mut finer = axes.clone();
    for character in finer.characters.values_mut() {
        *character = character.root(degree, |base| Ok(principal_root(base, degree)))?;
    }
    let raised = |name| {
        axes.has(name).then(|| Scalar::term(Monomial::power(name, degree as u64), Number::ONE))
    };
    let factors =
        tower::irreducible_factors(&Vec::from_iter(g.iter().map(|c| with_values(c, &raised))));
    if factors.len() == 1 {
        return Ok(vec![(axes.clone(), g)]);
    }
    Ok(factors.into_iter().map(|(h, _)| (finer.clone(), h)).collect())
}

fn roots_of_irreducible(axes: &Axes, g: &Vec<Element>) -> Result<Vec<Form>> {
    if !has_axes(axes, g) {
        return Ok(tower::roots_of_irreducible(g).into_iter().map(Form::from).collect());
    }
    let g = Vec::from_iter(g.iter().map(|c| axes.form(c.clone())));
    by_square_roots(&Forms, &g, &either_square_root)?.map_or_else(|| branches(&g), Ok)
}

/// The roots of a monic polynomial, in the order that they have once its indeterminates have values.
fn branches(g: &[Form]) -> Result<Vec<Form>> {
    let (axes, coefficients) = in_common_axes(&Vec::from_iter(g));
    axes.require_independent()?;
    let has_digits = g.iter().all(Form::has_digits);
    let mirrors = has_digits.then(|| Mirrors::of(&Forms, g, |c| c.conjugate().ok()));
    let generators = Generator::branches(&together(&coefficients).1, mirrors.unwrap_or_default());
    Ok(generators.iter().map(|generator| axes.form(generator.element())).collect())
}

/// The order of two roots of one polynomial, which their indices give. A tie in their real parts would be slow to
/// prove again.
fn by_indices(a: &Form, b: &Form) -> Option<Ordering> {
    let generator = |form: &Form| {
        let Element::Extension(a) = form.coefficients().next()? else { return None };
        let is_alone =
            !matches!(form, Form::Closed(_)) && a.coefficients == [Element::ZERO, Element::ONE];
        is_alone.then(|| a.level.generator.clone())
    };
    let [own, other] = [generator(a)?, generator(b)?];
    (own.is_sibling_of(&other) && a.characters().eq(b.characters()))
        .then(|| own.index().cmp(&other.index()))
}

/// Puts distinct roots in the order of `root(f, k)`, and tells whether that could be done: it is known if they
/// have digits, or are real and differ by something of a known sign.
#[must_use]
pub fn put_in_order<T>(items: &mut [T], form: impl Fn(&T) -> &Form) -> bool {
    if items.iter().all(|item| form(item).has_digits()) {
        sort_by(items, |a, b| {
            by_indices(form(a), form(b)).unwrap_or_else(|| form(a).compare_as_roots(form(b)))
        });
        return true;
    }
    let order = |a: &T, b: &T| Forms.sub(form(a), form(b)).known_sign();
    let is_known = items.len() == 1
        || items.iter().all(|item| form(item).is_real())
            && (0..items.len())
                .all(|k| items[..k].iter().all(|other| order(&items[k], other).is_some()));
    if is_known {
        sort_by(items, |a, b| order(a, b).unwrap_or(Ordering::Equal));
    }
    is_known
}

/// The root that has this index from 0, at all real values of the indeterminates.
pub fn root_at(f: &[Form], index: usize) -> Result<Form> {
    let monic = Univariate(Forms).normal(&f.to_vec());
    if let [c, b, _] = &monic[..]
        && !c.is_zero()
        && !monic.iter().all(Form::has_digits)
        && (b.is_zero() || b.is_real() && c.is_real())
    {
        // Both roots are real or neither is, so the principal square root leads to the second.
        let mean = b.over(&Element::integer(-2).into())?;
        let gap = root(&Forms.sub(&Forms.mul(&mean, &mean), c), 2)?;
        return Ok(if index == 0 { Forms.sub(&mean, &gap) } else { Forms.add(&mean, &gap) });
    }
    let mut distinct = roots(&monic)?;
    if !put_in_order(&mut distinct, |(root, _)| root) {
        if monic[0].is_zero() {
            remark("this root may be 0 for a whole range of values; until subs gives them, it counts as not 0".into());
        }
        return Ok(branches(&monic)?.swap_remove(index));
    }
    let mut all = distinct.into_iter().flat_map(|(root, k)| std::iter::repeat_n(root, k as usize));
    Ok(all.nth(index).expect("there are as many roots as the degree"))
}
