//! Arithmetic in a small field by logarithms, and by Zech's (1849) for sums.

use crate::algebra::coefficients::Number;
use crate::base::context::paced;
use crate::base::ring::{Integer, Rational};

/// Stands for the logarithm of 0.
const ZERO: u32 = u32::MAX;

/// The field as logarithms, to the base of a primitive element.
#[derive(Debug)]
pub struct Tables {
    prime: usize,
    powers: Vec<Number>,
    /// By the number whose digits in base p are the coordinates.
    logarithms: Vec<u32>,
    /// That of 1 plus each power.
    of_successors: Vec<u32>,
}

fn index(prime: usize, a: &Number) -> usize {
    let digit = |c: &Integer| c.expect_word() as usize;
    match a {
        Number::Integer(n) => digit(n),
        _ => a.coordinates().iter().rev().fold(0, |index, c| index * prime + digit(c.numerator())),
    }
}

fn element(prime: usize, index: usize) -> Number {
    let quotients = std::iter::successors(Some(index), |rest| Some(rest / prime));
    let digits = quotients.take_while(|&rest| rest > 0).map(|rest| Integer::from(rest % prime));
    Vec::from_iter(digits.map(Rational::from)).into()
}

impl Tables {
    /// For the field of this `order` whose product is `mul`.
    pub fn new(prime: usize, order: usize, mul: impl Fn(&Number, &Number) -> Number) -> Tables {
        let cycle = |base: Number| {
            let next = |power: &Number| Some(mul(power, &base)).filter(|next| *next != Number::ONE);
            Vec::from_iter(paced(std::iter::successors(Some(Number::ONE), next)))
        };
        let mut cycles = (prime..order).map(|index| cycle(element(prime, index)));
        let powers = cycles.find(|powers| powers.len() == order - 1).expect("the group is cyclic");
        let mut logarithms = vec![ZERO; order];
        for (logarithm, power) in (0..).zip(&powers) {
            logarithms[index(prime, power)] = logarithm;
        }
        let of_successor = |power: &Number| {
            let index = index(prime, power);
            logarithms[index - index % prime + (index + 1) % prime]
        };
        let of_successors = powers.iter().map(of_successor).collect();
        Tables { prime, powers, logarithms, of_successors }
    }

    pub fn logarithm(&self, a: &Number) -> u32 {
        self.logarithms[index(self.prime, a)]
    }

    pub fn number(&self, logarithm: u32) -> Number {
        self.powers.get(logarithm as usize).cloned().unwrap_or(Number::ZERO)
    }

    fn period(&self) -> u32 {
        self.of_successors.len() as u32
    }

    /// For a sum below twice the period.
    #[inline]
    fn wrapped(&self, sum: u32) -> u32 {
        sum.min(sum.wrapping_sub(self.period()))
    }

    #[inline]
    pub fn product(&self, a: u32, b: u32) -> u32 {
        if a == ZERO || b == ZERO { ZERO } else { self.wrapped(a + b) }
    }

    #[inline]
    pub fn sum(&self, a: u32, b: u32) -> u32 {
        if a == ZERO || b == ZERO {
            return a.min(b);
        }
        self.product(a, self.of_successors[self.wrapped(b + self.period() - a) as usize])
    }

    pub fn difference(&self, a: u32, b: u32) -> u32 {
        let minus_one = self.logarithms[self.prime - 1];
        self.sum(a, self.product(b, minus_one))
    }

    /// For a `b` that is not 0.
    pub fn quotient(&self, a: u32, b: u32) -> u32 {
        self.product(a, self.wrapped(self.period() - b))
    }
}
