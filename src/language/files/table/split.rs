//! From text to lines, and from lines to cells. `csv_core` knows the rules for quotes.

use std::borrow::Cow;

use csv_core::{ReaderBuilder, Terminator};

use super::Row;
use super::dialect::Dialect;
use crate::base::context::{paced, parallel, reserve};
use crate::base::error::{Result, Span};
use crate::language::files::Reader;
use crate::language::files::lines::{is_comment, is_ornament};

/// The bytes that one job splits.
const JOB_BYTES: usize = 1 << 18;

/// A line that is not blank, or several if a quote holds their breaks.
#[derive(Clone, Copy)]
pub struct Line<'t> {
    pub text: &'t str,
    pub number: usize,
    pub span: Span,
    pub is_comment: bool,
}

/// Whether a cell in quotes is still open at the end of the line. A quote within a cell, as in
/// `5" pipe`, opens nothing.
fn ends_in_quotes(line: &str, mut is_open: bool) -> bool {
    let Some((before_last, _)) = line.rsplit_once('"') else { return is_open };
    for (index, before) in before_last.split('"').enumerate() {
        let starts_line = index == 0 && before.trim().is_empty();
        let follows_delimiter = before.ends_with([',', ';', '\t', '|', ' ']);
        // Nothing stands between the two quotes that mean one.
        is_open = !is_open && (starts_line || follows_delimiter || before.is_empty());
    }
    is_open
}

impl Reader<'_> {
    pub(super) fn lines<'t>(&self, text: &'t str) -> Result<Vec<Line<'t>>> {
        let mut lines: Vec<Line> = Vec::new();
        let mut is_open = false;
        for (index, line) in paced(text.lines().enumerate()) {
            let span = self.span_of(line);
            if is_open && let Some(last) = lines.last_mut() {
                last.span = last.span.to(span);
                last.text = &text[last.span.range()];
                is_open = ends_in_quotes(line, true);
                continue;
            }
            // A line of tabs is a row of empty cells.
            if line.trim().is_empty() && !line.contains('\t') || is_ornament(line) {
                continue;
            }
            reserve((lines.len() * (size_of::<Line>() + 2 * size_of::<Row>())) as f64);
            let is_comment = is_comment(line);
            is_open = !is_comment && ends_in_quotes(line, false);
            lines.push(Line { text: line, number: index + 1, span, is_comment });
        }
        match lines.last() {
            Some(last) if is_open => Err(self.error(
                last.text.lines().next().unwrap_or(last.text),
                "a quote in this line is never closed",
            )),
            _ => Ok(lines),
        }
    }
}

pub fn rows(lines: &[Line], dialect: Dialect) -> Vec<Row> {
    let bytes: usize = lines.iter().map(|line| line.text.len()).sum();
    reserve(4.0 * bytes as f64);
    let jobs: Vec<_> = lines.chunks((lines.len() * JOB_BYTES / bytes.max(1)).max(1)).collect();
    let rows = parallel::map(jobs.len(), 5 * JOB_BYTES, |job| {
        let mut splitter = Splitter::new(dialect);
        jobs[job].iter().flat_map(|line| splitter.rows(line)).collect::<Vec<_>>()
    });
    rows.into_iter().flatten().collect()
}

struct Splitter {
    dialect: Dialect,
    csv: csv_core::Reader,
    unquoted: Vec<u8>,
    ends: Vec<usize>,
}

impl Splitter {
    fn new(dialect: Dialect) -> Splitter {
        // It gets one record at a time, and no text has a 0 in it.
        let csv = ReaderBuilder::new()
            .delimiter(dialect.delimiter as u8)
            .terminator(Terminator::Any(0))
            .build();
        Splitter { dialect, csv, unquoted: Vec::new(), ends: Vec::new() }
    }

    fn rows(&mut self, line: &Line) -> Vec<Row> {
        let has_pieces = self.dialect.semicolons_end_rows && !line.is_comment;
        let pieces: Vec<_> =
            if has_pieces { line.text.split(';').collect() } else { vec![line.text] };
        let mut rows = Vec::new();
        let mut start = line.span.start;
        for piece in paced(pieces) {
            let mut row = Row::default();
            row.line = line.number;
            row.span = Span { start, end: start + piece.len() as u32 };
            row.is_comment = line.is_comment;
            start = row.span.end + 1;
            self.split(&self.without_bars(piece), &mut row);
            if row.len() > 0 && !(has_pieces && piece.trim().is_empty()) {
                rows.push(row);
            }
        }
        rows
    }

    /// Markdown's outer bars and the bar of an augmented matrix part no cells of their own.
    fn without_bars<'t>(&self, line: &'t str) -> Cow<'t, str> {
        let Dialect { delimiter, has_bar, .. } = self.dialect;
        if delimiter == '|' {
            let inner = line.trim().strip_prefix('|').and_then(|rest| rest.strip_suffix('|'));
            return inner.unwrap_or(line).into();
        }
        if !has_bar {
            return line.into();
        }
        let Some((left, right)) = line.split_once('|') else {
            return line.into();
        };
        let left = left.trim_end_matches(' ');
        let right = right.trim_start_matches(' ');
        let left = left.strip_suffix(delimiter).unwrap_or(left);
        let right = right.strip_prefix(delimiter).unwrap_or(right);
        format!("{left}{delimiter}{right}").into()
    }

    fn split(&mut self, line: &str, row: &mut Row) {
        let is_spaced = self.dialect.delimiter == ' ';
        let has_quotes = line.contains('"');
        if is_spaced && !has_quotes {
            // The unbreakable spaces group digits.
            let words = line.split(|c: char| c.is_whitespace() && c != '\u{a0}' && c != '\u{202f}');
            for word in paced(words).filter(|word| !word.is_empty()) {
                row.push(word);
            }
            return;
        }
        let line = if has_quotes { self.with_quotes_first(line).into() } else { Cow::from(line) };
        let (text, ends) = self.record(&line);
        if !is_spaced && text.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'"') {
            return row.fill(text, ends);
        }
        let mut start = 0;
        for &end in paced(ends) {
            if !is_spaced || start < end {
                row.push(&text[start..end]);
            }
            start = end;
        }
    }

    /// A quote counts only at the very start of its cell, but people put a space before it.
    fn with_quotes_first(&self, line: &str) -> String {
        let delimiter = self.dialect.delimiter;
        if delimiter == ' ' {
            return line.replace('\t', " ");
        }
        let pieces: Vec<_> =
            line.split(delimiter).map(|piece| piece.trim_start_matches(' ')).collect();
        pieces.join(&delimiter.to_string())
    }

    /// The cells end to end, and where each ends.
    fn record(&mut self, line: &str) -> (&str, &[usize]) {
        reserve(9.0 * line.len() as f64);
        self.unquoted.resize(self.unquoted.len().max(line.len() + 1), 0);
        self.ends.resize(self.ends.len().max(line.len() + 2), 0);
        self.csv.reset();
        let (_, _, bytes, cells) =
            self.csv.read_record(line.as_bytes(), &mut self.unquoted, &mut self.ends);
        // Empty input ends the last cell.
        let (_, _, _, last) =
            self.csv.read_record(&[], &mut self.unquoted[bytes..], &mut self.ends[cells..]);
        let text =
            std::str::from_utf8(&self.unquoted[..bytes]).expect("only ASCII signs were taken out");
        (text, &self.ends[..cells + last])
    }
}
