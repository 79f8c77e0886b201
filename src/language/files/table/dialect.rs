//! The signs that part the cells and the rows of a table.

use crate::language::files::choice::Reading;

/// The cells of a row that are looked at.
pub const SAMPLE_CELLS: usize = 40;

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
    pub fn plain(delimiter: char) -> Dialect {
        Dialect { delimiter, semicolons_end_rows: false, has_bar: false }
    }

    pub fn reading(self) -> Reading<Dialect> {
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
