//! A factorisation, written as the product that it is.

use super::scalar::{Notation, abridged, is_sum};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::language::value::{Record, Value, Vector};

/// The ring and the text, for a record with `.unit`, `.factors` and `.powers`.
pub fn product(notation: Notation, record: &Record) -> (Scalars, String) {
    let items = |name| record.field(name).and_then(|list| list.items().ok()).unwrap_or_default();
    // The unit and the factors may each lie in a smaller ring than they do together.
    let all = [Vec::from_iter(record.field("unit").cloned()), items("factors")].concat();
    let Ok(Vector { ring, entries }) = Value::list(all).to_vector() else {
        return Default::default();
    };
    let ring = &ring;
    let (unit, factors) = entries.split_first().expect("a product has a unit");
    let text = |a: &Scalar| abridged(notation, ring, a, usize::MAX).text;
    let powers = items("powers");
    let is_alone = factors.len() == 1 && unit.is_one();
    let side = |sign: i64| -> Vec<String> {
        let power = |(factor, power): (&Scalar, &Value)| {
            let k = power.as_integer()?.to_i64()? * sign;
            let is_bare = !is_sum(factor) || is_alone && k == 1 && sign == 1;
            let base = if is_bare { text(factor) } else { notation.parenthesised(&text(factor)) };
            (k > 0).then(|| base + &notation.exponent(k as u64))
        };
        factors.iter().zip(&powers).filter_map(power).collect()
    };
    let (top, bottom) = ring.parts(unit);
    let mut above = side(1);
    let mut below = side(-1);
    let is_grouped = is_sum(&top) && !factors.is_empty();
    let top = if is_grouped { notation.parenthesised(&text(&top)) } else { text(&top) };
    let (sign, size) = top.split_at(usize::from(top.starts_with('-')));
    above.splice(..0, (size != "1" || above.is_empty()).then(|| size.into()));
    below.splice(..0, (!bottom.is_one()).then(|| text(&bottom)));
    let joined = |parts: &[String]| parts.join(notation.between_factors());
    let quotient = match below.len() {
        0 => joined(&above),
        count => notation.quotient(&joined(&above), &joined(&below), count > 1),
    };
    (ring.clone(), format!("{sign}{quotient}"))
}
