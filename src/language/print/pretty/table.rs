//! Records whose fields are columns.

use super::inline;
use super::page::{Page, Room};
use crate::language::print::Style;
use crate::language::print::block::Block;
use crate::language::value::{Record, Value};

impl Page<'_> {
    pub(super) fn table(&mut self, record: &Record, room: Room) -> Block {
        let cell = |value: &Value| match value {
            Value::Nothing => String::new(),
            Value::Text(text) => crate::language::print::escape_controls(text),
            _ => {
                inline(self.style.notation(), value, room.width).unwrap_or_else(|| value.describe())
            }
        };
        let (names, columns): (Vec<_>, Vec<_>) = record
            .fields()
            .map(|(name, column)| (name, column.items().unwrap_or_default()))
            .unzip();
        let rows =
            (0..columns[0].len()).map(|i| columns.iter().map(|column| cell(&column[i])).collect());
        Block::text(&Style { width: room.width, ..*self.style }.table(&names, rows.collect(), 1))
    }
}
