//! Matrices in tall brackets.

use textwrap::core::display_width;

use super::inline::modulus_suffix;
use super::page::{Page, Room};
use crate::algebra::scalar::Scalar;
use crate::algebra::stored::StoredMatrix;
use crate::base::context::checkpoint;
use crate::base::error::quantity;
use crate::base::steps::Step;
use crate::language::print::block::{Block, right_aligned};
use crate::language::print::sparse::has_too_many_zeros;
use crate::language::print::{Role, plain};
use crate::language::value::Value;

const GAP: &str = "  ";
/// The columns that the brackets take, with the space inside them.
const BRACKETS: usize = 4;

/// The texts of one column, right-aligned.
struct Column {
    cells: Vec<String>,
    width: usize,
}

impl Column {
    fn new(cells: Vec<String>) -> Column {
        Column { width: cells.iter().map(|cell| display_width(cell)).max().unwrap_or(0), cells }
    }
}

/// The first and the last of `count` rows that fit `height`, with `None` for those between.
fn visible_rows(count: usize, height: usize) -> Vec<Option<usize>> {
    if count <= height.max(3) {
        return (0..count).map(Some).collect();
    }
    let shown = height.clamp(3, 17) - 1;
    let head = 0..shown - shown / 3;
    let tail = count - shown / 3..count;
    head.map(Some).chain([None]).chain(tail.map(Some)).collect()
}

impl Page<'_> {
    pub(super) fn matrix(&mut self, a: &StoredMatrix, room: Room) -> Block {
        let suffix = modulus_suffix(self.style.notation(), a.ring());
        if a.shape().is_empty() {
            return Block::text(&self.style.words(&format!("[ ] ({}){suffix}", a.shape())));
        }
        if has_too_many_zeros(a) && a.rows() <= room.height && a.columns() <= room.width {
            return Block::text(&plain(&Value::Matrix(a.clone())));
        }
        let with_modulus = |block: Block| block.followed_by(&suffix, room.width);
        if let Some(whole) = self.whole_matrix(a, room) {
            return with_modulus(whole);
        }
        // A few long entries are better listed than cut short.
        if a.shape().count() <= room.height.min(36) && a.columns() <= 6 {
            let entries = a.clone().into_entries().into_iter().enumerate().map(|(index, entry)| {
                let label =
                    format!("[{}, {}] = ", index / a.columns() + 1, index % a.columns() + 1);
                (label, Value::Scalar(a.ring().clone(), entry))
            });
            return self.labelled(entries, "entry", room);
        }
        let block = with_modulus(self.corners(a, room));
        let mut size = format!("a {} matrix", a.shape());
        if a.is_sparse() {
            size += &format!(" with {}", quantity(a.count_nonzero(), "nonzero entry"));
        }
        self.omitted = Some(size);
        block
    }

    /// The matrix with nothing left out, if that fits.
    pub(super) fn whole_matrix(&self, a: &StoredMatrix, room: Room) -> Option<Block> {
        let bar = a.mark().bar();
        let columns =
            self.whole_columns(a, if bar.is_some() { room.beside("  |") } else { room })?;
        Some(self.bracketed(&self.with_bar(columns, bar)))
    }

    fn with_bar(&self, mut columns: Vec<Column>, bar: Option<usize>) -> Vec<Column> {
        if let Some(j) = bar.filter(|&j| 0 < j && j < columns.len()) {
            let sign = if self.style.ascii { "|" } else { "│" };
            columns.insert(j, Column::new(vec![sign.into(); columns[0].cells.len()]));
        }
        columns
    }

    fn whole_columns(&self, a: &StoredMatrix, room: Room) -> Option<Vec<Column>> {
        let rows: Vec<_> = (a.rows() <= room.height).then(|| (0..a.rows()).map(Some).collect())?;
        let mut trial = Page { omitted: None, ..*self };
        let mut columns = Vec::new();
        let mut width = BRACKETS - GAP.len();
        for j in 0..a.columns() {
            let column = trial.column(a, &rows, j, room.width);
            width += column.width + GAP.len();
            if width > room.width || trial.omitted.is_some() {
                return None;
            }
            columns.push(column);
        }
        Some(columns)
    }

    /// With the pivot of a step marked, and a bar before its right side.
    pub(super) fn marked_matrix(
        &mut self,
        a: &StoredMatrix,
        step: &Step<Scalar>,
        room: Room,
    ) -> Block {
        let Some(mut columns) = self.whole_columns(a, room.beside("()  |")) else {
            return self.matrix(a, room);
        };
        if let Some((row, j)) = step.pivot {
            let mark = |(i, cell): (usize, &String)| match (self.style.has_color(), i == row) {
                (true, true) => self.style.paint(Role::Pivot, cell),
                (true, false) => cell.clone(),
                (false, true) => format!("({cell})"),
                (false, false) => format!("{cell} "),
            };
            columns[j] = Column::new(columns[j].cells.iter().enumerate().map(mark).collect());
        }
        self.bracketed(&self.with_bar(columns, step.bar))
    }

    /// As many of the first and last rows and columns as fit.
    fn corners(&mut self, a: &StoredMatrix, room: Room) -> Block {
        let rows = visible_rows(a.rows(), room.height);
        let dots =
            |row: &Option<usize>| self.style.words(if row.is_some() { "…" } else { "⋱" });
        let gap = Column::new(rows.iter().map(dots).collect());
        let cell = (room.width / a.columns().min(3)).saturating_sub(8);
        let mut left = Vec::new();
        let mut right = Vec::new();
        let mut width = BRACKETS + gap.width;
        while left.len() + right.len() < a.columns() {
            let from_left = left.len() < 2 * right.len() + 1;
            let j = if from_left { left.len() } else { a.columns() - 1 - right.len() };
            let mut column = self.column(a, &rows, j, cell);
            if column.width + BRACKETS + gap.width + GAP.len() > room.width {
                column = self.clipped(column, room.width.saturating_sub(12));
            }
            width += column.width + GAP.len();
            if width > room.width && !left.is_empty() {
                left.push(gap);
                break;
            }
            if from_left { &mut left } else { &mut right }.push(column);
        }
        left.extend(right.into_iter().rev());
        self.bracketed(&left)
    }

    fn clipped(&self, column: Column, width: usize) -> Column {
        let clip = |cell: String| {
            if cell.chars().count() <= width {
                return cell;
            }
            let kept: String = cell.chars().take(width.saturating_sub(3)).collect();
            kept + &self.style.words("…")
        };
        Column::new(column.cells.into_iter().map(clip).collect())
    }

    fn column(
        &mut self,
        a: &StoredMatrix,
        rows: &[Option<usize>],
        j: usize,
        room: usize,
    ) -> Column {
        checkpoint();
        let cell = |row: &Option<usize>| match row {
            Some(i) => self.text(a.ring(), &a.get(*i, j), room),
            None => self.style.words("⋮"),
        };
        Column::new(rows.iter().map(cell).collect())
    }

    fn bracketed(&self, columns: &[Column]) -> Block {
        let row = |i: usize| {
            let cells = columns.iter().map(|column| right_aligned(&column.cells[i], column.width));
            cells.collect::<Vec<_>>().join(GAP)
        };
        Block::bracketed((0..columns[0].cells.len()).map(row).collect(), self.style.ascii)
    }
}
