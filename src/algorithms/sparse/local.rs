//! The Smith form of integers, one prime at a time (Eberly, Giesbrecht and Villard, 2000; Saunders
//! and Wan, 2004). No entry grows, since all elimination is modulo powers of primes.
//!
//! The last invariant factor of a square matrix is most of its determinant. What it leaves is a
//! multiple of all the others, and has only a few small primes.

use super::integers::{self, by_lifting, by_remaindering};
use super::lifting::{factorised, images, large_divisor, lifting_primes};
use super::reduction::Reduction;
use super::rule::{Rule, Search};
use super::{SparseOver, SparseRing, field};
use crate::algorithms::echelon::Profile;
use crate::algorithms::kernel::MODULUS_BITS;
use crate::algorithms::modular::{FloatField, bounds};
use crate::algorithms::normal::solution_lattice;
use crate::base::context::{Task, paced, parallel};
use crate::base::matrix::{SparseMatrix, complement};
use crate::base::ring::primality::{Primality, primality};
use crate::base::ring::{Domain, GcdDomain, Integer, Integers, Residues, exact, product};

type Sparse = SparseMatrix<Integer>;

/// The rows, and the columns, that are taken beside those of one largest minor.
const MORE_LINES: usize = 8;
const LARGEST_TRIAL_DIVISOR: usize = 1 << 16;

/// Eliminates on every entry that `is_unit` modulo a power of a prime. It gives the number of
/// pivots and the other rows, in which the prime divides all.
fn after_units<R: SparseRing>(
    ring: &R,
    a: SparseOver<R>,
    is_unit: &dyn Fn(&R::Element) -> bool,
) -> (usize, SparseOver<R>) {
    let rule = Rule { may_pivot: is_unit, search: Search::Free, ..Rule::ANY_PIVOT };
    let (triangle, rest) = Reduction::new(ring, a, &rule).finish(ring);
    let mut count = triangle.rank();
    if !rest.entries.values().any(is_unit) {
        return (count, rest.entries);
    }
    let mut dense = rest.entries.to_dense(ring.zero());
    drop((triangle, rest));
    let width = dense.columns();
    for i in 0..dense.rows() {
        let Some(j) = dense.row(i).iter().position(is_unit) else { continue };
        let mut pivot_row = dense.row(i).to_vec();
        ring.scale(&mut pivot_row, &exact(ring, &ring.one(), &dense[(i, j)]));
        // This clears the pivot's own row too.
        parallel::for_chunks(dense.entries_mut(), width, width / 4, |_, row| {
            if !ring.is_zero(&row[j]) {
                let factor = row[j].clone();
                ring.sub_scaled(row, &factor, &pivot_row);
            }
        });
        count += 1;
    }
    (count, SparseMatrix::of_dense(&dense, |entry| ring.is_zero(entry)))
}

/// [`after_units`] for integers, modulo this `power` of the `prime`.
fn integers_after_units(a: &Sparse, prime: &Integer, power: usize) -> (usize, Sparse) {
    let modulus = prime.pow(power);
    let is_unit = |entry: &Integer| !entry.modulo(prime).is_zero();
    // Its arithmetic needs no prime.
    if let Some(ring) = FloatField::fitting(&modulus) {
        let (count, rest) =
            after_units(&ring, images(ring, a), &|entry| is_unit(&ring.lift(*entry)));
        return (count, rest.map(|entry| ring.lift(*entry)));
    }
    let ring = Residues::new(modulus);
    let image = a.filter_map(|entry| Some(ring.reduce(entry)).filter(|entry| !entry.is_zero()));
    after_units(&ring, image, &is_unit)
}

/// How often the `prime` divides each of the first `count` invariant factors. There are that many.
fn exponents(a: &Sparse, prime: &Integer, count: usize) -> Vec<usize> {
    let mut precision = ((f64::from(MODULUS_BITS - 1) / prime.log2()) as usize).max(1);
    loop {
        let mut found = Vec::new();
        let mut rest = None;
        for exponent in 0..precision {
            let left = precision - exponent;
            let (pivots, multiples) = integers_after_units(rest.as_ref().unwrap_or(a), prime, left);
            found.extend(std::iter::repeat_n(exponent, pivots));
            if found.len() >= count {
                found.truncate(count);
                return found;
            }
            rest = Some(multiples.map(|entry| exact(&Integers, entry, prime)));
        }
        precision *= 2;
    }
}

/// The primes in a positive integer, unless it has several large ones.
fn primes_in(mut n: Integer) -> Option<Vec<Integer>> {
    let mut primes = Vec::new();
    for divisor in paced(2..=LARGEST_TRIAL_DIVISOR).map(Integer::from) {
        if &divisor * &divisor > n {
            break;
        }
        if n.modulo(&divisor).is_zero() {
            while let Some(quotient) = Integers.divide(&n, &divisor) {
                n = quotient;
            }
            primes.push(divisor);
        }
    }
    if !n.is_one() {
        primes.push(Some(n).filter(|n| primality(n) == Primality::Prime)?);
    }
    Some(primes)
}

/// For `[M | B]` with a square `M`: its determinant over the gcd of all the largest minors.
fn gain_from_more_columns(a: &Sparse) -> Option<Integer> {
    if a.shape().is_square() {
        return Some(Integer::ONE);
    }
    let pivots = Vec::from_iter(0..a.rows());
    let kernel = lifting_primes(a).find_map(|field| by_lifting(a, &pivots, field))?;
    let form = kernel.into_echelon(&Integers);
    let lattice = solution_lattice(&Integers, &form.tail, &form.scale);
    Some(product(&Integers, (0..lattice.rows()).map(|k| lattice[(k, k)].clone())))
}

/// The invariant factors of a matrix of this `rank`, unless the prime is unlucky. `Some(None)` says
/// that large primes divide several of them.
fn by_prime(a: &Sparse, rank: usize, field: FloatField) -> Option<Option<Vec<Integer>>> {
    let Profile { rows, pivots } = field::some_profile(&field, images(field, a));
    if rows.len() < rank {
        return None;
    }
    let minor = a.select(&rows, &pivots);
    let last_divisor = large_divisor(&minor, field, factorised(field, images(field, &minor))?);
    let image = |field, image| field::determinant(&field, image);
    let size = by_remaindering(&minor, &last_divisor, bounds::minors(&minor), image).abs();

    // The gcd of the largest minors on a few more lines. The product of the factors divides it.
    let with_more = |lines: &[usize], count: usize| {
        let others = complement(lines, count);
        let spaced = others.iter().step_by(others.len().div_ceil(MORE_LINES).max(1));
        Vec::from_iter(lines.iter().chain(spaced).copied())
    };
    let wider = a.select(&rows, &with_more(&pivots, a.columns()));
    let taller = a.select(&with_more(&rows, a.rows()), &pivots).transpose();
    let gain = gain_from_more_columns(&wider)? * gain_from_more_columns(&taller)?;
    let multiple = exact(&Integers, &size, &gain);

    // If those were all the lines, that is the product, and it gives the last factor.
    let is_product = wider.columns() == a.columns() && taller.columns() == a.rows();
    let (count, to_factor) = if is_product {
        (rank - 1, Integers.gcd(&multiple, &exact(&Integers, &size, &last_divisor)))
    } else {
        (rank, multiple.clone())
    };
    let Some(primes) = primes_in(to_factor) else { return Some(None) };
    let mut factors = vec![Integer::ONE; count];
    let task = Task::start("primes", primes.len());
    for prime in &primes {
        for (factor, exponent) in paced(&mut factors).zip(exponents(a, prime, count)) {
            *factor = &*factor * prime.pow(exponent);
        }
        task.advance();
    }
    if is_product {
        factors.push(exact(&Integers, &multiple, &product(&Integers, factors.clone())));
    }
    Some(Some(factors))
}

/// The invariant factors of a matrix that is not 0, if this way serves it.
pub fn smith_by_primes(a: &Sparse) -> Option<Vec<Integer>> {
    let rank = integers::rank(a.clone())?;
    lifting_primes(a).find_map(|field| by_prime(a, rank, field))?
}
