//! Arithmetic in a small field by logarithms, and by Zech's (1849) for sums.

use crate::algebra::coefficients::Number;
use crate::base::ring::{Integer, Rational};

/// Larger fields take longer to tabulate than a short computation does.
const LARGEST_ORDER: usize = 1 << 12;

/// A logarithm is to the base of a primitive element, and `None` stands for that of 0.
#[derive(Debug)]
pub struct Tables {
    prime: usize,
    powers: Vec<Number>,
    /// By the number whose digits in base p are the coordinates.
    logarithms: Vec<Option<usize>>,
    /// That of 1 plus each power.
    of_successors: Vec<Option<usize>>,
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
    /// For the field of this `degree` whose product is `mul`, if it is small.
    pub fn new(
        prime: &Integer,
        degree: usize,
        mul: impl Fn(&Number, &Number) -> Number,
    ) -> Option<Tables> {
        let prime = prime.to_usize()?;
        let order = prime.checked_pow(degree.try_into().ok()?).filter(|&q| q <= LARGEST_ORDER)?;
        let cycle = |base: Number| {
            let next = |power: &Number| Some(mul(power, &base)).filter(|next| *next != Number::ONE);
            Vec::from_iter(std::iter::successors(Some(Number::ONE), next))
        };
        let mut cycles = (prime..order).map(|index| cycle(element(prime, index)));
        let powers = cycles.find(|powers| powers.len() == order - 1).expect("the group is cyclic");
        let mut logarithms = vec![None; order];
        for (logarithm, power) in powers.iter().enumerate() {
            logarithms[index(prime, power)] = Some(logarithm);
        }
        let of_successor = |power: &Number| {
            let index = index(prime, power);
            logarithms[index - index % prime + (index + 1) % prime]
        };
        let of_successors = powers.iter().map(of_successor).collect();
        Some(Tables { prime, powers, logarithms, of_successors })
    }

    fn logarithm(&self, a: &Number) -> Option<usize> {
        self.logarithms[index(self.prime, a)]
    }

    fn power(&self, logarithm: Option<usize>) -> Number {
        logarithm.map_or(Number::ZERO, |k| self.powers[k % self.powers.len()].clone())
    }

    /// `a` plus the number with this logarithm.
    fn plus(&self, a: &Number, logarithm: Option<usize>) -> Number {
        let (Some(i), Some(j)) = (self.logarithm(a), logarithm) else {
            return if logarithm.is_some() { self.power(logarithm) } else { a.clone() };
        };
        let period = self.powers.len();
        self.power(self.of_successors[(j + period - i) % period].map(|k| i + k))
    }

    pub fn add(&self, a: &Number, b: &Number) -> Number {
        self.plus(a, self.logarithm(b))
    }

    pub fn sub(&self, a: &Number, b: &Number) -> Number {
        let of_minus_one = self.logarithms[self.prime - 1].expect("−1 is not 0");
        self.plus(a, self.logarithm(b).map(|j| j + of_minus_one))
    }

    pub fn mul(&self, a: &Number, b: &Number) -> Number {
        self.power(self.logarithm(a).zip(self.logarithm(b)).map(|(i, j)| i + j))
    }

    /// For `b` that is not 0.
    pub fn divide(&self, a: &Number, b: &Number) -> Number {
        let period = self.powers.len();
        self.power(self.logarithm(a).zip(self.logarithm(b)).map(|(i, j)| i + period - j))
    }
}
