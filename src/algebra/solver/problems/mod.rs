//! A file per problem, each with a ladder that chooses a route and a `match` that runs it.

pub mod adjoint;
pub mod charpoly;
pub mod determinant;
pub mod division;
pub mod elimination;
pub mod minimal;
pub mod power;
pub mod product;
pub mod rank;
pub mod systems;
