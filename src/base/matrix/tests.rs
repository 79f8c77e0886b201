use super::*;
use crate::base::context::Random;
use crate::base::ring::Integer;

const WIDTHS: [Width; 6] =
    [Width::Bit, Width::I8, Width::I16, Width::I32, Width::I64, Width::Unbounded];

/// The greatest entry of each width but the last, and then a larger one.
fn extremes() -> [Integer; 6] {
    [1, 7, 15, 31, 63, 64].map(|bits| (Integer::ONE << bits) - Integer::ONE)
}

#[test]
fn cells_are_as_narrow_as_the_entries_allow() {
    let width = |n: Integer| IntegerMatrix::from(Matrix::row_of(vec![Integer::ZERO, n])).width();
    for (k, greatest) in extremes().into_iter().enumerate().take(5) {
        assert_eq!(width(greatest.clone()), WIDTHS[k]);
        assert_eq!(width(-&greatest), WIDTHS[k.max(1)]);
        assert_eq!(width(&greatest + Integer::ONE), WIDTHS[k + 1]);
        assert_eq!(width(-(greatest + Integer::ONE)), WIDTHS[k + 1]);
    }
}

#[test]
fn an_assignment_widens_the_cells_and_keeps_the_other_entries() {
    let mut a = IntegerMatrix::zeros(Shape::new(2, 70));
    let mut expected = Matrix::filled(2, 70, Integer::ZERO);
    for (k, entry) in extremes().into_iter().enumerate() {
        a.set(1, 62 + k, entry.clone());
        assert_eq!((a.width(), a.max_bits()), (WIDTHS[k], entry.bits()));
        expected[(1, 62 + k)] = entry;
        assert_eq!(*a.to_integers(), expected);
    }
    a.set(1, 67, Integer::ZERO);
    assert_eq!(a.max_bits(), 63);
}

#[test]
fn every_width_is_rearranged_as_plain_integers_are() {
    let random = &mut Random::from_seed(1);
    for (rows, columns) in [(0, 3), (3, 0), (1, 1), (5, 64), (130, 67)] {
        let plain = Matrix::from_fn(rows, columns, |_, _| Integer::from(random.below(2)));
        let other = Matrix::from_fn(rows, columns, |_, _| Integer::from(random.within(300)));
        let some_rows = Vec::from_iter((0..rows).rev().step_by(2));
        let some_columns = Vec::from_iter((0..columns).step_by(3));
        for width in WIDTHS {
            let a = IntegerMatrix::from(&plain).with_width(width);
            assert_eq!(a, IntegerMatrix::from(&plain));
            assert_eq!(a.to_floats(), plain.map(Integer::to_f64));
            assert_eq!(a.count_nonzero(), plain.entries().iter().filter(|n| n.is_one()).count());
            assert_eq!(a.transpose().into_integers(), plain.transpose());
            let part = a.select(&some_rows, &some_columns);
            assert_eq!(part.into_integers(), plain.select(&some_rows, &some_columns));
            for second in [&plain, &other] {
                assert_eq!(a.beside(&second.into()).into_integers(), plain.beside(second));
                assert_eq!(
                    a.clone().above(&second.into()).into_integers(),
                    plain.clone().above(second)
                );
            }
        }
    }
}
