//! Products and inverses in ℚ(α) over one denominator, which spares a gcd for every term. `f` is the
//! polynomial of α over the integers.

use crate::algorithms::echelon::integer_echelon;
use crate::algorithms::modular::lowest_terms;
use crate::base::context::checkpoint;
use crate::base::matrix::Matrix;
use crate::base::ring::{GcdDomain, Integer, Integers, Rational, Ring, Univariate, exact};

const POLYNOMIALS: Univariate<Integers> = Univariate(Integers);

fn cleared(coordinates: &[Rational]) -> (Vec<Integer>, Integer) {
    let lcm = |lcm: Integer, q: &Rational| Integers.lcm(&lcm, q.denominator());
    let denominator = coordinates.iter().fold(Integer::ONE, lcm);
    let numerator = |q: &Rational| q.numerator() * exact(&Integers, &denominator, q.denominator());
    (coordinates.iter().map(numerator).collect(), denominator)
}

/// Takes the top term off a polynomial that is at least as long as `f`, after scaling it by the
/// leading coefficient of `f`.
fn drop_top(a: &mut Vec<Integer>, f: &[Integer]) {
    checkpoint();
    let (leading, lower) = f.split_last().expect("it has a degree");
    let top = a.pop().expect("it is as long");
    if !leading.is_one() {
        Integers.scale(a, leading);
    }
    let start = a.len() - lower.len();
    Integers.sub_scaled(&mut a[start..], &top, lower);
}

pub fn product(a: &[Rational], b: &[Rational], f: &[Integer]) -> Vec<Rational> {
    let (left, left_denominator) = cleared(a);
    let (right, right_denominator) = cleared(b);
    let mut numerators = POLYNOMIALS.mul(&left, &right);
    let mut denominator = left_denominator * right_denominator;
    while numerators.len() >= f.len() {
        drop_top(&mut numerators, f);
        denominator = denominator * &f[f.len() - 1];
    }
    lowest_terms(&POLYNOMIALS.trimmed(numerators), &denominator)
}

/// The combination of a, a·α, a·α², … that is 1.
pub fn inverse(a: &[Rational], f: &[Integer]) -> Vec<Rational> {
    let degree = f.len() - 1;
    let (mut multiple, mut scale) = cleared(a);
    multiple.resize(degree, Integer::ZERO);
    let mut columns = Vec::new();
    for _ in 0..degree {
        columns.push(multiple.clone());
        multiple.insert(0, Integer::ZERO);
        drop_top(&mut multiple, f);
    }
    columns.push((0..degree).map(|k| i64::from(k == 0).into()).collect());
    let form = integer_echelon(&Matrix::stack(degree, columns).transpose().into());
    let mut numerators = form.tail.into_entries();
    for numerator in &mut numerators {
        *numerator = &*numerator * &scale;
        scale = scale * &f[degree];
    }
    lowest_terms(&POLYNOMIALS.trimmed(numerators), &form.scale)
}
