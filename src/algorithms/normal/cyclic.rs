//! The Frobenius form of a matrix of integers, from one linear system (Ozello, 1987; Giesbrecht,
//! 1995).
//!
//! Take vectors vᵢ, each with as many of its images as are independent of those before. The next
//! image gives a relation fᵢ(A)·vᵢ = Σ gᵢⱼ(A)·vⱼ. For most vectors fᵢ divides each gᵢⱼ and the f
//! before it. Then fᵢ(A) takes vᵢ − Σ (gᵢⱼ/fᵢ)(A)·vⱼ to 0, and these vectors split the space. The
//! divisions are exact, and are the proof.

use crate::algorithms::echelon::integer_echelon;
use crate::algorithms::kernel::Compact;
use crate::algorithms::modular::{FloatField, Primes, integer_product};
use crate::algorithms::product::over_integers;
use crate::base::context::{Picks, Task, checkpoint};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{Domain, Field, GcdDomain, Integer, Integers, Ring, Univariate, exact};

/// A subspace that the images of one vector span.
pub struct Cyclic {
    /// Monic, with its constant first.
    pub polynomial: Vec<Integer>,
    pub generator: Vec<Integer>,
}

/// The space as a direct sum of those, where each polynomial divides the one before.
pub fn cyclic_parts(a: &IntegerMatrix) -> Vec<Cyclic> {
    let n = a.rows();
    let mut picks = Picks::new();
    let mut primes = Primes::largest();
    let mut reach = 4 * n as i64;
    let mut is_first = true;
    loop {
        let random = picks.pick();
        // A unit vector often serves for the first, and keeps the basis readable.
        let mut unit = is_first.then(|| Vec::from_iter((0..n).map(|i| i64::from(i == 0).into())));
        let draw =
            || unit.take().unwrap_or_else(|| (0..n).map(|_| random.within(reach).into()).collect());
        if let Some(chains) = chains(a, primes.draw(), draw)
            && let Some(parts) = split(a, &chains)
        {
            return parts;
        }
        is_first = false;
        reach = (2 * reach).min(1 << 40);
    }
}

/// A vector, and how many of its images are taken.
type Chain = (Vec<Integer>, usize);

/// Chains that make a basis modulo a prime, unless one is empty or longer than the one before.
fn chains(
    a: &IntegerMatrix,
    field: FloatField,
    mut draw: impl FnMut() -> Vec<Integer>,
) -> Option<Vec<Chain>> {
    let n = a.rows();
    let operator = Compact::new(field.images(a).entries(), n, n);
    // Each is 1 at its place, and 0 at those of the earlier ones.
    let mut basis: Vec<(usize, Vec<f64>)> = Vec::new();
    let mut chains: Vec<Chain> = Vec::new();
    while basis.len() < n {
        let vector = draw();
        let before = basis.len();
        let mut image = Vec::from_iter(vector.iter().map(|entry| field.image(entry)));
        loop {
            checkpoint();
            for (place, earlier) in &basis {
                let factor = image[*place];
                field.sub_scaled(&mut image, &factor, earlier);
            }
            let Some(place) = image.iter().position(|entry| !field.is_zero(entry)) else { break };
            let inverse = field.inverse(&image[place]);
            field.scale(&mut image, &inverse);
            let next = operator.apply(&image, Some(field.modulus()));
            basis.push((place, std::mem::replace(&mut image, next)));
        }
        let length = basis.len() - before;
        if length == 0 || chains.last().is_some_and(|last| last.1 < length) {
            return None;
        }
        chains.push((vector, length));
    }
    Some(chains)
}

/// As columns: the chains one after the other, and the next image of each.
fn images(a: &IntegerMatrix, chains: &[Chain]) -> [Matrix<Integer>; 2] {
    let n = a.rows();
    let mut all: Vec<Vec<Vec<Integer>>> =
        chains.iter().map(|chain| vec![chain.0.clone()]).collect();
    let task = Task::start("powers", chains[0].1);
    for power in 0..chains[0].1 {
        let unfinished = &mut all[..chains.partition_point(|chain| chain.1 > power)];
        let latest = Matrix::stack(n, unfinished.iter().map(|images| images[power].clone()));
        let next = integer_product(a, &latest.transpose().into()).into_integers();
        for (j, images) in unfinished.iter_mut().enumerate() {
            images.push(next.column(j));
        }
        task.advance();
    }
    let next = Matrix::stack(n, all.iter_mut().filter_map(Vec::pop));
    [Matrix::stack(n, all.into_iter().flatten()).transpose(), next.transpose()]
}

/// The parts, if the divisions are exact.
fn split(a: &IntegerMatrix, chains: &[Chain]) -> Option<Vec<Cyclic>> {
    let ring = Univariate(Integers);
    let [basis, next] = images(a, chains);
    // The chains are independent, so the tail has the next images in their terms.
    let form = integer_echelon(&basis.beside(&next).into());
    let mut polynomials: Vec<Vec<Integer>> = Vec::new();
    let mut generators = Matrix::zeros(&Integers, chains.len(), a.rows());
    let mut start = 0;
    for (i, &(_, length)) in chains.iter().enumerate() {
        let relation = form.tail.column(i);
        if !relation[start + length..].iter().all(Integer::is_zero) {
            return None;
        }
        let own = relation[start..start + length].iter().map(|c| Integers.divide(&-c, &form.scale));
        let f: Vec<Integer> = own.chain([Some(Integer::ONE)]).collect::<Option<_>>()?;
        if let Some(before) = polynomials.last() {
            ring.divide(before, &f)?;
        }
        let generator = generators.row_mut(i);
        generator[start] = form.scale.clone();
        let mut place = 0;
        for &(_, earlier) in &chains[..i] {
            let quotient =
                ring.divide(&ring.trimmed(relation[place..place + earlier].to_vec()), &f)?;
            generator[place..place + quotient.len()].clone_from_slice(&ring.neg(&quotient));
            place += earlier;
        }
        let content = Integers.gcd_of(&*generator) * Integers.unit(&form.scale);
        for entry in generator {
            *entry = exact(&Integers, entry, &content);
        }
        polynomials.push(f);
        start += length;
    }
    let generators = over_integers(&generators, &basis.transpose());
    let part = |(polynomial, generator): (_, &[Integer])| Cyclic {
        polynomial,
        generator: generator.to_vec(),
    };
    Some(polynomials.into_iter().zip(generators.each_row()).map(part).collect())
}
