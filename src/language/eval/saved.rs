//! Files of saved variables, in every format that there has been.

use std::sync::Arc;

use super::scopes::Scopes;
use crate::base::error::{Error, Result, Source, Span};
use crate::base::symbol::Symbol;
use crate::language::builtins::{self, SAVED_HEADER, SAVED_VERSION};
use crate::language::value::Value;

/// In format 1, any other name that stands alone is an indeterminate.
const BUILTINS_OF_FORMAT_1: &str = "\
    GF Matrix Mod Rational Zmod abs add_row adj adj_factors adjoint adjugate append approx \
    assert bezout binomial charpoly clear coeff cofactor colspace columns companion compare \
    count cross crt degree denominator det diag diff diophantine eigenvalues eigenvectors \
    exercise exit eye factor floor frobenius gcd gram_schmidt groebner growth help hilbert hnf \
    inv isolve isprime jordan kernel kron latex lcm len lesson lift list lll lu map matrix max \
    methods min minor minpoly mul ncols nrows nullspace numerator ones plot points print prod \
    quit random rank read record resultant ring root roots rows rref run save scale_row seed snf \
    solve spy sqrt steps subs sum swap_rows symbolic time trace transpose vandermonde vars write \
    zeros";

/// The format of a saved file, or `None` for any other text. One that this version cannot open is
/// an error.
pub fn saved_format(source: &Arc<Source>) -> Result<Option<u32>> {
    let Some(version) = source.text.lines().next().and_then(|line| line.strip_prefix(SAVED_HEADER))
    else {
        return Ok(None);
    };
    match version.trim().parse() {
        Ok(format @ 1..=SAVED_VERSION) => Ok(Some(format)),
        _ => Err(Error::unsupported("these variables were saved by a later version of cofactor")
            .at(source, Span::default())),
    }
}

/// What a saved value sees: no variable, and no builtin that is newer than its file.
pub fn scopes_for(format: u32) -> Scopes {
    let mut scopes = Scopes::default();
    if format == 1 {
        let known: Vec<_> = BUILTINS_OF_FORMAT_1.split(' ').collect();
        for name in builtins::names().filter(|name| !known.contains(name)).map(Symbol::new) {
            *scopes.slot(name, true) = Value::variable(name);
        }
    }
    scopes
}
