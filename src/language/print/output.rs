//! Text that is being written: kept whole, or handed on in pieces so that it takes no memory.

use std::ops::{Deref, DerefMut};

use crate::base::context::{checkpoint, reserve};

const PIECE_BYTES: usize = 1 << 16;

#[derive(Default)]
pub struct Output<'a> {
    text: String,
    drain: Option<&'a mut dyn FnMut(&str)>,
}

impl<'a> Output<'a> {
    pub fn draining(drain: &'a mut dyn FnMut(&str)) -> Output<'a> {
        Output { text: String::new(), drain: Some(drain) }
    }

    /// The text that `write` makes.
    pub fn of(write: impl FnOnce(&mut Output)) -> String {
        let mut output = Output::default();
        write(&mut output);
        output.text
    }

    /// Stops unless this many more bytes fit the memory limit.
    pub fn expect(&self, bytes: f64) {
        if self.drain.is_none() {
            reserve(self.text.len() as f64 + bytes);
        }
    }

    /// Comes between the items of anything long. It is a checkpoint.
    pub fn pause(&mut self) {
        checkpoint();
        self.expect(0.0);
        if self.text.len() >= PIECE_BYTES {
            self.flush();
        }
    }

    pub fn flush(&mut self) {
        if let Some(drain) = &mut self.drain {
            drain(&self.text);
            self.text.clear();
        }
    }
}

impl Deref for Output<'_> {
    type Target = String;

    fn deref(&self) -> &String {
        &self.text
    }
}

impl DerefMut for Output<'_> {
    fn deref_mut(&mut self) -> &mut String {
        &mut self.text
    }
}
