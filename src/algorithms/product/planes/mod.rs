//! The product of matrices over any ring of the form R\[y₁, …, yₘ, α₁, …, αₖ\], where each generator α
//! is a root of a monic polynomial. A matrix is a stack of planes over R, one for each product of a
//! monomial in the y and a monomial of the basis in the α.
//!
//! [`stack`] has the storage and [`relations`] the generators. [`pairs`], [`interpolation`] and
//! [`kronecker`] are the ways down to products over R, for few, more and many planes. [`choice`] picks
//! one by its [`costs`].

mod choice;
mod costs;
mod floats;
mod interpolation;
mod kronecker;
mod pairs;
mod relations;
mod stack;

pub use choice::product;
pub use interpolation::toeplitz_product;
pub use relations::{Adjoined, Relations};
pub use stack::Planes;

#[cfg(test)]
mod tests;
