//! Every native ring against plain polynomials of integers, on both sides of each cut-off.

use super::{NativeField, NativeRing, with_native};
use crate::algorithms::charpoly::{berkowitz, krylov};
use crate::algorithms::echelon::{Elimination, forward};
use crate::algorithms::product::{BlockRing, classical};
use crate::base::context::Random;
use crate::base::cutoffs::{
    BLOCK_KRYLOV_ORDER, HALF_GCD_TERMS, LIMB_PRODUCT_SIDE, LONG_MODULUS_BITS,
    SHIFT_BY_HALVES_TERMS, TRANSFORM_TERMS,
};
use crate::base::matrix::Matrix;
use crate::base::ring::{
    Characteristic, Euclidean, Integer, Integers, Progression, Residues, Ring, Univariate, laws,
};

/// A prime as 2^bits less an offset, and the terms of an irreducible polynomial.
type Recipe = (u64, i64, &'static [(usize, i64)]);

const PRIME: &[(usize, i64)] = &[(1, 1)];
const FIELDS: &[Recipe] = &[
    (16, 15, PRIME),
    (31, 1, PRIME),
    (61, 1, PRIME),
    (64, 59, PRIME),
    (89, 1, PRIME),
    (255, 19, PRIME),
    (521, 1, PRIME),
    (1, 0, &[(8, 1), (4, 1), (3, 1), (1, 1), (0, 1)]),
    (1, 0, &[(64, 1), (4, 1), (3, 1), (1, 1), (0, 1)]),
    (1, 0, &[(233, 1), (74, 1), (0, 1)]),
    (2, 1, &[(20, 1), (5, 1), (0, 2)]),
    (16, 15, &[(2, 1), (0, -17)]),
    (61, 1, &[(3, 1), (0, -5)]),
    (127, 1, &[(2, 1), (0, 1)]),
];

/// Each field, with its characteristic and its polynomial.
fn fields() -> impl Iterator<Item = (NativeRing, Integer, Vec<Integer>)> {
    FIELDS.iter().map(|&(bits, offset, terms)| {
        let p = (Integer::ONE << bits) - Integer::from(offset);
        let mut f = vec![Integer::ZERO; terms[0].0 + 1];
        terms.iter().for_each(|&(k, c)| f[k] = Integer::from(c).modulo(&p));
        let residues = &Residues::new(p.clone());
        let ring = match f.len() {
            2 => NativeRing::of_residues(residues),
            _ => NativeRing::of_polynomial(residues, &f).unwrap(),
        };
        (ring, p, f)
    })
}

fn drawn<F: NativeField>(field: &F, count: usize, seed: u64) -> Vec<F::Element> {
    let random = &mut Random::from_seed(seed);
    (0..count).map(|_| field.random_element(random)).collect()
}

fn matrix<F: NativeField>(field: &F, rows: usize, columns: usize) -> Matrix<F::Element> {
    Matrix::from_entries(rows, columns, drawn(field, rows * columns, (rows + 9 * columns) as u64))
}

fn value_at<F: Ring>(field: &F, f: &[F::Element], x: &F::Element) -> F::Element {
    f.iter().rev().fold(field.zero(), |sum, c| field.add(&field.mul(&sum, x), c))
}

#[track_caller]
fn assert_same<F: NativeField>(field: &F, a: &[F::Element], b: &[F::Element]) {
    assert_eq!(a.len(), b.len());
    let is_same = |(x, y)| field.is_zero(&field.sub(x, y));
    assert!(a.iter().zip(b).all(is_same), "in characteristic {}", field.characteristic());
}

fn multiplies_as_polynomials<F: NativeField>(field: &F, p: &Integer, f: &[Integer]) {
    let mut samples = drawn(field, 4, 1);
    let half = p >> 1;
    samples.extend([Integer::ZERO, -Integer::ONE, half].map(|n| field.integer(&n)));
    laws::domain(field, &samples);
    let plain = Univariate(Integers);
    let lifted = |a: &F::Element| plain.trimmed(field.coordinates(a).collect());
    for (a, b) in samples.iter().flat_map(|a| samples.iter().map(move |b| (a, b))) {
        let mut product = plain.mul(&lifted(a), &lifted(b));
        while product.len() >= f.len() {
            let shift = product.len() - f.len();
            let leading = product[product.len() - 1].modulo(p);
            Integers.sub_scaled(&mut product[shift..], &leading, f);
            product.pop();
        }
        let expected = plain.trimmed(product.iter().map(|c| c.modulo(p)).collect());
        assert_eq!(lifted(&field.mul(a, b)), expected);
    }
}

#[test]
fn elements_multiply_as_polynomials_of_integers_do() {
    for (ring, p, f) in fields() {
        with_native!(&ring, |field| multiplies_as_polynomials(field, &p, &f));
    }
}

#[test]
fn so_do_residues_modulo_composites_of_every_length() {
    for bits in [64, 65, 127, 128, 129, 192, 320, LONG_MODULUS_BITS, LONG_MODULUS_BITS + 1] {
        for offset in [0, 1, -1] {
            let n = (Integer::ONE << bits) - Integer::from(offset);
            with_native!(&NativeRing::of_residues(&Residues::new(n.clone())), |ring| {
                let samples = drawn(ring, 6, bits);
                let lifted = |a| ring.coordinates(a).next().unwrap();
                for pair in samples.windows(2) {
                    let product = ring.mul(&pair[0], &pair[1]);
                    let expected = (lifted(&pair[0]) * lifted(&pair[1])).modulo(&n);
                    assert_eq!(ring.coordinates(&product).next(), Some(expected));
                }
            });
        }
    }
}

fn blocks_agree<F: NativeField>(field: &F) {
    let side = LIMB_PRODUCT_SIDE;
    for [rows, inner, columns] in
        [[1, 9, 1], [3, 2, 5], [side - 1, side, 7], [35, 34, 33], [side, 530, 8]]
    {
        let a = matrix(field, rows, inner);
        let b = matrix(field, inner, columns);
        assert_same(field, field.product(&a, &b).entries(), classical(field, &a, &b).entries());
    }
    for n in [2, 5, 13] {
        let a = matrix(field, n, n);
        let determinant = Elimination::new(field, a.clone()).determinant();
        assert_same(field, &[determinant], &[forward(field, &a).determinant(field)]);
        assert_same(field, &krylov(field, a.clone()).unwrap(), &berkowitz(field, &a));
    }
    for n in [BLOCK_KRYLOV_ORDER - 1, BLOCK_KRYLOV_ORDER + 1] {
        let a = matrix(field, n, n);
        let x = &drawn(field, 1, 3)[0];
        let entry = |i, j| if i == j { field.sub(x, &a[(i, j)]) } else { field.neg(&a[(i, j)]) };
        let value = Elimination::new(field, Matrix::from_fn(n, n, entry)).determinant();
        assert_same(field, &[value_at(field, &krylov(field, a).unwrap(), x)], &[value]);
    }
}

#[test]
fn blocks_agree_with_the_plain_methods() {
    for (ring, ..) in fields() {
        with_native!(&ring, |field| blocks_agree(field));
    }
}

/// The greatest limbs of the greatest residues are the first to lose a bit in a sum of floats.
#[test]
fn sums_of_extreme_words_stay_exact() {
    const LOW_LIMBS: i64 = (1 << 41) + (1 << 20);
    for bits in [25, 41, 42, 43, 61, 62, 63, 64] {
        let n = (Integer::ONE << bits) - Integer::ONE;
        with_native!(&NativeRing::of_residues(&Residues::new(n.clone())), |ring| {
            for entry in [
                &n >> 1,
                (&n >> 1) - Integer::from(LOW_LIMBS),
                (&n >> 1) + Integer::from(LOW_LIMBS + 2),
            ] {
                let a = Matrix::filled(LIMB_PRODUCT_SIDE, 1023, ring.integer(&entry));
                let sum = ring.integer(&(&entry * &entry * Integer::from(1023)));
                let product = ring.product(&a, &a.transpose());
                assert_same(ring, &product.row(1)[2..3], &[sum]);
            }
        });
    }
}

fn polynomials_agree<F: NativeField>(field: &F) {
    let ring = Univariate(field.clone());
    let x = &drawn(field, 1, 4)[0];
    let at = |f: &[F::Element]| value_at(field, f, x);
    let monic = |terms: usize| [drawn(field, terms - 1, terms as u64), vec![field.one()]].concat();
    let longest = if field.dimension() <= 3 { 2 * HALF_GCD_TERMS + 50 } else { 150 };
    for terms in [3, 23, TRANSFORM_TERMS - 1, SHIFT_BY_HALVES_TERMS + 1, longest] {
        let [f, g, common] = [terms + 7, terms, terms / 2 + 1].map(monic);
        let product = ring.mul(&f, &g);
        assert_same(field, &[at(&product)], &[field.mul(&at(&f), &at(&g))]);
        let (quotient, remainder) = ring.div_rem(&ring.add(&product, &common), &g);
        assert_same(field, &[quotient, remainder].concat(), &[&f[..], &common].concat());
        assert_same(field, &[at(&ring.shifted(&f, x))], &[value_at(field, &f, &field.add(x, x))]);

        let [u, v] = [&f, &g].map(|side| ring.mul(side, &common));
        let found = ring.bezout(&u, &v);
        let combination = ring.add(&ring.mul(&found.s, &u), &ring.mul(&found.t, &v));
        assert_same(field, &combination, &found.gcd);
        assert!([u, v].iter().all(|side| ring.div_rem(side, &found.gcd).1.is_empty()));

        if let Some(nodes) = Progression::new(field.clone(), field.one(), x.clone(), g.len()) {
            let values = nodes.evaluator(g.len())(&g);
            assert_same(field, &values[1..2], &[at(&g)]);
            assert_same(field, &nodes.interpolate(&values), &g);
        }
    }
}

#[test]
fn polynomials_agree_with_their_values() {
    for (ring, ..) in fields() {
        with_native!(&ring, |field| polynomials_agree(field));
    }
}
