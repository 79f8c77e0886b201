//! The lines of a text that hold no data.

use super::cells::starts_with_spreadsheet_error;

pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start().trim_start_matches('"');
    line.starts_with(['%', '#']) && !starts_with_spreadsheet_error(line) || line.starts_with("//")
}

/// A fence, or the rule under a header, as in Markdown.
pub fn is_ornament(line: &str) -> bool {
    let line = line.trim();
    line.starts_with("```")
        || line.starts_with(['|', '-', ':', '+'])
            && line.chars().all(|c| "|-:+ ".contains(c))
            && line.contains("---")
}

/// The lines that are neither blank nor comments, trimmed.
pub fn content_lines(text: &str) -> impl Iterator<Item = &str> {
    let lines = crate::base::context::paced(text.lines()).map(str::trim);
    lines.filter(|line| !line.is_empty() && !is_comment(line) && !is_ornament(line))
}
