//! The p-adic lifting of a solution from one inverse modulo a prime.

pub mod dixon;
pub mod operator;
