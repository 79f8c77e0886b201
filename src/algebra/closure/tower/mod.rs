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
mod cyclotomic;
mod element;
mod enclosure;
mod exponents;
mod factors;
mod field;
mod galois;
mod generators;
mod identity;
mod images;
mod levels;
mod memory;
mod minimal;
mod monomials;
mod norms;
mod orbits;
mod places;
mod radicals;
mod recognition;
mod rewriting;
mod roots;
mod squares;
mod subfields;
mod surds;
mod symbolic_radicals;
mod unity;

pub use arithmetic::ambiguity;
pub use basis::SmallTower;
pub use calculus::{constant_part, derivative, leading_term};
pub use conjugation::{conjugate, hangs_on_a_sign, is_positive, is_real, real_and_imaginary};
pub use cyclotomic::lcm;
pub use element::{Definition, Element, Generator, QQ, Tower, listed, pi};
pub use enclosure::{enclose, enclose_defined};
pub use field::{Elements, modulo_a_prime, product_of_powers, together};
pub use images::{image, of_function};
pub use norms::{alternative, in_powers, minimal_polynomial, primitive_polynomial, unknown};
pub use orbits::{Combination, without_orbits};
pub use radicals::{modulus, rational_power};
pub use rewriting::{as_one_root, has_complex_root, may_have_short_parts, without_complex_roots};
pub use roots::{irreducible_factors, principal_root, roots_of_irreducible};
pub use subfields::coefficient_of_power;
pub use surds::Surd;
pub use symbolic_radicals::{absolute_value, either_square_root, square_root};
pub use unity::{half_turns, on_unit_circle, order_as_root_of_unity, root_of_unity};
