//! Factoring polynomials over a finite field (Cantor and Zassenhaus, 1981).

use std::cell::LazyCell;

use super::frobenius::Substitution;
use crate::base::context::{Picks, Random, Task, checkpoint, uncounted};
use crate::base::ring::Dense;
use crate::base::ring::{
    Characteristic, Euclidean, GcdDomain, Integer, Remainders, Ring, Univariate, power, product,
};

/// The number of elements.
fn order<F: Characteristic>(field: &F) -> Integer {
    uncounted(|| field.characteristic().pow(field.dimension()))
}

/// Endlessly many monic irreducibles with coefficients in the prime field, lowest degrees first.
pub fn irreducibles<F: Characteristic>(
    ring: &Univariate<F>,
) -> impl Iterator<Item = Dense<F>> + Clone {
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
pub fn is_irreducible<F: Characteristic>(ring: &Univariate<F>, f: &Dense<F>) -> bool {
    f.len() == 2 || distinct_degree_factors(ring, f)[0].0 == f.len() - 1
}

/// Nearly uniform elements of a finite field.
pub fn random_coefficients<F: Characteristic>(
    field: &F,
    random: &mut Random,
    count: usize,
) -> Vec<F::Element> {
    (0..count).map(|_| field.random_element(random)).collect()
}

/// A monic irreducible polynomial of this degree. About one in `degree` is such.
pub fn some_irreducible<F: Characteristic>(ring: &Univariate<F>, degree: usize) -> Dense<F> {
    let mut picks = Picks::new();
    loop {
        let mut f = random_coefficients(&ring.0, picks.pick(), degree);
        f.push(ring.0.one());
        if is_irreducible(ring, &f) {
            return f;
        }
    }
}

/// The residue of x^q.
fn frobenius<F: Characteristic>(residues: &Remainders<F>) -> Dense<F> {
    let field = &residues.ring.0;
    power(residues, &residues.reduce(&vec![field.zero(), field.one()]), order(field))
}

/// The distinct-degree factorisation of a monic square-free `f`: each degree, with the product of the
/// factors that have it.
///
/// The irreducibles whose degrees divide j − i are those that divide x^(q^j) − x^(q^i). So a few
/// small i and a few large j cover every degree (Kaltofen and Shoup, 1998).
pub fn distinct_degree_factors<F: Characteristic>(
    ring: &Univariate<F>,
    f: &Dense<F>,
) -> Vec<(usize, Dense<F>)> {
    if f.len() <= 2 {
        return Vec::from_iter((f.len() == 2).then(|| (1, f.clone())));
    }
    let whole = Remainders::new(ring, f.clone());
    let stride = (whole.degree() / 2).isqrt();
    let mut small = vec![vec![ring.0.zero(), ring.0.one()]];
    let mut large = frobenius(&whole);
    let small_step = Substitution::new(&whole, &large, stride);
    for _ in 1..stride {
        let next = small_step.apply(&large);
        small.push(std::mem::replace(&mut large, next));
    }
    let first_large = large.clone();
    let large_step = LazyCell::new(|| Substitution::new(&whole, &first_large, stride));

    let task = Task::start_from(8, "degrees", stride + 1);
    let mut rest = Remainders::new(ring, f.clone());
    let mut found = Vec::new();
    let mut covered = 0;
    while rest.degree() >= 2 * (covered + 1) {
        if covered > 0 {
            large = large_step.apply(&large);
        }
        let reduced = rest.reduce(&large);
        let differences = Vec::from_iter(small.iter().rev().map(|power| ring.sub(&reduced, power)));
        let shared = ring.gcd(&rest.modulus, &product(&rest, differences.iter().cloned()));
        if shared.len() > 1 {
            rest = Remainders::new(ring, ring.div_rem(&rest.modulus, &shared).0);
            small = small.iter().map(|power| rest.reduce(power)).collect();
            found.extend(by_differences(ring, shared, (covered + 1..).zip(differences)));
        }
        covered += stride;
        task.advance();
    }
    // What is left has no factor of half its degree or less, so it is irreducible.
    if rest.degree() > 0 {
        found.push((rest.degree(), rest.modulus));
    }
    found
}

/// Sorts out a product of factors, given each of their degrees with a multiple of those that have it.
fn by_differences<F: Characteristic>(
    ring: &Univariate<F>,
    mut rest: Dense<F>,
    multiples: impl Iterator<Item = (usize, Dense<F>)>,
) -> Vec<(usize, Dense<F>)> {
    let mut found = Vec::new();
    for (degree, multiple) in multiples {
        if rest.len() <= 2 * degree {
            break;
        }
        let factors = ring.gcd(&multiple, &rest);
        if factors.len() > 1 {
            rest = ring.div_rem(&rest, &factors).0;
            found.push((degree, factors));
        }
    }
    if rest.len() > 1 {
        found.push((rest.len() - 1, rest));
    }
    found
}

/// Splits a product of distinct monic irreducibles of one `degree`.
fn split_equal_degree<F: Characteristic>(
    ring: &Univariate<F>,
    f: Dense<F>,
    degree: usize,
) -> Vec<Dense<F>> {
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
        let residues = Remainders::new(ring, f);
        let part = ring.gcd(&residues.modulus, &splitting_polynomial(&residues, &a, degree));
        let parts = [ring.div_rem(&residues.modulus, &part).0, part];
        pending.extend(parts.into_iter().filter(|part| part.len() > 1));
    }
    found
}

/// A polynomial that, modulo each factor of this `degree`, is 0 for about half of all `a`.
fn splitting_polynomial<F: Characteristic>(
    residues: &Remainders<F>,
    a: &Dense<F>,
    degree: usize,
) -> Dense<F> {
    let field = &residues.ring.0;
    // The trace takes each residue to an element of the field.
    let mut trace = a.clone();
    if degree > 1 {
        let step = Substitution::new(residues, &frobenius(residues), degree);
        for _ in 1..degree {
            trace = residues.add(&step.apply(&trace), a);
        }
    }
    if field.characteristic() != Integer::from(2) {
        return residues.sub(&power(residues, &trace, order(field) >> 1), &residues.one());
    }
    let add_square = |sum: Dense<F>, _| residues.add(&residues.mul(&sum, &sum), &trace);
    (1..field.dimension()).fold(trace.clone(), add_square)
}

/// The equal-degree factorisation of each product that [`distinct_degree_factors`] gives: its monic irreducible factors.
pub fn equal_degree_factors<F: Characteristic>(
    ring: &Univariate<F>,
    groups: Vec<(usize, Dense<F>)>,
) -> Vec<Dense<F>> {
    groups
        .into_iter()
        .flat_map(|(degree, product)| split_equal_degree(ring, product, degree))
        .collect()
}

/// The distinct roots in the field of a polynomial of positive degree.
pub fn roots<F: Characteristic>(ring: &Univariate<F>, f: &Dense<F>) -> Vec<F::Element> {
    let x = vec![ring.0.zero(), ring.0.one()];
    let linear_part = ring.gcd(f, &ring.sub(&frobenius(&Remainders::new(ring, f.clone())), &x));
    if linear_part.len() <= 1 {
        return Vec::new();
    }
    split_equal_degree(ring, linear_part, 1).iter().map(|factor| ring.0.neg(&factor[0])).collect()
}

/// One root in the field, if there is one.
pub fn some_root<F: Characteristic>(ring: &Univariate<F>, f: &Dense<F>) -> Option<F::Element> {
    roots(ring, f).into_iter().next()
}
