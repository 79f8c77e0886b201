//! The roots of unity in the order in which transforms take them.
//!
//! Block b of any level holds a residue modulo xᵐ − w², where w is root b. It splits into blocks 2b
//! and 2b + 1, modulo x^(m/2) ∓ w. So one table serves every length.

use std::array::from_fn;
use std::sync::{Arc, Mutex, PoisonError};

use super::lanes::{LANES, Vector};
use super::prime::{Factor, MOST_PRIMES, PRIMES, Prime};
use crate::base::context::paced;

/// The terms in a square of vectors, which is transposed for the last three levels.
pub const TILE: usize = LANES * LANES;

/// The roots of those levels: one, two and four for each row of a tile.
pub type TileRoots = [Factor<Vector>; LANES - 1];

pub struct Roots {
    pub prime: Prime,
    /// For the blocks of two vectors or more.
    pub of_blocks: Vec<Factor<u32>>,
    pub of_tiles: Vec<TileRoots>,
}

impl Roots {
    /// Those of prime `index`, for transforms up to this `length`.
    pub fn shared(index: usize, length: usize) -> Arc<Roots> {
        static KNOWN: Mutex<[Option<Arc<Roots>>; MOST_PRIMES]> =
            Mutex::new([const { None }; MOST_PRIMES]);
        let known = || KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        let enough = known()[index].clone().filter(|roots| roots.of_tiles.len() * TILE >= length);
        enough.unwrap_or_else(|| {
            let roots = Arc::new(Roots::new(PRIMES[index], length));
            known()[index] = Some(roots.clone());
            roots
        })
    }

    fn new(prime: Prime, length: usize) -> Roots {
        let all = in_reversed_order(prime, length / 2);
        let of_tile = |tile: usize| {
            from_fn(|k| {
                let per_row = 1 << (k + 1).ilog2();
                let index = |row| (tile * LANES + row) * per_row + k + 1 - per_row;
                let factors: [_; LANES] = from_fn(|row| prime.factor(all[index(row)]));
                Factor {
                    value: Vector(factors.map(|factor| factor.value)),
                    quotient: Vector(factors.map(|factor| factor.quotient)),
                }
            })
        };
        Roots {
            prime,
            of_blocks: all[..length / (2 * LANES)].iter().map(|&w| prime.factor(w)).collect(),
            of_tiles: paced(0..length / TILE).map(of_tile).collect(),
        }
    }
}

/// The first `count` powers of a root of order 2·`count`, by the reversed bits of their exponents.
fn in_reversed_order(prime: Prime, count: usize) -> Vec<u32> {
    let group = prime.0 - 1;
    let non_square = (2..).find(|&g| prime.power(g, group / 2) == group).expect("half are such");
    let mut roots = vec![1];
    while roots.len() < count {
        let root = prime.power(non_square, group / (4 * roots.len() as u32));
        for k in paced(0..roots.len()) {
            roots.push(prime.mul(roots[k], root));
        }
    }
    roots
}
