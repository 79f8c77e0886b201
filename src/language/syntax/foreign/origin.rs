//! Where a text comes from.

/// It decides what happens to a printed matrix that also is a program.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// It means what it says.
    Script,
    /// Rows in brackets of their own were pasted as one matrix.
    Prompt,
    /// It is a matrix.
    Data,
}
