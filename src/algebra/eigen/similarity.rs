//! The minimal polynomial, and the Frobenius and Jordan forms, over the field of the entries.

use crate::algebra::factoring::scalars::Root;
use crate::algebra::scalar::{RingName, Scalar, Scalars};
use crate::algebra::solver::{
    Method, Plan, ScalarMatrix, charpoly, fastest_echelon, fastest_product, kernel, left_divide,
    rank, require_domain, shifted, solve,
};
use crate::algorithms::product::apply;
use crate::base::context::{Picks, Random};
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::base::ring::{Ring, Univariate};
use crate::base::symbol::Symbol;

/// `A·P = P·form`.
pub struct Similar {
    pub form: ScalarMatrix,
    pub p: ScalarMatrix,
}

/// `v, A·v, …` as rows.
fn krylov(ring: &Scalars, a: &ScalarMatrix, v: Vec<Scalar>, count: usize) -> ScalarMatrix {
    let powers = std::iter::successors(Some(v), |v| Some(apply(ring, a, v)));
    Matrix::stack(a.rows(), powers.take(count))
}

/// The monic polynomial of least degree with `f(A)·v = 0`.
fn annihilator(ring: &Scalars, a: &ScalarMatrix, v: Vec<Scalar>) -> Vec<Scalar> {
    let form = fastest_echelon(ring, &krylov(ring, a, v, a.rows() + 1).transpose());
    ring.quotients(form.kernel_vector(ring, 0)[..=form.rank()].to_vec(), &form.scale)
}

/// Its coefficients, constant first.
pub fn minimal_polynomial(ring: &Scalars, a: &ScalarMatrix) -> Result<Vec<Scalar>> {
    a.require_square("a minimal polynomial")?;
    require_domain(ring, a)?;
    let (x, characteristic) =
        (RingName::of(ring, a.entries()).free_variable(), charpoly(ring, a, Method::Auto)?);
    let whole = ring.parts(&ring.polynomial(x, &characteristic)).0;
    if ring.gcd(&[ring.derivative(&whole, x), whole]).coefficients_in(x).len() == 1 {
        return Ok(characteristic);
    }
    // `rest` is the polynomial so far at A. Whatever annihilates a column of it is a further
    // factor.
    let (mut minimal, mut rest) = (vec![Scalar::ONE], Matrix::identity(ring, a.rows()));
    while let Some(index) = rest.entries().iter().position(|entry| !entry.is_zero()) {
        let factor = annihilator(ring, a, rest.column(index % a.rows()));
        let horner = |sum: ScalarMatrix, c: &Scalar| {
            fastest_product(ring, a, &sum).zip_with(&rest, |s, r| ring.add(s, &ring.mul(c, r)))
        };
        rest = factor.iter().rev().skip(1).fold(rest.clone(), horner);
        minimal = Univariate(ring.clone()).mul(&minimal, &factor);
    }
    Ok(minimal)
}

fn with_basis(ring: &Scalars, a: &ScalarMatrix, columns: ScalarMatrix) -> Result<Similar> {
    let p = columns.transpose();
    Ok(Similar { form: left_divide(ring, &p, &fastest_product(ring, a, &p), Plan::AUTO)?, p })
}

/// A vector that may have the whole minimal polynomial. The more `tries`, the wider the choice.
///
/// Small integers keep the basis readable. In a small prime field they are too few, so later the
/// entries are polynomials in a `variable` of the matrix.
fn candidate(
    ring: &Scalars,
    variable: Option<Symbol>,
    length: usize,
    tries: i64,
    random: &mut Random,
) -> Vec<Scalar> {
    const CONSTANT_TRIES: i64 = 64;
    let mut integer = || ring.integer(random.within(1 + tries / 4));
    let Some(variable) = variable.filter(|_| tries > CONSTANT_TRIES) else {
        return (0..length).map(|_| integer()).collect();
    };
    let entry = |_| {
        let coefficients: Vec<_> = (CONSTANT_TRIES..=tries).map(|_| integer()).collect();
        ring.polynomial(variable, &coefficients)
    };
    (0..length).map(entry).collect()
}

/// Companion blocks, each of whose polynomials divides the next.
///
/// A vector with the whole minimal polynomial spans the last block. A functional that sees only its
/// highest power, with its images under A, cuts out an invariant complement for the other blocks.
pub fn frobenius(ring: &Scalars, a: &ScalarMatrix) -> Result<Similar> {
    a.require_square("a Frobenius form")?;
    let (mut part, mut space) = (a.clone(), Matrix::identity(ring, a.rows()));
    let mut columns = Matrix::zeros(ring, 0, a.rows());
    let mut picks = Picks::new();
    let variable = RingName::of(ring, a.entries()).variables.first().copied();
    while part.rows() > 0 {
        let (n, degree) = (part.rows(), minimal_polynomial(ring, &part)?.len() - 1);
        let unit = |k: usize, length: usize| {
            Vec::from_iter((0..length).map(|i| ring.integer(usize::from(i == k))))
        };
        let drawn = (1..).map(|tries| candidate(ring, variable, n, tries, picks.pick()));
        let mut chains =
            [unit(0, n)].into_iter().chain(drawn).map(|v| krylov(ring, &part, v, degree));
        let chain = chains
            .find(|chain| rank(ring, chain).is_ok_and(|rank| rank == degree))
            .expect("such a vector exists");
        columns = fastest_product(ring, &chain, &space.transpose()).above(&columns);
        if degree == n {
            break;
        }
        let functional = solve(ring, &chain, &unit(degree - 1, degree), Plan::AUTO)?
            .answer
            .expect("the chain is independent");
        let complement =
            kernel(ring, &krylov(ring, &part.transpose(), functional, degree), Plan::AUTO)?;
        part =
            left_divide(ring, &complement, &fastest_product(ring, &part, &complement), Plan::AUTO)?;
        space = fastest_product(ring, &space, &complement);
    }
    with_basis(ring, a, columns)
}

/// The ring that holds the matrix and all its eigenvalues.
pub fn splitting_ring(ring: &Scalars, eigenvalues: &[Root]) -> Result<Scalars> {
    eigenvalues
        .iter()
        .try_fold(ring.clone(), |common, root| common.common_ring(&root.ring))
        .map_err(|_| {
            Error::unsupported("the eigenvalues need more than one algebraic generator").with_hint(
                "frobenius(A) stays in the field of the entries, and eigenvectors(A) takes each \
                 eigenvalue alone",
            )
        })
}

/// Blocks in the order of the eigenvalues, the larger ones first, with ones above the diagonal.
pub fn jordan(ring: &Scalars, a: &ScalarMatrix, eigenvalues: &[Root]) -> Result<Similar> {
    let (n, mut columns) = (a.rows(), Vec::new());
    for Root { ring: own_ring, value, multiplicity } in eigenvalues {
        let nilpotent = shifted(ring, a.clone(), &ring.neg(&ring.image(own_ring, value)?));
        let (mut kernels, mut power) = (vec![Matrix::zeros(ring, n, 0)], nilpotent.clone());
        while kernels[kernels.len() - 1].columns() < *multiplicity {
            kernels.push(kernel(ring, &power, Plan::AUTO)?);
            power = fastest_product(ring, &power, &nilpotent);
        }
        // A chain starts at each vector of a kernel that the next smaller one and the longer chains
        // do not span.
        let mut chains: Vec<ScalarMatrix> = Vec::new();
        for level in (1..kernels.len()).rev() {
            let passing = Matrix::stack(
                n,
                chains.iter().map(|chain| chain.row(chain.rows() - level).to_vec()),
            );
            let known = kernels[level - 1].beside(&passing.transpose());
            let pivots = fastest_echelon(ring, &known.beside(&kernels[level])).pivots;
            let heads = pivots.into_iter().filter_map(|j| j.checked_sub(known.columns()));
            chains.extend(heads.map(|j| {
                krylov(
                    ring,
                    &nilpotent,
                    ring.cleared(&kernels[level].column(j)).0.into_owned(),
                    level,
                )
            }));
        }
        columns.extend(chains.iter().flat_map(|chain| chain.each_row().rev().map(<[_]>::to_vec)));
    }
    with_basis(ring, a, Matrix::stack(n, columns))
}
