//! The methods against each other, and against planted answers.

use super::diophantine::hermite;
use super::echelon::{Echelon, Elimination, Way, bareiss, forward, forward_back, recursive};
use super::normal::Eliminate;
use super::product::{Multiplication::Strassen, apply, classical};
use super::samples::{awkward, dense, of_rank, with_diagonal};
use super::*;
use crate::algorithms::modular::{
    FloatField, Lifting, Primes, WordField, lifting_primes, sharp_determinant,
};
use crate::base::context::Random;
use crate::base::cutoffs::{
    FOLDING_BITS, FOLDING_ORDER, LIFTING_ORDER, MODULAR_ORDER, MODULAR_PRODUCT_SIDE,
};
use crate::base::matrix::IntegerMatrix;
use crate::base::matrix::Matrix;
use crate::base::ring::{Domain, GcdDomain, Integer, Integers, Residues, Ring};

fn random() -> Random {
    Random::from_seed(7)
}

#[track_caller]
fn assert_same_form(a: &Echelon<Integer>, b: &Echelon<Integer>) {
    assert_eq!(a.pivots, b.pivots);
    assert_eq!(scaled(&Integers, &b.scale, &a.tail), scaled(&Integers, &a.scale, &b.tail));
}

fn stored(a: &Matrix<Integer>) -> IntegerMatrix {
    a.into()
}

#[test]
fn every_elimination_finds_the_same_form() {
    let random = &mut random();
    for (rows, columns) in [(0, 0), (0, 3), (3, 0), (1, 1), (2, 5), (6, 3), (7, 7), (19, 23)] {
        for a in [2, 40].into_iter().flat_map(|bits| awkward(random, rows, columns, bits)) {
            let expected = bareiss(&Integers, &a);
            for j in 0..expected.free.len() {
                assert!(
                    apply(&Integers, &a, &expected.kernel_vector(&Integers, j))
                        .iter()
                        .all(Integer::is_zero)
                );
            }
            assert_same_form(&forward_back(&Integers, &a), &expected);
            assert_same_form(&recursive(&Integers, &a, Strassen(2)), &expected);
            assert_same_form(&echelon::certified(&stored(&a), Way::Lifting), &expected);
            assert_same_form(&echelon::certified(&stored(&a), Way::Remaindering), &expected);
            assert_eq!(echelon::integer_rank(&stored(&a)), expected.rank());
        }
    }
}

#[test]
fn determinants_adjoints_and_polynomials_agree() {
    let random = &mut random();
    for n in [0, 1, 2, 3, 5, 8] {
        for a in [1, 5, 70].into_iter().flat_map(|bits| awkward(random, n, n, bits)) {
            let determinant = determinant::laplace::determinant(&Integers, &a);
            assert_eq!(forward(&Integers, &a).determinant(&Integers), determinant);
            assert_eq!(recursive(&Integers, &a, Strassen(2)).determinant(&Integers), determinant);
            assert_eq!(determinant::by_remaindering(&stored(&a), &Integer::ONE), determinant);
            assert_eq!(determinant::by_lifting(&stored(&a)), determinant);

            let adjoint = determinant::laplace::adjoint(&Integers, &a);
            assert_eq!(
                classical(&Integers, &a, &adjoint),
                Matrix::scalar(&Integers, n, &determinant)
            );
            assert_eq!(adjoint::block(&Integers, &a, Strassen(2)), adjoint);
            assert_eq!(adjoint::berkowitz(&Integers, &a), adjoint);
            assert_eq!(adjoint::by_elimination(&Integers, &a, |m| bareiss(&Integers, &m)), adjoint);
            assert_eq!(adjoint::by_remaindering(&stored(&a)), adjoint);

            let polynomial = charpoly::berkowitz(&Integers, &a);
            assert_eq!(charpoly::by_remaindering(&stored(&a), &vec![Integer::ONE; n]), polynomial);
            assert_eq!(polynomial[0], if n % 2 == 0 { determinant } else { -determinant });
        }
    }
}

#[test]
fn field_elimination_matches_the_integers() {
    let random = &mut random();
    let n = 2 * MODULAR_PRODUCT_SIDE + 9;
    let large = Residues::new((Integer::ONE << 61) - Integer::ONE);
    for a in awkward(random, n, n, 4) {
        let adjoint = adjoint::by_remaindering(&stored(&a));
        for field in [FloatField::new(2), FloatField::new(65521)] {
            let found = adjoint::by_units(&field, &a.map(|entry| field.image(entry))).unwrap();
            assert_eq!(
                found.map(|&entry| field.lift(entry)),
                adjoint.map(|entry| entry.modulo(&field.prime()))
            );
        }
        for prime in [
            (1 << 25) + 35,
            (1 << 42) - 11,
            (1 << 42) + 15,
            (1 << 41) - 21,
            (1 << 61) - 1,
            i64::MAX - 24,
        ]
        .map(Integer::from)
        {
            let field = WordField::fitting(&prime).unwrap();
            let image = a.map(|entry| field.image(entry.modulo(&prime).to_i64().unwrap() as u64));
            assert_eq!(
                adjoint::by_units(&field, &image).unwrap().map(|&entry| field.lift(entry)),
                adjoint.map(|entry| entry.modulo(&prime))
            );
        }
        let small = FloatField::new(65521);
        let [by_vectors, by_rows] = [
            charpoly::krylov(&small, small.images(&stored(&a))).unwrap(),
            charpoly::hessenberg(&small, small.images(&stored(&a))),
        ];
        assert!(by_vectors.into_iter().zip(by_rows).all(|(x, y)| small.lift(x) == small.lift(y)));
        let determinant = Integers.dot(a.row(0), &adjoint.column(0));
        let excess = sharp_determinant(&stored(&a)).unwrap() - determinant.log2();
        assert!(excess > 0.0 && (excess < 2.0 || determinant.is_zero()), "{excess}");
        let image = a.map(|entry| large.reduce(entry));
        assert_eq!(
            adjoint::by_units(&large, &image).unwrap(),
            adjoint.map(|entry| large.reduce(entry))
        );
        assert_eq!(Elimination::new(&large, image).determinant(), large.reduce(&determinant));
    }
}

#[test]
fn minors_divisible_by_the_first_primes_change_nothing() {
    let random = &mut random();
    for bits in 18..=24 {
        let mut diagonal: Vec<_> = Primes::with_bits(bits).take(4).map(FloatField::prime).collect();
        diagonal.extend([diagonal[0].clone(), Integer::ONE]);
        let determinant = crate::base::ring::product(&Integers, diagonal.clone());
        let a = with_diagonal(random, &diagonal, 3);
        assert_eq!(determinant::by_lifting(&stored(&a)), determinant);
        assert_eq!(determinant::by_remaindering(&stored(&a), &Integer::ONE), determinant);
        assert_eq!(
            adjoint::by_remaindering(&stored(&a)),
            adjoint::block(&Integers, &a, Strassen(2))
        );
        assert_eq!(echelon::integer_rank(&stored(&a)), 6);
        let wide = a.beside(&dense(random, 6, 5, 4));
        for way in [Way::Lifting, Way::Remaindering, Way::Faster] {
            assert_same_form(&echelon::certified(&stored(&wide), way), &bareiss(&Integers, &wide));
        }
    }
}

#[test]
fn planted_solutions_come_back_on_both_sides_of_each_cutoff() {
    let random = &mut random();
    for n in [MODULAR_ORDER - 1, MODULAR_ORDER, LIFTING_ORDER - 1, LIFTING_ORDER, 70] {
        for (bits, solution_bits, sides) in
            [(8, 2, 1), (8, 3000, 1), (23, 50, 5), (30, 0, 2), (100, 100, 1)]
        {
            let a = dense(random, n, n, bits);
            let x = dense(random, n, sides, solution_bits);
            let augmented = a.beside(&classical(&Integers, &a, &x));
            for found in [
                Integers.echelon(&augmented),
                echelon::certified(&stored(&augmented), Way::Lifting),
            ] {
                assert_eq!(found.tail, scaled(&Integers, &found.scale, &x));
            }
        }
    }
}

#[test]
fn lifting_folds_only_when_it_can_and_keeps_its_digits() {
    let n = 100;
    let random = &mut random();
    for (bits, side_bits, sides, can_fold) in [
        (1, 8, 1, true),
        (8, 60, 5, true),
        (17, 8, 2, true),
        (22, 8, 1, false),
        (8, 99, 1, false),
        (40, 8, 1, false),
    ] {
        let a = dense(random, n, n, bits);
        let b = dense(random, n, sides, side_bits);
        let field = lifting_primes(&stored(&a)).next().unwrap();
        let inverse = Elimination::inverting(&field, field.images(&stored(&a)))
            .inverse_of_pivot_block(&Vec::from_iter(0..n));
        let mut lifting = Lifting::new(&stored(&a), &stored(&b), field, &inverse);
        for _ in 0..3 {
            lifting.step();
        }
        assert_eq!(lifting.fold(&stored(&a), &inverse), can_fold, "{bits} and {side_bits} bits");
        for _ in 3..12 {
            lifting.step();
        }
        let modulus = field.prime().pow(12);
        let x = Matrix::from_entries(n, sides, lifting.values(12, &Integer::ONE, &modulus));
        let reduced = |m: &Matrix<Integer>| m.map(|entry| entry.modulo(&modulus));
        assert_eq!(reduced(&classical(&Integers, &a, &x)), reduced(&b));
    }
}

#[test]
fn long_solutions_fit_their_systems_on_both_sides_of_folding() {
    let random = &mut random();
    for n in [FOLDING_ORDER - 1, FOLDING_ORDER] {
        for (bits, sides) in [(1, 1), (8, 6), (FOLDING_BITS, 1), (FOLDING_BITS + 1, 1)] {
            let a = dense(random, n, n, bits);
            let b = dense(random, n, sides, 30);
            let found = echelon::certified(&a.beside(&b).into(), Way::Lifting);
            assert_eq!(classical(&Integers, &a, &found.tail), scaled(&Integers, &found.scale, &b));
        }
    }
}

#[test]
fn diophantine_answers_prove_themselves() {
    let random = &mut random();
    let mut kinds = [0; 3];
    for (rows, columns) in [(0, 2), (2, 0), (1, 3), (3, 3), (3, 5), (5, 3), (13, 16)] {
        for a in awkward(random, rows, columns, 3) {
            let planted = apply(&Integers, &a, dense(random, 1, columns, 5).entries());
            for (factor, c) in
                [(1, planted.clone()), (6, planted), (1, dense(random, rows, 1, 5).into_entries())]
            {
                let a = scaled(&Integers, &factor.into(), &a);
                let outcome = hermite(&Integers, &a.beside(&Matrix::column_of(c.clone())));
                assert_eq!(outcome.kernel.rows(), columns - forward(&Integers, &a).rank());
                assert!(
                    classical(&Integers, &a, &outcome.kernel.transpose())
                        .entries()
                        .iter()
                        .all(Integer::is_zero)
                );
                match outcome.answer {
                    Ok(x) => assert_eq!(apply(&Integers, &a, &x), c),
                    Err(z) => {
                        let left = apply(&Integers, &a.transpose(), &z.numerators);
                        let right = Integers.dot(&z.numerators, &c);
                        let modulus =
                            if outcome.denominator.is_zero() { &right << 1 } else { z.denominator };
                        assert!(
                            left.iter().all(|entry| Integers.divide(entry, &modulus).is_some())
                        );
                        assert!(Integers.divide(&right, &modulus).is_none());
                    }
                }
                kinds[outcome.denominator.to_usize().unwrap_or(2).min(2)] += 1;
            }
        }
    }
    assert!(kinds.iter().all(|&count| count > 10), "{kinds:?}");
}

#[test]
fn the_kernel_lattice_is_whole_and_reduction_keeps_it() {
    let random = &mut random();
    for _ in 0..20 {
        let augmented = of_rank(random, 3, 5, 3, 9).beside(&Matrix::zeros(&Integers, 3, 1));
        let kernel = hermite(&Integers, &augmented).kernel;
        let reduced = lattice::Reduced::new(Integers, kernel.clone()).into_basis();
        // A basis spans every integer point of its plane just when its minors are coprime.
        for basis in [&kernel, &reduced] {
            let minor =
                |(i, j)| forward(&Integers, &basis.select_columns(&[i, j])).determinant(&Integers);
            let minors: Vec<_> =
                (0..5).flat_map(|i| (0..i).map(move |j| (i, j))).map(minor).collect();
            assert!(basis.rows() != 2 || Integers.gcd_of(&minors).is_one());
        }
        assert_same_form(&bareiss(&Integers, &kernel), &bareiss(&Integers, &reduced));
        let u = reduced.row(0);
        let v = reduced.row(1);
        assert!(Integers.dot(u, v).abs() << 1 <= Integers.dot(u, u));
    }
}

fn scaled<R: Ring>(ring: &R, c: &R::Element, a: &Matrix<R::Element>) -> Matrix<R::Element> {
    a.map(|entry| ring.mul(c, entry))
}
