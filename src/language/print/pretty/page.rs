//! The room that a value may take, and the record of what had to be left out.

use textwrap::core::display_width;

use crate::algebra::scalar::{Scalar, Scalars};
use crate::language::print::{Style, scalar};

/// The columns and lines that a value may take.
#[derive(Clone, Copy)]
pub struct Room {
    pub width: usize,
    pub height: usize,
}

impl Room {
    pub const BOUNDLESS: Room = Room { width: usize::MAX >> 2, height: usize::MAX >> 2 };
    /// No value is asked to be narrower than this.
    pub const NARROWEST: usize = 16;

    pub fn beside(self, text: &str) -> Room {
        Room { width: self.width.saturating_sub(display_width(text)).max(Room::NARROWEST), ..self }
    }

    /// The characters that fit, given that lines break a little early.
    pub fn area(self) -> usize {
        (self.width - self.width / 8).saturating_mul(self.height)
    }
}

pub struct Page<'a> {
    pub style: &'a Style,
    /// The size of the first thing that had to be shortened.
    pub omitted: Option<String>,
}

impl Page<'_> {
    pub fn text(&mut self, ring: &Scalars, a: &Scalar, room: usize) -> String {
        let abridged = scalar::abridged(self.style.notation(), ring, a, room);
        self.omitted = self.omitted.take().or(abridged.omitted);
        abridged.text
    }
}
