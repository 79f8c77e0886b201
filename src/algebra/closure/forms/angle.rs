//! The angle that has a given cosine, exactly or in digits.

use super::form::{Form, Forms};
use super::functions::cos;
use crate::algebra::closure::tower::pi;
use crate::algebra::coefficients::ball::refined;
use crate::algebra::coefficients::{Complex, Number};
use crate::base::error::Result;
use crate::base::ring::{Integer, RATIONALS, Rational, Ring, exact};

/// Exact angles are sought among the multiples of π over this.
const PARTS_OF_PI: i64 = 12;

/// The angle from 0 to π, if it is a multiple of 15 degrees.
pub fn exact_angle(cosine: &Form) -> Result<Option<Form>> {
    for k in 0..=PARTS_OF_PI {
        let share = Form::rational(RATIONALS.fraction(&k.into(), &PARTS_OF_PI.into()).into());
        let angle = Forms.mul(&share, &Form::variable(pi()));
        if cos(&angle)? == *cosine {
            return Ok(Some(angle));
        }
    }
    Ok(None)
}

/// The angle from 0 to π for a real cosine that has digits, rounded as `approx` rounds.
pub fn rounded_angle(cosine: &Form, digits: usize) -> Rational {
    if *cosine == Form::ONE {
        return RATIONALS.zero();
    }
    // The angle is above 0, and the one border that digits could not pass is tested exactly.
    refined(|balls| {
        let angle = balls.arccos(&cosine.enclose(balls)?)?;
        let centre = &angle.centre[0];
        let unit = Integer::ONE << balls.precision;
        // Digits that the precision cannot hold are not worth rounding.
        if *centre <= angle.radius || balls.precision < 3 * digits as u64 {
            return None;
        }
        let [lower, upper] = [centre - &angle.radius, centre + &angle.radius].map(|end| {
            let end = Number::from(RATIONALS.fraction(&end, &unit));
            Complex::rational(&end).rounded(digits).as_rational().expect("it is real").into_owned()
        });
        // The cosine of a closed form can put the angle just on the border between the two.
        let border = exact(&RATIONALS, &RATIONALS.add(&lower, &upper), &Integer::from(2).into());
        let is_on_border =
            || cos(&Form::rational(border.into())).is_ok_and(|other| other == *cosine);
        (lower == upper || cosine.as_element().is_none() && is_on_border()).then_some(upper)
    })
}
