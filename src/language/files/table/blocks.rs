//! A matrix that was too wide for its screen, and was printed a few columns at a time.

use super::Row;
use crate::language::files::numerals::is_integer;

/// The rows at their full width, if they come in blocks.
pub fn joined(rows: Vec<Row>, notes: &mut Vec<String>) -> Vec<Row> {
    let Some((whole, blocks)) = under_titles(&rows).or_else(|| under_headers(&rows)) else {
        return rows;
    };
    notes.push(format!("joined {blocks} blocks of columns side by side"));
    whole
}

/// Puts `more`, without its first `skipped` cells, beside the `rows`.
fn widen(rows: &mut [Row], more: &[Row], skipped: usize) {
    for (row, more) in rows.iter_mut().zip(more) {
        // pandas ends a block with a backslash.
        for cell in more.cells().skip(skipped).filter(|cell| *cell != "\\") {
            row.push(cell);
        }
    }
}

/// MATLAB and Octave put `Columns 1 through 8:` above each block.
fn under_titles(rows: &[Row]) -> Option<(Vec<Row>, usize)> {
    let is_title = |row: &Row| {
        matches!(row.cell(0), "Column" | "Columns") && is_integer(row.cell(1).trim_end_matches(':'))
    };
    let mut blocks = rows.split(is_title);
    let above = blocks.next()?;
    let blocks: Vec<&[Row]> = blocks.collect();
    if blocks.len() < 2 || blocks.iter().any(|block| block.len() != blocks[0].len()) {
        return None;
    }
    let mut whole = blocks[0].to_vec();
    for block in &blocks[1..] {
        widen(&mut whole, block, 0);
    }
    Some(([above, &whole].concat(), blocks.len()))
}

/// R and pandas repeat the labels of the rows, each time below a header that has none for them.
fn under_headers(rows: &[Row]) -> Option<(Vec<Row>, usize)> {
    let width = |row: &Row| row.len() - usize::from(row.cells().next_back() == Some("\\"));
    let is_header = |pair: &[Row]| width(&pair[0]) + 1 == width(&pair[1]);
    if !is_header(rows.get(..2)?) {
        return None;
    }
    let has_first_label =
        |k: usize| rows[k].cell(0) == rows[1].cell(0) && is_header(&rows[k - 1..]);
    let height = (3..rows.len()).find(|&k| has_first_label(k))? - 1;
    // pandas adds the size below.
    let (rows, below) = rows.split_at(rows.len() / height * height);
    let blocks: Vec<&[Row]> = rows.chunks(height).collect();
    let has_labels = |block: &&[Row]| {
        is_header(block) && (1..height).all(|k| block[k].cell(0) == rows[k].cell(0))
    };
    if blocks.len() < 2 || !blocks.iter().all(has_labels) {
        return None;
    }
    let mut whole: Vec<Row> = blocks[0].iter().map(Row::emptied).collect();
    for (index, block) in blocks.iter().enumerate() {
        widen(&mut whole[..1], &block[..1], 0);
        widen(&mut whole[1..], &block[1..], usize::from(index > 0));
    }
    Some(([&whole, below].concat(), blocks.len()))
}
