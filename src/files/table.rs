//! Tables: their delimiter, their cells, and the labels around them.

use super::cells::{has_word, is_label, is_missing};
use super::numerals::is_numeral;
use super::{Reader, content_lines, is_comment};
use crate::context::checkpoint;
use crate::error::{Error, Result, quantity};
use crate::matrix::Matrix;
use crate::value::{List, Value};

/// Cells are slices of the file's text, without their quotes and the space around them.
type Row<'t> = Vec<&'t str>;

/// `' '` stands for any run of white space.
fn detect_delimiter(text: &str) -> char {
    // The last lines are data, whatever a title holds. Quoted text and Mod(3, 7) hide their commas.
    let lines: Vec<_> = content_lines(text).collect();
    let bare = |line: &&str| line.split(['"', '(', ')']).step_by(2).collect::<Vec<_>>().join("0");
    let data: Vec<String> = lines.iter().skip(lines.len() / 2).take(50).map(bare).collect();
    let has_decimal_commas = |line: &String| {
        line.split_whitespace().nth(1).is_some()
            && line
                .split_whitespace()
                .all(|word| is_numeral(word) && !word.ends_with(',') && !word.starts_with(','))
    };
    let is_used = |&mark: &char| {
        data.iter().any(|line| line.contains(mark))
            && (mark != ',' || !data.iter().all(has_decimal_commas))
    };
    let is_one_formula = |line: &String| line.contains(" + ") || line.contains(" - ");
    ['\t', ';', '|', ','].into_iter().find(is_used).unwrap_or(if data.iter().any(is_one_formula) {
        ','
    } else {
        ' '
    })
}

fn split(text: &str, delimiter: char) -> Vec<Row<'_>> {
    let trimmed = |cell| {
        str::trim_matches(cell, |c: char| {
            c.is_whitespace() || matches!(c, '"' | '\u{200b}' | '\u{feff}')
        })
    };
    let (mut rows, mut row, mut start, mut quoted) = (Vec::new(), Vec::new(), 0, false);
    let mut is_skipping = is_comment(text);
    for (index, c) in text.char_indices().chain([(text.len(), '\n')]) {
        let ends_row = c == '\n' && (!quoted || index == text.len());
        quoted ^= c == '"'
            && !is_skipping
            && (quoted
                || text[start..index].trim_start().chars().next().is_none_or(|first| first == '"'));
        if ends_row
            || !quoted
                && (c == delimiter
                    || delimiter == ' ' && c.is_whitespace() && c != '\u{a0}' && c != '\u{202f}')
        {
            row.extend(
                Some(trimmed(&text[start..index]))
                    .filter(|cell| !is_skipping && (delimiter != ' ' || !cell.is_empty())),
            );
            start = (index + c.len_utf8()).min(text.len());
        }
        if ends_row {
            checkpoint();
            List::reserve((rows.len() * row.len()) as f64);
            rows.extend(
                Some(std::mem::take(&mut row))
                    .filter(|row: &Row| row.iter().any(|cell| !cell.is_empty())),
            );
            is_skipping = is_comment(text[start..].split('\n').next().unwrap_or(""));
        }
    }
    rows
}

impl Reader<'_> {
    pub(super) fn table(&mut self, text: &str) -> Result<Value> {
        // Excel names the delimiter in a first line of its own.
        let named = text
            .strip_prefix("sep=")
            .and_then(|rest| Some((rest.chars().next()?, rest.split_once('\n')?.1)));
        let text = named.map_or(text, |named| named.1);
        let delimiter = self
            .options
            .delimiter
            .or(named.map(|named| named.0))
            .unwrap_or_else(|| detect_delimiter(text));
        let mut rows = split(text, delimiter);
        let margin = rows
            .iter()
            .filter_map(|row| row.iter().position(|cell| !cell.is_empty()))
            .min()
            .unwrap_or(0);
        let end = rows
            .iter()
            .filter_map(|row| row.iter().rposition(|cell| !cell.is_empty()))
            .max()
            .map_or(0, |last| last + 1);
        for row in &mut rows {
            row.truncate(end);
            row.drain(..margin);
        }
        if delimiter == ',' && self.options.delimiter.is_none() && named.is_none() {
            self.refuse_split_numbers(&rows)?;
        }
        self.drop_labels(&mut rows);
        let Some(width) = rows.first().map(Vec::len) else {
            return Err(self.error(text, "the file holds no matrix"));
        };
        if let Some(row) = rows.iter().find(|row| row.len() != width) {
            let message =
                format!("this row has {}, but the first has {width}", quantity(row.len(), "cell"));
            return Err(self
                .error(row.last().unwrap_or(&text), message)
                .with_hint("delimiter = \";\" names what is between the cells"));
        }
        let cells = Matrix::stack(width, rows);
        self.refuse_column_of_words(&cells)?;
        let mark = self.decimal_mark(cells.entries(), delimiter)?;
        Value::from_scalars(&cells.try_map(|cell| self.cell(cell, mark))?)
    }

    /// Refuses lines such as `1,234` and `1,05`, which may each be one number.
    fn refuse_split_numbers(&self, rows: &[Row]) -> Result<()> {
        let is_digits = |cell: &str| cell.bytes().all(|byte| byte.is_ascii_digit());
        let are_adjacent =
            |a: &str, b: &str| a.as_ptr() as usize + a.len() + 1 == b.as_ptr() as usize;
        let is_pair = |row: &Row| match row[..] {
            [a, b] => is_numeral(a) && is_digits(b) && are_adjacent(a, b),
            _ => false,
        };
        let data: Vec<_> = rows.iter().filter(|row| is_numeral(row[0])).collect();
        let is_thousands = |row: &&Row| row[1].len() == 3 && (row[0].len() < 3 || data.len() == 1);
        let is_padded = |row: &&&Row| row[1].len() > 1 && row[1].starts_with('0');
        match data.first() {
            Some(first)
                if data.iter().all(|row| is_pair(row))
                    && (data.iter().all(is_thousands)
                        || data.iter().any(|row| is_padded(&row))) =>
            {
                let row = data.iter().find(is_padded).unwrap_or(first);
                let error = Error::invalid(format!(
                    "{},{} could be two cells or one number",
                    row[0], row[1]
                ));
                Err(self.locate(
                    row[0],
                    error.with_hint(
                        "delimiter = \",\" makes it two; delimiter = \";\" with decimal = \",\" \
                         or \".\" makes it one",
                    ),
                ))
            }
            _ => Ok(()),
        }
    }

    /// Beside a column of numbers, a column of words is remarks and not indeterminates.
    fn refuse_column_of_words(&self, cells: &Matrix<&str>) -> Result<()> {
        let is_all = |j: usize, test: fn(&str) -> bool| {
            (usize::from(cells.rows() > 1)..cells.rows()).all(|i| test(cells[(i, j)]))
        };
        let is_remark = |cell: &str| has_word(cell) && is_label(cell, true);
        let words = (0..cells.columns()).find(|&j| is_all(j, is_remark));
        let has_numbers = (0..cells.columns()).any(|j| is_all(j, is_numeral));
        match words.filter(|_| has_numbers && self.options.header != Some(false)) {
            Some(j) => Err(self
                .error(cells[(cells.rows() - 1, j)], format!("column {} holds words", j + 1))
                .with_hint("remove it, or give header = false to read words as indeterminates")),
            None => Ok(()),
        }
    }

    fn drop_labels(&mut self, rows: &mut Vec<Row>) {
        if self.options.header == Some(false) || rows.is_empty() {
            return;
        }
        // Among polynomials, a name alone is an entry too.
        let are_words = |cells: &[&str], short: bool| {
            cells.iter().all(|cell| cell.is_empty() || is_label(cell, short))
        };
        let body = &rows[rows
            .iter()
            .take_while(|row| are_words(row, true))
            .count()
            .max(1)
            .min(rows.len() - 1)..];
        let is_numeric = body.iter().all(|row| {
            row.iter()
                .skip(usize::from(row.len() > 1))
                .all(|cell| is_numeral(cell) || is_missing(cell))
        });
        let mut top =
            rows.iter().take(rows.len() - 1).take_while(|row| are_words(row, is_numeric)).count();
        // pandas numbers its rows and columns, and leaves the corner empty.
        let counts_up = |cells: &[&str]| {
            cells.len() > 1 && cells.iter().enumerate().all(|(k, cell)| *cell == k.to_string())
        };
        let is_numbered = rows.len() > top + 1
            && rows[top][0].is_empty()
            && (counts_up(&rows[top][1..]) || rows[top][1..] == ["0"]);
        top += usize::from(is_numbered || top == 0 && self.options.header == Some(true));
        let header = top.checked_sub(1).map(|i| &rows[i]);
        let has_corner = header.is_some_and(|header| header.len() > 1 && header[0].is_empty());
        let side: Vec<_> = rows[top..].iter().map(|row| row[0]).collect();
        let has_side = rows[top..].iter().all(|row| row.len() > 1)
            && (has_corner || side.iter().all(|cell| is_label(cell, is_numeric)));
        let skipped = [
            (top > 0).then(|| {
                if top == 1 { "the first row".into() } else { format!("the first {top} rows") }
            }),
            has_side.then(|| "the first column".into()),
        ];
        match skipped.into_iter().flatten().collect::<Vec<String>>() {
            skipped if !skipped.is_empty() => self.notes.push(format!(
                "skipped {} as labels; header = false keeps them",
                skipped.join(" and ")
            )),
            _ if rows.len() > 1 && counts_up(&rows[0]) => self.notes.push(
                "the first row counts from 0; if it is labels, header = true skips it".into(),
            ),
            _ => {}
        }
        if has_side
            && side
                .last()
                .is_some_and(|last| ["total", "sum"].contains(&last.to_lowercase().as_str()))
        {
            self.notes
                .push("the last row is labelled as a total, and is part of the matrix".into());
        }
        rows.drain(..top);
        rows.iter_mut().for_each(|row| drop(row.drain(..usize::from(has_side))));
    }
}
