//! Short names for roots of polynomials, and the lines that say what they stand for.

use std::sync::Arc;

use crate::algebra::scalar::{Base, Generator, Number, Scalars};
use crate::base::context::deeper;
use crate::language::print::scalar::{Notation, abridged, defining_polynomial};
use crate::language::value::{Record, Value};

/// More values than this cannot be on one screen.
const MOST_VISITS: usize = 20_000;
const DIGITS: usize = 7;

pub struct Legend {
    notation: Notation,
    pub generators: Vec<Arc<Generator>>,
    visits: usize,
}

impl Legend {
    pub fn new(notation: Notation) -> Legend {
        Legend { notation, generators: Vec::new(), visits: 0 }
    }

    fn ring(&mut self, ring: &Scalars) -> Scalars {
        let Some(generator) = ring.0.generator().filter(|generator| generator.square().is_none())
        else {
            return ring.clone();
        };
        let place =
            self.generators.iter().position(|known| **known == *generator).unwrap_or_else(|| {
                let stem = if self.notation == Notation::Unicode { "α" } else { "alpha" };
                let alias = self
                    .notation
                    .name(&format!("{stem}{}", self.generators.len() + 1))
                    .into_owned();
                self.generators
                    .push(Arc::new(Generator { alias: Some(alias), ..generator.clone() }));
                self.generators.len() - 1
            });
        Scalars::over(Base::Extension(self.generators[place].clone()))
    }

    /// The same value, to be printed with the short names.
    pub fn renamed(&mut self, value: &Value) -> Value {
        self.visits += 1;
        match value {
            _ if self.visits > MOST_VISITS => value.clone(),
            Value::Scalar(ring, a) => Value::Scalar(self.ring(ring), a.clone()),
            Value::Matrix(ring, a) => Value::Matrix(self.ring(ring), a.clone()),
            Value::List(list) if list.len() < MOST_VISITS => {
                deeper(|| Value::list(list.iter().map(|item| self.renamed(item))))
            }
            Value::Record(record) => {
                let fields =
                    record.bindings().map(|(name, field)| (name, deeper(|| self.renamed(field))));
                Record::of_symbols(fields).with_look(record.look.clone()).into()
            }
            _ => value.clone(),
        }
    }

    /// "root(x³ - 2, 1) ≈ 1.259921", in about `room` characters.
    pub fn definition(&self, generator: &Arc<Generator>, room: usize) -> String {
        let polynomial =
            defining_polynomial(self.notation, generator, room.saturating_sub(60).max(16));
        let rounded =
            Base::Extension(generator.clone()).rounded(&Number::generator(), DIGITS).into();
        let value =
            abridged(self.notation, &Scalars::over(Base::gaussian()).in_decimals(), &rounded, 60)
                .text;
        format!("root({polynomial}, {}) ≈ {value}", generator.index + 1)
    }
}
