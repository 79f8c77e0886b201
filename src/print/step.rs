//! The words of one step.

use super::scalar::{Notation, abridged, is_sum};
use crate::scalar::{Scalar, Scalars};
use crate::steps::Step;

/// Each value gets about `room` characters.
pub fn step_text(notation: Notation, ring: &Scalars, step: &Step<Scalar>, room: usize) -> String {
    let pieces: Vec<_> = step.text.split("{}").collect();
    let mut text = notation.prose(pieces[0]);
    for (value, around) in step.values.iter().zip(pieces.windows(2)) {
        let is_operand =
            around[0].trim_end().ends_with(['×', '/', '−']) || around[1].starts_with(" ×");
        let shown = abridged(notation, ring, value, room).text;
        let is_divisor = around[0].ends_with("/ ")
            && shown.contains(|c: char| !c.is_ascii_digit())
            && value.as_variable().is_none();
        let is_compound = is_sum(value) || shown.starts_with('-') || is_divisor;
        text += &notation.formula(&if is_operand && is_compound {
            notation.parenthesised(&shown)
        } else {
            shown
        });
        text += &notation.prose(around[1]);
    }
    text
}
