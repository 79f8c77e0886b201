//! What parts the cells. Every dialect that the signs allow is tried on the last lines, which are
//! data whatever a title holds.

use std::cmp::Reverse;

use super::candidates::candidates;
use super::dialect::Dialect;
use super::split::Line;
use super::trial::Trial;
use crate::base::error::Result;
use crate::base::sorting::sort_by_key;
use crate::language::files::Reader;
use crate::language::files::choice::decide;

const SAMPLE_LINES: usize = 40;
const SAMPLE_BYTES: usize = 1 << 18;

/// The last lines that are neither comments nor blank.
fn sample<'t>(lines: &[Line<'t>]) -> Vec<Line<'t>> {
    let mut sample = Vec::new();
    let mut bytes = 0;
    for line in lines.iter().rev() {
        let is_long_enough = bytes > SAMPLE_BYTES && sample.len() > 1;
        if is_long_enough || sample.len() == SAMPLE_LINES {
            break;
        }
        if !line.is_comment && !line.text.trim().is_empty() {
            bytes += line.text.len();
            sample.push(*line);
        }
    }
    sample.reverse();
    sample
}

/// The lines of the sample that are most surely data.
fn data_lines<'t>(sample: &[Line<'t>]) -> Vec<&'t str> {
    let mut texts: Vec<&str> = sample.iter().map(|line| line.text).collect();
    // A remark below the table says nothing of its signs.
    let has_digits = |text: &&str| text.contains(|c: char| c.is_ascii_digit());
    if let Some(last) = texts.iter().rposition(has_digits) {
        texts.truncate(last + 1);
    }
    // The earlier half may be titles, but two lines without letters are both data.
    let has_letters = texts.iter().any(|text| text.contains(char::is_alphabetic));
    let skipped = if texts.len() == 2 && !has_letters { 0 } else { texts.len() / 2 };
    texts.split_off(skipped)
}

impl Reader<'_> {
    pub(super) fn dialect(&mut self, lines: &[Line]) -> Result<Dialect> {
        let sample = sample(lines);
        let mut dialects = candidates(&data_lines(&sample), self.options.decimal);
        if let Some(delimiter) = self.options.delimiter {
            dialects.retain(|dialect| dialect.delimiter == delimiter);
            dialects.push(Dialect::plain(delimiter));
            dialects.dedup();
        }
        match dialects[..] {
            [only] => Ok(only),
            _ => self.best_of(&dialects, &sample),
        }
    }

    fn best_of(&mut self, dialects: &[Dialect], sample: &[Line]) -> Result<Dialect> {
        let trial = |&dialect| Trial::new(dialect, sample, self.options.decimal);
        let mut trials: Vec<_> = dialects.iter().map(trial).collect();
        sort_by_key(&mut trials, |trial| Reverse((trial.lines, trial.is_even)));
        let (best, others) = trials.split_first().expect("spaces are always a candidate");

        let is_open = self.options.delimiter.is_none() && best.lines > 0;
        let rival = others.iter().find(|other| is_open && best.has_rival(other));
        // Two tabs may hold an empty cell, which spaces would swallow.
        let swallows_cells = dialects[0].delimiter == '\t'
            && best.dialect.delimiter == ' '
            && sample.iter().any(|line| line.text.trim().contains("\t\t"));
        let mut readings = vec![best.dialect.reading()];
        if let Some(rival) = rival {
            readings.push(rival.dialect.reading());
        } else if best.dialect.has_bar && best.rows.iter().any(|row| row.len() > 2) {
            self.notes.push("the | is read as the bar of an augmented matrix".into());
        } else if swallows_cells {
            readings.push(dialects[0].reading());
        }
        decide("the text", readings, &mut self.notes)
    }
}
