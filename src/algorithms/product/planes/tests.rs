use super::choice::{PlaneRing, Route, run};
use super::interpolation::primes_for;
use super::{Adjoined, Planes, Relations, product};
use crate::algorithms::modular::{FloatField, WordField};
use crate::base::context::Random;
use crate::base::matrix::Shape;
use crate::base::ring::{Integer, Integers};

/// No generator, one of degree 3, and the square roots of 2 and of −3.
fn relations() -> [Relations<Integer>; 3] {
    let cubic = Adjoined::of_polynomial(&Integers, &[5, -2, 0, 1].map(Integer::from));
    let root = |overflow: [(usize, usize); 2], square: i64| Adjoined {
        degree: 2,
        overflow: overflow.map(|(from, to)| (from, to, Integer::from(-square))).into(),
    };
    let roots = vec![root([(1, 0), (3, 2)], 2), root([(2, 0), (3, 1)], -3)];
    [Relations::NONE, Relations::new(vec![cubic]), Relations::new(roots)]
}

/// The cells that are not 0, each with its key and its position among the planes of that key.
fn terms<R: PlaneRing>(ring: &R, a: &Planes<R::Element>) -> Vec<(u64, usize, Integer)> {
    let of_key = |(index, &key): (usize, &u64)| {
        a.of_key(index).iter().enumerate().map(move |(k, cell)| (key, k, ring.lift(cell)))
    };
    let all = a.keys.iter().enumerate().flat_map(of_key);
    let mut terms = Vec::from_iter(all.filter(|term| !term.2.is_zero()));
    terms.sort_unstable();
    terms
}

fn routes_agree<R: PlaneRing>(ring: &R, bits: u64) {
    let random = &mut Random::from_seed(bits);
    for (relations, side, count) in
        relations().iter().flat_map(|r| [(r, 1, 40), (r, 3, 1), (r, 9, 5)])
    {
        let relations = relations.map(|c| ring.project(c));
        let degree = relations.degree();
        let mut draw = |shape: Shape, is_extreme: bool| {
            let keys = Vec::from_iter((0..count).rev().map(|k| k + k / 3));
            let mut planes = Planes::filled(shape, degree, keys, ring.zero());
            for cell in &mut planes.cells {
                let offset = if is_extreme { 0 } else { random.below(2 << bits) as i64 };
                *cell = ring.project(&((1 << bits) - 1 - offset).into());
            }
            planes
        };
        for is_extreme in [false, true] {
            let a = draw(Shape::new(side, side + 1), is_extreme);
            let b = draw(Shape::new(side + 1, side + 2), is_extreme);
            let by = |route| terms(ring, &run(ring, &relations, [&a, &b], route));
            let expected = by(Route::Pairs);
            assert!(!expected.is_empty());
            assert_eq!(by(Route::Kronecker), expected);
            assert_eq!(terms(ring, &product(ring, &relations, &a, &b)), expected);
            if let Some(primes) = primes_for(ring.bits(&a) + ring.bits(&b) + 13) {
                assert_eq!(by(Route::Interpolation(primes)), expected);
            }
        }
    }
}

#[test]
fn every_route_gives_the_same_planes() {
    for bits in [3, 7, 8, 9, 16, 19, 20, 21, 25, 60] {
        routes_agree(&Integers, bits);
    }
    for p in [3, 31, 65521, 16777213] {
        routes_agree(&FloatField::new(p), 29);
    }
    routes_agree(&WordField::fitting(&((1i64 << 61) - 1).into()).unwrap(), 60);
}
