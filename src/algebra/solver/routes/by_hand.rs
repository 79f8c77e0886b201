//! The textbook's methods on stored matrices, and what a teacher reads off their results.

use std::collections::BTreeSet;

use crate::algebra::scalar::{RingName, Scalar, Scalars};
use crate::algebra::solver::{Method, Plan, announce};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::textbook;
use crate::base::matrix::{Matrix, complement};
use crate::base::ring::{Integers, Ring};
use crate::base::steps::{Step, emit, is_recording, note, with_right_side};
use crate::base::symbol::Symbol;

/// By Gauss's method, or else by cofactors. The steps call the matrix by this `name`.
pub fn determinant(a: &StoredMatrix, method: Method, name: &str) -> Scalar {
    match method {
        Method::Gauss => textbook::gauss_determinant(a.ring(), &a.scalars()),
        _ => textbook::cofactor_determinant(a.ring(), &a.scalars(), name),
    }
}

/// By Gauss's method, or else by cofactors.
pub fn adjoint(a: &StoredMatrix, method: Method) -> StoredMatrix {
    let ring = a.ring();
    let entries = a.scalars();
    if method != Method::Gauss {
        return StoredMatrix::new(ring, textbook::cofactor_adjoint(ring, &entries, None));
    }
    let determinant = textbook::gauss_determinant(ring, &entries);
    if determinant.is_zero() {
        note(|| "there is no inverse, so each minor is eliminated on its own".into());
        let adjoint = textbook::cofactor_adjoint(ring, &entries, Some(textbook::gauss_determinant));
        return StoredMatrix::new(ring, adjoint);
    }
    emit(|| Step::new("the adjoint is {} times the inverse").with([&determinant]));
    let n = a.rows();
    let augmented = entries.beside(&Matrix::identity(ring, n));
    let form =
        with_right_side::<Scalar, _>((n, 2 * n), || textbook::gauss_jordan(ring, &augmented, n));
    StoredMatrix::new(ring, form.tail).scaled(&determinant)
}

/// Names for the unknowns of a system that has none.
pub fn numbered_unknowns(count: usize, taken: &BTreeSet<Symbol>) -> Vec<Symbol> {
    Symbol::fresh_family(["x", "u", "v"], count, taken)
}

/// Reports which unknowns are free and what the others are, for a system that was reduced by hand.
/// The `kernel` has a column for each free unknown, whose last entry that is not 0 is in its place.
pub fn show_free_unknowns(
    a: &StoredMatrix,
    plan: Plan,
    names: Option<&[Symbol]>,
    particular: Option<&[Scalar]>,
    kernel: &StoredMatrix,
) {
    if !is_recording() || !plan.is_gaussian(a.shape()) || !a.ring().is_field() {
        return;
    }
    if kernel.columns() == 0 {
        return note(|| "each unknown has a pivot, so none is free".into());
    }
    let ring = kernel.ring();
    let taken =
        RingName::of(ring, a.non_integers().chain(particular.into_iter().flatten())).variables;
    let names = names.map_or_else(|| numbered_unknowns(a.columns(), &taken), <[_]>::to_vec);
    let unknowns = Vec::from_iter(names.into_iter().map(Scalar::variable));
    let place = |j| (0..kernel.rows()).rfind(|&i| !kernel.is_zero_at(i, j));
    let free = Vec::from_iter((0..kernel.columns()).filter_map(place));
    let parameters = Vec::from_iter(free.iter().map(|&i| unknowns[i].clone()));
    emit(|| {
        let verb =
            if free.len() == 1 { "has no pivot, so it is" } else { "have no pivots, so they are" };
        Step::new(format!("{} {verb} free", vec!["{}"; free.len()].join(", "))).with(&parameters)
    });
    for i in complement(&free, kernel.rows()) {
        emit(|| {
            let constant = particular.map_or(&Scalar::ZERO, |x| &x[i]);
            let value = ring.add(constant, &ring.dot(&kernel.row(i), &parameters));
            Step::new("  {} = {}").with([&unknowns[i], &value])
        });
    }
    if particular.is_some() {
        return;
    }
    for j in 0..free.len() {
        emit(|| {
            let values = (0..free.len()).map(|k| format!("{{}} = {}", usize::from(k == j)));
            let text = format!("{} gives", Vec::from_iter(values).join(", "));
            Step::new(text).with(&parameters).showing(&Matrix::column_of(kernel.column(j)))
        });
    }
}

/// Reports how Euclid's algorithm finds the inverse of a residue. Other scalars have no such steps.
pub fn show_inverse(ring: &Scalars, a: &Scalar) {
    let field = &ring.coefficients;
    let Some((modulus, a)) = field.modulus().zip(a.as_integer()).filter(|_| is_recording()) else {
        return;
    };
    announce(&Scalars::RATIONAL, || {
        format!("the inverse of {a} modulo {modulus}, by Euclid's algorithm")
    });
    let found = textbook::extended_euclid(&Integers, modulus, a);
    emit(|| {
        if !found.gcd.is_one() {
            return Step::new("the gcd is {}, not 1, so there is no inverse").with([&found.gcd]);
        }
        let text = "so {} × {} ≡ 1 (mod {}), and the inverse is {}";
        Step::new(text).with([&found.t, a, modulus, &found.t.modulo(modulus)])
    });
}
