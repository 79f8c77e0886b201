//! What parts the cells. Every dialect that the signs allow is tried on the last lines, which are
//! data whatever a title holds.

use super::Row;
use super::split::{Line, rows};
use crate::error::Result;
use crate::files::Reader;
use crate::files::cells::{is_formula, is_gap, is_index_of_r, is_label, is_missing};
use crate::files::choice::{Reading, decide};
use crate::files::numerals::{is_integer, is_numeral, is_numeral_with};

const SAMPLE_LINES: usize = 40;
const SAMPLE_BYTES: usize = 1 << 18;
/// The cells of a row that are looked at.
const SAMPLE_CELLS: usize = 40;

#[derive(Clone, Copy, PartialEq)]
pub struct Dialect {
    /// `' '` stands for any run of white space.
    pub delimiter: char,
    /// As in MATLAB.
    pub semicolons_end_rows: bool,
    /// Whether one `|` in each line stands before the right side.
    pub has_bar: bool,
}

impl Dialect {
    fn plain(delimiter: char) -> Dialect {
        Dialect { delimiter, semicolons_end_rows: false, has_bar: false }
    }

    fn reading(self) -> Reading<Dialect> {
        let between = match self.delimiter {
            ' ' => "spaces".into(),
            '\t' => "tabs".into(),
            other => format!("\"{other}\""),
        };
        let semicolons = if self.semicolons_end_rows { ", in rows that end at \";\"" } else { "" };
        let bar = if self.has_bar { ", with | as the bar of an augmented matrix" } else { "" };
        let option = format!("delimiter = {:?}", self.delimiter.to_string());
        Reading::new(self, format!("cells between {between}{semicolons}{bar}"), option)
    }
}

/// The dialects whose signs are in the `lines`, the likeliest first.
fn candidates(lines: &[&str], decimal: Option<char>) -> Vec<Dialect> {
    // Quotes and parentheses hide their signs.
    let bare: Vec<String> = lines
        .iter()
        .map(|line| line.split(['"', '(', ')']).step_by(2).collect::<Vec<_>>().join("0"))
        .collect();
    let any = |sign: &str| bare.iter().any(|line| line.contains(sign));
    let all = |test: &dyn Fn(&str) -> bool| bare.iter().all(|line| test(line.trim()));

    let is_number =
        |word: &str| is_numeral(word) && !word.starts_with(',') && !word.ends_with([',', ';']);
    let has_decimal_commas = all(&|line| {
        let mut words =
            line.split([' ', '\t', ';', '|']).filter(|word| !word.is_empty()).take(SAMPLE_CELLS);
        let are_several = line.split([';', '|']).any(|row| row.split_whitespace().nth(1).is_some());
        (are_several || decimal == Some(',')) && words.all(is_number)
    });
    let inner: &[char] = if !any(",") && !any(" + ") && !any(" - ") {
        &[' ']
    } else if has_decimal_commas {
        &[' ', ',']
    } else {
        &[',', ' ']
    };

    let with = |semicolons_end_rows, has_bar| {
        inner.iter().map(move |&delimiter| Dialect { delimiter, semicolons_end_rows, has_bar })
    };
    let is_barred = |row: &str| {
        let is_inside = !row.starts_with('|') && !row.ends_with('|');
        is_inside && row.matches('|').count() == 1
    };
    let has_one_bar =
        all(&|line| line.split(';').map(str::trim).all(|row| row.is_empty() || is_barred(row)));
    let only_at_ends = all(&|line| !line.trim_end_matches(';').contains(';'));
    let is_matlab = only_at_ends
        || lines.len() == 1
            && !any(",")
            && all(&|line| line.split(';').all(|row| row.trim().contains(' ')));
    let mut dialects = Vec::new();
    let mut less_likely = Vec::new();
    if any(";") && (only_at_ends || lines.len() == 1) {
        if is_matlab { &mut dialects } else { &mut less_likely }.extend(with(true, has_one_bar));
    }
    if has_one_bar {
        if any(" | ") { &mut dialects } else { &mut less_likely }.extend(with(false, true));
    }
    dialects.extend(
        ["\t", ";", "|"]
            .into_iter()
            .filter(|sign| any(sign))
            .flat_map(str::chars)
            .map(Dialect::plain),
    );
    dialects.extend(less_likely);
    dialects.extend(with(false, false));
    dialects
}

/// How well a dialect reads the sample.
struct Trial {
    dialect: Dialect,
    /// The rows that look like data: entries, perhaps after a label.
    rows: Vec<Row>,
    lines: usize,
    is_even: bool,
}

impl Trial {
    fn new(dialect: Dialect, sample: &[Line], decimal: Option<char>) -> Trial {
        let is_number = |cell: &str| {
            decimal.map_or_else(|| is_numeral(cell), |mark| is_numeral_with(cell, mark))
        };
        // Where spaces part the cells, a comma at the end of one is a delimiter and no decimal mark.
        let is_clean =
            |cell: &str| dialect.delimiter != ' ' || !cell.starts_with(',') && !cell.ends_with(',');
        let is_entry = |cell: &str| {
            is_clean(cell)
                && (is_number(cell) || is_missing(cell) || is_gap(cell) || is_formula(cell))
        };
        let is_name =
            |cell: &str| is_clean(cell) && is_label(cell, true) && !cell.contains([';', '|', '\t']);
        let is_data = |row: &Row| {
            let first = row.cell(0);
            // One number with commas between spaces is more likely several.
            let is_lone = dialect.delimiter == ' '
                && row.len() == 1
                && row.has(',')
                && decimal != Some(',')
                && is_numeral(first);
            let starts_well =
                is_entry(first) || row.len() > 1 && (is_name(first) || is_index_of_r(first));
            !row.is_blank()
                && !is_lone
                && starts_well
                && row.cells().take(SAMPLE_CELLS).skip(1).all(is_entry)
        };
        let all = rows(sample, dialect);
        let lines = all.chunk_by(|a, b| a.line == b.line).filter(|line| line.iter().all(is_data));
        let lines: Vec<&[Row]> = lines.collect();
        let rows = lines.concat();
        let widths = || rows.iter().skip(usize::from(rows.len() > 2)).map(Row::len);
        let is_even = widths().min() == widths().max()
            || rows.iter().all(|row| row.filled() == rows[0].filled());
        Trial { dialect, lines: lines.len(), is_even, rows }
    }

    fn has_same_cells(&self, other: &Trial) -> bool {
        let is_same = |(a, b): (&Row, &Row)| {
            a.cells().filter(|cell| !cell.is_empty()).eq(b.cells().filter(|cell| !cell.is_empty()))
        };
        self.rows.len() == other.rows.len() && self.rows.iter().zip(&other.rows).all(is_same)
    }

    /// Whether the other reading is worth a word. Spaces within labels and formulas are no doubt.
    fn has_rival(&self, other: &Trial) -> bool {
        let has_letters = self.rows.iter().any(|row| {
            row.cells().take(SAMPLE_CELLS).any(|cell| cell.contains(' ') && !is_numeral(cell))
        });
        other.lines == self.lines
            && other.is_even
            && !self.has_same_cells(other)
            && !(other.dialect.delimiter == ' ' && has_letters)
    }
}

impl Reader<'_> {
    pub(super) fn dialect(&mut self, lines: &[Line]) -> Result<Dialect> {
        let mut sample = Vec::new();
        let mut bytes = 0;
        for line in
            lines.iter().rev().filter(|line| !line.is_comment && !line.text.trim().is_empty())
        {
            if sample.len() == SAMPLE_LINES || bytes > SAMPLE_BYTES && sample.len() > 1 {
                break;
            }
            bytes += line.text.len();
            sample.insert(0, *line);
        }
        let has_digits = |text: &&str| text.contains(|c: char| c.is_ascii_digit());
        let mut texts: Vec<&str> = sample.iter().map(|line| line.text).collect();
        if texts.iter().any(has_digits) {
            // A remark below the table says nothing of its signs.
            texts.truncate(texts.iter().rposition(has_digits).map_or(0, |last| last + 1));
        }
        // The earlier half may be titles, but two lines without letters are both data.
        let has_letters = texts.iter().any(|text| text.contains(char::is_alphabetic));
        let skipped = if texts.len() == 2 && !has_letters { 0 } else { texts.len() / 2 };
        let later = &texts[skipped..];
        let mut dialects = candidates(later, self.options.decimal);
        if let Some(delimiter) = self.options.delimiter {
            dialects.retain(|dialect| dialect.delimiter == delimiter);
            dialects.push(Dialect::plain(delimiter));
            dialects.dedup();
        }
        if let [only] = dialects[..] {
            return Ok(only);
        }

        let mut trials: Vec<_> = dialects
            .into_iter()
            .map(|dialect| Trial::new(dialect, &sample, self.options.decimal))
            .collect();
        let likeliest = trials[0].dialect;
        trials.sort_by_key(|trial| std::cmp::Reverse((trial.lines, trial.is_even)));
        let (best, others) = trials.split_first().expect("spaces are always a candidate");
        let is_free = self.options.delimiter.is_none() && best.lines > 0;
        let mut readings = vec![best.dialect.reading()];
        if let Some(rival) = others.iter().find(|other| is_free && best.has_rival(other)) {
            readings.push(rival.dialect.reading());
        } else if best.dialect.has_bar && best.rows.iter().any(|row| row.len() > 2) {
            self.notes.push("the | is read as the bar of an augmented matrix".into());
        } else if likeliest.delimiter == '\t'
            && best.dialect.delimiter == ' '
            && sample.iter().any(|line| line.text.trim().contains("\t\t"))
        {
            readings.push(likeliest.reading());
        }
        decide("the text", readings, &mut self.notes)
    }

    /// Lines such as `1,234` and `1,05` may each be one number.
    pub(super) fn check_digit_groups(&mut self, rows: &[Row], dialect: Dialect) -> Result<()> {
        if dialect != Dialect::plain(',') || self.options.delimiter.is_some() {
            return Ok(());
        }
        let is_digits = |cell: &str| is_integer(cell) && !cell.starts_with('-');
        let is_group = |cell: &str| is_digits(cell) && cell.len() == 3;
        let is_padded =
            |row: &&Row| row.cells().skip(1).any(|cell| cell.len() > 1 && cell.starts_with('0'));
        let text = &self.source.text;
        let data: Vec<&Row> =
            rows.iter().filter(|row| !row.is_comment && is_numeral(row.cell(0))).collect();
        let touch = |row: &Row| !text[row.span.range()].trim().contains([' ', '"', '\t']);
        let are_pairs =
            data.iter().all(|row| row.len() == 2 && is_digits(row.cell(1)) && touch(row));
        let are_groups =
            data.iter().all(|row| row.len() > 1 && row.cells().skip(1).all(is_group) && touch(row));
        if data.is_empty() || !are_pairs && !are_groups {
            return Ok(());
        }
        let padded = data.iter().copied().find(is_padded);
        let are_thousands = are_pairs
            && are_groups
            && (data.len() == 1 || data.iter().all(|row| row.cell(0).len() < 3));
        if padded.is_none() && !are_thousands {
            return Ok(());
        }
        let row = padded.unwrap_or(data[0]);
        let cells = if are_pairs { "two cells" } else { "several cells" };
        let readings = vec![
            Reading::new((), cells, "delimiter = \",\"").likely_if(true),
            Reading::new((), "one number", "delimiter = \";\" with decimal = \",\" or \".\"")
                .likely_if(are_pairs),
        ];
        let subject = row.cells().take(5).collect::<Vec<_>>().join(",");
        decide(&subject, readings, &mut self.notes).map_err(|error| self.at_cell(row, 0, error))
    }
}
