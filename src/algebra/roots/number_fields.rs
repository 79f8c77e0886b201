//! Factors of polynomials over the number field that some algebraic numbers generate.

use crate::algebra::closure::{Form, Forms, form_of, scalars_of};
use crate::algebra::coefficients::{Conjugates, Number};
use crate::algebra::factoring::scalars::{Factors, factor, integer_coefficients};
use crate::algebra::scalar::{RingName, Scalar, Scalars};
use crate::base::context::uncounted;
use crate::base::error::{Error, Result};
use crate::base::ring::{Ring, horner, sum};
use crate::base::symbol::Symbol;

const QQ: &Scalars = &Scalars::RATIONAL;

/// One number that generates the same field as all of these, with its minimal polynomial. All but finitely many
/// combinations of two do.
fn primitive_element(numbers: &[Form]) -> (Form, Vec<Scalar>) {
    let minimal = |a: &Form| a.minimal_polynomial().expect("the numbers are algebraic");
    let mut generator = Form::ZERO;
    for number in numbers {
        let mut candidate = generator.clone();
        while [&generator, number].iter().any(|a| a.in_powers_of(&candidate).is_none()) {
            candidate = Forms.add(&candidate, number);
        }
        generator = candidate;
    }
    let polynomial = minimal(&generator);
    (generator, polynomial)
}

/// The factors of a polynomial or a fraction, over the field of its coefficients and of the numbers `over`. They
/// come with the ring that they are in.
pub fn factor_over(ring: &Scalars, a: &Scalar, over: &[Form]) -> Result<(Scalars, Factors)> {
    let name = RingName::of(ring, [a]);
    let is_algebraic = ring.coefficients.is_complex() && a.has_algebraic_coefficients();
    if !over.is_empty() && name.variables.is_empty() {
        return Err(Error::unsupported("only a polynomial is factored over a number field"));
    }
    if over.is_empty() && !ring.coefficients.is_closure() || name.variables.is_empty() {
        return Ok((ring.clone(), factor(ring, a)?));
    }
    if !is_algebraic {
        return Err(Error::unsupported(format!(
            "cannot factor in {name}: the coefficients must be algebraic numbers"
        )));
    }
    uncounted(|| {
        let as_form = |c: &Number| form_of(ring, &c.clone().into());
        let own = a.numbers().map(as_form).collect::<Result<Vec<_>>>()?;
        let (generator, minimal) = primitive_element(&[over, &own].concat());
        if minimal.len() == 2 {
            return Ok((QQ.clone(), factor(QQ, a)?));
        }
        let x = Symbol::new("x");
        let whole = integer_coefficients(&QQ.normal(&QQ.polynomial(x, &minimal)), x);
        let field = Scalars::over(Conjugates::new(whole).abstract_field());
        let into_field = |c: &Number| {
            let form = as_form(c).expect("it was one before");
            Number::from(form.in_powers_of(&generator).expect("the field holds each coefficient"))
        };
        let fraction = a.as_fraction();
        let [top, bottom] = [fraction.numerator(), fraction.denominator()]
            .map(|p| Scalar::from(field.polynomials().map(p, into_field)));
        let Factors { unit, powers } = factor(&field, &field.quotient(&top, &bottom)?)?;
        let back = |f: &Scalar| {
            let term = |(monomial, c): &(_, Number)| {
                let coordinates =
                    c.coordinates().into_owned().into_iter().map(|q| Form::rational(q.into()));
                let monomial = form_of(QQ, &Scalar::term(Clone::clone(monomial), Number::ONE))?;
                Ok(Forms.mul(&horner(&Forms, coordinates, &generator), &monomial))
            };
            Ok(sum(
                &Forms,
                f.as_fraction().numerator().terms().iter().map(term).collect::<Result<Vec<_>>>()?,
            ))
        };
        let forms =
            powers.iter().map(|(f, _)| f).chain([&unit]).map(back).collect::<Result<Vec<_>>>()?;
        let (ring, mut scalars) = scalars_of(&forms);
        let unit = scalars.pop().expect("it was put last");
        let powers = scalars.into_iter().zip(powers.into_iter().map(|(_, k)| k)).collect();
        Ok((ring, Factors { unit, powers }))
    })
}
