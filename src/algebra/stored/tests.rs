use super::StoredMatrix;
use super::storage::Storage;
use crate::algebra::coefficients::{Number, modulo};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::{Context, Random};
use crate::base::error::ErrorKind;
use crate::base::matrix::{Shape, Width};
use crate::base::ring::{Integer, Ring};

const QQ: &Scalars = &Scalars::RATIONAL;
const LARGE: Shape = Shape { rows: 300, columns: 130 };

impl StoredMatrix {
    /// This matrix in every form that can hold it, the general one first.
    pub fn in_each_form(&self) -> Vec<StoredMatrix> {
        let entries = self.scalars().into_owned();
        let compact = Storage::compact(&self.ring, &entries);
        let mut forms = vec![Storage::General(entries)];
        if let Some(compact) = compact {
            let cells = compact.cells().unwrap();
            let widths =
                [Width::Bit, Width::I8, Width::I16, Width::I32, Width::I64, Width::Unbounded];
            let wide_enough = widths.into_iter().filter(|&width| width >= cells.width());
            forms.extend(wide_enough.map(|width| compact.with_cells(cells.with_width(width))));
        }
        forms.push(Storage::Sparse(self.nonzeros().into_owned()));
        forms.into_iter().map(|form| StoredMatrix::in_form(&self.ring, form)).collect()
    }

    /// The width of the cells, unless the form is the general one.
    pub fn width(&self) -> Option<Width> {
        self.form.cells().map(|cells| cells.width())
    }
}

fn residues(modulus: Integer) -> Scalars {
    Scalars::over(modulo(modulus).unwrap())
}

fn counting(ring: &Scalars, step: i64) -> StoredMatrix {
    StoredMatrix::from_fn(ring, LARGE, |i, j| ring.integer((i * LARGE.columns + j) as i64 * step))
}

#[test]
fn a_matrix_takes_the_narrowest_form_for_its_ring() {
    let mersenne = |bits: u64| (Integer::ONE << bits) - Integer::ONE;
    for (ring, step, width) in [
        (QQ.clone(), 0, Some(Width::Bit)),
        (QQ.clone(), -1, Some(Width::I32)),
        (QQ.clone(), 1 << 40, Some(Width::I64)),
        (residues(2.into()), 1, Some(Width::Bit)),
        (residues(255.into()), 1, Some(Width::I8)),
        (residues(256.into()), 1, Some(Width::I16)),
        (residues(65521.into()), -1, Some(Width::I16)),
        (residues(mersenne(61)), -(1 << 47), Some(Width::I64)),
        (residues(mersenne(64)), -(1 << 47), Some(Width::I64)),
        (residues(mersenne(89)), -1, None),
    ] {
        let a = counting(&ring, step);
        assert_eq!(a.width(), width, "{ring:?}");
        assert_eq!(a.get(299, 129), ring.integer((LARGE.count() as i64 - 1) * step));
        let image = counting(QQ, step).within(&ring).unwrap();
        assert_eq!((image.width(), &image), (width, &a));
    }
}

#[test]
fn an_entry_that_comes_last_still_widens_the_whole() {
    let half = QQ.quotient(&Scalar::ONE, &QQ.integer(2)).unwrap();
    let entry = |i, j| if (i, j) == (299, 129) { half.clone() } else { QQ.integer(i + j) };
    let a = StoredMatrix::from_fn(QQ, LARGE, entry);
    assert_eq!(a.width(), None);
    assert!(a.nonzero_places().all(|(i, j)| a.get(i, j) == entry(i, j)));
    assert_eq!(a.count_nonzero(), LARGE.count() - 1);
}

#[test]
fn an_assignment_widens_the_form_and_the_ring_and_spares_the_copies() {
    let original = counting(QQ, 0);
    let mut a = original.clone();
    let gaussian = Scalars::gaussian();
    for (k, (ring, entry, width)) in [
        (QQ, Scalar::ONE, Some(Width::Bit)),
        (QQ, QQ.integer(-1), Some(Width::I8)),
        (QQ, QQ.integer(1 << 20), Some(Width::I32)),
        (QQ, QQ.integer(Integer::ONE << 70), Some(Width::Unbounded)),
        (&gaussian, Number::generator().into(), None),
    ]
    .into_iter()
    .enumerate()
    {
        a.assign(&[k], &[7], &StoredMatrix::row_of(ring, vec![entry.clone()])).unwrap();
        assert_eq!((a.width(), a.ring(), a.get(k, 7)), (width, ring, entry));
        assert_eq!(a.count_nonzero(), k + 1);
    }
    a.assign(&[4], &[7], &StoredMatrix::identity(QQ, 1)).unwrap();
    assert_eq!(a.ring(), QQ);
    assert_eq!(original.count_nonzero(), 0);
}

#[test]
fn an_assignment_that_cannot_widen_changes_nothing() {
    let mut a = counting(QQ, 0);
    let block = StoredMatrix::row_of(QQ, vec![Scalar::ONE, QQ.integer(1i64 << 40)]);
    let tight = Context::new(Random::from_seed(0), 10_000);
    let error = tight.run(|| a.assign(&[0], &[0, 1], &block)).unwrap_err();
    assert_eq!((error.kind(), a.count_nonzero()), (ErrorKind::TooLarge, 0));
}

#[test]
fn blocks_of_any_two_forms_join_alike() {
    let ring = &residues(7.into());
    let a = counting(ring, 1).map(|entry| ring.mul(entry, entry));
    let b = counting(ring, 0);
    for left in a.in_each_form() {
        for right in b.in_each_form() {
            assert_eq!(*left.beside(&right).scalars(), a.scalars().beside(&b.scalars()));
            let stacked = a.clone().into_scalars().above(&b.scalars());
            assert_eq!(left.clone().above(&right).into_scalars(), stacked);
            assert_ne!(left, right);
        }
        assert_eq!(left, a);
    }
}
