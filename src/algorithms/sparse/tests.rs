//! Each sparse method against the dense one, on seeded matrices.

use super::lifting::{factorised, images};
use super::local::smith_by_primes;
use super::wiedemann::{self, Cyclic};
use super::{Kernel, SparseRing, diophantine, field, integer_smith, integers, pivots, product};
use crate::algorithms::echelon::{self, Echelon, Elimination};
use crate::algorithms::modular::FloatField;
use crate::algorithms::normal::{self, Eliminate};
use crate::algorithms::product::classical;
use crate::algorithms::samples::swept;
use crate::algorithms::{charpoly, diophantine as dense_diophantine};
use crate::base::context::{Context, Random};
use crate::base::matrix::{Shape, SparseMatrix};
use crate::base::ring::{Domain, Integer, Integers, Ring, Univariate};
use crate::base::steps::record;

type Sparse = SparseMatrix<Integer>;

const UNITS: &[i64] = &[1, -1];
const MIXED: &[i64] = &[1, -1, 1, 2, -3, 6];
const NO_UNITS: &[i64] = &[2, -3, 4, 5, -6, 9];
const LONG: &[i64] = &[1, -1, 1, 2, -1, 3, 16_777_213, 3 << 58];

/// Each row has up to `count` of these `entries`, within `reach` of the diagonal.
fn scattered(
    random: &mut Random,
    shape: Shape,
    count: usize,
    reach: usize,
    entries: &[i64],
) -> Sparse {
    let mut a = SparseMatrix::zeros(shape);
    for i in 0..shape.rows {
        for k in 0..count {
            let step = if k == 0 { 0 } else { random.below(reach as u64) as usize };
            let entry = entries[random.below(entries.len() as u64) as usize];
            a.set(i, (i + step) % shape.columns, Some(entry.into()));
        }
    }
    a
}

/// Scattered, banded and deficient matrices of each shape.
fn samples(shapes: &[(usize, usize)]) -> Vec<Sparse> {
    let random = &mut Random::from_seed(15);
    let mut all = Vec::new();
    for &(rows, columns) in shapes {
        let shape = Shape::new(rows, columns);
        for entries in [UNITS, MIXED, NO_UNITS, LONG] {
            all.push(scattered(random, shape, 2, columns, entries));
            all.push(scattered(random, shape, 4, columns, entries));
            all.push(scattered(random, shape, 3, 5, entries));
            let inner = shape.shorter_side() - 3;
            let left = scattered(random, Shape::new(rows, inner), 2, inner, entries);
            let right = scattered(random, Shape::new(inner, columns), 2, columns, MIXED);
            all.push(product(&Integers, &left, &right));
        }
    }
    all
}

fn any_shape() -> Vec<Sparse> {
    samples(&[(84, 84), (96, 80), (76, 90)])
}

fn with_any_luck(test: impl Fn()) {
    test();
    let context = Context::current();
    context.set_bad_luck();
    let run = || {
        test();
        Ok(())
    };
    context.run(run).unwrap();
}

fn assert_same_form<R: Ring>(ring: &R, found: Kernel<R::Element>, expected: &Echelon<R::Element>) {
    let found = found.into_echelon(ring);
    assert_eq!((&found.pivots, found.rows.len()), (&expected.pivots, expected.rank()));
    for (x, y) in found.tail.entries().iter().zip(expected.tail.entries()) {
        assert!(ring.is_zero(&ring.sub(&ring.mul(x, &expected.scale), &ring.mul(y, &found.scale))));
    }
}

fn steps_of(work: impl FnOnce()) -> String {
    record::<Integer, _>(work).1.into_iter().map(|step| step.text + "\n").collect()
}

#[test]
fn the_product_is_the_classical_one() {
    for a in any_shape() {
        let dense = a.to_dense(Integer::ZERO);
        let expected = classical(&Integers, &dense, &dense.transpose());
        let found = product(&Integers, &a, &a.transpose());
        assert_eq!(found, SparseMatrix::of_dense(&expected, Integer::is_zero));
    }
}

#[test]
fn elimination_over_a_field_agrees_with_dense() {
    // The last shape has too many free columns for its kernel to find them.
    for a in samples(&[(110, 110), (140, 90), (80, 135), (400, 400), (100, 400)]) {
        for field in [2, 3, 65521, 16_777_213].map(FloatField::new) {
            let image = images(field, &a);
            let dense = Elimination::new(&field, image.to_dense(0.0));
            assert_eq!(field::rank(&field, image.clone()), dense.rank());
            for unknowns in [a.columns(), a.columns() - 5] {
                assert_same_form(&field, field::kernel(&field, &image, unknowns), &dense.echelon());
            }
            if a.shape().is_square() {
                let found = field::determinant(&field, image);
                assert_eq!(field.lift(found), field.lift(dense.determinant()));
            }
        }
    }
}

#[test]
fn a_narrow_band_takes_rounds_of_least_fill_and_keeps_its_determinant() {
    let field = FloatField::new(65521);
    let random = &mut Random::from_seed(1);
    let a = scattered(random, Shape::new(20_000, 20_000), 5, 60, NO_UNITS);
    let steps = steps_of(|| {
        let [of_a, of_transpose] =
            [&a, &a.transpose()].map(|a| field::determinant(&field, images(field, a)));
        let square = field::determinant(&field, images(field, &product(&Integers, &a, &a)));
        assert_ne!(of_a, 0.0);
        assert_eq!([of_a, field.mul(&of_a, &of_a)], [of_transpose, square]);
    });
    assert!(steps.contains("pivots of least fill") && steps.contains("are a band"), "{steps}");

    let x = Vec::from_iter((0..a.rows()).map(|i| (i % 1000) as f64));
    let image = images(field, &a);
    let b = Vec::from_iter(image.each_row().map(|row| field.row_times(row, &x)));
    assert_eq!(factorised(field, image).unwrap()(&b), x);
}

#[test]
fn elimination_over_the_integers_agrees_with_dense() {
    for a in swept(any_shape(), 6, "integers") {
        let dense = a.to_dense(Integer::ZERO);
        let expected = echelon::integer_echelon(&(&dense).into());
        let determinant = a.shape().is_square().then(|| Integers.determinant(&dense));
        with_any_luck(|| {
            assert_eq!(integers::rank(a.clone()), Some(expected.rank()));
            assert_same_form(&Integers, integers::kernel(&a, a.columns()).unwrap(), &expected);
            if let Some(expected) = &determinant {
                assert_eq!(integers::determinant(a.clone()), *expected);
            }
        });
    }
}

#[test]
fn a_rank_that_drops_modulo_the_first_primes_is_still_right() {
    let unlucky = [16_777_213i64, 16_777_199, 16_777_213 * 16_777_199];
    let random = &mut Random::from_seed(2);
    let mut a = scattered(random, Shape::new(100, 100), 3, 100, NO_UNITS);
    let rank = integers::rank(a.clone()).unwrap();
    for (i, prime) in unlucky.into_iter().enumerate() {
        let row = a.row(i).iter().map(|(j, entry)| (*j, entry * Integer::from(prime)));
        a.set_row(i, row.collect());
    }
    assert!(
        field::rank(&FloatField::new(16_777_213), images(FloatField::new(16_777_213), &a)) < rank
    );
    assert_eq!(integers::rank(a), Some(rank));
}

#[test]
fn the_smith_form_agrees_with_dense() {
    let all = samples(&[(52, 52), (56, 50), (50, 64)]);
    let expected = all.iter().map(|a| normal::smith(&Integers, &a.to_dense(Integer::ZERO)));
    let expected = Vec::from_iter(expected);
    with_any_luck(|| {
        let mut by_primes = 0;
        for (a, expected) in all.iter().zip(&expected) {
            assert_eq!(integer_smith(a.clone()), *expected);
            if let Some(found) = smith_by_primes(a) {
                assert_eq!(found, *expected);
                by_primes += 1;
            }
        }
        assert!(by_primes > all.len() / 2, "{by_primes}");
    });
}

#[test]
fn unit_pivots_keep_the_integer_solutions_and_their_certificates() {
    let mut solvable = 0;
    for (index, a) in samples(&[(40, 70), (50, 45)]).into_iter().enumerate() {
        let x = (0..a.columns()).map(|j| vec![(0, Integer::from(2 * j + 1))]);
        let mut side = product(&Integers, &a, &SparseMatrix::stack(1, x));
        if index % 3 == 0 {
            side.set(7, 0, Some(1.into()));
        }
        let augmented = a.beside(&side);
        let expected = dense_diophantine::hermite(&Integers, &augmented.to_dense(Integer::ZERO));
        let on_echelon = dense_diophantine::hermite(&Integers, &augmented);
        assert_eq!(
            (&on_echelon.denominator, &on_echelon.kernel),
            (&expected.denominator, &expected.kernel)
        );

        let found = diophantine::by_unit_pivots(augmented.clone());
        assert_eq!(found.denominator, expected.denominator);
        let lattices = [found.kernel.to_dense(Integer::ZERO), expected.kernel];
        assert_eq!(
            normal::hermite(&Integers, &lattices[0]),
            normal::hermite(&Integers, &lattices[1])
        );
        let as_row = |v: Vec<Integer>| {
            SparseMatrix::of_dense(&crate::base::matrix::Matrix::row_of(v), Integer::is_zero)
        };
        match found.answer {
            Ok(x) => {
                assert_eq!(product(&Integers, &a, &as_row(x).transpose()), side);
                solvable += 1;
            }
            Err(z) => {
                let sum = product(&Integers, &as_row(z.numerators), &augmented);
                let is_whole = |entry| Integers.divide(entry, &z.denominator).is_some();
                let has_fractions = !found.denominator.is_zero();
                let wrong =
                    sum.row(0).iter().filter(|(_, entry)| !has_fractions || !is_whole(entry));
                assert_eq!(Vec::from_iter(wrong.map(|entry| entry.0)), [a.columns()]);
            }
        }
    }
    assert!((20..32).contains(&solvable), "{solvable}");
}

#[test]
fn lone_entries_take_a_shuffled_triangle_whole() {
    let entries = [(0, 2), (0, 0), (0, 1), (1, 1), (2, 1), (2, 0), (3, 3), (3, 4), (4, 3), (4, 4)];
    let a = SparseMatrix::from_entries(Shape::new(5, 5), entries.map(|(i, j)| (i, j, ())));
    let mut places = pivots::lone_entries(&a);
    places.sort_unstable();
    assert_eq!(places, [(0, 2), (1, 1), (2, 0)]);
}

#[test]
fn wiedemann_agrees_with_elimination_even_over_two_elements() {
    with_any_luck(|| {
        for a in samples(&[(60, 60)]) {
            for field in [2, 3, 65521].map(FloatField::new) {
                let image = images(field, &a);
                let dense = image.to_dense(0.0);
                let expected = Elimination::new(&field, dense.clone()).determinant();
                assert_eq!(
                    field.lift(wiedemann::determinant(&field, image.clone())),
                    field.lift(expected)
                );

                let minimal = wiedemann::minimal_polynomial(&field, &image);
                let characteristic = charpoly::hessenberg(&field, dense.clone());
                assert!(Univariate(field).divide(&characteristic, &minimal).is_some());

                let b = Vec::from_iter((0..60).map(|i| field.image(&(i * i).into())));
                let Some(cyclic) = Cyclic::new(&field, image) else { continue };
                let found = crate::algorithms::product::apply(&field, &dense, &cyclic.solve(&b));
                assert!(found.iter().zip(&b).all(|(x, y)| field.is_zero(&field.sub(x, y))));
            }
        }
    });
}
