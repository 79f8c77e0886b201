//! `crt`: congruences, joined one by one.

use crate::algebra::coefficients::modulo;
use crate::algebra::scalar::Scalars;
use crate::algebra::solver::announce;
use crate::algorithms::textbook::extended_euclid;
use crate::base::error::{Error, Result};
use crate::base::ring::{Bezout, Domain, Euclidean, Integer, Integers, exact};
use crate::base::steps::{Step, emit, is_recording};
use crate::language::builtins::Call;
use crate::language::value::Value;

/// `x ≡ residue (mod modulus)`.
struct Congruence {
    residue: Integer,
    modulus: Integer,
}

impl Congruence {
    fn of(value: &Value) -> Result<Congruence> {
        let (ring, residue) = value.to_scalar()?;
        let parts = ring.coefficients.modulus().zip(residue.as_integer());
        let parts = parts.filter(|_| ring.coefficients.degree() == 1);
        let (modulus, residue) = parts.ok_or_else(|| value.mismatch("a residue, as Mod(2, 3)"))?;
        Ok(Congruence { residue: residue.clone(), modulus: modulus.clone() })
    }

    fn and(&self, other: &Congruence) -> Result<Congruence> {
        let Congruence { residue, modulus } = self;
        let gap = &other.residue - residue;
        emit(|| {
            let text = "x = {} + {} × t, and x ≡ {} (mod {}) then needs {} × t ≡ {} (mod {})";
            let n = &other.modulus;
            Step::new(text).with([residue, modulus, &other.residue, n, modulus, &gap.modulo(n), n])
        });
        let Bezout { gcd, t: inverse, .. } = if is_recording() {
            extended_euclid(&Integers, &other.modulus, modulus)
        } else {
            Integers.bezout(&other.modulus, modulus)
        };
        let multiple = Integers.divide(&gap, &gcd).ok_or_else(|| {
            Error::undefined(format!("this residue contradicts the earlier ones modulo {gcd}"))
        })?;
        let period = exact(&Integers, &other.modulus, &gcd);
        let t = (&multiple * &inverse).modulo(&period);
        emit(|| {
            Step::new("t ≡ {} × {} ≡ {} (mod {})").with([
                &inverse,
                &multiple.modulo(&period),
                &t,
                &period,
            ])
        });
        let joined = Congruence { residue: residue + modulus * t, modulus: modulus * period };
        emit(|| Step::new("x ≡ {} (mod {})").with([&joined.residue, &joined.modulus]));
        Ok(joined)
    }
}

pub fn chinese_remainder(call: &mut Call) -> Result<Value> {
    announce(&Scalars::RATIONAL, || "the congruences are joined one by one".into());
    let mut known: Option<Congruence> = None;
    call.each_other(|given| {
        let next = Congruence::of(&given.value)?;
        known = Some(match &known {
            Some(earlier) => earlier.and(&next)?,
            None => next,
        });
        Ok(())
    })?;
    let Congruence { residue, modulus } =
        known.ok_or_else(|| call.misuse("crt needs at least one residue"))?;
    Ok(Value::scalar(&Scalars::over(modulo(modulus)?), residue.into()))
}
