//! Integers from their digits, and the elements of finite fields as integers.

use crate::algebra::coefficients::Coefficients;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::{checkpoint, uncounted};
use crate::base::error::{Error, Result};
use crate::base::ring::Integer;
use crate::language::builtins::{Builtin, Call, Run::Values};
use crate::language::value::Value;

pub const INTEGER: Builtin = Builtin {
    signature: "integer(text, base = 10)",
    summary: "The integer with these digits, in a base from 2 to 36.",
    details: "Letters of either case are the digits from 10 on. A sign, underscores and the base's \
              own prefix 0b, 0o or 0x are allowed. Without a base, such a prefix names it.",
    keywords: "hexadecimal binary octal radix parse",
    examples: &[("integer(\"1b\", 16)", "27"), ("integer(\"-0b101\")", "-5")],
    run: Values(integer),
    ..Builtin::USUAL
};

pub const FROM_INTEGER: Builtin = Builtin {
    signature: "from_integer(n, F)",
    summary: "The element of the finite field F whose coefficients are the digits of n in base p.",
    details: "So a byte is an element of GF(256). It works entry by entry.",
    examples: &[("from_integer([2, 7], GF(8))", "Mod([a, a^2 + a + 1], GF(8))")],
    run: Values(from_integer),
    ..Builtin::USUAL
};

pub const TO_INTEGER: Builtin = Builtin {
    signature: "to_integer(v)",
    summary: "The integer whose digits in base p are the coefficients of an element of a finite field.",
    details: "It undoes from_integer, entry by entry.",
    examples: &[("to_integer(Mod(a^3, GF(8)))", "3")],
    run: Values(|call| call.get("v", |v| v.map_scalars(&mut to_integer))),
    ..Builtin::USUAL
};

const PREFIXES: [(&str, u32); 3] = [("0b", 2), ("0o", 8), ("0x", 16)];

fn integer(call: &mut Call) -> Result<Value> {
    let base = call.option("base", |base| base.to_size_within(2..=36))?;
    call.get("text", |text| {
        let text = text.to_text()?.trim().to_lowercase();
        let unsigned = text.strip_prefix(['-', '−', '+']).unwrap_or(&text);
        let is_allowed = |own: u32| base.is_none_or(|base| base as u32 == own);
        let prefixed = PREFIXES
            .iter()
            .filter(|prefix| is_allowed(prefix.1))
            .find_map(|&(prefix, base)| Some((unsigned.strip_prefix(prefix)?, base)));
        let (digits, base) = prefixed.unwrap_or((unsigned, base.unwrap_or(10) as u32));
        let digit = |c: char| {
            let refusal = || Error::invalid(format!("{c:?} is no digit in base {base}"));
            c.to_digit(base).ok_or_else(refusal)
        };
        let digits = digits.chars().filter(|&c| c != '_').map(digit).collect::<Result<Vec<_>>>()?;
        if digits.is_empty() {
            return Err(Error::invalid("this text has no digits"));
        }
        let size = uncounted(|| of_digits(&digits, &base.into()));
        Ok(Value::integer(if text.starts_with(['-', '−']) { -size } else { size }))
    })
}

/// By halves, so that a long text takes no quadratic time.
fn of_digits(digits: &[u32], base: &Integer) -> Integer {
    if let [digit] = digits {
        return (*digit).into();
    }
    checkpoint();
    let (high, low) = digits.split_at(digits.len() / 2);
    of_digits(high, base) * base.pow(low.len()) + of_digits(low, base)
}

fn from_integer(call: &mut Call) -> Result<Value> {
    let field = call.get("F", crate::language::builtins::arguments::fields::finite_ring)?;
    let order = field.order().expect("the ring is finite");
    let ring = Scalars::over(field);
    let mut element = |entry: &Value| match entry.as_integer() {
        Some(n) if !n.is_negative() && *n < order => {
            Ok(Value::scalar(&ring, ring.coefficients.element_numbered(n).into()))
        }
        _ => Err(entry.mismatch(&format!("an integer from 0 to {}", &order - Integer::ONE))),
    };
    call.get("n", |n| n.map_scalars(&mut element))
}

fn to_integer(entry: &Value) -> Result<Value> {
    match entry.to_scalar()? {
        (ring, Scalar::Number(number)) if !ring.coefficients.has_characteristic_zero() => {
            Ok(Value::integer(ring.coefficients.number_of(number)))
        }
        _ => Err(entry.mismatch("an element of a finite field")),
    }
}

/// The note for integers that are taken modulo p, where they could number the elements of GF(pᵏ).
pub fn on_numbered_elements(value: &Value, field: &Coefficients) -> Option<String> {
    let name = field.field_call()?;
    let prime = field.modulus()?;
    let order = field.order()?;
    let entries = value.entries_without_repeated_zeros().ok()?;
    if !entries.ring.coefficients.is_rationals() {
        return None;
    }
    let integers: Vec<_> = entries.entries.iter().map(Scalar::as_integer).collect::<Option<_>>()?;
    let could_number = integers.iter().all(|&n| !n.is_negative() && *n < order);
    let reduced = integers.iter().find(|&&n| n >= prime).filter(|_| could_number)?;
    Some(format!(
        "{reduced} is taken modulo {prime}; from_integer(v, {name}) takes the digits of each integer \
         for the coefficients"
    ))
}
