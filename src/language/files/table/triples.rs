//! A row, a column and an entry on each line, below the size. Without the entry, it is 1.

use super::Row;
use super::sized::Layout;
use crate::base::context::{checkpoint, paced};
use crate::base::error::{Error, Result, quantity};
use crate::language::files::Reader;
use crate::language::files::choice::Reading;
use crate::language::files::filling::{Filling, Symmetry, count};
use crate::language::value::Value;

/// So many rows of a matrix are seldom in range and in order by chance.
const CONVINCING_IN_ORDER: usize = 3;
/// So many rows of a matrix are seldom in range by chance, even out of order.
const CONVINCING_IN_RANGE: usize = 6;

/// The rows below the size, without the line `0 0 0` that may end them.
fn triples<'a, 'r>(rows: &'a [&'r Row]) -> &'a [&'r Row] {
    match &rows[1..] {
        [others @ .., last] if last.cells().eq(["0"; 3]) => others,
        rest => rest,
    }
}

/// 3, or 2 if the entries are left out.
fn width_of(triples: &[&Row]) -> usize {
    triples.first().map_or(3, |row| row.len()).clamp(2, 3)
}

/// The indices in a row that has the `width`.
fn place(row: &Row, width: usize) -> Option<(usize, usize)> {
    let place = (count(row.cell(0))?, count(row.cell(1))?);
    (row.len() == width).then_some(place)
}

/// Where the indices start, if they fit the size.
fn origin(places: &[(usize, usize)], (height, width): (usize, usize)) -> Option<usize> {
    [1, 0].into_iter().find(|&first| {
        let rows = first..height + first;
        let columns = first..width + first;
        places.iter().all(|(i, j)| rows.contains(i) && columns.contains(j))
    })
}

fn are_convincing(places: &[(usize, usize)]) -> bool {
    let by_rows = places.is_sorted_by(|a, b| a < b);
    let by_columns = places.is_sorted_by(|a, b| (a.1, a.0) < (b.1, b.0));
    let needed = if by_rows || by_columns { CONVINCING_IN_ORDER } else { CONVINCING_IN_RANGE };
    places.len() >= needed
}

impl Reader<'_> {
    pub(super) fn as_triples(&mut self, rows: &[&Row], is_table: bool) -> Option<Reading<Layout>> {
        let first = rows[0];
        let rest = triples(rows);
        let height = count(first.cell(0))?;
        let width = count(first.cell(1))?;
        let promised = match first.len() {
            2 => None,
            3 => Some(count(first.cell(2))?),
            _ => return None,
        };
        let cells = width_of(rest);
        let places: Vec<_> = paced(rest).map(|row| place(row, cells)).collect::<Option<_>>()?;
        origin(&places, (height, width))?;
        let fits = match promised {
            Some(promised) => promised == places.len() && (promised > 0 || height > 0),
            None => !rest.is_empty() && cells == 3,
        };
        if fits {
            let description =
                format!("the size {height}×{width}, above triples of a row, a column and an entry");
            let layout = Layout::Triples((height, width));
            let reading = Reading::new(layout, description, "format = \"triples\"");
            return Some(reading.likely_if(!is_table || are_convincing(&places)));
        }
        if let Some(promised) = promised
            && places.len() >= CONVINCING_IN_RANGE
        {
            self.notes.push(format!(
                "{} is read as a row, but looks like the size of a sparse matrix; it promises {}, \
                 and {} follow",
                self.lines_of([first]),
                quantity(promised, "entry"),
                places.len()
            ));
        }
        None
    }

    pub(super) fn of_triples(&mut self, rows: &[&Row], size: (usize, usize)) -> Result<Value> {
        let first = rows[0];
        let rest = triples(rows);
        let cells = width_of(rest);
        let mut places = Vec::new();
        for row in paced(rest) {
            let Some(place) = place(row, cells) else {
                let error = Error::invalid("expected a row, a column and an entry");
                return Err(self.at_line(row.span, error));
            };
            places.push(place);
        }
        if let Some(promised) = count(first.cell(2)).filter(|&promised| promised != rest.len()) {
            let promised = quantity(promised, "entry");
            let message = format!("the sizes promise {promised}, but {} follow", rest.len());
            return Err(self.at_line(first.span, Error::invalid(message)));
        }
        let Some(start) = origin(&places, size) else {
            let outside = places.iter().position(|place| origin(&[*place], size) != Some(1));
            let message = format!("this place is outside of the {}×{} matrix", size.0, size.1);
            return Err(self.at_line(rest[outside.unwrap_or(0)].span, Error::invalid(message)));
        };
        if start == 0 {
            self.notes.push("rows and columns are counted from 0".into());
        }
        let runs: Vec<_> = rest.iter().map(|row| (*row, 2..cells)).collect();
        let (ring, entries) = self.entries(&runs)?;
        let mut filling = Filling::new(ring, size.0, size.1, Symmetry::General)?;
        for (k, (i, j)) in places.into_iter().enumerate() {
            checkpoint();
            filling.add((i - start, j - start), entries.get(k..=k).unwrap_or_default())?;
        }
        Ok(filling.finish())
    }
}
