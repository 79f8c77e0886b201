//! Recognising the generators that lie in a cyclotomic field, however they were made.

use std::f64::consts::TAU;

use super::cyclotomic::{Abelian, PowerSum, PowerSums, cosine_steps, gcd, lcm};
use super::element::{Definition, Element, Generator};
use super::enclosure::enclose_generator;
use super::images::image;
use super::memory::Memory;
use crate::algebra::coefficients::ball::{Balls, FIRST_PRECISION};
use crate::algebra::factoring::cyclotomic::{cyclotomic, orders_of_degree, real_cyclotomic};
use crate::algebra::scalar::Scalar;
use crate::base::ring::{GcdDomain, Integer, Integers, Ring, exact};

/// A larger square root lies in no cyclotomic field that could be worked in.
const GREATEST_RADICAND: usize = 1 << 16;
/// Nested square roots are compared with the cosines of orders up to this, which `cos` can make.
const GREATEST_NESTED_ORDER: usize = 720;

static RECOGNISED: Memory<Generator, Option<Abelian>> = Memory::new();

pub fn as_abelian(generator: &Generator) -> Option<Abelian> {
    if !generator.names().is_empty() {
        return None;
    }
    RECOGNISED.recall(generator.clone(), || match generator.definition() {
        Definition::Unity { order } => Some(Abelian::Unity { order: *order, step: 1 }),
        other if let Some((radicand, 2)) = other.as_root_of_integer() => of_square_root(radicand),
        Definition::Radical { radicand, index: 2 } => of_nested_root(generator, radicand),
        Definition::Root { conjugates, index } => of_root(&conjugates.polynomial, *index),
        Definition::Absolute { .. } | Definition::Radical { .. } | Definition::Branch { .. } => {
            None
        }
    })
}

/// For a number whose generators all lie in that field.
pub fn as_power_sum(a: &Element, field: PowerSums) -> Option<PowerSum> {
    let of_base = |c: &Scalar| {
        Ok(field.constant(c.as_number().and_then(|c| c.as_rational()).ok_or(())?.into_owned()))
    };
    image(&field, a, of_base, |generator| as_abelian(generator).map(|g| field.of(g)).ok_or(())).ok()
}

/// The order of a root of unity whose field holds all these generators, if they are recognised.
pub fn common_conductor<'a>(generators: impl IntoIterator<Item = &'a Generator>) -> Option<usize> {
    generators.into_iter().try_fold(1, |order, g| Some(lcm(order, as_abelian(g)?.conductor())))
}

fn of_square_root(radicand: &Integer) -> Option<Abelian> {
    if radicand.is_negative() {
        return Some(Abelian::Unity { order: 4, step: 1 });
    }
    let radicand = radicand.to_usize().filter(|&radicand| radicand <= GREATEST_RADICAND)?;
    Some(Abelian::Surd { radicand })
}

/// The primitive polynomial of `scale * cos(2*pi/order)`, for a scale of 1 or 2.
pub fn cosine_polynomial(order: usize, scale: usize) -> Vec<Integer> {
    let mut polynomial = real_cyclotomic(order);
    if scale == 1 {
        polynomial = polynomial.iter().zip(0u64..).map(|(c, k)| c << k).collect();
    }
    let content = Integers.gcd_of(&polynomial);
    polynomial.iter().map(|c| exact(&Integers, c, &content)).collect()
}

fn of_root(polynomial: &[Integer], index: usize) -> Option<Abelian> {
    let degree = polynomial.len() - 1;
    let leading = &polynomial[degree];
    if polynomial[0].abs().bits() > Integer::from(degree).bits() + 2
        || leading.trailing_zeros() + 1 != leading.bits()
    {
        return None;
    }
    if leading.is_one()
        && let Some(order) = orders_of_degree(degree).find(|&n| cyclotomic(n) == polynomial)
    {
        // Of two conjugates, the one below the real axis comes first.
        let step = cosine_steps(order)[index / 2];
        let step = if index.is_multiple_of(2) { order - step } else { step };
        return Some(Abelian::Unity { order, step });
    }
    let scale = if leading.is_one() { 2 } else { 1 };
    let order =
        orders_of_degree(2 * degree).find(|&n| cosine_polynomial(n, scale) == polynomial)?;
    Some(Abelian::Cosine { order, step: cosine_steps(order)[index], scale })
}

/// Digits suggest a positive multiple of a cosine, and its square proves it.
fn of_nested_root(generator: &Generator, radicand: &Element) -> Option<Abelian> {
    const TOLERANCE: f64 = 1e-9;
    let below = common_conductor(&radicand.generators()).filter(|&n| n <= GREATEST_NESTED_ORDER)?;
    let ball = enclose_generator(generator, Balls { precision: FIRST_PRECISION })?;
    let value = ball.centre[0].to_f64() / (FIRST_PRECISION as f64).exp2();
    let suggested = |scale: usize| {
        let turns = (value / scale as f64).acos() / TAU;
        let is_whole =
            |&order: &usize| (turns * order as f64 + TOLERANCE).fract() < 2.0 * TOLERANCE;
        let order = (5..=GREATEST_NESTED_ORDER).find(is_whole)?;
        let step = (turns * order as f64).round() as usize;
        (gcd(step, order) == 1 && 4 * step < order).then_some(Abelian::Cosine {
            order,
            step,
            scale,
        })
    };
    [2, 4, 8, 16, 32, 64].into_iter().filter_map(suggested).find(|&cosine| {
        let field = PowerSums { order: lcm(below, cosine.conductor()) };
        let root = field.of(cosine);
        as_power_sum(radicand, field).is_some_and(|square| {
            field.reduced(&field.sub(&square, &field.mul(&root, &root))).is_empty()
        })
    })
}
