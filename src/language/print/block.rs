//! Rectangles of text, which line up on their baselines when set side by side.

use textwrap::core::display_width;

#[derive(Clone, Debug)]
pub struct Block {
    lines: Vec<String>,
    baseline: usize,
}

pub fn spaces(count: usize) -> String {
    " ".repeat(count)
}

/// `text` at the right of `width` columns.
pub fn right_aligned(text: &str, width: usize) -> String {
    spaces(width.saturating_sub(display_width(text))) + text
}

impl Block {
    /// Lines of text, with the first as the baseline.
    pub fn text(text: &str) -> Block {
        Block { lines: text.split('\n').map(String::from).collect(), baseline: 0 }
    }

    /// Text broken at spaces, or anywhere in a word that is longer than a line.
    pub fn wrapped(text: &str, width: usize) -> Block {
        if display_width(text) <= width {
            return Block::text(text);
        }
        let options = textwrap::Options::new(width.max(8));
        Block::text(&textwrap::fill(
            text,
            options.word_splitter(textwrap::WordSplitter::NoHyphenation),
        ))
    }

    /// Rows between tall brackets.
    pub fn bracketed(rows: Vec<String>, ascii: bool) -> Block {
        let last = rows.len() - 1;
        let width = Block::widest(&rows);
        let line = |(index, row): (usize, String)| {
            let [left, right] = match index {
                _ if ascii || last == 0 => ["[", "]"],
                0 => ["⎡", "⎤"],
                _ if index == last => ["⎣", "⎦"],
                _ => ["⎢", "⎥"],
            };
            format!("{left} {row}{} {right}", spaces(width - display_width(&row)))
        };
        Block { baseline: rows.len() / 2, lines: rows.into_iter().enumerate().map(line).collect() }
    }

    pub fn beside(blocks: impl IntoIterator<Item = Block>) -> Block {
        let blocks: Vec<Block> = blocks.into_iter().collect();
        let baseline = blocks.iter().map(|block| block.baseline).max().unwrap_or(0);
        let below = blocks.iter().map(|block| block.height() - block.baseline).max().unwrap_or(1);
        let mut lines = vec![String::new(); baseline + below];
        for block in blocks {
            let top = baseline - block.baseline;
            let width = block.width();
            for (index, line) in lines.iter_mut().enumerate() {
                let part = index.checked_sub(top).and_then(|index| block.lines.get(index));
                let part = part.map_or("", String::as_str);
                line.extend([part, &spaces(width - display_width(part))]);
            }
        }
        Block { lines, baseline }
    }

    pub fn stack(blocks: impl IntoIterator<Item = Block>) -> Block {
        let lines: Vec<_> = blocks.into_iter().flat_map(|block| block.lines).collect();
        if lines.is_empty() { Block::text("") } else { Block { lines, baseline: 0 } }
    }

    pub fn after(self, prefix: &str) -> Block {
        Block::beside([Block::text(prefix), self])
    }

    /// With a word at the end of the baseline, or of the text if that was broken into lines.
    pub fn before(mut self, suffix: &str) -> Block {
        if self.baseline > 0 {
            return Block::beside([self, Block::text(suffix)]);
        }
        if let Some(line) = self.lines.last_mut() {
            *line = line.trim_end().to_string() + suffix;
        }
        self
    }

    /// With words at the end of the baseline, or below if they would pass `width`.
    pub fn followed_by(self, suffix: &str, width: usize) -> Block {
        let beside = self.clone().before(suffix);
        if suffix.is_empty() || beside.width() <= width {
            return beside;
        }
        self.above([Block::wrapped(suffix.trim_start(), width)])
    }

    /// With more lines below, and the same baseline.
    pub fn above(mut self, others: impl IntoIterator<Item = Block>) -> Block {
        self.lines.extend(others.into_iter().flat_map(|block| block.lines));
        self
    }

    fn widest(lines: &[String]) -> usize {
        lines.iter().map(|line| display_width(line)).max().unwrap_or(0)
    }

    pub fn width(&self) -> usize {
        Block::widest(&self.lines)
    }

    pub fn height(&self) -> usize {
        self.lines.len()
    }

    pub fn into_text(self) -> String {
        self.lines.iter().map(|line| line.trim_end_matches(' ')).collect::<Vec<_>>().join("\n")
    }
}
