//! GF(2ᵏ), with the coordinates of an element as the bits of its limbs. Sums of carry-less products
//! are reduced by two more products (Barrett, 1986), whatever the polynomial.

use smallvec::{SmallVec, smallvec};

use super::coordinates::Extension;
use crate::algorithms::kernel::{Carryless, WithCarryless, with_carryless};
use crate::algorithms::modular::{Dots, FloatField, InLimbs, LimbModulus, Limbs, terms_of_limb};
use crate::base::context::paced;
use crate::base::cutoffs::BINARY_CONVOLUTION_TERMS;
use crate::base::matrix::Matrix;
use crate::base::ring::{Characteristic, Integer, Ring};
use crate::base::simd::ARCH;

pub type BinaryField = InLimbs<BinaryModulus>;

/// A polynomial f of degree k. With x^K the first power that the limbs do not hold, sums are reduced
/// modulo g = f·x^(K − k).
#[derive(Clone, Debug)]
pub struct BinaryModulus {
    degree: usize,
    /// f itself, in one more limb than an element.
    polynomial: Vec<u64>,
    /// g − x^K, from the highest limb down.
    divisor: Limbs,
    /// The quotient of x^2K by g, less x^K, from the highest limb down.
    reciprocal: Limbs,
    /// The same field, in which long polynomials are multiplied.
    by_planes: Extension<FloatField>,
}

fn bit(limbs: &[u64], place: usize) -> bool {
    limbs[place / 64] >> (place % 64) & 1 == 1
}

/// One more than the degree.
fn length(limbs: &[u64]) -> usize {
    let top = limbs.iter().rposition(|&limb| limb != 0);
    top.map_or(0, |top| 64 * (top + 1) - limbs[top].leading_zeros() as usize)
}

/// `a += b · x^shift`, as far as `a` has room.
fn add_shifted(a: &mut [u64], b: &[u64], shift: usize) {
    let mut carry = 0;
    for (limb, &other) in a[shift / 64..].iter_mut().zip(b.iter().chain(&[0])) {
        let shifted = u128::from(other) << (shift % 64);
        *limb ^= shifted as u64 | carry;
        carry = (shifted >> 64) as u64;
    }
}

impl BinaryField {
    /// The field of an irreducible polynomial of zeros and ones, constant first.
    pub fn of_polynomial(monic: &[Integer]) -> BinaryField {
        let degree = monic.len() - 1;
        let count = degree.div_ceil(64);
        let mut polynomial = vec![0; count + 1];
        write_bits(&mut polynomial, monic.iter().map(Integer::is_one));
        let mut divisor = vec![0; count + 1];
        add_shifted(&mut divisor, &polynomial, 64 * count - degree);

        let mut rest = vec![0; 2 * count + 1];
        rest[2 * count] = 1;
        let mut quotient = vec![0; count + 1];
        for place in paced((0..=64 * count).rev()) {
            if bit(&rest, place + 64 * count) {
                add_shifted(&mut rest, &divisor, place);
                quotient[place / 64] |= 1 << (place % 64);
            }
        }
        let [divisor, reciprocal] =
            [divisor, quotient].map(|limbs| limbs[..count].iter().rev().copied().collect());
        let by_planes = Extension::of_polynomial(FloatField::new(2), monic);
        InLimbs(BinaryModulus { degree, polynomial, divisor, reciprocal, by_planes })
    }

    /// The coordinates of an element, up to the last that is 1.
    pub fn bits_of(a: &Limbs) -> impl Iterator<Item = bool> {
        (0..length(a)).map(|place| bit(a, place))
    }

    /// The element with these first coordinates.
    pub fn of_bits(&self, bits: impl Iterator<Item = bool>) -> Limbs {
        let mut limbs = self.zero();
        write_bits(&mut limbs, bits);
        limbs
    }
}

fn write_bits(limbs: &mut [u64], bits: impl Iterator<Item = bool>) {
    for (place, bit) in bits.enumerate() {
        limbs[place / 64] |= u64::from(bit) << (place % 64);
    }
}

/// Writes the 2·`count` limbs of a row times a column.
#[inline(always)]
fn write_dot(
    products: impl Carryless,
    sum: &mut [u64],
    sides: [&[u64]; 2],
    [count, terms]: [usize; 2],
) {
    let mut carry = 0;
    for (place, limb) in sum[..2 * count - 1].iter_mut().enumerate() {
        let [left, right] = terms_of_limb(sides, [count, terms], place);
        let total = products.dot(left, right);
        *limb = total as u64 ^ carry;
        carry = (total >> 64) as u64;
    }
    sum[2 * count - 1] = carry;
}

struct Subtraction<'a>(&'a BinaryModulus, Dots<'a>);

impl Subtraction<'_> {
    #[inline(always)]
    fn of_length(self, products: impl Carryless, count: usize) {
        let Subtraction(modulus, Dots { targets, row, columns }) = self;
        let terms = row.len() / count;
        let shift = 64 * count - modulus.degree;
        let mut room: SmallVec<[u64; 32]> = smallvec![0; 4 * count];
        let (sum, other) = room[..4 * count].split_at_mut(2 * count);
        for (target, column) in targets.iter_mut().zip(columns.chunks_exact(row.len())) {
            write_dot(products, sum, [row, column], [count, terms]);
            let (rest, quotient) = sum.split_at_mut(count);
            write_dot(products, other, [quotient, &modulus.reciprocal[..count]], [count, 1]);
            for (limb, correction) in quotient.iter_mut().zip(&other[count..]) {
                *limb ^= correction;
            }
            write_dot(products, other, [quotient, &modulus.divisor[..count]], [count, 1]);
            let mut above = 0;
            for (k, limb) in target[..count].iter_mut().enumerate().rev() {
                let shifted = rest[k] ^ other[k];
                *limb ^= ((u128::from(above) << 64 | u128::from(shifted)) >> (shift % 64)) as u64;
                above = shifted;
            }
        }
    }
}

impl WithCarryless for Subtraction<'_> {
    #[inline(always)]
    fn run(self, products: impl Carryless) {
        // With a constant length, the compiler unrolls the loops over limbs.
        match self.0.limbs() {
            1 => self.of_length(products, 1),
            2 => self.of_length(products, 2),
            count => self.of_length(products, count),
        }
    }
}

impl LimbModulus for BinaryModulus {
    fn limbs(&self) -> usize {
        self.divisor.len()
    }

    fn bits(&self) -> u64 {
        self.degree as u64
    }

    fn add(&self, a: &mut [u64], b: &[u64]) {
        a.iter_mut().zip(b).for_each(|(limb, other)| *limb ^= other);
    }

    fn subtract(&self, a: &mut [u64], b: &[u64]) {
        self.add(a, b);
    }

    /// Euclid's algorithm, with one term of each quotient at a time.
    fn inverse(&self, a: &[u64]) -> Option<Limbs> {
        let mut remainders = [[a, &[0]].concat(), self.polynomial.clone()];
        let mut cofactors = [vec![0; self.limbs() + 1], vec![0; self.limbs() + 1]];
        cofactors[0][0] = 1;
        for _ in paced(0..) {
            let [own, other] = remainders.each_ref().map(|limbs| length(limbs));
            if own <= 1 {
                break;
            }
            if own < other {
                remainders.swap(0, 1);
                cofactors.swap(0, 1);
            }
            for [target, source] in [&mut remainders, &mut cofactors] {
                add_shifted(target, source, own.abs_diff(other));
            }
        }
        (remainders[0][0] == 1).then(|| Limbs::from_slice(&cofactors[0][..self.limbs()]))
    }

    /// Multiplies by x^(K − k), so that a sum is ready for the reduction.
    fn prepare(&self, a: &mut [u64]) {
        let plain = Limbs::from_slice(a);
        a.fill(0);
        add_shifted(a, &plain, 64 * self.limbs() - self.degree);
    }

    fn subtract_dots(&self, dots: Dots) {
        with_carryless(*ARCH, Subtraction(self, dots));
    }

    fn fast_product(&self, _: &Matrix<Limbs>, _: &[&[Limbs]]) -> Option<Vec<Limbs>> {
        None
    }

    fn convolution(&self, a: &[Limbs], b: &[Limbs]) -> Option<Vec<Limbs>> {
        if a.len().min(b.len()) < BINARY_CONVOLUTION_TERMS * self.degree {
            return None;
        }
        let spread = |c: &Limbs| self.by_planes.element(BinaryField::bits_of(c).map(f64::from));
        let [a, b] = [a, b].map(|side| Vec::from_iter(paced(side).map(spread)));
        let packed = |coordinates: &[f64]| {
            let mut limbs = smallvec![0; self.limbs()];
            write_bits(&mut limbs, coordinates.iter().map(|&c| c != 0.0));
            limbs
        };
        Some(paced(&self.by_planes.convolution(&a, &b)?).map(|c| packed(c)).collect())
    }
}

impl Characteristic for BinaryField {
    fn characteristic(&self) -> Integer {
        2.into()
    }

    fn integer(&self, n: &Integer) -> Limbs {
        self.with_coordinates(std::slice::from_ref(n))
    }

    fn dimension(&self) -> usize {
        self.0.degree
    }

    fn with_coordinates(&self, coordinates: &[Integer]) -> Limbs {
        self.of_bits(coordinates.iter().map(Integer::is_odd))
    }
}
