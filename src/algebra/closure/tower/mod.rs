//! Algebraic numbers, and roots of polynomials with parameters.
//!
//! An element carries the tower of fields that it lies in, over the rational functions. Two towers
//! are joined only when their elements meet, and then only the generators in use take part.

mod adjoining;
mod arithmetic;
mod basis;
mod calculus;
mod conjugation;
mod coordinates;
mod element;
mod enclosure;
mod factors;
mod field;
mod generators;
mod images;
mod levels;
mod memory;
mod minimal;
mod norms;
mod orbits;
mod places;
mod radicals;
mod rewriting;
mod roots;
mod surds;
mod symbolic_radicals;
mod unity;

pub use basis::SmallTower;
pub use calculus::{constant_part, derivative, leading_term};
pub use conjugation::{conjugate, is_positive, is_real, real_and_imaginary};
pub use element::{Definition, Element, Generator, QQ, listed, pi};
pub use enclosure::enclose;
pub use field::{Elements, modulo_a_prime, together};
pub use images::{image, of_function};
pub use norms::minimal_polynomial;
pub use orbits::{Combination, without_orbits};
pub use radicals::{modulus, rational_power};
pub use rewriting::{as_one_root, has_complex_root, without_complex_roots};
pub use roots::{principal_root, roots};
pub use surds::Surd;
pub use symbolic_radicals::square_root;
pub use unity::{half_turns, on_unit_circle, order_as_root_of_unity};
