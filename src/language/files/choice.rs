//! How doubt is settled: one reading is taken, a likely one with a note, and a tie is an error.

use crate::base::error::{Error, Result};
use crate::base::sorting::sort_by_key;

/// One way to read a file, or a part of it.
pub struct Reading<T> {
    pub meaning: T,
    pub is_likely: bool,
    /// Completes "read as".
    pub description: String,
    /// What makes `read` take it.
    pub option: String,
}

impl<T> Reading<T> {
    pub fn new(
        meaning: T,
        description: impl Into<String>,
        option: impl Into<String>,
    ) -> Reading<T> {
        Reading {
            meaning,
            is_likely: false,
            description: description.into(),
            option: option.into(),
        }
    }

    pub fn likely_if(self, is_likely: bool) -> Reading<T> {
        Reading { is_likely, ..self }
    }

    fn offer(&self) -> String {
        format!("{} reads it as {}", self.option, self.description)
    }
}

/// One of the `readings` of the `subject`. There is at least one, and the first stands for the
/// likely one if none is. An error is not yet given a place.
pub fn decide<T>(
    subject: &str,
    mut readings: Vec<Reading<T>>,
    notes: &mut Vec<String>,
) -> Result<T> {
    sort_by_key(&mut readings, |reading| !reading.is_likely);
    if let [first, second, ..] = &readings[..]
        && second.is_likely
    {
        let message = format!("{subject} could be {} or {}", first.description, second.description);
        return Err(Error::invalid(message).with_hint(format!(
            "{}; {}",
            first.offer(),
            second.offer()
        )));
    }
    let taken = readings.remove(0);
    if !readings.is_empty() {
        let offers: Vec<_> = readings.iter().map(Reading::offer).collect();
        notes.push(format!("{subject} is read as {}; {}", taken.description, offers.join("; ")));
    }
    Ok(taken.meaning)
}

/// The position of the one of several `names` that an option asks for.
pub fn named(kind: &str, wanted: &str, names: &[&str]) -> Result<usize> {
    let exactly = names.iter().position(|name| *name == wanted);
    let loosely = || names.iter().position(|name| name.to_lowercase() == wanted.to_lowercase());
    exactly.or_else(loosely).ok_or_else(|| {
        Error::invalid(format!("there is no {kind} {wanted:?}"))
            .with_hint(format!("the file has {}", listed(names)))
    })
}

/// The error for a file with several matrices, of which none was named.
pub fn several(names: &[&str]) -> Error {
    Error::invalid(format!("the file has several matrices: {}", listed(names)))
        .with_hint(format!("name = {:?} picks one", names[0]))
}

/// The first few, in quotes.
pub fn listed(names: &[&str]) -> String {
    const MOST: usize = 12;
    let quoted: Vec<_> = names.iter().take(MOST).map(|name| format!("{name:?}")).collect();
    quoted.join(", ") + if names.len() > MOST { ", …" } else { "" }
}
