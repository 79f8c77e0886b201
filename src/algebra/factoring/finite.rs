//! Factoring polynomials over a finite field (Cantor and Zassenhaus, 1981).

use crate::base::context::{Picks, Random, checkpoint, uncounted};
use crate::base::ring::{
    Characteristic, Euclidean, GcdDomain, Integer, Quotient, Ring, Univariate, exact, power,
};

type Poly<F> = Vec<<F as Ring>::Element>;

/// The number of elements.
fn order<F: Characteristic>(field: &F) -> Integer {
    uncounted(|| field.characteristic().pow(field.dimension()))
}

/// Endlessly many monic irreducibles with coefficients in the prime field, lowest degrees first.
pub fn irreducibles<F: Characteristic>(
    ring: &Univariate<F>,
) -> impl Iterator<Item = Poly<F>> + Clone {
    let field = &ring.0;
    let p = field.characteristic();
    // The coefficients are the digits of a counter in base p.
    let mut digits = vec![Integer::ZERO];
    let candidates = std::iter::repeat_with(move || {
        let negated = digits.iter().map(|digit| field.integer(&-digit));
        let candidate: Vec<_> = negated.chain([field.one()]).collect();
        count_up(&mut digits, &p);
        candidate
    });
    candidates.filter(|f| is_irreducible(ring, f))
}

/// Adds 1 to the digits, lowest first. After the greatest number come zeros, one more of them.
fn count_up(digits: &mut Vec<Integer>, base: &Integer) {
    for digit in digits.iter_mut() {
        *digit = &*digit + Integer::ONE;
        if digit != base {
            return;
        }
        *digit = Integer::ZERO;
    }
    digits.push(Integer::ZERO);
}

/// For a monic `f` of positive degree.
pub fn is_irreducible<F: Characteristic>(ring: &Univariate<F>, f: &Poly<F>) -> bool {
    f.len() == 2 || by_degree(ring, f)[0].0 == f.len() - 1
}

/// Nearly uniform elements of a finite field.
pub fn random_coefficients<F: Characteristic>(
    field: &F,
    random: &mut Random,
    count: usize,
) -> Vec<F::Element> {
    let bits = field.characteristic().bits() + 8;
    let draw = |_| {
        let coordinates = (0..field.dimension()).map(|_| Integer::random(random, bits));
        field.with_coordinates(&Vec::from_iter(coordinates))
    };
    (0..count).map(draw).collect()
}

/// A monic irreducible polynomial of this degree. About one in `degree` is such.
pub fn some_irreducible<F: Characteristic>(ring: &Univariate<F>, degree: usize) -> Poly<F> {
    let mut picks = Picks::new();
    loop {
        let mut f = random_coefficients(&ring.0, picks.pick(), degree);
        f.push(ring.0.one());
        if is_irreducible(ring, &f) {
            return f;
        }
    }
}

/// For a monic `f` without repeated factors: each degree, with the product of the factors that have
/// it.
pub fn by_degree<F: Characteristic>(ring: &Univariate<F>, f: &Poly<F>) -> Vec<(usize, Poly<F>)> {
    let q = order(&ring.0);
    let x = vec![ring.0.zero(), ring.0.one()];
    let mut rest = f.clone();
    // x^(q^degree), which less x is the product of the irreducibles whose degrees divide that one.
    let mut frobenius = x.clone();
    let mut found = Vec::new();
    for degree in 1.. {
        if rest.len() <= 2 * degree {
            break;
        }
        let residues = Quotient { ring, modulus: rest.clone() };
        frobenius = power(&residues, &residues.reduce(&frobenius), q.clone());
        let factors = ring.gcd(&rest, &ring.sub(&frobenius, &x));
        if factors.len() > 1 {
            rest = exact(ring, &rest, &factors);
            found.push((degree, factors));
        }
    }
    // What is left has no factor of half its degree or less, so it is irreducible.
    if rest.len() > 1 {
        found.push((rest.len() - 1, rest));
    }
    found
}

/// Splits a product of distinct monic irreducibles of one `degree`.
fn split_equal_degree<F: Characteristic>(
    ring: &Univariate<F>,
    f: Poly<F>,
    degree: usize,
) -> Vec<Poly<F>> {
    let p = ring.0.characteristic();
    let over_prime_field = degree * ring.0.dimension();
    let mut picks = Picks::new();
    let mut pending = vec![f];
    let mut found = Vec::new();
    while let Some(f) = pending.pop() {
        checkpoint();
        if f.len() == degree + 1 {
            found.push(f);
            continue;
        }
        let a = ring.trimmed(random_coefficients(&ring.0, picks.pick(), f.len() - 1));
        let residues = Quotient { ring, modulus: f };
        // Modulo each factor this is 0 about half of the time.
        let test = if p == Integer::from(2) {
            (1..over_prime_field)
                .fold(a.clone(), |trace, _| ring.add(&residues.mul(&trace, &trace), &a))
        } else {
            ring.sub(&power(&residues, &a, p.pow(over_prime_field) >> 1), &ring.one())
        };
        let part = ring.gcd(&residues.modulus, &test);
        let parts = [ring.div_rem(&residues.modulus, &part).0, part];
        pending.extend(parts.into_iter().filter(|part| part.len() > 1));
    }
    found
}

/// The monic irreducible factors, from the result of [`by_degree`].
pub fn split_all<F: Characteristic>(
    ring: &Univariate<F>,
    groups: Vec<(usize, Poly<F>)>,
) -> Vec<Poly<F>> {
    groups
        .into_iter()
        .flat_map(|(degree, product)| split_equal_degree(ring, product, degree))
        .collect()
}

/// The distinct roots in the field of a polynomial of positive degree.
pub fn roots<F: Characteristic>(ring: &Univariate<F>, f: &Poly<F>) -> Vec<F::Element> {
    let residues = Quotient { ring, modulus: f.clone() };
    let x = vec![ring.0.zero(), ring.0.one()];
    let frobenius = power(&residues, &x, order(&ring.0));
    let linear_part = ring.gcd(f, &ring.sub(&frobenius, &x));
    if linear_part.len() <= 1 {
        return Vec::new();
    }
    split_equal_degree(ring, linear_part, 1).iter().map(|factor| ring.0.neg(&factor[0])).collect()
}

/// One of them, if there is one.
pub fn some_root<F: Characteristic>(ring: &Univariate<F>, f: &Poly<F>) -> Option<F::Element> {
    roots(ring, f).into_iter().next()
}

pub fn derivative<F: Characteristic>(ring: &Univariate<F>, f: &[F::Element]) -> Poly<F> {
    let term = |(k, c): (usize, &F::Element)| ring.0.mul(c, &ring.0.integer(&k.into()));
    ring.trimmed(f.iter().enumerate().skip(1).map(term).collect())
}
