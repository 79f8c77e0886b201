//! Records whose fields are columns.

use textwrap::core::display_width;

use super::inline;
use super::page::{Page, Room};
use crate::language::print::Style;
use crate::language::print::block::Block;
use crate::language::value::{Record, Value};

/// Between two columns.
const GAP: usize = 2;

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
        let cells =
            Vec::from_iter(columns.iter().map(|column| Vec::from_iter(column.iter().map(cell))));
        let width = |j: usize| {
            cells[j].iter().map(|text| display_width(text)).fold(names[j].len(), usize::max)
        };
        // Columns that do not fit go into further tables, each with the first column again.
        let mut parts = vec![vec![0]];
        for j in 1..names.len() {
            let last = parts.last_mut().expect("there is a first part");
            let used: usize = last.iter().map(|&k| width(k) + GAP).sum();
            if last.len() > 1 && used + width(j) > room.width {
                parts.push(vec![0, j]);
            } else {
                last.push(j);
            }
        }
        let style = Style { width: room.width, ..*self.style };
        let table = |part: &Vec<usize>| {
            let header = Vec::from_iter(part.iter().map(|&j| names[j]));
            let rows =
                (0..cells[0].len()).map(|i| part.iter().map(|&j| cells[j][i].clone()).collect());
            style.table(&header, rows.collect(), 1)
        };
        Block::text(&Vec::from_iter(parts.iter().map(table)).join("\n\n"))
    }
}
