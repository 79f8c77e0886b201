//! The steps of a computation, one below another.

use super::page::{Page, Room};
use crate::algebra::stored::StoredMatrix;
use crate::language::print::block::Block;
use crate::language::print::{Role, step_text};
use crate::language::value::{Trace, Value};

/// Longer traces show their first and last steps.
const MOST_STEPS: usize = 60;
const INDENT: &str = "  ";

impl Page<'_> {
    pub(super) fn steps(
        &mut self,
        trace: &Trace,
        (field, value): (&str, &Value),
        room: Room,
    ) -> Block {
        let most = if room.height == Room::BOUNDLESS.height { usize::MAX } else { MOST_STEPS };
        let gap = (most - most / 3)..trace.steps.len().saturating_sub(most / 3);
        let style = self.style;
        let width = room.width.min(self.style.width);
        let prose = |text: &str| Block::wrapped(&style.words(text), width);
        let left_out = |count: usize| {
            Block::text(&style.paint(Role::Faint, &style.words(&format!("… {count} more steps"))))
        };
        let mut blocks = Vec::new();
        for (index, (ring, step)) in trace.steps.iter().enumerate() {
            if gap.contains(&index) {
                if index == gap.start {
                    blocks.push(left_out(gap.len()));
                }
                self.omitted = Some(format!("{} steps", trace.steps.len() + trace.omitted));
                continue;
            }
            let text = style.words(&step_text(style.notation(), ring, step, 2 * width));
            let (margin, words) = text.split_at(text.len() - text.trim_start().len());
            let inner = Room { width, ..room }.beside(margin);
            blocks.push(Block::wrapped(words, inner.width).after(margin));
            if let Some(matrix) = &step.matrix {
                let matrix = StoredMatrix::new(ring, matrix.clone());
                blocks.push(
                    self.marked_matrix(&matrix, step, inner.beside(INDENT))
                        .after(INDENT)
                        .after(margin),
                );
            }
        }
        if trace.omitted > 0 {
            blocks.push(left_out(trace.omitted));
        }
        if trace.steps.is_empty() {
            blocks.push(prose("there are no steps to show"));
        }
        blocks.push(match value {
            Value::Text(error) if field == "error" => prose(error),
            _ => self
                .value(value, room.beside("result: "))
                .after(&style.paint(Role::Strong, "result: ")),
        });
        Block::stack(blocks)
    }
}
