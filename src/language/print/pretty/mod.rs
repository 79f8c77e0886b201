//! The `pretty` format: aligned, fitted to the terminal, and open about what it leaves out.

mod legend;
mod lists;
mod matrix;
mod solutions;
mod steps;
mod table;

use textwrap::core::display_width;

use legend::Legend;
pub use lists::inline;

use super::block::Block;
use super::product::product;
use super::{Role, Style, harmless, plain, scalar};
use crate::algebra::scalar::{Number, Scalar, Scalars};
use crate::base::context::{checkpoint, deeper};
use crate::language::value::{Look, Value};

/// The columns and lines that a value may take.
#[derive(Clone, Copy)]
struct Room {
    width: usize,
    height: usize,
}

impl Room {
    const BOUNDLESS: Room = Room { width: usize::MAX >> 2, height: usize::MAX >> 2 };
    /// No value is asked to be narrower than this.
    const NARROWEST: usize = 16;

    fn beside(self, text: &str) -> Room {
        Room { width: self.width.saturating_sub(display_width(text)).max(Room::NARROWEST), ..self }
    }

    /// The characters that fit, given that lines break a little early.
    fn area(self) -> usize {
        (self.width - self.width / 8).saturating_mul(self.height)
    }
}

struct Page<'a> {
    style: &'a Style,
    /// The size of the first thing that had to be shortened.
    omitted: Option<String>,
}

pub fn fitted(style: &Style, label: &str, value: &Value) -> String {
    let mut page = Page { style, omitted: None };
    let room = Room { width: style.width, height: style.height.saturating_sub(3).max(8) };
    let text = page.with_legend(value, room.beside(label)).after(label).into_text();
    let Some(size) = page.omitted else { return text };
    let name = label.strip_suffix(" = ").unwrap_or("ans");
    let note = style.paragraph(&format!("(shortened: {size}; print({name}) shows all)"), "");
    format!("{text}\n{}", style.paint(Role::Faint, &note))
}

pub fn in_full(style: &Style, values: &[Value]) -> String {
    let mut page = Page { style, omitted: None };
    // A line break in a text starts a new row of blocks.
    let (mut rows, mut row) = (Vec::new(), Vec::new());
    for (index, value) in values.iter().enumerate() {
        row.extend((index > 0).then(|| Block::text(" ")));
        match value {
            Value::Text(text) => {
                for (number, line) in harmless(text).split('\n').enumerate() {
                    rows.extend((number > 0).then(|| Block::beside(row.drain(..))));
                    row.push(Block::text(line));
                }
            }
            Value::Solutions(_) => {
                row.push(page.value(value, Room { width: style.width, ..Room::BOUNDLESS }))
            }
            _ => row.push(page.with_legend(value, Room::BOUNDLESS)),
        }
    }
    Block::stack(rows.into_iter().chain([Block::beside(row)])).into_text()
}

/// What follows residues to name their modulus.
fn modulus_suffix(notation: scalar::Notation, ring: &Scalars) -> String {
    ring.0.residues().map_or(String::new(), |residues| {
        let modulus = residues.modulus().clone().into();
        format!(" (mod {})", scalar::abridged(notation, &Scalars::RATIONAL, &modulus, 40).text)
    })
}

impl Page<'_> {
    fn text(&mut self, ring: &Scalars, a: &Scalar, room: usize) -> String {
        let abridged = scalar::abridged(self.style.notation(), ring, a, room);
        self.omitted = self.omitted.take().or(abridged.omitted);
        abridged.text
    }

    /// The value, and below it what its short names for roots stand for.
    fn with_legend(&mut self, value: &Value, room: Room) -> Block {
        let mut legend = Legend::new(self.style.notation());
        let renamed = legend.renamed(value);
        let line = |prefix: String, generator| {
            Block::wrapped(
                &self.style.words(&(prefix + &legend.definition(generator, room.width))),
                room.width,
            )
        };
        if let (Value::Scalar(_, a), [generator]) = (value, &legend.generators[..])
            && *a == Number::generator().into()
        {
            return line(String::new(), generator);
        }
        let shown = legend.generators.iter().take(room.height / 2);
        let lines: Vec<_> = shown
            .map(|g| line(format!("{} = ", g.alias.as_deref().unwrap_or_default()), g))
            .collect();
        let block = self.value(&renamed, room).above(lines);
        if legend.generators.len() > room.height / 2 {
            self.omitted = Some(format!("{} roots", legend.generators.len()));
        }
        block
    }

    fn value(&mut self, value: &Value, room: Room) -> Block {
        checkpoint();
        let notation = self.style.notation();
        let line = match value {
            _ if let Some(text) = super::verbatim(value) => return Block::text(&harmless(text)),
            Value::Scalar(ring, a) => {
                self.text(ring, a, room.area()) + &modulus_suffix(notation, ring)
            }
            Value::Identity(ring, c) => {
                let coefficient = self.text(ring, c, room.area());
                plain::identity(notation, &coefficient, c) + &modulus_suffix(notation, ring)
            }
            Value::Matrix(ring, a) => return self.matrix(ring, a, room),
            Value::List(list) => return deeper(|| self.list(list, room)),
            Value::Equation(sides) => return deeper(|| self.equation(sides, room)),
            Value::Record(record) if matches!(record.look, Look::Product) => {
                let (ring, mut text) = product(notation, record);
                if text.len() > room.area() {
                    self.omitted = Some(format!("{} characters", text.chars().count()));
                    text.truncate(text.floor_char_boundary(room.area()));
                    text.push_str(notation.ellipsis());
                }
                text + &modulus_suffix(notation, &ring)
            }
            Value::Record(record) if matches!(record.look, Look::Table) => {
                return self.table(record, room);
            }
            Value::Record(record)
                if let (Look::Steps(trace), Some(result)) =
                    (&record.look, record.field("value")) =>
            {
                return deeper(|| self.steps(trace, result, room));
            }
            Value::Record(record) if matches!(record.look, Look::Exercise) => {
                return self.exercise(record, room);
            }
            Value::Record(record) => return deeper(|| self.record(record, room)),
            Value::Solutions(set) => return self.solutions(set, room),
            _ => plain::plain(value),
        };
        Block::wrapped(&line, room.width)
    }

    fn equation(&mut self, sides: &[Value], room: Room) -> Block {
        let half = Room { height: room.height.div_ceil(2), ..room.beside("= ") };
        let [left, right] = [&sides[0], &sides[1]].map(|side| match side {
            Value::Equation(_) if half.height < 2 => Block::text(self.style.notation().ellipsis()),
            Value::Equation(_) => self.value(side, half).after("(").before(")"),
            _ => self.value(side, half),
        });
        match left.width() + right.width() + 3 <= room.width {
            true => Block::beside([left, right.after(" = ")]),
            false => Block::stack([left, right.after("= ")]),
        }
    }
}
