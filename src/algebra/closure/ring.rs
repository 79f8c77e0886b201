//! The closure as a kind of coefficient.

use std::any::Any;
use std::cell::Cell;
use std::collections::BTreeSet;
use std::sync::Arc;

use super::forms::{Form, Forms, Periods};
use super::tower::SmallTower;
use crate::algebra::coefficients::{
    Coefficients, ComplexField, General, Generator, InPowers, Kind, Meeting, MonomialBasis, Number,
    Poly, Rationals, Splitting, TakeCoordinate,
};
use crate::base::context::{paced, with_flag};
use crate::base::ring::{Domain, Integer, Rational, Residues, Ring};
use crate::base::symbol::Symbol;

thread_local! {
    static IGNORES_PERIODS: Cell<bool> = const { Cell::new(false) };
}

/// Runs `work` as if no closure had zero divisors. Dividing by one still fails, but one may be taken for a
/// pivot, so the caller must check the answer.
pub fn as_if_field<T>(work: impl FnOnce() -> T) -> T {
    with_flag(&IGNORES_PERIODS, true, work)
}

#[derive(Clone, Debug, Default)]
pub struct Closure {
    pub held: BTreeSet<Symbol>,
    /// Those of them that stand for integers.
    pub integers: BTreeSet<Symbol>,
    /// Powers with a root of unity in a base, such as `(-2)^n`, make zero divisors.
    pub periods: Periods,
    /// Fields of one root each, whose generators have short names for printing.
    pub aliases: Vec<Coefficients>,
}

impl Closure {
    pub fn of(ring: &Coefficients) -> Option<&Closure> {
        ring.kind().as_kind()
    }

    pub fn coefficients(self) -> Coefficients {
        Coefficients::of_kind(Arc::new(self))
    }

    /// The least one that holds these forms.
    pub fn holding(forms: &[Form]) -> Closure {
        let mut closure = Closure::default();
        for form in paced(forms) {
            closure.held.extend(form.held_names());
            closure.integers.extend(form.integer_names());
            closure.periods.add_form(form);
        }
        closure
    }

    /// The least one that holds both rings, of characteristic 0.
    pub fn around(rings: [&Coefficients; 2]) -> Closure {
        let mut common = Closure::default();
        for closure in rings.into_iter().filter_map(Closure::of) {
            common.held.extend(&closure.held);
            common.integers.extend(&closure.integers);
            common.periods.merge(&closure.periods);
        }
        common
    }
}

/// A rational stays as it is.
pub fn number_of_form(form: Form) -> Number {
    match form.as_rational() {
        Some(q) => q.clone(),
        None => Number::general(form),
    }
}

/// For a number of the closure.
pub fn form_of_number(number: &Number) -> Form {
    match number.as_general() {
        Some(general) => as_form(general).clone(),
        None => Form::rational(number.clone()),
    }
}

pub fn as_form(general: &dyn General) -> &Form {
    (general as &dyn Any).downcast_ref().expect("forms are the only general numbers")
}

macro_rules! operation {
    ($name:ident) => {
        fn $name(&self, a: &Number, b: &Number) -> Number {
            number_of_form(Forms.$name(&form_of_number(a), &form_of_number(b)))
        }
    };
}

impl Kind for Closure {
    fn prime_residues(&self) -> Option<&Residues> {
        None
    }

    fn is_field(&self) -> bool {
        self.periods.orders.is_empty() || IGNORES_PERIODS.get()
    }

    fn degree(&self) -> usize {
        1
    }

    fn named_numbers(&self) -> Vec<(Symbol, Number)> {
        Vec::new()
    }

    fn defining_polynomial(&self) -> Option<&[Integer]> {
        None
    }

    fn in_complex_numbers(&self) -> Option<&dyn ComplexField> {
        // Its other numbers know their own digits.
        Some(&Rationals)
    }

    fn held_names(&self) -> Option<&BTreeSet<Symbol>> {
        Some(&self.held)
    }

    fn generator(&self) -> Option<Generator<'_>> {
        None
    }

    fn with_generator_named(&self, _: &str) -> Option<Arc<dyn Kind>> {
        None
    }

    fn description(&self) -> String {
        "roots and closed forms".into()
    }

    fn equals(&self, other: &dyn Kind) -> bool {
        let Some(other) = other.as_kind::<Closure>() else { return false };
        self.held == other.held && self.integers == other.integers && self.periods == other.periods
    }

    fn meet(&self, _: &dyn Kind) -> Meeting {
        Meeting::Unknown
    }

    fn gcd_elsewhere(&self, sides: [&Poly; 2]) -> Option<Poly> {
        self.gcd_in_axes(sides)
    }

    fn splitting(&self, numbers: &mut dyn Iterator<Item = &Number>) -> Option<Box<dyn Splitting>> {
        let forms = numbers.filter_map(Number::as_general).map(as_form);
        let elements: Vec<_> = forms.map(Form::as_element).collect::<Option<_>>()?;
        if elements.is_empty() {
            return Some(InPowers::boxed(None));
        }
        Some(Box::new(SmallTower::holding(&elements)?))
    }

    operation!(add);
    operation!(sub);
    operation!(mul);

    fn divide(&self, a: &Number, b: &Number) -> Option<Number> {
        Forms.divide(&form_of_number(a), &form_of_number(b)).map(number_of_form)
    }
}

impl Splitting for SmallTower {
    fn basis(&self) -> &MonomialBasis {
        &self.basis
    }

    fn split(&self, number: &Number, take: TakeCoordinate) {
        let form = form_of_number(number);
        self.split(form.as_element().expect("the tower holds the number"), take);
    }

    fn join(&self, coordinates: Vec<Rational>) -> Number {
        number_of_form(self.join(coordinates).into())
    }
}

impl Coefficients {
    /// Those of its integer names that are printed in an angle, as n is in `cos(n*pi/2)`.
    pub fn hidden_integer_names(&self) -> Vec<&'static str> {
        let Some(closure) = Closure::of(self) else { return Vec::new() };
        let is_hidden = |name: &&Symbol| closure.periods.orders.get(name) != Some(&2);
        closure.integers.iter().filter(is_hidden).map(|name| name.name()).collect()
    }

    /// For a closure, the indeterminates that stand for integers.
    pub fn integer_names(&self) -> Vec<&'static str> {
        Closure::of(self)
            .into_iter()
            .flat_map(|closure| &closure.integers)
            .map(|name| name.name())
            .collect()
    }
}
